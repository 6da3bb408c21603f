/** The ways in which commands move the cursor and change the text. They keep the scoop and undelete up to date. */
import { insertText, overwriteText } from "../../../src/commands/editing";
import type { Direction } from "../../../src/commands/motion";
import { NO_BYTES } from "../../../src/text/bytes";
import { rangeBetween } from "../../../src/text/ranges";
import { asBytes, type Insertion } from "../../../src/text/text";
import { fromBytes } from "../../../src/text/utf8";
import { atEdge, Failure } from "../language/failure";
import { bufferOf, freeSpace, type Xed } from "../state";

/** Goes to a position, or as near as the edit buffer allows, and says whether that was a move. */
export function moveCursor(editor: Xed, pos: number): boolean {
  const { view, text, state } = editor;
  const buffer = bufferOf(editor);
  const target = buffer.clamp(pos);
  view.anchor = undefined;
  if (target === view.cursor) return false;
  state.scoop.follow(text, view.cursor, target);
  buffer.forgetDeletions();
  buffer.visitedMarker = undefined;
  view.cursor = target;
  return true;
}

export function moveOrFail(editor: Xed, pos: number, direction: Direction): void {
  if (!moveCursor(editor, pos)) throw atEdge(direction);
}

/** Fails unless the edit buffer can grow by so many bytes. Call it before any change that is no deletion. */
export function makeRoom(editor: Xed, growth: number): void {
  if (growth > freeSpace(editor)) throw new Failure("buffer full");
  bufferOf(editor).forgetDeletions();
  editor.view.anchor = undefined;
}

export function insert(editor: Xed, insertion: Insertion): void {
  const bytes = asBytes(insertion);
  makeRoom(editor, bytes.length);
  insertText(editor.view, bytes);
}

/** Inserts or overwrites, as the mode says. */
export function enter(editor: Xed, insertion: Insertion): void {
  if (!editor.state.overwrites) return insert(editor, insertion);
  makeRoom(editor, 0);
  const buffer = bufferOf(editor);
  for (const character of typeof insertion === "string" ? insertion : fromBytes(insertion)) {
    if (editor.view.cursor < buffer.to) overwriteText(editor.view, character);
    else insert(editor, character);
  }
}

/** Deletes from the cursor to a position, leaving `filler` there. Going back, it scoops. */
export function eraseTo(editor: Xed, pos: number, direction: Direction, filler: Insertion = NO_BYTES): void {
  const { view, text, state } = editor;
  const { cursor } = view;
  const buffer = bufferOf(editor);
  const target = buffer.clamp(pos);
  if (target === cursor) throw atEdge(direction);
  if (buffer.stateAfterDeletions !== text.history.state) buffer.forgetDeletions();
  if (target < cursor) state.scoop.follow(text, cursor, target);
  const { from, to: end } = rangeBetween(cursor, target);
  const [bytes, oddEnds] = [text.copy(from, end), text.oddEnds.copy(from, end)];
  buffer.deletions.push({ from, to: text.replace(from, end, filler), bytes, oddEnds, cursor });
  buffer.stateAfterDeletions = text.history.state;
  view.anchor = undefined;
  view.cursor = from;
}

/** Puts back all that the last run of deletions took. */
export function undelete(editor: Xed): void {
  const { view, text } = editor;
  const buffer = bufferOf(editor);
  const isFresh = buffer.deletions.length > 0 && buffer.stateAfterDeletions === text.history.state;
  if (!isFresh) throw new Failure("can't undelete");
  for (const { from, to, bytes, oddEnds, cursor } of buffer.deletions.toReversed()) {
    text.replace(from, to, bytes, oddEnds);
    editor.state.scoop.follow(text, from, cursor);
    view.cursor = cursor;
  }
  buffer.forgetDeletions();
}
