/** Operations on blocks of whole lines, and on rectangles of columns. */
import type { View } from "../editor/view";
import { LF } from "../text/bytes";
import type { Job } from "../text/jobs";
import { rangeBetween } from "../text/ranges";
import { asBytes, type Insertion, type Range, type Text } from "../text/text";
import { cutRange, padToCursor } from "./editing";
import { indentEnd, moveToColumn } from "./motion";
import { blanksBetween } from "./tabs";

/** The whole lines from the one around `first` to the one around `last`, in either order, with the last one's LF. */
export function wholeLines(text: Text, first: number, last = first): Range {
  const { from, to } = rangeBetween(first, last);
  return { from: text.lineStart(from), to: Math.min(text.length, text.lineEnd(to) + 1) };
}

/** What a cut takes with nothing marked: the line, or if `fromCursor` the rest of it, and at its end the LF. */
export function lineToCut({ text, cursor, lineEnd }: View, fromCursor: boolean): Range {
  if (!fromCursor) return wholeLines(text, cursor);
  return { from: cursor, to: cursor < lineEnd ? lineEnd : text.next(cursor) };
}

/** How many lines a range has, counting a last one without its LF. */
export function linesIn(text: Text, { from, to }: Range): number {
  return text.count(LF, from, to) + Number(to > from && text.byteAt(to - 1) !== LF);
}

/** Visits the start of each line that starts in a range, first to last. `visit` may change the line it is given. */
export function* eachLine(text: Text, range: Range, visit: (lineStart: number) => void): Job<void> {
  const after = text.length - range.to;
  for (let start = text.lineStart(range.from); start >= 0 && start < text.length - after; yield) {
    const next = text.nextLine(start);
    const fromEnd = text.length - next;
    visit(start);
    start = next < 0 ? -1 : text.length - fromEnd;
  }
}

/** Inserts lines so that they stand alone, though they or the line before `pos` lack an LF. Returns where they are. */
export function insertLines(text: Text, pos: number, lines: Insertion): Range {
  const bytes = asBytes(lines).slice();
  if (bytes.length === 0) return { from: pos, to: pos };
  const from = pos > 0 && text.byteAt(pos - 1) !== LF ? text.insert(pos, "\n") : pos;
  const end = text.insert(from, bytes);
  return { from, to: bytes[bytes.length - 1] === LF ? end : text.insert(end, "\n") };
}

/** Moves a range to a position outside it, with its line ends as they were, and returns where it is now. */
export function moveRange(text: Text, range: Range, target: number): Range {
  const oddEnds = text.oddEnds.copy(range.from, range.to);
  const bytes = cutRange(text, range);
  const from = target >= range.to ? target - bytes.length : Math.min(target, range.from);
  return { from, to: text.replace(from, from, bytes, oddEnds) };
}

/** Changes the indentation of a line by `by` columns, never removing text. Tabs are used if `usesTabs`. */
export function shiftLine(view: View, lineStart: number, by: number, usesTabs = false): void {
  const { text, columns } = view;
  const end = indentEnd(text, lineStart);
  if (end === text.lineEnd(lineStart)) return;
  const width = Math.max(0, columns.columnAt(end) + by);
  text.replace(lineStart, end, blanksBetween(0, width, usesTabs ? columns.look.tabSize : undefined));
}

/** The columns [left, right) of some lines. */
export interface Rectangle {
  readonly lines: Range;
  readonly left: number;
  readonly right: number;
}

/** The position of a column in a line, after padding a short line or turning a tab that spans it into spaces. */
export function openColumn(view: View, lineStart: number, column: number, pads: boolean): number {
  moveToColumn(view, lineStart, column, { pastEnd: pads, insideTab: true });
  padToCursor(view);
  return view.cursor;
}

/** A rectangle's rows, each padded to its width, with tabs as spaces. */
export function* copyRectangle(view: View, { lines, left, right }: Rectangle): Job<string[]> {
  const { text, columns } = view;
  const rows: string[] = [];
  yield* eachLine(text, lines, (start) => {
    let [row, width] = ["", left];
    for (let { pos, column } = columns.placeAt(start, left); pos < text.lineEnd(start); pos = text.next(pos)) {
      const end = columns.columnAt(text.next(pos));
      const char = text.string(pos, text.next(pos));
      if (end > right) break;
      row += char === "\t" || column < left ? " ".repeat(end - width) : char;
      width = column = end;
    }
    rows.push(row + " ".repeat(Math.max(0, right - width)));
  });
  return rows;
}

/** Takes a rectangle out, closing the gap or leaving blanks in it. The cursor ends at its top left corner. */
export function* deleteRectangle(
  view: View,
  { lines, left, right }: Rectangle,
  { leavesBlanks = false } = {},
): Job<void> {
  const { text, columns } = view;
  yield* eachLine(text, lines, (start) => {
    const from = openColumn(view, start, left, false);
    const to = openColumn(view, start, right, false);
    const isBlanked = leavesBlanks && to < text.lineEnd(start);
    text.replace(from, to, isBlanked ? " ".repeat(columns.columnAt(to) - columns.columnAt(from)) : "");
  });
  moveToColumn(view, text.lineStart(lines.from), left);
}

/** Puts rows into successive lines at a column, adding lines where the text ends. The cursor ends at the first. */
export function* insertRectangle(view: View, lineStart: number, column: number, rows: readonly string[]): Job<void> {
  const { text } = view;
  let start = lineStart;
  for (const [index, row] of rows.entries()) {
    if (index > 0) start = text.nextLine(start) < 0 ? text.insert(text.length, "\n") : text.nextLine(start);
    if (start === text.length && !text.lacksFinalNewline) text.insert(start, "\n");
    text.insert(openColumn(view, start, column, true), row);
    yield;
  }
  moveToColumn(view, lineStart, column);
}
