/** Characters that arrive at the active cursor: overtyping, new lines, filling as you type, and autosave. */
import { insertText, overwriteText } from "../../../src/commands/editing";
import { spread } from "../../../src/commands/fill";
import { blanksBetween } from "../../../src/commands/tabs";
import { wrapPoint } from "../../../src/commands/wrapping";
import { writeCopy } from "../../../src/editor/saving";
import type { View } from "../../../src/editor/view";
import { EdError, LONGEST_LINE } from "../prompts/messages";
import type { Qed, State } from "../state";
import { inEncoding } from "./characters";
import { currentLine, endLastLine, goToLine, guardLastLine, placeCursor, positionAfter } from "./lines";

const AUTOSAVE_FILE = "autosave";
const LINES_PER_AUTOSAVE = 20;

function activeView({ state, view }: Qed): View {
  return state.options.command ? state.commandLine : view;
}

/** The fill characters that lead from one column to another. */
function filling({ fillCharacter, look }: State, from: number, to: number): string {
  return fillCharacter === "\t" ? blanksBetween(from, to, look.tabSize) : fillCharacter.repeat(to - from);
}

/** Makes text reach the cursor: a first line in an empty buffer, and fill characters after a short line. */
export function reachCursor({ state }: Qed, view: View): void {
  const { text, column, overhang, cursor } = view;
  if (text.length === 0 && view !== state.commandLine) text.insert(0, "\n");
  view.cursor = text.insert(cursor, filling(state, column - overhang, column));
}

/** With `--authentic`, refuses to add a character to a full line. */
function checkRoom({ invocation, state }: Qed, view: View): void {
  if (!invocation.isAuthentic) return;
  const { text, lineStart, lineEnd, cursor, overhang } = view;
  const grows = state.options.insert || cursor === lineEnd;
  if (grows && [...text.string(lineStart, lineEnd)].length + overhang >= LONGEST_LINE) throw new EdError("longLine");
}

/** Deletes from the cursor to a later position in its line. */
export function deleteInLine({ state }: Qed, view: View, to: number): void {
  const { text, cursor, overhang } = view;
  const keepLastLine = guardLastLine(text);
  text.delete(cursor, to);
  if (view !== state.commandLine) keepLastLine();
  view.cursor = cursor;
  view.overhang = overhang;
}

/** Puts a character at a cursor, before or over the one that is there, and moves on. */
export function putCharacter(editor: Qed, view: View, char: string): void {
  if (char === "\0" && editor.invocation.isAuthentic) return deleteInLine(editor, view, view.lineEnd);
  if (char === "\n" && view === editor.state.commandLine) return;
  checkRoom(editor, view);
  reachCursor(editor, view);
  const put = editor.state.options.insert ? insertText : overwriteText;
  put(view, inEncoding(char, view.document.format.encoding));
}

export function typeCharacter(editor: Qed, char: string): void {
  const { options, rightMargin } = editor.state;
  putCharacter(editor, activeView(editor), char);
  if (options.fill && !options.command && editor.view.column >= rightMargin) carryWord(editor);
}

/** Pasted text is always inserted, and never filled. The command line takes only its first line. */
export function pasteText(editor: Qed, pasted: string): void {
  const view = activeView(editor);
  const text = view === editor.view ? pasted : pasted.split("\n")[0];
  if (text === "") return;
  reachCursor(editor, view);
  insertText(view, text);
  const isPastLastLine = view === editor.view && view.lineStart === view.text.length;
  if (isPastLastLine) view.cursor = view.text.insert(view.cursor, "\n") - 1;
}

/** Moves the word that has reached the right margin to a new line. */
function carryWord(editor: Qed): void {
  const { view, text, state } = editor;
  const { lineStart } = view;
  const blanks = wrapPoint(view.columns, lineStart, state.rightMargin - 1);
  if (!blanks || blanks.from >= view.cursor) return;
  const typed = Math.max(0, view.cursor - blanks.to);
  const hasWord = blanks.to < view.lineEnd;
  if (view.lineEnd === text.length) endLastLine(text);
  const margin = hasWord ? filling(state, 0, state.leftMargin - 1) : "";
  view.cursor = text.replace(blanks.from, blanks.to, "\n" + margin) + typed;
  if (!hasWord) placeCursor(view, view.lineStart, state.leftMargin - 1);
  if (state.options.justify) {
    const missing = state.rightMargin - view.columns.lineWidth(lineStart);
    text.replace(lineStart, blanks.from, spread(text.lineString(lineStart), missing));
  }
  countLineOfInput(editor);
}

/** Opens a line after a line, or before the first for 0, and goes to its left margin. */
export function openLine({ view, text, state }: Qed, after: number, content = ""): void {
  if (after >= text.linesInFile) endLastLine(text);
  const start = positionAfter(text, after);
  text.insert(start, content + "\n");
  placeCursor(view, start, state.leftMargin - 1);
}

/** Enter in the text area: goes to the left margin of the next line, a new one in newline mode or at the end. */
export function returnInText(editor: Qed): void {
  const { view, text, state } = editor;
  const line = currentLine(view);
  countLineOfInput(editor);
  if (state.options.newline || line === text.linesInFile) openLine(editor, line);
  else goToLine(view, line + 1, state.leftMargin - 1);
}

function countLineOfInput({ state, host, document }: Qed): void {
  if (!state.options.autosave || ++state.linesSinceAutosave < LINES_PER_AUTOSAVE) return;
  state.linesSinceAutosave = 0;
  writeCopy(host, document, AUTOSAVE_FILE, { isPrivate: true });
}
