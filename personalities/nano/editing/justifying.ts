/** Refilling a paragraph, the marked region or the whole buffer. */
import { fillBytes } from "../../../src/commands/fill";
import { aimedColumn, skipWhile } from "../../../src/commands/motion";
import { Refusal } from "../../../src/editor/errors";
import { ByteBuilder, concatBytes } from "../../../src/text/bytes";
import { isBlank } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import type { Range } from "../../../src/text/text";
import { toBytes } from "../../../src/text/utf8";
import { Importance, say } from "../screen/status";
import type { Settings } from "../settings/settings";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { beginEdit, removeRange } from "./edits";
import { glideTo } from "./motion";
import {
  afterParagraph,
  fillWidth,
  isInParagraph,
  leadEnd,
  leadOf,
  nextParagraphLine,
  paragraphStart,
  quoteEnd,
  quotingOf,
} from "./paragraphs";

const JUSTIFICATION = "justification";

/** Two blanks stay where there were two after the end of a sentence. Any other gap becomes one space. */
function gapAfter({ punct, brackets }: Settings, word: string, blanks: string): string {
  const [last = "", beforeLast = ""] = [...word.slice(-4)].reverse();
  const isPunctuation = (char: string): boolean => char !== "" && punct.includes(char);
  const endsSentence = isPunctuation(last) || (brackets.includes(last) && isPunctuation(beforeLast));
  return endsSentence && blanks.replace(/ ?\n+/g, " ").length > 1 ? "  " : " ";
}

/** The text of a range, with the leads of its lines taken off. */
function* bodyOf(editor: Nano, { from, to }: Range): Job<Uint8Array> {
  const { text } = editor;
  const [body, bytes] = [new ByteBuilder(to - from), text.copy(from, to)];
  for (let start = text.lineStart(from); start < to; yield) {
    const next = Math.min(to, text.lineEnd(start) + 1);
    body.append(bytes, Math.min(next, Math.max(from, leadEnd(editor, start))) - from, next - from);
    start = next;
  }
  return body.view();
}

function* filled(editor: Nano, range: Range, firstPrefix: string, prefix: string): Job<Uint8Array> {
  const { settings } = editor.state;
  return yield* fillBytes(yield* bodyOf(editor, range), {
    width: fillWidth(editor),
    firstPrefix,
    prefix,
    look: editor.view.columns.look,
    gapAfter: (word, blanks) => gapAfter(settings, word, blanks),
    keepsSingleGaps: true,
    keepsTrailingGap: !settings.trimblanks,
  });
}

/** The paragraph that starts at a line, without its last line break, and what is to take its place. */
function* refilled(editor: Nano, start: number): Job<Range & { content: Uint8Array }> {
  const { text } = editor;
  const range = { from: start, to: text.lineEnd((yield* afterParagraph(editor, start)) - 1) };
  const second = text.nextLine(start);
  const model = second >= 0 && second < range.to ? second : start;
  const { paragraphs } = editor.state.edition;
  const lead = paragraphs ? yield* paragraphs.followingLead(editor, range) : leadOf(editor, model);
  return { ...range, content: yield* filled(editor, range, leadOf(editor, start), lead) };
}

/** With no paragraph ahead, the cursor goes to the end of the text, and still aims for its column. */
function passBlankLines(editor: Nano): void {
  const { view, text } = editor;
  const goal = aimedColumn(view);
  glideTo(editor, text.length);
  view.goal = goal;
}

export function* justifyParagraph(editor: Nano): Job<void> {
  const { text, view } = editor;
  const line = yield* nextParagraphLine(editor, view.lineStart);
  if (!isInParagraph(editor, line)) return passBlankLines(editor);
  const { from, to, content } = yield* refilled(editor, yield* paragraphStart(editor, line));
  const ending = to < text.length ? "\n" : "";
  beginEdit(editor, JUSTIFICATION);
  removeRange(editor, { from, to: to + ending.length });
  view.cursor = text.insert(from, concatBytes([content, toBytes(ending)]));
  say(editor, "Justified paragraph");
}

