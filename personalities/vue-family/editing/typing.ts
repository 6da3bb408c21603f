/** Putting text in: typing over or inserting, tabs, RETURN, word wrap and control characters. */
import { partEscape } from "../../../src/commands/answers";
import { indentOf, insertText, overwriteText, padToCursor, trimLine } from "../../../src/commands/editing";
import { indentEnd } from "../../../src/commands/motion";
import { blanksBetween, spacesToTabStop } from "../../../src/commands/tabs";
import { joinRun } from "../../../src/commands/undo";
import { wrapPoint } from "../../../src/commands/wrapping";
import { Refusal } from "../../../src/editor/errors";
import { characterOf } from "../../../src/editor/keys";
import { type FlagName, insertsLines } from "../settings/options";
import { fileOf, type KeyCommands, optionsOf, type Vue } from "../state";
import { actsAsFieldKey, commentAtColumn, folded } from "./entry-mode";
import { withinLineLimit } from "./line-limit";
import { goByLines, insertAfterCursor, isOnLastLine, openLine } from "./lines";

const TYPING_COMMANDS = ["type", "tab", "backspace"];

export function isInserting(editor: Vue): boolean {
  return optionsOf(editor).charInsert || editor.state.isInsertingWord;
}

function indentForNewLine(editor: Vue): string {
  const { view, text, state } = editor;
  if (!optionsOf(editor).indent) return "";
  if (!state.dialect.quirks.indentsWithTabs) return indentOf(text, view.cursor);
  return blanksBetween(0, view.columns.columnAt(indentEnd(text, view.cursor)), view.columns.look.tabSize);
}

/** Takes the word being typed, and all after it, to a new line once the cursor has passed the width. */
function wrapLine(editor: Vue, typed: string): void {
  const { view, text } = editor;
  const { hasEarlyWrap } = editor.state.dialect.quirks;
  const width = (!hasEarlyWrap && optionsOf(editor).width) || editor.size.columns - 1;
  if (!optionsOf(editor).wrap || view.column <= width || (hasEarlyWrap && view.cursor < view.lineEnd)) return;
  const lineBreak = "\n" + indentForNewLine(editor);
  const gap = wrapPoint(view.columns, view.lineStart, view.column - 1, { mayOverflow: false });
  if (gap) text.replace(gap.from, Math.min(gap.to, view.cursor), lineBreak);
  else if (typed === " " && view.cursor === view.lineEnd) {
    trimLine(text, view.cursor);
    insertText(view, lineBreak);
  }
}

/** In AlphaVUE 2.4, a screen-wide row of carets is the way to type a form feed. */
function recogniseFormFeed({ view, text, size }: Vue): void {
  const { lineStart, lineEnd } = view;
  const isRow = lineEnd - lineStart === size.columns && text.string(lineStart, lineEnd) === "^".repeat(size.columns);
  if (isRow) text.replace(lineStart, lineEnd, "\f");
}

function startTyping(editor: Vue): void {
  const { state, view } = editor;
  if (!TYPING_COMMANDS.includes(editor.lastCommand)) state.typingColumn = view.column;
  if (!state.dialect.quirks.hasLargeBasket) fileOf(editor).deleted = undefined;
  openLine(editor);
}

function typeCharacter(editor: Vue, typed: string): void {
  const { view, state } = editor;
  joinRun(editor, "type");
  startTyping(editor);
  if (!actsAsFieldKey(editor, typed)) {
    const char = folded(editor, typed);
    if (isInserting(editor) || view.cursor === view.lineEnd) withinLineLimit(editor, 1, () => insertText(view, char));
    else withinLineLimit(editor, 0, () => overwriteText(view, char, { keepsTabs: true }));
    commentAtColumn(editor);
    wrapLine(editor, char);
    if (char === "^" && state.dialect.quirks.drawsFormFeeds) recogniseFormFeed(editor);
  }
  if (typed === " ") state.isInsertingWord = false;
}

/** A tab character only where its width is that of the tab stops. */
function blanksForTab(editor: Vue): string {
  const { tab, tabCharacter } = optionsOf(editor);
  if (tab === tabCharacter) return "\t";
  if (tab > tabCharacter && editor.state.dialect.quirks.favoursTabs) return "\t" + " ".repeat(tab - tabCharacter);
  return spacesToTabStop(editor.view.column, tab);
}

