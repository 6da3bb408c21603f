/** Checking the spelling, from the cursor to the end of the text. */
import { nextWordStop, wordAround } from "../../../../src/commands/words";
import type { Commands } from "../../../../src/editor/personality";
import { isWhitespace, keepCase } from "../../../../src/text/characters";
import type { Range } from "../../../../src/text/text";
import { toBytes } from "../../../../src/text/utf8";
import { highlight } from "../editing/selection";
import { askButton, askRequired, attempt, type Buttons } from "../prompts/dialogues";
import type { WinState, XedWin } from "../state";
import { Dictionary } from "./dictionary";

const TITLE = "Spell Check";
const WORD = /[\p{L}\p{M}\p{N}]+(?:'\p{L}+)*/gu;
/** About this many bytes go to the dictionary at a time. */
const PORTION = 65536;
const MOST_SUGGESTIONS = 6;
/** Longer strings of letters are no words. */
const LONGEST_WORD = 64;

const BUTTONS: Buttons = {
  r: "Replace",
  n: "Next suggestion",
  t: "Type one",
  f: "Suggestions from",
  s: "Split word",
  h: "Hyphenated",
  i: "Ignore",
  g: "Ignore all",
  a: "Add not found",
  p: "Add replacement",
};

function isToBeChecked({ settings, ignoredWords }: WinState, word: string): boolean {
  if (word.length > LONGEST_WORD || !/\p{L}/u.test(word) || ignoredWords.has(word)) return false;
  if (settings.skipsWordsWithDigits && /\d/.test(word)) return false;
  return !(settings.skipsCapitalWords && !/\p{Ll}/u.test(word));
}

/** The ways to make two known words of one. */
async function splitsOf(dictionary: Dictionary, word: string, joint: string): Promise<string[]> {
  const pairs = Array.from(word.slice(1), (_, index) => [word.slice(0, index + 1), word.slice(index + 1)]);
  const unknown = await dictionary.unknownAmong(pairs.flat());
  return pairs.filter((pair) => !pair.some((part) => unknown.has(part))).map((pair) => pair.join(joint));
}

/** The suggestions as a button changes them. The first of them is the replacement. */
async function revised(
  editor: XedWin,
  dictionary: Dictionary,
  word: string,
  old: string[],
  button: string,
): Promise<string[]> {
  const [replacement = word] = old;
  if (button === "n") return [...old.slice(1), ...old.slice(0, 1)];
  if (button === "t") return [await askRequired(editor, TITLE, "Replacement:", replacement), ...old];
  if (button === "f") return [...(await dictionary.suggestionsFor(replacement)), replacement];
  if (button === "s" || button === "h") return splitsOf(dictionary, word, button === "s" ? " " : "-");
  if (button === "p") dictionary.add(replacement);
  return old;
}

/** Asks about the highlighted word, and returns what is to stand there; undefined ends the check. */
async function correct(editor: XedWin, dictionary: Dictionary, word: string): Promise<string | undefined> {
  const isLowerCase = word === word.toLowerCase();
  let suggestions = (await dictionary.suggestionsFor(word)).map((near) => (isLowerCase ? near : keepCase(word, near)));
  for (;;) {
    const lines = [
      `Not found: ${word}   Replacement: ${suggestions[0] ?? ""}`,
      `Suggestions: ${suggestions.slice(0, MOST_SUGGESTIONS).join(", ")}`,
    ];
    const button = await askButton(editor, TITLE, lines, BUTTONS);
    if (button === undefined) return undefined;
    if (button === "r") return suggestions[0] ?? word;
    if (button === "a") dictionary.add(word);
    if (button === "a" || button === "g") editor.state.ignoredWords.add(word);
    if ("aig".includes(button)) return word;
    await attempt(editor, async () => (suggestions = await revised(editor, dictionary, word, suggestions, button)));
  }
}

/** Goes through the unknown words of a range, and says whether the user wants to go on. */
async function checkPortion(editor: XedWin, dictionary: Dictionary, range: Range): Promise<boolean> {
  const { text, state } = editor;
  const portion = text.string(range.from, range.to);
  const found = [...portion.matchAll(WORD)].filter(([word]) => isToBeChecked(state, word));
  const unknown = await dictionary.unknownAmong(found.map(([word]) => word));
  const distanceFromEnd = text.length - range.to;
  for (const { 0: word, index } of found) {
    if (!unknown.has(word) || state.ignoredWords.has(word)) continue;
    const from = text.length - distanceFromEnd - toBytes(portion.slice(index)).length;
    const to = from + toBytes(word).length;
    highlight(editor, from, to);
    const correction = await correct(editor, dictionary, word);
    if (correction === undefined) return false;
    text.history.begin("spell-check", from);
    if (correction !== word) text.replace(from, to, correction);
  }
  return true;
}

async function checkSpelling(editor: XedWin): Promise<void> {
  const { text, view, session } = editor;
  const dictionary = new Dictionary(editor);
  for (let left = text.length - wordAround(text, view.cursor).from; left > 0;) {
    const from = text.length - left;
    const to = nextWordStop(text, Math.min(text.length, from + PORTION), 1, isWhitespace);
    left = text.length - to;
    if (!(await checkPortion(editor, dictionary, { from, to }))) return;
    if (session.mustGiveWay) await session.giveWay();
  }
  view.anchor = undefined;
  editor.state.information = "spelling checked";
}

function normalizeDictionary(editor: XedWin): void {
  new Dictionary(editor).write();
  editor.state.information = "normalized";
}

export const spellingCommands: Commands<WinState> = {
  "spell-check": { description: "Check the spelling from the cursor on", edits: true, run: checkSpelling },
  "normalize-dictionary": { description: "Trim, sort and tidy the dictionary", run: normalizeDictionary },
};
