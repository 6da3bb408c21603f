/** The controls of xterm and its like, which need no terminfo. */
import type { CursorShape } from "../../../screen/grid";
import { BLINK, BOLD, BRIGHT, DIM, ITALIC, PLAIN, REVERSE, type Style, UNDERLINE } from "../../../screen/style";
import { getOrMake } from "../../../text/tables";
import { coloursOf } from "./colours";
import type { Controls } from "./controls";

const ATTRIBUTE_CODES = [
  [BOLD, 1],
  [DIM, 2],
  [ITALIC, 3],
  [UNDERLINE, 4],
  [BLINK, 5],
  [REVERSE, 7],
];
const SHAPE_CODES: Readonly<Record<CursorShape, number>> = { default: 0, block: 2, underline: 4, bar: 6 };

/** `base` is 30 for a foreground and 40 for a background. */
function colourCode(colour: number, base: number): string {
  if (colour < 0) return "";
  if (colour < BRIGHT) return `;${base + colour}`;
  return colour < 2 * BRIGHT ? `;${base + 60 + colour - BRIGHT}` : `;${base + 8};5;${colour}`;
}

function sgr(style: Style, colours: number): string {
  if (style === PLAIN) return "\x1b[m";
  const [ink, paper] = coloursOf(style, colours);
  const attributes = ATTRIBUTE_CODES.map(([bit, code]) => (style & bit ? `;${code}` : "")).join("");
  return `\x1b[0${attributes}${colourCode(ink, 30)}${colourCode(paper, 40)}m`;
}

export function cursorShape(shape: CursorShape): string {
  return `\x1b[${SHAPE_CODES[shape]} q`;
}

/** They expect automatic wrapping to be off. `lacking` are the attributes that the terminal does not have. */
export function ansiControls(colours: number, lacking: Style = PLAIN): Controls {
  const known = new Map<Style, string>();
  return {
    colours,
    moveTo: (row, column) => (column > 0 ? `\x1b[${row + 1};${column + 1}H` : `\x1b[${row + 1}H`),
    toRowStart: "\r",
    style: (style) => getOrMake(known, style, () => sgr(style & ~lacking, colours)),
    movesInStyle: true,
    clear: "\x1b[H\x1b[J",
    eraseLine: "\x1b[K",
    hiddenCursor: ["\x1b[?25l", "\x1b[?25h"],
    cursorShape,
    region: { set: (top, bottom) => `\x1b[${top + 1};${bottom + 1}r`, end: () => "\x1b[r" },
    index: "\x1bD",
    reverseIndex: "\x1bM",
    deleteLine: "",
    insertLine: "",
    wrapsAtOnce: false,
    lineDrawing: {
      mode: ["\x1b(0", "\x1b(B"],
      characters: new Map(Array.from("afgjklmnqtuvwxyz~", (letter) => [letter, letter])),
    },
  };
}
