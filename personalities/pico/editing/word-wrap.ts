/** Breaking a line that typing has made too long. */
import { indentEnd, isBlankLine } from "../../../src/commands/motion";
import { wrapPoint } from "../../../src/commands/wrapping";
import { SPACE } from "../../../src/text/bytes";
import { fillWidth } from "../screen/layout";
import type { Pico } from "../state";

/** The start of the first word that does not fit and is not at the very start of the line, if there is one. */
function breakPosition(editor: Pico): number | undefined {
  const { columns, text, lineStart, lineEnd } = editor.view;
  const width = fillWidth(editor);
  if (columns.placeAt(lineStart, width).pos >= lineEnd) return undefined;
  const firstWord = indentEnd(text, lineStart);
  const pos = wrapPoint(columns, lineStart, width, { mayOverflow: firstWord === lineStart })?.to ?? firstWord;
  return pos > lineStart && pos < lineEnd ? pos : undefined;
}

/** Whether the words after `pos` belong in front of the next line: only if typing has just wrapped. */
function joinsNextLine(editor: Pico, pos: number): boolean {
  const { columns, text, lineStart, lineEnd } = editor.view;
  const next = lineEnd + 1;
  if (editor.state.wrappedLine !== lineStart || isBlankLine(text, next)) return false;
  return columns.columnAt(lineEnd) - columns.columnAt(pos) + columns.lineWidth(next) < fillWidth(editor);
}

export function wrapLine(editor: Pico): void {
  const { view, text } = editor;
  const pos = breakPosition(editor);
  if (pos === undefined) return;
  const { cursor, lineEnd } = view;
  if (joinsNextLine(editor, pos)) text.replace(lineEnd, lineEnd + 1, text.byteAt(lineEnd - 1) === SPACE ? "" : " ");
  text.insert(pos, "\n");
  if (view.anchor === pos) view.anchor = pos + 1;
  view.cursor = cursor < pos ? cursor : cursor + 1;
  editor.state.wrappedLine = view.lineStart;
}
