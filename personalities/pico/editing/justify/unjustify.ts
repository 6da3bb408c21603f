/** Taking back the last justifying. */
import type { Range } from "../../../../src/text/text";
import { clearMessage, type Pico, say } from "../../state";

/** The command, and the label of its step in the undo history. */
export const JUSTIFY_ALL = "justify-all";

export function offerUnjustify(editor: Pico, region?: Range): void {
  const { history } = editor.text;
  if (!history.current) return;
  editor.state.justified = { historyState: history.state, region };
  editor.state.showsUnjustify = true;
  say(editor, "Can now UnJustify!");
}

/** Straight after justifying this brings back the old lines, and the cursor stays at their end. Otherwise it pastes. */
export function uncut(editor: Pico): unknown {
  const { text, view, state } = editor;
  const { justified } = state;
  endUnjustifyOffer(editor);
  if (justified?.historyState !== text.history.state) return editor.run("paste");
  const fromEnd = text.length - view.cursor;
  if (text.history.undo()?.label === JUSTIFY_ALL) view.top = 0;
  view.cursor = justified.region?.to ?? text.length - fromEnd;
  if (justified.region) view.anchor = justified.region.from;
  return editor.document.markModified();
}

export function endUnjustifyOffer(editor: Pico): void {
  if (editor.state.justified) clearMessage(editor);
  editor.state.justified = undefined;
}
