/** The text as ED sees it: numbered lines, with none after the last line end, and a cursor that is free to go right. */
import { aimedColumn, moveToColumn } from "../../../src/commands/motion";
import type { View } from "../../../src/editor/view";
import type { Range, Text } from "../../../src/text/text";

/** Line numbers, both included. */
export interface Lines {
  readonly first: number;
  readonly last: number;
}

/** Zero in an empty buffer. */
export function currentLine(view: View): number {
  return Math.min(view.line, view.text.linesInFile);
}

/** Goes to a column of the line that starts at a position. The line may be shorter. */
export function placeCursor(view: View, lineStart: number, column: number): void {
  moveToColumn(view, lineStart, column, { pastEnd: true });
  view.goal = column;
}

/** Makes a line the current one, or the last line if there is no such line. */
export function goToLine(view: View, line: number, column = aimedColumn(view)): void {
  placeCursor(view, view.text.startOfLine(Math.min(line, view.text.linesInFile)), column);
}

/** Where the line after a line starts, or would start. */
export function positionAfter(text: Text, line: number): number {
  return line >= text.linesInFile ? text.length : text.startOfLine(line + 1);
}

/** Whole lines, with the last one's line end. */
export function rangeOf(text: Text, { first, last }: Lines): Range {
  return { from: text.startOfLine(first), to: positionAfter(text, last) };
}

/** Whole lines, without the last one's line end. */
export function contentOf(text: Text, { first, last }: Lines): Range {
  return { from: text.startOfLine(first), to: text.lineEnd(text.startOfLine(last)) };
}

/** Gives the last line a line end, if it has none. */
export function endLastLine(text: Text): void {
  if (text.lacksFinalNewline) text.insert(text.length, "\n");
}

/** A last line with no line end would vanish if a change left it empty. Call the result after the change to keep it. */
export function guardLastLine(text: Text): () => void {
  const wasOpen = text.lacksFinalNewline;
  return () => {
    if (wasOpen && !text.lacksFinalNewline) text.insert(text.length, "\n");
  };
}
