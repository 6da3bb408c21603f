/** The menu bar, and the menus that drop from it. */
import { baseName } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import { writtenWidth } from "../../../../src/screen/field";
import type { Grid, Point } from "../../../../src/screen/grid";
import { BOLD, REVERSE, type Style, UNDERLINE } from "../../../../src/screen/style";
import { clamp } from "../../../../src/text/ranges";
import { clipStart } from "../../../../src/text/width";
import type { WinState, XedWin } from "../state";
import { letterOf } from "./dialogues";
import { itemAfter } from "./lists";
import { type Item, type Label, menuNamed, menusOf, pickedBy, TITLES } from "./menu-items";

const TITLE_PADDING = 2;
const MENU_WIDTH = 42;

interface Place {
  /** The items of each menu. */
  readonly menus: readonly (readonly Item[])[];
  menu: number;
  /** Undefined while the choice is still among the titles. */
  item: number | undefined;
}

type Outcome = "run" | "close" | undefined;

function titleColumn(menu: number): number {
  return TITLES.slice(0, menu).reduce((column, { label }) => column + label.length + TITLE_PADDING, 0);
}

/** The menu whose title covers a column of the bar, or -1. */
function menuAtColumn(column: number): number {
  return TITLES.findIndex((_, menu) => column < titleColumn(menu + 1));
}

/** The title under the mouse, if the bar is shown. */
export function titleAt({ state }: XedWin, { row, column }: Point): string | undefined {
  return row === 0 && state.settings.showsMenuBar ? TITLES[menuAtColumn(column)]?.label : undefined;
}

/** Writes a label with a blank before it, and its letter underlined. */
function drawLabel(grid: Grid, { row, column }: Point, { label, letterAt }: Label, style: Style, end?: number): void {
  const letter = column + 1 + writtenWidth(label.slice(0, letterAt));
  grid.write(row, column, ` ${label} `, style, end);
  grid.restyle(row, letter, letter + 1, style | UNDERLINE);
}

export function drawMenuBar({ document, keymap }: XedWin, grid: Grid, open?: number): void {
  grid.fill(0, REVERSE);
  TITLES.forEach((title, menu) => {
    drawLabel(grid, { row: 0, column: titleColumn(menu) }, title, menu === open ? BOLD : REVERSE);
  });
  const barKey = keymap.keysFor("direct", "menu").find((keys) => keymap.lookUp("direct", keys)?.argument === "");
  const end = grid.write(0, titleColumn(TITLES.length), barKey ?? "", REVERSE);
  const name = clipStart(baseName(document.path ?? "Untitled"), Math.max(0, grid.columns - end - 2));
  grid.write(0, grid.columns - writtenWidth(name) - 1, name, REVERSE | BOLD);
}

function menuColumn({ size }: XedWin, menu: number): number {
  return clamp(titleColumn(menu), 0, size.columns - MENU_WIDTH);
}

/** A menu that is longer than the screen scrolls. */
function firstShown({ size }: XedWin, { item = 0 }: Place): number {
  return Math.max(0, item + 2 - size.rows);
}

function drawMenu(editor: XedWin, grid: Grid, place: Place): void {
  const { menus, menu, item } = place;
  const [column, first] = [menuColumn(editor, menu), firstShown(editor, place)];
  drawMenuBar(editor, grid, menu);
  menus[menu].slice(first).forEach((shown, offset) => {
    const [row, style] = [offset + 1, first + offset === item ? BOLD : REVERSE];
    const key = editor.keymap.keysFor("direct", shown.command)[0] ?? "";
    grid.write(row, column, `${key} `.padStart(MENU_WIDTH), style);
    drawLabel(grid, { row, column }, shown, style, column + MENU_WIDTH);
  });
  grid.cursor =
    item === undefined ? { row: 0, column: titleColumn(menu) + 1 } : { row: item - first + 1, column: column + 1 };
}

/** Drops a menu down, if there is such a menu. */
function drop(place: Place, menu = -1): undefined {
  if (menu >= 0) Object.assign(place, { menu, item: 0 });
}

/** A click opens another menu, runs an item, or closes the menu. */
function followClick(editor: XedWin, place: Place, { row, column }: Point): Outcome {
  if (row === 0) return menuAtColumn(column) < 0 ? "close" : drop(place, menuAtColumn(column));
  const [item, across] = [firstShown(editor, place) + row - 1, column - menuColumn(editor, place.menu)];
  if (item >= place.menus[place.menu].length || across < 0 || across >= MENU_WIDTH) return "close";
  place.item = item;
  return "run";
}

/** A letter runs its item. Where several have it, it goes to the next of them. */
function followLetter(place: Place, letter: string): Outcome {
  const { item } = place;
  if (item === undefined) return drop(place, pickedBy(TITLES, letter)[0]);
  const picked = pickedBy(place.menus[place.menu], letter);
  place.item = picked.find((index) => index > item) ?? picked[0] ?? item;
  return picked.length === 1 ? "run" : undefined;
}

function follow(editor: XedWin, place: Place, stroke: Stroke): Outcome {
  const { command, argument, key } = stroke;
  if (command === "cancel") return "close";
  if (command === "menu") return drop(place, menuNamed(argument));
  if (command === "dialogue-click") return key.at && followClick(editor, place, key.at);
  if (command === "dialogue-letter") return followLetter(place, letterOf(stroke));
  if (command === "left" || command === "right") {
    const menu = (place.menu + TITLES.length + (command === "left" ? -1 : 1)) % TITLES.length;
    Object.assign(place, { menu, item: place.item === undefined ? undefined : 0 });
  } else if (place.item === undefined) drop(place, command === "" ? undefined : place.menu);
  else if (command === "accept") return "run";
  else {
    const labels = place.menus[place.menu].map(({ label }) => label);
    place.item = itemAfter(stroke, labels, place.item);
  }
  return undefined;
}

/** Starts in the menu with this title, or else on the bar. Undefined if nothing is chosen. */
export async function chooseItem(editor: XedWin, title: string): Promise<Item | undefined> {
  const place: Place = { menus: menusOf(editor), menu: 0, item: undefined };
  const paint = (grid: Grid): void => drawMenu(editor, grid, place);
  drop(place, menuNamed(title));
  return editor.showing(paint, async () => {
    for (;;) {
      const outcome = follow(editor, place, await editor.readStroke("menu-bar"));
      if (outcome) return outcome === "run" ? place.menus[place.menu][place.item ?? 0] : undefined;
    }
  });
}

export async function openMenu(editor: XedWin, title: string): Promise<void> {
  const item = await chooseItem(editor, title);
  if (item) await editor.run(item.command, item);
}

export const menuCommands: Commands<WinState> = {
  menu: {
    description: "Open the menu bar, or one of its menus",
    run: (editor, { argument }) => openMenu(editor, argument),
  },
};
