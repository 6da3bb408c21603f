/** Which code page a file that is not Unicode is in. Nothing in the file says so; its letters can only suggest one. */
import { LF, lastIndexOfByte, skipAscii } from "../text/bytes";
import { type Encoding, isStandIn } from "../text/encodings";
import { fromBytes } from "../text/utf8";
import type { Host } from "./host";

export interface Guess {
  readonly encoding: Encoding;
  /** Whether the user should be told. A few accents in the usual code page are not worth that. */
  readonly isDoubtful: boolean;
}

const SAMPLE_SIZE = 16_384;
const NOT_ASCII = /[^\0-\x7f]/gu;
/** Western words hardly have three such letters in a row. Boxes and rules do. */
const FOREIGN_WORD = /([^\0-\x7f\u2500-\u25ff])(?!\1\1)[^\0-\x7f]{2,}/gu;
const WESTERN = ["ISO-8859-1", "windows-1252"];
/** What it takes to believe in another code page: bytes to go by, confidence, and a lead over the Western one. */
const [FEWEST_BYTES, LEAST_CONFIDENCE, LEAST_LEAD] = [6, 20, 1.5];

/** From the first line that is not all ASCII. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const first = skipAscii(bytes, 0);
  const limit = Math.max(0, first - SAMPLE_SIZE / 4);
  const from = Math.max(limit, lastIndexOfByte(bytes, LF, limit, first) + 1);
  return bytes.subarray(from, from + SAMPLE_SIZE);
}

/** Leaves out the lines, or words, that are all ASCII, or else a program's code would outweigh its comments. */
function telling(sample: Uint8Array, separator: RegExp): Uint8Array {
  const parts = String.fromCharCode(...sample).split(separator);
  return Uint8Array.from(parts.filter((part) => part.search(NOT_ASCII) >= 0).join(" "), (char) => char.charCodeAt(0));
}

/** Allows for a character that the sample cuts, and for a stray byte in a hundred. */
function fits(encoding: Encoding, sample: Uint8Array): boolean {
  const characters = fromBytes(encoding.decode(sample)!).match(NOT_ASCII) ?? [];
  return characters.filter((char) => isStandIn(char.codePointAt(0)!)).length <= 1 + characters.length / 100;
}

/** The code page that some bytes speak for, and its lead over the Western one. */
function suggestion(host: Host, sample: Uint8Array): { encoding: Encoding; lead: number } | undefined {
  const ranking =
    sample.filter((byte) => byte >= 0x80).length < FEWEST_BYTES ? [] : (host.rankEncodings?.(sample) ?? []);
  const { name = "", confidence = 0 } = ranking.at(0) ?? {};
  const western = ranking.find((other) => WESTERN.includes(other.name))?.confidence ?? 0;
  const encoding = confidence >= LEAST_CONFIDENCE && confidence > western ? host.codePage(name) : undefined;
  return encoding && fits(encoding, sample) ? { encoding, lead: confidence / western } : undefined;
}

function isForeign(sample: string): boolean {
  const size = (pattern: RegExp): number => sample.match(pattern)?.join("").length ?? 0;
  return size(FOREIGN_WORD) > size(NOT_ASCII) / 3;
}

/** `usual` is the code page that the editor takes unless the bytes clearly speak for another. */
export function guessCodePage(host: Host, bytes: Uint8Array, usual: Encoding): Guess {
  const sample = sampleOf(bytes);
  const looksForeign = isForeign(fromBytes(usual.decode(sample)!));
  const other = suggestion(host, telling(sample, looksForeign ? /[\0- ]/ : /[\r\n]/));
  return {
    encoding: other && other.lead >= LEAST_LEAD ? other.encoding : usual,
    isDoubtful: looksForeign || other !== undefined,
  };
}
