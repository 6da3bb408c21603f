/** Deleting. Ctrl-O puts back all that a run of these commands took. */
import type { Direction } from "../../../src/commands/motion";
import type { Command, Commands } from "../../../src/editor/personality";
import { LF } from "../../../src/text/bytes";
import { bufferOf, type State, type Xed } from "../state";
import { eraseTo, undelete } from "./edits";
import { characterReach, lineReach, type Reach, wordReach } from "./motion";

export const FORM_FEED = 0x0c;

/** Just after the last form feed, or from there after the one before. */
const pageStartReach: Reach = ({ text, view }) => {
  let pos = view.cursor - 1;
  while (pos > 0 && text.byteAt(pos - 1) !== FORM_FEED) pos--;
  return pos;
};

export function deletion(description: string, reach: Reach, direction: Direction): Command<State> {
  return { description, edits: true, run: (editor) => eraseTo(editor, reach(editor, direction), direction) };
}

/** In overwrite mode a space is left, so that nothing shifts, unless it is a line end that goes. */
function backspace(editor: Xed): void {
  const leavesSpace = editor.state.overwrites && editor.text.byteAt(editor.view.cursor - 1) !== LF;
  eraseTo(editor, characterReach(editor, -1), -1, leavesSpace ? " " : undefined);
}

function killBuffer(editor: Xed): void {
  const { from, to } = bufferOf(editor);
  editor.view.cursor = from;
  if (to > from) eraseTo(editor, to, 1);
}

export const deletingCommands: Commands<State> = {
  backspace: { description: "Delete back a character; in overwrite mode, blank it", edits: true, run: backspace },
  "delete-back": deletion("Delete back a character, in either mode", characterReach, -1),
  delete: deletion("Delete the character under the cursor", characterReach, 1),
  "delete-word-back": deletion("Delete back a word", wordReach(), -1),
  "delete-line-back": deletion("Delete back to the start of the line, or the line above", lineReach, -1),
  "delete-line-ahead": deletion("Delete the rest of the line, with its end", lineReach, 1),
  "delete-page-back": deletion("Delete back to the last form feed", pageStartReach, -1),
  "kill-buffer": { description: "Delete the whole edit buffer", edits: true, run: killBuffer },
  undelete: { description: "Put back what has just been deleted", edits: true, run: undelete },
};
