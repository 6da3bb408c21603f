/** The dialogue boxes: a line to type, a list to pick from, and a row of buttons. A button is a letter. */
import { askOrCancel, parseNumber, required } from "../../../../src/commands/answers";
import { Cancelled, Refusal } from "../../../../src/editor/errors";
import type { Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import { drawField, Field, writtenWidth } from "../../../../src/screen/field";
import type { Area, Grid } from "../../../../src/screen/grid";
import { BOLD, PLAIN, REVERSE, UNDERLINE } from "../../../../src/screen/style";
import { drawWindow, wrapWords } from "../../../../src/screen/window";
import { clamp } from "../../../../src/text/ranges";
import { inPanel } from "../../screen/panel";
import type { XedWin } from "../state";

/** Labels by their small letters. */
export type Buttons = Readonly<Record<string, string>>;

export const BOX_WIDTH = 68;
const ROWS_AROUND_LIST = 4;

export const dialogueCommands: Commands = {
  "dialogue-letter": { description: "Press the button, or go to the item, that has this letter" },
  "dialogue-click": { description: "Pick what is under the mouse" },
};

/** Throws Cancelled on Esc. */
export function askText(editor: XedWin, title: string, label: string, value = ""): Promise<string> {
  const field = new Field(value);
  const paint = (grid: Grid): void => {
    const { row, column, rows, columns } = drawWindow(grid, { rows: 2, columns: BOX_WIDTH }, { title });
    grid.write(row, column, label, PLAIN, column + columns);
    drawField(grid, field, { row: row + rows - 1, column }, columns, UNDERLINE);
  };
  return askOrCancel(editor, { mode: "prompt", field, paint });
}

/** As `askText`, where an empty answer cancels too. */
export async function askRequired(editor: XedWin, title: string, label: string, value = ""): Promise<string> {
  return required(await askText(editor, title, label, value));
}

export type Bounds = readonly [least: number, most: number];

export async function askNumber(editor: XedWin, label: string, value: number, [least, most]: Bounds): Promise<number> {
  const answer = await askRequired(editor, label, `A number from ${least} to ${most}:`, String(value));
  return parseNumber(answer, least, most, `not from ${least} to ${most}`);
}

/** Runs part of a dialogue that stays open. Esc leads back to it, and an error shows in the status line. */
export async function attempt(editor: XedWin, action: () => unknown): Promise<void> {
  editor.state.error = editor.state.information = "";
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof Cancelled)) await editor.personality.report(editor, error);
  }
  editor.personality.settle(editor);
}

function buttonRows(buttons: Buttons, width: number): string[] {
  const labels = Object.entries(buttons).map(([letter, label]) => `[${letter.toUpperCase()}] ${label}`);
  // No-break spaces keep each button on one row.
  const joined = [...labels, "[Esc] Close"].map((label) => label.replaceAll(" ", "\u00a0")).join("  ");
  return wrapWords(joined, Math.max(1, width)).map((row) => row.replaceAll("\u00a0", " "));
}

function letterOf({ command, key }: Stroke): string {
  return command === "dialogue-letter" ? (key.text?.toLowerCase() ?? "") : "";
}

/** Shows lines and buttons under the text, and returns the button: the first for Enter, undefined for Esc. */
export function askButton(
  editor: XedWin,
  title: string,
  lines: readonly string[],
  buttons: Buttons,
): Promise<string | undefined> {
  const all = [...lines, ...buttonRows(buttons, editor.size.columns)];
  const draw = (grid: Grid, row: number): void => {
    all.forEach((line, index) => grid.write(row + index, 0, line, index < lines.length ? PLAIN : BOLD));
  };
  return inPanel(editor, { title: () => title, rows: all.length, draw }, async () => {
    for (;;) {
      const stroke = await editor.readStroke("dialogue");
      if (stroke.command === "cancel") return undefined;
      if (stroke.command === "accept") return Object.keys(buttons)[0];
      if (Object.hasOwn(buttons, letterOf(stroke))) return letterOf(stroke);
    }
  });
}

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

/** Returns where the items are, and which is the first of those shown. */
function drawList(grid: Grid, { title, items, buttons = {} }: List, selected: number): Area & { first: number } {
  const width = Math.min(BOX_WIDTH, grid.columns - 4);
  const footer = buttonRows(buttons, width);
  const rows = clamp(items.length, 1, grid.rows - ROWS_AROUND_LIST - footer.length - 1);
  const { row, column, columns } = drawWindow(grid, { rows: rows + 1 + footer.length, columns: width }, { title });
  const first = drawItems(grid, { row, column, rows, columns }, items, selected);
  footer.forEach((line, offset) => grid.write(row + rows + 1 + offset, column, line, BOLD));
  grid.cursor = { row: row + selected - first, column };
  return { row, column, rows, columns, first };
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

/** Undefined for Esc. */
export function pick(editor: XedWin, list: List): Promise<Choice | undefined> {
  let index = clamp(list.index ?? 0, 0, list.items.length - 1);
  let shown = { row: 0, rows: 0, first: 0 };
  const paint = (grid: Grid): void => {
    shown = drawList(grid, list, index);
  };
  return editor.showing(paint, async () => {
    for (;;) {
      const stroke = await editor.readStroke("dialogue");
      const offset = stroke.command === "dialogue-click" ? (stroke.key.at?.row ?? -1) - shown.row : -1;
      if (stroke.command === "cancel") return undefined;
      if (Object.hasOwn(list.buttons ?? {}, letterOf(stroke))) return { index, button: letterOf(stroke) };
      if (offset >= 0 && offset < shown.rows) index = shown.first + offset;
      else if (stroke.command === "accept" && list.items.length > 0) return { index };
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
