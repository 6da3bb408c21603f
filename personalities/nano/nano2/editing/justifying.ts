/** In 2.7 justifying ignores the mark, and the key straight after it can take it back. */
import { SPACE } from "../../../../src/text/bytes";
import type { Job } from "../../../../src/text/jobs";
import { justifyAll, justifyParagraph } from "../../editing/justifying";
import { isInParagraph, paragraphStart } from "../../editing/paragraphs";
import { say } from "../../screen/status";
import { setTopRow, topRow } from "../../screen/viewport";
import type { Edition, Nano } from "../../state";

/** Does a job that only moves blanks and line breaks, and puts the mark back among the same characters. */
function* keepingMark(editor: Nano, anchor: number, job: Job<void>): Job<void> {
  const { view, text } = editor;
  if (!isInParagraph(editor, text.lineStart(anchor))) return yield* job;
  const isInk = (pos: number): boolean => text.codeAt(pos) > SPACE;
  const start = yield* paragraphStart(editor, text.lineStart(anchor));
  const wasOnInk = anchor > start && isInk(anchor);
  let ink = 0;
  for (let pos = start; pos < anchor; pos = text.next(pos)) ink += Number(isInk(pos));
  yield* job;
  // Refilling a paragraph puts a mark in it at its start.
  if (view.anchor !== start) return;
  let pos = start;
  for (; pos < text.length && (ink > 0 || (wasOnInk && !isInk(pos))); pos = text.next(pos)) ink -= Number(isInk(pos));
  view.anchor = pos;
}

async function justify(editor: Nano, job: Job<void>): Promise<void> {
  const { view, text, state } = editor;
  const { cursor, anchor, goal } = view;
  const top = topRow(editor);
  await editor.complete(anchor === undefined ? job : keepingMark(editor, anchor, job));
  const step = text.history.current;
  if (!step) return;
  const unjustify = (): void => {
    if (editor.view !== view || text.history.latest !== step) return;
    text.history.undo();
    Object.assign(view, { cursor, anchor, goal });
    setTopRow(editor, top);
  };
  state.offer = { commands: ["paste", "undo"], label: "Unjustify", take: unjustify };
  say(editor, "Can now UnJustify!");
  state.status.shorten();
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
