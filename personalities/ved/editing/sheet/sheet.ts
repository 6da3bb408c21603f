/** A view as Ved sees it: the marked text, wrapped into screen rows, with a cursor that can stand on a marker. */
import {
  Columns,
  type Insertion,
  positionInRow,
  type Row,
  rowsFrom,
  SoftWrap,
  STANDARD_LOOK,
  type View,
} from "../../../../src/api";
import type { Ved } from "../../state";
import { BEGIN_BLOCK, END_BLOCK, MarkedText, POSITION } from "./marked-text";

const MARKER_SYMBOLS: Readonly<Record<number, string>> = { [BEGIN_BLOCK]: "<", [END_BLOCK]: ">", [POSITION]: "^" };

export class Sheet {
  readonly text: MarkedText;
  readonly columns: Columns<MarkedText>;
  readonly wrap: SoftWrap;
  /** How far the cursor is behind the first of the markers at its real position. */
  private behind = 0;
  /** The column of the view's top line at which the screen starts. */
  private topColumn = 0;

  constructor(private readonly view: View) {
    this.text = new MarkedText(view.text);
    this.columns = new Columns(this.text);
    this.columns.look = { ...STANDARD_LOOK, symbol: (code) => MARKER_SYMBOLS[code] ?? STANDARD_LOOK.symbol(code) };
    this.wrap = new SoftWrap(this.columns, { width: 1 });
  }

  get cursor(): number {
    return this.text.fromReal(this.view.cursor, this.behind);
  }

  set cursor(pos: number) {
    this.view.cursor = this.text.toReal(pos);
    this.behind = pos - this.text.fromReal(this.view.cursor);
  }

  /** The cursor's row. */
  get row(): Row {
    return this.wrap.rowAt(this.cursor);
  }

  /** The cursor's column on the screen. */
  get column(): number {
    return this.columns.columnAt(this.cursor) - this.row.from;
  }

  get top(): Row {
    return this.wrap.rowAtColumn(this.text.fromReal(this.view.top), this.topColumn);
  }

  set top(row: Row) {
    this.view.top = this.text.toReal(row.lineStart);
    this.topColumn = row.from;
  }

  /** Goes to a position in the real text: to its character, past any markers before that. */
  goToReal(real: number): void {
    this.cursor = this.text.fromReal(real, Infinity);
  }

  /** Puts text in place of what lies between the cursor and `to`, and leaves the cursor after it. */
  write(insertion: Insertion, to = this.cursor): void {
    this.cursor = this.text.replace(Math.min(this.cursor, to), Math.max(this.cursor, to), insertion);
  }

  /** The character at a screen column of a row, or the row's last. */
  positionIn(row: Row, column: number): number {
    return positionInRow(this.columns, row, column);
  }

  /** Up to `count` rows after a row, or before it if that is negative, the nearest first. */
  rowsFrom(start: Row, count: number): Row[] {
    return rowsFrom(this.wrap, start, count);
  }

  /** The row `count` rows away, or the first or last of the text. */
  rowFrom(start: Row, count: number): Row {
    return this.rowsFrom(start, count).at(-1) ?? start;
  }

  /** The rows on a screen of that height. */
  shownRows(height: number): Row[] {
    return [this.top, ...this.rowsFrom(this.top, height - 1)];
  }

  /** Which of these rows the cursor is on, or -1. */
  cursorAmong(rows: readonly Row[]): number {
    const { lineStart, index } = this.row;
    return rows.findIndex((row) => row.lineStart === lineStart && row.index === index);
  }
}

const sheets = new WeakMap<View, Sheet>();

/** The current view's sheet, wrapped for the screen as it is now. */
export function sheetOf({ view, size, state }: Ved): Sheet {
  const sheet = sheets.get(view) ?? new Sheet(view);
  sheets.set(view, sheet);
  sheet.wrap.follow({ width: size.columns, atBlanks: state.defaults.wraps });
  return sheet;
}
