/** Undoing and redoing, and shaping the steps that they take. */
import { ReadOnly } from "../editor/errors";
import type { Editor } from "../editor/personality";
import type { View } from "../editor/view";
import type { Step } from "../text/history";
import type { Job } from "../text/jobs";

/** Makes a run of the same command, such as typing, one undo step. Call it before changing the text. */
export function joinRun(editor: Editor, command: string): void {
  const { history } = editor.text;
  if (editor.lastCommand === command && history.latest?.label === command) history.extend();
}

/** Undoes or redoes one step and puts the cursor where it was. Returns the step, if there was one. */
export function travel(view: View, way: "undo" | "redo"): Step | undefined {
  if (view.document.isReadOnly) throw new ReadOnly();
  const step = view.text.history[way]();
  if (step) view.cursor = way === "undo" ? step.cursorBefore : step.cursorAfter;
  return step;
}

/** Runs a job. If it fails or is interrupted, all that its command has changed is taken back. */
export async function completeOrRollBack(editor: Editor, job: Job<void>): Promise<void> {
  try {
    await editor.complete(job);
  } catch (error) {
    editor.text.history.rollBack();
    throw error;
  }
}
