/** A look's colours as xterm.js takes them. */
import type { ITheme } from "@xterm/xterm";
import type { Look } from "./looks";
import { CONSOLE_COLOURS } from "./colours";

type Rgb = readonly number[];

const NAMES = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"];
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
/** What red, green and blue each add to brightness. */
const WEIGHTS = [0.3, 0.59, 0.11];

function rgbOf(colour: string): Rgb {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function cssOf(rgb: Rgb): string {
  return `#${rgb.map((level) => Math.round(level).toString(16).padStart(2, "0")).join("")}`;
}

/** The colours from 16 on: a cube, and then greys. */
function extendedColours(): Rgb[] {
  const cube = CUBE_LEVELS.flatMap((r) => CUBE_LEVELS.flatMap((g) => CUBE_LEVELS.map((b) => [r, g, b])));
  return [...cube, ...Array.from({ length: 24 }, (_, step) => Array<number>(3).fill(8 + 10 * step))];
}

/** All 256 colours as brightnesses of the one phosphor. */
function shades({ ink, paper }: Look): string[] {
  const [lit, dark] = [rgbOf(ink), rgbOf(paper)];
  return [...CONSOLE_COLOURS.map(rgbOf), ...extendedColours()].map((rgb) => {
    const brightness = rgb.reduce((sum, level, index) => sum + (level / 255) * WEIGHTS[index], 0);
    const share = Math.min(1, brightness * 1.6);
    return cssOf(dark.map((level, index) => level + (lit[index] - level) * share));
  });
}

export function themeOf(look: Look): ITheme {
  const colours = look.colours ?? shades(look);
  const named = NAMES.flatMap((name, index) => [
    [name.toLowerCase(), colours[index]],
    [`bright${name}`, colours[index + NAMES.length]],
  ]);
  return {
    ...Object.fromEntries(named),
    extendedAnsi: colours.slice(16),
    foreground: look.ink,
    background: look.paper,
  };
}

/** The colour whose difference from the ink is the paper, and from the paper the ink. */
export function cursorColour({ ink, paper }: Look): string {
  const other = rgbOf(paper);
  return cssOf(rgbOf(ink).map((level, index) => Math.abs(level - other[index])));
}
