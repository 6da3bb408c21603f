/** Entry mode's help with programs: fields, comments, folding to capitals and line numbers. */
import { insertText, lineHead } from "../../../src/commands/editing";
import { blanksBetween } from "../../../src/commands/tabs";
import { SPACE } from "../../../src/text/bytes";
import { LONGEST_LINE, type Options } from "../settings/options";
import { optionsOf, type Vue } from "../state";
import { reachOf } from "./lines";

const OPCODE_COLUMN = 8;
const COMMA = 0x2c;
/** How far up a line number is looked for, and the most digits that one has. */
const NUMBER_SEARCH_LINES = 100;
const LONGEST_NUMBER = 9;

function isEnteringProgram({ entry, text }: Options): boolean {
  return entry && !text;
}

/** Whether the line has a comment character before the cursor, outside quotes. */
function followsCommentCharacter(editor: Vue): boolean {
  const { view, text } = editor;
  const { commentCharacter } = optionsOf(editor);
  const before = text.string(view.lineStart, Math.min(view.cursor, view.lineStart + LONGEST_LINE));
  return commentCharacter !== "" && before.replace(/"[^"]*"?/g, "").includes(commentCharacter);
}

function isInComment(editor: Vue): boolean {
  const { fields, fieldCode, commentColumn } = optionsOf(editor);
  const isInField = fields && fieldCode !== 0 && editor.view.column >= commentColumn;
  return isInField || followsCommentCharacter(editor) || editor.state.dialect.isInComment?.(editor) === true;
}

/** The character that a key types: in a program's statements, a capital. */
export function folded(editor: Vue, char: string): string {
  const options = optionsOf(editor);
  if (!isEnteringProgram(options) || !options.fold) return char;
  const sparesComments = options.fields || editor.state.dialect.quirks.neverFoldsComments;
  const capital = char.toUpperCase();
  return capital.length !== char.length || (sparesComments && isInComment(editor)) ? char : capital;
}

/** Steps over the comment character at the cursor, or supplies one at the end of the line. */
function openComment(editor: Vue): void {
  const { view, text } = editor;
  const { comments, commentCharacter, space } = optionsOf(editor);
  if (commentCharacter === "") return;
  if (text.codeAt(view.cursor) === commentCharacter.codePointAt(0)) view.cursor = text.next(view.cursor);
  else if (comments && view.cursor === view.lineEnd) insertText(view, commentCharacter);
  else return;
  if (space && text.byteAt(view.cursor) === SPACE) view.cursor++;
  else if (space && view.cursor === view.lineEnd) insertText(view, " ");
}

/** Starts a comment if typing has just brought the end of the line to the comment column. */
export function commentAtColumn(editor: Vue): void {
  const { view, state } = editor;
  const options = optionsOf(editor);
  if (!isEnteringProgram(options) || state.dialect.quirks.commentsOnlyByField) return;
  const isThere = view.cursor === view.lineEnd && view.column === options.commentColumn;
  if (isThere && !followsCommentCharacter(editor)) openComment(editor);
}

/** Goes to the next field, which is made with tabs if the line is too short to have it. */
function goToNextField(editor: Vue): void {
  const { view, text } = editor;
  const { operandColumn, commentColumn, tabCharacter } = optionsOf(editor);
  const stop = Math.min(commentColumn, ...[OPCODE_COLUMN, operandColumn].filter((column) => column > view.column));
  const { pos, column } = view.columns.placeAt(view.lineStart, stop);
  view.cursor = pos;
  if (pos === view.lineEnd) insertText(view, blanksBetween(column, stop, tabCharacter));
  else if (column < stop) view.cursor = text.next(pos);
  if (stop === commentColumn) openComment(editor);
}

function numberOfLine({ text }: Vue, start: number): number | undefined {
  const digits = /^\d+/.exec(lineHead(text, start, LONGEST_NUMBER));
  return digits ? Number(digits[0]) : undefined;
}

function previousNumber(editor: Vue): number {
  const { text, view } = editor;
  const { from } = reachOf(editor);
  let start = text.previousLine(view.cursor);
  for (let count = 0; start >= from && count < NUMBER_SEARCH_LINES; count++, start = text.previousLine(start)) {
    const number = numberOfLine(editor, start);
    if (number !== undefined) return number;
  }
  return 0;
}

function wantsNumber(editor: Vue): boolean {
  const { view, state } = editor;
  const { numbering, insert } = optionsOf(editor);
  const isOn = numbering && (insert || !state.dialect.quirks.numbersOnlyInsertedLines);
  return isOn && view.column === 0 && numberOfLine(editor, view.lineStart) === undefined;
}

function numberLine(editor: Vue): void {
  const { view } = editor;
  const { delta, tabCharacter } = optionsOf(editor);
  const number = String(previousNumber(editor) + delta);
  insertText(view, number + (blanksBetween(number.length, OPCODE_COLUMN, tabCharacter) || " "));
}

/** Does the work of the next-field character, if that is what was typed and it has any here. */
export function actsAsFieldKey(editor: Vue, char: string): boolean {
  const { view, text } = editor;
  const options = optionsOf(editor);
  if (!isEnteringProgram(options) || char.codePointAt(0) !== options.fieldCode) return false;
  if (wantsNumber(editor)) {
    numberLine(editor);
    return true;
  }
  const isAfterComma = options.comma && char === " " && text.byteAt(view.cursor - 1) === COMMA;
  if (!options.fields || isAfterComma) return false;
  if (isInComment(editor)) return char < " ";
  goToNextField(editor);
  return true;
}
