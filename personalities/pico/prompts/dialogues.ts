/** Prompts and questions on the status line. */
import { Interrupted, ReadOnly, Refusal } from "../../../src/editor/errors";
import type { Painter } from "../../../src/editor/session";
import type { Stroke } from "../../../src/editor/strokes";
import { Field, writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import type { Range } from "../../../src/text/text";
import { clipEnd } from "../../../src/text/width";
import { statusRow } from "../screen/layout";
import { drawMenu } from "../screen/menus";
import { drawText } from "../screen/screen";
import { clearMessage, Complaint, type Menu, type MenuItem, type Pico, say } from "../state";

/** A long label is cut short to leave this much room, once there is an answer to show. */
const NARROWEST_FIELD = 8;

interface Prompt {
  readonly label: string;
  readonly field: Field;
  readonly mode?: string;
  /** What follows Get Help and Cancel in the menu. */
  readonly items?: readonly MenuItem[];
  /** The most characters that the original takes, which holds only with --authentic. */
  readonly authenticLimit?: number;
  help(): Promise<void>;
}

export interface Choices extends Menu {
  /** A command that is taken too, though the menu does not show it. */
  readonly unlisted?: string;
}

/** Shows why a command failed. */
export function report(editor: Pico, refusal: Refusal): void {
  if (refusal instanceof Complaint || refusal instanceof ReadOnly) editor.host.display.bell();
  if (refusal instanceof ReadOnly) say(editor, "Key illegal in VIEW mode");
  else say(editor, refusal instanceof Interrupted ? "Cancelled" : refusal.message);
}

/** Does one step of a dialogue that goes on even if the step fails. */
export async function reporting<Result>(editor: Pico, step: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(editor, error);
    return undefined;
  }
}

/** Gives a dialogue a key menu of its own. */
export async function withMenu<Result>(editor: Pico, menu: () => Menu, talk: () => Promise<Result>): Promise<Result> {
  const { state } = editor;
  const outer = state.menu;
  state.menu = menu;
  state.showsUnjustify = false;
  clearMessage(editor);
  try {
    return await editor.showing((grid) => drawMenu(editor, grid), talk);
  } finally {
    state.menu = outer;
  }
}

/** Shows a range of the text highlighted, with the cursor's line in sight, while a question is asked about it. */
export function highlighting<Result>(editor: Pico, range: Range, talk: () => Promise<Result>): Promise<Result> {
  editor.personality.settle(editor);
  return editor.showing((grid) => drawText(editor, grid, range), talk);
}

/** The part of an answer that is in sight. It scrolls by half its room, and "<" and ">" stand for the rest. */
function visibleAnswer(field: Field, room: number): { shown: string; cursor: number } {
  const characters = [...field.value];
  const cursorIndex = [...field.beforeCursor].length;
  const step = Math.max(1, room >> 1);
  const part = (from: number, to?: number): string => (from > 0 ? "<" : "") + characters.slice(from, to).join("");
  let first = Math.max(0, Math.floor((cursorIndex - room) / step) * step);
  while (first < cursorIndex && writtenWidth(part(first, cursorIndex)) >= room - 1) {
    first = Math.min(cursorIndex, first + step);
  }
  const rest = part(first);
  const shown = writtenWidth(rest) > room ? `${clipEnd(rest, room - 1)}>` : rest;
  return { shown, cursor: writtenWidth(part(first, cursorIndex)) };
}

function promptPainter(editor: Pico, label: string, field: Field): Painter {
  return (grid: Grid) => {
    const row = statusRow(editor);
    const style = editor.state.settings.palette.prompt;
    grid.fill(row, style);
    const start = grid.write(row, 0, label, style, grid.columns - (field.value === "" ? 0 : NARROWEST_FIELD));
    const { shown, cursor } = visibleAnswer(field, grid.columns - start);
    grid.write(row, start, shown, style);
    grid.cursor = { row, column: Math.min(grid.columns - 1, start + cursor) };
  };
}

/** Lets the user edit an answer, and returns the command that ends that: `accept`, `cancel` or one of the mode's. */
export function askText(editor: Pico, prompt: Prompt): Promise<string> {
  const { label, field, mode = "prompt", items = [] } = prompt;
  const menu: Menu = { mode, items: [["help", "Get Help"], ["cancel", "Cancel"], ...items] };
  const paint = promptPainter(editor, label, field);
  const limit = editor.invocation.isAuthentic ? prompt.authenticLimit : undefined;
  field.set(field.value);
  const talk = async (): Promise<string> => {
    for (;;) {
      const { command } = await editor.ask({ mode, field, paint, limit });
      if (command === "help") await prompt.help();
      else if (command === "refresh" || command === "bell") editor.run(command);
      else return command;
      if (command !== "bell") field.set(field.value);
    }
  };
  return withMenu(editor, () => menu, talk);
}

/** Asks for a line of text at a prompt with no commands of its own. Undefined if the user cancels. */
export async function askLine(
  editor: Pico,
  label: string,
  help: () => Promise<void>,
  answer = "",
): Promise<string | undefined> {
  const field = new Field(answer);
  return (await askText(editor, { label, field, help })) === "accept" ? field.value : undefined;
}

/** Waits for the key of one of the choices or of `cancel`. Enter means `usual`, if given. */
export function askChoice(editor: Pico, question: string, offered: Choices, usual?: string): Promise<Stroke> {
  const { mode, items, unlisted } = offered;
  const choices = items.map((item): MenuItem => (item && item[0] === usual ? [item[0], `[${item[1]}]`] : item));
  const menu: Menu = { mode, items: [undefined, ["cancel", "Cancel"], ...choices] };
  const talk = async (): Promise<Stroke> => {
    for (;;) {
      const stroke = await editor.readStroke(mode);
      const { command } = stroke;
      if (command === "accept" && usual !== undefined) return { ...stroke, command: usual };
      if (command === unlisted || menu.items.some((item) => item?.[0] === command)) return stroke;
      editor.run(command === "refresh" ? command : "bell");
    }
  };
  const paint = promptPainter(editor, `${question} ? `, new Field());
  return withMenu(
    editor,
    () => menu,
    () => editor.showing(paint, talk),
  );
}

export type Answer = "yes" | "no" | "cancel";

export async function askYesNo(editor: Pico, question: string, usual?: "yes" | "no"): Promise<Answer> {
  const menu: Menu = {
    mode: "yes-no",
    items: [
      ["answer-yes", "Yes"],
      ["answer-no", "No"],
    ],
  };
  const { command } = await askChoice(editor, question, menu, usual && `answer-${usual}`);
  if (command === "cancel") return command;
  return command === "answer-yes" ? "yes" : "no";
}
