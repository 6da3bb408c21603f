/** The menu bar, and the menus that drop from it. */
import { Refusal } from "../../../../src/editor/errors";
import { baseName } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import { writtenWidth } from "../../../../src/screen/field";
import type { Grid, Point } from "../../../../src/screen/grid";
import { BOLD, REVERSE, UNDERLINE } from "../../../../src/screen/style";
import { clamp } from "../../../../src/text/ranges";
import { clipStart } from "../../../../src/text/width";
import { report } from "../../screen/messages";
import type { WinState, XedWin } from "../state";
import { storedTools } from "../tools/programs";
import { itemAfter } from "./dialogues";

/** Each menu's labels, with the commands that they run. */
const MENUS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  File: {
    New: "new",
    "Open...": "open",
    "Reopen...": "reopen",
    Save: "save",
    "Save As...": "save-as",
    "File Details...": "file-details",
    "Copy/Merge Files...": "merge-files",
    Print: "print",
    Exit: "quit",
  },
  Edit: {
    Undo: "undo",
    Redo: "redo",
    Cut: "cut",
    Copy: "copy",
    Paste: "paste",
    "Paste Along Columns": "paste-columns",
    "Select All": "select-all",
    "Find...": "find",
    "Replace...": "replace",
    "Edit Command Line": "edit-command-line",
    "Insert Command Line": "copy-from-command-line",
  },
  Format: {
    "Change Case...": "change-case",
    "Block Indent...": "indent-block",
    "Tabs To Spaces": "tabs-to-spaces",
    "Spaces To Tabs": "spaces-to-tabs",
    "Remove HTML": "remove-html",
    "Insert Line Marks": "insert-line-marks",
    "Remove Line Marks": "remove-line-marks",
    "Convert To Spanish": "convert-to-spanish",
    "Convert 8-bits To 7-bits": "convert-to-7-bits",
  },
  View: {
    "Display Second Editor": "toggle-second-view",
    "Horizontal Or Vertical Split": "turn-split",
    "Other Editor": "other-view",
    "Character Set": "ascii-chart",
    "Show Control Characters": "toggle-controls",
  },
  Tools: {
    "Macros...": "macros",
    "Debugger For Macros": "macro-debugger",
    "Match Pairs...": "match-pairs",
    "Sort Highlighted": "sort-lines",
    "Spell Check...": "spell-check",
    "User Tools...": "user-tools",
  },
  Preferences: {
    "Options...": "options",
    "Margins...": "margin-presets",
    "Normalize Dictionary": "normalize-dictionary",
    "Save User Settings": "save-settings",
    "Restore User Settings": "restore-settings",
    "Use Factory Settings": "factory-settings",
  },
  Help: { "Help Summary": "help" },
};

const TITLES = Object.keys(MENUS);
/** The letter that opens each. */
const TITLE_LETTERS = [..."FEOVTPH"];
const TITLE_PADDING = 2;
const MENU_WIDTH = 42;

interface Item {
  readonly label: string;
  readonly command: string;
  readonly argument: string;
}

interface Place {
  /** The items of each menu. */
  readonly menus: readonly (readonly Item[])[];
  menu: number;
  /** Undefined while the choice is still among the titles. */
  item: number | undefined;
}

function titleColumn(menu: number): number {
  return TITLES.slice(0, menu).reduce((column, title) => column + title.length + TITLE_PADDING, 0);
}

/** The menu whose title covers a column of the bar, or -1. */
export function menuAtColumn(column: number): number {
  return TITLES.findIndex((_, menu) => column < titleColumn(menu + 1));
}

/** The user's tools follow the last item of Tools. A store that cannot be read must not keep the menus shut. */
function menusOf(editor: XedWin): Item[][] {
  const menus = TITLES.map((title) =>
    Object.entries(MENUS[title]).map(([label, command]) => ({ label, command, argument: "" })),
  );
  try {
    const tools = storedTools(editor).map(({ name }, index) => ({
      label: name,
      command: "run-user-tool",
      argument: String(index + 1),
    }));
    menus[TITLES.indexOf("Tools")].push(...tools);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(editor, error);
  }
  return menus;
}

