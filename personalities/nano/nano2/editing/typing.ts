/** Typing, deleting and undoing in 2.7. */
import { insertText } from "../../../../src/commands/editing";
import { indentEnd } from "../../../../src/commands/motion";
import { spacesToTabStop } from "../../../../src/commands/tabs";
import { bufferOf } from "../../editing/buffer";
import { beginEdit, travelAndReport } from "../../editing/edits";
import { deleteCharacter, typeText } from "../../editing/typing";
import type { Edition, Nano } from "../../state";
import { codeStep } from "./motion";

/** After any command, what overflows gets a line of its own again. */
export function endWrapping({ view, text }: Nano, command: string): void {
  const buffer = bufferOf(view);
  if (!buffer.spillage || command === "type" || command === "verbatim") return;
  text.release(buffer.spillage);
  buffer.spillage = undefined;
}

function typeTab(editor: Nano): void {
  const { tabstospaces, tabsize } = editor.state.settings;
  typeText(editor, tabstospaces ? spacesToTabStop(editor.view.column, tabsize) : "\t");
}

/** The new line repeats the indentation before the cursor, and the old one keeps it even if it has nothing else. */
function breakLine(editor: Nano): void {
  const { view, text, state } = editor;
  const end = state.settings.autoindent ? Math.min(view.cursor, indentEnd(text, view.cursor)) : view.lineStart;
  beginEdit(editor, "line break");
  insertText(view, `\n${text.string(view.lineStart, end)}`);
  state.landing = "edge";
}

/** The buffer counts as modified even when this leads back to what was saved. */
function travel(editor: Nano, way: "undo" | "redo"): void {
  const { history } = editor.text;
  const before = history.state;
  travelAndReport(editor, way);
  if (history.state !== before) editor.document.markModified();
}

export const typingCommands: Edition["commands"] = {
  tab: { description: "Insert a tab", run: typeTab },
  newline: { run: breakLine },
  delete: { run: (editor) => deleteCharacter(editor, 1, codeStep(editor, 1)) },
  undo: { run: (editor) => travel(editor, "undo") },
  redo: { run: (editor) => travel(editor, "redo") },
};
