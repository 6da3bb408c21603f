/** Questions in the status bar. Esc at any of them aborts the command that asked. */
import { askOrCancel, readBoundCommand, required, yesOrNoCommands } from "../../../src/commands/answers";
import { Cancelled, Refusal } from "../../../src/editor/errors";
import type { Commands } from "../../../src/editor/personality";
import { drawField, Field } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { REVERSE } from "../../../src/screen/style";
import { clipStart } from "../../../src/text/width";
import { colours, statusRow } from "../screen/screen";
import type { X16Edit } from "../state";

/** The columns that stay free for the answer, however long the question is. */
const ROOM_FOR_ANSWER = 8;

export const answerCommands: Commands = {
  ...yesOrNoCommands,
  all: { description: "Replace all occurrences from here on" },
};

function drawPrompt(editor: X16Edit, grid: Grid, question: string, field: Field): void {
  const style = colours(editor.state) | REVERSE;
  const row = statusRow(grid);
  const column = grid.write(row, 0, clipStart(`${question} `, grid.columns - ROOM_FOR_ANSWER), style);
  drawField(grid, field, { row, column }, grid.columns - column, style);
}

/** Asks for a line of text. An empty answer stands for `usual`, which the prompt shows. */
export async function askText(editor: X16Edit, label: string, usual = ""): Promise<string> {
  const field = new Field();
  const question = usual === "" ? `${label}:` : `${label} [${usual}]:`;
  const paint = (grid: Grid): void => drawPrompt(editor, grid, question, field);
  return (await askOrCancel(editor, { mode: "prompt", field, paint })) || usual;
}

/** Like `askText`, but no answer at all aborts too. */
export async function askRequired(editor: X16Edit, label: string, usual = ""): Promise<string> {
  return required(await askText(editor, label, usual));
}

export async function askNumber(editor: X16Edit, label: string, usual?: number): Promise<number> {
  const answer = await askRequired(editor, label, usual?.toString());
  if (!/^ *0*[1-9]\d* *$/.test(answer)) throw new Refusal("Invalid number");
  return Number(answer);
}

/** Waits for a key that a mode binds, and returns its command. */
export async function choose(editor: X16Edit, mode: string, question: string): Promise<string> {
  const paint = (grid: Grid): void => drawPrompt(editor, grid, question, new Field());
  const command = await editor.showing(paint, () => readBoundCommand(editor, mode));
  if (command === "cancel") throw new Cancelled();
  return command;
}

export async function confirm(editor: X16Edit, question: string): Promise<boolean> {
  return (await choose(editor, "question", `${question} (Y/N)`)) === "yes";
}
