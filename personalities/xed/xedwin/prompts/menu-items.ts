/** What the menus hold. */
import { Refusal } from "../../../../src/editor/errors";
import { report } from "../../screen/messages";
import type { XedWin } from "../state";
import { storedTools } from "../tools/programs";

/** Each menu's labels, with the commands that they run. As in Windows, & stands before the letter that picks one. */
const MENUS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "&File": {
    "&New": "new",
    "&Open...": "open",
    "&Reopen...": "reopen",
    "&Save": "save",
    "Save &As...": "save-as",
    "&File Details...": "file-details",
    "&Copy/Merge Files...": "merge-files",
    "&Print": "print",
    "E&xit": "quit",
  },
  "&Edit": {
    "&Undo": "undo",
    "&Redo": "redo",
    "Cu&t": "cut",
    "&Copy": "copy",
    "&Paste": "paste",
    "Paste A&long Columns": "paste-columns",
    "Select &All": "select-all",
    "&Find...": "find",
    "R&eplace...": "replace",
    "Edit Co&mmand Line": "edit-command-line",
    "&Insert Command Line": "copy-from-command-line",
  },
  "F&ormat": {
    "&Change Case...": "change-case",
    "&Block Indent...": "indent-block",
    "&Tabs To Spaces": "tabs-to-spaces",
    "&Spaces To Tabs": "spaces-to-tabs",
    "Remove &HTML": "remove-html",
    "&Insert Line Marks": "insert-line-marks",
    "&Remove Line Marks": "remove-line-marks",
    "Convert To S&panish": "convert-to-spanish",
    "Convert 8-bits To &7-bits": "convert-to-7-bits",
  },
  "&View": {
    "&Display Second Editor": "toggle-second-view",
    "&Horizontal Or Vertical Split": "turn-split",
    "&Other Editor": "other-view",
    "&Character Set": "ascii-chart",
    "&Show Control Characters": "toggle-controls",
  },
  "&Tools": {
    "&Macros...": "macros",
    "&Debugger For Macros": "macro-debugger",
    "Match &Pairs...": "match-pairs",
    "&Sort Highlighted": "sort-lines",
    "Spell &Check...": "spell-check",
    "&User Tools...": "user-tools",
  },
  "&Preferences": {
    "&Options...": "options",
    "&Margins...": "margin-presets",
    "&Normalize Dictionary": "normalize-dictionary",
    "&Save User Settings": "save-settings",
    "&Restore User Settings": "restore-settings",
    "&Use Factory Settings": "factory-settings",
  },
  "&Help": { "&Help Summary": "help" },
};

export interface Label {
  readonly label: string;
  /** Which of its letters picks it. */
  readonly letterAt: number;
}

export interface Item extends Label {
  readonly command: string;
  readonly argument: string;
}

/** With no mark the first letter serves. "&&" is an ampersand. */
function parseLabel(marked: string): Label {
  const [, before, after] = /^((?:[^&]|&&)*)&([^&\s].*)$/s.exec(marked) ?? [marked, "", marked];
  const plain = (part: string): string => part.replaceAll("&&", "&");
  return { label: plain(before) + plain(after), letterAt: plain(before).length };
}

export const TITLES = Object.keys(MENUS).map(parseLabel);

/** The menu that has this title, or -1. */
export function menuNamed(title: string): number {
  return TITLES.findIndex(({ label }) => label === title);
}

/** The indexes of the labels that a letter picks or, if it picks none, of those that start with it. */
export function pickedBy(labels: readonly Label[], letter: string): number[] {
  const having = (place: (one: Label) => number): number[] =>
    labels.flatMap((one, index) => (one.label[place(one)]?.toLowerCase() === letter ? [index] : []));
  const marked = having(({ letterAt }) => letterAt);
  return marked.length > 0 ? marked : having(() => 0);
}

/** The user's tools follow the last item of Tools. A store that cannot be read must not keep the menus shut. */
export function menusOf(editor: XedWin): Item[][] {
  const itemOf = (marked: string, command: string, argument = ""): Item => ({
    ...parseLabel(marked),
    command,
    argument,
  });
  const menus = Object.values(MENUS).map((items) => Object.entries(items).map((entry) => itemOf(...entry)));
  try {
    const tools = storedTools(editor).map(({ name }, index) => itemOf(name, "run-user-tool", String(index + 1)));
    menus[menuNamed("Tools")].push(...tools);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(editor, error);
  }
  return menus;
}
