/** The styles of the parts of the screen, and the colours that switches give them. */
import { UsageError } from "../../../src/editor/errors";
import type { Grid } from "../../../src/screen/grid";
import { background, Colour, foreground, PLAIN, REVERSE, type Style } from "../../../src/screen/style";

const COLOUR_COUNTS = [8, 16, 256];
const CHART_SIDE = 16;
const CHART_CELL = 4;

export interface Palette {
  readonly text: Style;
  readonly highlight: Style;
  readonly title: Style;
  readonly keyName: Style;
  readonly keyLabel: Style;
  readonly message: Style;
  readonly prompt: Style;
  /** For one level of quoting after another, starting again after the last. Empty if quotes have no colours. */
  readonly quotes: readonly Style[];
  readonly signature: Style | undefined;
}

function checkColours(count: number | undefined, colours: ReadonlyMap<string, number>): void {
  if (count !== undefined && !COLOUR_COUNTS.includes(count)) throw new UsageError("-ncolors must be 8, 16 or 256");
  for (const [name, colour] of colours) {
    if (count === undefined) throw new UsageError(`-${name} needs -ncolors`);
    if (colour >= count) throw new UsageError(`-${name} must be less than ${count}`);
  }
}

/** `colours` goes by the names of the switches. As in the original, a part needs both of its colours to get either. */
export function paletteFor(count: number | undefined, colours: ReadonlyMap<string, number>): Palette {
  checkColours(count, colours);
  const pair = (front: number | undefined, back: number | undefined): Style | undefined =>
    front === undefined || back === undefined ? undefined : foreground(front) | background(back);
  const styleOf = (part: string): Style | undefined => pair(colours.get(`${part}fc`), colours.get(`${part}bc`));
  const text = styleOf("nt") ?? (count === undefined ? PLAIN : foreground(Colour.black) | background(Colour.white));
  const highlight = styleOf("rt") ?? pair(colours.get("ntbc"), colours.get("ntfc")) ?? text | REVERSE;
  const quotes = ["q1", "q2", "q3"].map(styleOf);
  return {
    text,
    highlight,
    title: styleOf("tb") ?? highlight,
    keyName: styleOf("kn") ?? highlight,
    keyLabel: styleOf("kl") ?? text,
    message: styleOf("st") ?? highlight,
    prompt: styleOf("pr") ?? highlight,
    quotes: quotes.filter((style) => style !== undefined),
    signature: styleOf("sb"),
  };
}

/** Shows all 256 colours, so that their numbers can be read off. */
export function drawColourChart(grid: Grid): void {
  grid.clear();
  grid.write(0, 0, "A colour's number is that of its row plus that of its column.");
  for (let line = 0; line < CHART_SIDE; line++) {
    const row = line + 3;
    grid.write(2, (line + 1) * CHART_CELL, String(line).padStart(CHART_CELL - 1));
    grid.write(row, 0, String(line * CHART_SIDE).padStart(CHART_CELL - 1));
    for (let place = 0; place < CHART_SIDE; place++) {
      const column = (place + 1) * CHART_CELL;
      grid.fill(row, background(line * CHART_SIDE + place), column, column + CHART_CELL);
    }
  }
  const row = CHART_SIDE + 4;
  grid.cursor = { row, column: grid.write(row, 0, "Press a key to leave.") };
}
