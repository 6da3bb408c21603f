import type { CursorShape } from "../../../screen/grid";
import type { Style } from "../../../screen/style";

/** What turns something on, and what turns it off. */
export type Mode = readonly [on: string, off: string];

/** The sequences that draw on one kind of terminal. One that it lacks is empty or absent. */
export interface Controls {
  readonly colours: number;
  /** Rows and columns count from 0. */
  moveTo(row: number, column: number): string;
  readonly toRowStart: string;
  /** As much of a style as the terminal can show. `before` is undefined where it is not known. */
  style(style: Style, before: Style | undefined): string;
  /** False where the cursor may move only in the plain style. */
  readonly movesInStyle: boolean;
  /** Blanks the screen, and puts the cursor in its first cell. */
  readonly clear: string;
  readonly eraseLine: string;
  readonly hiddenCursor: Mode;
  cursorShape?(shape: CursorShape): string;
  /** Confines scrolling to some rows. Where the cursor then is, is not known. */
  readonly region?: { set(top: number, bottom: number): string; end(rows: number): string };
  /** In the last row and in the first, these scroll by one. */
  readonly index: string;
  readonly reverseIndex: string;
  readonly deleteLine: string;
  readonly insertLine: string;
  /** Whether a character in the last column starts a new row at once, and so in the last cell scrolls the screen. */
  readonly wrapsAtOnce: boolean;
  /** Goes around a character that is to push the rest of its row to the right. */
  readonly inserting?: Mode;
  /** The terminal's second character set. `characters` goes by the letters that a VT100 has for them. */
  readonly lineDrawing?: { readonly mode: Mode; readonly characters: ReadonlyMap<string, string> };
}

/** How a cell is sent to a terminal that does not take UTF-8. Each character of `bytes` is one byte. */
export interface Glyph {
  readonly bytes: string;
  readonly isLineDrawing?: boolean;
}