export function drawMenuBar({ document, keymap }: XedWin, grid: Grid, open?: number): void {
  grid.fill(0, REVERSE);
  TITLES.forEach((title, menu) => {
    const style = menu === open ? BOLD : REVERSE;
    const letter = titleColumn(menu) + 1 + title.toUpperCase().indexOf(TITLE_LETTERS[menu]);
    grid.write(0, titleColumn(menu), ` ${title} `, style);
    grid.restyle(0, letter, letter + 1, style | UNDERLINE);
  });
  const barKey = keymap.keysFor("direct", "menu").find((keys) => keymap.lookUp("direct", keys)?.argument === "");
  const end = grid.write(0, titleColumn(TITLES.length), barKey ?? "", REVERSE);
  const name = clipStart(baseName(document.path ?? "Untitled"), Math.max(0, grid.columns - end - 2));
  grid.write(0, grid.columns - writtenWidth(name) - 1, name, REVERSE | BOLD);
}

function drawMenu(editor: XedWin, grid: Grid, { menus, menu, item }: Place): void {
  const column = clamp(titleColumn(menu), 0, grid.columns - MENU_WIDTH);
  drawMenuBar(editor, grid, menu);
  menus[menu].forEach(({ label, command }, index) => {
    const key = editor.keymap.keysFor("direct", command)[0] ?? "";
    const row = ` ${label.padEnd(MENU_WIDTH - key.length - 2)}${key} `;
    grid.write(index + 1, column, row, index === item ? BOLD : REVERSE);
  });
  grid.cursor = item === undefined ? { row: 0, column: titleColumn(menu) + 1 } : { row: item + 1, column: column + 1 };
}

/** A click opens another menu, runs an item, or closes the menu. */
function followClick(place: Place, { row, column }: Point): "run" | "close" | undefined {
  const menu = row === 0 ? menuAtColumn(column) : place.menu;
  if (menu < 0 || row > place.menus[menu].length) return "close";
  Object.assign(place, { menu, item: Math.max(0, row - 1) });
  return row > 0 ? "run" : undefined;
}

/** A letter opens its menu. Inside one it goes to the next item that starts with it, and runs the only such item. */
function follow(place: Place, stroke: Stroke): "run" | "close" | undefined {
  const { command, key } = stroke;
  const labels = place.menus[place.menu].map(({ label }) => label);
  const letter = command === "dialogue-letter" ? key.text?.toUpperCase() : undefined;
  if (command === "cancel") return "close";
  if (command === "dialogue-click") return key.at && followClick(place, key.at);
  if (command === "left" || command === "right") {
    const menu = (place.menu + TITLES.length + (command === "left" ? -1 : 1)) % TITLES.length;
    Object.assign(place, { menu, item: place.item === undefined ? undefined : 0 });
  } else if (place.item === undefined) {
    const menu = letter === undefined ? place.menu : TITLE_LETTERS.indexOf(letter);
    if (menu >= 0 && command !== "") Object.assign(place, { menu, item: 0 });
  } else {
    place.item = itemAfter(stroke, labels, place.item);
    if (command === "accept" || labels.filter((label) => label[0].toUpperCase() === letter).length === 1) return "run";
  }
  return undefined;
}

export async function openMenu(editor: XedWin, menu?: number): Promise<void> {
  const place: Place = { menus: menusOf(editor), menu: menu ?? 0, item: menu === undefined ? undefined : 0 };
  const paint = (grid: Grid): void => drawMenu(editor, grid, place);
  const ending = await editor.showing(paint, async () => {
    for (;;) {
      const outcome = follow(place, await editor.readStroke("dialogue"));
      if (outcome) return outcome;
    }
  });
  const { command, argument } = place.menus[place.menu][place.item ?? 0];
  if (ending === "run") await editor.run(command, { argument });
}

function openNamedMenu(editor: XedWin, title: string): Promise<void> {
  const menu = TITLES.indexOf(title);
  return openMenu(editor, menu < 0 ? undefined : menu);
}

export const EDIT_MENU = TITLES.indexOf("Edit");

export const menuCommands: Commands<WinState> = {
  menu: {
    description: "Open the menu bar, or one of its menus",
    run: (editor, { argument }) => openNamedMenu(editor, argument),
  },
};
