/** Whole lines away from their text, with their flags and line ends. */
import { concatBytes, lastIndexOfByte, LF } from "../../../src/text/bytes";
import type { Belongings } from "../../../src/text/history";
import type { Range, Text } from "../../../src/text/text";
import { endLastLine } from "./lines";

export interface Passage extends Belongings {
  /** Every line ends in LF. */
  readonly bytes: Uint8Array;
}

/** Copies the lines in a range, which are all those of the text unless it is given. */
export function copyPassage(text: Text, { from, to }: Range = { from: 0, to: text.length }): Passage {
  const copy = text.copy(from, to);
  const bytes = to > from && copy[copy.length - 1] !== LF ? concatBytes([copy, Uint8Array.of(LF)]) : copy;
  if (text.oddEnds.next(from) >= to && text.flags.next(from) >= to) return { bytes };
  return { bytes, oddEnds: text.oddEnds.copy(from, to), flags: text.flags.within(from, to) };
}

/** The lines before the last, if there are any, and the last. */
export function splitOffLastLine(passage: Passage): [Passage | undefined, Passage] {
  const { length } = passage.bytes;
  const start = lastIndexOfByte(passage.bytes, LF, 0, length - 1) + 1;
  return start === 0 ? [undefined, passage] : [partOf(passage, 0, start), partOf(passage, start, length)];
}

function partOf({ bytes, oddEnds, flags }: Passage, from: number, to: number): Passage {
  const within = <Value>(entries: Iterable<readonly [number, Value]> = []): [number, Value][] =>
    [...entries].filter(([offset]) => offset >= from && offset < to).map(([offset, value]) => [offset - from, value]);
  return { bytes: bytes.subarray(from, to), oddEnds: within(oddEnds), flags: within(flags) };
}

/** Inserts lines at the start of a line or at the end of the text, and returns where they are. */
export function insertPassage(text: Text, pos: number, { bytes, oddEnds, flags = [] }: Passage): Range {
  const isAtEnd = pos === text.length;
  if (isAtEnd && bytes.length > 0) endLastLine(text);
  const from = isAtEnd ? text.length : pos;
  const to = text.replace(from, from, bytes, oddEnds);
  for (const [offset] of flags) text.flags.set(from + offset, true);
  return { from, to };
}
