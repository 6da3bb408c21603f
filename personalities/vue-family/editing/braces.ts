/** Finding the partners of braces, past the comments and strings of a language. */
import { LF } from "../../../src/text/bytes";
import { isAlphanumeric } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import type { Range, Text } from "../../../src/text/text";

/** What hides a brace. */
export interface Syntax {
  /** In capitals. One that is a word must stand alone. */
  readonly lineComments?: readonly string[];
  readonly hasBlockComments?: boolean;
  readonly quotes?: string;
  readonly hasBackslashEscapes?: boolean;
  /** One character between apostrophes, in a language whose names have apostrophes too. */
  readonly hasCharacterConstants?: boolean;
}

export const C_SYNTAX: Syntax = {
  lineComments: ["//"],
  hasBlockComments: true,
  quotes: "\"'",
  hasBackslashEscapes: true,
};

const OPENERS = "([{";
const CLOSERS = ")]}";
const [STAR, BACKSLASH] = [0x2a, 0x5c];
const COMMENT_SEARCH_BYTES = 4000;
const BYTES_PER_SLICE = 1 << 16;

export function characterAt(text: Text, pos: number): string {
  return String.fromCharCode(Math.max(0, text.byteAt(pos)));
}

export function isOpener(char: string): boolean {
  return OPENERS.includes(char);
}

/** The brace that pairs with one; undefined for any other character. */
export function partnerOf(char: string): string | undefined {
  return CLOSERS[OPENERS.indexOf(char)] ?? OPENERS[CLOSERS.indexOf(char)];
}

function standsAt(text: Text, pos: number, sign: string): boolean {
  if (![...sign].every((char, index) => characterAt(text, pos + index).toUpperCase() === char)) return false;
  const isWord = isAlphanumeric(sign.charCodeAt(0));
  return !isWord || !(isAlphanumeric(text.codeBefore(pos)) || isAlphanumeric(text.codeAt(pos + sign.length)));
}

function endOfBlockComment(text: Text, start: number): number {
  for (let star = text.indexOf(STAR, start + 2); star >= 0; star = text.indexOf(STAR, star + 1)) {
    if (characterAt(text, star + 1) === "/") return star + 2;
  }
  return text.length;
}

/** A quote that is not closed on its line is only an apostrophe. */
function endOfString(text: Text, start: number, syntax: Syntax): number {
  for (let pos = start + 1; pos < text.length && text.byteAt(pos) !== LF; pos++) {
    if (text.byteAt(pos) === text.byteAt(start)) return pos + 1;
    if (syntax.hasBackslashEscapes && text.byteAt(pos) === BACKSLASH) pos++;
  }
  return start + 1;
}

/** The end of the comment or string that starts at a position, or else the next position. */
function skipHidden(text: Text, pos: number, syntax: Syntax): number {
  if (syntax.quotes?.includes(characterAt(text, pos))) return endOfString(text, pos, syntax);
  if (syntax.hasCharacterConstants && standsAt(text, pos, "'") && standsAt(text, pos + 2, "'")) return pos + 3;
  if (syntax.hasBlockComments && standsAt(text, pos, "/*")) return endOfBlockComment(text, pos);
  return syntax.lineComments?.some((sign) => standsAt(text, pos, sign)) ? text.lineEnd(pos) : pos + 1;
}

/** Shows `isWanted` each brace that counts, and returns the position of the first that it wants. */
export function* scanBraces(
  text: Text,
  { from, to }: Range,
  syntax: Syntax,
  isWanted: (brace: string, pos: number) => boolean,
): Job<number | undefined> {
  const starters = (syntax.lineComments ?? []).map((sign) => sign[0] + sign[0].toLowerCase()).join("");
  const special = new Set(Array.from(`${OPENERS}${CLOSERS}"'/${starters}`, (char) => char.charCodeAt(0)));
  for (let pos = from; pos < to; yield) {
    for (const sliceEnd = Math.min(to, pos + BYTES_PER_SLICE); pos < sliceEnd;) {
      if (!special.has(text.byteAt(pos))) pos++;
      else if (partnerOf(characterAt(text, pos)) && isWanted(characterAt(text, pos), pos)) return pos;
      else pos = skipHidden(text, pos, syntax);
    }
  }
  return undefined;
}

/** Where the partner of the brace at `pos` is. Going back means reading from the start, to know what is a comment. */
export function* findPartner(text: Text, pos: number, within: Range, syntax: Syntax): Job<number | undefined> {
  const start = characterAt(text, pos);
  const opener = isOpener(start) ? start : partnerOf(start);
  const open: number[] = [];
  const count = (brace: string, at: number): boolean => {
    if (brace === opener) open.push(at);
    else if (partnerOf(brace) === opener) open.pop();
    return start === opener && open.length === 0;
  };
  if (start === opener) return yield* scanBraces(text, { from: pos, to: within.to }, syntax, count);
  yield* scanBraces(text, { from: within.from, to: pos }, syntax, count);
  return open.at(-1);
}

/** Whether what is typed at a position goes into a comment. One that began long before it is overlooked. */
export function isInsideComment(text: Text, pos: number, syntax: Syntax): boolean {
  for (let start = Math.max(0, pos - COMMENT_SEARCH_BYTES); start < pos;) {
    const end = skipHidden(text, start, syntax);
    const isBlock = syntax.hasBlockComments === true && standsAt(text, start, "/*");
    const isClosed = isBlock && end - start >= "/**/".length && standsAt(text, end - 2, "*/");
    const isComment = isBlock || syntax.lineComments?.some((sign) => standsAt(text, start, sign));
    if (isComment && pos < end + Number(!isClosed)) return true;
    start = end;
  }
  return false;
}
