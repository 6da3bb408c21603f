/** Refilling lines between the margins. Blank lines and paragraph flags keep paragraphs apart. */
import { rewrite } from "../../../src/commands/editing";
import { fillWords, paragraphAround } from "../../../src/commands/fill";
import { isBlankLine } from "../../../src/commands/motion";
import type { Job } from "../../../src/text/jobs";
import type { Range, Text } from "../../../src/text/text";
import type { Qed } from "../state";
import { startsParagraph, toggleFlag } from "./flags";
import { contentOf, type Lines } from "./lines";

const PARAGRAPH_INDENT = 4;

/** From a line to the one before the next blank line. */
export function* restOfParagraph(text: Text, first: number): Job<Lines> {
  const start = text.startOfLine(first);
  const paragraph = yield* paragraphAround(text, start, { startsNew: (other) => other === start });
  return { first, last: text.lineAt(paragraph?.to ?? start) };
}

export function* fillLines(editor: Qed, lines: Lines): Job<void> {
  const { text } = editor;
  const { from, to } = contentOf(text, lines);
  const bytesAfter = text.length - to;
  const isOutside = (start: number): boolean => start > text.length - bytesAfter;
  for (let start = from; !isOutside(start); yield) {
    const paragraph = yield* paragraphAround(text, start, {
      isBetween: (other) => isOutside(other) || isBlankLine(text, other),
      startsNew: (other) => other === start || startsParagraph(text, other),
    });
    start = (paragraph ? yield* fillParagraph(editor, paragraph) : text.lineEnd(start)) + 1;
  }
}

/** Two spaces after a sentence stay. Other wide gaps close, or justified lines could never be filled again. */
function gapAfter(word: string, blanks: string): string {
  return /^ {2,}$/.test(blanks) && /[.?!]["')]?$/.test(word) ? "  " : " ";
}

/** Returns where the paragraph now ends. A flagged one is indented, and its first line keeps the flag. */
function* fillParagraph({ text, state }: Qed, range: Range): Job<number> {
  const { leftMargin, rightMargin, look, options } = state;
  const isFlagged = startsParagraph(text, range.from);
  const prefix = " ".repeat(leftMargin - 1);
  const firstPrefix = prefix + " ".repeat(isFlagged ? PARAGRAPH_INDENT : 0);
  const rule = { width: rightMargin, prefix, firstPrefix, look, gapAfter, spreads: options.justify };
  const filled = yield* fillWords(text.string(range.from, range.to), rule);
  const bytesAfter = text.length - range.to;
  if (isFlagged) toggleFlag(text, range.from, "paragraph");
  rewrite(text, range, filled);
  if (isFlagged) toggleFlag(text, range.from, "paragraph");
  return text.length - bytesAfter;
}
