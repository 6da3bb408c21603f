/** Drawing a command line, in which control characters and the names of keys are highlighted. */
import type { Grid } from "../../../src/screen/grid";
import { PLAIN, type Style } from "../../../src/screen/style";
import type { Range } from "../../../src/text/text";
import { isUnprintable, stringWidth } from "../../../src/text/width";
import { ESC, SPELLED_KEY } from "../language/command-lines";
import type { Xed } from "../state";
import { CONTROL_STYLE, controlLetter, HIGHLIGHT_STYLE } from "./look";

interface ShownKey {
  readonly index: number;
  readonly shown: string;
  readonly style: Style;
}

function showKey(key: string, index: number): ShownKey {
  const code = key.codePointAt(0)!;
  if (isUnprintable(code)) return { index, shown: controlLetter(code), style: CONTROL_STYLE };
  return { index, shown: key, style: SPELLED_KEY.test(key) ? CONTROL_STYLE : PLAIN };
}

function keysIn(source: string, from: number, to: number): ShownKey[] {
  const matches = source.slice(from, to).matchAll(new RegExp(`${SPELLED_KEY.source}|.`, "gsu"));
  return Array.from(matches, (match) => showKey(match[0], from + match.index));
}

/** The keys of a line after the Esc that opens it, scrolled so that `focus` is in sight, and the column of that. */
function keysInSight(source: string, focus: number, columns: number): { keys: ShownKey[]; focusColumn: number } {
  const before = [showKey(ESC, -1), ...keysIn(source, Math.max(0, focus - 2 * columns), focus)];
  let focusColumn = before.reduce((sum, { shown }) => sum + stringWidth(shown), 0);
  while (before.length > 0 && focusColumn >= columns) focusColumn -= stringWidth(before.shift()!.shown);
  return { keys: [...before, ...keysIn(source, focus, focus + 2 * columns)], focusColumn };
}

/** Draws a line so that `focus` is in sight, and returns the column of that. */
export function drawKeys(grid: Grid, row: number, source: string, focus: number, highlight?: Range): number {
  const { keys, focusColumn } = keysInSight(source, focus, grid.columns);
  let column = 0;
  for (const { index, shown, style } of keys) {
    const isHighlighted = highlight !== undefined && index >= highlight.from && index < highlight.to;
    column = grid.write(row, column, shown, isHighlighted ? HIGHLIGHT_STYLE : style);
  }
  return focusColumn;
}

/** The place in the line being typed that a column of the screen shows. */
export function indexAtColumn({ state, size }: Xed, column: number): number {
  const { value, cursor } = state.lines.current;
  let end = 0;
  const key = keysInSight(value, cursor, size.columns).keys.find(({ shown }) => (end += stringWidth(shown)) > column);
  return key ? Math.max(0, key.index) : value.length;
}

export function drawCommandLine({ state }: Xed, grid: Grid, row: number): void {
  const { current, isEditing } = state.lines;
  if (isEditing) grid.cursor = { row, column: drawKeys(grid, row, current.value, current.cursor, current.selection) };
  else if (current.value !== "") drawKeys(grid, row, current.value + ESC + ESC, 0);
}
