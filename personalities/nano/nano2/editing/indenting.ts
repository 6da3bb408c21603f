/** In 2.7 indentation grows and shrinks at its end, in every line that the mark touches, empty or not. */
import { indentEnd } from "../../../../src/commands/motion";
import { beginEdit } from "../../editing/edits";
import type { Edition, Nano } from "../../state";

/** Gives `change` the start and the end of each line's indentation, from the last line up. */
function changeIndents(editor: Nano, name: string, change: (start: number, end: number) => void): void {
  const { view, text } = editor;
  const { from, to } = view.selection ?? { from: view.cursor, to: view.cursor };
  const first = text.lineStart(from);
  beginEdit(editor, name);
  for (let start = text.lineStart(to); start >= first; start = text.previousLine(start)) {
    change(start, indentEnd(text, start));
  }
  view.goal = undefined;
}

function indent(editor: Nano): void {
  const { view, text } = editor;
  const { tabstospaces, tabsize } = editor.state.settings;
  changeIndents(editor, "indent", (_, end) => {
    const isAtMark = view.anchor === end;
    const after = text.insert(end, tabstospaces ? " ".repeat(tabsize) : "\t");
    if (isAtMark) view.anchor = after;
  });
}

/** Indentation of less than a tab size stays. */
function unindent(editor: Nano): void {
  const { view, text } = editor;
  changeIndents(editor, "unindent", (start, end) => {
    const column = view.columns.columnAt(end) - editor.state.settings.tabsize;
    if (column >= 0) text.delete(view.columns.placeAt(start, column).pos, end);
  });
}

export const indentingCommands: Edition["commands"] = { indent: { run: indent }, unindent: { run: unindent } };
