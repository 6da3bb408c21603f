/** The macro file that turns the cursor keys into pens: single lines with Ctrl, and double lines with Alt. */
import { hexEscape } from "../editing/characters";

const [UP, DOWN, LEFT, RIGHT] = [".-1|zcl", ".+1|zcl", "zch-1", "zch+1"];
const CTRL_KEYPAD = 0xb0;
const ALT_KEYPAD = 0xc0;

/** A key's place on the keypad, what it draws with Ctrl and with Alt, and where it then goes. */
const PENS: readonly (readonly [place: number, single: string, double: string, move: string])[] = [
  [0, "┌", "╔", RIGHT],
  [1, "│", "║", UP],
  [2, "┐", "╗", DOWN],
  [4, "─", "═", LEFT],
  [5, "┼", "╬", RIGHT],
  [6, "─", "═", RIGHT],
  [8, "└", "╚", UP],
  [9, "│", "║", DOWN],
  [10, "┘", "╝", LEFT],
];

function pen(code: number, char: string, move: string): string {
  return String.raw`t ${hexEscape(code)} \ffzcc${char}${move}\1e`;
}

export const BOX_MACROS: readonly string[] = PENS.flatMap(([place, single, double, move]) => [
  pen(CTRL_KEYPAD + place, single, move),
  pen(ALT_KEYPAD + place, double, move),
]);
