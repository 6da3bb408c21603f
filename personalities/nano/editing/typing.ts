/** Typing and deleting single characters, and breaking and joining lines. */
import { insertText } from "../../../src/commands/editing";
import { type Direction, indentEnd } from "../../../src/commands/motion";
import { spacesToTabStop } from "../../../src/commands/tabs";
import type { Stroke } from "../../../src/editor/strokes";
import { LF } from "../../../src/text/bytes";
import { codeSize } from "../../../src/text/utf8";
import { readVerbatim } from "../keys/verbatim";
import { Importance, say } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";
import { zap } from "./cutting";
import { beginEdit, continueEdit, isBeforeFixedLine, leaveEditOpen, recordVoidStep } from "./edits";
import { wrapLine } from "./hard-wrap";
import { indent } from "./indenting";
import { continuesParagraph } from "./paragraphs";

const ADDITION = "addition";
const LONGEST_INDENT = 65_536;

/** Inserts characters as typing does: in one undo step with those typed just before, and wrapping if that is on. */
export function typeText(editor: Nano, characters: string): void {
  const { view, state } = editor;
  continueEdit(editor, ADDITION, ADDITION, view.cursor);
  insertText(view, characters);
  state.landing = "edge";
  if (!state.settings.breaklonglines || !wrapLine(editor)) leaveEditOpen(editor, ADDITION, view.cursor);
}

function typeTab(editor: Nano): void {
  const { view, text } = editor;
  const { tabstospaces, tabsize } = editor.state.settings;
  if (view.anchor !== undefined && text.lineStart(view.anchor) !== view.lineStart) return indent(editor);
  const blanks = tabstospaces ? spacesToTabStop(view.column, tabsize) : "\t";
  typeText(editor, bufferOf(view).syntax?.tabgives ?? blanks);
}

/** The indentation that a new line inherits. When lines are wrapped, that of the rest of the paragraph counts. */
function inheritedIndent(editor: Nano): string {
  const { view, text } = editor;
  const { autoindent, breaklonglines } = editor.state.settings;
  if (!autoindent) return "";
  const next = text.nextLine(view.cursor);
  const model = breaklonglines && continuesParagraph(editor, next) ? next : view.lineStart;
  const size = Math.min(indentEnd(text, model) - model, view.cursor - view.lineStart, LONGEST_INDENT);
  return text.string(model, model + size);
}

/** Breaks the line. Indentation that would be left alone on the old line goes to the new one. */
function breakLine(editor: Nano): void {
  const { view, text } = editor;
  const { cursor, lineStart } = view;
  const blanks = inheritedIndent(editor);
  const isOnlyIndent = blanks.length === cursor - lineStart && indentEnd(text, cursor) === cursor;
  beginEdit(editor, "line break");
  insertText(view, `\n${blanks}`);
  if (isOnlyIndent) text.delete(lineStart, cursor);
  editor.state.landing = "edge";
}

function joinLines(editor: Nano, lineEnd: number): void {
  const { view, text } = editor;
  if (!isBeforeFixedLine(editor, lineEnd)) {
    beginEdit(editor, "line join");
    text.delete(lineEnd, lineEnd + 1);
  } else if (view.cursor > lineEnd) recordVoidStep(editor, "line join", lineEnd);
  view.cursor = lineEnd;
}

/** Delete takes a character with its combining marks, unless told where it ends. Backspace takes them one at a time. */
export function deleteCharacter(editor: Nano, direction: Direction, end?: number): void {
  const { view, text, state } = editor;
  const { cursor } = view;
  if (state.settings.zap && view.anchor !== undefined) return zap(editor);
  state.isCutting = false;
  if (direction < 0 && cursor === 0) return;
  view.goal = undefined;
  if (direction > 0 && cursor === text.length) return;
  const from = direction > 0 ? cursor : cursor - codeSize(text.codeBefore(cursor));
  const to = direction > 0 ? (end ?? text.next(cursor)) : cursor;
  state.landing = "edge";
  if (text.byteAt(from) === LF) return joinLines(editor, from);
  const kind = direction > 0 ? "delete" : "backspace";
  continueEdit(editor, "deletion", kind, cursor);
  text.delete(from, to);
  view.cursor = from;
  leaveEditOpen(editor, kind, from);
}

/** Ctrl-H with nothing to delete may be a newcomer's try at "Help", so it explains how keys are written. */
function backspace(editor: Nano, { key }: Stroke): void {
  const { view, state } = editor;
  const isAtALoss = key.name === "<C-h>" && view.cursor === 0 && !state.knowsMeta && !state.settings.nohelp;
  if (isAtALoss) say(editor, "^W = Ctrl+W    M-W = Alt+W");
  deleteCharacter(editor, -1);
}

async function typeVerbatim(editor: Nano): Promise<void> {
  say(editor, "Verbatim Input", Importance.report);
  typeText(editor, await readVerbatim(editor));
}

export const typingCommands: NanoCommands = {
  type: { description: "Type the character", edits: true, run: (editor, { key }) => typeText(editor, key.text ?? "") },
  tab: { description: "Insert a tab, or indent the marked lines", label: "Tab", edits: true, run: typeTab },
  newline: { description: "Break the line", label: "Enter", edits: true, run: breakLine },
  backspace: {
    description: "Delete the character before the cursor",
    label: "Backspace",
    edits: true,
    run: backspace,
  },
  delete: {
    description: "Delete the character at the cursor",
    label: "Delete",
    edits: true,
    run: (editor) => deleteCharacter(editor, 1),
  },
  verbatim: {
    description: "Insert the next key as it is, or a character by its hexadecimal code",
    label: "Verbatim",
    edits: true,
    run: typeVerbatim,
  },
};
