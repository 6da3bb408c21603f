/** The highlight and the clipboard, and the keys that act on the highlight when there is one. */
import { deleteRectangle, type Rectangle } from "../../../../src/commands/blocks";
import type { Command, Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import type { Range } from "../../../../src/text/text";
import { fromBytes } from "../../../../src/text/utf8";
import { blankColumns, copyColumns, enterColumns, rectangleTo } from "../../editing/columns";
import { enter, moveCursor } from "../../editing/edits";
import { setScoop } from "../../editing/scooping";
import { commonCommands } from "../../keys/commands";
import { Failure } from "../../language/failure";
import { bufferOf } from "../../state";
import type { WinState, XedWin } from "../state";

type Run = (editor: XedWin, stroke: Stroke) => unknown;

/** The highlight, unless it is empty. */
export function highlightOf({ view }: XedWin): Range | undefined {
  const { selection } = view;
  return selection && selection.from < selection.to ? selection : undefined;
}

export function requireHighlight(editor: XedWin): Range {
  const range = highlightOf(editor);
  if (!range) throw new Failure("nothing highlighted");
  return range;
}

export function highlight(editor: XedWin, anchor: number, cursor: number): void {
  moveCursor(editor, cursor);
  editor.view.anchor = anchor;
  editor.state.selectsColumns = false;
  editor.state.mouseColumns = undefined;
}

export function highlightedColumns({ view, state }: XedWin): Rectangle | undefined {
  if (!state.selectsColumns || view.anchor === undefined) return undefined;
  return rectangleTo(view, view.anchor, state.mouseColumns);
}

async function selectWith(editor: XedWin, motion: string, selectsColumns: boolean): Promise<void> {
  const { view, state } = editor;
  const anchor = view.anchor ?? view.cursor;
  if (motion === "") throw new Failure("use Shift and an arrow");
  try {
    await editor.run(motion);
  } finally {
    view.anchor = Math.min(anchor, view.text.length);
    state.selectsColumns = selectsColumns;
    state.mouseColumns = undefined;
  }
}

/** Columns that are cut, or deleted in overwrite mode, leave spaces. */
async function deleteHighlight(editor: XedWin, keepsAlignment = editor.state.overwrites): Promise<void> {
  const { from, to } = requireHighlight(editor);
  const columns = highlightedColumns(editor);
  if (!columns) editor.text.delete(from, to);
  else if (keepsAlignment) await blankColumns(editor, columns);
  else await editor.complete(deleteRectangle(editor.view, columns));
  editor.view.anchor = undefined;
}

async function copy(editor: XedWin): Promise<void> {
  const { from, to } = requireHighlight(editor);
  const columns = highlightedColumns(editor);
  editor.state.clipboard = columns ? await copyColumns(editor, columns) : editor.text.copy(from, to);
}

async function cut(editor: XedWin): Promise<void> {
  await copy(editor);
  await deleteHighlight(editor, true);
}

/** A command that does something else while there is a highlight. */
export function unlessHighlighted(command: Command<WinState>, instead: Run): Command<WinState> {
  return { ...command, run: (editor, stroke) => (highlightOf(editor) ? instead : command.run!)(editor, stroke) };
}

/** A command that deletes or copies, to which the columns of an unfinished scoop are a highlight like any other. */
function takingColumns(command: Command<WinState>): Command<WinState> {
  const run: Run = (editor, stroke) => {
    const corner = bufferOf(editor).columnCorner?.pos;
    if (corner !== undefined && corner !== editor.view.cursor) {
      setScoop(editor, "none");
      editor.view.anchor = corner;
      editor.state.selectsColumns = true;
    }
    return command.run!(editor, stroke);
  };
  return { ...command, run };
}

/** A command that enters text, in place of the highlight if there is one. */
function replacing(command: Command<WinState>): Command<WinState> {
  return unlessHighlighted(command, async (editor, stroke) => {
    await deleteHighlight(editor);
    await command.run!(editor, stroke);
  });
}

function clipboardOf({ state }: XedWin): Uint8Array {
  if (state.clipboard.length === 0) throw new Failure("clipboard empty");
  return state.clipboard;
}

async function paste(editor: XedWin): Promise<void> {
  const bytes = clipboardOf(editor);
  if (highlightOf(editor)) await deleteHighlight(editor);
  enter(editor, bytes);
}

function clipboardToScoop(editor: XedWin): void {
  const bytes = clipboardOf(editor);
  editor.state.scoop.erase();
  editor.state.scoop.add(bytes);
}

const ENTERING = ["type", "type-keypad", "paste-text", "newline", "tab", "form-feed", "insert-scoop", "empty-scoop"];
const DELETING = ["backspace", "delete"];

export const selectionCommands: Commands<WinState> = {
  ...Object.fromEntries(ENTERING.map((name) => [name, replacing(commonCommands[name])])),
  ...Object.fromEntries(
    DELETING.map((name) => [
      name,
      takingColumns(unlessHighlighted(commonCommands[name], (editor) => deleteHighlight(editor))),
    ]),
  ),
  "delete-line-back": {
    ...takingColumns(unlessHighlighted(commonCommands["delete-line-back"], cut)),
    description: "Cut the highlight; with none, delete back a line",
  },
  "delete-word-back": {
    ...takingColumns(unlessHighlighted(commonCommands["delete-word-back"], copy)),
    description: "Copy the highlight; with none, delete back a word",
  },
  select: {
    description: "Move, and highlight what is passed",
    run: (editor, { argument }) => selectWith(editor, argument, false),
  },
  "select-columns": {
    description: "Move, and highlight a rectangle",
    run: (editor, { argument }) => selectWith(editor, argument, true),
  },
  "select-all": { description: "Highlight all of the text", run: (editor) => highlight(editor, 0, Infinity) },
  cut: takingColumns({ description: "Cut the highlight to the clipboard", edits: true, run: cut }),
  copy: takingColumns({ description: "Copy the highlight to the clipboard", run: copy }),
  paste: { description: "Paste the clipboard", edits: true, run: paste },
  "paste-or-copy-line": {
    description: "Paste the clipboard or, if it is empty, the command line",
    edits: true,
    run: (editor) => editor.run(editor.state.clipboard.length > 0 ? "paste" : "copy-from-command-line"),
  },
  "paste-columns": {
    description: "Paste the clipboard as a column",
    edits: true,
    run: (editor) => enterColumns(editor, fromBytes(clipboardOf(editor))),
  },
  "clipboard-to-scoop": { description: "Copy the clipboard to the scoop", run: clipboardToScoop },
  "scoop-to-clipboard": {
    description: "Copy the scoop to the clipboard",
    run: ({ state }) => (state.clipboard = state.scoop.content.slice()),
  },
};
