/** Justifying paragraphs, and the other commands that work on them. */
import { LF } from "../../../../src/text/bytes";
import type { Job } from "../../../../src/text/jobs";
import { askChoice, type Choices } from "../../prompts/dialogues";
import type { Pico, PicoCommands } from "../../state";
import { endLastLine } from "../typing";
import { paragraphsOf, refill } from "./filling";
import { regionCommands } from "./region";
import { JUSTIFY_ALL, offerUnjustify, uncut } from "./unjustify";

const CHOICES: Choices = {
  mode: "justify-choice",
  items: [
    ["justify-region", "Region"],
    ["justify-paragraph", "Paragraph"],
    ["set-quote-level", "Quotelevel"],
  ],
  unlisted: "quote-to-digit",
};

/**
 * Goes to the end of a text that has only blank lines left. If they hold blanks, the original counts that as
 * justifying them, and leaves the mark behind the last.
 */
function passBlankLines({ view, text }: Pico): void {
  const rest = text.copy(view.lineStart, text.length);
  const lastBlank = rest.findLastIndex((byte) => byte !== LF);
  if (lastBlank >= 0) view.anchor = text.replace(view.lineStart, text.length, rest) - rest.length + lastBlank + 1;
  view.cursor = text.length;
}

async function justifyParagraph(editor: Pico): Promise<void> {
  const { view } = editor;
  const paragraph = await editor.complete(paragraphsOf(editor).atOrAfter(view.cursor));
  view.anchor = undefined;
  if (paragraph) await editor.complete(refill(editor, paragraph));
  else passBlankLines(editor);
  offerUnjustify(editor);
}

function* refillAll(editor: Pico): Job<void> {
  const paragraphs = paragraphsOf(editor);
  for (let next = yield* paragraphs.atOrAfter(0); next; next = yield* paragraphs.atOrAfter(editor.view.cursor)) {
    yield* refill(editor, next);
    yield;
  }
}

async function justifyAll(editor: Pico): Promise<void> {
  const { view, text } = editor;
  if (view.anchor !== undefined) return justify(editor);
  endLastLine(editor);
  view.cursor = view.top = 0;
  await editor.complete(refillAll(editor));
  passBlankLines(editor);
  offerUnjustify(editor);
  if (text.history.current) text.history.current.label = JUSTIFY_ALL;
}

async function justify(editor: Pico): Promise<void> {
  if (editor.view.anchor === undefined) return justifyParagraph(editor);
  const choice = await askChoice(editor, "justify Region, Paragraph; or fix Quotelevel", CHOICES, "justify-region");
  if (choice.command !== "cancel") await editor.run(choice.command, choice);
}

/** From the very start of a paragraph, only a repeat of the command goes on to the one before. */
async function goToParagraphStart(editor: Pico): Promise<void> {
  const { view } = editor;
  const isRepeat = ["search", "paragraph-start"].includes(editor.lastCommand) && view.cursor > 0;
  const paragraph = await editor.complete(paragraphsOf(editor).atOrBefore(view.cursor - (isRepeat ? 1 : 0)));
  view.cursor = paragraph?.from ?? view.lineStart;
}

async function goPastParagraph(editor: Pico): Promise<void> {
  const { view, text } = editor;
  const paragraph = await editor.complete(paragraphsOf(editor).atOrAfter(view.cursor));
  view.cursor = (paragraph?.to ?? text.length) + 1;
}

export const paragraphCommands: PicoCommands = {
  justify: { description: "Justify the paragraph, or the marked text", edits: true, run: justify },
  "justify-paragraph": { description: "Justify the paragraph", edits: true, run: justifyParagraph },
  ...regionCommands,
  [JUSTIFY_ALL]: { description: "Justify every paragraph", edits: true, run: justifyAll },
  uncut: { description: "Paste what was cut, or undo justifying", edits: true, run: uncut },
  "paragraph-start": { description: "Go back to the start of a paragraph", run: goToParagraphStart },
  "paragraph-end": { description: "Go past the end of the paragraph", run: goPastParagraph },
};
