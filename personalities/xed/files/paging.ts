/** Working through a file one edit buffer at a time. Without `--authentic` the first buffer holds all of it. */
import { moveRange } from "../../../src/commands/blocks";
import { lineStartFrom } from "../../../src/commands/motion";
import type { Commands } from "../../../src/editor/personality";
import { makeRoom, moveCursor } from "../editing/edits";
import { Failure } from "../language/failure";
import { layoutOf } from "../screen/layout";
import { bufferOf, freeSpace, type State, type Xed } from "../state";

/** Reading leaves this much of the buffer free, or room for the scoop and a little more. */
const KEPT_FREE = 10_000;
const KEPT_BESIDE_SCOOP = 1_000;

/** Where reading stops: after as many lines as fit, but at least one, and inside a line only if it is too long. */
function endOfReading(editor: Xed): number {
  const { text, state } = editor;
  const from = bufferOf(editor).to;
  const free = freeSpace(editor);
  const wanted = free - Math.max(KEPT_FREE, state.scoop.content.length + KEPT_BESIDE_SCOOP);
  if (from + wanted >= text.length) return text.length;
  const end = Math.max(text.lineStart(from + Math.max(0, wanted)), Math.min(text.length, text.lineEnd(from) + 1));
  return end - from <= free ? end : Math.max(from, text.previous(text.next(from + (wanted > 0 ? wanted : free))));
}

function endOfFile(): Failure {
  return new Failure("end of file");
}

function requireUnread(editor: Xed): void {
  if (!bufferOf(editor).hasUnread) throw endOfFile();
}

/** Empties the buffer, and fills it with what lies at a position. */
function readBufferAt(editor: Xed, pos: number): void {
  const buffer = bufferOf(editor);
  buffer.forgetDeletions();
  buffer.cover(pos, pos);
  buffer.cover(pos, endOfReading(editor));
  editor.view.cursor = pos;
}

export function readFirstBuffer(editor: Xed): void {
  readBufferAt(editor, 0);
}

/** Goes on through the file until the buffer reaches a position. */
export function pageTo(editor: Xed, pos: number): void {
  const buffer = bufferOf(editor);
  while (buffer.to < pos) readBufferAt(editor, buffer.to);
}

function writeBuffer(editor: Xed): void {
  const buffer = bufferOf(editor);
  buffer.forgetDeletions();
  buffer.cover(buffer.to, buffer.to);
  editor.view.cursor = buffer.to;
  editor.state.information = "written; C or Q saves";
}

/** Typing goes on after the last buffer, but only `--authentic` lets a stray F4 take a whole file out of sight. */
function nextBuffer(editor: Xed): void {
  const { hasUnread, to } = bufferOf(editor);
  if (hasUnread) return readBufferAt(editor, to);
  if (editor.invocation.isAuthentic) writeBuffer(editor);
  else moveCursor(editor, to);
  throw endOfFile();
}

/** Reads more of the input in at the cursor, which stays before it. */
function append(editor: Xed): void {
  requireUnread(editor);
  const { text, view } = editor;
  const buffer = bufferOf(editor);
  const { cursor } = view;
  const { from, to } = buffer;
  const end = endOfReading(editor);
  makeRoom(editor, Math.max(1, end - to));
  if (cursor < to) moveRange(text, { from: to, to: end }, cursor);
  buffer.cover(from, end);
  view.cursor = cursor;
}

/** Writes out lines at the start of the buffer, and reads as many in at its end. */
function slideBuffer(editor: Xed, lines: number): void {
  requireUnread(editor);
  const { text, view } = editor;
  const buffer = bufferOf(editor);
  const from = buffer.clamp(lineStartFrom(text, buffer.from, lines));
  const to = Math.min(text.length, text.lineEnd(lineStartFrom(text, buffer.to, lines - 1)) + 1);
  makeRoom(editor, to - from - buffer.size);
  buffer.cover(from, to);
  view.cursor = buffer.clamp(view.cursor);
}

export const pagingCommands: Commands<State> = {
  "next-buffer": { description: "Write the edit buffer out, and get the next one", run: nextBuffer },
  "write-buffer": { description: "Write the edit buffer out, which empties it", run: writeBuffer },
  append: { description: "Read more of the input file in at the cursor", run: append },
  "slide-buffer-line": { description: "Move the edit buffer ahead a line", run: (editor) => slideBuffer(editor, 1) },
  "slide-buffer-page": {
    description: "Move the edit buffer ahead a page",
    run: (editor) => slideBuffer(editor, Math.max(1, layoutOf(editor).text.rows)),
  },
};
