/** The numbers that XED gives to characters: those of a PC's code page, with 13 for the end of a line. */
import { CR, LF } from "../../../src/text/bytes";
import { type Encoding, windows1252 } from "../../../src/text/encodings";
import { fromBytes, isRawByte, toBytes } from "../../../src/text/utf8";
import type { Xed } from "../state";
import { Failure } from "./failure";

const ASCII_LIMIT = 0x80;
const PAGE_SIZE = 0x100;
/** Characters that the page lacks keep their code points. Those that would then clash with it count from here. */
const BEYOND_UNICODE = 0x110000;

export function codePageOf({ state, host }: Xed): Encoding {
  return (state.codePage ??= host.codePage(state.edition.codePage) ?? windows1252());
}

/** A file's own code page, if it has one. */
function pageOfText(editor: Xed): Encoding {
  const { encoding } = editor.document.format;
  return encoding.byteOrderMark.length > 0 ? codePageOf(editor) : encoding;
}

/** The value of a code point; 0 for the edge of the text. */
export function valueOfCode(editor: Xed, code: number): number {
  if (code < ASCII_LIMIT) return code === LF ? CR : Math.max(0, code);
  if (isRawByte(code)) return code % PAGE_SIZE;
  const page = pageOfText(editor);
  if (page.holds(code)) return page.encode(toBytes(String.fromCodePoint(code)))[0];
  return code < PAGE_SIZE ? BEYOND_UNICODE + code : code;
}

export function characterOfValue(editor: Xed, value: number): string {
  const isSurrogate = value >= 0xd800 && value <= 0xdfff;
  if (value < 0 || isSurrogate || value >= BEYOND_UNICODE + PAGE_SIZE) throw new Failure("no such character");
  if (value < ASCII_LIMIT) return value === CR ? "\n" : String.fromCharCode(value);
  if (value < PAGE_SIZE) return fromBytes(pageOfText(editor).decode(Uint8Array.of(value))!);
  return String.fromCodePoint(value % BEYOND_UNICODE);
}
