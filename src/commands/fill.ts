/** Paragraphs, and fitting their words between margins. */
import { LF } from "../text/bytes";
import { isBlank } from "../text/characters";
import type { Job } from "../text/jobs";
import type { Range, Text } from "../text/text";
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
  /** How many columns must stay free behind a word that follows this gap. None, unless given. */
  slackAfter?(gap: string): number;
  /** Lines keep the gap at which they were broken. */
  readonly keepsTrailingGap?: boolean;
  /** Gaps are widened until every line but the last reaches `width`. */
  readonly spreads?: boolean;
}

/** Where the run of blanks and line ends, or else of other characters, that starts at an index ends. */
function runEnd(words: string, index: number, isGap: boolean): number {
  let end = index;
  for (; end < words.length; end++) {
    const code = words.charCodeAt(end);
    if ((code === LF || isBlank(code)) !== isGap) break;
  }
  return end;
}

/** Fills the words of a paragraph, from which any old prefixes have been taken, into lines with LF between them. */
export function* fillWords(paragraph: string, rule: FillRule): Job<string> {
  const { width, prefix = "", firstPrefix = prefix, look = STANDARD_LOOK } = rule;
  const lines: string[] = [];
  let [start, body, gap] = [firstPrefix, "", ""];
  let column = stringWidth(start, look);
  for (let from = runEnd(paragraph, 0, true); from < paragraph.length;) {
    const to = runEnd(paragraph, from, false);
    const word = paragraph.slice(from, to);
    const wordWidth = stringWidth(word, look);
    const end = column + stringWidth(gap, look, column) + wordWidth;
    if (body !== "" && end + (rule.slackAfter?.(gap) ?? 0) > width) {
      const words = rule.spreads ? spread(body, width - column) : body;
      // Joining makes one flat string. Millions of strings that are still in pieces would choke the garbage collector.
      lines.push([start, words, rule.keepsTrailingGap ? gap : "", "\n"].join(""));
      [start, body, column] = [prefix, word, stringWidth(prefix, look) + wordWidth];
      yield;
    } else {
      body += gap + word;
      column = end;
    }
    from = runEnd(paragraph, to, true);
    gap = rule.gapAfter?.(word, paragraph.slice(to, from)) ?? " ";
  }
  return lines.join("") + start + body;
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
