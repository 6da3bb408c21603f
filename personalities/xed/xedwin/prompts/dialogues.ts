/** The dialogue boxes: a line to type, and a row of buttons. A button is pressed by its letter, or by a click. */
import { askOrCancel, parseNumber, required } from "../../../../src/commands/answers";
import { Cancelled, Refusal } from "../../../../src/editor/errors";
import type { Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import { drawField, Field } from "../../../../src/screen/field";
import type { Grid, Point } from "../../../../src/screen/grid";
import { BOLD, PLAIN, UNDERLINE } from "../../../../src/screen/style";
import { drawWindow, wrapWords } from "../../../../src/screen/window";
import { inPanel } from "../../screen/panel";
import type { XedWin } from "../state";

/** Labels by their small letters. */
export type Buttons = Readonly<Record<string, string>>;

export const BOX_WIDTH = 68;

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

export function buttonRows(buttons: Buttons, width: number): string[] {
  const labels = Object.entries(buttons).map(([letter, label]) => `[${letter.toUpperCase()}] ${label}`);
  // No-break spaces keep each button on one row.
  const joined = [...labels, "[Esc] Close"].map((label) => label.replaceAll(" ", "\u00a0")).join("  ");
  return wrapWords(joined, Math.max(1, width)).map((row) => row.replaceAll("\u00a0", " "));
}

export function letterOf({ command, key }: Stroke): string {
  return command === "dialogue-letter" ? (key.text?.toLowerCase() ?? "") : "";
}

/** Rows of buttons, and where the first starts. */
export interface Footer extends Point {
  readonly lines: readonly string[];
}

/** The button that a key or a click presses: a letter, or "esc". */
export function buttonOf(stroke: Stroke, { row, column, lines }: Footer): string {
  const { at } = stroke.key;
  if (stroke.command === "cancel") return "esc";
  if (stroke.command !== "dialogue-click" || !at) return letterOf(stroke);
  const shown = [...(lines[at.row - row] ?? "").matchAll(/\[(\w+)\](?: \S+)+/g)];
  const pressed = shown.find(
    (found) => column + found.index <= at.column && at.column < column + found.index + found[0].length,
  );
  return pressed?.[1].toLowerCase() ?? "";
}

/** Shows lines and buttons under the text, and returns the button: the first for Enter, undefined for Esc. */
export function askButton(
  editor: XedWin,
  title: string,
  lines: readonly string[],
  buttons: Buttons,
): Promise<string | undefined> {
  const footer = { row: 0, column: 0, lines: buttonRows(buttons, editor.size.columns) };
  const all = [...lines, ...footer.lines];
  const draw = (grid: Grid, row: number): void => {
    footer.row = row + lines.length;
    all.forEach((line, index) => grid.write(row + index, 0, line, index < lines.length ? PLAIN : BOLD));
  };
  return inPanel(editor, { title: () => title, rows: all.length, draw }, async () => {
    for (;;) {
      const stroke = await editor.readStroke("dialogue");
      const button = buttonOf(stroke, footer);
      if (button === "esc") return undefined;
      if (stroke.command === "accept") return Object.keys(buttons)[0];
      if (Object.hasOwn(buttons, button)) return button;
    }
  });
}
