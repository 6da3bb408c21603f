/** The mark, and cutting, copying, erasing and pasting. */
import { lineToCut } from "../../../src/commands/blocks";
import type { Direction } from "../../../src/commands/motion";
import { Refusal } from "../../../src/editor/errors";
import { rangeBetween } from "../../../src/text/ranges";
import type { Range } from "../../../src/text/text";
import { layoutOf } from "../screen/layout";
import { say } from "../screen/status";
import { rowsBetween, rowsOf } from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { beginEdit, continueEdit, isBeforeFixedLine, leaveEditOpen, removeRange } from "./edits";
import { wrapLine } from "./hard-wrap";
import { wordStop } from "./motion";

const NOTHING_CUT = "Nothing was cut";

/** The marked region, or else the line or its rest. */
export function rangeToTake({ view, state }: Nano): Range {
  return view.selection ?? lineToCut(view, state.settings.cutfromcursor);
}

/** If there is nothing to cut, says so and unsets the mark. */
function canCut(editor: Nano, range: Range): boolean {
  const isVoid = range.from === range.to || (editor.view.anchor === undefined && isBeforeFixedLine(editor, range.from));
  if (!isVoid) return true;
  editor.view.anchor = undefined;
  say(editor, NOTHING_CUT);
  return false;
}

/** Takes a range away, in one undo step with those taken just before it. The mark ends such a run. */
function takeRange(editor: Nano, range: Range, name: string): void {
  const { view, state } = editor;
  const isMarked = view.anchor !== undefined;
  if (state.isCutting) continueEdit(editor, name);
  else beginEdit(editor, name);
  view.anchor = undefined;
  removeRange(editor, range);
  leaveEditOpen(editor, name);
  state.isCutting = !isMarked;
  state.landing = "edge";
  state.status.clear();
}

/** Puts a range into the cut buffer: after what is there, if the command before was of the same kind. */
function store({ state, text, view }: Nano, range: Range, kind: string): void {
  const isRun = state.isCutting && view.anchor === undefined && bufferOf(view).openEdit?.kind === kind;
  if (!isRun) state.cutBuffer.clear();
  state.cutBuffer.copy(text, range);
}

function cut(editor: Nano, range = rangeToTake(editor)): void {
  if (!canCut(editor, range)) return;
  store(editor, range, "cut");
  takeRange(editor, range, "cut");
}

export function zap(editor: Nano): void {
  const range = rangeToTake(editor);
  if (canCut(editor, range)) takeRange(editor, range, "erasure");
}

/** The mark stays set. */
function cutToTextEnd(editor: Nano): void {
  const { view, text, state } = editor;
  if (view.cursor === text.length || isBeforeFixedLine(editor, view.cursor)) return say(editor, NOTHING_CUT);
  const { anchor, cursor } = view;
  view.anchor = undefined;
  state.isCutting = false;
  cut(editor, { from: cursor, to: text.length });
  view.anchor = anchor === undefined ? undefined : Math.min(anchor, cursor);
}

/** Without the mark the cursor goes on past what was copied, so that more can be added. */
function copy(editor: Nano): void {
  const { view, state } = editor;
  const range = rangeToTake(editor);
  const isMarked = view.anchor !== undefined;
  const isPastLastCopy = !isMarked && view.cursor === editor.text.length && editor.lastCommand === "copy";
  if (isPastLastCopy) return say(editor, "Copied nothing");
  store(editor, range, "copy");
  view.anchor = undefined;
  state.status.clear();
  if (range.from === range.to) return say(editor, "Copied nothing");
  if (!isMarked) view.cursor = range.to;
  leaveEditOpen(editor, "copy");
  state.isCutting = !isMarked;
  state.landing = "edge";
}

/** A word is not deleted together with the line break beside the cursor's line. */
function deleteWord(editor: Nano, direction: Direction): void {
  const { view, text } = editor;
  const { cursor, lineStart, lineEnd } = view;
  let stop = wordStop(editor, direction);
  if (stop > lineEnd && cursor < lineEnd) stop = lineEnd;
  if (stop < lineStart) stop = cursor > lineStart ? lineStart : text.lineEnd(stop);
  const isVoid = stop === cursor || (direction > 0 && isBeforeFixedLine(editor, cursor));
  if (!isVoid || direction > 0) view.anchor = undefined;
  if (isVoid) return say(editor, NOTHING_CUT);
  beginEdit(editor, "cut");
  removeRange(editor, rangeBetween(cursor, stop));
  editor.state.landing = "edge";
}

/** Inserts at the cursor in an undo step of its own. After more than a screenful the cursor is centred. */
export function insertBlock(editor: Nano, name: string, insert: (pos: number) => number): void {
  const { view, state } = editor;
  const from = view.cursor;
  beginEdit(editor, name);
  view.cursor = insert(from);
  const rows = rowsOf(editor);
  const height = layoutOf(editor).rows;
  if (rowsBetween(rows, rows.rowAt(from), rows.rowAt(view.cursor), height) < height) state.landing = "edge";
}

function pasteWith(editor: Nano, insert: (pos: number) => number): void {
  const { view, state } = editor;
  const { lineStart } = view;
  insertBlock(editor, "paste", insert);
  if (state.settings.breaklonglines && view.lineStart === lineStart) wrapLine(editor);
  state.status.clear();
}

function paste(editor: Nano): void {
  const { cutBuffer } = editor.state;
  if (cutBuffer.isEmpty) throw new Refusal("Cutbuffer is empty");
  pasteWith(editor, (pos) => cutBuffer.pasteOver(editor.text, { from: pos, to: pos }));
}

export function toggleMark(editor: Nano): void {
  const { view } = editor;
  view.anchor = view.anchor === undefined ? view.cursor : undefined;
  bufferOf(view).isMarkSoft = false;
  say(editor, view.anchor === undefined ? "Mark Unset" : "Mark Set");
}

export const cuttingCommands: NanoCommands = {
  mark: { description: "Set or unset the mark, to select text", label: "Set Mark", run: toggleMark },
  cut: { description: "Cut the line or the marked region", label: "Cut", edits: true, run: (editor) => cut(editor) },
  copy: { description: "Copy the line or the marked region", label: "Copy", run: copy },
  paste: { description: "Paste what was cut or copied", label: "Paste", edits: true, run: paste },
  zap: { description: "Erase the line or the marked region, keeping no copy", label: "Zap", edits: true, run: zap },
  "cut-to-text-end": {
    description: "Cut from the cursor to the end of the buffer",
    label: "Cut Till End",
    edits: true,
    run: cutToTextEnd,
  },
  "delete-word-left": {
    description: "Delete back to the start of a word",
    label: "Chop Left",
    edits: true,
    run: (editor) => deleteWord(editor, -1),
  },
  "delete-word-right": {
    description: "Delete up to the start of the next word",
    label: "Chop Right",
    edits: true,
    run: (editor) => deleteWord(editor, 1),
  },
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    edits: true,
    run(editor, { key }) {
      editor.state.keepsSelection = true;
      pasteWith(editor, (pos) => editor.text.insert(pos, key.text ?? ""));
    },
  },
};
