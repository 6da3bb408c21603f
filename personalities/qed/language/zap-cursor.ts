/** The `zc` commands, which work at the cursor. Line 0 is the command line. */
import { aimedColumn } from "../../../src/commands/motion";
import { revealCursor } from "../../../src/commands/scrolling";
import type { View } from "../../../src/editor/view";
import type { Range } from "../../../src/text/text";
import { endLastLine, goToLine } from "../editing/lines";
import { deleteInLine, putCharacter } from "../editing/typing";
import { EdError } from "../prompts/messages";
import { textRows } from "../screen/screen";
import type { Qed } from "../state";
import { arriveAt, type Call, type Handlers, linesOf } from "./call";
import { isOnCharacter, type Location, readLocation } from "./locations";

const MOST_DELETED_CHARACTERS = 256;

export const cursorZaps: Handlers = {
  c(call) {
    const char = call.scanner.take();
    return atEachCursor(call, (view) => (char === "" ? breakLine(call.editor, view) : put(call.editor, view, [char])));
  },
  d: (call) => removeTo(call, { reach: () => true, isIncluded: true }, { leavesBlanks: false }),
  D: (call) => removeTo(call, readLocation(call), { leavesBlanks: false }),
  e: (call) => removeTo(call, readLocation(call), { leavesBlanks: true }),
  f(call) {
    const char = call.scanner.take();
    if (char === "") throw new EdError("syntax");
    call.editor.state.fillCharacter = char;
    arrive(call);
  },
  h(call) {
    const view = arrive(call);
    call.editor.state.condition = readLocation(call).reach(view);
  },
  l(call) {
    arrive(call);
    revealCursor(call.editor.view, textRows(call.editor));
  },
  p(call) {
    arrive(call);
    call.editor.state.deletedCharacters = [];
  },
  r(call) {
    const { editor } = call;
    return atEachCursor(call, (view) => (editor.state.condition = restore(editor, view, 1)));
  },
  R(call) {
    const count = call.scanner.needNumber();
    return atEachCursor(call, (view) => restore(call.editor, view, count));
  },
  s: (call) => atEachCursor(call, (view) => save(call.editor, view)),
};

/** Goes to the last line given, and returns the view that the command is to work in. */
function arrive(call: Call): View {
  const { editor, given } = call;
  if (!given) return editor.view;
  const lines = linesOf(call, given.last === 0 ? 0 : 1);
  if (lines.last === 0) return editor.state.commandLine;
  arriveAt(editor, lines);
  return editor.view;
}

/** Works at the cursor's column in each line given, from the last up so that a broken line upsets no number. */
async function atEachCursor(call: Call, work: (view: View) => unknown): Promise<void> {
  const { session } = call.editor;
  const view = arrive(call);
  const column = aimedColumn(view);
  work(view);
  if (!call.given || call.given.first === call.given.last) return;
  for (let line = call.given.last - 1; line >= call.given.first; line--) {
    goToLine(view, line, column);
    work(view);
    if (session.mustGiveWay) await session.giveWay();
  }
  goToLine(view, call.given.last, column);
}

/** Puts characters from the cursor on, and leaves the cursor on the first of them. */
function put(editor: Qed, view: View, characters: readonly string[]): void {
  const { column } = view;
  for (const char of characters) putCharacter(editor, view, char);
  view.cursor = view.columns.placeAt(view.lineStart, column).pos;
}

/** What `zcc` does with the carriage return that ends its line. The cursor stays in the first part. */
function breakLine(editor: Qed, view: View): void {
  if (view === editor.state.commandLine) return;
  const { text, cursor, lineEnd } = view;
  const to = editor.state.options.insert || cursor === lineEnd ? cursor : text.next(cursor);
  if (lineEnd === text.length) endLastLine(text);
  text.replace(cursor, to, "\n");
  view.cursor = cursor;
}

/** The characters between the cursor and a location on either side of it. The cursor ends at the first of them. */
function stretchTo(view: View, location: Location): Range {
  const { text, cursor, overhang } = view;
  location.reach(view);
  const takesLast = location.isIncluded && view.cursor >= cursor && isOnCharacter(view);
  const other = takesLast ? text.next(view.cursor) : view.cursor;
  view.cursor = Math.min(cursor, other);
  if (other === cursor) view.overhang = overhang;
  return { from: view.cursor, to: Math.max(cursor, other) };
}

/** Deletes the characters up to a location, or blanks them if more follow, and sets the condition if there are any. */
function removeTo(call: Call, location: Location, { leavesBlanks }: { leavesBlanks: boolean }): Promise<void> {
  const { editor } = call;
  return atEachCursor(call, (view) => {
    const { text, columns } = view;
    const { from, to } = stretchTo(view, location);
    editor.state.condition = to > from;
    if (!leavesBlanks || to === view.lineEnd) return deleteInLine(editor, view, to);
    text.replace(from, to, " ".repeat(columns.columnAt(to) - columns.columnAt(from)));
    view.cursor = from;
  });
}

function save({ state }: Qed, view: View): void {
  state.condition = isOnCharacter(view);
  if (!state.condition) return;
  state.deletedCharacters.push(view.text.string(view.cursor, view.text.next(view.cursor)));
  if (state.deletedCharacters.length > MOST_DELETED_CHARACTERS) state.deletedCharacters.shift();
}

/** Brings back the characters that were saved last, in the order they were saved, and says whether there were any. */
function restore(editor: Qed, view: View, count: number): boolean {
  const { deletedCharacters } = editor.state;
  const first = Math.max(0, deletedCharacters.length - count);
  if (first === deletedCharacters.length) return false;
  put(editor, view, deletedCharacters.slice(first));
  deletedCharacters.length = first;
  return true;
}
