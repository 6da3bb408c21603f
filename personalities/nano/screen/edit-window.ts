/** Drawing the text, with its margin, highlights, guide stripe and scrollbar. */
import type { Grid } from "../../../src/screen/grid";
import { PLAIN, REVERSE, type Span } from "../../../src/screen/style";
import { drawLine, type DrawnLine, type Dress, type LinePlacement } from "../../../src/screen/text-area";
import type { Row } from "../../../src/text/soft-wrap";
import { codeWidth } from "../../../src/text/width";
import { isAnchored } from "../editing/anchors";
import { bufferOf } from "../editing/buffer";
import type { Nano } from "../state";
import { highlightStyle, layoutOf, styleOf, textColumns } from "./layout";
import { firstColumnOf } from "./sideways";
import { cursorRow, rowsOf, visibleRows } from "./viewport";

function dressOf(editor: Nano, lineStart: number): Dress {
  const { settings, spotlight } = editor.state;
  const { selection } = editor.view;
  const spans: Span[] = (settings.nosyntax ? undefined : bufferOf(editor.view).highlighter?.spans(lineStart)) ?? [];
  if (selection) spans.push({ ...selection, style: styleOf(settings, "selected") });
  if (spotlight) spans.push({ from: spotlight.from, to: spotlight.to, style: styleOf(settings, "spotlight") });
  const [tabMark, spaceMark] = settings.whitespacedisplay ? settings.whitespace : [];
  return { spans, tabMark, spaceMark };
}

/** The first column shown of a row. */
function firstColumnIn(editor: Nano, row: Row): number {
  return editor.state.settings.softwrap ? row.from : firstColumnOf(editor, row.lineStart);
}

/** Marks where an unwrapped line goes on, and a wide character that an edge cuts. A match keeps its last cell. */
function drawEdgeSigns(editor: Nano, grid: Grid, row: Row, placement: LinePlacement, drawn: DrawnLine): void {
  const { text, view } = editor;
  const { settings, edition, spotlight } = editor.state;
  const { column, width, firstColumn } = placement;
  const style = edition.highlightsEdgeSigns ? highlightStyle(settings) : PLAIN;
  const markHalf = (edge: number, cell: number, sign: string): void => {
    const place = view.columns.placeAt(row.lineStart, edge);
    const isSplit = place.column < edge && codeWidth(text.codeAt(place.pos)) === 2;
    if (isSplit) grid.write(placement.row, cell, sign, grid.styleAt(placement.row, cell));
  };
  if (firstColumn > 0 && drawn.cells > 0) {
    markHalf(firstColumn + 1, column + 1, edition.edgeSigns.leftHalf);
    grid.write(placement.row, column, edition.edgeSigns.left, style);
  }
  const isLit = spotlight !== undefined && row.lineStart === view.lineStart;
  if (drawn.isCut && !(isLit && view.columns.columnAt(spotlight.to) === firstColumn + width)) {
    markHalf(firstColumn + width - 1, column + width - 2, edition.edgeSigns.rightHalf);
    grid.write(placement.row, column + width - 1, edition.edgeSigns.right, style);
  }
}

/** The stripe gives way to the selection and to a highlighted match. */
function drawStripe(editor: Nano, grid: Grid, row: Row, { row: gridRow, column, firstColumn }: LinePlacement): void {
  const { view, text, state } = editor;
  const stripe = state.settings.guidestripe - 1;
  if (stripe < firstColumn || stripe >= firstColumn + textColumns(editor).width) return;
  const { pos } = view.columns.placeAt(row.lineStart, stripe);
  const isOnText = pos < text.lineEnd(row.lineStart) && stripe < row.to;
  const isCovered = [view.selection, state.spotlight].some((range) => range && range.from <= pos && pos < range.to);
  const cell = column + stripe - firstColumn;
  if (!isOnText || !isCovered) grid.restyle(gridRow, cell, cell + 1, styleOf(state.settings, "stripe"));
}

function drawMargin(editor: Nano, grid: Grid, row: Row, gridRow: number, margin: number): void {
  const number = row.index === 0 ? String(editor.text.lineAt(row.lineStart)) : "";
  grid.write(gridRow, 0, number.padStart(margin - 1), styleOf(editor.state.settings, "number"));
  const { anchorSign } = editor.state.edition;
  if (row.index === 0 && isAnchored(editor.view, row.lineStart)) grid.write(gridRow, margin - 1, anchorSign);
}

function drawRow(editor: Nano, grid: Grid, row: Row, gridRow: number): void {
  const { view, state } = editor;
  const { margin, width } = textColumns(editor);
  const { softwrap } = state.settings;
  const firstColumn = firstColumnIn(editor, row);
  const placement = { row: gridRow, column: margin, width: Math.min(width, row.to - row.from), firstColumn };
  const drawn = drawLine(grid, view.columns, row.lineStart, placement, dressOf(editor, row.lineStart));
  if (margin > 0) drawMargin(editor, grid, row, gridRow, margin);
  drawStripe(editor, grid, row, placement);
  if (!softwrap && (firstColumn > 0 || drawn.isCut)) drawEdgeSigns(editor, grid, row, placement, drawn);
}

function drawScrollbar(editor: Nano, grid: Grid, visible: readonly Row[]): void {
  const { text, state } = editor;
  const { top, rows } = layoutOf(editor);
  const linesAbove = text.lineAt(visible[0].lineStart) - 1;
  const linesShown = visible.length < rows ? rows : text.lineAt(visible[rows - 1].lineStart) - linesAbove;
  const first = Math.floor((linesAbove * rows) / text.lineCount);
  const last = first + Math.floor((linesShown * rows) / text.lineCount);
  const style = styleOf(state.settings, "scroller");
  for (let row = 0; row < rows; row++) {
    grid.write(top + row, grid.columns - 1, " ", row >= first && row <= last ? style | REVERSE : style);
  }
}

/** Draws the rows of text, and puts the cursor among them. */
export function drawEditWindow(editor: Nano, grid: Grid): void {
  const { view, state } = editor;
  const { top } = layoutOf(editor);
  const { margin, hasScrollbar } = textColumns(editor);
  const visible = visibleRows(editor);
  visible.forEach((row, index) => drawRow(editor, grid, row, top + index));
  if (hasScrollbar) drawScrollbar(editor, grid, visible);
  const firstColumn = firstColumnIn(editor, rowsOf(editor).rowAt(view.cursor));
  const [row, column] = [top + cursorRow(editor), margin + view.column - firstColumn];
  if (state.spotlight && state.spotlight.from === state.spotlight.to) {
    grid.write(row, column, " ", styleOf(state.settings, "spotlight"));
  }
  grid.cursor = { row, column };
}
