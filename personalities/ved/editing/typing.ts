/** Typing, and deleting characters, words and lines. */
import {
  type Command,
  type Commands,
  concatBytes,
  type Direction,
  indentEnd,
  isZeroWidth,
  LF,
  stepFrom,
  typingCommand,
} from "../../../src/api";
import { confirm } from "../prompts/dialogues";
import type { Mode } from "../settings/defs-format";
import type { State, Ved } from "../state";
import { type Sheet, sheetOf } from "./sheet/sheet";
import { wordEnd, wordStart } from "./sheet/words";
import { editLine, restore } from "./undo";

const SPACE = 0x20;
const LINE_DELETIONS = ["delete-to-row-end", "delete-to-line-end"];

/** Inserts or overstrikes, as the mode says. A carriage return is never struck over. */
export function typeText(editor: Ved, typed: string): void {
  editLine(editor, (sheet) => {
    for (const char of typed) {
      const { text, cursor } = sheet;
      const covers = editor.state.defaults.overstrikes && text.byteAt(cursor) !== LF;
      sheet.write(char, covers && !isZeroWidth(char.codePointAt(0)!) ? text.next(cursor) : cursor);
    }
  });
}

function insertSpace(sheet: Sheet): void {
  const { cursor } = sheet;
  sheet.write(" ");
  sheet.cursor = cursor;
}

function breakLine(editor: Ved): void {
  const { text, view, state } = editor;
  const indentTo = state.defaults.indents ? Math.min(view.cursor, indentEnd(text, view.cursor)) : view.lineStart;
  sheetOf(editor).write("\n" + text.string(view.lineStart, indentTo));
}

function deleteCharacter(editor: Ved, direction: Direction): void {
  editLine(editor, (sheet) => sheet.write("", stepFrom(sheet.text, sheet.cursor, direction)));
}

/** Deletes from the cursor on, and keeps the characters for ALT-U: after those it has, if it `adds`. */
function deleteAndKeep(editor: Ved, end: number, adds = false): void {
  const sheet = sheetOf(editor);
  const { state, text, view } = editor;
  const removed = text.copy(view.cursor, sheet.text.toReal(end));
  sheet.write("", end);
  if (removed.length === 0) return;
  state.deleted = adds ? concatBytes([state.deleted, removed]) : removed;
  state.stateAfterDeleting = text.history.state;
}

/** The end of the word, but at least one character on. A carriage return goes alone. */
function endOfDeletedWord({ text, cursor }: Sheet): number {
  return text.byteAt(cursor) === LF ? cursor + 1 : wordEnd(text, text.next(cursor));
}

function liftWord(editor: Ved): void {
  const sheet = sheetOf(editor);
  sheet.cursor = wordStart(sheet.text, sheet.cursor);
  const end = endOfDeletedWord(sheet);
  deleteAndKeep(editor, sheet.text.byteAt(end) === SPACE ? end + 1 : end);
}

/** The carriage return stays, unless the cursor is on it. Then it is kept with the line deleted just before. */
function deleteToRowEnd(editor: Ved): void {
  const sheet = sheetOf(editor);
  const { text, cursor, row } = sheet;
  if (text.byteAt(cursor) === LF) deleteAndKeep(editor, cursor + 1, followsDeletedLine(editor));
  else deleteAndKeep(editor, row.isLast ? text.lineEnd(cursor) : text.next(sheet.positionIn(row, Infinity)));
}

function followsDeletedLine({ lastCommand, state, text }: Ved): boolean {
  const wasKept = state.stateAfterDeleting === text.history.state;
  return LINE_DELETIONS.includes(lastCommand) && wasKept && state.deleted.at(-1) !== LF;
}

/** Several screen lines are deleted only after a question, and are not kept for ALT-U. */
async function deleteToLineEnd(editor: Ved): Promise<void> {
  const sheet = sheetOf(editor);
  if (sheet.row.isLast) deleteToRowEnd(editor);
  else if (await confirm(editor, "Delete to the end of the line: are you sure?")) {
    sheet.write("", sheet.text.lineEnd(sheet.cursor));
  }
}

/** Goes round from small letters to a capital first, to all capitals, and to small letters again. */
function withNextCase(word: string): string {
  if (/^\p{Ll}/u.test(word)) return word.replace(/^./u, (first) => first.toUpperCase());
  if (/^\p{Lu}\p{Ll}/u.test(word)) return word.toUpperCase();
  return /^\p{Lu}/u.test(word) ? word.toLowerCase() : word;
}

function switchCase(editor: Ved): void {
  const sheet = sheetOf(editor);
  const from = wordStart(sheet.text, sheet.cursor);
  const word = sheet.text.toRealRange({ from, to: wordEnd(sheet.text, from) });
  const old = editor.text.string(word.from, word.to);
  const switched = withNextCase(old);
  if (switched !== old) editor.text.replace(word.from, word.to, switched);
  sheet.cursor = from;
}

export function toggle(mode: Mode, description: string): Command<State> {
  return { description, run: ({ state: { defaults } }) => (defaults[mode] = !defaults[mode]) };
}

export const editingCommands: Commands<State> = {
  type: typingCommand(typeText),
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    edits: true,
    run: (editor, { key }) => editLine(editor, (sheet) => sheet.write(key.text ?? "")),
  },
  insert: {
    description: "Insert the text that follows the command's name",
    edits: true,
    run: (editor, { argument }) => editLine(editor, (sheet) => sheet.write(argument)),
  },
  newline: { description: "Insert a carriage return", edits: true, run: breakLine },
  delete: { description: "Delete the character at the cursor", edits: true, run: (ved) => deleteCharacter(ved, 1) },
  backspace: { description: "Delete the previous character", edits: true, run: (ved) => deleteCharacter(ved, -1) },
  "insert-space": {
    description: "Insert a space without moving",
    edits: true,
    run: (editor) => editLine(editor, insertSpace),
  },
  "delete-to-word-end": {
    description: "Delete to the end of the word",
    edits: true,
    run: (editor) => deleteAndKeep(editor, endOfDeletedWord(sheetOf(editor))),
  },
  "delete-word": { description: "Delete the whole word and the space after it", edits: true, run: liftWord },
  "delete-to-row-end": { description: "Delete to the end of the screen line", edits: true, run: deleteToRowEnd },
  "delete-to-line-end": { description: "Delete up to the next carriage return", edits: true, run: deleteToLineEnd },
  restore: { description: "Undo the line's edit, or insert the last deletion", edits: true, run: restore },
  "commit-line": { description: "Make the line's edit safe from undo", run: () => undefined },
  "switch-case": { description: "Switch the case: word, Word, WORD", edits: true, run: switchCase },
  "toggle-word-wrap": toggle("wraps", "Turn wordwrap on or off"),
  "toggle-auto-indent": toggle("indents", "Turn auto-indent on or off"),
  "toggle-overstrike": toggle("overstrikes", "Change between insert and overstrike"),
};
