/** The ASCII chart, from which a character is typed by its hex code or picked with the arrows. */
import type { Commands } from "../../../src/editor/personality";
import type { Grid } from "../../../src/screen/grid";
import { BOLD, PLAIN } from "../../../src/screen/style";
import { drawWindow } from "../../../src/screen/window";
import { caretSymbol, isUnprintable } from "../../../src/text/width";
import { hex } from "../../../src/text/wording";
import { enter } from "../editing/edits";
import { characterOfValue } from "../language/character-values";
import { CONTROL_STYLE } from "../screen/look";
import type { State, Xed } from "../state";

const SIDE = 16;
const CELL_WIDTH = 3;
const PROMPT = "Hex code to insert (Esc cancels): ";
/** The high digit runs along the top, so a step sideways is worth a whole column. */
const STEPS: Readonly<Record<string, number>> = { left: -SIDE, right: SIDE, up: -1, down: 1 };

interface Choice {
  digits: string;
  /** Undefined until an arrow is pressed. */
  picked?: number;
}

function drawChart(editor: Xed, grid: Grid, { digits, picked }: Choice): void {
  const size = { rows: SIDE + 3, columns: (SIDE + 1) * CELL_WIDTH };
  const { row, column } = drawWindow(grid, size, { title: "ASCII Chart" });
  const cellOf = (value: number): [number, number] => {
    return [row + 1 + (value % SIDE), column + (1 + Math.floor(value / SIDE)) * CELL_WIDTH];
  };
  for (let digit = 0; digit < SIDE; digit++) {
    grid.write(row, cellOf(digit * SIDE)[1], `${hex(digit)}0`, BOLD);
    grid.write(cellOf(digit)[0], column, hex(digit), BOLD);
  }
  for (let value = 0; value < SIDE * SIDE; value++) {
    const character = characterOfValue(editor, value);
    const isControl = isUnprintable(character.codePointAt(0)!);
    const shown = isControl ? caretSymbol(value).slice(-1) : character;
    grid.write(...cellOf(value), shown, isControl ? CONTROL_STYLE : PLAIN);
  }
  const promptRow = row + SIDE + 2;
  const promptEnd = grid.write(promptRow, column, PROMPT + (picked === undefined ? digits : hex(picked, 2)));
  const [cursorRow, cursorColumn] = picked === undefined ? [promptRow, promptEnd] : cellOf(picked);
  grid.cursor = { row: cursorRow, column: cursorColumn };
}

async function choose(editor: Xed, choice: Choice): Promise<number | undefined> {
  while (choice.digits.length < 2) {
    const { command, key } = await editor.readStroke("chart");
    if (command === "accept") return choice.picked;
    if (Object.hasOwn(STEPS, command)) {
      choice.picked = ((choice.picked ?? 0) + STEPS[command] + SIDE * SIDE) % (SIDE * SIDE);
      choice.digits = "";
    } else if (command === "field-backspace") choice.digits = "";
    else if (command === "field-type" && /^[\da-f]$/i.test(key.text ?? "")) {
      choice.picked = undefined;
      choice.digits += key.text;
    } else if (command !== "ignore") return undefined;
  }
  return parseInt(choice.digits, SIDE);
}

async function showChart(editor: Xed): Promise<void> {
  const choice: Choice = { digits: "" };
  const paint = (grid: Grid): void => drawChart(editor, grid, choice);
  const value = await editor.showing(paint, () => choose(editor, choice));
  if (value !== undefined) enter(editor, characterOfValue(editor, value));
}

export const chartCommands: Commands<State> = {
  "ascii-chart": { description: "Show the ASCII chart, and type a character by its code", run: showChart },
};
