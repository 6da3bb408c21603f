/** Word motion. Editors differ only in where they say that a word starts or ends. */
import { type CharacterTest, isAlphanumeric, isWhitespace } from "../text/characters";
import type { Range, TextReader } from "../text/text";
import { type Direction, skipWhile, stepFrom } from "./motion";

/** Whether the cursor stops between two characters. Either is -1 at the edge of the text. */
export type WordStop = (before: number, after: number) => boolean;

export function wordStarts(isWord: CharacterTest = isAlphanumeric): WordStop {
  return (before, after) => isWord(after) && !isWord(before);
}

export function wordEnds(isWord: CharacterTest = isAlphanumeric): WordStop {
  return (before, after) => isWord(before) && !isWord(after);
}

export function isNonBlank(code: number): boolean {
  return code >= 0 && !isWhitespace(code);
}

/** The next stop in a direction, or the edge of the text. */
export function nextWordStop(text: TextReader, pos: number, direction: Direction, isStop: WordStop): number {
  for (let at = pos; ;) {
    const next = stepFrom(text, at, direction);
    if (next === at || isStop(next > 0 ? text.codeAt(text.previous(next)) : -1, text.codeAt(next))) return next;
    at = next;
  }
}

/** The word that touches a position; empty if none does. */
export function wordAround(text: TextReader, pos: number, isWord: CharacterTest = isAlphanumeric): Range {
  return { from: skipWhile(text, pos, -1, isWord), to: skipWhile(text, pos, 1, isWord) };
}
