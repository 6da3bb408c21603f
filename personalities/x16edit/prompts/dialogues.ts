/** Questions in the status bar. Esc at any of them aborts the command that asked. */
import {
  askOrCancel,
  Cancelled,
  clipStart,
  type Commands,
  drawField,
  Field,
  type Grid,
  readBoundCommand,
  yesOrNoCommands,
} from "../../../src/api";
import { barStyle, statusRow } from "../screen/screen";
import type { X16Edit } from "../state";

/** The columns that stay free for the answer, however long the question is. */
const ROOM_FOR_ANSWER = 8;

export const answerCommands: Commands = {
  ...yesOrNoCommands,
  all: { description: "Replace all occurrences from here on" },
};

/** Fills the status bar with a question, leaving `room` columns for an answer. Returns the column after it. */
function drawQuestion(editor: X16Edit, grid: Grid, question: string, room = 0): number {
  const style = barStyle(editor.state);
  grid.fill(statusRow(grid), style);
  return grid.write(statusRow(grid), 0, clipStart(question, grid.columns - room), style);
}

/** Asks for a line of text. What is offered stands in the answer, and typing adds to it. */
export function askText(editor: X16Edit, label: string, offered = ""): Promise<string> {
  const field = new Field(offered);
  const paint = (grid: Grid): void => {
    const column = drawQuestion(editor, grid, `${label}: `, ROOM_FOR_ANSWER);
    drawField(grid, field, { row: statusRow(grid), column }, grid.columns - column, barStyle(editor.state));
  };
  return askOrCancel(editor, { mode: "prompt", field, paint });
}

/** Waits for a key that a mode binds, and returns its command. The cursor stays in the text. */
export async function choose(editor: X16Edit, mode: string, question: string): Promise<string> {
  const paint = (grid: Grid): void => void drawQuestion(editor, grid, question);
  const command = await editor.showing(paint, () => readBoundCommand(editor, mode));
  if (command === "cancel") throw new Cancelled();
  return command;
}

export async function confirm(editor: X16Edit, question: string): Promise<boolean> {
  return (await choose(editor, "question", `${question} (Y/N)`)) === "yes";
}
