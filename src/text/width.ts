/** How many columns characters take, and what stands in for those that cannot be shown. */
import { eastAsianWidth } from "get-east-asian-width";
import { TAB } from "./bytes";

/** How an editor shows text. */
export interface Look {
  readonly tabSize: number;
  /** Printable, single-width characters to show for an unprintable code point. */
  symbol(code: number): string;
}

const FIRST_COMBINING = 0x300;
const widths = new Map<number, number>();

/** Control characters, line separators, invalid bytes, and the controls that would reorder a terminal's row. */
export function isUnprintable(code: number): boolean {
  if (code < 0xa0) return code < 0x20 || code >= 0x7f;
  return (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069) || (code >= 0xd800 && code <= 0xdfff);
}

/** The columns that a printable code point takes: 0, 1 or 2. */
export function codeWidth(code: number): number {
  if (code < FIRST_COMBINING) return 1;
  let width = widths.get(code);
  if (width === undefined) {
    // Not a constant of the module, where making it would slow every start.
    width = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
    widths.set(code, width);
  }
  return width;
}

export function isZeroWidth(code: number): boolean {
  return code >= FIRST_COMBINING && !isUnprintable(code) && codeWidth(code) === 0;
}

/** ^A for a control character, and the replacement character for whatever else cannot be shown. */
export function caretSymbol(code: number): string {
  return code < 0x80 ? "^" + String.fromCharCode(code ^ 0x40) : "\ufffd";
}

export const STANDARD_LOOK: Look = { tabSize: 8, symbol: caretSymbol };

/** The columns that any code point takes when it starts at `column`. */
export function widthAt(code: number, column: number, look: Look): number {
  if (code === TAB) return look.tabSize - (column % look.tabSize);
  return isUnprintable(code) ? look.symbol(code).length : codeWidth(code);
}

/** The columns that a string takes when it starts at `column`. */
export function stringWidth(text: string, look = STANDARD_LOOK, column = 0): number {
  let end = column;
  for (const char of text) end += widthAt(char.codePointAt(0)!, end, look);
  return end - column;
}

/** The longest start of a string that fits in `width` columns. */
export function clipEnd(text: string, width: number, look = STANDARD_LOOK): string {
  let column = 0;
  let length = 0;
  for (const char of text) {
    column += widthAt(char.codePointAt(0)!, column, look);
    if (column > width) break;
    length += char.length;
  }
  return text.slice(0, length);
}

/** The longest end of a string without tabs that fits in `width` columns. */
export function clipStart(text: string, width: number): string {
  const reversed = [...text].reverse().join("");
  return text.slice(text.length - clipEnd(reversed, width).length);
}
