/** The commands that add, delete, join, copy and move whole lines: a, c, d, i, j, k and m. */
import { aimedColumn } from "../../../src/commands/motion";
import type { Text } from "../../../src/text/text";
import { overflowOf } from "../editing/flags";
import { goToLine, type Lines, placeCursor, positionAfter, rangeOf } from "../editing/lines";
import { copyPassage, insertPassage, type Passage } from "../editing/passage";
import { openLine } from "../editing/typing";
import { EdError } from "../prompts/messages";
import type { Qed } from "../state";
import { readTarget } from "./addresses";
import { type Call, type Handlers, linesOf } from "./call";
import { globalMarks } from "./global";

export const lineCommands: Handlers = {
  a: (call) => add(call, linesOf(call, 0).last),
  i: (call) => add(call, Math.max(0, linesOf(call, call.editor.text.length === 0 ? 0 : 1).last - 1)),
  c: change,
  d: (call) => deleteLines(call.editor, linesOf(call)),
  j: join,
  k: (call) => transfer(call, { keepsSource: true }),
  m: (call) => transfer(call, { keepsSource: false }),
};

/** Puts lines after a line, and goes to the first of them. */
export function putAfter({ view, text }: Qed, line: number, passage: Passage): void {
  const column = aimedColumn(view);
  const { from, to } = insertPassage(text, positionAfter(text, line), passage);
  if (to > from) placeCursor(view, from, column);
}

/** The text for a new line, which follows one blank. */
function readContent({ scanner }: Call): string {
  if (!scanner.isAtEnd && !scanner.takeOneOf(" ")) throw new EdError("unknownCommand");
  return scanner.takeRest();
}

function startInput(editor: Qed, after: number, content: string): void {
  openLine(editor, after, content);
  editor.state.options.newline = true;
  editor.state.options.command = false;
}

function add(call: Call, after: number): void {
  const { editor, scanner } = call;
  if (!scanner.takeOneOf("d")) return startInput(editor, after, readContent(call));
  scanner.needEnd();
  editor.state.deletedLines.restore((deleted) => putAfter(editor, after, deleted));
}

function change(call: Call): void {
  const lines = linesOf(call);
  const content = readContent(call);
  deleteLines(call.editor, lines);
  startInput(call.editor, lines.first - 1, content);
}

/** An empty buffer has no place for the cursor, which goes to the command line. */
function deleteLines({ view, text, state }: Qed, lines: Lines): void {
  const column = aimedColumn(view);
  const range = rangeOf(text, lines);
  const passage = copyPassage(text, range);
  text.delete(range.from, range.to);
  state.deletedLines.add(passage, lines.last > lines.first);
  goToLine(view, lines.first, column);
  if (text.length === 0) state.options.command = true;
}

/** With `--authentic`, takes back a join that made too long a line. */
function undoLongJoin(text: Text, lineStart: number, seam: number, ending: Passage): void {
  if (overflowOf(text, lineStart) === undefined) return;
  text.replace(seam, seam, ending.bytes, ending.oddEnds);
  throw new EdError("longLine");
}

function join(call: Call): void {
  const { view, text, state, invocation } = call.editor;
  const line = linesOf(call).last;
  const column = aimedColumn(view);
  const start = text.startOfLine(line);
  state.condition = false;
  if (line < text.linesInFile) {
    const seam = text.lineEnd(start);
    const ending = copyPassage(text, { from: seam, to: seam + 1 });
    text.delete(seam, seam + 1);
    if (invocation.isAuthentic) undoLongJoin(text, start, seam, ending);
    if (call.scope.isInGlobal) globalMarks(text).delete(text.lineEnd(seam));
    state.condition = true;
  }
  placeCursor(view, start, column);
}

async function transfer(call: Call, { keepsSource }: { keepsSource: boolean }): Promise<void> {
  const { editor, scanner } = call;
  const { text, view } = editor;
  const lines = linesOf(call);
  const target = await readTarget(editor, scanner);
  if (target >= lines.first && target <= lines.last) throw new EdError("invalidLine");
  const column = aimedColumn(view);
  const range = rangeOf(text, lines);
  const passage = copyPassage(text, range);
  if (!keepsSource) text.delete(range.from, range.to);
  const after = keepsSource || target < lines.first ? target : target - (lines.last - lines.first + 1);
  putAfter(editor, after, passage);
  goToLine(view, after + 1, column);
}
