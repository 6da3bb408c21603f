/** Undo and redo, which here take back the cursor's moves as well as changes. */
import type { Commands } from "../../../../src/editor/personality";
import { getOrMake } from "../../../../src/text/tables";
import { Failure } from "../../language/failure";
import type { WinState, XedWin } from "../state";
import { Trail } from "./trail";

export function trailOf({ state, text }: XedWin): Trail {
  return getOrMake(state.trails, text, () => new Trail());
}

function go(editor: XedWin, way: "undo" | "redo"): void {
  editor.view.anchor = undefined;
  if (!trailOf(editor).travel(editor.view, way)) throw new Failure(`nothing to ${way}`);
}

export const undoCommands: Commands<WinState> = {
  undo: { description: "Undo the last change or move", run: (editor) => go(editor, "undo") },
  redo: { description: "Redo what was last undone", run: (editor) => go(editor, "redo") },
};
