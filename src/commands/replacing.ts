/** Replacing matches in the current text, all at once or one by one. Ctrl-C interrupts it. */
import type { Editor } from "../editor/personality";
import { NO_BYTES } from "../text/bytes";
import { keepCase } from "../text/characters";
import type { Mark } from "../text/marks";
import type { Match, Matcher } from "../text/pattern/matcher";
import { replaceMatches, type Replacer } from "../text/replace-all";
import { firstMatch, shiftMatch } from "../text/search";
import { getOrMake } from "../text/tables";
import { asBytes, type Insertion, type Range, type Text } from "../text/text";
import { fromBytes } from "../text/utf8";

/** Replaces every match in a range in one pass, and returns how many. A fixed replacement is quickest as bytes. */
export function replaceAll(
  editor: Editor,
  matcher: Matcher,
  range: Range,
  replacement: Insertion | Replacer,
): Promise<number> {
  const fixed = typeof replacement === "function" ? undefined : asBytes(replacement);
  const replacer = typeof replacement === "function" ? replacement : () => fixed;
  return editor.complete(replaceMatches(editor.text, matcher, range, replacer));
}

export type Verdict = "replace" | "skip" | "stop";

export interface Review {
  readonly matcher: Matcher;
  readonly replacer: Replacer;
  /** Matches lie wholly inside this. */
  readonly range: Range;
  /** Shows a match, at whose start the cursor is, and asks what to do. */
  decide(match: Match): Promise<Verdict>;
}

export interface Tally {
  readonly replaced: number;
  readonly wasStopped: boolean;
}

/** Goes through the matches, asking about each until the answer is "stop". */
export async function replaceOneByOne(editor: Editor, review: Review): Promise<Tally> {
  const { text } = editor;
  const [start, end] = [text.mark(review.range.from), text.mark(review.range.to, true)];
  try {
    return await reviewBetween(editor, review, start, end);
  } finally {
    text.release(start);
    text.release(end);
  }
}

/** Asks about the matches between two marks, moving the first along. */
async function reviewBetween(editor: Editor, review: Review, start: Mark, end: Mark): Promise<Tally> {
  const { text, view } = editor;
  let replaced = 0;
  for (;;) {
    const match = await editor.complete(firstMatch(text, review.matcher, start.pos, end.pos));
    if (!match || match.to > end.pos) return { replaced, wasStopped: false };
    view.cursor = start.pos = match.from;
    editor.personality.settle(editor);
    const verdict = await review.decide(match);
    if (verdict === "stop") return { replaced, wasStopped: true };
    const replacement = verdict === "replace" ? replacementFor(text, match, review.replacer) : undefined;
    const after = replacement === undefined ? match.to : text.replace(match.from, match.to, replacement);
    if (replacement !== undefined) replaced++;
    if (match.to === match.from && after === text.length) return { replaced, wasStopped: false };
    start.pos = match.to === match.from ? text.next(after) : after;
  }
}

/** What a replacer gives for a match that was found in a text. It also sees the byte before the match. */
export function replacementFor(text: Text, match: Match, replacer: Replacer): Insertion | undefined {
  const from = Math.max(0, match.from - 1);
  return replacer(shiftMatch(match, -from), text.copy(from, match.to));
}

/** The text of a match (group 0) or of one of its groups, from the bytes that a replacer is given. */
export function groupBytes(match: Match, bytes: Uint8Array, group = 0): Uint8Array {
  const [from = -1, to = -1] = group === 0 ? [match.from, match.to] : (match.groups?.slice(2 * group - 2) ?? []);
  return from < 0 ? NO_BYTES : bytes.subarray(from, to);
}

/** A replacer that gives the replacement the case of each match, by an editor's own rule if it has one. */
export function keepingCase(replacement: string, rule = keepCase): Replacer {
  const known = new Map<string, Uint8Array>();
  return (match, bytes) => {
    const found = fromBytes(groupBytes(match, bytes));
    return getOrMake(known, found, () => asBytes(rule(found, replacement)));
  };
}
