/** Paragraphs, and fitting their words between margins. */
import { ByteBuilder, DELETE, LF, SPACE, TAB } from "../text/bytes";
import type { Job } from "../text/jobs";
import type { Range, Text } from "../text/text";
import { appendCode, fromBytes, toBytes } from "../text/utf8";
import { type Look, STANDARD_LOOK, stringWidth } from "../text/width";
import { isBlankLine } from "./motion";

/** What makes a paragraph, asked of the start of a line. */
export interface ParagraphRule {
  /** Whether the line belongs to no paragraph. A blank line, unless given. */
  isBetween?(lineStart: number): boolean;
  /** Whether the line starts a paragraph though one ends just above it. */
  startsNew?(lineStart: number): boolean;
}

/** The lines of the paragraph around a position, without the last LF; undefined between paragraphs. */
export function* paragraphAround(text: Text, pos: number, rule: ParagraphRule = {}): Job<Range | undefined> {
  const isInside = (start: number): boolean => start >= 0 && !(rule.isBetween?.(start) ?? isBlankLine(text, start));
  let from = text.lineStart(pos);
  let to = text.lineEnd(pos);
  if (!isInside(from)) return undefined;
  for (; !rule.startsNew?.(from) && isInside(text.previousLine(from)); yield) from = text.previousLine(from);
  for (; to < text.length && isInside(to + 1) && !rule.startsNew?.(to + 1); yield) to = text.lineEnd(to + 1);
  return { from, to };
}

export interface FillRule {
  /** The most columns in a line, with its prefix. A longer word gets a line to itself. */
  readonly width: number;
  /** What starts each line. */
  readonly prefix?: string;
  /** What starts the first line, if that differs. */
  readonly firstPrefix?: string;
  readonly look?: Look;
  /** What to put after a word, given the blanks and line ends that followed it. One space, unless given. */
  gapAfter?(word: string, blanks: string): string;
  /** One blank or line end becomes one space, so `gapAfter` need not be asked about it. */
  readonly keepsSingleGaps?: boolean;
  /** How many columns must stay free behind a word that follows this gap. None, unless given. */
  slackAfter?(gap: string): number;
  /** Lines keep the gap at which they were broken. */
  readonly keepsTrailingGap?: boolean;
  /** Gaps are widened until every line but the last reaches `width`. */
  readonly spreads?: boolean;
}

/** Where the run of blanks and line ends, or else of other characters, that starts at an index ends. */
function runEnd(words: Uint8Array, index: number, isGap: boolean): number {
  let end = index;
  while (end < words.length && (words[end] === SPACE || words[end] === LF || words[end] === TAB) === isGap) end++;
  return end;
}

/** Where the run of printable ASCII other than the space, in which each byte is one column, ends. */
function plainEnd(words: Uint8Array, index: number): number {
  let end = index;
  while (end < words.length && words[end] > SPACE && words[end] < DELETE) end++;
  return end;
}

/** Shares `extra` spaces among the gaps in what a builder holds from an index on. */
function spreadLast(filled: ByteBuilder, index: number, extra: number): void {
  const line = spread(fromBytes(filled.view(index)), extra);
  filled.length = index;
  filled.append(toBytes(line));
}

function appendGap(filled: ByteBuilder, gap: string): void {
  if (gap === " ") filled.push(SPACE);
  else for (const char of gap) appendCode(filled, char.codePointAt(0)!);
}

/** As `fillWords`, but several times quicker for a large paragraph, since it makes no string of a plain word. */
export function* fillBytes(words: Uint8Array, rule: FillRule): Job<Uint8Array> {
  const { width, prefix = "", firstPrefix = prefix, look = STANDARD_LOOK } = rule;
  const [lineBreak, prefixWidth] = [toBytes(`\n${prefix}`), stringWidth(prefix, look)];
  const stringOf = (from: number, to: number): string => fromBytes(words.subarray(from, to));
  const filled = new ByteBuilder(words.length + (words.length >> 3));
  filled.append(toBytes(firstPrefix));
  let [bodyStart, column, gap] = [filled.length, stringWidth(firstPrefix, look), ""];
  for (let from = runEnd(words, 0, true); from < words.length;) {
    const plain = plainEnd(words, from);
    const to = runEnd(words, plain, false);
    const wordWidth = to === plain ? to - from : stringWidth(stringOf(from, to), look);
    const end = column + (gap === " " ? 1 : stringWidth(gap, look, column)) + wordWidth;
    const isFull = filled.length > bodyStart && end + (rule.slackAfter?.(gap) ?? 0) > width;
    if (isFull && rule.spreads) spreadLast(filled, bodyStart, width - column);
    if (!isFull || rule.keepsTrailingGap) appendGap(filled, gap);
    column = isFull ? prefixWidth + wordWidth : end;
    if (isFull) {
      filled.append(lineBreak);
      bodyStart = filled.length;
      yield;
    }
    filled.append(words, from, to);
    const next = runEnd(words, to, true);
    const isUsual = !rule.gapAfter || (rule.keepsSingleGaps && next === to + 1);
    gap = isUsual ? " " : rule.gapAfter!(stringOf(from, to), stringOf(to, next));
    from = next;
  }
  return filled.view();
}

/** Fills the words of a paragraph, from which any old prefixes have been taken, into lines with LF between them. */
export function* fillWords(paragraph: string, rule: FillRule): Job<string> {
  return fromBytes(yield* fillBytes(toBytes(paragraph), rule));
}

/** Shares `extra` spaces among the gaps between words, the later gaps getting any that are left over. */
export function spread(line: string, extra: number): string {
  const pieces = line.split(/(?<=\S)(?= +\S)/);
  const gaps = pieces.length - 1;
  const share = (gap: number): number => Math.floor((Math.max(0, extra) + gap - 1) / gaps);
  return pieces.map((piece, index) => (index === 0 ? piece : " ".repeat(share(index)) + piece)).join("");
}

/** A line's text, moved to the middle of the columns [left, right). */
export function centred(line: string, left: number, right: number): string {
  const words = line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
  return words === "" ? "" : " ".repeat(left + Math.max(0, (right - left - stringWidth(words)) >> 1)) + words;
}
