/** In 2.7 cutting and pasting say nothing, and a cut adds to whatever was cut or copied just before it. */
import type { Range } from "../../../../src/text/text";
import { insertBlock, rangeToTake } from "../../editing/cutting";
import { beginEdit, continueEdit, leaveEditOpen, removeRange } from "../../editing/edits";
import type { Edition, Nano } from "../../state";

function store({ state, text, view }: Nano, range: Range, addsUp: boolean): void {
  if (!addsUp) state.cutBuffer.clear();
  state.cutBuffer.copy(text, range);
  state.isCutting = true;
  state.landing = "edge";
  view.anchor = undefined;
}

/** Even cutting nothing makes the buffer count as modified. */
function cut(editor: Nano, range: Range): void {
  const { isCutting } = editor.state;
  store(editor, range, isCutting);
  if (range.from === range.to) return editor.document.markModified();
  (isCutting ? continueEdit : beginEdit)(editor, "cut");
  removeRange(editor, range);
  leaveEditOpen(editor, "cut");
}

function copy(editor: Nano): void {
  const { view } = editor;
  const range = rangeToTake(editor);
  const isMarked = view.anchor !== undefined;
  store(editor, range, !isMarked && editor.lastCommand === "copy");
  if (!isMarked) view.cursor = range.to;
}

/** A mark at the cursor ends up after what is pasted. */
function paste(editor: Nano): void {
  const { view, text, state } = editor;
  const isAtMark = view.anchor === view.cursor;
  if (state.cutBuffer.isEmpty) return;
  insertBlock(editor, "paste", (pos) => state.cutBuffer.pasteOver(text, { from: pos, to: pos }));
  if (isAtMark) view.anchor = view.cursor;
}

export const cuttingCommands: Edition["commands"] = {
  cut: { run: (editor) => cut(editor, rangeToTake(editor)) },
  "cut-to-text-end": { run: (editor) => cut(editor, { from: editor.view.cursor, to: editor.text.length }) },
  copy: { run: copy },
  paste: { run: paste },
};
