/** Moving the cursor and the window by rows and by screens. */
import { aimedColumn, type Direction } from "../../../src/commands/motion";
import { positionInRow } from "../../../src/commands/rows";
import type { Row } from "../../../src/text/soft-wrap";
import { layoutOf, textColumns } from "../screen/layout";
import {
  centreCursor,
  cursorRow,
  holdCursorRow,
  rowsOf,
  scrollCursorTo,
  setTopRow,
  stepRows,
  topRow,
  visibleRows,
} from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";
import { glideTo } from "./motion";

/** How many rows two screens share when paging. */
const PAGE_OVERLAP = 2;

/** How far from the start of its row the cursor wants to be. */
function wantedOffset(editor: Nano): number {
  const { view } = editor;
  const goal = aimedColumn(view);
  if (!editor.state.settings.softwrap) return goal;
  const { width } = textColumns(editor);
  const offset = (goal - rowsOf(editor).rowAt(view.cursor).from) % width;
  return offset < 0 ? offset + width : offset;
}

/** Puts the cursor on a row, as near as it can be to an offset from the row's start. */
export function moveToRow({ view }: Nano, row: Row, offset: number): void {
  view.cursor = positionInRow(view.columns, row, offset);
  view.goal = row.from + offset;
}

function moveOneRow(editor: Nano, direction: Direction): void {
  const rows = rowsOf(editor);
  const { row, isComplete } = stepRows(rows, rows.rowAt(editor.view.cursor), direction);
  if (isComplete) moveToRow(editor, row, wantedOffset(editor));
  editor.state.landing = "edge";
}

/** The cursor keeps its place on the screen, except with --jumpyscrolling, where it goes to the top. */
function movePage(editor: Nano, direction: Direction): void {
  const { jumpyscrolling } = editor.state.settings;
  const rows = rowsOf(editor);
  const stride = Math.max(1, layoutOf(editor).rows - PAGE_OVERLAP);
  const start = jumpyscrolling ? topRow(editor) : rows.rowAt(editor.view.cursor);
  const { row, isComplete } = stepRows(rows, start, direction * stride);
  if (!isComplete) return glideTo(editor, direction > 0 ? editor.text.length : 0);
  moveToRow(editor, row, jumpyscrolling ? 0 : wantedOffset(editor));
  if (jumpyscrolling) scrollCursorTo(editor, 0);
  else holdCursorRow(editor);
}

/** Moves the window by one row. The cursor moves only if it would leave the screen. */
export function scrollOneRow(editor: Nano, direction: Direction): void {
  const { row, isComplete } = stepRows(rowsOf(editor), topRow(editor), direction);
  if (!isComplete) return;
  if (cursorRow(editor) === (direction > 0 ? 0 : layoutOf(editor).rows - 1)) moveOneRow(editor, direction);
  setTopRow(editor, row);
}

/** Puts the cursor's row in the middle of the screen, and when repeated at its top and then at its bottom. */
function cycle(editor: Nano): void {
  const { state } = editor;
  const { rows } = layoutOf(editor);
  const stops = [rows >> 1, 0, rows - 1];
  state.cycles = editor.lastCommand === "cycle" ? state.cycles + 1 : 0;
  scrollCursorTo(editor, stops[state.cycles % stops.length]);
}

export const scrollingCommands: NanoCommands = {
  up: { description: "Go up one row", label: "Prev Line", run: (editor) => moveOneRow(editor, -1) },
  down: { description: "Go down one row", label: "Next Line", run: (editor) => moveOneRow(editor, 1) },
  "page-up": { description: "Go up one screen", label: "Prev Page", run: (editor) => movePage(editor, -1) },
  "page-down": { description: "Go down one screen", label: "Next Page", run: (editor) => movePage(editor, 1) },
  "scroll-up": {
    description: "Show one more row at the top, leaving the cursor where it is",
    label: "Scroll Up",
    run: (editor) => scrollOneRow(editor, -1),
  },
  "scroll-down": {
    description: "Show one more row at the bottom, leaving the cursor where it is",
    label: "Scroll Down",
    run: (editor) => scrollOneRow(editor, 1),
  },
  "top-row": {
    description: "Go to the first row on the screen",
    label: "Top Row",
    run: (editor) => moveToRow(editor, topRow(editor), wantedOffset(editor)),
  },
  "bottom-row": {
    description: "Go to the last row on the screen",
    label: "Bottom Row",
    run: (editor) => moveToRow(editor, visibleRows(editor).at(-1)!, wantedOffset(editor)),
  },
  centre: {
    description: "Scroll the cursor's line to the middle of the screen",
    label: "Center",
    run(editor) {
      centreCursor(editor);
      editor.host.display.invalidate();
    },
  },
  cycle: {
    description: "Scroll the cursor's line to the middle, the top and the bottom in turn",
    label: "Cycle",
    run: cycle,
  },
};
