/** Moving the cursor. Up and down go by screen rows, not by lines. */
import {
  type Command,
  type Commands,
  type Direction,
  LF,
  nextWordStop,
  type Row,
  stepFrom,
  wordStarts,
} from "../../../src/api";
import { endLoop } from "../language/expansion";
import type { State, Ved } from "../state";
import { type Sheet, sheetOf } from "./sheet/sheet";
import { isInWord, wordEnd, wordStart } from "./sheet/words";

function motion(description: string, target: (sheet: Sheet) => number): Command<State> {
  return {
    description,
    run(editor) {
      const sheet = sheetOf(editor);
      sheet.cursor = target(sheet);
    },
  };
}

/** Passing a carriage return makes the edit of the line final. */
function moveCharacter(editor: Ved, direction: Direction): void {
  const sheet = sheetOf(editor);
  const target = stepFrom(sheet.text, sheet.cursor, direction);
  if (sheet.text.byteAt(Math.min(sheet.cursor, target)) === LF) editor.state.lineEdit = undefined;
  if (direction > 0 && target === sheet.cursor) endLoop(editor);
  sheet.cursor = target;
}

/** Keeps to the column where vertical motion began. */
function moveToRow(editor: Ved, row: Row): void {
  const sheet = sheetOf(editor);
  const goal = editor.view.goal ?? sheet.column;
  sheet.cursor = sheet.positionIn(row, goal);
  editor.view.goal = goal;
}

function moveRows(editor: Ved, count: number): void {
  const sheet = sheetOf(editor);
  const row = sheet.rowsFrom(sheet.row, count).at(-1);
  if (!row && count > 0) endLoop(editor);
  moveToRow(editor, row ?? sheet.row);
}

/** Goes to the top or bottom row, and from there to the near edge of the screen beyond. */
function moveToEdge(editor: Ved, direction: Direction): void {
  const sheet = sheetOf(editor);
  const height = editor.size.rows;
  const rows = sheet.shownRows(height);
  const edge = direction < 0 ? 0 : rows.length - 1;
  const beyond = sheet.cursorAmong(rows) === edge ? sheet.rowsFrom(rows[edge], direction).at(0) : undefined;
  if (beyond) sheet.top = sheet.rowFrom(sheet.top, direction * height);
  moveToRow(editor, beyond ?? rows[edge]);
}

/** Two pages share a row, and the cursor keeps its place on the screen. At the last page it goes to the edge. */
function turnPage(editor: Ved, direction: Direction): void {
  const sheet = sheetOf(editor);
  const stride = Math.max(1, editor.size.rows - 1);
  const showsEnd = sheet.rowsFrom(sheet.top, editor.size.rows).length < editor.size.rows;
  const passed = direction > 0 && showsEnd ? [] : sheet.rowsFrom(sheet.top, direction * stride);
  sheet.top = passed.at(-1) ?? sheet.top;
  moveRows(editor, direction * (passed.length || stride));
}

function toWord(direction: Direction): (sheet: Sheet) => number {
  return ({ text, cursor }) => nextWordStop(text, cursor, direction, wordStarts(isInWord));
}

function startOfCurrentWord({ text, cursor }: Sheet): number {
  return isInWord(text.codeAt(cursor)) ? wordStart(text, cursor) : cursor;
}

export const cursorCommands: Commands<State> = {
  up: { description: "Go up one screen line", run: (editor) => moveRows(editor, -1) },
  down: { description: "Go down one screen line", run: (editor) => moveRows(editor, 1) },
  left: { description: "Go left one character", run: (editor) => moveCharacter(editor, -1) },
  right: { description: "Go right one character", run: (editor) => moveCharacter(editor, 1) },
  "screen-top": { description: "Go to the top row, then to the screen before", run: (ved) => moveToEdge(ved, -1) },
  "screen-bottom": { description: "Go to the bottom row, then to the next screen", run: (ved) => moveToEdge(ved, 1) },
  "word-left": motion("Go to the start of the word before", toWord(-1)),
  "word-right": motion("Go to the start of the next word", toWord(1)),
  "word-start": motion("Go to the start of this word", startOfCurrentWord),
  "word-end": motion("Go to the end of this word", ({ text, cursor }) => wordEnd(text, cursor)),
  "page-up": { description: "Go up one screen", run: (editor) => turnPage(editor, -1) },
  "page-down": { description: "Go down one screen", run: (editor) => turnPage(editor, 1) },
  "row-start": motion("Go to the start of the screen line", (sheet) => sheet.positionIn(sheet.row, 0)),
  "row-end": motion("Go to the end of the screen line", (sheet) => sheet.positionIn(sheet.row, Infinity)),
  "text-start": motion("Go to the start of the file", () => 0),
  "text-end": motion("Go to the end of the file", ({ text }) => text.length),
  "line-start": motion("Go to the start of the line", ({ text, cursor }) => text.lineStart(cursor)),
  "line-end": motion("Go to the end of the line", ({ text, cursor }) => text.lineEnd(cursor)),
};
