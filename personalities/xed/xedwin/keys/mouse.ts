/** The mouse: it places the cursor, drags out a highlight, scrolls, and opens the menus. */
import { moveRange } from "../../../../src/commands/blocks";
import { lineStartFrom } from "../../../../src/commands/motion";
import { wordAround } from "../../../../src/commands/words";
import type { Commands } from "../../../../src/editor/personality";
import type { Point } from "../../../../src/screen/grid";
import { moveCursor } from "../../editing/edits";
import { layoutOf } from "../../screen/layout";
import { placeFields } from "../../screen/status-line";
import { blankRowsAbove, type Pane } from "../../screen/text-window";
import { highlight, highlightOf } from "../editing/selection";
import { EDIT_MENU, menuAtColumn, openMenu } from "../prompts/menu";
import { panesOf, scroll } from "../screen/panes";
import { statusFields } from "../screen/screen";
import type { WinState, XedWin } from "../state";

const WHEEL_LINES = 3;

function paneAt(editor: XedWin, { row, column }: Point): Pane | undefined {
  return panesOf(editor).find(({ area }) => {
    const [down, across] = [row - area.row, column - area.column];
    return down >= 0 && down < area.rows && across >= 0 && across < area.columns;
  });
}

function positionAt(editor: XedWin, pane: Pane, { row, column }: Point): number {
  const { view, area } = pane;
  const lineStart = lineStartFrom(view.text, view.top, row - area.row - blankRowsAbove(editor, pane));
  return view.columns.placeAt(lineStart, view.left + column - area.column).pos;
}

/** A click in the highlight takes hold of it, and a second click in one place highlights the word there. */
function clickText(editor: XedWin, pane: Pane, at: Point): void {
  const { state } = editor;
  const pos = positionAt(editor, pane, at);
  const isSecond = editor.lastCommand === "mouse-release" && pane.view === editor.view && pos === pane.view.cursor;
  editor.view = pane.view;
  const range = state.selectsColumns ? undefined : highlightOf(editor);
  if (range && pos >= range.from && pos < range.to) state.drag = "moving";
  else if (isSecond) {
    const { from, to } = wordAround(editor.text, pos);
    highlight(editor, from, to);
  } else {
    moveCursor(editor, pos);
    state.drag = "highlighting";
  }
}

function clickStatus(editor: XedWin, { column }: Point): unknown {
  const fields = placeFields(statusFields(editor), editor.size.columns);
  const command = fields.find(({ from, to }) => column >= from && column < to)?.command;
  return command && editor.run(command);
}

function click(editor: XedWin, at: Point): unknown {
  const { commandLine, status } = layoutOf(editor);
  const pane = paneAt(editor, at);
  editor.state.drag = undefined;
  if (pane) return clickText(editor, pane, at);
  if (at.row === commandLine) return editor.run("edit-command-line");
  if (at.row === status) return clickStatus(editor, at);
  const menu = at.row === 0 ? menuAtColumn(at.column) : -1;
  return menu < 0 ? undefined : openMenu(editor, menu);
}

/** Moves the highlighted text to a position, in either editor. Dropped on itself, it only loses its highlight. */
function drop(editor: XedWin, { view }: Pane, pos: number): void {
  const range = highlightOf(editor);
  if (!range || (pos >= range.from && pos <= range.to)) return void moveCursor(editor, pos);
  const { from, to } = moveRange(editor.text, range, pos);
  editor.view.anchor = undefined;
  editor.view = view;
  highlight(editor, from, to);
}

function release(editor: XedWin, at: Point): void {
  const { state, view } = editor;
  const { drag } = state;
  const pane = paneAt(editor, at);
  state.drag = undefined;
  if (drag === "moving" && pane) drop(editor, pane, positionAt(editor, pane, at));
  if (drag === "highlighting" && pane?.view === view) highlight(editor, view.cursor, positionAt(editor, pane, at));
}

function popUp(editor: XedWin, at: Point | undefined): unknown {
  return at && at.row === layoutOf(editor).ruler ? editor.run("margin-presets") : openMenu(editor, EDIT_MENU);
}

export const mouseCommands: Commands<WinState> = {
  "mouse-click": {
    description: "Place the cursor, open a menu, or edit the command line",
    run: (editor, { key }) => key.at && click(editor, key.at),
  },
  "mouse-release": {
    description: "Highlight what was dragged over, or drop the highlight",
    run: (editor, { key }) => key.at && release(editor, key.at),
  },
  "pop-up-menu": {
    description: "Open the Edit menu or, on the ruler, the margin presets",
    run: (editor, { key }) => popUp(editor, key.at),
  },
  "wheel-up": { description: "Scroll up a few lines", run: (editor) => scroll(editor, -WHEEL_LINES) },
  "wheel-down": { description: "Scroll down a few lines", run: (editor) => scroll(editor, WHEEL_LINES) },
};
