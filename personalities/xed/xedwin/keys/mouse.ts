/** The mouse: it places the cursor, drags out a highlight, scrolls, and opens the menus. */
import { moveRange } from "../../../../src/commands/blocks";
import { lineStartFrom } from "../../../../src/commands/motion";
import { wordAround } from "../../../../src/commands/words";
import type { Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import type { Point } from "../../../../src/screen/grid";
import { moveCursor } from "../../editing/edits";
import { layoutOf } from "../../screen/layout";
import { placeFields } from "../../screen/status-line";
import { blankRowsAbove, type Pane } from "../../screen/text-window";
import { highlight, highlightOf } from "../editing/selection";
import { openMenu, titleAt } from "../prompts/menu";
import { panesOf, scroll } from "../screen/panes";
import { statusFields } from "../screen/screen";
import type { WinState, XedWin } from "../state";
import { clickRuler, dropRulerMark } from "./ruler";

const WHEEL_LINES = 3;

function paneAt(editor: XedWin, { row, column }: Point): Pane | undefined {
  return panesOf(editor).find(({ area }) => {
    const [down, across] = [row - area.row, column - area.column];
    return down >= 0 && down < area.rows && across >= 0 && across < area.columns;
  });
}

function columnAt({ view, area }: Pane, { column }: Point): number {
  return view.left + Math.max(0, column - area.column);
}

/** A point beyond the pane's edge gives a position that is out of sight, so a drag to there scrolls. */
function positionAt(editor: XedWin, pane: Pane, at: Point): number {
  const { view, area } = pane;
  const lineStart = lineStartFrom(view.text, view.top, at.row - area.row - blankRowsAbove(editor, pane));
  return view.columns.placeAt(lineStart, columnAt(pane, at)).pos;
}

/** Makes the highlight that is being dragged out of the current editor reach a point. */
function stretch(editor: XedWin, at: Point): void {
  const { view, state } = editor;
  const pane = panesOf(editor).find((one) => one.view === view)!;
  const anchor = view.anchor ?? view.cursor;
  const anchorColumn = state.mouseColumns?.[0] ?? view.columns.columnAt(anchor);
  highlight(editor, anchor, positionAt(editor, pane, at));
  state.selectsColumns = state.drag === "columns";
  if (state.selectsColumns) state.mouseColumns = [anchorColumn, columnAt(pane, at)];
}

/** A click in the highlight takes hold of it, and a second click in one place highlights the word there. */
function clickText(editor: XedWin, pane: Pane, at: Point, manner: string): void {
  const { state } = editor;
  const pos = positionAt(editor, pane, at);
  const isSecond = editor.lastCommand === "mouse-release" && pane.view === editor.view && pos === pane.view.cursor;
  editor.view = pane.view;
  const range = state.selectsColumns ? undefined : highlightOf(editor);
  if (manner === "extend" || manner === "extend-columns") {
    state.drag = state.selectsColumns || manner === "extend-columns" ? "columns" : "highlight";
    stretch(editor, at);
  } else if (manner === "columns") {
    highlight(editor, pos, pos);
    state.drag = "columns";
    state.mouseColumns = [columnAt(pane, at), columnAt(pane, at)];
  } else if (range && pos >= range.from && pos < range.to) state.drag = manner === "copy" ? "copy" : "move";
  else if (isSecond) {
    const { from, to } = wordAround(editor.text, pos);
    highlight(editor, from, to);
  } else {
    moveCursor(editor, pos);
    state.drag = "highlight";
  }
}

function clickStatus(editor: XedWin, { column }: Point): unknown {
  const fields = placeFields(statusFields(editor), editor.size.columns);
  const command = fields.find(({ from, to }) => column >= from && column < to)?.command;
  return command && editor.run(command);
}

function click(editor: XedWin, { key, argument }: Stroke): unknown {
  const { at } = key;
  if (!at) return undefined;
  const { commandLine, ruler, status } = layoutOf(editor);
  const pane = paneAt(editor, at);
  editor.state.drag = undefined;
  if (pane) return clickText(editor, pane, at, argument);
  if (at.row === ruler) return clickRuler(editor, editor.view.left + at.column);
  if (at.row === commandLine) {
    editor.keys.putBack(key);
    return editor.run("edit-command-line");
  }
  if (at.row === status) return clickStatus(editor, at);
  const title = titleAt(editor, at);
  return title && openMenu(editor, title);
}

/** Moves or copies the highlighted text to a position, in either editor. Dropped on itself, it only loses its highlight. */
function drop(editor: XedWin, { view }: Pane, pos: number, copies: boolean): void {
  const { text } = editor;
  const range = highlightOf(editor);
  if (!range || (pos >= range.from && pos <= range.to)) return void moveCursor(editor, pos);
  const { from, to } = copies
    ? { from: pos, to: text.insert(pos, text.copy(range.from, range.to)) }
    : moveRange(text, range, pos);
  editor.view.anchor = undefined;
  editor.view = view;
  highlight(editor, from, to);
}

function release(editor: XedWin, at: Point, manner: string): void {
  const { state } = editor;
  const { drag } = state;
  const pane = paneAt(editor, at);
  if (drag === "highlight" || drag === "columns") stretch(editor, at);
  state.drag = undefined;
  if (drag === "left" || drag === "right" || drag === "indent") {
    dropRulerMark(editor, drag, editor.view.left + at.column);
  } else if (pane && (drag === "move" || drag === "copy")) {
    drop(editor, pane, positionAt(editor, pane, at), drag === "copy" || manner === "copy");
  }
}

function popUp(editor: XedWin, { key }: Stroke): unknown {
  const { at } = key;
  const { ruler, commandLine } = layoutOf(editor);
  if (at && at.row === ruler) return editor.run("margin-presets");
  if (!at || at.row !== commandLine) return openMenu(editor, "Edit");
  editor.keys.putBack(key);
  return editor.run("edit-command-line");
}

export const mouseCommands: Commands<WinState> = {
  "mouse-click": {
    description: "Place the cursor, open a menu, or edit the command line",
    run: click,
  },
  "mouse-release": {
    description: "Highlight what was dragged over, or drop the highlight",
    run: (editor, { key, argument }) => key.at && release(editor, key.at, argument),
  },
  "pop-up-menu": {
    description: "Open the Edit menu or, on the ruler, the margin presets",
    run: popUp,
  },
  "wheel-up": { description: "Scroll up a few lines", run: (editor) => scroll(editor, -WHEEL_LINES) },
  "wheel-down": { description: "Scroll down a few lines", run: (editor) => scroll(editor, WHEEL_LINES) },
};
