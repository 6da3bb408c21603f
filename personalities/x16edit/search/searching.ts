/** Finding a string or a line, and replacing. */
import { type Commands, find, literal, type Match, parseNumber, Refusal, replaceAll } from "../../../src/api";
import { asStored } from "../editing/typing";
import { askText, choose } from "../prompts/dialogues";
import { settle } from "../screen/screen";
import type { State, X16Edit } from "../state";

/** Goes to the first match from the cursor on, which may be at the cursor itself. An empty string is never found. */
async function goToMatch(editor: X16Edit, wanted: string): Promise<Match> {
  const match = wanted === "" ? undefined : await find(editor, literal(wanted), { from: editor.view.cursor });
  if (!match) throw new Refusal("STRING NOT FOUND");
  editor.view.cursor = match.from;
  return match;
}

async function askString(editor: X16Edit, label: string): Promise<string> {
  return asStored(editor, await askText(editor, label));
}

async function findString(editor: X16Edit): Promise<void> {
  await goToMatch(editor, await askString(editor, "SEARCH FOR"));
}

/** The cursor ends behind the last replacement. */
async function replaceToEnd(editor: X16Edit, wanted: string, replacement: string): Promise<void> {
  const { text, view, state } = editor;
  const stopFollowing = text.onChange(({ from, inserted }) => (view.cursor = from + inserted));
  const range = { from: view.cursor, to: text.length };
  const count = await replaceAll(editor, literal(wanted), range, replacement).finally(stopFollowing);
  state.message = `REPLACED ${count} OCCURENCE(S)`;
}

async function replaceString(editor: X16Edit): Promise<void> {
  const wanted = await askString(editor, "SEARCH TO REPLACE");
  const replacement = await askString(editor, "REPLACE WITH");
  const { from, to } = await goToMatch(editor, wanted);
  settle(editor);
  const answer = await choose(editor, "replace", "REPLACE THIS INSTANCE? Y=YES, A=ALL OR PRESS ESC TO ABORT");
  if (answer === "yes") editor.view.cursor = editor.text.replace(from, to, replacement);
  else if (answer === "all") await replaceToEnd(editor, wanted, replacement);
}

async function goToLine(editor: X16Edit): Promise<void> {
  const line = parseNumber(await askText(editor, "GO TO LINE NUMBER"), 0, Infinity, "INVALID LINE NUMBER");
  editor.view.cursor = editor.text.startOfLine(line);
}

export const searchCommands: Commands<State> = {
  find: { description: "Find a string (case sensitive)", label: "Find", run: findString },
  replace: { description: "Replace a string, once or everywhere (case sensitive)", edits: true, run: replaceString },
  "go-to-line": { description: "Go to a line number", run: goToLine },
  "show-position": {
    description: "Show the cursor's line and column",
    label: "Cur Pos",
    run: ({ state, view }) => (state.message = `CURRENT POSITION: LINE ${view.line}, COLUMN ${view.column + 1}`),
  },
};
