/** The search prompt, with its two menus. */
import { moveCharacter, moveToColumn } from "../../../src/commands/motion";
import { find, type Found } from "../../../src/commands/search";
import { Refusal } from "../../../src/editor/errors";
import { Field } from "../../../src/screen/field";
import { compile } from "../../../src/text/pattern/compile";
import { anchor, text as exactly, sequence } from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { showHelp } from "../help/viewer";
import { askLine, askText } from "../prompts/dialogues";
import { type MenuItem, type Pico, type PicoCommands, say } from "../state";
import { replace } from "./replacing";

const AUTHENTIC_PATTERN_LIMIT = 79;

/** All but `isExact` last for one search. */
interface Options {
  showsOptions: boolean;
  replaces: boolean;
  isExact: boolean;
  isBackward: boolean;
  place?: "lineStart" | "lineEnd";
}

const TOGGLES: Readonly<Record<string, ((options: Options) => Partial<Options>) | undefined>> = {
  "other-menu": ({ showsOptions }) => ({ showsOptions: !showsOptions }),
  "toggle-replace": ({ replaces }) => ({ replaces: !replaces }),
  "toggle-exact": ({ isExact }) => ({ isExact: !isExact }),
  "toggle-backward": ({ isBackward }) => ({ isBackward: !isBackward }),
  "toggle-at-line-start": ({ place }) => ({ place: place === "lineStart" ? undefined : "lineStart" }),
  "toggle-at-line-end": ({ place }) => ({ place: place === "lineEnd" ? undefined : "lineEnd" }),
};

function labelFor({ isBackward, place, isExact, replaces }: Options, pattern: string): string {
  const parts = [
    "Search",
    isBackward && "backward",
    place === "lineStart" && "at start of line",
    place === "lineEnd" && "at end of line",
    isExact && "exactly for",
    replaces && "(to replace)",
    pattern !== "" && `[${pattern}]`,
  ];
  return `${parts.filter(Boolean).join(" ")}: `;
}

function menuItems({ showsOptions, replaces, isExact, isBackward, place }: Options): MenuItem[] {
  const replaceItem: MenuItem = ["toggle-replace", replaces ? "No Replace" : "Replace"];
  if (showsOptions) {
    return [
      ["other-menu", "Orig Menu"],
      ["toggle-exact", isExact ? "No Exact" : "Exact"],
      replaceItem,
      ["toggle-at-line-start", place === "lineStart" ? "Anywhere" : "Bgn Line"],
      ["toggle-at-line-end", place === "lineEnd" ? "Anywhere" : "End Line"],
      ["toggle-backward", isBackward ? "Srch Fwd" : "Srch Back"],
    ];
  }
  return [
    ["text-start", "FirstLine"],
    ["text-end", "LastLine"],
    replaceItem,
    ["other-menu", "Optns Menu"],
    ["go-to-line", "LineNumber"],
    ["paragraph-start", "Start of Para"],
    ["paragraph-end", "End of Para"],
    ["justify-all", "FullJustify"],
  ];
}

function matcherFor(pattern: string, { isExact, place }: Options): Matcher {
  const caseRule = { ignoreCase: !isExact };
  if (place === undefined) return literal(pattern, caseRule);
  const parts = [anchor(place), exactly(pattern)];
  return compile(sequence(...(place === "lineStart" ? parts : parts.reverse())), caseRule);
}

/** Goes to the next match after the cursor, or the one before it, round the whole text. */
async function goToMatch(editor: Pico, matcher: Matcher, { isBackward }: Options): Promise<Found> {
  const { view, text, state } = editor;
  const direction = isBackward ? -1 : 1;
  const from = view.cursor + direction;
  const found = state.pattern === "" ? undefined : await find(editor, matcher, { from, direction, wraps: true });
  if (state.pattern === "") moveCharacter(view, direction);
  if (!found) throw new Refusal(`"${state.pattern}" not found`);
  const wasAtEnd = view.cursor === text.length;
  view.cursor = found.from;
  return { ...found, hasWrapped: found.hasWrapped || wasAtEnd };
}

async function searchFor(editor: Pico, answer: string, options: Options): Promise<void> {
  const { state } = editor;
  if (answer !== "" && answer !== state.pattern) [state.pattern, state.replacement] = [answer, ""];
  const matcher = matcherFor(state.pattern, options);
  const found = await goToMatch(editor, matcher, options);
  if (options.replaces) return replace(editor, matcher, found, options.isBackward ? -1 : 1);
  state.wrappedLine = undefined;
  if (found.hasWrapped) say(editor, "Search Wrapped");
}

async function search(editor: Pico): Promise<unknown> {
  const { state } = editor;
  const field = new Field();
  const options: Options = { showsOptions: false, replaces: false, isExact: state.isExact, isBackward: false };
  for (;;) {
    const command = await askText(editor, {
      label: labelFor(options, state.pattern),
      field,
      mode: options.showsOptions ? "search-options" : "search",
      items: menuItems(options),
      authenticLimit: AUTHENTIC_PATTERN_LIMIT,
      help: () => showHelp(editor, "search"),
    });
    const toggle = TOGGLES[command];
    if (command !== "go-to-line") editor.view.goal = undefined;
    if (command === "cancel") throw new Refusal("Search Cancelled");
    if (command === "accept") return searchFor(editor, field.value, options);
    if (!toggle) {
      state.wrappedLine = undefined;
      return editor.run(command);
    }
    Object.assign(options, toggle(options));
    state.isExact = options.isExact;
  }
}

/** This counts as a move up or down: it keeps the column that those aim for, and passes it on. */
async function goToLine(editor: Pico): Promise<void> {
  const answer = await askLine(editor, "Search to Line Number : ", () => showHelp(editor, "line"));
  if (!answer) throw new Refusal("Search to Line Number Cancelled");
  if (!/^\d+$/.test(answer)) throw new Refusal("Line number must contain only digits");
  if (Number(answer) === 0) throw new Refusal("Line number must be greater than zero");
  const { view, text } = editor;
  const goal = view.goal ?? 0;
  moveToColumn(view, text.startOfLine(Number(answer)), goal);
  view.goal = goal;
}

export const searchCommands: PicoCommands = {
  search: { description: "Search, replace, or go to a line", run: search },
  "go-to-line": { description: "Go to a line by its number", run: goToLine },
  "other-menu": { description: "Show the other key menu" },
  "toggle-replace": { description: "Replace what is found, or do not" },
  "toggle-exact": { description: "Tell capitals from small letters, or do not" },
  "toggle-backward": { description: "Search backward, or forward again" },
  "toggle-at-line-start": { description: "Match only at the start of a line, or anywhere" },
  "toggle-at-line-end": { description: "Match only at the end of a line, or anywhere" },
  "toggle-replace-all": { description: "Offer every match, or only this one" },
};
