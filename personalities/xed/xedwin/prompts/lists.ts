/** The dialogue boxes that hold a list to pick from. */
import type { Stroke } from "../../../../src/editor/strokes";
import { writtenWidth } from "../../../../src/screen/field";
import type { Area, Grid, Point } from "../../../../src/screen/grid";
import { BOLD, PLAIN, REVERSE } from "../../../../src/screen/style";
import { drawWindow } from "../../../../src/screen/window";
import { clamp } from "../../../../src/text/ranges";
import type { XedWin } from "../state";
import { attempt, BOX_WIDTH, buttonOf, buttonRows, type Buttons, type Footer, letterOf } from "./dialogues";

const ROWS_AROUND_LIST = 4;

export interface List {
  readonly title: string;
  readonly items: readonly string[];
  readonly buttons?: Buttons;
  /** The item that is selected at first. */
  readonly index?: number;
}

export interface Choice {
  readonly index: number;
  /** Undefined for Enter. */
  readonly button?: string;
}

/** Draws as many items as fit, the selected one among them, and returns which is the first. */
export function drawItems(
  grid: Grid,
  { row, column, rows, columns }: Area,
  items: readonly string[],
  selected: number,
): number {
  const first = Math.max(0, selected - rows + 1);
  items.slice(first, first + rows).forEach((item, offset) => {
    const padded = item + " ".repeat(Math.max(0, columns - writtenWidth(item)));
    grid.write(row + offset, column, padded, first + offset === selected ? REVERSE : PLAIN, column + columns);
  });
  return first;
}

/** Where items are drawn, and which is the first of those shown. */
export interface ShownItems extends Area {
  readonly first: number;
}

export const NO_ITEMS: ShownItems = { row: 0, column: 0, rows: 0, columns: 0, first: 0 };

/** The index that the row under the mouse has, or -1 outside the list. */
export function itemAt({ row, column, rows, columns, first }: ShownItems, at: Point): number {
  const [down, across] = [at.row - row, at.column - column];
  return down >= 0 && down < rows && across >= 0 && across < columns ? first + down : -1;
}

function drawList(grid: Grid, { title, items, buttons = {} }: List, selected: number): [ShownItems, Footer] {
  const width = Math.min(BOX_WIDTH, grid.columns - 4);
  const footer = buttonRows(buttons, width);
  const rows = clamp(items.length, 1, grid.rows - ROWS_AROUND_LIST - footer.length - 1);
  const { row, column, columns } = drawWindow(grid, { rows: rows + 1 + footer.length, columns: width }, { title });
  const first = drawItems(grid, { row, column, rows, columns }, items, selected);
  footer.forEach((line, offset) => grid.write(row + rows + 1 + offset, column, line, BOLD));
  grid.cursor = { row: row + selected - first, column };
  return [
    { row, column, rows, columns, first },
    { row: row + rows + 1, column, lines: footer },
  ];
}

/** The item that an arrow or a first letter leads to. */
export function itemAfter(stroke: Stroke, labels: readonly string[], index: number): number {
  const count = Math.max(1, labels.length);
  const following = labels.map((_, offset) => (index + 1 + offset) % count);
  if (stroke.command === "down") return (index + 1) % count;
  if (stroke.command === "up") return (index + count - 1) % count;
  if (stroke.command !== "dialogue-letter") return index;
  return following.find((other) => labels[other].toLowerCase().startsWith(letterOf(stroke))) ?? index;
}

/** Undefined for Esc. A click chooses an item; in a list with buttons, which act on the selected one, it takes two. */
export function pick(editor: XedWin, list: List): Promise<Choice | undefined> {
  let index = clamp(list.index ?? 0, 0, list.items.length - 1);
  let [shown, footer]: [ShownItems, Footer] = [NO_ITEMS, { row: 0, column: 0, lines: [] }];
  const paint = (grid: Grid): void => {
    [shown, footer] = drawList(grid, list, index);
  };
  return editor.showing(paint, async () => {
    for (let lastClicked = -1; ;) {
      const stroke = await editor.readStroke("dialogue");
      const { command, key } = stroke;
      const button = buttonOf(stroke, footer);
      const clicked = command === "dialogue-click" && key.at ? itemAt(shown, key.at) : -1;
      if (button === "esc") return undefined;
      if (Object.hasOwn(list.buttons ?? {}, button)) return { index, button };
      if (clicked >= 0 && clicked < list.items.length) {
        if (!list.buttons || (clicked === lastClicked && clicked === index)) return { index: clicked };
        index = lastClicked = clicked;
      } else if (command === "accept" && list.items.length > 0) return { index };
      else index = itemAfter(stroke, list.items, index);
    }
  });
}

/**
 * Keeps a list open until Esc, or until `act` says "close". The list is made anew after each choice, and `act` may
 * return the item to select next.
 */
export async function workOnList(editor: XedWin, list: () => List, act: (choice: Choice) => unknown): Promise<void> {
  let outcome: unknown = 0;
  while (typeof outcome === "number") {
    const choice: Choice | undefined = await pick(editor, { ...list(), index: outcome });
    if (!choice) return;
    outcome = choice.index;
    await attempt(editor, async () => {
      outcome = (await act(choice)) ?? outcome;
    });
  }
}

export const ORDERING_BUTTONS: Buttons = { u: "Up", d: "Down", x: "Delete" };

/** Does what one of the ORDERING_BUTTONS says, and returns the item to select. */
export function reorder(items: unknown[], { index, button }: Choice): number {
  const [item] = items.splice(index, 1);
  const target = Math.max(0, index + (button === "u" ? -1 : 1));
  if (button === "x" || item === undefined) return index;
  items.splice(target, 0, item);
  return target;
}
