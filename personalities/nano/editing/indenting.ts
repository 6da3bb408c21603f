/** Indenting and commenting the current line or the marked lines. */
import { eachLine, wholeLines } from "../../../src/commands/blocks";
import { isBlankLine } from "../../../src/commands/motion";
import { Refusal } from "../../../src/editor/errors";
import { SPACE, startsWithBytes, TAB } from "../../../src/text/bytes";
import { finish } from "../../../src/text/jobs";
import type { Range, Text } from "../../../src/text/text";
import { toBytes } from "../../../src/text/utf8";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { beginEdit, hasFixedLastLine } from "./edits";

const DEFAULT_COMMENT = "#";

/** The marked lines, without a last one of which nothing is marked; or else the cursor's line. */
function chosenLines({ view, text }: Nano): Range {
  const buffer = bufferOf(view);
  const { from, to } = view.selection ?? { from: view.cursor, to: view.cursor };
  const endsAtLineStart = to > from && text.lineStart(to) === to;
  if (endsAtLineStart && buffer.includedLine !== text.lineAt(to)) return { from: text.lineStart(from), to };
  if (view.selection) buffer.includedLine = text.lineAt(to);
  return wholeLines(text, from, to);
}

/** Changes the start of a line. The cursor and the mark move with the text, unless they are at the very start. */
function replaceStart({ view, text }: Nano, lineStart: number, size: number, insertion: string): void {
  const staysAtStart = view.cursor === lineStart;
  text.replace(lineStart, lineStart + size, insertion);
  if (staysAtStart) view.cursor = lineStart;
}

function changeLines(editor: Nano, lines: Range, name: string, change: (lineStart: number) => void): void {
  const { view } = editor;
  const { goal, column } = view;
  const { openEdit } = bufferOf(view);
  beginEdit(editor, name);
  finish(eachLine(editor.text, lines, change));
  if (!editor.text.history.current) bufferOf(view).openEdit = openEdit;
  view.goal = view.column === column ? goal : undefined;
  editor.state.keepsSelection = true;
}

function holdsAt(text: Text, pos: number, bytes: Uint8Array): boolean {
  return pos >= 0 && startsWithBytes(text.view(pos, Math.min(text.length, pos + bytes.length)), bytes);
}

export function indent(editor: Nano): void {
  const { text, view } = editor;
  const { tabstospaces, tabsize } = editor.state.settings;
  const blanks = bufferOf(view).syntax?.tabgives ?? (tabstospaces ? " ".repeat(tabsize) : "\t");
  changeLines(editor, chosenLines(editor), "indent", (start) => {
    if (text.lineEnd(start) > start) replaceStart(editor, start, 0, blanks);
  });
}

/** How many bytes make up one level of a line's indentation. */
function indentSize({ text, view, state }: Nano, lineStart: number): number {
  const tabgives = toBytes(bufferOf(view).syntax?.tabgives ?? "");
  if (tabgives.length > 0 && holdsAt(text, lineStart, tabgives)) return tabgives.length;
  let size = 0;
  while (size < state.settings.tabsize && text.byteAt(lineStart + size) === SPACE) size++;
  return size < state.settings.tabsize && text.byteAt(lineStart + size) === TAB ? size + 1 : size;
}

function unindent(editor: Nano): void {
  changeLines(editor, chosenLines(editor), "unindent", (start) => {
    replaceStart(editor, start, indentSize(editor, start), "");
  });
}

/** What goes before and after a line to make it a comment. */
class CommentStyle {
  private readonly opening: string;
  private readonly closing: string;

  constructor(
    private readonly editor: Nano,
    style: string,
  ) {
    [this.opening, this.closing = ""] = style.split(/\|(.*)/s);
  }

  isOn(lineStart: number): boolean {
    const { text } = this.editor;
    const [opening, closing] = [toBytes(this.opening), toBytes(this.closing)];
    const closingStart = text.lineEnd(lineStart) - closing.length;
    const hasRoom = closingStart >= lineStart + opening.length;
    return hasRoom && holdsAt(text, lineStart, opening) && holdsAt(text, closingStart, closing);
  }

  add(lineStart: number): void {
    const { text, view } = this.editor;
    const end = text.lineEnd(lineStart);
    const staysAtEnd = view.cursor === end;
    text.insert(end, this.closing);
    if (staysAtEnd) view.cursor = end;
    replaceStart(this.editor, lineStart, 0, this.opening);
  }

  remove(lineStart: number): void {
    const { text } = this.editor;
    if (!this.isOn(lineStart)) return;
    const end = text.lineEnd(lineStart);
    text.delete(end - toBytes(this.closing).length, end);
    replaceStart(this.editor, lineStart, toBytes(this.opening).length, "");
  }
}

/** Uncomments if every line with text is a comment, and otherwise comments all of them. */
function toggleComment(editor: Nano): void {
  const { text, view } = editor;
  const given = bufferOf(view).syntax?.comment ?? DEFAULT_COMMENT;
  if (given === "") throw new Refusal("Commenting is not supported for this file type");
  const lines = chosenLines(editor);
  const isOnEmptyLastLine = lines.from === lines.to;
  if (isOnEmptyLastLine && hasFixedLastLine(editor)) throw new Refusal("Cannot comment past end of file");
  const style = new CommentStyle(editor, given);
  let [hasText, hasPlainText] = [false, false];
  finish(
    eachLine(text, lines, (start) => {
      if (hasPlainText || isBlankLine(text, start)) return;
      [hasText, hasPlainText] = [true, !style.isOn(start)];
    }),
  );
  if (hasText && !hasPlainText) changeLines(editor, lines, "uncomment", (start) => style.remove(start));
  else changeLines(editor, lines, "comment", (start) => style.add(start));
  if (isOnEmptyLastLine) style.add(lines.from);
}

export const indentingCommands: NanoCommands = {
  indent: { description: "Indent the line or the marked lines", label: "Indent", edits: true, run: indent },
  unindent: { description: "Unindent the line or the marked lines", label: "Unindent", edits: true, run: unindent },
  comment: {
    description: "Comment or uncomment the line or the marked lines",
    label: "Comment Lines",
    edits: true,
    run: toggleComment,
  },
};
