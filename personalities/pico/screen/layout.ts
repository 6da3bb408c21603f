/** Where the parts of the screen lie. */
import { BAR_ROWS } from "../../../src/commands/shortcut-bar";
import type { Pico } from "../state";

export const FIRST_TEXT_ROW = 2;
/** Two pages of text or help share this many lines. */
export const PAGE_OVERLAP = 2;
const RIGHT_MARGIN = 6;

/** The row of messages and prompts. */
export function statusRow({ size, state }: Pico): number {
  return Math.max(0, size.rows - 1 - (state.settings.showsMenu ? BAR_ROWS : 0));
}

/** At least one, however small the screen is. */
export function textRows(editor: Pico): number {
  return Math.max(1, statusRow(editor) - FIRST_TEXT_ROW);
}

/** The row of the text on which a cursor lands when it has left the screen. */
export function middleRow(editor: Pico): number {
  return textRows(editor) >> 1;
}

/** The width for wrapping and justifying. */
export function fillWidth({ size, state }: Pico): number {
  return state.settings.fill ?? Math.max(1, size.columns - RIGHT_MARGIN);
}
