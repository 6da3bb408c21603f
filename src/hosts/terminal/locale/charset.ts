/** A terminal that does not speak UTF-8: what is sent for each cell, and what its keys mean. Texts are not touched. */
import { cellText } from "../../../screen/grid";
import { codeWidth } from "../../../text/width";
import type { Capabilities } from "../capabilities";
import type { Glyph } from "../drawing/controls";
import { ASCII, UTF8 } from "./charset-name";
import { standInFor } from "./stand-ins";

/** In EUC-JP this comes before a narrow kana. Any other character of several bytes takes two columns. */
const NARROW_KANA = 0x8e;

interface Charset {
  encode(text: string): Buffer;
  decode(bytes: Uint8Array): string;
}

/** Undefined for ASCII, and for a set that is not known, of which only ASCII is sure. */
function charsetNamed(name: string): Charset | undefined {
  if (name === UTF8 || name === ASCII || /^(ANSI_X3|US-?ASCII|646)/i.test(name)) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundle can load it no other way
  const iconv = require("iconv-lite") as typeof import("iconv-lite");
  if (!iconv.encodingExists(name) || iconv.encode("a\x1b", name).toString() !== "a\x1b") return undefined;
  return { encode: (text) => iconv.encode(text, name), decode: (bytes) => iconv.decode(Buffer.from(bytes), name) };
}

/** The bytes of a cell, if the set has its character and the terminal would give that the cell's width. */
function encoded(charset: Charset, text: string, width: number): string | undefined {
  const bytes = charset.encode(text);
  const shownWidth = bytes.length === 1 || (bytes[0] === NARROW_KANA && /[\uff61-\uff9f]/.test(text)) ? 1 : 2;
  return charset.decode(bytes) === text && shownWidth === width ? bytes.toString("latin1") : undefined;
}

/** Typed bytes outside ASCII go into the text as they are where the locale does not say what they mean. */
export function inCharset(terminal: Capabilities, name: string): Capabilities {
  const charset = charsetNamed(name);
  const glyphs = new Map<number, Glyph>();
  const find = (text: string): Glyph => {
    if (/^[ -~]$/.test(text) && !(text === "~" && terminal.lacks?.tilde)) return { bytes: text };
    const width = codeWidth(text.codePointAt(0)!);
    const bytes = charset && text !== "~" ? encoded(charset, text.normalize(), width) : undefined;
    if (bytes !== undefined) return { bytes };
    const { ascii, letter = "" } = standInFor(text);
    const drawn = terminal.controls.lineDrawing?.characters.get(letter);
    return drawn === undefined ? { bytes: ascii.repeat(width) } : { bytes: drawn, isLineDrawing: true };
  };
  const glyphOf = (code: number): Glyph => glyphs.get(code) ?? glyphs.set(code, find(cellText(code))).get(code)!;
  return { ...terminal, glyphOf, decode: charset?.decode };
}
