/** Moving the window to the left and to the right. */
import type { Direction } from "../../../src/commands/motion";
import { Refusal } from "../../../src/editor/errors";
import { clamp } from "../../../src/text/ranges";
import { cursorColumns, scrollsTogether } from "../screen/sideways";
import { visibleRows } from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";

/** The starts of the lines on the screen: the cursor's, then those above it going up, then those below. */
function linesFromCursor(editor: Nano): number[] {
  const { lineStart } = editor.view;
  const starts = visibleRows(editor).map((row) => row.lineStart);
  return [...starts.filter((start) => start <= lineStart).reverse(), ...starts.filter((start) => start > lineStart)];
}

/** Scrolls by one tab size. The cursor stays in sight, on another line if its own is too short for that. */
function scrollSideways(editor: Nano, direction: Direction): void {
  const { view, text } = editor;
  const { softwrap, tabsize } = editor.state.settings;
  if (!scrollsTogether(editor)) throw new Refusal(`Not possible with '--${softwrap ? "softwrap" : "solosidescroll"}'`);
  const left = Math.max(0, view.left + direction * tabsize);
  const { first, last } = cursorColumns(editor, left);
  const lineStart = linesFromCursor(editor).find((start) => view.columns.lineWidth(start) >= first);
  if (lineStart === undefined) return;
  const place = view.columns.placeAt(lineStart, clamp(view.column, first, last));
  view.cursor = place.column < first ? text.next(place.pos) : place.pos;
  view.left = left;
}

export const sidewaysCommands: NanoCommands = {
  "scroll-left": {
    description: "Show one tab size more at the left",
    label: "Scroll Left",
    run: (editor) => scrollSideways(editor, -1),
  },
  "scroll-right": {
    description: "Show one tab size more at the right",
    label: "Scroll Right",
    run: (editor) => scrollSideways(editor, 1),
  },
};
