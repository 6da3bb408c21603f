/** Justifying and quoting the marked text. */
import { indentEnd } from "../../../../src/commands/motion";
import { completeOrRollBack } from "../../../../src/commands/undo";
import { Refusal } from "../../../../src/editor/errors";
import type { Stroke } from "../../../../src/editor/strokes";
import { LF } from "../../../../src/text/bytes";
import { rangeBetween } from "../../../../src/text/ranges";
import type { Range } from "../../../../src/text/text";
import { showHelp } from "../../help/viewer";
import { askLine } from "../../prompts/dialogues";
import type { Pico, PicoCommands } from "../../state";
import { paragraphsOf, refill } from "./filling";
import { offerUnjustify } from "./unjustify";

const DEEPEST_QUOTE = 20;

/** Makes the marked text whole lines, puts the mark before them, and returns them without their last line end. */
function isolateSelection({ view, text }: Pico, selection: Range): Range {
  const endsLine = text.byteAt(selection.to - 1) === LF;
  if (!endsLine && text.byteAt(selection.to) !== LF) text.insert(selection.to, "\n");
  const from = selection.from === text.lineStart(selection.from) ? selection.from : text.insert(selection.from, "\n");
  view.anchor = from;
  return { from, to: selection.to + (from - selection.from) - (endsLine ? 1 : 0) };
}

/** The selection, less the line end that it starts with if it starts behind a line's last character. */
function markedText({ view, text }: Pico): Range {
  if (view.anchor === undefined) throw new Refusal("No text is marked");
  const { from, to } = rangeBetween(view.anchor, view.cursor);
  const startsAtLineEnd = from < to && from === text.lineEnd(from) && from > text.lineStart(from);
  return { from: startsAtLineEnd ? from + 1 : from, to };
}

/** With nothing to fill the text stays as it is, but UnJustify gets a change to take back. */
function justifyNothing({ text, view }: Pico): void {
  const { cursor, anchor } = view;
  text.delete(cursor, text.insert(cursor, " "));
  [view.cursor, view.anchor] = [cursor, anchor];
}

/** Text that is parted from the start of its line takes the prefix of the line below, and so does what follows it. */
function isolateWithPrefix(editor: Pico, selection: Range): Range {
  const { text, view } = editor;
  if (selection.from === text.lineStart(selection.from)) return isolateSelection(editor, selection);
  const below = text.nextLine(selection.from);
  const prefix = below < 0 ? "" : paragraphsOf(editor).prefixOf(below);
  const leavesRest = text.byteAt(selection.to - 1) !== LF && text.byteAt(selection.to) !== LF;
  const { from, to } = isolateSelection(editor, selection);
  if (leavesRest) text.insert(to + 1, prefix);
  const wordsStart = indentEnd(text, from);
  const growth = text.replace(from, wordsStart, prefix) - wordsStart;
  view.anchor = from;
  return { from, to: to + growth };
}

/** As in the original, a region that reaches the end of the text gets a blank line after it, with the mark. */
async function refillRegion(editor: Pico, selection: Range): Promise<void> {
  const { text, view } = editor;
  const endsLine = text.byteAt(selection.to - 1) === LF;
  const endsText = endsLine && selection.to === text.length;
  await completeOrRollBack(editor, refill(editor, isolateWithPrefix(editor, selection)));
  if (!endsLine) view.cursor--;
  if (!endsText) return;
  const { cursor } = view;
  text.insert(cursor, "\n");
  view.anchor = view.cursor = cursor;
}

async function justifyRegion(editor: Pico): Promise<void> {
  const { text } = editor;
  const selection = markedText(editor);
  const { from, to } = selection;
  if (from === to && (from === text.lineStart(from) || from === text.lineEnd(from))) justifyNothing(editor);
  else await refillRegion(editor, selection);
  offerUnjustify(editor, selection);
}

async function askQuoteLevel(editor: Pico): Promise<number> {
  const answer = await askLine(editor, "Quote Level ? ", () => showHelp(editor, "quoteLevel"));
  if (answer === undefined || !/^\d+$/.test(answer)) throw new Refusal("Quote Level is a number");
  if (Number(answer) > DEEPEST_QUOTE) throw new Refusal(`Quote Level should be less than ${DEEPEST_QUOTE}`);
  return Number(answer);
}

/** Sets how deeply the marked lines are quoted. The level is asked for unless it is given. */
async function setQuoteLevel(editor: Pico, given?: number): Promise<void> {
  const { text, view } = editor;
  const selection = markedText(editor);
  if (selection.from === selection.to) throw new Refusal("No text is marked");
  const level = given ?? (await askQuoteLevel(editor));
  const { from, to } = isolateSelection(editor, selection);
  const prefix = level === 0 ? "" : `${">".repeat(level)} `;
  const lines = text.string(from, to).split("\n");
  view.cursor = text.replace(from, to, lines.map((line) => line.replace(/^>* ?/, prefix)).join("\n"));
  offerUnjustify(editor, selection);
}

function quoteToDigit(editor: Pico, { key }: Stroke): Promise<void> {
  return setQuoteLevel(editor, /^\d$/.test(key.text ?? "") ? Number(key.text) : undefined);
}

export const regionCommands: PicoCommands = {
  "justify-region": { description: "Justify the marked text as one paragraph", edits: true, run: justifyRegion },
  "set-quote-level": {
    description: "Set how deeply the marked lines are quoted",
    edits: true,
    run: (editor) => setQuoteLevel(editor),
  },
  "quote-to-digit": { description: "Quote the marked lines to the digit's level", edits: true, run: quoteToDigit },
};
