import { type IUnicodeVersionProvider, Terminal } from "@xterm/xterm";
import type { CursorShape, Point, Size } from "../../screen/grid";
import { clamp } from "../../text/ranges";
import { codeWidth } from "../../text/width";
import { NO_WRAPPING } from "../terminal/modes";
import { type Box, CLASSIC_SIZE, type Fit } from "./fitting";
import type { Look } from "./looks";
import { cursorColour, themeOf } from "./theme";

/** For the characters that a look's font lacks. xterm.js spaces each of them to its columns. */
const FALLBACK_FONTS = '"DejaVu Sans Mono", Menlo, Consolas, "Liberation Mono", monospace';
/** A character of each file that a font comes in. */
const FONT_SAMPLE = "Wł";
const SAMPLE_TYPE = 100;
/** Cells that are kept in sight around the cursor, on a screen that is larger than its box. */
const MARGIN = 3;

/** Makes xterm.js agree with the grid on widths. It packs a width above a bit for "joins the character before". */
const GRID_WIDTHS: IUnicodeVersionProvider = {
  version: "retroed",
  wcwidth: (code) => codeWidth(code) as 0 | 1 | 2,
  charProperties: (code, before) => (codeWidth(code) > 0 || before === 0 ? codeWidth(code) << 1 : before | 1),
};

/** xterm.js measures its font once, so that must be there first. One that cannot be had leaves the fallback. */
export async function loadFont({ font }: Look): Promise<void> {
  await Promise.allSettled([document.fonts.load(`1em "${font}"`, FONT_SAMPLE)]);
}

/** A character's box, as xterm.js measures it. */
function measure(family: string, fontSize: number): Box {
  const context = document.createElement("canvas").getContext("2d")!;
  context.font = `${fontSize}px ${family}`;
  const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText("W");
  return { width, height: fontBoundingBoxAscent + fontBoundingBoxDescent };
}

function part(className: string): HTMLElement {
  return Object.assign(document.createElement("div"), { className });
}

/** The picture on a screen: xterm.js, stretched to a look's cells, and a cursor. It takes no keys and no mouse. */
export class Raster {
  readonly element = part("raster");
  private readonly cursor = part("cursor");
  private cell: Box = { width: 1, height: 1 };
  private readonly terminal = new Terminal({
    rows: CLASSIC_SIZE.rows,
    cols: CLASSIC_SIZE.columns,
    scrollback: 0,
    disableStdin: true,
    cursorInactiveStyle: "none",
    drawBoldTextInBrightColors: false,
    allowProposedApi: true,
  });

  /** `box` must be in the page. */
  constructor(private readonly box: HTMLElement) {
    const { terminal, element } = this;
    const picture = part("picture");
    picture.ariaHidden = "true";
    element.append(picture, this.cursor);
    box.append(element);
    terminal.unicode.register(GRID_WIDTHS);
    terminal.unicode.activeVersion = GRID_WIDTHS.version;
    terminal.open(picture);
    terminal.textarea!.disabled = true;
    terminal.write(NO_WRAPPING[0]);
    terminal.onWriteParsed(() => this.followCursor());
    // xterm.js would take the focus, and misplace a selection on a stretched screen. The browser's own is right.
    for (const type of ["mousedown", "wheel", "contextmenu"]) {
      element.addEventListener(type, (event) => event.stopPropagation(), { capture: true, passive: true });
    }
  }

  get size(): Size {
    return { rows: this.terminal.rows, columns: this.terminal.cols };
  }

  write(output: string | Uint8Array): void {
    this.terminal.write(output);
  }

  /** Undefined hides it. */
  setCursor(shape: CursorShape | undefined): void {
    this.cursor.dataset.shape = shape ?? "none";
  }

  colour(look: Look): void {
    this.terminal.options = { theme: themeOf(look), minimumContrastRatio: look.contrast };
    this.cursor.style.color = cursorColour(look);
    this.cursor.classList.toggle("blinking", look.blinks);
  }

  arrange(look: Look, { rows, columns, cell }: Fit): void {
    const fontFamily = `"${look.font}", ${FALLBACK_FONTS}`;
    const pixels = (height: number): number => Math.ceil(height * devicePixelRatio);
    const height = Math.round(cell.height * devicePixelRatio);
    let fontSize = (cell.height * look.fill * SAMPLE_TYPE) / measure(fontFamily, SAMPLE_TYPE).height;
    // The metrics of small type are rounded, and xterm.js takes no line that is lower than its type.
    while (fontSize > 1 && pixels(measure(fontFamily, fontSize).height) > height) fontSize -= 0.25;
    const type = measure(fontFamily, fontSize);
    this.terminal.options = { fontFamily, fontSize, lineHeight: Math.max(1, (height + 0.5) / pixels(type.height)) };
    this.terminal.resize(columns, rows);
    this.cell = cell;
    const { width } = cell;
    this.setProperties({ rows, columns, width, height: cell.height, stretch: width / type.width });
    this.followCursor();
  }

  cellAt({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    const { rows, columns } = this.size;
    return {
      row: clamp(Math.floor((clientY - top) / this.cell.height), 0, rows - 1),
      column: clamp(Math.floor((clientX - left) / this.cell.width), 0, columns - 1),
    };
  }

  dispose(): void {
    this.terminal.dispose();
  }

  private followCursor(): void {
    const { box, cell } = this;
    const { cursorX, cursorY } = this.terminal.buffer.active;
    const inSight = (scrolled: number, at: number, step: number, room: number): number =>
      clamp(scrolled, (at + 1 + MARGIN) * step - room, Math.max(0, at - MARGIN) * step);
    this.setProperties({ row: cursorY, column: Math.min(cursorX, this.terminal.cols - 1) });
    box.scrollLeft =
      cursorX * cell.width < box.clientWidth / 2 ? 0 : inSight(box.scrollLeft, cursorX, cell.width, box.clientWidth);
    box.scrollTop = inSight(box.scrollTop, cursorY, cell.height, box.clientHeight);
    for (const blinking of this.cursor.getAnimations()) blinking.currentTime = 0;
  }

  /** For src/web/screen.css. */
  private setProperties(numbers: Readonly<Record<string, number>>): void {
    for (const [name, value] of Object.entries(numbers)) this.element.style.setProperty(`--${name}`, String(value));
  }
}
