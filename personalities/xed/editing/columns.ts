/** Rectangles of text, as the column scoop takes and gives them. */
import {
  copyRectangle,
  deleteRectangle,
  eachLine,
  insertRectangle,
  type Rectangle,
  wholeLines,
} from "../../../src/commands/blocks";
import { moveToColumn } from "../../../src/commands/motion";
import type { View } from "../../../src/editor/view";
import { finish, type Job } from "../../../src/text/jobs";
import type { Range } from "../../../src/text/text";
import { toBytes } from "../../../src/text/utf8";
import { stringWidth } from "../../../src/text/width";
import type { Xed } from "../state";
import { makeRoom } from "./edits";

/** The lines of both corners, and the columns between them, unless others are given. */
export function rectangleTo(view: View, corner: number, given?: readonly number[]): Rectangle {
  const columns = given ?? [view.columns.columnAt(corner), view.column];
  return { lines: wholeLines(view.text, corner, view.cursor), left: Math.min(...columns), right: Math.max(...columns) };
}

/** What a line has in a rectangle's columns. */
export function partInColumns({ columns }: View, { left, right }: Rectangle, lineStart: number): Range {
  return { from: columns.placeAt(lineStart, left).pos, to: columns.placeAt(lineStart, right).pos };
}

/** A rectangle's rows, each with a line end. */
export async function copyColumns(editor: Xed, rectangle: Rectangle): Promise<Uint8Array> {
  const rows = await editor.complete(copyRectangle(editor.view, rectangle));
  return toBytes(rows.map((row) => row + "\n").join(""));
}

function deleteInLine(view: View, lineStart: number, left: number, width: number): void {
  finish(deleteRectangle(view, { lines: wholeLines(view.text, lineStart), left, right: left + width }));
}

/** Puts spaces in place of a rectangle's characters. Short lines stay short, and the cursor keeps its place. */
export async function blankColumns(editor: Xed, { lines, left, right }: Rectangle): Promise<void> {
  const { view, text } = editor;
  const { line, column } = view;
  const blankLine = (lineStart: number): void => {
    const width = Math.min(right, view.columns.lineWidth(lineStart)) - left;
    if (width <= 0) return;
    deleteInLine(view, lineStart, left, width);
    text.insert(view.cursor, " ".repeat(width));
  };
  makeRoom(editor, 0);
  await editor.complete(eachLine(text, lines, blankLine));
  moveToColumn(view, text.startOfLine(line), column);
}

/** Takes out what rows are about to cover. */
function* clearFor(view: View, lineStart: number, column: number, rows: readonly string[]): Job<void> {
  for (let index = 0, start = lineStart; index < rows.length && start >= 0; index++) {
    deleteInLine(view, start, column, stringWidth(rows[index], view.columns.look, column));
    start = view.text.nextLine(start);
    yield;
  }
}

/** Puts lines into successive lines of the text, each at the cursor's column. They insert or overwrite. */
export async function enterColumns(editor: Xed, lines: string): Promise<void> {
  const { view } = editor;
  const { lineStart, column } = view;
  const rows = lines.replace(/\n$/, "").split("\n");
  makeRoom(editor, lines.length);
  if (editor.state.overwrites) await editor.complete(clearFor(view, lineStart, column, rows));
  await editor.complete(insertRectangle(view, lineStart, column, rows));
}
