import { CONTINUED, Grid } from "../../screen/grid";
import { removeColour } from "../../screen/monochrome";
import { PLAIN } from "../../screen/style";
import { DELETE, SPACE } from "../../text/bytes";
import { clamp } from "../../text/ranges";
import type { Capabilities } from "./capabilities";
import { BASIC_COLOURS } from "./drawing/colours";
import { firstJoin, pictureStart } from "./drawing/joins";
import { Pen } from "./drawing/pen";
import { findScroll, type Scroll } from "./drawing/scroll-finder";

const ROWS_WORTH_SCROLLING = 3;
/** A style that no cell has, for one whose content is not known. */
const UNKNOWN = 0xffffffff;

/** Turns each grid into what must be sent to change the last one into it. */
export class Painter {
  private shown = new Grid(0, 0);
  private readonly pen: Pen;

  constructor(private readonly terminal: Pick<Capabilities, "controls" | "glyphOf">) {
    this.pen = new Pen(terminal.controls, terminal.glyphOf);
  }

  /** What gives the terminal its usual state back. The next paint starts from nothing. */
  reset(): string {
    this.invalidate();
    this.pen.rest();
    return this.pen.take();
  }

  invalidate(): void {
    this.shown = new Grid(0, 0);
  }

  paint(wanted: Grid): string {
    const grid = this.terminal.controls.colours < BASIC_COLOURS ? withoutColour(wanted) : wanted;
    const isFirst = grid.rows !== this.shown.rows || grid.columns !== this.shown.columns;
    if (isFirst) this.startOver(grid);
    let rows = changedRows(this.shown, grid);
    const scroll = !isFirst && rows.length >= ROWS_WORTH_SCROLLING ? findScroll(this.shown, grid) : undefined;
    if (scroll && (this.scroll(scroll) || this.scrollAll(scroll))) rows = changedRows(this.shown, grid);
    if (rows.length >= ROWS_WORTH_SCROLLING) this.pen.showCursor(false);
    for (const row of rows) this.paintRow(grid, row);
    this.shown.codes.set(grid.codes);
    this.shown.styles.set(grid.styles);
    this.placeCursor(grid);
    return this.pen.take();
  }

  private startOver({ rows, columns }: Grid): void {
    this.shown = new Grid(rows, columns);
    this.pen.clear(this.shown);
    if (this.terminal.controls.clear === "") this.shown.styles.fill(UNKNOWN);
  }

  private scroll({ top, bottom, by }: Scroll): boolean {
    const { shown } = this;
    if (!this.pen.scroll({ top, bottom, by })) return false;
    const count = Math.abs(by);
    const [from, to, emptied] = by > 0 ? [top + count, top, bottom - count + 1] : [top, top + count, top];
    const end = from + bottom - top + 1 - count;
    for (const cells of [shown.codes, shown.styles]) {
      cells.copyWithin(to * shown.columns, from * shown.columns, end * shown.columns);
    }
    shown.codes.fill(SPACE, emptied * shown.columns, (emptied + count) * shown.columns);
    shown.styles.fill(PLAIN, emptied * shown.columns, (emptied + count) * shown.columns);
    // The last cell may have been left blank, and is no longer the last.
    if (this.terminal.controls.wrapsAtOnce && by > 0 && bottom === shown.rows - 1) {
      shown.styles[emptied * shown.columns - 1] = UNKNOWN;
    }
    return true;
  }

  /** For a terminal that can only scroll as a whole: painting the bars again is less than painting the text. */
  private scrollAll({ top, bottom, by }: Scroll): boolean {
    const { rows } = this.shown;
    return bottom - top - Math.abs(by) > rows / 2 && this.scroll({ top: 0, bottom: rows - 1, by });
  }

