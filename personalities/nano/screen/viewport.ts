/** The rows that the text is shown on, with or without soft wrap, and which of them are on the screen. */
import { rowsFrom } from "../../../src/commands/rows";
import type { Row, SoftWrap } from "../../../src/text/soft-wrap";
import type { Text } from "../../../src/text/text";
import { bufferOf } from "../editing/buffer";
import type { Nano } from "../state";
import { layoutOf, textColumns } from "./layout";
import { followSideways } from "./sideways";

type Rows = Pick<SoftWrap, "rowAt" | "rowAtColumn" | "nextRow" | "previousRow">;

function wholeLines(text: Text): Rows {
  const rowOf = (lineStart: number): Row => ({ lineStart, index: 0, from: 0, to: Infinity, isLast: true });
  const rowIfAny = (lineStart: number): Row | undefined => (lineStart < 0 ? undefined : rowOf(lineStart));
  return {
    rowAt: (pos) => rowOf(text.lineStart(pos)),
    rowAtColumn: rowOf,
    nextRow: (row) => rowIfAny(text.nextLine(row.lineStart)),
    previousRow: (row) => rowIfAny(text.previousLine(row.lineStart)),
  };
}

export function rowsOf(editor: Nano): Rows {
  const { softwrap, atblanks } = editor.state.settings;
  if (!softwrap) return wholeLines(editor.text);
  const { wrap } = bufferOf(editor.view);
  wrap.follow({ width: textColumns(editor).width, atBlanks: atblanks });
  return wrap;
}

/** The row `count` rows down, or up if that is negative, and whether the text goes that far. */
export function stepRows(rows: Rows, start: Row, count: number): { row: Row; isComplete: boolean } {
  const passed = rowsFrom(rows, start, count);
  return { row: passed.at(-1) ?? start, isComplete: passed.length === Math.abs(count) };
}

export function topRow(editor: Nano): Row {
  return rowsOf(editor).rowAtColumn(editor.view.top, bufferOf(editor.view).topColumn);
}

export function setTopRow({ view }: Nano, row: Row): void {
  view.top = row.lineStart;
  bufferOf(view).topColumn = row.from;
}

/** The rows in the edit window: fewer than it has where the text ends. */
export function visibleRows(editor: Nano): Row[] {
  const top = topRow(editor);
  return [top, ...rowsFrom(rowsOf(editor), top, layoutOf(editor).rows - 1)];
}

/** How many rows `row` lies below `start`, but no more than `limit`; -1 if it lies above. */
export function rowsBetween(rows: Rows, start: Row, row: Row, limit: number): number {
  const isReached = (other: Row): boolean => (other.lineStart - row.lineStart || other.index - row.index) >= 0;
  if (isReached(start)) return start.lineStart === row.lineStart && start.index === row.index ? 0 : -1;
  let count = 0;
  for (let at: Row | undefined = start; at && count < limit && !isReached(at); at = rows.nextRow(at)) count++;
  return count;
}

/** The cursor's row in the edit window: -1 above it, and the window's height below it. */
export function cursorRow(editor: Nano): number {
  const rows = rowsOf(editor);
  return rowsBetween(rows, topRow(editor), rows.rowAt(editor.view.cursor), layoutOf(editor).rows);
}

/** Scrolls so that the cursor is on a row of the window, or as near as the start of the text allows. */
export function scrollCursorTo(editor: Nano, row: number): void {
  const rows = rowsOf(editor);
  setTopRow(editor, stepRows(rows, rows.rowAt(editor.view.cursor), -Math.max(0, row)).row);
}

export function centreCursor(editor: Nano): void {
  scrollCursorTo(editor, layoutOf(editor).rows >> 1);
}

/** Scrolls so that the cursor is on the same row of the window as after the last command. */
export function holdCursorRow(editor: Nano): void {
  scrollCursorTo(editor, Math.min(bufferOf(editor.view).cursorRow, layoutOf(editor).rows - 1));
}

/** Scrolls if the cursor is out of sight. */
export function revealCursor(editor: Nano): void {
  const { landing, settings } = editor.state;
  const height = layoutOf(editor).rows;
  const row = cursorRow(editor);
  if (row >= 0 && row < height) setTopRow(editor, topRow(editor));
  else if (landing === "centre" || settings.jumpyscrolling) centreCursor(editor);
  else scrollCursorTo(editor, row < 0 ? 0 : height - 1);
  bufferOf(editor.view).cursorRow = cursorRow(editor);
  followSideways(editor);
}
