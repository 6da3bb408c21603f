/** How pico fills words into lines. */
import { fillBytes } from "../../../../src/commands/fill";
import { indentEnd, skipWhile } from "../../../../src/commands/motion";
import { ByteBuilder, concatBytes, LF } from "../../../../src/text/bytes";
import { isBlank } from "../../../../src/text/characters";
import type { Job } from "../../../../src/text/jobs";
import type { Range } from "../../../../src/text/text";
import { toBytes } from "../../../../src/text/utf8";
import { stringWidth } from "../../../../src/text/width";
import { fillWidth } from "../../screen/layout";
import type { Pico } from "../../state";
import { Paragraphs } from "./paragraphs";

export function paragraphsOf({ text, state }: Pico): Paragraphs {
  return new Paragraphs(text, state.settings.quote);
}

/** Two spaces are kept after a sentence or a clause, but never added. A line end counts as one if none is before it. */
function gapAfter(word: string, blanks: string): string {
  const count = blanks.replace(/^\n/, " ").replaceAll("\n", "").length;
  return /[.?!:;")]$/.test(word) && count > 1 ? "  " : " ";
}

/** A word that follows two spaces may not reach the last column. */
function slackAfter(gap: string): number {
  return gap.length - 1;
}

/** Lines from the start of one, with their words filled in anew. All but the first get the prefix of the second. */
function* filled(editor: Pico, { from, to }: Range): Job<Uint8Array> {
  const { text } = editor;
  const paragraphs = paragraphsOf(editor);
  const ownPrefix = paragraphs.prefixOf(from);
  const [body, bytes] = [new ByteBuilder(to - from), text.copy(from, to)];
  for (let start = from; start < to; yield) {
    const linePrefix = paragraphs.prefixOf(start);
    const isOtherIndent = linePrefix !== ownPrefix && linePrefix.trim() === "";
    const next = Math.min(to, text.lineEnd(start) + 1);
    body.append(bytes, (isOtherIndent ? start : paragraphs.prefixEnd(start)) - from, next - from);
    start = next;
  }
  const wordStart = skipWhile(text, paragraphs.prefixEnd(from), 1, isBlank);
  const firstPrefix = text.string(from, wordStart);
  const quotedOnly = ownPrefix.trim() === "" ? "" : ownPrefix;
  const second = text.lineEnd(from) + 1;
  const prefix = second < to && paragraphs.prefixOf(second) === ownPrefix ? ownPrefix : quotedOnly;
  const width = fillWidth(editor);
  const rule = { width, prefix, gapAfter, slackAfter, keepsSingleGaps: true, keepsTrailingGap: true };
  const wordEnd = skipWhile(text, wordStart, 1, (code) => code !== LF && !isBlank(code));
  const isIndentAlone = indentEnd(text, from) > from && stringWidth(text.string(from, wordEnd)) > width;
  if (isIndentAlone) return concatBytes([toBytes(`${firstPrefix}\n`), yield* fillBytes(body.view(), rule)]);
  return yield* fillBytes(body.view(), { ...rule, firstPrefix });
}

/** Replaces whole lines, and puts the cursor at the start of the line after them. */
export function* refill(editor: Pico, lines: Range): Job<void> {
  const { text, view } = editor;
  view.cursor = text.replace(lines.from, lines.to, yield* filled(editor, lines)) + 1;
}
