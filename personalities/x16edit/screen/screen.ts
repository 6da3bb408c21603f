/** The screen, from the top: title bar, edit area, status bar, and two rows of shortcuts. */
import { revealColumn, revealCursor } from "../../../src/commands/scrolling";
import { BAR_ROWS, drawShortcuts, shortcutFor } from "../../../src/commands/shortcut-bar";
import type { Grid, Size } from "../../../src/screen/grid";
import { background, foreground, REVERSE, type Style } from "../../../src/screen/style";
import { drawLine, visibleLines } from "../../../src/screen/text-area";
import { clipStart } from "../../../src/text/width";
import { BYTES_AS_ISO, showInCharset } from "../settings/charsets";
import type { State, X16Edit } from "../state";

/** The X16's sixteen colours, from black to light grey, as the nearest that a terminal has. */
export const PALETTE = [16, 231, 88, 159, 170, 41, 19, 228, 173, 58, 210, 236, 243, 155, 33, 250];

const FIRST_EDIT_ROW = 1;
const PROGRAM = "X16 EDIT 2020.12";
const MODIFIED = "MOD";

/** Column by column. */
const SHORTCUTS = [
  "help",
  "exit",
  "write-file",
  "open-file",
  "page-up",
  "page-down",
  "cut-line",
  "paste",
  "show-position",
  "find",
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

/** A key of the key table as the screen spells it: ^G, F1. */
export function spellKey(key: string): string {
  return key.replace("<C-", "^").replace(/[<>]/g, "").toUpperCase();
}

/** Scrolls to the cursor. Only its own line scrolls sideways, and only as long as it must. */
export function settle({ view, size }: X16Edit): void {
  view.columns.look = BYTES_AS_ISO;
  revealCursor(view, editRows(size));
  if (view.column < size.columns) view.left = 0;
  revealColumn(view, size.columns);
}

export function draw(editor: X16Edit, grid: Grid): void {
  const message = editor.state.message || editor.state.remark;
  const style = colours(editor.state);
  grid.clear(style);
  drawBar(editor, grid, style);
  drawTitle(editor, grid, style | REVERSE);
  drawText(editor, grid, style);
  if (message !== "") grid.centre(statusRow(grid), ` ${message} `, style | REVERSE);
}

function drawTitle({ document }: X16Edit, grid: Grid, style: Style): void {
  const roomForName = grid.columns - 2 * (PROGRAM.length + 1);
  grid.fill(0, style);
  grid.write(0, 0, PROGRAM, style);
  grid.centre(0, clipStart(document.path ?? "NEW BUFFER", roomForName), style);
  if (document.isModified) grid.write(0, grid.columns - MODIFIED.length, MODIFIED, style);
}

function drawText({ view, state }: X16Edit, grid: Grid, style: Style): void {
  const rows = editRows(grid);
  visibleLines(view, rows).forEach((start, index) => {
    const row = FIRST_EDIT_ROW + index;
    const hasCursor = start === view.lineStart;
    const placement = { row, column: 0, width: grid.columns, firstColumn: hasCursor ? view.left : 0 };
    drawLine(grid, view.columns, start, placement, { style });
    if (hasCursor) grid.cursor = { row, column: view.column - view.left };
  });
  showInCharset(grid, FIRST_EDIT_ROW, Math.min(grid.rows, FIRST_EDIT_ROW + rows), state.charset);
}

/** The keys come from the key table, so the list follows the user's own keymap. */
function drawBar(editor: X16Edit, grid: Grid, style: Style): void {
  const labelOf = (command: string): string => editor.commandNamed(command)?.label ?? "";
  const shortcuts = SHORTCUTS.map((command) => shortcutFor(editor.keymap, "edit", command, labelOf(command), spellKey));
  const slotWidth = Math.floor((grid.columns * BAR_ROWS) / SHORTCUTS.length);
  drawShortcuts(grid, shortcuts, { row: statusRow(grid) + 1, slotWidth, keyStyle: style | REVERSE, labelStyle: style });
}
