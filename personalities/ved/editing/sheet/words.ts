/** Where Ved's words start and end. Markers part words as blanks do. */
import { isNonBlank, skipWhile } from "../../../../src/api";
import { isMarker, type MarkedText } from "./marked-text";

const TERMINATORS = new Set(Array.from(".,;:?!", (char) => char.charCodeAt(0)));

export function isInWord(code: number): boolean {
  return isNonBlank(code) && !isMarker(code);
}

/** A word starts after a blank, a carriage return or a marker. */
export function wordStart(text: MarkedText, pos: number): number {
  return skipWhile(text, pos, -1, isInWord);
}

/** Punctuation ends a word too, though it starts no new one. */
export function wordEnd(text: MarkedText, pos: number): number {
  return skipWhile(text, pos, 1, (code) => isInWord(code) && !TERMINATORS.has(code));
}
