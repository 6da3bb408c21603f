/** Typing, deleting, cutting and pasting. The last line always keeps its line end. */
import { lineToCut } from "../../../src/commands/blocks";
import { appendText } from "../../../src/commands/editing";
import { type Direction, stepFrom } from "../../../src/commands/motion";
import { putCursorOnRow } from "../../../src/commands/scrolling";
import { joinRun } from "../../../src/commands/undo";
import type { Stroke } from "../../../src/editor/strokes";
import { LF } from "../../../src/text/bytes";
import { rangeBetween } from "../../../src/text/ranges";
import type { Insertion, Range } from "../../../src/text/text";
import { middleRow } from "../screen/layout";
import { clearMessage, type Pico, type PicoCommands, say } from "../state";
import { wrapLine } from "./word-wrap";

const LINE_BLOCK = 16;

/** Gives the last line an end if it has just been started. The cursor stays before that. */
export function endLastLine({ view, text }: Pico): void {
  if (text.lacksFinalNewline) appendText(view, "\n");
}

/** A mark at the place of an insertion stays before it, but moves with its line, or with the end of the text. */
function movingMark({ view, text }: Pico, pos: number, insertThere: () => void): void {
  const { length } = text;
  insertThere();
  if (view.anchor !== pos) return;
  let anchor = pos === length ? text.length : pos;
  while (anchor < pos + text.length - length && text.byteAt(anchor) === LF) anchor++;
  view.anchor = anchor;
}

function insert(editor: Pico, insertion: Insertion): void {
  const { view, text } = editor;
  movingMark(editor, view.cursor, () => {
    view.cursor = text.insert(view.cursor, insertion);
    endLastLine(editor);
  });
}

/** Deletes a range, less the final line end unless its whole line goes. Trying counts as a change all the same. */
function remove({ view, text, document, state }: Pico, { from, to }: Range): void {
  const keepsLineEnd = from < to && to === text.length && text.byteAt(to - 1) === LF && from > text.lineStart(from);
  if (keepsLineEnd && to - from === 1) document.markModified();
  if (to > text.lineEnd(from)) state.wrappedLine = undefined;
  text.delete(from, keepsLineEnd ? to - 1 : to);
  view.cursor = from;
}

function deleteCharacter(editor: Pico, direction: Direction): void {
  const { cursor } = editor.view;
  const other = stepFrom(editor.text, cursor, direction);
  remove(editor, rangeBetween(cursor, other));
}

/** The original keeps lines in blocks, and a mark further along misses the character that starts a new block. */
function typeCharacter(editor: Pico, character: string): void {
  const { view, text } = editor;
  const { anchor, cursor, lineStart, lineEnd } = view;
  const isMarkAhead = anchor !== undefined && anchor > cursor && anchor <= lineEnd;
  insert(editor, character);
  if (isMarkAhead && (lineEnd - lineStart) % LINE_BLOCK === 0) view.anchor = text.previous(view.anchor!);
}

function type(editor: Pico, { key, command }: Stroke): void {
  joinRun(editor, command);
  typeCharacter(editor, key.text ?? "");
  if (editor.state.settings.wraps) wrapLine(editor);
}

/** The original counts setting the mark as a change. */
function toggleMark(editor: Pico): void {
  const { view } = editor;
  view.anchor = view.anchor === undefined ? view.cursor : undefined;
  editor.document.markModified();
  if (view.anchor === undefined) editor.state.wrappedLine = undefined;
  say(editor, view.anchor === undefined ? "Mark UNset" : "Mark Set");
}

/** Only a cut of marked text scrolls back when it leaves nothing in sight. */
function cut(editor: Pico, { command }: Stroke): void {
  const { view, text } = editor;
  const { cutBuffer } = editor.state;
  const isMarked = view.anchor !== undefined;
  const range = view.selection ?? lineToCut(view, editor.state.settings.cutsFromCursor);
  if (editor.lastCommand !== command) cutBuffer.clear();
  if (isMarked) clearMessage(editor);
  view.anchor = undefined;
  cutBuffer.copy(text, range);
  remove(editor, range);
  if (isMarked && view.top === text.length) putCursorOnRow(view, middleRow(editor));
}

/** Below the last line the first character starts a line with an end of its own, just as if it were typed. */
function paste(editor: Pico): void {
  const { view, text, state } = editor;
  const { cursor } = view;
  const startsLine = cursor === text.length && state.cutBuffer.bytes.some((byte) => byte !== LF);
  movingMark(editor, cursor, () => {
    const end = state.cutBuffer.pasteOver(text, { from: cursor, to: cursor });
    if (startsLine) text.insert(end, "\n");
    view.cursor = end;
  });
}

export const editingCommands: PicoCommands = {
  type: { description: "Type the character", edits: true, run: type },
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    edits: true,
    run: (editor, { key }) => insert(editor, key.text ?? ""),
  },
  tab: { description: "Insert a tab", edits: true, run: (editor) => typeCharacter(editor, "\t") },
  newline: { description: "Break the line", edits: true, run: (editor) => insert(editor, "\n") },
  backspace: {
    description: "Delete the character before the cursor",
    edits: true,
    run: (editor) => deleteCharacter(editor, -1),
  },
  delete: {
    description: "Delete the character at the cursor",
    edits: true,
    run: (editor) => deleteCharacter(editor, 1),
  },
  mark: { description: "Set or remove the mark", run: toggleMark },
  cut: { description: "Cut the marked text, or else the line", edits: true, run: cut },
  paste: { description: "Paste what was cut", edits: true, run: paste },
};
