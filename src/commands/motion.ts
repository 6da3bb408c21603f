/** Moving the cursor by characters, columns and lines. Each motion says whether it moved. */
import type { View } from "../editor/view";
import { type CharacterTest, isBlank } from "../text/characters";
import type { Text, TextReader } from "../text/text";

export type Direction = 1 | -1;

export function moveTo(view: View, pos: number): boolean {
  const before = view.cursor;
  view.cursor = pos;
  return view.cursor !== before;
}

/** The position one character away, which is `pos` itself at the edge of the text. */
export function stepFrom(text: TextReader, pos: number, direction: Direction): number {
  return direction > 0 ? text.next(pos) : text.previous(pos);
}

/** Goes `count` characters towards a position on either side, but not past it. */
export function stepTowards(text: TextReader, pos: number, limit: number, count: number): number {
  const direction = limit < pos ? -1 : 1;
  let at = pos;
  for (let left = count; left > 0 && (limit - at) * direction > 0; left--) at = stepFrom(text, at, direction);
  return at;
}

/** Goes past all the characters that pass a test. */
export function skipWhile(text: TextReader, pos: number, direction: Direction, test: CharacterTest): number {
  for (let at = pos; ;) {
    const next = stepFrom(text, at, direction);
    if (next === at || !test(text.codeAt(Math.min(at, next)))) return at;
    at = next;
  }
}

/** Where the blanks that start the line around `pos` end. */
export function indentEnd(text: TextReader, pos: number): number {
  return skipWhile(text, text.lineStart(pos), 1, isBlank);
}

export function isBlankLine(text: Text, pos: number): boolean {
  return indentEnd(text, pos) === text.lineEnd(pos);
}

/** One character, across line ends. */
export function moveCharacter(view: View, direction: Direction): boolean {
  return moveTo(view, stepFrom(view.text, view.cursor, direction));
}

/** Where the cursor may stand when no character starts at its column. */
export interface Freedom {
  readonly pastEnd?: boolean;
  readonly insideTab?: boolean;
}

/** Goes to a column of the line that starts at `lineStart`, or as near as the cursor may stand. */
export function moveToColumn(view: View, lineStart: number, column: number, freedom: Freedom = {}): void {
  const place = view.columns.placeAt(lineStart, column);
  view.cursor = place.pos;
  const mayBeInside = freedom.insideTab && isBlank(view.text.byteAt(place.pos));
  const isFree = place.pos === view.lineEnd ? freedom.pastEnd : mayBeInside;
  if (isFree) view.overhang = Math.max(0, column - place.column);
}

/** One step along the cursor's line, never leaving it. With the freedom to, it goes on past the end. */
export function moveInLine(view: View, direction: Direction, freedom: Freedom = {}): boolean {
  const { column, cursor, lineStart } = view;
  if (direction < 0) moveToColumn(view, lineStart, Math.max(0, column - 1), freedom);
  else {
    moveToColumn(view, lineStart, column + 1, freedom);
    if (view.column <= column && cursor < view.lineEnd) view.cursor = view.text.next(cursor);
  }
  return view.column !== column;
}

const FEW_LINES = 200;

/** The start of the line `count` lines below that of `pos` (above, if negative), or of the first or last line. */
export function lineStartFrom(text: Text, pos: number, count: number): number {
  if (Math.abs(count) > FEW_LINES) return text.startOfLine(text.lineAt(pos) + count);
  let start = text.lineStart(pos);
  for (let left = Math.abs(count); left > 0; left--) {
    const next = count > 0 ? text.nextLine(start) : text.previousLine(start);
    if (next < 0) break;
    start = next;
  }
  return start;
}

/** The column that the cursor keeps to when it changes lines. */
export function aimedColumn(view: View): number {
  return view.goal ?? view.column;
}

/** Down by `count` lines, or up if it is negative, keeping to the column where vertical motion began. */
export function moveLines(view: View, count: number, freedom: Freedom = {}): boolean {
  const target = lineStartFrom(view.text, view.cursor, count);
  if (target === view.lineStart) return false;
  const goal = aimedColumn(view);
  moveToColumn(view, target, goal, freedom);
  view.goal = goal;
  return true;
}
