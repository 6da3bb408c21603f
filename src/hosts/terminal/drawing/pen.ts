import { cellText, type CursorShape, type Point, type Size } from "../../../screen/grid";
import { PLAIN, type Style } from "../../../screen/style";
import type { Controls, Glyph } from "./controls";
import type { Scroll } from "./scroll-finder";

/** From here on terminals may disagree with us about widths, so the cursor is placed anew after such a character. */
const FIRST_DOUBTFUL = 0x300;
const BOX_DRAWING = { first: 0x2500, last: 0x259f };

/** Gathers what is to be sent to a terminal, and remembers the state that this leaves it in, so as to send no more. */
export class Pen {
  private output = "";
  private size: Size = { rows: 0, columns: 0 };
  private style: Style | undefined;
  private position: Point | undefined;
  /** What set the scrolling region. It stays set, so that scrolling on costs only the new row. */
  private region = "";
  private isDrawingLines = false;
  private isCursorShown = true;
  private shape: CursorShape = "default";

  constructor(
    private readonly controls: Controls,
    private readonly glyphOf?: (code: number) => Glyph,
  ) {}

  take(): string {
    const { output } = this;
    this.output = "";
    return output;
  }

  /** Takes nothing for granted, since another program may have written to the terminal. */
  clear(size: Size): void {
    const { region, clear } = this.controls;
    [this.size, this.style, this.region] = [size, undefined, ""];
    this.setStyle(PLAIN);
    this.output += (region?.end(size.rows) ?? "") + clear;
    this.position = clear === "" ? undefined : { row: 0, column: 0 };
  }

  /** Leaves the terminal in its usual state. */
  rest(): void {
    this.setStyle(PLAIN);
    this.endRegion();
    this.showCursor(true);
    this.setShape("default");
    this.position = undefined;
  }

  moveTo(row: number, column: number): void {
    const { controls, position } = this;
    if (position?.row === row && position.column === column) return;
    if (!controls.movesInStyle) this.setStyle(PLAIN);
    this.output += (column === 0 && position?.row === row && controls.toRowStart) || controls.moveTo(row, column);
    this.position = { row, column };
  }

  /** Writes a cell where the cursor is. */
  put(code: number, style: Style): void {
    const glyph = this.glyphOf?.(code);
    if (style !== this.style) this.setStyle(style);
    if (glyph) this.drawLines(glyph.isLineDrawing ?? false);
    this.output += glyph?.bytes ?? cellText(code);
    const isSure = code < FIRST_DOUBTFUL || (code >= BOX_DRAWING.first && code <= BOX_DRAWING.last);
    if (isSure) this.advance(1);
    else this.position = undefined;
  }

  /** Writes several cells at once, on a terminal that shows ASCII as it is. */
  putAscii(codes: Uint32Array, style: Style): void {
    if (style !== this.style) this.setStyle(style);
    this.output += Reflect.apply(String.fromCharCode, undefined, codes);
    this.advance(codes.length);
  }

  insert(code: number, style: Style): void {
    const [before, after] = this.controls.inserting!;
    this.setStyle(style);
    this.output += before;
    this.put(code, style);
    this.output += after;
  }

  eraseLine(): void {
    this.setStyle(PLAIN);
    this.output += this.controls.eraseLine;
  }

  /** False if the terminal has no way to scroll just those rows. */
  scroll({ top, bottom, by }: Scroll): boolean {
    const { region, index, reverseIndex, deleteLine, insertLine, wrapsAtOnce } = this.controls;
    const count = Math.abs(by);
    const [edge, step] = by > 0 ? [bottom, index] : [top, reverseIndex];
    this.setStyle(PLAIN);
    if (step !== "" && (region || bottom - top + 1 === this.size.rows)) {
      this.setRegion(region?.set(top, bottom) ?? "");
      this.sendAt(edge, step.repeat(count));
      if (wrapsAtOnce) this.endRegion();
    } else if (deleteLine !== "" && insertLine !== "") {
      this.endRegion();
      this.sendAt(by > 0 ? top : bottom - count + 1, deleteLine.repeat(count));
      this.sendAt(by > 0 ? bottom - count + 1 : top, insertLine.repeat(count));
    } else return false;
    return true;
  }

  showCursor(isShown: boolean): void {
    if (isShown !== this.isCursorShown) this.output += this.controls.hiddenCursor[isShown ? 1 : 0];
    this.isCursorShown = isShown;
  }

  setShape(shape: CursorShape): void {
    if (shape !== this.shape) this.output += this.controls.cursorShape?.(shape) ?? "";
    this.shape = shape;
  }

  private advance(cells: number): void {
    const { position, size } = this;
    const isKnown = position !== undefined && position.column + cells < size.columns;
    this.position = isKnown ? { row: position.row, column: position.column + cells } : undefined;
  }

  private sendAt(row: number, control: string): void {
    this.moveTo(row, 0);
    this.output += control;
  }

  /** It ends line drawing first, since on some terminals a new style does that and on others not. */
  private setStyle(style: Style): void {
    this.drawLines(false);
    if (style !== this.style) this.output += this.controls.style(style, this.style);
    this.style = style;
  }

  private drawLines(isOn: boolean): void {
    if (isOn !== this.isDrawingLines) this.output += this.controls.lineDrawing!.mode[isOn ? 0 : 1];
    this.isDrawingLines = isOn;
  }

  private setRegion(region: string): void {
    if (region === this.region) return;
    this.output += region || this.controls.region!.end(this.size.rows);
    [this.region, this.position] = [region, undefined];
  }

  private endRegion(): void {
    this.setRegion("");
  }
}
