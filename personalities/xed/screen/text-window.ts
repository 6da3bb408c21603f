/** The text window: scrolling it, and drawing the edit buffer in it. */
import { putCursorOnRow, revealColumn, revealCursor } from "../../../src/commands/scrolling";
import type { View } from "../../../src/editor/view";
import type { Area, Grid } from "../../../src/screen/grid";
import { Highlighter } from "../../../src/screen/highlight/highlighter";
import { languageOf } from "../../../src/screen/highlight/languages";
import { headerOf } from "../../../src/screen/highlight/recognise";
import type { Span } from "../../../src/screen/style";
import { drawLine, type LinePlacement, visibleLines } from "../../../src/screen/text-area";
import { LF, TAB } from "../../../src/text/bytes";
import { bufferOf, type Xed } from "../state";
import { CONTROL_STYLE, controlLetter, lookWithTabs } from "./look";

/** How far down the window the fixed cursor line is, and what share of its width it scrolls sideways at a time. */
const CURSOR_DEPTH = 0.75;
const SIDEWAYS_SHARE = 0.25;

/** A view, and where it is shown. */
export interface Pane {
  readonly view: View;
  readonly area: Area;
}

/** Highlights that lie over the syntax colours of the line that starts at a position. */
type Highlights = (lineStart: number) => Span[];

function fixedRow({ rows }: Area): number {
  return Math.floor((rows - 1) * CURSOR_DEPTH);
}

/** The rows that are left blank above the start of the buffer, so that the cursor keeps its line there too. */
export function blankRowsAbove({ state }: Xed, { view, area }: Pane): number {
  return state.settings.hasFixedLine ? fixedRow(area) - Math.max(0, view.cursorRow(fixedRow(area))) : 0;
}

function scrollSideways({ state }: Xed, { view, area }: Pane): void {
  if (state.settings.scrollsLinearly || view.column < area.columns) view.left = 0;
  revealColumn(view, area.columns, state.settings.scrollsLinearly ? 1 : Math.ceil(area.columns * SIDEWAYS_SHARE));
}

/** Brings the cursor into sight. If an undo has left it outside the edit buffer, that grows to hold it. */
export function scrollToCursor(editor: Xed, pane: Pane): void {
  const { view, area } = pane;
  const { tabSize, hasFixedLine } = editor.state.settings;
  const buffer = bufferOf(editor);
  if (view.columns.look.tabSize !== tabSize || view.columns.look.symbol !== controlLetter) {
    view.columns.look = lookWithTabs(tabSize);
  }
  buffer.cover(Math.min(buffer.from, view.cursor), Math.max(buffer.to, view.cursor));
  if (hasFixedLine) putCursorOnRow(view, fixedRow(area));
  else revealCursor(view, area.rows);
  view.top = Math.max(view.top, buffer.from);
  scrollSideways(editor, pane);
}

function highlighterOf(editor: Xed): Highlighter | undefined {
  const { text, document, state } = editor;
  if (!state.settings.highlightsSyntax) return undefined;
  const buffer = bufferOf(editor);
  if (buffer.syntax === undefined || buffer.syntax.path !== document.path) {
    const language = languageOf(document.path ?? "", headerOf(text));
    buffer.syntax?.highlighter?.dispose();
    buffer.syntax = { path: document.path, highlighter: language && new Highlighter(text, language.rules) };
  }
  return buffer.syntax.highlighter;
}

/** Shows the tabs and the end of a line as the control characters that they are. */
function markControls(grid: Grid, view: View, lineStart: number, place: LinePlacement): void {
  const { text, columns } = view;
  const last = columns.placeAt(lineStart, place.firstColumn + place.width - 1).pos;
  for (let pos = columns.placeAt(lineStart, place.firstColumn).pos; pos <= last; pos++) {
    const byte = text.byteAt(pos);
    const offset = byte === TAB || byte === LF ? columns.columnAt(pos) - place.firstColumn : -1;
    if (offset >= 0) grid.write(place.row, place.column + offset, controlLetter(byte), CONTROL_STYLE);
  }
}

/** Blanks what a line has outside the edit buffer, whose edges may lie inside lines. */
function hideOutside(editor: Xed, grid: Grid, view: View, lineStart: number, place: LinePlacement): void {
  const { from, to, hasUnread } = bufferOf(editor);
  const cellOf = (pos: number): number => place.column + Math.max(0, view.columns.columnAt(pos) - place.firstColumn);
  if (from > lineStart) grid.fill(place.row, undefined, place.column, cellOf(from));
  if (hasUnread && to <= view.text.lineEnd(lineStart)) grid.fill(place.row, undefined, cellOf(to));
}

/** Draws a view of the current text. If it is the current view, and its cursor is in sight, that is placed too. */
export function drawPane(editor: Xed, grid: Grid, pane: Pane, highlights?: Highlights): void {
  const { view, area } = pane;
  const { showsControls, edition } = editor.state;
  const highlighter = highlighterOf(editor);
  const blankRows = blankRowsAbove(editor, pane);
  const starts = visibleLines(view, area.rows - blankRows).filter((start) => start <= bufferOf(editor).to);
  starts.forEach((start, index) => {
    const row = area.row + blankRows + index;
    const place = { row, column: area.column, width: area.columns, firstColumn: view.left };
    const spans = [...(highlighter?.spans(start) ?? []), ...(highlights?.(start) ?? [])];
    const spaceMark = showsControls ? edition.spaceMark : undefined;
    drawLine(grid, view.columns, start, place, { spans, symbolStyle: CONTROL_STYLE, spaceMark });
    if (showsControls) markControls(grid, view, start, place);
    hideOutside(editor, grid, view, start, place);
    if (view === editor.view && start === view.lineStart) {
      grid.cursor = { row, column: area.column + view.column - view.left };
    }
  });
}
