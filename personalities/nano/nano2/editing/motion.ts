/** In 2.7 the cursor stops at combining marks, goes by whole lines under soft wrap, and scrolls with the text. */
import { type Direction, indentEnd, moveLines } from "../../../../src/commands/motion";
import { codeSize } from "../../../../src/text/utf8";
import { glideTo } from "../../editing/motion";
import { holdCursorRow } from "../../screen/viewport";
import type { Edition, Nano } from "../../state";

/** Where one code point from the cursor leads. */
export function codeStep({ view: { cursor }, text }: Nano, direction: Direction): number {
  const code = direction > 0 ? text.codeAt(cursor) : text.codeBefore(cursor);
  return code < 0 ? cursor : cursor + direction * codeSize(code);
}

function moveOneLine(editor: Nano, direction: Direction): void {
  moveLines(editor.view, direction);
  editor.state.landing = "edge";
}

function homePosition({ view, text, state }: Nano): number {
  const indent = indentEnd(text, view.cursor);
  return state.settings.smarthome && indent !== view.cursor && indent < view.lineEnd ? indent : view.lineStart;
}

function scroll(editor: Nano, direction: Direction): void {
  const isAtTop = direction < 0 && editor.view.top === 0;
  if (!isAtTop && moveLines(editor.view, direction)) holdCursorRow(editor);
}

export const motionCommands: Edition["commands"] = {
  left: { run: (editor) => glideTo(editor, codeStep(editor, -1)) },
  right: { run: (editor) => glideTo(editor, codeStep(editor, 1)) },
  up: { description: "Go up one line", run: (editor) => moveOneLine(editor, -1) },
  down: { description: "Go down one line", run: (editor) => moveOneLine(editor, 1) },
  "line-start": { run: (editor) => glideTo(editor, homePosition(editor)) },
  "line-end": { run: (editor) => glideTo(editor, editor.view.lineEnd) },
  "scroll-up": { description: "Scroll up one line, taking the cursor along", run: (editor) => scroll(editor, -1) },
  "scroll-down": { description: "Scroll down one line, taking the cursor along", run: (editor) => scroll(editor, 1) },
};