function typeTab(editor: Vue): void {
  startTyping(editor);
  editor.state.isInsertingWord = false;
  if (actsAsFieldKey(editor, "\t")) return;
  const blanks = blanksForTab(editor);
  withinLineLimit(editor, blanks.length, () => insertText(editor.view, blanks));
  commentAtColumn(editor);
}

/** Goes to the next line, which is a new one at the end of the text and in line insert mode. It never splits a line. */
function goToNextLine(editor: Vue): void {
  const { view, text, state } = editor;
  const { indent, mouse } = optionsOf(editor);
  const column = TYPING_COMMANDS.includes(editor.lastCommand) ? state.typingColumn : view.column;
  state.isInsertingWord = false;
  if (isOnLastLine(editor) || insertsLines(optionsOf(editor))) {
    openLine(editor);
    const isUnended = view.lineEnd === text.length;
    const cursor = view.cursor;
    text.insert(view.lineEnd, "\n" + indentForNewLine(editor) + (isUnended ? "\n" : ""));
    view.cursor = cursor;
  }
  goByLines(editor, 1, mouse ? column : 0);
  if (indent && !mouse) view.cursor = Math.max(view.cursor, indentEnd(text, view.cursor));
}

function insertBlank(editor: Vue): void {
  openLine(editor);
  padToCursor(editor.view);
  withinLineLimit(editor, 1, () => insertAfterCursor(editor, " "));
}

function splitLine(editor: Vue): void {
  editor.view.overhang = 0;
  insertAfterCursor(editor, "\n");
}

async function insertControlCharacter(editor: Vue): Promise<void> {
  const { options, isBinary } = fileOf(editor);
  const { badControlCharacter } = editor.state.dialect.messages;
  if (!options.control) throw new Refusal(badControlCharacter);
  const char = characterOf(partEscape(editor, await editor.readKey()));
  const forbidden = isBinary ? "\n\x7f" : "\n\x7f\r\0";
  if (char === undefined || forbidden.includes(char)) throw new Refusal(badControlCharacter);
  startTyping(editor);
  withinLineLimit(editor, 1, () => insertText(editor.view, char));
}

function toggle(editor: Vue, name: FlagName): void {
  const options = optionsOf(editor);
  options[name] = !options[name];
  editor.host.display.bell();
}

function toggleEntry(editor: Vue): void {
  toggle(editor, "entry");
  optionsOf(editor).entryByKey = true;
}

function paste(editor: Vue, pasted: string): void {
  if (pasted === "") return;
  openLine(editor);
  insertText(editor.view, pasted);
}

export const typingCommands: KeyCommands = {
  type: {
    description: "Type the character over the one at the cursor, or insert it",
    edits: true,
    run: (editor, { key }) => key.text !== undefined && typeCharacter(editor, key.text),
  },
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    edits: true,
    run: (editor, { key }) => paste(editor, key.text ?? ""),
  },
  insert: {
    description: "Insert the text that follows the command's name",
    edits: true,
    run: (editor, { argument }) => paste(editor, argument),
  },
  tab: { description: "Insert a tab, or spaces up to the next tab stop", edits: true, run: typeTab },
  "next-line": { description: "Go to the next line, making one at the end or in entry mode", run: goToNextLine },
  "insert-blank": { label: "insert blank", description: "Insert a blank at the cursor", edits: true, run: insertBlank },
  "split-line": { label: "insert line", description: "Break the line at the cursor", edits: true, run: splitLine },
  "insert-word": {
    label: "insert word",
    description: "Insert what is typed, up to the next space, tab or RETURN",
    run: ({ state }) => (state.isInsertingWord = true),
  },
  "toggle-insert": {
    label: "insert mode",
    description: "Turn character insert mode (Q) on or off",
    run: (editor) => toggle(editor, "charInsert"),
  },
  "toggle-entry": {
    label: "entry mode",
    description: "Turn entry mode (I), with its line insertion, on or off",
    run: toggleEntry,
  },
  "insert-control": {
    label: "control char",
    description: "Insert the control character that is typed next",
    edits: true,
    run: insertControlCharacter,
  },
};
