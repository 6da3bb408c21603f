/** Questions and listings under the prompt. */
import { partEscape, readBoundCommand } from "../../../src/commands/answers";
import { runPager } from "../../../src/commands/pager";
import { retabbed } from "../../../src/commands/tabs";
import { characterOf } from "../../../src/editor/keys";
import type { Painter } from "../../../src/editor/session";
import { drawField, Field } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { wrapWords } from "../../../src/screen/window";
import { STANDARD_LOOK, stringWidth } from "../../../src/text/width";
import { drawAtFoot, drawRows, drawStatusLine, promptRow, textRows } from "../screen/screen";
import { showPrompt, type Vue } from "../state";

const MORE = "Type CR to continue -";

/** The character that a key stands for in a command. A function key gives its universal sequence. */
export async function readQuoted(editor: Vue): Promise<string> {
  const key = partEscape(editor, await editor.readKey());
  const command = editor.keymap.lookUp("edit", key.name)?.command ?? "";
  const sequences = editor.keymap.keysFor("edit", command).map((keys) => /^<C-(.)>(.?)$/.exec(keys));
  const [, control, letter] = sequences.find((sequence) => sequence !== null) ?? [];
  const universal = control === undefined ? "" : String.fromCharCode(control.charCodeAt(0) & 0x1f) + letter;
  return characterOf(key) ?? universal;
}

/** Lets the user type a line. Undefined if it is cancelled. */
export async function readLine(editor: Vue, field: Field, paint: Painter): Promise<string | undefined> {
  for (;;) {
    const { command } = await editor.ask({ mode: "answer", field, paint });
    if (command === "accept") return field.value;
    if (command === "field-quote") field.insert(await editor.showing(paint, () => readQuoted(editor)));
    else if (command === "field-tab") field.insert("\t");
    else return undefined;
  }
}

/** Draws lines from a row on, with a field after the last. Long lines are broken so as to leave it some room. */
export function drawQuestion(grid: Grid, lines: readonly string[], top: number, field = new Field()): void {
  const rows = lines.flatMap((line) => wrapWords(line, Math.max(1, grid.columns - 4))).slice(-grid.rows);
  const row = Math.min(top + rows.length, grid.rows) - 1;
  const column = stringWidth(rows[rows.length - 1]);
  drawRows(grid, rows, row - rows.length + 1, grid.rows);
  drawField(grid, field, { row, column }, grid.columns - column);
}

/** Asks for a line under the prompt, and under any lines that lead up to the question. */
export function askLine(editor: Vue, question: string, lead: readonly string[] = []): Promise<string | undefined> {
  const field = new Field();
  return readLine(editor, field, (grid) => drawQuestion(grid, [...lead, question], promptRow(editor) + 1, field));
}

/** Asks for one key, Y or N, under the prompt. */
export function askYesOrNo(editor: Vue, question: string): Promise<boolean> {
  const paint: Painter = (grid) => drawQuestion(grid, [question + " "], promptRow(editor) + 1);
  return editor.showing(paint, async () => (await readBoundCommand(editor, "yes-no")) === "yes");
}

/** Shows a menu at the foot of the screen, and returns the character typed; undefined for Esc. */
export async function askForChoice(
  editor: Vue,
  menu: readonly string[],
  question: string,
): Promise<string | undefined> {
  const paint: Painter = (grid) => {
    drawAtFoot(editor, grid, menu);
    drawStatusLine(grid, question);
    grid.cursor = { row: grid.rows - 1, column: Math.min(grid.columns - 1, question.length + 1) };
  };
  const { command, key } = await editor.showing(paint, () => editor.readStroke("choice"));
  return command === "cancel" ? undefined : (key.text ?? "");
}

/** Shows lines under the prompt, a screen at a time. The last screen stays there without waiting for a key. */
export async function list(editor: Vue, given: readonly string[]): Promise<void> {
  showPrompt(editor);
  const top = promptRow(editor) + 1;
  const rows = Math.max(1, textRows(editor) - top - 1);
  const lines = given.map((line) => retabbed(line, 0, STANDARD_LOOK, false));
  const earlier = lines.slice(0, Math.floor(Math.max(0, lines.length - 2) / rows) * rows);
  let isCancelled = false;
  if (earlier.length > 0) {
    await runPager(editor, {
      mode: "listing",
      lines: () => earlier,
      rows: () => rows,
      closesAtEnd: true,
      paint(grid, page) {
        drawRows(grid, page.lines, top, grid.rows);
        drawQuestion(grid, [MORE + " "], top + rows);
      },
      other: ({ command }) => (isCancelled = command === "cancel"),
    });
  }
  editor.state.output = isCancelled ? [] : lines.slice(earlier.length);
}

/** Sets short items side by side, reading down each column. */
export function inColumns(items: readonly string[], width: number): string[] {
  const cell = items.reduce((widest, item) => Math.max(widest, stringWidth(item)), 0) + 2;
  const height = Math.ceil(items.length / Math.max(1, Math.floor((width + 2) / cell)));
  const rows = Array.from({ length: height }, () => "");
  items.forEach((item, index) => (rows[index % height] += item + " ".repeat(cell - stringWidth(item))));
  return rows.map((row) => row.trimEnd());
}
