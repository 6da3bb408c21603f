/** Marking a block of lines, and copying, moving, deleting and shifting it. */
import { parseNumber } from "../../../src/commands/answers";
import { eachLine, insertLines, moveRange, shiftLine, wholeLines } from "../../../src/commands/blocks";
import { cutRange } from "../../../src/commands/editing";
import { indentEnd } from "../../../src/commands/motion";
import { completeOrRollBack } from "../../../src/commands/undo";
import { Refusal } from "../../../src/editor/errors";
import { LF, TAB } from "../../../src/text/bytes";
import { needingRoom } from "../files/memory";
import type { Block } from "../files/open-file";
import { LONGEST_LINE } from "../settings/options";
import { fileOf, type KeyCommands, type Shift, type Verbs, type Vue } from "../state";
import { wouldOverflow } from "./line-limit";
import { isPastEnd, lastLineStart, reachOf } from "./lines";

const SHIFT_MODES: Readonly<Record<string, Shift["mode"]>> = { "<": "<", "-": "<", ">": ">", "+": ">", "=": "=" };
/** AlphaXED shifts further than this with tabs. */
const LONGEST_SHIFT_WITH_SPACES = 4;

/** The part of the marked block that is in memory. */
export function findBlock(editor: Vue): Block | undefined {
  const marked = fileOf(editor).block.range;
  if (!marked) return editor.state.dialect.findBlock?.(editor);
  const reach = reachOf(editor);
  const block = { from: Math.max(marked.from, reach.from), to: Math.min(marked.to, reach.to) };
  return block.from < block.to ? block : undefined;
}

export function requireBlock(editor: Vue): Block {
  const block = findBlock(editor);
  if (!block) throw new Refusal(editor.state.dialect.messages.noBlock);
  return block;
}

function requireBlockElsewhere(editor: Vue): Block {
  const { view, state } = editor;
  const block = requireBlock(editor);
  const { from, to } = block.delimited ?? block;
  const isInside = (pos: number): boolean => pos >= from && pos < to;
  if (isInside(view.cursor) || isInside(view.lineStart)) throw new Refusal(state.dialect.messages.cursorInBlock);
  return block;
}

/** Above the block, the cursor's line becomes its first; anywhere else, its last. */
function markBlock(editor: Vue): void {
  const { block } = fileOf(editor);
  const line = wholeLines(editor.text, isPastEnd(editor) ? lastLineStart(editor) : editor.view.cursor);
  const { from, to } = block.range ?? line;
  block.range = line.from < from ? { from: line.from, to } : { from, to: line.to };
}

export function clearBlock(editor: Vue): void {
  fileOf(editor).block.range = undefined;
}

function insertCopy({ view, text }: Vue, block: Block): void {
  const bytes = text.copy(block.from, block.to);
  if (block.delimited) text.insert(view.lineStart, bytes);
  else insertLines(text, view.lineStart, bytes);
}

export function copyBlock(editor: Vue): Promise<void> {
  const block = requireBlockElsewhere(editor);
  return needingRoom(editor.state.dialect.messages.noRoomToCopy, () => insertCopy(editor, block));
}

function moveBlock(editor: Vue): void {
  const { view, text } = editor;
  const block = requireBlockElsewhere(editor);
  if (block.delimited) {
    const bytes = text.copy(block.from, block.to);
    text.delete(block.delimited.from, block.delimited.to);
    text.insert(view.lineStart, bytes);
  } else {
    const to = text.byteAt(block.to - 1) === LF ? block.to : text.insert(block.to, "\n");
    moveRange(text, { from: block.from, to }, view.lineStart);
  }
  clearBlock(editor);
}

function deleteBlock(editor: Vue): void {
  const { text, state } = editor;
  const { deletesOnlyFromOutside, hasLargeBasket } = state.dialect.quirks;
  const block = deletesOnlyFromOutside ? requireBlockElsewhere(editor) : requireBlock(editor);
  const bytes = cutRange(text, block.delimited ?? block);
  if (hasLargeBasket) fileOf(editor).deleted = { bytes, place: text.mark(block.from) };
  clearBlock(editor);
}

function parseShift(argument: string, fault: string): Shift {
  const [, sign, digits = ""] = /^\s*([<>=+-])(.*)$/.exec(argument) ?? [];
  return { columns: parseNumber(digits, 0, LONGEST_LINE, fault), mode: SHIFT_MODES[sign] };
}

/** Indentation that has tabs keeps them. */
function shiftOneLine(editor: Vue, start: number, { mode, columns }: Shift): void {
  const { view, text, state } = editor;
  const end = indentEnd(text, start);
  const indent = view.columns.columnAt(end);
  const by = { "<": -Math.min(columns, indent), ">": columns, "=": columns - indent }[mode];
  const isLong = state.dialect.quirks.favoursTabs === true && Math.abs(by) > LONGEST_SHIFT_WITH_SPACES;
  if (by !== 0) shiftLine(view, start, by, isLong || text.indexOf(TAB, start, end) >= 0);
  if (by > 0 && wouldOverflow(editor, start, 0)) throw new Refusal(state.dialect.messages.badShift);
}

/** Shifts all of the block's lines, or none. */
async function shiftBlock(editor: Vue, shift: Shift): Promise<void> {
  const { view, text, state } = editor;
  const { quirks, messages } = state.dialect;
  const block = requireBlock(editor);
  const job = eachLine(text, block, (start) => shiftOneLine(editor, start, shift));
  await needingRoom(messages.noRoomToShift, () => completeOrRollBack(editor, job));
  if (quirks.shiftMovesCursor) view.cursor = block.from;
}

function shiftAsTold(editor: Vue, argument: string): Promise<void> {
  const { state } = editor;
  const shift = parseShift(argument, state.dialect.messages.badShift);
  if (shift.mode !== "=") state.lastShift = shift;
  return shiftBlock(editor, shift);
}

function shiftAgain(editor: Vue): Promise<void> {
  return shiftBlock(editor, editor.state.lastShift ?? { mode: ">", columns: 0 });
}

const CLEAR = { description: "Unmark the block", run: clearBlock };
const COPY = { description: "Copy the block to above the cursor's line", run: copyBlock };
const DELETE = { description: "Delete the block", run: deleteBlock };
const MOVE = { description: "Move the block to above the cursor's line", run: moveBlock };
const SHIFT = { description: "Shift the block left, right or to a column", usage: "<n|>n|=n", run: shiftAsTold };

export const blockVerbs: Verbs = { CLEAR, COPY, DELETE, MOVE, SHIFT };

export const blockCommands: KeyCommands = {
  "mark-block": {
    label: "mark block",
    description: "Start the block at this line, or stretch it here",
    run: markBlock,
  },
  "clear-block": { ...CLEAR, label: "clear block" },
  "copy-block": { ...COPY, label: "copy block", edits: true },
  "move-block": { ...MOVE, label: "move block", edits: true },
  "delete-block": { ...DELETE, label: "delete block", edits: true },
  "shift-block": {
    label: "shift block",
    description: "Shift the block as SHIFT last did",
    edits: true,
    run: shiftAgain,
  },
};
