/** Correcting the words that hunspell or spell does not know, one after the other. */
import { find } from "../../../src/commands/search";
import { Cancelled } from "../../../src/editor/errors";
import { Field } from "../../../src/screen/field";
import { isLetter } from "../../../src/text/characters";
import { compile } from "../../../src/text/pattern/compile";
import { anchor, text as exactly, sequence } from "../../../src/text/pattern/expression";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { firstInstalled, listMisspellings } from "../../pico-family/tools/speller";
import { refuseIfRestricted } from "../files/access";
import { compareNames } from "../files/completion";
import { ask } from "../prompts/prompt";
import { Alert, Importance, say } from "../screen/status";
import { revealCursor, setTopRow, topRow } from "../screen/viewport";
import { Replacing } from "../search/replacing";
import type { Nano, NanoCommands } from "../state";
import { revise } from "./formatting";

const CHECKERS = ["hunspell -l", "spell"];
const FINISHED = "Finished checking spelling";

function wholeWord(word: string): Matcher {
  const edge = isLetter(word.codePointAt(word.length - 1)!) ? [anchor("wordEnd")] : [];
  return compile(sequence(anchor("wordStart"), exactly(word), ...edge));
}

/** Shows the first occurrence of a word and asks what it should be. The cursor and the mark end where they were. */
async function askCorrection(editor: Nano, word: string): Promise<string> {
  const { view, text, state } = editor;
  const { cursor, anchor: mark, selection: range = { from: 0, to: text.length } } = view;
  const top = topRow(editor);
  const found = await find(editor, wholeWord(word), { from: range.from, range });
  if (!found) return word;
  const field = new Field(word);
  [view.cursor, view.anchor, state.spotlight] = [found.from, undefined, found];
  revealCursor(editor);
  try {
    await ask(editor, { menu: "spell", label: () => "Edit a replacement", field });
    return field.value;
  } finally {
    [view.cursor, view.anchor, state.spotlight] = [cursor, mark, undefined];
    setTopRow(editor, top);
  }
}

async function correctWords(editor: Nano, words: readonly string[]): Promise<void> {
  try {
    for (const word of [...new Set(words)].sort(compareNames)) {
      const correction = await askCorrection(editor, word);
      if (correction !== word) await new Replacing(editor, wholeWord(word), () => correction).run(0);
    }
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
}

async function checkSpelling(editor: Nano): Promise<void> {
  const { view, text, host, state } = editor;
  refuseIfRestricted(editor);
  if (state.settings.speller !== "") return revise(editor, state.settings.speller, "spelling correction", FINISHED);
  const checker = firstInstalled(host, CHECKERS);
  const range = view.selection ?? { from: 0, to: text.length };
  const result = checker === undefined ? undefined : await listMisspellings(editor, checker, range);
  if (result?.status !== 0) throw new Alert('Error invoking "spell"');
  await correctWords(editor, result.words);
  say(editor, FINISHED, Importance.remark);
}

export const spellingCommands: NanoCommands = {
  spell: {
    description: "Check the spelling of the buffer or the marked region",
    label: "Spell Check",
    edits: true,
    run: checkSpelling,
  },
};
