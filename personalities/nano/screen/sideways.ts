/** Which columns of unwrapped lines are shown: the cursor's line scrolls alone, or all scroll together. */
import type { Nano } from "../state";
import { textColumns } from "./layout";

/** How many columns two pages of a line share when it scrolls alone. */
const OVERLAP = 8;
/** How many columns stay in sight beside the cursor when all lines scroll. */
const CUSHION = 3;

export function scrollsTogether({ state: { settings } }: Nano): boolean {
  return !settings.solosidescroll && !settings.softwrap;
}

/** The first column shown of the cursor's line when it scrolls alone. */
function pageStart(editor: Nano): number {
  const { column } = editor.view;
  const { width } = textColumns(editor);
  const { margin, context } = editor.state.edition.sideways;
  if (column === 0 || column + margin < width) return 0;
  if (width <= OVERLAP) return column - Math.max(0, width - 2);
  const start = column - context;
  return start - (start % (width - OVERLAP));
}

/** The first column shown of an unwrapped line. */
export function firstColumnOf(editor: Nano, lineStart: number): number {
  if (scrollsTogether(editor)) return editor.view.left;
  return lineStart === editor.view.lineStart ? pageStart(editor) : 0;
}

/** The first and the last column that the cursor can be in while all lines are shown from `left` on. */
export function cursorColumns(editor: Nano, left: number): { first: number; last: number } {
  const { width } = textColumns(editor);
  const cushion = Math.min(CUSHION, (width - 1) >> 1);
  return { first: left === 0 ? 0 : left + cushion, last: left + width - 1 - cushion };
}

/** Scrolls all lines as little as will show a column, or with --jumpyscrolling so that it is in the middle. */
function revealColumn(editor: Nano, column: number): void {
  const { view, state } = editor;
  const { first, last } = cursorColumns(editor, view.left);
  if (column >= first && column <= last) return;
  const { width } = textColumns(editor);
  if (state.settings.jumpyscrolling) view.left = Math.max(0, column - (width >> 1) + Number(column > last));
  else view.left = Math.max(0, view.left + column - (column < first ? first : last));
}

/** Keeps the cursor in sight, and a highlighted match too. For that the lines go back to their start if they can. */
export function followSideways(editor: Nano): void {
  if (!scrollsTogether(editor)) return;
  const { view, state } = editor;
  if (state.spotlight) {
    const end = view.columns.columnAt(state.spotlight.to);
    if (end <= cursorColumns(editor, 0).last) view.left = 0;
    revealColumn(editor, end);
  }
  revealColumn(editor, view.column);
}
