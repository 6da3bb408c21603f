/** Blocks of columns: copying them, taking them out, and laying them down at the cursor. */
import { copyRectangle, deleteRectangle, eachLine, openColumn } from "../../../src/commands/blocks";
import { moveToColumn } from "../../../src/commands/motion";
import type { View } from "../../../src/editor/view";
import type { Job } from "../../../src/text/jobs";
import type { Range } from "../../../src/text/text";
import { fromBytes, toBytes } from "../../../src/text/utf8";
import { stringWidth } from "../../../src/text/width";
import type { Qed } from "../state";
import { currentLine, endLastLine, goToLine, type Lines, rangeOf } from "./lines";
import { copyPassage } from "./passage";
import type { Limits } from "./tags";
import { reachCursor } from "./typing";

/** A block with no right limit is as wide as its longest line. */
function* closed({ text, columns }: View, lines: Range, { left, right }: Limits): Job<Limits> {
  if (right !== Infinity) return { left, right };
  let widest = left;
  yield* eachLine(text, lines, (start) => (widest = Math.max(widest, columns.lineWidth(start))));
  return { left, right: widest };
}

/** The rows of a block, each with a line end. With no limits they are the whole lines. */
export function* copyBlock(view: View, lines: Lines, limits: Limits | undefined): Job<Uint8Array> {
  const range = rangeOf(view.text, lines);
  if (!limits) return copyPassage(view.text, range).bytes;
  const rows = yield* copyRectangle(view, { lines: range, ...(yield* closed(view, range, limits)) });
  return toBytes(rows.join("\n") + "\n");
}

/** Deletes or blanks a block. The cursor stays with the text that it is on, and so slides left with it. */
export function* removeBlock(view: View, lines: Lines, limits: Limits, how: { leavesBlanks: boolean }): Job<void> {
  const [line, column] = [currentLine(view), view.column];
  const range = rangeOf(view.text, lines);
  const { left, right } = yield* closed(view, range, limits);
  yield* deleteRectangle(view, { lines: range, left, right }, how);
  const slides = !how.leavesBlanks && line >= lines.first && line <= lines.last && column >= right;
  view.cursor = view.text.startOfLine(line);
  moveToColumn(view, view.cursor, slides ? column - (right - left) : column, { pastEnd: true });
}

/** Lays lines down as a block whose corner is at the cursor: before the text there, or over it, by option i. */
export function* pasteBlock(editor: Qed, block: Uint8Array): Job<void> {
  const { view, text } = editor;
  const [top, column] = [Math.max(1, currentLine(view)), view.column];
  for (const [index, row] of fromBytes(block).split("\n").slice(0, -1).entries()) {
    if (top + index > text.linesInFile) {
      endLastLine(text);
      text.insert(text.length, "\n");
    }
    pasteRow(editor, text.startOfLine(top + index), column, row);
    yield;
  }
  goToLine(view, top, column);
}

/** The blanks that pad a row are left off where nothing follows them. */
function pasteRow(editor: Qed, lineStart: number, column: number, row: string): void {
  const { view, text, state } = editor;
  const positionOf = (wanted: number): number => openColumn(view, lineStart, wanted, false);
  const from = positionOf(column);
  const to = state.options.insert ? from : positionOf(column + stringWidth(row, state.look, column));
  const content = to === view.lineEnd ? row.replace(/(?<! ) +$/, "") : row;
  if (from < view.lineEnd || content === "") return void text.replace(from, to, content);
  moveToColumn(view, lineStart, column, { pastEnd: true });
  reachCursor(editor, view);
  text.insert(view.cursor, content);
}
