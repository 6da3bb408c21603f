/** Telling where the cursor is and how much text there is. */
import { linesIn } from "../../../src/commands/blocks";
import type { Job } from "../../../src/text/jobs";
import type { Range } from "../../../src/text/text";
import { codeSize } from "../../../src/text/utf8";
import { counted } from "../../../src/text/wording";
import { Importance, say } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { wordTest } from "./motion";

const ASCII_CODES = 128;
const CHARACTERS_PER_SLICE = 1 << 16;

/** "12/340 ( 3%)", with the first number as wide as the second can make it. */
function fraction(part: number, whole: number, width: number, percentWidth = 2): string {
  const percent = whole === 0 ? 0 : Math.floor((100 * part) / whole);
  return `${String(part).padStart(width)}/${whole} (${String(percent).padStart(percentWidth)}%)`;
}

function digitsFor(number: number): number {
  return Math.max(2, String(number).length);
}

export function describePosition({ view, text }: Nano): string {
  const { characters } = bufferOf(view);
  const before = characters.before(view.cursor);
  const total = before + characters.after(view.cursor);
  const width = view.columns.lineWidth(view.cursor) + 1;
  const line = fraction(view.line, text.lineCount, digitsFor(text.lineCount));
  const column = fraction(view.column + 1, width, 2, 3).replace(/\/(?=\d )/, "/ ");
  return `line ${line}, col ${column}, char ${fraction(before, total, digitsFor(total))}`;
}

function* countWords(editor: Nano, { from, to }: Range): Job<{ words: number; characters: number }> {
  const { text } = editor;
  const isWord = wordTest(editor);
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
  const { words, characters } = await editor.complete(countWords(editor, range));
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
