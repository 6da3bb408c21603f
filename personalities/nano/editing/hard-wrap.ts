/** Breaking a line that has grown too long while typing. */
import { indentEnd, skipWhile } from "../../../src/commands/motion";
import { wrapPoint } from "../../../src/commands/wrapping";
import { isBlank } from "../../../src/text/characters";
import { stringWidth } from "../../../src/text/width";
import type { Nano } from "../state";
import { bufferOf } from "./buffer";
import { continuesParagraph, fillWidth, leadEnd, leadOf, quoteEnd } from "./paragraphs";

/** Joins the next line to the cursor's, if an earlier wrap made it and it has room for the overflow. */
function joinWithNextLine(editor: Nano, overflow: number, isQuoted: boolean): void {
  const { text, view } = editor;
  const { lineEnd, cursor, columns } = view;
  const next = text.nextLine(lineEnd);
  const { spillage } = bufferOf(view);
  if (!spillage || text.lineStart(spillage.pos) !== next || lineEnd - overflow > 4 * fillWidth(editor)) return;
  const needed = stringWidth(text.string(overflow, lineEnd), columns.look) + columns.lineWidth(next);
  if (needed > fillWidth(editor)) return;
  const firstWord = isQuoted ? leadEnd(editor, next) : indentEnd(text, next);
  text.replace(lineEnd, firstWord, isBlank(text.byteAt(lineEnd - 1)) ? "" : " ");
  view.cursor = cursor;
}

/** What the new line starts with: the quoting and its blanks, or with auto-indent the indentation. */
function leadForOverflow(editor: Nano): string {
  const { text, view } = editor;
  const { lineStart } = view;
  if (quoteEnd(editor, lineStart) > lineStart) return leadOf(editor, lineStart);
  if (!editor.state.settings.autoindent) return "";
  const next = text.nextLine(lineStart);
  const model = continuesParagraph(editor, next) ? next : lineStart;
  return text.string(model, indentEnd(text, model));
}

/** Where the blanks before the overflow start, for --trimblanks. One that has just been typed among them stays. */
function trimmedEnd({ text, view }: Nano, overflow: number): number {
  const start = skipWhile(text, overflow, -1, isBlank);
  return view.cursor > start && view.cursor < overflow ? view.cursor : start;
}

/** Wraps the cursor's line once if it is too long, as part of the current undo step, and says whether it did. */
export function wrapLine(editor: Nano): boolean {
  const { text, view, state } = editor;
  const own = state.edition.paragraphs?.wrapping(editor);
  const firstWord = own?.firstWord ?? leadEnd(editor, view.lineStart);
  const overflow = wrapPoint(view.columns, view.lineStart, fillWidth(editor), { firstWord })?.to;
  if (overflow === undefined || overflow >= view.lineEnd) return false;
  joinWithNextLine(editor, overflow, !own && quoteEnd(editor, view.lineStart) > view.lineStart);
  const end = state.settings.trimblanks ? trimmedEnd(editor, overflow) : overflow;
  const buffer = bufferOf(view);
  text.replace(end, overflow, `\n${own?.lead ?? leadForOverflow(editor)}`);
  (buffer.spillage ??= text.mark(0)).pos = end + 1;
  view.goal = undefined;
  return true;
}
