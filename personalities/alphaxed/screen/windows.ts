/** The split screen. The cursor's window is always the editor's view; swapping exchanges what the two show. */
import type { Document } from "../../../src/editor/document";
import { Refusal } from "../../../src/editor/errors";
import { View } from "../../../src/editor/view";
import type { Grid } from "../../../src/screen/grid";
import { DIM } from "../../../src/screen/style";
import { drawView, settleView, textRows } from "../../vue-family/screen/screen";
import type { KeyCommands, TextWindow, Verbs, Vue } from "../../vue-family/state";

interface Split {
  readonly other: View;
  isInLower: boolean;
}

/** Two windows of one row each, and the rule between them. */
const FEWEST_ROWS = 3;
const splits = new WeakMap<Document, Split>();

function halves(rows: number, { isInLower }: Split): [own: TextWindow, other: TextWindow] {
  const upper = { row: 0, rows: rows >> 1 };
  const lower = { row: upper.rows + 1, rows: rows - upper.rows - 1 };
  return isInLower ? [lower, upper] : [upper, lower];
}

export function ownWindow({ document }: Vue, rows: number): TextWindow {
  const split = splits.get(document);
  return split && rows >= FEWEST_ROWS ? halves(rows, split)[0] : { row: 0, rows };
}

export function drawOtherWindow(editor: Vue, grid: Grid, rows: number): void {
  const split = splits.get(editor.document);
  if (!split || rows < FEWEST_ROWS) return;
  drawView(editor, grid, split.other, halves(rows, split)[1]);
  grid.fill(rows >> 1, DIM, 0, grid.columns, "-");
}

export function settleOtherWindow(editor: Vue): void {
  const split = splits.get(editor.document);
  if (split) settleView(editor, split.other, Math.max(1, halves(textRows(editor), split)[1].rows));
}

function splitScreen({ document, view }: Vue): void {
  if (splits.has(document)) return;
  const other = new View(document);
  [other.cursor, other.top] = [view.cursor, view.top];
  splits.set(document, { other, isInLower: false });
}

export function unsplitScreen({ document }: Vue): void {
  splits.get(document)?.other.dispose();
  splits.delete(document);
}

function swapWindows({ document, view }: Vue): void {
  const split = splits.get(document);
  if (!split) throw new Refusal("%The screen is not split");
  const { other } = split;
  [view.cursor, other.cursor] = [other.cursor, view.cursor];
  [view.top, other.top] = [other.top, view.top];
  split.isInLower = !split.isInLower;
}

export const windowVerbs: Verbs = {
  SPLIT: { description: "Show the file in two windows", run: splitScreen },
  UNSPLIT: { description: "Go back to one window", run: unsplitScreen },
};

export const windowCommands: KeyCommands = {
  "swap-window": { label: "swap window", description: "Go to the other window of a split screen", run: swapWindows },
};
