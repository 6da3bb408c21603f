/** The reports of 2.7, and its answer to the keys for flow control. */
import { countWords, fraction, positionOf } from "../../editing/reports";
import { wordTest } from "../../editing/motion";
import { Importance, say } from "../../screen/status";
import type { Edition, Nano } from "../../state";

export function describePosition(editor: Nano): string {
  const { line, column, character } = positionOf(editor);
  return `line ${fraction(...line)}, col ${fraction(...column)}, char ${fraction(...character)}`;
}

/** Punctuation is part of a word, and the empty last line counts. */
async function reportCounts(editor: Nano): Promise<void> {
  const { view, text } = editor;
  const range = view.selection ?? { from: 0, to: text.length };
  const { words, characters } = await editor.complete(countWords(text, range, wordTest(editor, true)));
  const lines = text.lineAt(range.to) - text.lineAt(range.from) + 1;
  const counts = `Words: ${words}  Lines: ${lines}  Chars: ${characters}`;
  say(editor, (view.selection ? "In Selection:  " : "") + counts, Importance.report);
}

export const reportCommands: Edition["commands"] = {
  "word-count": { run: reportCounts },
  "ignore-flow-control": {
    description: "Say that the signal which follows the command's name is ignored",
    run: (editor, { argument }) => say(editor, `${argument} ignored, mumble mumble`),
  },
};
