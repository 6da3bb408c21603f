/** Finding a string or a line, and replacing. */
import { replaceAll } from "../../../src/commands/replacing";
import { find } from "../../../src/commands/search";
import { Refusal } from "../../../src/editor/errors";
import type { Commands } from "../../../src/editor/personality";
import { literal } from "../../../src/text/pattern/literal";
import type { Match, Matcher } from "../../../src/text/pattern/matcher";
import { asStored } from "../editing/typing";
import { askNumber, askRequired, askText, choose } from "../prompts/dialogues";
import { settle } from "../screen/screen";
import type { State, X16Edit } from "../state";

async function askSearch(editor: X16Edit): Promise<Matcher> {
  editor.state.lastSearch = await askRequired(editor, "Search for", editor.state.lastSearch);
  return literal(asStored(editor, editor.state.lastSearch));
}

async function goToMatch(editor: X16Edit, matcher: Matcher, from: number): Promise<Match> {
  const match = await find(editor, matcher, { from });
  if (!match) throw new Refusal("String not found");
  editor.view.cursor = match.from;
  return match;
}

/** A match at the cursor counts, unless the same search last led there. */
async function findString(editor: X16Edit): Promise<void> {
  const { state, view } = editor;
  const before = state.lastSearch;
  const matcher = await askSearch(editor);
  const isRepeat = view.cursor === state.lastFound && state.lastSearch === before;
  state.lastFound = (await goToMatch(editor, matcher, view.cursor + (isRepeat ? 1 : 0))).from;
}

async function replaceString(editor: X16Edit): Promise<void> {
  const { state, text, view } = editor;
  const matcher = await askSearch(editor);
  const replacement = asStored(editor, await askText(editor, "Replace with"));
  const { from, to } = await goToMatch(editor, matcher, view.cursor);
  settle(editor);
  const answer = await choose(editor, "replace", "Replace this occurrence? (Y/N/A=all)");
  if (answer === "yes") view.cursor = text.replace(from, to, replacement);
  if (answer !== "all") return;
  state.remark = `${await replaceAll(editor, matcher, { from, to: text.length }, replacement)} replaced`;
}

async function goToLine(editor: X16Edit): Promise<void> {
  editor.view.cursor = editor.text.startOfLine(await askNumber(editor, "Go to line"));
}

export const searchCommands: Commands<State> = {
  find: { description: "Find a string (case sensitive)", label: "Find", run: findString },
  replace: { description: "Replace a string, once or everywhere (case sensitive)", edits: true, run: replaceString },
  "go-to-line": { description: "Go to a line number", run: goToLine },
  "show-position": {
    description: "Show the cursor's line and column",
    label: "Cur Pos",
    run: ({ state, view }) => (state.message = `Line ${view.line}, column ${view.column + 1}`),
  },
};
