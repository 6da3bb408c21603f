/** The `zl` commands, which work on lines and on blocks of columns. */
import { eachLine } from "../../../src/commands/blocks";
import { rewrite } from "../../../src/commands/editing";
import { centred } from "../../../src/commands/fill";
import { aimedColumn } from "../../../src/commands/motion";
import { Document } from "../../../src/editor/document";
import { saveCopy } from "../../../src/editor/saving";
import { Text } from "../../../src/text/text";
import type { Job } from "../../../src/text/jobs";
import { copyBlock, pasteBlock, removeBlock } from "../editing/blocks";
import { fillLines, restOfParagraph } from "../editing/filling";
import { type Flag, toggleFlag } from "../editing/flags";
import { goToLine, guardLastLine, rangeOf } from "../editing/lines";
import { readLines, realName, SAVE_FILE, sendToService } from "../files/files";
import type { Qed } from "../state";
import { type Addressed, arriveAt, type Call, type Handlers, linesOf, visitGiven } from "./call";

export const lineZaps: Handlers = {
  c: (call) => onEachLine(call, (start) => centre(call.editor, start)),
  d: (call) => remove(call, { leavesBlanks: false }),
  e: (call) => remove(call, { leavesBlanks: true }),
  f: fill,
  j: (call) => flag(call, "continuation"),
  o: (call) => flag(call, "overstrike"),
  p: (call) => flag(call, "paragraph"),
  q(call) {
    visitGiven(call);
    call.editor.state.condition = call.editor.state.tags.lines !== undefined;
  },
  r: restore,
  R: restoreFile,
  s: save,
  t: tag,
  u(call) {
    visitGiven(call);
    call.editor.state.tags.toggleAll();
  },
  w: write,
};

/** Runs a job that changes lines, keeping the last line even if it is left empty. */
async function change<Result>(editor: Qed, job: Job<Result>): Promise<Result> {
  const keepLastLine = guardLastLine(editor.text);
  try {
    return await editor.complete(job);
  } finally {
    keepLastLine();
  }
}

async function onEachLine(call: Call, work: (lineStart: number) => void): Promise<void> {
  const { view, text } = call.editor;
  const lines = linesOf(call);
  const column = aimedColumn(view);
  await change(call.editor, eachLine(text, rangeOf(text, lines), work));
  goToLine(view, lines.last, column);
}

/** A column that is left over goes before the text. */
function centre({ text, state }: Qed, start: number): void {
  const line = centred(text.lineString(start), state.leftMargin - 1, state.rightMargin + 1);
  rewrite(text, { from: start, to: text.lineEnd(start) }, line);
}

function flag(call: Call, kind: Flag): Promise<void> {
  return onEachLine(call, (start) => toggleFlag(call.editor.text, start, kind));
}

/** With no lines given, fills from the current line to the end of its paragraph, and stays there. */
async function fill(call: Call): Promise<void> {
  const { editor, given } = call;
  const { view, text } = editor;
  const { first, last } = linesOf(call);
  const lines = given ? { first, last } : await editor.complete(restOfParagraph(text, first));
  const linesAfter = text.linesInFile - lines.last;
  const column = aimedColumn(view);
  await change(editor, fillLines(editor, lines));
  goToLine(view, given ? text.linesInFile - linesAfter : first, column);
}

/** The lines of a block command. Named by `#` they leave the cursor where it is, to mark where they are to go. */
function blockLines(call: Call): Addressed {
  const lines = linesOf(call);
  if (!lines.areTagged) arriveAt(call.editor, lines);
  return lines;
}

/** Works between the limits of a block tag, or else between the margins. */
function remove(call: Call, how: { leavesBlanks: boolean }): Promise<void> {
  const { editor } = call;
  const { tags, leftMargin, rightMargin } = editor.state;
  const limits = tags.limits ?? { left: leftMargin - 1, right: rightMargin };
  return change(editor, removeBlock(editor.view, blockLines(call), limits, how));
}

async function save(call: Call): Promise<void> {
  const { editor } = call;
  const { tags, deletedLines } = editor.state;
  deletedLines.extend(await editor.complete(copyBlock(editor.view, blockLines(call), tags.limits)));
}

function restore(call: Call): Promise<void> {
  const { editor } = call;
  visitGiven(call);
  return editor.complete(pasteBlock(editor, editor.state.deletedLines.bytes));
}

function readQuotedName({ scanner }: Call): string {
  return scanner.takeOneOf('"') ? scanner.takeUntilQuote() : SAVE_FILE;
}

async function restoreFile(call: Call): Promise<void> {
  const { editor } = call;
  editor.state.deletedLines.add(await readLines(editor, readQuotedName(call)), true);
  await restore(call);
}

async function write(call: Call): Promise<void> {
  const { editor } = call;
  const name = readQuotedName(call);
  await save(call);
  const { bytes } = editor.state.deletedLines;
  if (await sendToService(editor, name, () => bytes)) return;
  await saveCopy(editor, realName(editor, name), { document: new Document(new Text(bytes.slice())) });
}

/** Two lines given are both tagged. */
function tag(call: Call): void {
  const { editor } = call;
  const { tags } = editor.state;
  const lines = linesOf(call);
  arriveAt(editor, lines);
  if (lines.first === lines.last) return tags.press(lines.last, editor.view.column, editor.session.now());
  tags.add(lines.first);
  tags.add(lines.last);
}
