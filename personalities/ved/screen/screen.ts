/** The screen, which is all text: Ved has no status line. */
import { drawLine, type Grid, REVERSE, type Span } from "../../../src/api";
import { type Sheet, sheetOf } from "../editing/sheet/sheet";
import type { Ved } from "../state";

export const RETURN_MARK = "°";
const END_MARK = "~";

/** Scrolls by a row when the cursor has just left the screen, and after a longer jump brings it to the middle. */
export function settle(editor: Ved): void {
  const sheet = sheetOf(editor);
  const height = Math.max(1, editor.size.rows);
  const { top, row } = sheet;
  const index = sheet.cursorAmong(sheet.shownRows(height + 1));
  if (index === height) sheet.top = sheet.rowFrom(top, 1);
  else if (index >= 0) sheet.top = top;
  else if (sheet.cursorAmong(sheet.rowsFrom(top, -1)) === 0) sheet.top = row;
  else sheet.top = sheet.rowFrom(row, -((height - 1) >> 1));
}

function highlightSpans({ state: { highlight } }: Ved, { text }: Sheet): Span[] {
  return highlight ? [{ from: text.fromReal(highlight.from), to: text.fromReal(highlight.to), style: REVERSE }] : [];
}

export function draw(editor: Ved, grid: Grid): void {
  const sheet = sheetOf(editor);
  const rows = sheet.shownRows(grid.rows);
  const dress = { spans: highlightSpans(editor, sheet), symbolStyle: REVERSE, endMark: RETURN_MARK };
  rows.forEach(({ lineStart, from, to, isLast }, row) => {
    const placement = { row, column: 0, width: isLast ? grid.columns : to - from, firstColumn: from };
    drawLine(grid, sheet.columns, lineStart, placement, dress);
    if (isLast && sheet.text.nextLine(lineStart) < 0) grid.write(row, to - from, END_MARK);
  });
  grid.cursor = { row: Math.max(0, sheet.cursorAmong(rows)), column: sheet.column };
  grid.cursorShape = editor.state.defaults.overstrikes ? "underline" : "block";
}
