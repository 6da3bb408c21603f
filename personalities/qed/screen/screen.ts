/** The status line, the command line and the text area. */
import { revealColumn, revealCursor } from "../../../src/commands/scrolling";
import type { View } from "../../../src/editor/view";
import type { Grid, Point } from "../../../src/screen/grid";
import { BLINK, DIM, REVERSE, type Style } from "../../../src/screen/style";
import { drawLine, visibleLines } from "../../../src/screen/text-area";
import { flagSymbols } from "../editing/flags";
import { currentLine, goToLine, placeCursor } from "../editing/lines";
import { waitingKeys } from "../keys/prefix";
import { OPTION_NAMES, type OptionName, type Qed, type State } from "../state";

const STATUS_ROW = 0;
const COMMAND_ROW = 1;
const TEXT_ROW = 2;
const NOTHING_MARK = "·";
const TAB_MARK = "►";
const HATCHING = "░";
const FLASHING: readonly OptionName[] = ["insert", "limit", "newline"];

export function textRows({ size }: Qed): number {
  return Math.max(1, size.rows - TEXT_ROW);
}

/** Keeps the cursor on a real line and in sight. A line that was out of sight lands on the centre line. */
export function settle(editor: Qed): void {
  const { view, text, state, size } = editor;
  view.columns.look = state.commandLine.columns.look = state.look;
  if (view.lineStart === text.length && text.length > 0) goToLine(view, text.linesInFile);
  else if (view.overhang > 0 && view.cursor < view.lineEnd) placeCursor(view, view.lineStart, view.column);
  revealCursor(view, textRows(editor), state.centreLine - 1);
  for (const shown of [view, state.commandLine]) {
    // A step over the left edge scrolls by that step, and a leap back to the first screenful shows all of it.
    if (shown.column < Math.min(size.columns, shown.left - 1)) shown.left = 0;
    revealColumn(shown, size.columns);
  }
}

export function draw(editor: Qed, grid: Grid): void {
  const { state, view } = editor;
  if (state.printout) return drawPrintout(grid, state, state.printout);
  drawStatus(editor, grid);
  drawCommandLine(grid, state);
  drawText(editor, grid);
  const inText = cursorOf(view, TEXT_ROW + view.cursorRow(grid.rows));
  const onCommandLine = cursorOf(state.commandLine, COMMAND_ROW);
  if (state.message !== undefined) drawMessage(grid, state, state.message);
  else if (!state.options.command) invert(grid, onCommandLine.row, onCommandLine.column);
  if (state.options.command) invert(grid, inText.row, inText.column);
  grid.cursor = state.options.command ? onCommandLine : inText;
  grid.cursorShape = "underline";
}

/** Covers the command line, and puts the cursor after the words. */
export function drawMessage(grid: Grid, { colours }: State, message: string): void {
  grid.fill(COMMAND_ROW, colours[COMMAND_ROW]);
  const end = grid.write(COMMAND_ROW, 0, message, colours[COMMAND_ROW]);
  grid.cursor = { row: COMMAND_ROW, column: Math.min(end, grid.columns - 1) };
}

function cursorOf(view: View, row: number): Point {
  return { row, column: view.column - view.left };
}

/** Swaps the colours of one cell, or of the columns [from, to), as far as they are on the screen. */
function invert(grid: Grid, row: number, from: number, to = from + 1): void {
  if (row >= grid.rows) return;
  for (let column = Math.max(0, from); column < Math.min(to, grid.columns); column++) {
    grid.restyle(row, column, column + 1, grid.styleAt(row, column) ^ REVERSE);
  }
}

function drawStatus(editor: Qed, grid: Grid): void {
  const { view, text, state } = editor;
  const style = state.colours[STATUS_ROW];
  const place = `Last=${text.linesInFile}  (${String(currentLine(view)).padEnd(3)},${view.column + 1}) `;
  grid.fill(STATUS_ROW, style);
  let column = grid.write(STATUS_ROW, 0, place, style);
  for (const [letter, name] of Object.entries(OPTION_NAMES)) {
    const isOn = state.options[name];
    column = grid.write(STATUS_ROW, column, " " + letter, style);
    column = grid.write(STATUS_ROW, column, isOn ? "+" : "-", isOn && FLASHING.includes(name) ? style | BLINK : style);
  }
  if (state.learning !== undefined) column = grid.write(STATUS_ROW, column, "  learning", style | BLINK);
  const waiting = waitingKeys(editor);
  if (waiting !== undefined) grid.write(STATUS_ROW, column + 2, `${waiting} ...`, style ^ REVERSE);
}

function drawCommandLine(grid: Grid, { commandLine, colours, options }: State): void {
  const style = colours[COMMAND_ROW];
  const placement = { row: COMMAND_ROW, column: 0, width: grid.columns, firstColumn: commandLine.left };
  grid.fill(COMMAND_ROW, style);
  const { cells } = drawLine(grid, commandLine.columns, 0, placement, { style });
  if (!options.command) grid.fill(COMMAND_ROW, style | DIM, cells, grid.columns, HATCHING);
}

function drawText(editor: Qed, grid: Grid): void {
  const { view, text, state } = editor;
  const style = state.colours[TEXT_ROW];
  const nothing = state.options.blank ? NOTHING_MARK : " ";
  for (let row = TEXT_ROW; row < grid.rows; row++) grid.fill(row, style, 0, grid.columns, nothing);
  const starts = visibleLines(view, grid.rows - TEXT_ROW).filter((start) => start < text.length);
  starts.forEach((start, index) => drawTextLine(editor, grid, start, TEXT_ROW + index, style));
  drawTags(editor, grid, starts.length);
}

function drawTextLine({ view, text, state }: Qed, grid: Grid, start: number, row: number, style: Style): void {
  const { tabs, blank } = state.options;
  const dress = { style, tabMark: tabs ? TAB_MARK : " ", tabFill: blank ? NOTHING_MARK : " " };
  const placement = { row, column: 0, width: grid.columns, firstColumn: view.left };
  const { cells, isCut } = drawLine(grid, view.columns, start, placement, dress);
  const symbols = isCut ? "" : flagSymbols(text, start);
  if (symbols !== "" && view.columns.lineWidth(start) >= view.left) grid.write(row, cells, symbols, style);
}

function drawTags({ view, text, state }: Qed, grid: Grid, linesShown: number): void {
  const { lines, limits = { left: 0, right: Infinity } } = state.tags;
  if (!lines) return;
  const top = text.lineAt(view.top);
  for (let line = Math.max(top, lines.first); line <= Math.min(top + linesShown - 1, lines.last); line++) {
    invert(grid, TEXT_ROW + line - top, limits.left - view.left, limits.right - view.left);
  }
}

function drawPrintout(grid: Grid, { colours }: State, rows: readonly string[]): void {
  grid.clear(colours[TEXT_ROW]);
  rows.forEach((line, row) => grid.write(row, 0, line, colours[TEXT_ROW]));
  grid.cursor = { row: Math.min(rows.length, grid.rows - 1), column: 0 };
}
