/** Moving the cursor by characters, words, lines, blocks and paragraphs. */
import { type Direction, indentEnd, isBlankLine, moveCharacter } from "../../../src/commands/motion";
import { positionInRow } from "../../../src/commands/rows";
import { nextWordStop, wordEnds, wordStarts } from "../../../src/commands/words";
import { type CharacterTest, isAlphanumeric } from "../../../src/text/characters";
import type { Text } from "../../../src/text/text";
import { rowsOf } from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { afterParagraph, nextParagraphLine, paragraphStart } from "./paragraphs";

/** What makes up a word. Punctuation does if the user says so, or the caller does. */
export function wordTest({ state }: Nano, withPunctuation = state.settings.wordbounds): CharacterTest {
  const { wordchars } = state.settings;
  return (code) => {
    if (code <= 0 || isAlphanumeric(code)) return code > 0;
    const char = String.fromCodePoint(code);
    return wordchars.includes(char) || (withPunctuation && /[\p{P}\p{S}]/u.test(char));
  };
}

/** Where the cursor stops when it goes one word in a direction. */
export function wordStop(editor: Nano, direction: Direction): number {
  const stopsAt = direction > 0 && editor.state.settings.afterends ? wordEnds : wordStarts;
  return nextWordStop(editor.text, editor.view.cursor, direction, stopsAt(wordTest(editor)));
}

/** Moves the cursor. If it leaves the screen, that scrolls no further than it must. */
export function glideTo({ view, state }: Nano, pos: number): void {
  view.cursor = pos;
  state.landing = "edge";
}

function moveOneCharacter(editor: Nano, direction: Direction): void {
  moveCharacter(editor.view, direction);
  editor.state.landing = "edge";
}

/** With --smarthome, first to the indentation; with soft wrap, first to the start of the row. */
function homePosition(editor: Nano): number {
  const { view, text } = editor;
  const { cursor, lineStart } = view;
  const rowStart = positionInRow(view.columns, rowsOf(editor).rowAt(cursor), 0);
  const indent = indentEnd(text, cursor);
  if (editor.state.settings.smarthome && indent < view.lineEnd) {
    if (cursor === indent) return lineStart;
    if (rowStart <= indent) return indent;
  }
  return cursor === rowStart ? lineStart : rowStart;
}

/** With soft wrap, first to the end of the row. */
function endPosition(editor: Nano): number {
  const { view } = editor;
  const row = rowsOf(editor).rowAt(view.cursor);
  const rowEnd = row.isLast ? view.lineEnd : view.columns.placeAt(row.lineStart, row.to - 1).pos;
  return view.cursor === rowEnd ? view.lineEnd : rowEnd;
}

function previousBlock(text: Text, pos: number): number {
  let start = text.lineStart(pos);
  let hasSeenText = false;
  for (let above = text.previousLine(start); above >= 0; above = text.previousLine(start)) {
    const isBlank = isBlankLine(text, above);
    if (isBlank && hasSeenText) break;
    hasSeenText ||= !isBlank;
    start = above;
  }
  return start;
}

function nextBlock(text: Text, pos: number): number {
  let start = text.lineStart(pos);
  let hasSeenGap = isBlankLine(text, start);
  while (text.nextLine(start) >= 0) {
    start = text.nextLine(start);
    const isBlank = isBlankLine(text, start);
    if (hasSeenGap && !isBlank) break;
    hasSeenGap ||= isBlank;
  }
  return start;
}

async function goToParagraphStart(editor: Nano): Promise<void> {
  const { view, text } = editor;
  view.cursor = await editor.complete(paragraphStart(editor, Math.max(0, text.previousLine(view.cursor))));
}

async function goToParagraphEnd(editor: Nano): Promise<void> {
  const line = await editor.complete(nextParagraphLine(editor, editor.view.lineStart));
  editor.view.cursor = await editor.complete(afterParagraph(editor, line));
}

/** Runs a motion with the mark set, as Shift does. Such a mark lasts until the cursor moves without Shift. */
function select(editor: Nano, motion: string): unknown {
  const { view } = editor;
  if (view.anchor === undefined) {
    view.anchor = view.cursor;
    bufferOf(view).isMarkSoft = true;
  }
  editor.state.keepsSelection = true;
  return editor.run(motion);
}

export const motionCommands: NanoCommands = {
  left: { description: "Go back one character", label: "Back", run: (editor) => moveOneCharacter(editor, -1) },
  right: { description: "Go forward one character", label: "Forward", run: (editor) => moveOneCharacter(editor, 1) },
  "word-left": {
    description: "Go back one word",
    label: "Prev Word",
    run: (editor) => glideTo(editor, wordStop(editor, -1)),
  },
  "word-right": {
    description: "Go forward one word",
    label: "Next Word",
    run: (editor) => glideTo(editor, wordStop(editor, 1)),
  },
  "line-start": {
    description: "Go to the start of the line",
    label: "Home",
    run: (editor) => glideTo(editor, homePosition(editor)),
  },
  "line-end": {
    description: "Go to the end of the line",
    label: "End",
    run: (editor) => glideTo(editor, endPosition(editor)),
  },
  "block-up": {
    description: "Go to the start of this block of lines, or of the one before",
    label: "Prev Block",
    run: ({ view, text }) => (view.cursor = previousBlock(text, view.cursor)),
  },
  "block-down": {
    description: "Go to the start of the next block of lines",
    label: "Next Block",
    run: ({ view, text }) => (view.cursor = nextBlock(text, view.cursor)),
  },
  "paragraph-start": {
    description: "Go to the start of this paragraph, or of the one before",
    label: "Begin of Paragr.",
    run: goToParagraphStart,
  },
  "paragraph-end": {
    description: "Go past the end of this paragraph, or of the next",
    label: "End of Paragraph",
    run: goToParagraphEnd,
  },
  "text-start": { description: "Go to the first line", label: "First Line", run: (editor) => glideTo(editor, 0) },
  "text-end": {
    description: "Go to the last line",
    label: "Last Line",
    run: (editor) => glideTo(editor, editor.text.length),
  },
  select: {
    description: "Select text with the motion that follows the command's name",
    run: (editor, { argument }) => select(editor, argument),
  },
};
