/** The screen: the text with its field of asterisks, the status line, and the prompt. */
import { revealColumn, revealCursor } from "../../../src/commands/scrolling";
import type { View } from "../../../src/editor/view";
import { drawField } from "../../../src/screen/field";
import type { Grid, Point } from "../../../src/screen/grid";
import { DIM, PLAIN, REVERSE } from "../../../src/screen/style";
import { drawLine, visibleLines } from "../../../src/screen/text-area";
import { wrapWords } from "../../../src/screen/window";
import { clamp } from "../../../src/text/ranges";
import { caretSymbol } from "../../../src/text/width";
import { fileOf, type TextWindow, type Vue } from "../state";

export const FORM_FEED = 0x0c;
const FORM_FEED_WIDTH = caretSymbol(FORM_FEED).length;
const MODEM_ASTERISKS = 5;

/** The rows above the status line. */
export function textRows({ state, size }: Vue): number {
  return Math.max(1, size.rows - (state.dialect.chrome.statusLine ? 1 : 0));
}

export function windowOf(editor: Vue): TextWindow {
  const rows = textRows(editor);
  return editor.state.dialect.chrome.window?.(editor, rows) ?? { row: 0, rows };
}

function linesAbovePrompt(editor: Vue): string[] {
  return [...editor.state.dialect.chrome.heading(editor), ...editor.state.dialogue];
}

/** What is above the prompt gives way on a screen that has no room for it. */
export function promptRow(editor: Vue): number {
  return Math.min(linesAbovePrompt(editor).length, Math.max(0, textRows(editor) - 2));
}

function startsPage(editor: Vue, { text }: View, start: number): boolean {
  const isDrawn = editor.state.dialect.quirks.drawsFormFeeds === true && !fileOf(editor).options.control;
  return isDrawn && text.byteAt(start) === FORM_FEED;
}

/** A form feed that is drawn as carets has a row of its own, so any text after it has a second one. */
function hasTwoRows(editor: Vue, view: View, start: number): boolean {
  return startsPage(editor, view, start) && view.text.lineEnd(start) > start + 1;
}

/** Where the cursor is in a window of some rows, if it is near them. */
function cursorPoint(editor: Vue, view: View, rows: number): Point {
  const lines = view.cursorRow(rows);
  if (!editor.state.dialect.quirks.drawsFormFeeds) return { row: lines, column: view.column - view.left };
  const above = visibleLines(view, lines).filter((start) => hasTwoRows(editor, view, start)).length;
  const isOnSecondRow = hasTwoRows(editor, view, view.lineStart) && view.cursor > view.lineStart;
  const skipped = isOnSecondRow ? Math.max(view.left, FORM_FEED_WIDTH) : view.left;
  return { row: lines + above + Number(isOnSecondRow), column: view.column - skipped };
}

/** Keeps the cursor in memory and in sight. A step over the edge scrolls one line; a jump lands in the middle. */
export function settleView(editor: Vue, view: View, rows: number): void {
  const { memory, options } = fileOf(editor);
  const { from, to } = memory.range;
  const { text, columns } = view;
  if (columns.look.tabSize !== options.tabCharacter || columns.look.symbol !== caretSymbol) {
    columns.look = { tabSize: options.tabCharacter, symbol: caretSymbol };
  }
  if (view.cursor < from || view.cursor > to) view.cursor = clamp(view.cursor, from, to);
  const isJustOutside = view.cursorRow(rows + 1) === rows || (options.smart && text.nextLine(view.cursor) === view.top);
  revealCursor(view, rows, isJustOutside ? undefined : rows >> 1);
  if (view.top < from) view.top = from;
  while (view.top < view.lineStart && cursorPoint(editor, view, rows).row >= rows) view.top = text.nextLine(view.top);
  const home = view.column < options.margin ? 0 : options.margin;
  if (view.column < home + editor.size.columns) view.left = home;
  else revealColumn(view, editor.size.columns);
}