  /** Paints from the first cell that differs to the last, or erases the rest of the row if that is blank. */
  private paintRow(grid: Grid, row: number): void {
    const { shown, pen } = this;
    const { codes, styles, columns } = grid;
    const [start, end] = [row * columns, (row + 1) * columns];
    const isSame = (index: number): boolean =>
      codes[index] === shown.codes[index] && styles[index] === shown.styles[index];
    const canErase = this.terminal.controls.eraseLine !== "";
    const join = Math.min(this.firstJoin(grid, row), this.firstJoin(shown, row));
    let [from, to, blankFrom] = [start, end, end];
    while (from < join && isSame(from)) from++;
    while (isSame(to - 1)) to--;
    if (codes[from] === CONTINUED) from--;
    while (canErase && blankFrom > from && codes[blankFrom - 1] === SPACE && styles[blankFrom - 1] === PLAIN) {
      blankFrom--;
    }
    if (join < to) {
      pen.moveTo(row, from - start);
      pen.eraseLine();
      this.write(grid, from, blankFrom);
      return;
    }
    this.write(grid, from, Math.min(to, blankFrom));
    if (to <= blankFrom) return;
    pen.moveTo(row, blankFrom - start);
    pen.eraseLine();
  }

  /** Writes some cells of one row. After joined emoji they go where the terminal puts them, so that no gap opens. */
  private write(grid: Grid, from: number, to: number): void {
    const { codes, styles, columns } = grid;
    const row = Math.floor(from / columns);
    const join = Math.max(from, this.firstJoin(grid, row));
    const wouldScroll = this.terminal.controls.wrapsAtOnce && from < to && to === codes.length;
    const end = wouldScroll ? pictureStart(grid, to - 1) : to;
    for (let index = from; index < end; index++) {
      if (codes[index] === CONTINUED) continue;
      if (index <= join) this.pen.moveTo(row, index % columns);
      const runEnd = this.terminal.glyphOf ? index : asciiRunEnd(grid, index, end);
      if (runEnd > index) {
        this.pen.putAscii(codes.subarray(index, runEnd), styles[index]);
        index = runEnd - 1;
      } else this.pen.put(codes[index], styles[index]);
    }
    if (wouldScroll) this.writeLastCell(grid);
  }

  /** Writes it a column early and pushes it into place, if the terminal can insert. */
  private writeLastCell({ codes, styles, rows, columns }: Grid): void {
    const last = codes.length - 1;
    if (!this.terminal.controls.inserting || columns < 2 || codes.subarray(last - 1).includes(CONTINUED)) return;
    this.pen.moveTo(rows - 1, columns - 2);
    this.pen.put(codes[last], styles[last]);
    this.pen.moveTo(rows - 1, columns - 2);
    this.pen.insert(codes[last - 1], styles[last - 1]);
  }

  private placeCursor(grid: Grid): void {
    const { cursor, rows, columns } = grid;
    if (cursor) {
      const [row, column] = [clamp(cursor.row, 0, rows - 1), clamp(cursor.column, 0, columns - 1)];
      const join = this.firstJoin(grid, row);
      const index = row * columns + column;
      this.pen.moveTo(row, Math.min(index, join) % columns);
      // Only the terminal knows how wide it makes joined emoji, so writing them again is the way to get past them.
      if (index > join) this.write(grid, join, pictureStart(grid, index));
    }
    this.pen.setShape(grid.cursorShape);
    this.pen.showCursor(cursor !== undefined);
  }

  /** Outside UTF-8 nothing is joined. */
  private firstJoin(grid: Grid, row: number): number {
    return this.terminal.glyphOf ? Infinity : firstJoin(grid, row);
  }
}

/** The end of the cells from `from` on that are ASCII in one style. */
function asciiRunEnd({ codes, styles }: Grid, from: number, to: number): number {
  let end = from;
  while (end < to && codes[end] >= SPACE && codes[end] < DELETE && styles[end] === styles[from]) end++;
  return end;
}

function withoutColour({ rows, columns, codes, styles, cursor, cursorShape }: Grid): Grid {
  const grid = Object.assign(new Grid(rows, columns), { cursor, cursorShape });
  grid.codes.set(codes);
  grid.styles.set(styles);
  removeColour(grid);
  return grid;
}

function changedRows(shown: Grid, wanted: Grid): number[] {
  const { codes, styles, columns } = wanted;
  const [oldCodes, oldStyles] = [shown.codes, shown.styles];
  const rows: number[] = [];
  for (let index = 0; index < codes.length; index++) {
    if (codes[index] === oldCodes[index] && styles[index] === oldStyles[index]) continue;
    const row = Math.floor(index / columns);
    rows.push(row);
    index = (row + 1) * columns - 1;
  }
  return rows;
}
