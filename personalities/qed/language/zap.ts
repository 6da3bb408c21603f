/** The z command, and those of its subcommands that belong neither to the cursor nor to lines. */
import { aimedColumn } from "../../../src/commands/motion";
import type { View } from "../../../src/editor/view";
import { goToLine, guardLastLine } from "../editing/lines";
import { EdError } from "../prompts/messages";
import { type Qed, setCommandLine } from "../state";
import { readTarget } from "./addresses";
import { type Call, dispatch, type Handlers, linesOf, visitGiven } from "./call";
import { cursorZaps } from "./zap-cursor";
import { lineZaps } from "./zap-lines";

/** What `zv` compares with. */
const VERSION = 2;

/** These have no use for lines. */
const PLAIN_ZAPS: Handlers = {
  h: goToTags,
  m: ({ editor, scanner }) => void (editor.state.message = scanner.takeRest() || undefined),
  p: ({ editor }) => editor.state.deletedLines.purge(),
  q: query,
  v: ({ editor, scanner }) => void (editor.state.condition = VERSION >= scanner.needNumber()),
};

export function zap(call: Call): ReturnType<typeof dispatch> {
  if (call.scanner.takeOneOf("c")) return dispatch(cursorZaps, call);
  if (call.scanner.takeOneOf("l")) return dispatch(lineZaps, call);
  if (call.scanner.takeOneOf("k")) return copyLine(call);
  if (call.given?.last !== 0) visitGiven(call);
  return dispatch(PLAIN_ZAPS, call);
}

function goToTags({ editor: { view, state } }: Call): void {
  const { lines, limits } = state.tags;
  if (lines) goToLine(view, lines.first, limits?.left ?? 0);
}

function query({ editor: { state }, scanner }: Call): void {
  const subject = scanner.takeOneOf("#!");
  if (!subject) throw new EdError("syntax");
  state.condition = subject === "#" ? state.tags.lines !== undefined : state.shellStatus === 0;
}

function replaceLine(view: View, line: number, content: string): void {
  const { text } = view;
  const column = aimedColumn(view);
  const start = text.startOfLine(line);
  const keepLastLine = guardLastLine(text);
  text.replace(start, text.lineEnd(start), content);
  keepLastLine();
  goToLine(view, line, column);
}

function contentOfLine({ text, state }: Qed, line: number): string {
  return line === 0 ? state.commandLine.text.string() : text.lineString(text.startOfLine(line));
}

/** Copies one line over another. Either may be line 0, the command line. */
async function copyLine(call: Call): Promise<void> {
  const { editor, scanner } = call;
  const source = linesOf(call, 0).last;
  const target = await readTarget(editor, scanner);
  const content = contentOfLine(editor, source);
  if (target === 0) setCommandLine(editor.state, content);
  else replaceLine(editor.view, target, content);
  if (source > 0) goToLine(editor.view, source);
}