/** Draws a line on the rows from `row` up to `end`, and returns the row after it. */
function drawOneLine(editor: Vue, grid: Grid, view: View, start: number, [row, end]: [number, number]): number {
  const { block, options } = fileOf(editor);
  const { range } = block;
  const style = range && start >= range.from && start < range.to ? DIM : PLAIN;
  // Only the cursor's own line is shown from left of the margin.
  const left = start === view.lineStart ? view.left : Math.max(view.left, options.margin);
  const isPage = startsPage(editor, view, start);
  if (isPage) grid.fill(row++, style, 0, grid.columns, "^");
  if (isPage && !(hasTwoRows(editor, view, start) && row < end)) return row;
  const firstColumn = isPage ? Math.max(left, FORM_FEED_WIDTH) : left;
  drawLine(grid, view.columns, start, { row, column: 0, width: grid.columns, firstColumn }, { style });
  return row + 1;
}

export function drawView(editor: Vue, grid: Grid, view: View, { row, rows }: TextWindow): void {
  const { memory, options } = fileOf(editor);
  const { to } = memory.range;
  let start = view.top;
  for (let at = row; at < row + rows; at++) {
    const isLine = start >= 0 && start < to;
    if (isLine) at = drawOneLine(editor, grid, view, start, [at, row + rows]) - 1;
    else if (start !== view.cursor) {
      grid.fill(at, DIM, 0, options.modem ? MODEM_ASTERISKS : grid.columns, memory.isSplit ? "&" : "*");
    }
    start = isLine ? view.text.nextLine(start) : -1;
  }
}

function drawText(editor: Vue, grid: Grid): void {
  const { view, state } = editor;
  const { chrome } = state.dialect;
  const window = windowOf(editor);
  if (state.request.switches.has("batch")) return;
  drawView(editor, grid, view, window);
  chrome.drawOtherWindow?.(editor, grid, textRows(editor));
  const corner = chrome.corner?.(editor) ?? "";
  if (corner !== "") grid.write(0, grid.columns - corner.length - 1, " " + corner, DIM);
  const { row, column } = cursorPoint(editor, view, window.rows);
  grid.cursor = { row: window.row + row, column };
}

/** Writes lines over whole rows, from `row` up to `end`. */
export function drawRows(grid: Grid, lines: readonly string[], row: number, end: number): void {
  lines.slice(0, Math.max(0, end - row)).forEach((line, index) => {
    grid.fill(row + index);
    grid.write(row + index, 0, line);
  });
}

/** Writes lines just above the status line. */
export function drawAtFoot(editor: Vue, grid: Grid, lines: readonly string[]): void {
  const end = textRows(editor);
  drawRows(grid, lines.slice(-end), Math.max(0, end - lines.length), end);
}

/** A lone message is broken into rows, so that its end can be read. */
function wrapped(output: readonly string[], width: number): readonly string[] {
  return output.length === 1 ? wrapWords(output[0], width) : output;
}

function drawPrompt(editor: Vue, grid: Grid): void {
  const { dialect, commandLine, output } = editor.state;
  const row = promptRow(editor);
  if (dialect.chrome.heading(editor).length === 0) drawText(editor, grid);
  const below = output.length > 0 ? wrapped(output, grid.columns) : (dialect.chrome.menu?.(editor) ?? []);
  drawRows(grid, [...linesAbovePrompt(editor).slice(0, row), ">", ...below], 0, textRows(editor));
  drawField(grid, commandLine, { row, column: 1 }, grid.columns - 1);
}

export function drawStatusLine(grid: Grid, line: string): void {
  grid.fill(grid.rows - 1, REVERSE);
  grid.write(grid.rows - 1, 0, line, REVERSE);
}

export function drawScreen(editor: Vue, grid: Grid): void {
  const { isAtPrompt, output, message, dialect } = editor.state;
  if (isAtPrompt) drawPrompt(editor, grid);
  else {
    drawText(editor, grid);
    drawAtFoot(editor, grid, wrapped(output, grid.columns));
  }
  const status = message || dialect.chrome.statusLine?.(editor, grid.columns);
  if (status !== undefined && grid.rows > 1) drawStatusLine(grid, status);
}
