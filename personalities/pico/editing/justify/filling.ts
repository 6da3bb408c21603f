/** How pico fills words into lines. */
import { fillWords } from "../../../../src/commands/fill";
import { indentEnd } from "../../../../src/commands/motion";
import type { Job } from "../../../../src/text/jobs";
import type { Range } from "../../../../src/text/text";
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
function* filled(editor: Pico, { from, to }: Range): Job<string> {
  const { text } = editor;
  const paragraphs = paragraphsOf(editor);
  const ownPrefix = paragraphs.prefixOf(from);
  const bodies: string[] = [];
  for (let start = from; start >= 0 && start < to; start = text.nextLine(start)) {
    const linePrefix = paragraphs.prefixOf(start);
    const isOtherIndent = linePrefix !== ownPrefix && linePrefix.trim() === "";
    bodies.push(text.string(isOtherIndent ? start : paragraphs.prefixEnd(start), text.lineEnd(start)));
    yield;
  }
  const firstPrefix = ownPrefix + /^[ \t]*/.exec(bodies[0] ?? "")![0];
  const quotedOnly = ownPrefix.trim() === "" ? "" : ownPrefix;
  const prefix = bodies.length > 1 && paragraphs.prefixOf(text.nextLine(from)) === ownPrefix ? ownPrefix : quotedOnly;
  const rule = { width: fillWidth(editor), prefix, gapAfter, slackAfter, keepsTrailingGap: true };
  const words = bodies.join("\n");
  const firstWord = /[^ \t\n]+/.exec(words)?.[0] ?? "";
  const isIndentAlone = indentEnd(text, from) > from && stringWidth(firstPrefix + firstWord) > rule.width;
  if (isIndentAlone) return `${firstPrefix}\n${yield* fillWords(words, rule)}`;
  return yield* fillWords(words, { ...rule, firstPrefix });
}

/** Replaces whole lines, and puts the cursor at the start of the line after them. */
export function* refill(editor: Pico, lines: Range): Job<void> {
  const { text, view } = editor;
  view.cursor = text.replace(lines.from, lines.to, yield* filled(editor, lines)) + 1;
}
