/** ALT-U, which restores the line that is being edited, or else puts back the word or line that was last deleted. */
import type { Stroke } from "../../../src/api";
import type { LineEdit, Ved } from "../state";
import { type Sheet, sheetOf } from "./sheet/sheet";

/** Every other command makes the edit of a line final. The empty name is that of an unbound key. */
const WITHIN_LINE = new Set([
  "",
  "type",
  "paste-text",
  "insert",
  "delete",
  "backspace",
  "insert-space",
  "left",
  "right",
  "macro",
  "insert-number",
  "insert-file-name",
  "restore",
]);

export function endLineEditFor({ state }: Ved, { command }: Stroke): void {
  if (!WITHIN_LINE.has(command)) state.lineEdit = undefined;
}

/** The edit that is under way, unless something else has changed the text since. */
function openLineEdit({ state: { lineEdit }, text }: Ved): LineEdit | undefined {
  return lineEdit?.after === text.history.state ? lineEdit : undefined;
}

/** Makes a change that is part of editing a line. */
export function editLine(editor: Ved, change: (sheet: Sheet) => void): void {
  const sheet = sheetOf(editor);
  const { history } = editor.text;
  const start = openLineEdit(editor) ?? { cursor: sheet.cursor, markers: sheet.text.placements, before: history.state };
  change(sheet);
  editor.state.lineEdit = { ...start, after: history.state };
}

function restoreLine(editor: Ved, { before, markers, cursor }: LineEdit): void {
  const sheet = sheetOf(editor);
  const { history } = editor.text;
  while (history.latest && history.state !== before) history.undo();
  sheet.text.reset(markers);
  sheet.cursor = cursor;
}

export function restore(editor: Ved): void {
  const lineEdit = openLineEdit(editor);
  editor.state.lineEdit = undefined;
  if (lineEdit) restoreLine(editor, lineEdit);
  else sheetOf(editor).write(editor.state.deleted);
}
