/** Telling where the cursor is and how much text there is. */
import { linesIn } from "../../../src/commands/blocks";
import type { CharacterTest } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import type { Range, Text } from "../../../src/text/text";
import { codeSize } from "../../../src/text/utf8";
import { counted } from "../../../src/text/wording";
import { Importance, say } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { wordTest } from "./motion";

const ASCII_CODES = 128;
const CHARACTERS_PER_SLICE = 1 << 16;

/** "12/340 ( 3%)", with the first number as wide as the second can make it. */
export function fraction(part: number, whole: number, width = 0, percentWidth = 0): string {
  const percent = whole === 0 ? 0 : Math.floor((100 * part) / whole);
  return `${String(part).padStart(width)}/${whole} (${String(percent).padStart(percentWidth)}%)`;
}

function digitsFor(number: number): number {
  return Math.max(2, String(number).length);
}

/** The cursor's line, column and character, each with how many there are. */
export function positionOf({ view, text }: Nano): Record<"line" | "column" | "character", [number, number]> {
  const { characters } = bufferOf(view);
  const before = characters.before(view.cursor);
  return {
    line: [view.line, text.lineCount],
    column: [view.column + 1, view.columns.lineWidth(view.cursor) + 1],
    character: [before, before + characters.after(view.cursor)],
  };
}

export function describePosition(editor: Nano): string {
  const { edition } = editor.state;
  if (edition.describePosition) return edition.describePosition(editor);
  const { line, column, character } = positionOf(editor);
  const steady = ([part, whole]: [number, number]): string => fraction(part, whole, digitsFor(whole), 2);
  const columns = fraction(...column, 2, 3).replace(/\/(?=\d )/, "/ ");
  return `line ${steady(line)}, col ${columns}, char ${steady(character)}`;
}

export function* countWords(
  text: Text,
  { from, to }: Range,
  isWord: CharacterTest,
): Job<{ words: number; characters: number }> {
  const isAsciiWord = Array.from({ length: ASCII_CODES }, (_, code) => isWord(code));
  let [words, characters, wasInWord] = [0, 0, false];
  for (let pos = from; pos < to;) {
    const code = text.codeAt(pos);
    const isInWord = code < ASCII_CODES ? isAsciiWord[code] : isWord(code);
    if (isInWord && !wasInWord) words++;
    wasInWord = isInWord;
    pos += codeSize(code);
    if (++characters % CHARACTERS_PER_SLICE === 0) yield;
  }
  return { words, characters };
}

async function reportCounts(editor: Nano): Promise<void> {
  const { view, text } = editor;
  const range = view.selection ?? { from: 0, to: text.length };
  const { words, characters } = await editor.complete(countWords(text, range, wordTest(editor)));
  const lines = linesIn(text, range);
  const counts = [counted(lines, "line"), counted(words, "word"), counted(characters, "character")].join(",  ");
  say(editor, (view.selection ? "In Selection:  " : "") + counts, Importance.report);
}

export const reportCommands: NanoCommands = {
  location: {
    description: "Tell the line, column and character that the cursor is at",
    label: "Location",
    run: (editor) => say(editor, describePosition(editor), Importance.report),
  },
  "word-count": {
    description: "Count the lines, words and characters in the buffer or the marked region",
    label: "Word Count",
    run: reportCounts,
  },
};
