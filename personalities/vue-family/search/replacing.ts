/** REPLACE and GLOBAL. */
import {
  groupBytes,
  keepingCase,
  replaceAll,
  replacementFor,
  replaceOneByOne,
  type Verdict,
} from "../../../src/commands/replacing";
import type { Replacer } from "../../../src/text/replace-all";
import { asBytes } from "../../../src/text/text";
import { fromBytes } from "../../../src/text/utf8";
import { centreScreen } from "../editing/motion";
import { askLine } from "../prompts/dialogues";
import { optionsOf, showPrompt, showText, tell, type Verbs, type Vue } from "../state";
import { type SearchKey, withLineEnds } from "./search-key";
import { findIn, notFound, searchRange, takeKey } from "./searching";

const QUESTION = "?";
const ADVICE = "  Replace? Y/N/Q";
const QUOTES = [0x22, 0x27];

/** Capitals are added where the text found has them, and never taken away. */
function raiseCase(found: string, replacement: string): string {
  const letters = found.replace(/\P{L}/gu, "");
  if (/^\p{Lu}{2,}$/u.test(letters)) return replacement.toUpperCase();
  return /^\p{Lu}/u.test(letters) ? replacement.replace(/\p{L}/u, (letter) => letter.toUpperCase()) : replacement;
}

/** AlphaXED's rule for text that follows a quote, whether or not the quote is part of the key. */
function foldingAfterQuote(replacement: string, otherwise: Replacer): Replacer {
  return (match, bytes) => {
    const isQuoted = QUOTES.includes(bytes[match.from - 1]) || QUOTES.includes(bytes[match.from]);
    const letter = isQuoted ? /^["']?(\p{L})/u.exec(fromBytes(groupBytes(match, bytes)))?.[1] : undefined;
    if (letter === undefined) return otherwise(match, bytes);
    return letter === letter.toLowerCase() ? replacement.toLowerCase() : replacement.toUpperCase();
  };
}

function replacerOf(editor: Vue, key: SearchKey, typed: string): Replacer {
  const replacement = withLineEnds(typed, optionsOf(editor));
  const bytes = asBytes(replacement);
  if (!key.ignoresCase) return () => bytes;
  const replacer = keepingCase(replacement, raiseCase);
  return editor.state.dialect.quirks.foldsWholeAfterQuote ? foldingAfterQuote(replacement, replacer) : replacer;
}

async function decide(editor: Vue): Promise<Verdict> {
  const { state, size } = editor;
  showText(editor);
  editor.personality.settle(editor);
  const status = state.dialect.chrome.statusLine?.(editor, size.columns - ADVICE.length);
  for (;;) {
    state.message = status === undefined ? "" : status + ADVICE;
    const { command } = await editor.readStroke("replace");
    state.message = "";
    if (command === "yes") return "replace";
    if (command === "no") return "skip";
    if (command === "cancel") return "stop";
    if (command === "center-screen") centreScreen(editor);
    else editor.host.display.bell();
  }
}

async function reviewBackward(editor: Vue, key: SearchKey, replacer: Replacer): Promise<number> {
  const { view, text } = editor;
  const { from, to } = searchRange(editor);
  let replaced = 0;
  for (let match = await findIn(editor, key, { from, to }); match;) {
    view.cursor = match.from;
    const verdict = await decide(editor);
    if (verdict === "stop") break;
    if (verdict === "replace") {
      text.replace(match.from, match.to, replacementFor(text, match, replacer) ?? "");
      replaced++;
    }
    match = await findIn(editor, key, { from, to: match.from });
  }
  return replaced;
}

async function reviewForward(editor: Vue, { matcher }: SearchKey, replacer: Replacer): Promise<number> {
  const review = { matcher, replacer, range: searchRange(editor), decide: () => decide(editor) };
  return (await replaceOneByOne(editor, review)).replaced;
}

async function replace(editor: Vue, argument: string): Promise<void> {
  const key = takeKey(editor, argument);
  const typed = await askLine(editor, QUESTION);
  if (typed === undefined) return;
  const replacer = replacerOf(editor, key, typed);
  if (!(await findIn(editor, key, searchRange(editor)))) throw notFound(editor);
  try {
    const count = await (key.isBackward ? reviewBackward : reviewForward)(editor, key, replacer);
    editor.state.output = [`${count} strings replaced`];
  } finally {
    showPrompt(editor);
  }
}

async function replaceGlobally(editor: Vue, argument: string): Promise<void> {
  const { state } = editor;
  const key = takeKey(editor, argument);
  const typed = await askLine(editor, QUESTION);
  if (typed === undefined) return;
  const count = await replaceAll(editor, key.matcher, searchRange(editor), replacerOf(editor, key, typed));
  if (count === 0) throw notFound(editor);
  const tally = `${count} strings replaced`;
  if (state.commandLine.value === "") tell(editor, tally);
  else state.dialogue = [">" + state.commandLine.value, QUESTION + typed, tally];
}

export const replaceVerbs: Verbs = {
  REPLACE: { description: "Replace matches, asking about each", usage: "key", run: replace },
  GLOBAL: { description: "Replace every match", usage: "key", mustBeSpelledOut: true, run: replaceGlobally },
};
