/** Drawing the title, the text and the status line. */
import type { View } from "../../../src/editor/view";
import type { Grid } from "../../../src/screen/grid";
import { drawLine, visibleLines } from "../../../src/screen/text-area";
import type { Range } from "../../../src/text/text";
import { clipEnd, codeWidth, stringWidth } from "../../../src/text/width";
import type { Pico } from "../state";
import { FIRST_TEXT_ROW, statusRow, textRows } from "./layout";
import { mailSpans } from "./mail-colours";
import { drawMenu } from "./menus";
import { textTitle } from "./title";

/** Stands at an edge past which a line goes on. */
const MORE = "$";
/** When the cursor passes the right edge, its line shifts so that it lands in this column. */
const LANDING_COLUMN = 7;
const BRACKETS_WIDTH = "[  ]".length;

/** The first column of the double-width character that covers a column of a line, if one does. */
function wideStart({ columns, text }: View, lineStart: number, column: number): number | undefined {
  const place = columns.placeAt(lineStart, column);
  return codeWidth(text.codeAt(place.pos)) > 1 ? place.column : undefined;
}

/** How many columns the cursor's line is shifted to the left. The other lines never are. */
export function cursorShift({ view, size }: Pico): number {
  const { column } = view;
  if (column < size.columns) return 0;
  const landing = Math.min(LANDING_COLUMN, size.columns >> 1);
  const step = size.columns - landing;
  const shift = Math.floor((column - landing) / step) * step;
  return wideStart(view, view.lineStart, shift) === shift - 1 ? shift + 1 : shift;
}

export function drawTitle(editor: Pico, grid: Grid, title: string): void {
  const style = editor.state.settings.palette.title;
  grid.fill(0, style);
  grid.write(0, 0, title, style);
}

export function clearTextArea(editor: Pico, grid: Grid): void {
  for (let row = FIRST_TEXT_ROW; row < statusRow(editor); row++) grid.fill(row, editor.state.settings.palette.text);
}

/** The sign at the right edge takes the style of the last character of the line. */
function drawTextLine(editor: Pico, grid: Grid, lineStart: number, row: number, match?: Range): void {
  const { view, text } = editor;
  const { palette } = editor.state.settings;
  const shift = lineStart === view.lineStart ? cursorShift(editor) : 0;
  const spans = mailSpans(text, lineStart, palette);
  for (const range of [view.selection, match]) if (range) spans.push({ ...range, style: palette.highlight });
  const placement = { row, column: 0, width: grid.columns, firstColumn: shift };
  const { isCut } = drawLine(grid, view.columns, lineStart, placement, { style: palette.text, spans });
  if (isCut) {
    const last = text.lineEnd(lineStart) - 1;
    const style = spans.findLast(({ from, to }) => from <= last && last < to)?.style ?? palette.text;
    const edge = shift + grid.columns - 1;
    grid.write(row, (wideStart(view, lineStart, edge) ?? edge) - shift, MORE, style);
  }
  if (shift > 0) grid.write(row, 0, MORE.repeat(wideStart(view, lineStart, shift) === shift ? 2 : 1), palette.text);
}

/** Draws the lines in sight, with the marked text and any match highlighted. */
export function drawText(editor: Pico, grid: Grid, match?: Range): void {
  visibleLines(editor.view, textRows(editor)).forEach((lineStart, index) => {
    drawTextLine(editor, grid, lineStart, FIRST_TEXT_ROW + index, match);
  });
}

/** Clears the status line and shows the message, if there is one. Returns the column after it. */
export function drawStatus(editor: Pico, grid: Grid): number {
  const { message, settings } = editor.state;
  const row = statusRow(editor);
  grid.fill(row, settings.palette.text);
  if (!message) return 0;
  const shown = `[ ${clipEnd(message.text, grid.columns - BRACKETS_WIDTH)} ]`;
  // The original takes its one message with percentages to be a column wider than it is.
  const column = Math.max(0, (grid.columns - stringWidth(shown) - Number(shown.includes("%)"))) >> 1);
  return grid.write(row, column, shown, settings.palette.message);
}

export function drawScreen(editor: Pico, grid: Grid): void {
  const { view, document } = editor;
  grid.clear(editor.state.settings.palette.text);
  drawTitle(editor, grid, textTitle(document.path, document.isModified, grid.columns));
  drawText(editor, grid);
  drawStatus(editor, grid);
  drawMenu(editor, grid);
  grid.cursor = { row: FIRST_TEXT_ROW + view.cursorRow(textRows(editor)), column: view.column - cursorShift(editor) };
}
