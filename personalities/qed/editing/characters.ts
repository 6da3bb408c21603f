/**
 * ED's input is a stream of characters, in which a key such as F1 has a code above 7F. Such a code is kept as the
 * engine keeps an invalid byte, so that it never clashes with a letter such as é.
 */
import type { Encoding } from "../../../src/text/encodings";
import { fromBytes, isRawByte } from "../../../src/text/utf8";

export const NEWLINE = "\x1e";
export const MACRO_DISABLE = "\udca3";
export const KEYBOARD_INPUT = "\udcfd";
export const RECALL = "\udcfe";
export const COMMAND = "\udcff";

/** A backslash and what it protects: two hexadecimal digits, or any character. */
const ESCAPE = String.raw`\\(?:[0-9a-fA-F]{2}|.)`;
const UNIT = new RegExp(`${ESCAPE}|.`, "gsu");
const HEX_ESCAPE_LENGTH = 3;

export function characterWithCode(code: number): string {
  return fromBytes(Uint8Array.of(code));
}

/** The ED of QNX 4 ends the lines of its macros with a line feed. */
export function isNewline(char: string): boolean {
  return char === NEWLINE || char === "\r" || char === "\n";
}

/** Cuts a string into single characters and escapes. */
export function unitsOf(source: string): string[] {
  return source.match(UNIT) ?? [];
}

/** The character that a unit stands for. */
export function characterOfUnit(unit: string): string {
  if (unit.length === 1 || !unit.startsWith("\\")) return unit;
  const isHex = unit.length === HEX_ESCAPE_LENGTH && /^\\[0-9a-f]{2}$/i.test(unit);
  return isHex ? characterWithCode(parseInt(unit.slice(1), 16)) : unit.slice(1);
}

/** Strips one level of backslashes. */
export function unescape(source: string): string {
  return unitsOf(source).map(characterOfUnit).join("");
}

export function hexEscape(code: number): string {
  return "\\" + (code & 0xff).toString(16).padStart(2, "0");
}

/** Writes characters so that they can be typed on the command line, and `unescape` gives them back. */
export function escape(characters: string): string {
  const escapeOne = (char: string): string => (char === "\\" ? "\\\\" : hexEscape(char.charCodeAt(0)));
  return characters.replace(/[\\\0-\x1f\x7f\udc80-\udcff]/gu, escapeOne);
}

/** A code above 7F as the character that this byte is in a file's encoding. Any other character is itself. */
export function inEncoding(char: string, encoding: Encoding): string {
  const code = char.codePointAt(0)!;
  const decoded = isRawByte(code) ? encoding.decode(Uint8Array.of(code & 0xff)) : undefined;
  return decoded ? fromBytes(decoded) : char;
}
