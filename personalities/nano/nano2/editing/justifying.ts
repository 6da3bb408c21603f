/** In 2.7 justifying ignores the mark, and the key straight after it can take it back. */
import { SPACE } from "../../../../src/text/bytes";
import type { Job } from "../../../../src/text/jobs";
import { finishEdit } from "../../editing/edits";
import { justifyAll, justifyParagraph } from "../../editing/justifying";
import { isInParagraph, paragraphStart } from "../../editing/paragraphs";
import { keysOf } from "../../keys/shortcuts";
import { drawHelpLines, helpLinesOf } from "../../screen/footer";
import { layoutOf } from "../../screen/layout";
import { say } from "../../screen/status";
import { revealCursor, setTopRow, topRow } from "../../screen/viewport";
import type { Edition, Nano } from "../../state";

const UNJUSTIFYING = ["paste", "undo"];

/** Waits for a key, and says whether it asks to unjustify. Any other is left to do its usual work. */
async function wantsUnjustifying(editor: Nano): Promise<boolean> {
  const { shortcuts, bar } = helpLinesOf(editor, "main");
  const [pasteKey] = keysOf(editor, "main", "paste");
  const offered = shortcuts.map((one) => (one && one.key === pasteKey ? { ...one, label: "Unjustify" } : one));
  say(editor, "Can now UnJustify!");
  const { command, keys } = await editor.showing(
    (grid) => drawHelpLines(grid, layoutOf(editor), { shortcuts: offered, bar }),
    () => editor.readStroke("main"),
  );
  editor.state.status.clear();
  if (UNJUSTIFYING.includes(command)) return true;
  editor.keys.putBack(...keys);
  return false;
}

/** Does a job that only moves blanks and line breaks, and puts the mark back among the same characters. */
function* keepingMark(editor: Nano, anchor: number, job: Job<void>): Job<void> {
  const { view, text } = editor;
  const isInk = (pos: number): boolean => text.byteAt(pos) > SPACE;
  const start = text.mark(yield* paragraphStart(editor, text.lineStart(anchor)));
  const wasInWord = anchor > start.pos && isInk(anchor);
  let ink = 0;
  for (let pos = start.pos; pos < anchor; pos++) ink += Number(isInk(pos));
  const isInText = isInParagraph(editor, text.lineStart(anchor));
  yield* job;
  text.release(start);
  if (!isInText || view.anchor === undefined || view.anchor > start.pos) return;
  let pos = start.pos;
  for (; pos < text.length && (ink > 0 || (wasInWord && !isInk(pos))); pos++) ink -= Number(isInk(pos));
  view.anchor = pos;
}

async function justify(editor: Nano, job: Job<void>): Promise<void> {
  const { view, text, document } = editor;
  const { cursor, anchor, goal } = view;
  const [top, wasModified] = [topRow(editor), document.isModified];
  await editor.complete(anchor === undefined ? job : keepingMark(editor, anchor, job));
  if (!text.history.current) return;
  finishEdit(editor);
  revealCursor(editor);
  if (!(await wantsUnjustifying(editor))) return;
  text.history.rollBack();
  Object.assign(view, { cursor, anchor, goal });
  setTopRow(editor, top);
  if (!wasModified) document.markUnmodified();
}

/** The cursor ends below the last paragraph. */
function* justifyToEnd(editor: Nano): Job<void> {
  yield* justifyAll(editor);
  editor.view.cursor = editor.text.length;
}

export const justifyingCommands: Edition["commands"] = {
  justify: { description: "Refill the paragraph", run: (editor) => justify(editor, justifyParagraph(editor)) },
  "justify-all": { description: "Refill every paragraph", run: (editor) => justify(editor, justifyToEnd(editor)) },
};
