/** The status row and the two help lines under it. */
import { BAR_ROWS, type BarLayout, drawShortcuts, type Shortcuts } from "../../../src/commands/shortcut-bar";
import { writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { getOrMake } from "../../../src/text/tables";
import { shortcutsOf, slotCount } from "../keys/shortcuts";
import type { Nano } from "../state";
import { type Layout, layoutOf, styleOf } from "./layout";
import { Importance } from "./status";

/** Each 20 columns make room for one more pair of shortcuts, on top of these. */
const PAIRS_AT_ANY_WIDTH = 2;
const COLUMNS_PER_PAIR = 20;

export interface HelpLines {
  readonly shortcuts: Shortcuts;
  readonly bar: BarLayout;
}

export function barLayout(editor: Nano, slotWidth: number, lastSlotExtra = 0): BarLayout {
  const { settings } = editor.state;
  const [keyStyle, labelStyle] = [styleOf(settings, "key"), styleOf(settings, "function")];
  return { row: editor.size.rows - BAR_ROWS, slotWidth, lastSlotExtra, keyStyle, labelStyle };
}

const knownHelpLines = new WeakMap<Nano, Map<string, HelpLines>>();

/** As many of a menu's shortcuts as the width of the screen allows, and where they go. */
export function helpLinesOf(editor: Nano, menu: string): HelpLines {
  const { size, views, state } = editor;
  const circumstances = [
    menu,
    size.rows,
    size.columns,
    views.length,
    state.reboundKeys.length,
    state.offer?.label,
  ].join();
  const known = getOrMake(knownHelpLines, editor, () => new Map<string, HelpLines>());
  return getOrMake(known, circumstances, () => layOutHelpLines(editor, menu));
}

function layOutHelpLines(editor: Nano, menu: string): HelpLines {
  const { columns } = editor.size;
  const most = (PAIRS_AT_ANY_WIDTH + Math.floor(columns / COLUMNS_PER_PAIR)) * BAR_ROWS;
  const shortcuts = shortcutsOf(editor, menu, most);
  const pairs = Math.ceil(slotCount(editor, menu, most) / BAR_ROWS);
  const slotWidth = Math.max(1, Math.floor(columns / pairs));
  return { shortcuts, bar: barLayout(editor, slotWidth, columns % slotWidth) };
}

/** Replaces whatever help lines are there, if the layout has any. */
export function drawHelpLines(grid: Grid, layout: Layout, { shortcuts, bar }: HelpLines): void {
  if (!layout.hasHelpLines) return;
  for (let row = bar.row; row < grid.rows; row++) grid.fill(row);
  drawShortcuts(grid, shortcuts, bar);
}

/** Centres a message on the status row, in brackets if there is room. */
export function drawMessage(editor: Nano, grid: Grid, row: number, text: string, importance: Importance): void {
  const { settings } = editor.state;
  const start = Math.max(0, (grid.columns - writtenWidth(text)) >> 1);
  const isBracketed = start > 1;
  const part = importance >= Importance.mistake ? "error" : importance === Importance.notice ? "selected" : "status";
  grid.fill(row);
  grid.write(row, isBracketed ? start - 2 : start, isBracketed ? `[ ${text} ]` : text, styleOf(settings, part));
}

/** The column after the closing bracket of the current message. */
function messageEnd({ state }: Nano, grid: Grid): number {
  const width = writtenWidth(state.status.text);
  return ((grid.columns - width) >> 1) + width + 2;
}

/** Puts the cursor after the message, while that is what the user is to attend to. */
export function pointAtMessage(editor: Nano, grid: Grid): void {
  grid.cursor = { row: layoutOf(editor).statusRow, column: Math.min(messageEnd(editor, grid), grid.columns - 1) };
}

/** Draws the current message, if there is one. Dots after it tell of further errors. */
export function drawStatus(editor: Nano, grid: Grid, row = layoutOf(editor).statusRow): void {
  const { status, settings } = editor.state;
  if (status.text === "") return;
  drawMessage(editor, grid, row, status.text, status.importance);
  if (status.hasMore) grid.write(row, messageEnd(editor, grid), " ...", styleOf(settings, "error"));
}