/** The marked region with the blanks around it, and with any lead that it starts or ends in. */
function widened(editor: Nano, selection: Range): Range {
  const { text } = editor;
  const [firstLine, lastLine] = [text.lineStart(selection.from), text.lineStart(selection.to)];
  const startsInLead = selection.from <= leadEnd(editor, firstLine);
  const from = startsInLead ? firstLine : skipWhile(text, selection.from, -1, isBlank);
  if (selection.to === lastLine) return { from, to: selection.to };
  return { from, to: skipWhile(text, Math.max(selection.to, leadEnd(editor, lastLine)), 1, isBlank) };
}

/** The leads for the first line of a region and for its others, taken from the paragraph that it starts in. */
function* regionLeads(editor: Nano, { from, to }: Range): Job<[first: string, other: string]> {
  const { text } = editor;
  let model = text.lineStart(from);
  if (isInParagraph(editor, model)) model = yield* paragraphStart(editor, model);
  model = yield* nextParagraphLine(editor, model);
  const first = leadOf(editor, model);
  const second = text.nextLine(model);
  if (second < 0 || text.lineStart(from) === text.lineStart(to)) return [first, first];
  return [first, quotingOf(editor, model) + text.string(quoteEnd(editor, second), leadEnd(editor, second))];
}

/** Makes the marked region one paragraph, on lines of its own, and leaves it marked. */
function* justifyRegion(editor: Nano, selection: Range): Job<void> {
  const { text, view, state } = editor;
  if (selection.from === selection.to) throw new Refusal("Selection is empty");
  const range = widened(editor, selection);
  const [first, other] = yield* regionLeads(editor, range);
  const before = range.from > text.lineStart(range.from) ? "\n" : "";
  const isLineCut = range.to > text.lineStart(range.to) && range.to < text.lineEnd(range.to);
  const endsAtLineStart = range.to === text.lineStart(range.to);
  const after = isLineCut ? `\n${first}` : endsAtLineStart ? "\n" : "";
  const content = concatBytes([toBytes(before), yield* filled(editor, range, first, other), toBytes(after)]);
  const isCursorFirst = view.cursor === selection.from;
  beginEdit(editor, JUSTIFICATION);
  removeRange(editor, range);
  const end = text.insert(range.from, content);
  [view.cursor, view.anchor] = isCursorFirst ? [range.from, end] : [end, range.from];
  state.keepsSelection = true;
  say(editor, "Justified selection", Importance.remark);
}

/** Refills one paragraph after the other. Where each starts is judged by the lines above as they now are. */
function* refillFrom(editor: Nano, first: number): Job<void> {
  const { text } = editor;
  for (let start = first; isInParagraph(editor, start); yield) {
    const { from, to, content } = yield* refilled(editor, start);
    const next = text.nextLine(text.replace(from, to, content));
    start = next < 0 ? -1 : yield* nextParagraphLine(editor, next);
  }
}

/** The cursor keeps its line number. */
export function* justifyAll(editor: Nano): Job<void> {
  const { text, view } = editor;
  const { line } = view;
  const first = yield* nextParagraphLine(editor, 0);
  if (!isInParagraph(editor, first)) return passBlankLines(editor);
  beginEdit(editor, JUSTIFICATION);
  yield* refillFrom(editor, first);
  view.cursor = text.startOfLine(line);
  view.top = bufferOf(view).topColumn = 0;
  say(editor, "Justified file", Importance.remark);
}

/** Justifies the marked region, or with no mark does the other job. */
function justify(editor: Nano, unmarked: (editor: Nano) => Job<void>): Promise<void> {
  const { selection } = editor.view;
  return editor.complete(selection ? justifyRegion(editor, selection) : unmarked(editor));
}

export const justifyingCommands: NanoCommands = {
  justify: {
    description: "Refill the paragraph or the marked region",
    label: "Justify",
    edits: true,
    run: (editor) => justify(editor, justifyParagraph),
  },
  "justify-all": {
    description: "Refill every paragraph, or the marked region",
    label: "Full Justify",
    edits: true,
    run: (editor) => justify(editor, justifyAll),
  },
};
