/** The direct commands that this edition adds or bends, apart from those of the highlight. */
import type { Direction } from "../../../../src/commands/motion";
import { wordAround } from "../../../../src/commands/words";
import type { Commands } from "../../../../src/editor/personality";
import { deletion } from "../../editing/deleting";
import { motion, wordReach } from "../../editing/motion";
import { finishColumnScoop } from "../../editing/scooping";
import { Failure } from "../../language/failure";
import { limitOf, nearestMatch } from "../../search/searching";
import { highlight } from "../editing/selection";
import { matcherFor } from "../search/find";
import type { WinState, XedWin } from "../state";

function wordAtCursor({ text, view }: XedWin): { from: number; to: number; word: string } {
  const { from, to } = wordAround(text, view.cursor);
  if (from === to) throw new Failure("no word");
  return { from, to, word: text.string(from, to) };
}

/** Finds the word at the cursor elsewhere, as a whole word, and goes past it like any search. */
async function searchWord(editor: XedWin, direction: Direction): Promise<void> {
  const { from, to, word } = wordAtCursor(editor);
  const { ignoresCase, highlightsMatches } = editor.state.settings;
  const matcher = matcherFor([word], { heedsCase: !ignoresCase, wantsWholeWords: true });
  const start = direction > 0 ? to : from;
  const match = await editor.complete(nearestMatch(editor.text, matcher, start, limitOf(editor, direction)));
  const [near, far] = direction > 0 ? [match.from, match.to] : [match.to, match.from];
  highlight(editor, highlightsMatches ? near : far, far);
}

function copyWordSearch(editor: XedWin, sign: string): void {
  const { word } = wordAtCursor(editor);
  editor.state.lines.startNew();
  editor.state.lines.current.set(`${sign}S${word}`);
}

const otherWords = wordReach({ isOtherStyle: true });

export const keyCommands: Commands<WinState> = {
  "other-word-left": motion("Go back a word, in the other style", otherWords, -1),
  "other-word-right": motion("Go ahead a word, in the other style", otherWords, 1),
  "delete-other-word-back": deletion("Delete back a word, in the other style", otherWords, -1),
  "finish-column-scoop": {
    description: "Scoop the columns, and blank them",
    run: (editor) => finishColumnScoop(editor, () => true),
  },
  "search-word-back": {
    description: "Search back for the word at the cursor",
    run: (editor) => searchWord(editor, -1),
  },
  "search-word-ahead": {
    description: "Search ahead for the word at the cursor",
    run: (editor) => searchWord(editor, 1),
  },
  "copy-word-search-back": {
    description: "Make a command line that searches back for the word",
    run: (editor) => copyWordSearch(editor, "-"),
  },
  "copy-word-search-ahead": {
    description: "Make a command line that searches ahead for the word",
    run: (editor) => copyWordSearch(editor, "+"),
  },
};
