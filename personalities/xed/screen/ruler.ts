import type { Grid } from "../../../src/screen/grid";
import { BOLD, Colour, foreground } from "../../../src/screen/style";
import { bufferOf, type Xed } from "../state";

const SCALE_STYLE = foreground(Colour.cyan);
const MARK_STYLE = BOLD;
const NUMBER_EVERY = 10;

function tickAt(column: number): string {
  if (column % NUMBER_EVERY === 0) return String((column / NUMBER_EVERY) % 10);
  return column % (NUMBER_EVERY / 2) === 0 ? "+" : "-";
}

/** The scale scrolls with the text. The face shows how far through the edit buffer the cursor is. */
export function drawRuler(editor: Xed, grid: Grid, row: number): void {
  const { view } = editor;
  const { margins, bellColumn, wraps } = editor.state.settings;
  const { from, size } = bufferOf(editor);
  const scale = Array.from({ length: grid.columns }, (_, cell) => tickAt(view.left + cell));
  const mark = (column: number, symbol: string): number => grid.write(row, column - view.left, symbol, MARK_STYLE);
  grid.write(row, 0, scale.join(""), SCALE_STYLE);
  mark(margins.left, "|");
  mark(margins.right, "|");
  mark(margins.left + margins.indent, "/");
  mark(bellColumn, wraps ? "♦" : "^");
  mark(view.left + Math.round(((view.cursor - from) / Math.max(1, size)) * (grid.columns - 1)), "☺");
}
