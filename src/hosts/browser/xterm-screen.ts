import { Refusal } from "../../editor/errors";
import type { Display, HostEvents } from "../../editor/host";
import { formatKeys, type Key } from "../../editor/keys";
import { Grid, type Size } from "../../screen/grid";
import { toBytes } from "../../text/utf8";
import { SerialLine } from "../serial-line";
import { XTERM } from "../terminal/capabilities";
import { Painter } from "../terminal/painter";
import { type Demands, fitScreen } from "./fitting";
import { Keyboard } from "./keyboard";
import { type Look, LOOKS } from "./looks";
import { watchMouse } from "./mouse";
import { aroundCursor } from "./narration";
import { loadFont, Raster } from "./raster";
import { type Platform, standInFor } from "./stand-ins";

const BELL_TIME = 150;
const CLEAR = "\x1b[m\x1b[H\x1b[J";

export interface ScreenListener {
  /** The user wants the rest of the page. */
  leave(): void;
  /** Told of each grid at once, however slow the line. */
  shown(grid: Grid): void;
}

/** A screen and keyboard in the page, fed by the same painter as a real terminal. */
export class XtermScreen implements Display {
  /** Whatever is running on it. */
  listener: HostEvents | undefined;
  baud: number | undefined;
  readonly keyboard: Keyboard;
  private readonly raster: Raster;
  private readonly painter = new Painter(XTERM);
  private readonly resizes = new ResizeObserver(() => this.fit());
  private look: Look = LOOKS.plain;
  private wantedLook = this.look;
  private demands: Demands = {};
  private line: SerialLine | undefined;
  private grid = new Grid(0, 0);
  private hasMouse = false;

  constructor(
    /** The screen fills this, which must be in the page. */
    private readonly box: HTMLElement,
    private readonly platform: Platform,
    private readonly page: ScreenListener,
  ) {
    this.raster = new Raster(box);
    this.keyboard = new Keyboard(box, platform, { keys: (keys) => this.type(keys), leave: page.leave });
    this.raster.element.append(this.keyboard.field);
    watchMouse(box, {
      isWanted: () => this.hasMouse,
      cellAt: (event) => this.raster.cellAt(event),
      key: (key) => this.type([key]),
    });
  }

  get size(): Size {
    return this.raster.size;
  }

  /** Resolves when the screen has its new size. `dress` changes the page around it at the same moment. */
  async setLook(look: Look, demands: Demands, dress: () => void): Promise<void> {
    this.wantedLook = look;
    await loadFont(look);
    if (look !== this.wantedLook || !this.box.isConnected) return;
    [this.look, this.demands] = [look, demands];
    dress();
    this.raster.colour(look);
    this.showCursor();
    this.fit();
    this.resizes.observe(this.box);
  }

  /** Undefined for no delay. The screen is then sent anew, to show the pace. */
  setBaud(baud: number | undefined): void {
    if (baud === this.baud) return;
    this.baud = baud;
    this.line?.flush();
    this.line = baud === undefined ? undefined : new SerialLine(baud, (bytes) => this.raster.write(bytes));
    this.invalidate();
    if (this.grid.rows > 0) this.show(this.grid);
  }

  asPressed(keys: string): string {
    return keys.replace(/<[CM]-.[^>]*>/g, (name) => formatKeys(standInFor({ name }, this.platform) ?? [{ name }]));
  }

  type(keys: readonly Key[]): void {
    this.listener?.keys(keys);
  }

  focus(): void {
    this.keyboard.field.focus({ preventScroll: true });
    this.keyboard.setLine(...aroundCursor(this.grid));
  }

  show(grid: Grid): void {
    this.grid = grid;
    if (this.line) this.line.sendLatest(() => toBytes(this.painter.paint(grid)));
    else this.raster.write(this.painter.paint(grid));
    this.showCursor();
    this.keyboard.setLine(...aroundCursor(grid));
    this.page.shown(grid);
  }

  /** Blanks the screen at once. */
  clear(): void {
    this.line?.flush();
    this.raster.write(CLEAR);
    this.grid = new Grid(0, 0);
    this.invalidate();
    this.showCursor();
  }

  /** A flash, since a room full of bells teaches nothing. Where motion is unwanted, a frame instead. */
  bell(): void {
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const frame = { boxShadow: `0 0 0 2px ${this.look.ink}` };
    this.box.animate(isCalm ? [frame, frame] : { filter: ["brightness(1.6)", "none"] }, BELL_TIME * (isCalm ? 4 : 1));
  }

  invalidate(): void {
    this.painter.invalidate();
  }

  setMouse(isOn: boolean): void {
    this.hasMouse = isOn;
  }

  /** Nothing here can hold the output up. */
  setFlowControl(): void {}

  consent(question: string): boolean {
    return confirm(question);
  }

  suspend(): never {
    throw new Refusal("There is no shell here to suspend to");
  }

  dispose(): void {
    this.line?.flush();
    this.resizes.disconnect();
    this.raster.dispose();
  }

  private showCursor(): void {
    const { cursor, cursorShape } = this.grid;
    this.raster.setCursor(cursor && (cursorShape === "default" ? this.look.cursor : cursorShape));
  }

  private fit(): void {
    const { size, look } = this;
    const fit = fitScreen(this.box.getBoundingClientRect(), look, this.demands, devicePixelRatio);
    this.raster.arrange(look, fit);
    if (fit.rows === size.rows && fit.columns === size.columns) return;
    this.invalidate();
    this.listener?.resized();
  }
}
