/** Searching for a plain string. */
import { mostLineBreaks } from "./analysis";
import { compile } from "./compile";
import { text } from "./expression";
import { WORK_PER_SLICE } from "./job";
import type { Matcher, Outcome } from "./matcher";
import { fitsNeedle, Needle } from "./needle";

/** At worst a search compares the whole string at each position, but skips and early misses make that rare. */
const COMPARISONS_PER_SLICE = 16 * WORK_PER_SLICE;

/** A Matcher for exactly these characters, which may include line ends. */
export function literal(characters: string, { ignoreCase = false }: { readonly ignoreCase?: boolean } = {}): Matcher {
  const isPlain = characters !== "" && [...characters].every((character) => fitsNeedle(character, ignoreCase));
  if (!isPlain) return compile(text(characters), { ignoreCase });
  const needle = new Needle(characters, ignoreCase);
  const slice = Math.min(2 * WORK_PER_SLICE, Math.ceil(COMPARISONS_PER_SLICE / needle.length));
  // Apart from `find`, which would otherwise set up a closure on every call.
  const findLater =
    (...range: Parameters<Matcher["find"]>): Outcome =>
    () =>
      find(...range);
  const find = (bytes: Uint8Array, from: number, lastStart: number): Outcome => {
    const limit = Math.min(lastStart, from + slice);
    const found = needle.find(bytes, from, limit);
    if (found >= 0) return { from: found, to: found + needle.length };
    return limit < lastStart && limit < bytes.length ? findLater(bytes, limit + 1, lastStart) : null;
  };
  return { lineBreaks: mostLineBreaks(text(characters)), longest: needle.length, find };
}
