/** What all of nano's edits share: named undo steps, the empty last line, and undo and redo themselves. */
import { appendText } from "../../../src/commands/editing";
import { travel } from "../../../src/commands/undo";
import type { Origin } from "../../../src/editor/document";
import type { Step } from "../../../src/text/history";
import type { Range } from "../../../src/text/text";
import { codeSize } from "../../../src/text/utf8";
import { Importance, say, worded } from "../screen/status";
import { holdCursorRow, scrollCursorTo } from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";

/** What nano notes with an undo step. */
interface StepNotes {
  /** The row of the window that the cursor was on before. */
  readonly cursorRow: number;
  /** For a step that changes nothing in an unmodified buffer: the file as it was last read or saved. */
  readonly voidSince?: { readonly origin: Origin | undefined };
}

/** Undoing these takes lines out of the text, and redoing those does. */
const ADDS_LINES = ["paste", "insertion"];
const REMOVES_LINES = ["cut", "erasure"];
/** These replace a stretch of text. Undoing one also puts the cursor back on its row of the window. */
const REWRITES = ["justification", "filtering", "formatting", "spelling correction"];

/** Starts an undo step, under the name by which "Undid" and "Redid" call it. */
export function beginEdit({ text, view }: Nano, name: string): void {
  text.history.begin(name, view.cursor);
  bufferOf(view).openEdit = undefined;
}

/** As `beginEdit`, but joins the latest step if that was left open for this kind of edit at this position. */
export function continueEdit(editor: Nano, name: string, kind = name, pos?: number): void {
  const { history } = editor.text;
  const { openEdit } = bufferOf(editor.view);
  beginEdit(editor, name);
  if (openEdit?.kind === kind && openEdit.pos === pos && history.latest?.label === name) history.extend();
}

/** Lets a later edit of this kind, at this position, join the step that has just been made. */
export function leaveEditOpen({ view }: Nano, kind: string, pos?: number): void {
  bufferOf(view).openEdit = { kind, pos };
}

/** Whether the text must end in an empty line that cannot be removed, as it must without --nonewlines. */
export function hasFixedLastLine({ state }: Nano): boolean {
  return !state.settings.nonewlines;
}

/** Whether a position is at the end of the last line with text, from where nothing can be taken. */
export function isBeforeFixedLine(editor: Nano, pos: number): boolean {
  const { text } = editor;
  return hasFixedLastLine(editor) && pos === text.length - 1 && text.lineEnd(pos) === pos && text.lineStart(pos) < pos;
}

/** Gives the text its empty last line back. The cursor stays. */
function restoreLastLine(editor: Nano): void {
  if (hasFixedLastLine(editor) && editor.text.lacksFinalNewline) appendText(editor.view, "\n");
}

/** Completes the undo step of a command that has changed the text. */
export function finishEdit(editor: Nano): void {
  const step = editor.text.history.current;
  if (!step) return;
  step.extra ??= { cursorRow: bufferOf(editor.view).cursorRow } satisfies StepNotes;
  restoreLastLine(editor);
}

/** Makes an undo step where nano has one, though the text stays as it is. Redoing it leads to `cursorAfter`. */
export function recordVoidStep(editor: Nano, name: string, cursorAfter: number): void {
  const { text, document } = editor;
  if (text.length === 0) return;
  const wasModified = document.isModified;
  const last = text.length - codeSize(text.codeBefore(text.length));
  const { cursor, anchor } = editor.view;
  beginEdit(editor, name);
  text.replace(last, text.length, text.copy(last, text.length), text.oddEnds.within(last, text.length));
  Object.assign(editor.view, { cursor, anchor });
  const voidSince = wasModified ? undefined : { origin: document.origin };
  const extra: StepNotes = { cursorRow: bufferOf(editor.view).cursorRow, voidSince };
  Object.assign(text.history.current!, { extra, cursorAfter });
  if (!wasModified) document.markUnmodified();
}

/** Takes a range out of the text. If the top of the screen goes with it, the cursor keeps its row. */
export function removeRange(editor: Nano, { from, to }: Range): void {
  const { text, view } = editor;
  const takesTop = view.top >= text.lineStart(from) && view.top <= to;
  text.delete(from, to);
  view.cursor = from;
  restoreLastLine(editor);
  if (takesTop) holdCursorRow(editor);
}

/** Undoes or redoes a step. As in `removeRange`, the cursor keeps its row if whole lines at the top go. */
function travelKeepingRow(editor: Nano, way: "undo" | "redo"): Step | undefined {
  const { text, view } = editor;
  let [top, takenAt] = [view.top, -1];
  const stop = text.onChange(({ from, removed }) => {
    if (removed > 0 && top >= text.lineStart(from) && top <= from + removed) takenAt = from;
    top = view.top;
  });
  const step = travel(view, way);
  stop();
  if (!step || takenAt < 0 || !(way === "undo" ? ADDS_LINES : REMOVES_LINES).includes(step.label)) return step;
  const { cursor } = view;
  view.cursor = takenAt;
  holdCursorRow(editor);
  view.cursor = cursor;
  return step;
}

/** A step that was made in another personality has none. */
function notesOf(step: Step | undefined): Partial<StepNotes> | undefined {
  return step?.extra as Partial<StepNotes> | undefined;
}

/** nano counts a buffer as modified when undo or redo lead to just after such a step, but not before it. */
function isVoidSinceSaving({ document }: Nano, step: Step | undefined): boolean {
  const since = notesOf(step)?.voidSince;
  return since !== undefined && since.origin === document.origin;
}

export function travelAndReport(editor: Nano, way: "undo" | "redo"): void {
  const { view, document } = editor;
  const step = travelKeepingRow(editor, way);
  if (!step) return say(editor, `Nothing to ${way}`, Importance.mistake);
  if (way === "undo" && isVoidSinceSaving(editor, step)) document.markUnmodified();
  else if (isVoidSinceSaving(editor, view.text.history.latest)) document.markModified();
  const cursorRow = way === "undo" && REWRITES.includes(step.label) ? notesOf(step)?.cursorRow : undefined;
  if (cursorRow !== undefined) scrollCursorTo(editor, cursorRow);
  view.anchor = undefined;
  bufferOf(view).openEdit = undefined;
  say(editor, worded(editor, way === "undo" ? "Undid %s" : "Redid %s", worded(editor, step.label)));
}

export const undoCommands: NanoCommands = {
  undo: {
    description: "Undo the last change",
    label: "Undo",
    edits: true,
    run: (editor) => travelAndReport(editor, "undo"),
  },
  redo: {
    description: "Redo the last change that was undone",
    label: "Redo",
    edits: true,
    run: (editor) => travelAndReport(editor, "redo"),
  },
};
