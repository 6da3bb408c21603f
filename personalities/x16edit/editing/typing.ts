/** Typing, paging and the clipboard. */
import {
  breakLine,
  type Commands,
  concatBytes,
  type Direction,
  indentEnd,
  insertText,
  isNonBlank,
  LF,
  moveLines,
  type Range,
  Refusal,
  scrollBy,
  skipWhile,
  typingCommand,
  type View,
  wholeLines,
} from "../../../src/api";
import { editRows } from "../screen/screen";
import { typedInCharset } from "../settings/charsets";
import type { State, X16Edit } from "../state";

const AUTHENTIC_CLIPBOARD_SIZE = 3 * 1024;

/** Characters as the text must hold them to show them in the chosen character set. */
export function asStored({ state, document }: X16Edit, typed = ""): string {
  return typedInCharset(typed, state.charset, document.format.encoding);
}

/** Once the cursor has reached the margin, breaks the line after its last blank, or at the margin if it has none. */
function wrapLine({ view, text, state: { wraps, wrapColumn, indents } }: X16Edit): void {
  if (!wraps || view.column + 1 < wrapColumn) return;
  const margin = view.columns.placeAt(view.lineStart, wrapColumn - 1).pos;
  const start = indents ? indentEnd(text, margin) : view.lineStart;
  if (start >= margin) return;
  const afterBlank = skipWhile(text, margin, -1, isNonBlank);
  const fromEnd = text.length - view.cursor;
  view.cursor = afterBlank > start ? afterBlank : margin;
  breakLine(view, { indents });
  view.cursor = text.length - fromEnd;
}

/** A short line on the way pulls the cursor in for good. */
function changeLine(view: View, count: number): void {
  moveLines(view, count);
  view.goal = undefined;
}

/** With the end of the text in sight, only the cursor goes down. */
function turnPage({ view, text, size }: X16Edit, direction: Direction): void {
  const rows = editRows(size);
  const showsEnd = text.startOfLine(text.lineAt(view.top) + rows - 1) === text.lineStart(text.length);
  if (direction < 0 || !showsEnd) scrollBy(view, direction * rows);
  changeLine(view, direction * rows);
}

/** Adds the cursor's line to the clipboard, always with a line end, and returns where the line is. */
function copyLine({ view, text, state, invocation }: X16Edit): Range {
  const range = wholeLines(text, view.cursor);
  if (range.from === range.to) return range;
  const line = concatBytes([text.view(range.from, view.lineEnd), Uint8Array.of(LF)]);
  if (invocation.isAuthentic && concatBytes([...state.clipboard, line]).length > AUTHENTIC_CLIPBOARD_SIZE) {
    throw new Refusal("CLIPBOARD FULL");
  }
  state.clipboard.push(line);
  return range;
}

export const editingCommands: Commands<State> = {
  type: typingCommand((editor, typed) => {
    insertText(editor.view, asStored(editor, typed));
    wrapLine(editor);
  }),
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    edits: true,
    run: (editor, { key }) => insertText(editor.view, asStored(editor, key.text)),
  },
  "non-breaking-space": {
    description: "Insert a non-breaking space",
    edits: true,
    run: (editor) => insertText(editor.view, asStored(editor, "\u00a0")),
  },
  newline: {
    description: "Break the line",
    edits: true,
    run: ({ view, state }) => breakLine(view, { indents: state.indents }),
  },
  tab: {
    description: "Insert spaces up to the next tab stop",
    edits: true,
    run: ({ view, state: { tabWidth } }) => insertText(view, " ".repeat(tabWidth - (view.column % tabWidth))),
  },
  up: { description: "Go up one line", run: ({ view }) => changeLine(view, -1) },
  down: { description: "Go down one line", run: ({ view }) => changeLine(view, 1) },
  "page-up": { description: "Go up one page", label: "Prev Page", run: (editor) => turnPage(editor, -1) },
  "page-down": { description: "Go down one page", label: "Next Page", run: (editor) => turnPage(editor, 1) },
  "cut-line": {
    description: "Cut the line to the clipboard",
    label: "Cut",
    edits: true,
    run(editor) {
      const { from, to } = copyLine(editor);
      editor.text.delete(from, to);
    },
  },
  "copy-line": {
    description: "Copy the line to the clipboard, and go to the next",
    run: (editor) => (editor.view.cursor = editor.text.lineStart(copyLine(editor).to)),
  },
  paste: {
    description: "Paste and empty the clipboard",
    label: "Uncut",
    edits: true,
    run({ view, state }) {
      if (state.clipboard.length === 0) throw new Refusal("CLIPBOARD EMPTY");
      insertText(view, concatBytes(state.clipboard));
      state.clipboard = [];
    },
  },
};
