/** The commands that range over the whole text: find, replace, jump and format. */
import {
  type Commands,
  find,
  type Match,
  type Matcher,
  type Range,
  Refusal,
  replaceAll,
  replaceOneByOne,
  type Replacer,
  type Verdict,
} from "../../../src/api";
import { format } from "../editing/long-lines";
import { END_BLOCK } from "../editing/sheet/marked-text";
import { sheetOf } from "../editing/sheet/sheet";
import { toggle } from "../editing/typing";
import { answerOf, askLine, askRequired, choose, tell } from "../prompts/dialogues";
import type { State, Ved } from "../state";
import { labelMatcher, patternMatcher, replacerFor } from "./patterns";

const NO_MATCH = "no match found";
const PATTERN = { mode: "pattern" } as const;
const VERDICTS: Readonly<Record<string, Verdict | undefined>> = { yes: "replace", no: "skip", cancel: "stop" };

/** The first match that lies wholly in a range. None is an error, which also stops a macro. */
async function search(editor: Ved, matcher: Matcher, range: Range): Promise<Match> {
  editor.state.hasSearched = true;
  const match = await find(editor, matcher, { from: range.from, range });
  if (!match || match.to > range.to) throw new Refusal(NO_MATCH);
  return match;
}

async function findFrom(editor: Ved, from: number): Promise<void> {
  const { state, text } = editor;
  if (state.lastPattern === undefined) throw new Refusal("No pattern has been entered");
  const matcher = patternMatcher(state.lastPattern, state.defaults.matchesCase);
  state.highlight = await search(editor, matcher, { from, to: text.length });
  sheetOf(editor).goToReal(state.highlight.from);
}

async function findPattern(editor: Ved): Promise<void> {
  editor.state.lastPattern = await askRequired(editor, "Find:", PATTERN);
  await findFrom(editor, editor.view.cursor);
}

/** From the cursor to the End Block marker, if that lies ahead, or else to the end of the text. */
function rangeToReplace(editor: Ved): Range {
  const { text, cursor } = sheetOf(editor);
  const marker = text.positionOf(END_BLOCK) ?? -1;
  return text.toRealRange({ from: cursor, to: marker >= cursor ? marker : text.length });
}

/** Highlights a match until Y, N or BREAK is pressed. No window covers the text meanwhile. */
async function decide(editor: Ved, match: Match): Promise<Verdict> {
  editor.state.highlight = match;
  sheetOf(editor).goToReal(match.from);
  let verdict: Verdict | undefined;
  while (!verdict) verdict = VERDICTS[answerOf(editor, "review", await editor.readKey())];
  editor.state.highlight = undefined;
  return verdict;
}

/** Returns the number of changes, or undefined if the user broke off. */
async function replacePrompted(
  editor: Ved,
  matcher: Matcher,
  range: Range,
  replacer: Replacer,
): Promise<number | undefined> {
  const review = { matcher, replacer, range, decide: (match: Match) => decide(editor, match) };
  const { replaced, wasStopped } = await replaceOneByOne(editor, review);
  return wasStopped ? undefined : replaced;
}

async function repeatReplacement(editor: Ved): Promise<void> {
  const {
    state: { lastReplacement, defaults },
    text,
  } = editor;
  if (!lastReplacement) throw new Refusal("No replacement has been entered");
  const sheet = sheetOf(editor);
  const start = sheet.cursor;
  const matcher = patternMatcher(lastReplacement.pattern, defaults.matchesCase);
  const replacer = replacerFor(lastReplacement.replacement, defaults.matchesCase);
  const range = rangeToReplace(editor);
  const first = await search(editor, matcher, range);
  if (lastReplacement.manner === "replace-next") {
    const replacement = replacer({ from: 0, to: first.to - first.from }, text.copy(first.from, first.to));
    sheet.cursor = sheet.text.fromReal(text.replace(first.from, first.to, replacement ?? ""));
    return;
  }
  const replaceMany = lastReplacement.manner === "replace-all" ? replaceAll : replacePrompted;
  const count = await replaceMany(editor, matcher, { from: first.from, to: range.to }, replacer);
  if (count === undefined) return;
  sheet.cursor = start;
  editor.personality.settle(editor);
  await tell(editor, [`${count} ${count === 1 ? "change" : "changes"} made`]);
}

async function replacePattern(editor: Ved): Promise<void> {
  const pattern = await askRequired(editor, "Original pattern:", PATTERN);
  const replacement = await askLine(editor, "Replacement pattern:", PATTERN);
  let manner = "";
  while (manner === "") manner = await choose(editor, "replace", "Replace the <N>ext, <A>ll, or <P>rompted? ");
  editor.state.lastReplacement = { pattern, replacement, manner };
  await repeatReplacement(editor);
}

async function jump(editor: Ved): Promise<void> {
  const { text, state } = editor;
  const sheet = sheetOf(editor);
  const target = await askRequired(editor, "Jump to line or label:", PATTERN);
  if (/^\d+$/.test(target)) sheet.cursor = sheet.text.fromReal(text.startOfLine(Number(target)));
  else {
    const match = await search(editor, labelMatcher(target, state.defaults.matchesCase), { from: 0, to: text.length });
    sheet.goToReal(match.from + 1);
  }
}

export const globalCommands: Commands<State> = {
  find: { description: "Find a pattern", run: findPattern },
  "find-next": { description: "Find the pattern again", run: (editor) => findFrom(editor, editor.view.cursor + 1) },
  replace: { description: "Replace a pattern: next, all or prompted", edits: true, run: replacePattern },
  "replace-again": { description: "Repeat the last replace", edits: true, run: repeatReplacement },
  jump: { description: "Jump to a line number or a label", run: jump },
  format: { description: "Break all long lines with carriage returns", edits: true, run: format },
  "toggle-case-sense": toggle("matchesCase", "Turn case sensitivity on or off"),
  "replace-next": { description: "Replace only the next match" },
  "replace-all": { description: "Replace all matches from the cursor on" },
  "replace-prompted": { description: "Ask about each match" },
};
