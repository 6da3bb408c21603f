/** Moving the cursor. It never stands where there is no character, unless AlphaXED's MOUSE is on. */
import { indentEnd, lineStartFrom, moveInLine, moveTo, type Direction } from "../../../src/commands/motion";
import { putCursorOnRow, scrollBy } from "../../../src/commands/scrolling";
import { nextWordStop } from "../../../src/commands/words";
import { Refusal } from "../../../src/editor/errors";
import { LF, SPACE } from "../../../src/text/bytes";
import { isAlphanumeric } from "../../../src/text/characters";
import { windowOf } from "../screen/screen";
import { optionsOf, type KeyCommands, type Verb, type Vue } from "../state";
import { goByLines, goToLine, isOnLastLine, isPastEnd, lastLineStart, reachOf } from "./lines";

/** The last page leaves a quarter of the window to the asterisks. */
const LAST_PAGE_SHARE = 3 / 4;

/** A word takes its trailing punctuation with it: "Help!!!" is one word, and "!!!Help" is two. */
export function isWordStart(before: number, after: number): boolean {
  return after > SPACE && (before <= SPACE || (isAlphanumeric(after) && !isAlphanumeric(before)));
}

function nextWord(editor: Vue): void {
  const { view, text, state } = editor;
  const leavesLine = !state.dialect.quirks.keepsWordsInLine || optionsOf(editor).text;
  const limit = leavesLine ? text.lineEnd(lastLineStart(editor)) : view.lineEnd;
  if (view.cursor < limit) view.cursor = Math.min(limit, nextWordStop(text, view.cursor, 1, isWordStart));
}

function previousWord(editor: Vue): void {
  const { view, text, state } = editor;
  const { keepsWordsInLine } = state.dialect.quirks;
  const isStop = (before: number, after: number): boolean =>
    isWordStart(before, after) || (keepsWordsInLine === true && (before === LF || after === LF));
  const limit = keepsWordsInLine && !optionsOf(editor).text ? view.lineStart : reachOf(editor).from;
  view.cursor = Math.max(limit, nextWordStop(text, view.cursor, -1, isStop));
}

function stepLine(editor: Vue, direction: Direction): void {
  if (direction < 0 || !isOnLastLine(editor)) goByLines(editor, direction, editor.view.column);
}

function goHome(editor: Vue): void {
  goToLine(editor, 0);
}

export function goToLastPage(editor: Vue): void {
  goToLine(editor, editor.text.length);
  putCursorOnRow(editor.view, Math.floor(windowOf(editor).rows * LAST_PAGE_SHARE) - 1);
}

/** Within a page of either end, this is the same as going to that end. */
function turnPage(editor: Vue, direction: Direction): void {
  const { view, text } = editor;
  const count = direction * windowOf(editor).rows;
  if (lineStartFrom(text, view.cursor, count) > lastLineStart(editor) || (direction > 0 && isOnLastLine(editor))) {
    goToLastPage(editor);
    return;
  }
  scrollBy(view, count);
  goByLines(editor, count);
}

export function centreScreen(editor: Vue): void {
  putCursorOnRow(editor.view, windowOf(editor).rows >> 1);
}

function goToLineStart(editor: Vue): void {
  const { view, text } = editor;
  view.cursor = optionsOf(editor).indent ? indentEnd(text, view.cursor) : view.lineStart;
}

/** A cursor past the end of the line first walks back to it. */
function stepLeft(editor: Vue): void {
  moveInLine(editor.view, -1, { pastEnd: true });
}

function stepRight(editor: Vue): void {
  const { view, text } = editor;
  if (view.cursor < view.lineEnd && !isPastEnd(editor)) view.cursor = text.next(view.cursor);
}

/** The number that "5", "+3" or "-7" leads to from the present one. */
export function parseDestination(editor: Vue, argument: string, present: number): number {
  const [, sign, digits] = /^\s*([+-]?)\s*(\d{1,15})\s*$/.exec(argument) ?? [];
  if (digits === undefined) throw new Refusal(editor.state.dialect.messages.badValue);
  return sign === "" ? Number(digits) : present + Number(sign + digits);
}

function goToLineNumber(editor: Vue, argument: string): void {
  goToLine(editor, editor.text.startOfLine(parseDestination(editor, argument, editor.view.line)));
}

export const LINE: Verb = {
  description: "Go to line n, or n lines on or back",
  usage: "[+|-]n",
  showsText: true,
  run: goToLineNumber,
};

export const motionCommands: KeyCommands = {
  left: { label: "left", description: "Go left one character, within the line", run: stepLeft },
  right: { label: "right", description: "Go right one character, within the line", run: stepRight },
  up: { label: "up", description: "Go up one line", run: (editor) => stepLine(editor, -1) },
  down: { label: "down", description: "Go down one line", run: (editor) => stepLine(editor, 1) },
  "word-left": { label: "previous word", description: "Go back one word", run: previousWord },
  "word-right": { label: "next word", description: "Go forward one word", run: nextWord },
  "line-start": { label: "start of line", description: "Go to the start of the line", run: goToLineStart },
  "line-end": {
    label: "end of line",
    description: "Go to the end of the line",
    run: ({ view }) => moveTo(view, view.lineEnd),
  },
  "page-up": { label: "previous page", description: "Go back one screen", run: (editor) => turnPage(editor, -1) },
  "page-down": { label: "next page", description: "Go forward one screen", run: (editor) => turnPage(editor, 1) },
  "text-start": { label: "home", description: "Go to the first line", run: goHome },
  "text-end": { label: "last page", description: "Go to the last line", run: goToLastPage },
  "center-screen": { label: "center screen", description: "Scroll the cursor's line to the middle", run: centreScreen },
  "previous-change": {
    label: "previous change",
    description: "Go back to where the last change was made",
    run: ({ view, text }) => moveTo(view, text.history.latest?.cursorAfter ?? view.cursor),
  },
};
