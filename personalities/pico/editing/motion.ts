/** Moving through the text, where pico has ways of its own. */
import { type Direction, lineStartFrom, moveToColumn } from "../../../src/commands/motion";
import { scrollBy } from "../../../src/commands/scrolling";
import { nextWordStop } from "../../../src/commands/words";
import type { Point } from "../../../src/screen/grid";
import { isAlphanumeric, isWhitespace } from "../../../src/text/characters";
import type { Text } from "../../../src/text/text";
import { isContinuation } from "../../../src/text/utf8";
import { FIRST_TEXT_ROW, PAGE_OVERLAP, textRows } from "../screen/layout";
import { cursorShift } from "../screen/screen";
import { type Pico, type PicoCommands, say } from "../state";

/** Whether a word takes in the character at a position: a letter, a digit, or one sign between two of those. */
function isInWord(text: Text, pos: number, separators: string): boolean {
  const code = text.codeAt(pos);
  if (code < 0 || isWhitespace(code)) return false;
  if (isAlphanumeric(code)) return true;
  const isBetweenLetters = isAlphanumeric(text.codeBefore(pos)) && isAlphanumeric(text.codeAt(text.next(pos)));
  return isBetweenLetters && !separators.includes(String.fromCodePoint(code));
}

function moveWord({ view, text, state }: Pico, direction: Direction): void {
  const startsLetters = (before: number, after: number): boolean => isAlphanumeric(after) && !isAlphanumeric(before);
  let pos = view.cursor;
  do pos = nextWordStop(text, pos, direction, startsLetters);
  while (pos > 0 && pos < text.length && isInWord(text, text.previous(pos), state.settings.wordSeparators));
  view.cursor = pos;
}

function pageStride(editor: Pico): number {
  return Math.max(1, textRows(editor) - PAGE_OVERLAP);
}

function pageUp(editor: Pico): void {
  scrollBy(editor.view, -pageStride(editor));
  editor.view.cursor = editor.view.top;
}

/** Where less than a page is left, only the cursor moves. */
function pageDown(editor: Pico): void {
  const { view, text } = editor;
  view.cursor = lineStartFrom(text, view.top, pageStride(editor));
  if (view.cursor < text.length) view.top = view.cursor;
}

function countCharacters(text: Text, from: number, to: number): number {
  let count = 0;
  for (const half of text.halves(from, to)) {
    for (let index = 0; index < half.length; index++) if (!isContinuation(half[index])) count++;
  }
  return count;
}

function sayPosition(editor: Pico): void {
  const { view, text } = editor;
  const share = (part: number, whole: number): string =>
    `${part} of ${whole} (${whole === 0 ? 0 : Math.floor((100 * part) / whole)}%)`;
  const before = countCharacters(text, 0, view.cursor);
  const all = before + countCharacters(text, view.cursor, text.length);
  say(editor, `line ${share(view.line, text.lineCount)}, character ${share(before, all)}`);
}

/** A click where the cursor already is sets or removes the mark. */
function click(editor: Pico, at: Point | undefined): void {
  const { view, text } = editor;
  if (!at || at.row < FIRST_TEXT_ROW || at.row >= FIRST_TEXT_ROW + textRows(editor)) return;
  const before = view.cursor;
  const lineStart = lineStartFrom(text, view.top, at.row - FIRST_TEXT_ROW);
  moveToColumn(view, lineStart, at.column + (lineStart === view.lineStart ? cursorShift(editor) : 0));
  if (view.cursor === before) editor.run("mark");
}

export const motionCommands: PicoCommands = {
  "word-left": { description: "Go back one word", run: (editor) => moveWord(editor, -1) },
  "word-right": { description: "Go forward one word", run: (editor) => moveWord(editor, 1) },
  "page-up": { description: "Go back one page", run: pageUp },
  "page-down": { description: "Go forward one page", run: pageDown },
  position: { description: "Say where the cursor is", run: sayPosition },
  click: { description: "Go to the mouse, or set the mark there", run: (editor, { key }) => click(editor, key.at) },
};
