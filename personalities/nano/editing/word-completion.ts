/** Completing the word before the cursor from the words in the open buffers. */
import { skipWhile } from "../../../src/commands/motion";
import { Refusal } from "../../../src/editor/errors";
import type { View } from "../../../src/editor/view";
import type { CharacterTest } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import { literal } from "../../../src/text/pattern/literal";
import { firstMatch } from "../../../src/text/search";
import { isZeroWidth } from "../../../src/text/width";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { wordTest } from "./motion";
import { typeText } from "./typing";

const COMMAND = "complete-word";

/** The words that a run of completions has offered so far, by the view that it runs in. */
const offered = new WeakMap<View, Set<string>>();

/** Here a combining mark ends a word. */
function letterTest(editor: Nano): CharacterTest {
  const isWord = wordTest(editor, false);
  return (code) => isWord(code) && !isZeroWidth(code);
}

/** The first word of a buffer that starts with the fragment and is not one of those to be passed over. */
function* nextWord(editor: Nano, { text }: View, fragment: string, passed: Set<string>): Job<string | undefined> {
  const isWord = letterTest(editor);
  const matcher = literal(fragment);
  for (let from = 0; ; yield) {
    const match = yield* firstMatch(text, matcher, from);
    if (!match) return undefined;
    from = skipWhile(text, match.to, 1, isWord);
    const isOwnWord = text === editor.text && match.to === editor.view.cursor;
    if (from === match.to || isOwnWord || isWord(text.codeBefore(match.from))) continue;
    const word = text.string(match.from, from);
    if (!passed.has(word)) return word;
  }
}

/** Each further press takes the last completion back and offers the next. */
async function completeWord(editor: Nano): Promise<void> {
  const { view, text, views } = editor;
  const passed = (editor.lastCommand === COMMAND ? offered.get(view) : undefined) ?? new Set<string>();
  offered.delete(view);
  if (passed.size > 0) view.cursor = text.history.undo()?.cursorBefore ?? view.cursor;
  const fragment = text.string(skipWhile(text, view.cursor, -1, letterTest(editor)), view.cursor);
  if (fragment === "") throw new Refusal("No word fragment");
  const index = views.indexOf(view);
  for (const source of [...views.slice(index), ...views.slice(0, index)]) {
    const word = await editor.complete(nextWord(editor, source, fragment, passed));
    if (word === undefined) continue;
    offered.set(view, passed.add(word));
    bufferOf(view).openEdit = undefined;
    editor.state.status.clear();
    return typeText(editor, word.slice(fragment.length));
  }
  throw new Refusal(passed.size > 0 ? "No further matches" : "No matches");
}

export const completionCommands: NanoCommands = {
  [COMMAND]: { description: "Complete the word before the cursor", label: "Complete", edits: true, run: completeWord },
};
