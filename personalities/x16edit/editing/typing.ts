/** Typing, paging and the clipboard. */
import { wholeLines } from "../../../src/commands/blocks";
import { breakLine, insertText } from "../../../src/commands/editing";
import { type Direction, indentEnd, moveLines } from "../../../src/commands/motion";
import { scrollBy } from "../../../src/commands/scrolling";
import { typingCommand } from "../../../src/commands/standard";
import { spacesToTabStop } from "../../../src/commands/tabs";
import { wrapPoint } from "../../../src/commands/wrapping";
import { Refusal } from "../../../src/editor/errors";
import type { Commands } from "../../../src/editor/personality";
import { concatBytes, LF } from "../../../src/text/bytes";
import type { Range } from "../../../src/text/text";
import { editRows } from "../screen/screen";
import { typedInCharset } from "../settings/charsets";
import type { State, X16Edit } from "../state";

const AUTHENTIC_CLIPBOARD_SIZE = 3 * 1024;

/** Characters as the text must hold them to show them in the chosen character set. */
export function asStored({ state, document }: X16Edit, typed = ""): string {
  return typedInCharset(typed, state.charset, document.format.encoding);
}

/** Once typing has passed the margin, breaks the line after its last blank, or at the margin if it has none. */
function wrapLine({ view, text, state: { wrapColumn, indents } }: X16Edit): void {
  if (wrapColumn === undefined || view.column <= wrapColumn) return;
  const margin = view.columns.placeAt(view.lineStart, wrapColumn).pos;
  if (indentEnd(text, margin) >= margin) return;
  const afterBlank = wrapPoint(view.columns, view.lineStart, wrapColumn, { mayOverflow: false })?.to;
  const fromEnd = text.length - view.cursor;
  view.cursor = Math.min(view.cursor, afterBlank ?? margin);
  breakLine(view, { indents });
  view.cursor = text.length - fromEnd;
}

function turnPage({ view, size }: X16Edit, direction: Direction): void {
  const lines = direction * editRows(size);
  scrollBy(view, lines);
  moveLines(view, lines);
}

/** Adds the cursor's line to the clipboard, always with a line end, and returns where the line is. */
function copyLine({ view, text, state, invocation }: X16Edit): Range {
  const range = wholeLines(text, view.cursor);
  if (range.from === range.to) return range;
  const line = concatBytes([text.view(range.from, view.lineEnd), Uint8Array.of(LF)]);
  if (invocation.isAuthentic && concatBytes([...state.clipboard, line]).length > AUTHENTIC_CLIPBOARD_SIZE) {
    throw new Refusal("Clipboard full");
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
    run: ({ view, state: { tabWidth } }) => insertText(view, spacesToTabStop(view.column, tabWidth)),
  },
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
  "copy-line": { description: "Copy the line to the clipboard", run: copyLine },
  paste: {
    description: "Paste and empty the clipboard",
    label: "Uncut",
    edits: true,
    run({ view, state }) {
      insertText(view, concatBytes(state.clipboard));
      state.clipboard = [];
    },
  },
};
