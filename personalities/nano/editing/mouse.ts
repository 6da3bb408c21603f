/** What the mouse does in the main window. */
import type { Direction } from "../../../src/commands/motion";
import type { Point } from "../../../src/screen/grid";
import { clickShortcut } from "../keys/reading";
import { helpLinesOf } from "../screen/footer";
import { layoutOf, textColumns } from "../screen/layout";
import { firstColumnOf } from "../screen/sideways";
import { centreCursor, visibleRows } from "../screen/viewport";
import { goToPlace } from "../search/places";
import type { Nano, NanoCommands } from "../state";
import { toggleMark } from "./cutting";
import { moveToRow, scrollOneRow } from "./scrolling";

const ROWS_PER_NOTCH = 2;

/** Centres the line that lies this far through the buffer, from 0 for the first to 1 for the last. */
function goToShare(editor: Nano, share: number): void {
  goToPlace(editor.view, { line: 1 + Math.round(share * (editor.text.lineCount - 1)) });
  centreCursor(editor);
}

/** A click on the cursor sets or unsets the mark. */
function click(editor: Nano, at: Point): void {
  const { view, state } = editor;
  const { top, rows } = layoutOf(editor);
  if (clickShortcut(editor, helpLinesOf(editor, "main"), at) || at.row < top || at.row >= top + rows) return;
  const { margin, hasScrollbar } = textColumns(editor);
  const isOnScrollbar = hasScrollbar && at.column === editor.size.columns - 1;
  if (isOnScrollbar && state.edition.scrollsByClick) return goToShare(editor, (at.row - top) / Math.max(1, rows - 1));
  const visible = visibleRows(editor);
  const row = visible[Math.min(at.row - top, visible.length - 1)];
  const scrolled = state.settings.softwrap ? 0 : firstColumnOf(editor, row.lineStart);
  const before = view.cursor;
  moveToRow(editor, row, Math.max(0, at.column - margin) + scrolled);
  view.goal = undefined;
  if (view.cursor === before && at.row - top < visible.length) toggleMark(editor);
}

function turnWheel(editor: Nano, direction: Direction): void {
  for (let count = 0; count < ROWS_PER_NOTCH; count++) scrollOneRow(editor, direction);
}

export const mouseCommands: NanoCommands = {
  click: {
    description: "Put the cursor where the mouse is, or run the shortcut there",
    run: (editor, { key }) => key.at && click(editor, key.at),
  },
  "wheel-up": { description: "Scroll up two rows", run: (editor) => turnWheel(editor, -1) },
  "wheel-down": { description: "Scroll down two rows", run: (editor) => turnWheel(editor, 1) },
};
