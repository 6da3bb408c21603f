/** What 2.7 takes for a paragraph, and how it starts the lines that it makes. */
import { indentEnd } from "../../../../src/commands/motion";
import type { Job } from "../../../../src/text/jobs";
import type { Range } from "../../../../src/text/text";
import { isInParagraph, leadOf, quotingOf } from "../../editing/paragraphs";
import type { Edition, Nano } from "../../state";

/** Indentation goes on with a paragraph only in quoted text or with auto-indent, and if the line above has it too. */
function starts(editor: Nano, lineStart: number): boolean {
  const above = editor.text.previousLine(lineStart);
  if (above < 0) return true;
  if (!isInParagraph(editor, lineStart)) return false;
  const [quoting, lead] = [quotingOf(editor, lineStart), leadOf(editor, lineStart)];
  if (!isInParagraph(editor, above) || quotingOf(editor, above) !== quoting) return true;
  if (quoting === "" && lead !== "" && !editor.state.settings.autoindent) return true;
  return !leadOf(editor, above).startsWith(lead);
}

/** The first lead that differs from the first line's, or else that. Plain indentation needs auto-indent. */
function* followingLead(editor: Nano, { from, to }: Range): Job<string> {
  const { text, state } = editor;
  if (quotingOf(editor, from) === "" && !state.settings.autoindent) return "";
  const first = leadOf(editor, from);
  for (let start = text.nextLine(from); start >= 0 && start < to; start = text.nextLine(start)) {
    if (leadOf(editor, start) !== first) return leadOf(editor, start);
    yield;
  }
  return first;
}

/** Quoting is text like any other, and so is indentation without auto-indent. */
function wrapping({ view, text, state }: Nano): { firstWord: number; lead: string } {
  const firstWord = state.settings.autoindent ? indentEnd(text, view.cursor) : view.lineStart;
  return { firstWord, lead: text.string(view.lineStart, firstWord) };
}

export const paragraphs: Edition["paragraphs"] = { starts, followingLead, wrapping };
