/** The screen of XED for Windows: a menu bar, one or two editors with their highlights, and a longer status line. */
import type { Rectangle } from "../../../../src/commands/blocks";
import type { View } from "../../../../src/editor/view";
import type { Grid } from "../../../../src/screen/grid";
import { BOLD, DIM, type Span, UNDERLINE } from "../../../../src/screen/style";
import { SPACE } from "../../../../src/text/bytes";
import type { Range } from "../../../../src/text/text";
import { hex } from "../../../../src/text/wording";
import { partInColumns, rectangleTo } from "../../editing/columns";
import { isScooping } from "../../editing/scooping";
import { valueBeforeCursor } from "../../language/variable";
import { HIGHLIGHT_STYLE } from "../../screen/look";
import { drawLinesBelowText } from "../../screen/screen";
import { commonFields, type StatusField } from "../../screen/status-line";
import { drawPane, type Pane } from "../../screen/text-window";
import { bufferOf } from "../../state";
import { highlightedColumns } from "../editing/selection";
import { drawMenuBar } from "../prompts/menu";
import type { XedWin } from "../state";
import { panesOf } from "./panes";

/** The characters after a change have to be counted anew, which in a larger text would slow each key down. */
const LARGEST_COUNTED = 1_000_000;

/** In characters, or for a large text in bytes. */
function sizeOf(editor: XedWin): number {
  const { length } = editor.text;
  return length > LARGEST_COUNTED ? length : bufferOf(editor).locationOf(length);
}

export function statusFields(editor: XedWin): StatusField[] {
  const { state, view, document } = editor;
  const common = commonFields(editor);
  return [
    common.message,
    { text: state.information, style: BOLD },
    common.line,
    { text: isScooping(editor) ? "On" : "", style: common.scoop.style },
    common.scoop,
    common.case,
    common.direction,
    common.mode,
    { text: state.settings.wraps ? "Wrap" : "", spare: 2, command: "toggle-wrap" },
    common.box,
    { text: `Size:${sizeOf(editor)}`, spare: 1 },
    common.at,
    { text: `Ln:${view.line}`, spare: 1 },
    common.column,
    common.modified,
    { text: `Char:${hex(valueBeforeCursor(editor), 2)}`, spare: 4 },
    { text: document.format.hasByteOrderMark ? "Unicode" : "", spare: 4 },
  ];
}

function partInRectangle(view: View, rectangle: Rectangle, lineStart: number): Range | undefined {
  const { from, to } = rectangle.lines;
  return lineStart >= from && lineStart < to ? partInColumns(view, rectangle, lineStart) : undefined;
}

/** What is selected, or is being pulled into the scoop. */
function highlightsOf(editor: XedWin): (lineStart: number) => Span[] {
  const { view } = editor;
  const { columnCorner, scoopStart } = bufferOf(editor);
  const rectangle = columnCorner ? rectangleTo(view, columnCorner.pos) : highlightedColumns(editor);
  const stretch = view.selection ?? (scoopStart && { from: view.cursor, to: scoopStart.pos });
  return (lineStart) => {
    const part = rectangle ? partInRectangle(view, rectangle, lineStart) : stretch;
    return part && part.from < part.to ? [{ ...part, style: HIGHLIGHT_STYLE }] : [];
  };
}

function underlineCursorLine(grid: Grid, { area }: Pane): void {
  const row = grid.cursor?.row;
  if (row === undefined) return;
  for (let column = area.column; column < area.column + area.columns; column++) {
    grid.restyle(row, column, column + 1, grid.styleAt(row, column) | UNDERLINE);
  }
}

/** It shows only where the text leaves a cell blank. */
function drawGuide(grid: Grid, { view, area }: Pane, guide: number): void {
  const column = area.column + guide - view.left;
  if (column < area.column || column >= area.column + area.columns) return;
  for (let row = area.row; row < area.row + area.rows; row++) {
    const isBlank = grid.codes[row * grid.columns + column] === SPACE;
    if (isBlank) grid.write(row, column, "┊", grid.styleAt(row, column) | DIM);
  }
}

/** The line before the second pane. */
function drawDivider(editor: XedWin, grid: Grid, { area }: Pane): void {
  if (!editor.state.splitsSideBySide) return grid.fill(area.row - 1, DIM, 0, grid.columns, "─");
  for (let row = area.row; row < area.row + area.rows; row++) grid.write(row, area.column - 1, "│", DIM);
}

export function drawScreen(editor: XedWin, grid: Grid): void {
  const { showsMenuBar, showsCursorLine } = editor.state.settings;
  if (showsMenuBar && grid.rows > 1) drawMenuBar(editor, grid);
  panesOf(editor).forEach((pane, index) => {
    const isCurrent = pane.view === editor.view;
    drawPane(editor, grid, pane, isCurrent ? highlightsOf(editor) : undefined);
    if (editor.state.guide !== undefined) drawGuide(grid, pane, editor.state.guide);
    if (isCurrent && showsCursorLine) underlineCursorLine(grid, pane);
    if (index > 0) drawDivider(editor, grid, pane);
  });
  drawLinesBelowText(editor, grid, statusFields(editor));
}
