/** From a search key, with its wildcards, blanks and end-of-line marks, to a matcher. */
import { Refusal } from "../../../src/editor/errors";
import { SPACE } from "../../../src/text/bytes";
import { isAlphanumeric } from "../../../src/text/characters";
import { compile } from "../../../src/text/pattern/compile";
import * as pattern from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { decodeAt, decodeBefore } from "../../../src/text/utf8";
import type { Quirks } from "../language/dialect";
import type { Options } from "../settings/options";

export const INVALID_KEY = "Invalid search key";

/** A key, prepared with the options that held when it was given. */
export interface SearchKey {
  readonly typed: string;
  readonly matcher: Matcher;
  readonly isBackward: boolean;
  readonly ignoresCase: boolean;
}

/** A wildcard, a run of blanks, or a run of other characters. */
interface Piece {
  readonly kind: "one" | "many" | "blanks" | "text";
  text: string;
}

/** Turns the end-of-line character of a key, a replacement or a condition into a line end. */
export function withLineEnds(typed: string, { eoln }: Options): string {
  return eoln === "" ? typed : typed.replaceAll(eoln, "\n");
}

function kindOf(char: string, wildcards: string): Piece["kind"] {
  const [one, many] = wildcards;
  if (char === one) return "one";
  if (char === many) return "many";
  return char === " " ? "blanks" : "text";
}

function piecesOf(key: string, wildcards: string): Piece[] {
  const pieces: Piece[] = [];
  for (const char of key) {
    const kind = kindOf(char, wildcards);
    const last = pieces.at(-1);
    if (last?.kind === kind && (kind === "text" || kind === "blanks")) last.text += char;
    else pieces.push({ kind, text: char });
  }
  return pieces;
}

function isValid(pieces: readonly Piece[], options: Options, quirks: Quirks): boolean {
  const isMany = (index: number): boolean => pieces[index]?.kind === "many";
  const isMisplaced = (index: number): boolean =>
    options.backward || isMany(index + 1) || (quirks.hasEarlySearch === true && [0, pieces.length - 1].includes(index));
  const hasLiteral = pieces.some(({ kind }) => kind === "text" || kind === "blanks");
  return hasLiteral && !pieces.some((_, index) => isMany(index) && isMisplaced(index));
}

/** Blanks between words may also be line ends, so that a phrase is found across lines. */
function blanksExpression({ text }: Piece, isInner: boolean, options: Options, quirks: Quirks): pattern.Expression {
  const inLine = pattern.oneOf((code) => code <= SPACE);
  const anywhere = pattern.either(inLine, pattern.text("\n"));
  if (quirks.hasEarlySearch) return pattern.repeat(anywhere, text.length, text.length);
  if (!options.compress) return pattern.text(text);
  if (quirks.hasGreedyBlanks && text.length > 1) return pattern.oneOf();
  return pattern.repeat(isInner ? anywhere : inLine, text.length);
}

/** At either end of a key, the multiple wildcard takes all the rest of the line. */
function manyExpression(isFirst: boolean, isLast: boolean, quirks: Quirks): pattern.Expression {
  const any = pattern.noneOf();
  if (isLast) return pattern.repeat(any, 1);
  const fewest = pattern.lazyRepeat(any, quirks.hasEarlySearch ? 0 : 1);
  return isFirst ? pattern.sequence(pattern.anchor("lineStart"), fewest) : fewest;
}

function expressionsOf(pieces: readonly Piece[], options: Options, quirks: Quirks): pattern.Expression[] {
  return pieces.map((piece, index) => {
    const [isFirst, isLast] = [index === 0, index === pieces.length - 1];
    if (piece.kind === "one") return pattern.noneOf();
    if (piece.kind === "many") return manyExpression(isFirst, isLast, quirks);
    if (piece.kind === "blanks") return blanksExpression(piece, !isFirst && !isLast, options, quirks);
    return pattern.text(piece.text);
  });
}

function isTokenEdge(bytes: Uint8Array, at: number): boolean {
  const isInside = at > 0 && at < bytes.length;
  return !(isInside && isAlphanumeric(decodeBefore(bytes, at)) && isAlphanumeric(decodeAt(bytes, at)));
}

function matcherOf(parts: pattern.Expression[], { token, searchfold: ignoreCase }: Options): Matcher {
  const texts = parts.filter((part) => part.kind === "text");
  if (!token && texts.length === parts.length) return literal(texts.map(({ text }) => text).join(""), { ignoreCase });
  const edge = token ? [pattern.assertion(isTokenEdge)] : [];
  return compile(pattern.sequence(...edge, ...parts, ...edge), { ignoreCase, withoutGroups: true });
}

/** A backward search takes no notice of TOKEN, COMPRESS and SEARCHFOLD. */
export function prepareKey(typed: string, given: Options, quirks: Quirks): SearchKey {
  const options = given.backward ? { ...given, token: false, compress: false, searchfold: false } : given;
  const pieces = piecesOf(withLineEnds(typed, options), options.wildcards);
  if (!isValid(pieces, options, quirks)) throw new Refusal(INVALID_KEY);
  try {
    const matcher = matcherOf(expressionsOf(pieces, options, quirks), options);
    return { typed, matcher, isBackward: options.backward, ignoresCase: options.searchfold };
  } catch (error) {
    throw error instanceof pattern.PatternError ? new Refusal(INVALID_KEY) : error;
  }
}
