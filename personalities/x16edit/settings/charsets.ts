/**
 * The X16's three character sets. As on the X16, choosing one changes how bytes are shown and typed, and not the
 * bytes: the text always holds a byte as its ISO 8859-15 character.
 */
import {
  type Encoding,
  fromBytes,
  type Grid,
  type LineEnd,
  type Look,
  singleByteEncoding,
  STANDARD_LOOK,
} from "../../../src/api";

export interface Charset {
  readonly name: string;
  readonly lineEnd: LineEnd;
  /** What bytes look like where that differs from ISO 8859-15, in runs that start at the byte given. */
  readonly glyphs: readonly (readonly [firstByte: number, run: string])[];
}

const BLOCKS = "\u00a0▌▄▔▁▏▒▕🮏◤🮇├▗└┐▂┌┴┬┤▎▍🮈🮂🮃▃🭿▖▝┘▘▚";
const LOWER_CASE_BLOCKS = BLOCKS.replace("◤", "🮙").replace("🭿", "✓");
const GRAPHICS = "─♠🭲🭸🭷🭶🭺🭱🭴╮╰╯🭼╲╱🭽🭾●🭻♥🭰╭╳○♣🭵♦┼🮌│π◥";
const CAPITALS = "─ABCDEFGHIJKLMNOPQRSTUVWXYZ┼🮌│🮕🮘";

/** PETSCII has its shifted keys and its blocks twice. The codes that the keyboard sends come first. */
function petscii(name: string, plain: string, shifted: string, blocks: string): Charset {
  const glyphs = [
    [0x41, `${plain}[£]↑←`],
    [0xc0, shifted],
    [0xa0, blocks],
    [0x60, shifted],
    [0xe0, blocks],
  ] as const;
  return { name, lineEnd: "CR", glyphs };
}

export const ISO: Charset = { name: "ISO", lineEnd: "LF", glyphs: [] };

export const CHARSETS: readonly Charset[] = [
  ISO,
  petscii("PETSCII upper case/graphics", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", GRAPHICS, BLOCKS),
  petscii("PETSCII upper/lower case", "abcdefghijklmnopqrstuvwxyz", CAPITALS, LOWER_CASE_BLOCKS),
];

const UNLIKE_LATIN_1: Readonly<Record<number, string>> = {
  0xa4: "€",
  0xa6: "Š",
  0xa8: "š",
  0xb4: "Ž",
  0xb8: "ž",
  0xbc: "Œ",
  0xbd: "œ",
  0xbe: "Ÿ",
};

function isoCode(byte: number): number {
  return UNLIKE_LATIN_1[byte]?.charCodeAt(0) ?? byte;
}

export function isoEncoding(): Encoding {
  return singleByteEncoding("ISO-8859-15", isoCode);
}

/** A byte that is no part of a character reads as this code plus the byte. */
const STRAY_BYTES = 0xdc00;

/** Shows a stray byte in a UTF-8 file as its ISO character, so that it too takes the look of the character set. */
export const BYTES_AS_ISO: Look = {
  ...STANDARD_LOOK,
  symbol(code) {
    const byte = code - STRAY_BYTES;
    return byte >= 0xa0 && byte <= 0xff ? String.fromCharCode(isoCode(byte)) : STANDARD_LOOK.symbol(code);
  },
};

function glyphsByByte({ glyphs }: Charset): (readonly [byte: number, glyph: string])[] {
  return glyphs.flatMap(([firstByte, run]) => [...run].map((glyph, index) => [firstByte + index, glyph] as const));
}

/** Turns the characters that are drawn in the rows [from, to) into the glyphs that their bytes have in a set. */
export function showInCharset(grid: Grid, from: number, to: number, charset: Charset): void {
  const glyphs = new Map(glyphsByByte(charset).map(([byte, glyph]) => [isoCode(byte), glyph.codePointAt(0)!]));
  for (let cell = from * grid.columns; cell < to * grid.columns; cell++) {
    grid.codes[cell] = glyphs.get(grid.codes[cell]) ?? grid.codes[cell];
  }
}

/** What a text in some encoding must hold to show these characters. A set without small letters takes capitals. */
export function typedInCharset(typed: string, charset: Charset, encoding: Encoding): string {
  if (charset === ISO) return typed;
  const bytes = new Map(
    glyphsByByte(charset)
      .reverse()
      .map(([byte, glyph]) => [glyph, byte]),
  );
  return typed.replace(/./gu, (char) => {
    const byte = bytes.get(char) ?? bytes.get(char.toUpperCase());
    if (byte === undefined) return char;
    const decoded = encoding.decode(Uint8Array.of(byte));
    return decoded ? fromBytes(decoded) : String.fromCharCode(isoCode(byte));
  });
}
