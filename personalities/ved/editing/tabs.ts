/** Tab stops, which are screen columns, and the two rulers. */
import { Cancelled, type Commands, type Grid, PLAIN, REVERSE } from "../../../src/api";
import { answerOf } from "../prompts/dialogues";
import { inOrder, TAB_COLUMNS } from "../settings/defs-format";
import type { State, Ved } from "../state";
import { sheetOf } from "./sheet/sheet";

const RULER_UNIT = "----+-----";

/** Each number ends in the column that it counts. */
function ruler(width: number): string {
  const unit = (_: unknown, index: number): string => {
    const number = String((index + 1) * RULER_UNIT.length);
    return RULER_UNIT.slice(0, -number.length) + number;
  };
  return Array.from({ length: Math.ceil(width / RULER_UNIT.length) }, unit).join("");
}

/** Moves over the text, and inserts spaces only where the line ends before the stop. */
function tab(editor: Ved): void {
  const sheet = sheetOf(editor);
  const { row, column, columns, text } = sheet;
  const stop = editor.state.defaults.tabs.find((other) => other > column);
  if (stop === undefined || stop >= editor.size.columns) return;
  const place = columns.placeAt(row.lineStart, row.from + stop);
  const shortfall = row.from + stop - place.column;
  sheet.cursor = shortfall > 0 ? Math.min(text.next(place.pos), text.lineEnd(place.pos)) : place.pos;
  if (place.pos === text.lineEnd(place.pos)) sheet.write(" ".repeat(shortfall));
}

function drawTabRuler(grid: Grid, stops: ReadonlySet<number>, column: number): void {
  const row = Math.max(0, (grid.rows >> 1) - 1);
  for (const offset of [-1, 2]) grid.fill(row + offset, PLAIN, 0, grid.columns, "─");
  grid.centre(row + 2, " SPACE sets or clears a stop; ENTER ends ");
  grid.fill(row);
  for (const stop of stops) grid.write(row, stop, "X");
  grid.fill(row + 1, REVERSE);
  grid.write(row + 1, 0, ruler(TAB_COLUMNS), REVERSE);
  grid.cursor = { row, column };
}

async function setTabs(editor: Ved): Promise<void> {
  const { defaults } = editor.state;
  const stops = new Set(defaults.tabs);
  let column = 0;
  await editor.showing(
    (grid) => drawTabRuler(grid, stops, column),
    async () => {
      for (;;) {
        const command = answerOf(editor, "tabs", await editor.readKey());
        if (command === "accept") return;
        if (command === "cancel") throw new Cancelled();
        if (command === "left") column = Math.max(0, column - 1);
        else if (command === "right") column = Math.min(TAB_COLUMNS - 1, editor.size.columns - 1, column + 1);
        else if (command === "toggle-tab-stop" && !stops.delete(column)) stops.add(column);
      }
    },
  );
  defaults.tabs = inOrder(stops);
}

/** Draws the ruler above the cursor, or below it where there is no row above. */
function drawColumnRuler(grid: Grid): void {
  const row = grid.cursor?.row ?? 0;
  grid.write(row > 0 ? row - 1 : 1, 0, ruler(grid.columns), REVERSE);
}

/** Any key takes the ruler away, and then does its own work unless it is one that only closes. */
async function showRuler(editor: Ved): Promise<void> {
  const key = await editor.showing(drawColumnRuler, () => editor.readKey());
  if (answerOf(editor, "ruler", key) !== "cancel") editor.keys.putBack(key);
}

export const tabCommands: Commands<State> = {
  tab: { description: "Go to the next tab stop", run: tab },
  "set-tabs": { description: "Show and set the tab stops", run: setTabs },
  "show-ruler": { description: "Show a ruler above the cursor", run: showRuler },
  "toggle-tab-stop": { description: "Set or clear the tab stop" },
};
