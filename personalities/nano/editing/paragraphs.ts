/** What nano takes for a paragraph, with regard to quoting and indentation. */
import { skipWhile } from "../../../src/commands/motion";
import { isBlank } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { posix } from "../../../src/text/pattern/posix";
import { getOrMake } from "../../../src/text/tables";
import type { Nano } from "../state";

/** Quoting is looked for only this far into a line. */
const LONGEST_QUOTING = 1024;
/** Lines that all differ in indentation are followed back only this far. */
const MOST_UNEVEN_LINES = 222;

const quoteMatchers = new Map<string, Matcher>();

/** Where the quoting that starts a line ends. */
export function quoteEnd({ text, state }: Nano, lineStart: number): number {
  const { quotestr } = state.settings;
  const matcher = getOrMake(quoteMatchers, quotestr, () => posix(quotestr, { withoutGroups: true }));
  const head = text.view(lineStart, Math.min(text.lineEnd(lineStart), lineStart + LONGEST_QUOTING));
  const match = matcher.find(head, 0, 0);
  return lineStart + (match === null || typeof match === "function" ? 0 : match.to);
}

/** Where a line's lead ends: its quoting, and the blanks after that. */
export function leadEnd(editor: Nano, lineStart: number): number {
  return skipWhile(editor.text, quoteEnd(editor, lineStart), 1, isBlank);
}

export function leadOf(editor: Nano, lineStart: number): string {
  return editor.text.string(lineStart, leadEnd(editor, lineStart));
}

export function quotingOf(editor: Nano, lineStart: number): string {
  return editor.text.string(lineStart, quoteEnd(editor, lineStart));
}

/** Whether a line has anything after its lead. -1, which is no line, has not. */
export function isInParagraph(editor: Nano, lineStart: number): boolean {
  return lineStart >= 0 && leadEnd(editor, lineStart) < editor.text.lineEnd(lineStart);
}

/** Whether a line starts a paragraph; undefined if that depends on whether the line above does. */
function startsByItself(editor: Nano, lineStart: number): boolean | undefined {
  const { text, view } = editor;
  const { bookstyle, autoindent } = editor.state.settings;
  const above = text.previousLine(lineStart);
  if (above < 0) return true;
  if (!isInParagraph(editor, lineStart)) return false;
  const lead = leadEnd(editor, lineStart);
  if (bookstyle && !autoindent && isBlank(text.byteAt(lineStart))) return true;
  if (!isInParagraph(editor, above) || quotingOf(editor, above) !== quotingOf(editor, lineStart)) return true;
  return view.columns.columnAt(lead) === view.columns.columnAt(leadEnd(editor, above)) ? false : undefined;
}

/** A line that is indented otherwise than the one above starts a paragraph, unless that one does. */
function startsParagraph(editor: Nano, lineStart: number): boolean {
  const { paragraphs } = editor.state.edition;
  if (paragraphs) return paragraphs.starts(editor, lineStart);
  let start = lineStart;
  for (let count = 0; count <= MOST_UNEVEN_LINES; count++, start = editor.text.previousLine(start)) {
    const verdict = startsByItself(editor, start);
    if (verdict !== undefined) return count % 2 === 0 ? verdict : !verdict;
  }
  return false;
}

export function continuesParagraph(editor: Nano, lineStart: number): boolean {
  return isInParagraph(editor, lineStart) && !startsParagraph(editor, lineStart);
}

/** The nearest line, at or above this one, that starts a paragraph. */
export function* paragraphStart(editor: Nano, lineStart: number): Job<number> {
  let start = lineStart;
  for (; !startsParagraph(editor, start); yield) start = editor.text.previousLine(start);
  return start;
}

/** The nearest line, at or below this one, that is in a paragraph; or else the last line. */
export function* nextParagraphLine(editor: Nano, lineStart: number): Job<number> {
  const { text } = editor;
  let start = lineStart;
  for (; !isInParagraph(editor, start) && text.nextLine(start) >= 0; yield) start = text.nextLine(start);
  return start;
}

/** The start of the line after the paragraph that this line is in, or the end of the text. */
export function* afterParagraph(editor: Nano, lineStart: number): Job<number> {
  const { text } = editor;
  let next = text.nextLine(lineStart);
  for (let wasPlain = false; next >= 0; yield) {
    // Two lines with no lead always belong together, which spares most of the looking for quoting.
    const end = text.lineEnd(next);
    const isPlain = next < end && leadEnd(editor, next) === next;
    if (!(isPlain && wasPlain) && !continuesParagraph(editor, next)) return next;
    wasPlain = isPlain;
    next = text.nextLine(end);
  }
  return text.length;
}

/** The width that lines are wrapped and justified to. */
export function fillWidth({ state, size }: Nano): number {
  const { fill } = state.settings;
  return fill > 0 ? fill : Math.max(0, size.columns + fill);
}
