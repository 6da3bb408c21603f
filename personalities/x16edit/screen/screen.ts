/** The screen, from the top: title bar, a blank row, edit area, status bar, and two rows of shortcuts. */
import {
  background,
  clipStart,
  drawLine,
  drawTextArea,
  foreground,
  type Grid,
  revealColumn,
  revealCursor,
  REVERSE,
  shortcutFor,
  type Size,
  type Style,
} from "../../../src/api";
import { BYTES_AS_ISO, showInCharset } from "../settings/charsets";
import type { State, X16Edit } from "../state";

/** The X16's sixteen colours, from black to light grey, as the nearest that a terminal has. */
export const PALETTE = [16, 231, 88, 159, 170, 41, 19, 228, 173, 58, 210, 236, 243, 155, 33, 250];

const FIRST_EDIT_ROW = 2;
const BAR_ROWS = 2;
const PROGRAM = "X16 EDIT 0.3.1";
const MODIFIED = "MOD";

/** Column by column. */
const SHORTCUTS = [
  ["help", "exit"],
  ["write-file", "open-file"],
  ["page-up", "page-down"],
  ["cut-line", "paste"],
  ["show-position", "find"],
];

export function statusRow({ rows }: Size): number {
  return rows - BAR_ROWS - 1;
}

export function editRows(size: Size): number {
  return Math.max(1, statusRow(size) - FIRST_EDIT_ROW);
}

export function colours({ textColour, backgroundColour }: State): Style {
  return foreground(PALETTE[textColour]) | background(PALETTE[backgroundColour]);
}

export function barStyle(state: State): Style {
  return colours(state) | REVERSE;
}

/** Scrolls to the cursor. Only its own line scrolls sideways, and springs back when it is left. */
export function settle({ view, size, state }: X16Edit): void {
  view.columns.look = BYTES_AS_ISO;
  revealCursor(view, editRows(size));
  if (view.lineStart !== state.scrolledLine) view.left = 0;
  state.scrolledLine = view.lineStart;
  revealColumn(view, size.columns);
}

export function draw(editor: X16Edit, grid: Grid): void {
  const { state } = editor;
  const message = state.awaitsCommand ? "ENTER COMMAND OR PRESS ESC TO ABORT" : state.message || state.remark;
  const style = colours(state);
  grid.clear(style);
  drawBar(editor, grid, style);
  drawTitle(editor, grid, barStyle(state));
  drawText(editor, grid, style);
  if (message !== "") grid.centre(statusRow(grid), ` ${message} `, barStyle(state));
}

function drawTitle({ document }: X16Edit, grid: Grid, style: Style): void {
  const roomForName = grid.columns - 2 * (PROGRAM.length + 1);
  grid.fill(0, style);
  grid.write(0, 0, PROGRAM, style);
  grid.centre(0, clipStart(document.path ?? "NEW BUFFER", roomForName), style);
  if (document.isModified) grid.write(0, grid.columns - MODIFIED.length, MODIFIED, style);
}

function drawText({ view, state }: X16Edit, grid: Grid, style: Style): void {
  const { columns, top, left, lineStart } = view;
  const rows = editRows(grid);
  const row = FIRST_EDIT_ROW + view.cursorRow(rows);
  const area = { row: FIRST_EDIT_ROW, column: 0, rows, columns: grid.columns };
  drawTextArea(grid, { columns, top, left: 0 }, area, () => ({ style }));
  grid.fill(row, style);
  drawLine(grid, columns, lineStart, { row, column: 0, width: grid.columns, firstColumn: left }, { style });
  grid.cursor = { row, column: view.column - left };
  showInCharset(grid, FIRST_EDIT_ROW, Math.min(grid.rows, FIRST_EDIT_ROW + rows), state.charset);
}

/** Each column is as wide as it must be. The keys come from the key table, so the list follows the user's own. */
function drawBar(editor: X16Edit, grid: Grid, style: Style): void {
  let column = 0;
  for (const commands of SHORTCUTS) {
    const ends = commands.map((command, index) => {
      const shortcut = shortcutFor(editor.keymap, "edit", command, editor.commandNamed(command)?.label ?? "");
      if (!shortcut) return column;
      const row = statusRow(grid) + 1 + index;
      const afterKey = grid.write(row, column, shortcut.spelling, style | REVERSE);
      return grid.write(row, afterKey, ` ${shortcut.label.toUpperCase()} `, style);
    });
    column = Math.max(...ends);
  }
}
