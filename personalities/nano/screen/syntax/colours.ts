/** nano's names for colours. */
import { background, BOLD, BRIGHT, Colour, foreground, ITALIC, PLAIN, type Style } from "../../../../src/screen/style";
import { Mistake } from "./rc-lines";

/** In the order in which they must be written. */
const ATTRIBUTES = [
  ["bold", BOLD],
  ["italic", ITALIC],
] as const;

/** The names that take no prefix, with their places in the 256-colour palette. */
const SHADES: Readonly<Record<string, number>> = {
  normal: -1,
  grey: 8,
  gray: 8,
  pink: 204,
  purple: 163,
  mauve: 134,
  lagoon: 38,
  mint: 48,
  lime: 148,
  peach: 215,
  orange: 208,
  latte: 137,
  rosy: 175,
  beet: 127,
  plum: 98,
  sea: 32,
  sky: 111,
  slate: 66,
  teal: 35,
  sage: 107,
  brown: 100,
  ocher: 142,
  sand: 186,
  tawny: 136,
  brick: 166,
  crimson: 161,
};

/** The palette has a cube of colours, with six levels each of red, green and blue. */
const CUBE_START = 16;
const CUBE_SIDE = 6;
/** The palette's ramp of greys, and the steps of it that #111 to #eee get. */
const GREY_START = 232;
const GREY_STEPS = [1, 2, 3, 4, 5, 6, 7, 9, 11, 13, 15, 18, 21, 23];
const LEVEL_OF_DIGIT = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5];

/** The style for `[bold,][italic,]foreground,background`, where either colour may be left out. Throws a Mistake. */
export function parseColours(combination: string): Style {
  let style = PLAIN;
  let rest = combination;
  for (const [name, attribute] of ATTRIBUTES) {
    if (!rest.startsWith(name)) continue;
    if (rest[name.length] !== ",") throw new Mistake("An attribute requires a subsequent comma");
    style |= attribute;
    rest = rest.slice(name.length + 1);
  }
  const comma = rest.indexOf(",");
  if (comma !== 0) style |= parseForeground(comma < 0 ? rest : rest.slice(0, comma));
  return comma < 0 ? style : style | background(paletteIndex(rest.slice(comma + 1)));
}

/** In a foreground, the old prefix "bright" means bold, not light. */
function parseForeground(name: string): Style {
  const index = paletteIndex(name);
  return name.startsWith("bright") ? BOLD | foreground(index - BRIGHT) : foreground(index);
}

function paletteIndex(fullName: string): number {
  const name = fullName.replace(/^(bright|light)(?=.)/, "");
  const isLight = name !== fullName;
  if (Object.hasOwn(Colour, name)) return Colour[name as keyof typeof Colour] + (isLight ? BRIGHT : 0);
  const isShade = Object.hasOwn(SHADES, name);
  if (!isShade && !/^#[0-9a-f]{3}$/i.test(name)) throw new Mistake(`Color "${name}" not understood`);
  if (isLight) throw new Mistake(`Color '${name}' takes no prefix`);
  return isShade ? SHADES[name] : nearestIndex(name.slice(1).toLowerCase());
}

/** Three equal digits, other than black's and white's, get a step of the grey ramp. */
function nearestIndex(digits: string): number {
  if (/^([1-9a-e])\1\1$/.test(digits)) return GREY_START + GREY_STEPS[parseInt(digits[0], 16) - 1];
  const [red, green, blue] = Array.from(digits, (digit) => LEVEL_OF_DIGIT[parseInt(digit, 16)]);
  return CUBE_START + (red * CUBE_SIDE + green) * CUBE_SIDE + blue;
}
