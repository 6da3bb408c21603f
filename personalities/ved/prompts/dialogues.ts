/** The windows that pop up in the middle of the screen. CTRL-BREAK in one cancels the command that opened it. */
import {
  Cancelled,
  clipStart,
  type Commands,
  drawField,
  drawNotice,
  drawWindow,
  Field,
  FileError,
  type Grid,
  type Key,
  parseNumber,
  Refusal,
  writtenWidth,
  yesOrNoCommands,
} from "../../../src/api";
import { fileName, playMacro, takeNumber } from "../language/expansion";
import { RETURN_MARK } from "../screen/screen";
import { WILDCARD } from "../search/patterns";
import type { Ved } from "../state";

const PROMPT_WIDTH = 60;

const OS9_ERRORS: Readonly<Record<string, number | undefined>> = {
  EACCES: 214,
  EPERM: 214,
  EISDIR: 214,
  ENOTDIR: 215,
  ENAMETOOLONG: 215,
  ENOENT: 216,
  EEXIST: 218,
  EROFS: 242,
  ENOSPC: 248,
};

export const answerCommands: Commands = {
  ...yesOrNoCommands,
  "field-return": { description: "Put a carriage return into the pattern" },
  "field-wildcard": { description: "Put the wildcard, which matches any character, into the pattern" },
};

/** Shows lines in a window until a key is pressed, and returns the key. */
export function tell(editor: Ved, lines: readonly string[], title?: string): Promise<Key> {
  return editor.showing(
    (grid) => drawNotice(grid, lines, { title }),
    () => editor.readKey(),
  );
}

/** The command that one key has in a mode, whatever the case of a letter; empty if it has none. */
export function answerOf(editor: Ved, mode: string, key: Key): string {
  const name = key.name === key.text ? key.name.toLowerCase() : key.name;
  return editor.keymap.lookUp(mode, name)?.command ?? "";
}

/** Asks a question that any one key answers. */
export async function choose(editor: Ved, mode: string, ...lines: string[]): Promise<string> {
  const answer = answerOf(editor, mode, await tell(editor, lines));
  if (answer === "cancel") throw new Cancelled();
  return answer;
}

export async function confirm(editor: Ved, question: string): Promise<boolean> {
  return (await choose(editor, "question", `${question} (Y/N) `)) === "yes";
}

interface Prompt {
  readonly mode?: "prompt" | "pattern";
  /** A line above the answer. */
  readonly heading?: string;
  /** Applied to what the file-name macro types. */
  quote?(path: string): string;
}

function drawPrompt(grid: Grid, label: string, field: Field, heading: string | undefined): void {
  const area = drawWindow(grid, { rows: heading === undefined ? 1 : 2, columns: PROMPT_WIDTH });
  const row = area.row + area.rows - 1;
  const shown = Object.assign(new Field(field.value.replaceAll("\n", RETURN_MARK)), { cursor: field.cursor });
  if (heading !== undefined) grid.write(area.row, area.column, clipStart(heading, area.columns));
  const labelWidth = writtenWidth(label) + 1;
  grid.write(row, area.column, label);
  drawField(grid, shown, { row, column: area.column + labelWidth }, area.columns - labelWidth);
}

/** Asks for a line of text, in which all three kinds of macro work. */
export async function askLine(editor: Ved, label: string, prompt: Prompt = {}): Promise<string> {
  const { mode = "prompt", heading, quote = (path) => path } = prompt;
  const field = new Field();
  const paint = (grid: Grid): void => drawPrompt(grid, label, field, heading);
  for (;;) {
    const { command, argument } = await editor.ask({ mode, field, paint });
    if (command === "accept") return field.value;
    if (command === "cancel") throw new Cancelled();
    if (command === "macro") playMacro(editor, argument);
    else if (command === "insert-number") field.insert(takeNumber(editor));
    else if (command === "insert-file-name") field.insert(quote(fileName(editor)));
    else if (command === "field-return") field.insert("\n");
    else if (command === "field-wildcard") field.insert(WILDCARD);
  }
}

/** Like `askLine`, but an empty answer cancels too. */
export async function askRequired(editor: Ved, label: string, prompt?: Prompt): Promise<string> {
  const answer = await askLine(editor, label, prompt);
  if (answer === "") throw new Cancelled();
  return answer;
}

export function numberBetween(answer: string, least: number, most: number): number {
  return parseNumber(answer, least, most, `Illegal value: use ${least} to ${most}`);
}

/** Shows an error until a key is pressed. One of the system's is given the number that OS-9 has for it. */
export async function report(editor: Ved, refusal: Refusal): Promise<void> {
  if (refusal instanceof Cancelled) return;
  const number = refusal instanceof FileError ? OS9_ERRORS[refusal.code] : undefined;
  await tell(editor, [number === undefined ? "Ved Error!" : `Error #${number}`, refusal.message]);
}
