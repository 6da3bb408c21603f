/** Fitting paragraphs and titles between the margins. */
import { rewrite } from "../../../src/commands/editing";
import { centred, fillWords, paragraphAround } from "../../../src/commands/fill";
import { skipWhile } from "../../../src/commands/motion";
import type { Commands } from "../../../src/editor/personality";
import { isWhitespace } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import type { Range } from "../../../src/text/text";
import { atEdge } from "../language/failure";
import type { Margins } from "../settings/settings";
import { bufferOf, type State, type Xed } from "../state";
import { makeRoom, moveCursor } from "./edits";

const LAST_COLUMN = 9999;

export function isColumn(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= LAST_COLUMN;
}

/** The margins, if text can stand between them. */
export function checkedMargins(margins: Margins): Margins | undefined {
  const { left, right, indent } = margins;
  return [left, right, left + indent].every(isColumn) && Math.max(left, left + indent) < right ? margins : undefined;
}

/** The part of some lines that is in the edit buffer. */
function inBuffer(editor: Xed, { from, to }: Range): Range {
  const buffer = bufferOf(editor);
  return { from: buffer.clamp(from), to: buffer.clamp(to) };
}

/** Gives lines another shape and goes past them, ready for the next ones. Fails if there is nothing left to do. */
function reshape(editor: Xed, lines: Range, old: string, shaped: string): void {
  const { text } = editor;
  const distanceFromEnd = text.length - lines.to;
  makeRoom(editor, shaped.length - old.length);
  rewrite(text, lines, shaped);
  const hasMoved = moveCursor(editor, text.length - distanceFromEnd + 1);
  if (!hasMoved && shaped === old) throw atEdge(1);
}

/** Fills the words of a paragraph into lines between the margins. */
export function margined({ state, view }: Xed, paragraph: string): Job<string> {
  const { left, right, indent } = state.settings.margins;
  const [prefix, firstPrefix] = [" ".repeat(left), " ".repeat(left + indent)];
  return fillWords(paragraph, { width: right, prefix, firstPrefix, look: view.columns.look });
}

/** Takes the paragraph at the cursor; between paragraphs the next one, and just below the last one that. */
async function marginParagraph(editor: Xed): Promise<void> {
  const { text, view } = editor;
  const firstWord = (pos: number): number => skipWhile(text, pos, 1, isWhitespace);
  const isBetween = (lineStart: number): boolean => firstWord(lineStart) >= text.lineEnd(lineStart);
  const { from, to } = bufferOf(editor);
  const ahead = firstWord(view.lineStart);
  const inside = ahead < to ? ahead : Math.max(from, view.lineStart - 1);
  const paragraph = await editor.complete(paragraphAround(text, inside, { isBetween }));
  if (!paragraph || from === to) throw atEdge(1);
  const lines = inBuffer(editor, paragraph);
  const old = text.string(lines.from, lines.to);
  reshape(editor, lines, old, await editor.complete(margined(editor, old)));
}

function centreLine(editor: Xed): void {
  const { left, right } = editor.state.settings.margins;
  const line = inBuffer(editor, { from: editor.view.lineStart, to: editor.view.lineEnd });
  const old = editor.text.string(line.from, line.to);
  reshape(editor, line, old, centred(old, left, right));
}

export const marginCommands: Commands<State> = {
  "margin-paragraph": { description: "Fit the paragraph between the margins", edits: true, run: marginParagraph },
  "centre-line": { description: "Centre the line between the margins", edits: true, run: centreLine },
};
