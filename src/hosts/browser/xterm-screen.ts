import { type IUnicodeVersionProvider, Terminal } from "@xterm/xterm";
import { Refusal } from "../../editor/errors";
import type { Display, HostEvents } from "../../editor/host";
import { type Key, pasteKey } from "../../editor/keys";
import type { Grid, Size } from "../../screen/grid";
import { toBytes } from "../../text/utf8";
import { codeWidth } from "../../text/width";
import { XTERM } from "../terminal/capabilities";
import { KeyDecoder } from "../terminal/key-decoder";
import { MOUSE, NO_WRAPPING } from "../terminal/modes";
import { Painter } from "../terminal/painter";
import { CLASSIC_SIZE, fitType } from "./fitting";
import { keyOfPress } from "./key-events";
import { PALETTE, SCREEN_BACKGROUND, SCREEN_FONT, SCREEN_FOREGROUND } from "./palette";

/** Tab is the editor's, so this key is the way to the rest of the page. */
const LEAVING_KEY = "<S-Esc>";
const COPYING_KEY = "<C-S-c>";
/** The keyCode of a key that an input method has taken. */
const INPUT_METHOD_CODE = 229;
const BELL_TIME = 150;

/** Makes xterm.js agree with the grid on widths. It packs a width above a bit for "joins the character before". */
const GRID_WIDTHS: IUnicodeVersionProvider = {
  version: "retroed",
  wcwidth: (code) => codeWidth(code) as 0 | 1 | 2,
  charProperties: (code, before) => (codeWidth(code) > 0 || before === 0 ? codeWidth(code) << 1 : before | 1),
};

/** A screen and keyboard in the page: xterm.js, fed by the same painter as a real terminal. */
export class XtermScreen implements Display {
  /** Whatever is running on it. */
  listener: HostEvents | undefined;
  private readonly painter = new Painter(XTERM);
  private readonly decoder = new KeyDecoder();
  private readonly resizes = new ResizeObserver(() => this.fit());
  private readonly terminal = new Terminal({
    rows: CLASSIC_SIZE.rows,
    cols: CLASSIC_SIZE.columns,
    scrollback: 0,
    fontFamily: SCREEN_FONT,
    theme: { ...PALETTE, background: SCREEN_BACKGROUND, foreground: SCREEN_FOREGROUND, cursor: PALETTE.brightYellow },
    drawBoldTextInBrightColors: false,
    altClickMovesCursor: false,
    allowProposedApi: true,
  });

  constructor(
    /** The screen fills this, which must be in the page. */
    private readonly box: HTMLElement,
    private readonly onLeave: () => void,
  ) {
    const { terminal } = this;
    terminal.unicode.register(GRID_WIDTHS);
    terminal.unicode.activeVersion = GRID_WIDTHS.version;
    terminal.open(box);
    terminal.write(NO_WRAPPING[0]);
    terminal.textarea?.setAttribute("aria-label", "The editor. Shift-Escape leaves it for the rest of the page.");
    terminal.attachCustomKeyEventHandler((event) => !this.take(event));
    // All that still comes as bytes is the mouse, and text that was composed of several keys.
    terminal.onData((data) => this.type([...this.decoder.feed(toBytes(data)), ...this.decoder.flush()]));
    box.addEventListener("paste", (event) => this.paste(event), { capture: true });
    this.fit();
    this.resizes.observe(box);
  }

  get size(): Size {
    return { rows: this.terminal.rows, columns: this.terminal.cols };
  }

  type(keys: readonly Key[]): void {
    this.listener?.keys(keys);
  }

  focus(): void {
    this.terminal.focus();
  }

  show(grid: Grid): void {
    this.terminal.write(this.painter.paint(grid));
  }

  /** A flash, since a room full of bells teaches nothing. */
  bell(): void {
    this.box.animate({ filter: ["brightness(1.6)", "none"] }, BELL_TIME);
  }

  invalidate(): void {
    this.painter.invalidate();
  }

  setMouse(isOn: boolean): void {
    this.terminal.write(MOUSE[isOn ? 0 : 1]);
  }

  /** There is no line here whose output could be held up. */
  setFlowControl(): void {}

  consent(question: string): boolean {
    return confirm(question);
  }

  suspend(): never {
    throw new Refusal("There is no shell here to suspend to");
  }

  dispose(): void {
    this.resizes.disconnect();
    this.terminal.dispose();
  }

  /** Deals with a key event, unless it is one for xterm.js and the browser. */
  private take(event: KeyboardEvent): boolean {
    if (event.type !== "keydown" || event.isComposing || event.keyCode === INPUT_METHOD_CODE) return false;
    const key = keyOfPress(event, navigator.platform.startsWith("Mac"));
    if (!key) return false;
    event.preventDefault();
    if (key.name === LEAVING_KEY) this.onLeave();
    else if (key.name === COPYING_KEY && this.terminal.hasSelection()) document.execCommand("copy");
    else {
      this.terminal.clearSelection();
      this.type([key]);
    }
    return true;
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const text = event.clipboardData?.getData("text/plain");
    if (text) this.type([pasteKey(text)]);
  }

  private fit(): void {
    const { fontSize, rows } = fitType(this.box.getBoundingClientRect());
    this.terminal.options.fontSize = fontSize;
    if (rows === this.terminal.rows) return;
    this.terminal.resize(CLASSIC_SIZE.columns, rows);
    this.invalidate();
    this.listener?.resized();
  }
}
