/** The prompts for searching, replacing and going to a line, which lead into each other. */
import type { Direction } from "../../../src/commands/motion";
import { Cancelled } from "../../../src/editor/errors";
import { Field } from "../../../src/screen/field";
import { ask, remember } from "../prompts/prompt";
import { Alert, worded } from "../screen/status";
import { centreCursor } from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";
import { matchBracket } from "./brackets";
import { goToPlace, parsePlace } from "./places";
import { replaceMatches } from "./replacing";
import { abridged, findNext, lastSought, matcherFor } from "./searching";

/** The commands of the main menu that these prompts can run in place of an answer. */
const JUMPS = ["text-start", "text-end", "paragraph-start", "paragraph-end", "justify-all"];

/** "Search", with the options that are on and what an empty answer will seek. */
export function searchLabel(editor: Nano, options: readonly (string | false)[]): string {
  const { state, size } = editor;
  const last = state.lastSearch !== "" && `[${abridged(state.lastSearch, Math.floor(size.columns / 3))}]`;
  const words = options.filter((option) => option !== false).map((option) => worded(editor, option));
  return ["Search", ...words, ...(last ? [last] : [])].join(" ");
}

/** What is to be sought after an answer. An empty one repeats the last search, or with none cancels. */
export function takeSought(editor: Nano, answer: string): string {
  const { state } = editor;
  if (answer === "" && state.lastSearch === "") throw new Cancelled();
  remember(editor, "search", answer);
  return (state.lastSearch = answer || state.lastSearch);
}

function askSought(editor: Nano, field: Field, replaces: boolean): Promise<string> {
  const { settings } = editor.state;
  const label = (): string =>
    searchLabel(editor, [
      settings.casesensitive && "[Case Sensitive]",
      settings.regexp && "[Regexp]",
      settings.backwards && "[Backwards]",
      replaces && (editor.view.selection ? "(to replace) in selection" : "(to replace)"),
    ]);
  const options = {
    "flip-case": () => (settings.casesensitive = !settings.casesensitive),
    "flip-regexp": () => (settings.regexp = !settings.regexp),
    "flip-direction": () => (settings.backwards = !settings.backwards),
  };
  const exits = ["flip-replace", "flip-go-to", ...JUMPS];
  return ask(editor, { menu: replaces ? "replace" : "search", label, field, history: "search", options, exits });
}

async function askAndReplace(editor: Nano, sought: string): Promise<unknown> {
  let matcher = matcherFor(editor, sought);
  const field = new Field();
  const label = (): string => "Replace with";
  const exit = await ask(editor, { menu: "replacewith", label, field, history: "replace", exits: JUMPS });
  if (exit !== "accept") return editor.run(exit);
  remember(editor, "replace", field.value);
  if (/\\[1-9]/.test(field.value)) matcher = matcherFor(editor, sought, { withGroups: true });
  return replaceMatches(editor, matcher, field.value);
}

export async function search(editor: Nano, field: Field, replaces: boolean): Promise<unknown> {
  const exit = await askSought(editor, field, replaces);
  if (exit === "flip-replace") return search(editor, field, !replaces && !editor.document.isReadOnly);
  if (exit === "flip-go-to") return goToLine(editor, field);
  if (exit !== "accept") return editor.run(exit);
  const sought = takeSought(editor, field.value);
  return replaces ? askAndReplace(editor, sought) : findNext(editor, sought, editor.state.settings.backwards ? -1 : 1);
}

/** An answer with the number of the line in place of ++N or --N, which count from the cursor. */
function absolute({ view }: Nano, answer: string): string {
  return answer.replace(/^ *([-+])(\1\d{1,15})/, (_, __, step) => String(Math.max(1, view.line + Number(step))));
}

async function goToLine(editor: Nano, field: Field): Promise<unknown> {
  const label = (): string => "Enter line number, column number";
  const exit = await ask(editor, { menu: "gotoline", label, field, exits: ["flip-go-to", ...JUMPS] });
  if (exit === "flip-go-to") return startSearch(editor, 1, false, field);
  if (exit !== "accept") return editor.run(exit);
  if (field.value === "") throw new Cancelled();
  const place = parsePlace(editor.state.edition.takesRelativeLines ? absolute(editor, field.value) : field.value);
  if (!place) throw new Alert("Invalid line or column number");
  goToPlace(editor.view, place);
  return centreCursor(editor);
}

function startSearch(editor: Nano, direction: Direction, replaces = false, field = new Field()): Promise<unknown> {
  editor.state.settings.backwards = direction < 0;
  return search(editor, field, replaces);
}

export const searchCommands: NanoCommands = {
  search: { description: "Search forward", label: "Where Is", run: (editor) => startSearch(editor, 1) },
  "search-backward": { description: "Search backward", label: "Where Was", run: (editor) => startSearch(editor, -1) },
  "find-next": {
    description: "Repeat the last search forward",
    label: "Next",
    run: (editor) => findNext(editor, lastSought(editor), 1),
  },
  "find-previous": {
    description: "Repeat the last search backward",
    label: "Previous",
    run: (editor) => findNext(editor, lastSought(editor), -1),
  },
  replace: {
    description: "Replace a string or a regular expression",
    label: "Replace",
    edits: true,
    run: (editor) => startSearch(editor, 1, true),
  },
  "go-to-line": {
    description: "Go to a line and a column",
    label: "Go To Line",
    run: (editor) => goToLine(editor, new Field()),
  },
  "match-bracket": {
    description: "Go to the bracket that pairs with this one",
    label: "To Bracket",
    run: matchBracket,
  },
  "flip-case": { description: "Switch between heeding and ignoring case", label: "Case Sens" },
  "flip-regexp": { description: "Switch between plain strings and regular expressions", label: "Reg.exp." },
  "flip-direction": { description: "Switch between forward and backward", label: "Backwards" },
  "flip-replace": { description: "Switch between searching and replacing", label: "Replace" },
  "flip-go-to": { description: "Switch between searching and going to a line", label: "Go To Line" },
};
