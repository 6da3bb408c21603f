/** Entering text, with word wrap, the bell and the box characters. */
import { indentOf } from "../../../src/commands/editing";
import { indentEnd } from "../../../src/commands/motion";
import type { Commands } from "../../../src/editor/personality";
import { plainestKey, type Stroke } from "../../../src/editor/strokes";
import { SPACE } from "../../../src/text/bytes";
import { swapCase } from "../../../src/text/characters";
import { typedBy } from "../keys/characters";
import { atEdge, Failure } from "../language/failure";
import { bufferOf, type State, type Xed } from "../state";
import { enter, insert, makeRoom, moveOrFail } from "./edits";

/** The keypad, and what it types in each set. */
const BOX_KEYS = "7894561230+";
const BOX_SETS = ["┌┬┐├┼┤└┴┘─│", "╔╦╗╠╬╣╚╩╝═║", "╒╤╕╞╪╡╘╧╛═│", "╓╥╖╟╫╢╙╨╜─║"];
/** Word wrap looks back this many characters for a space. */
const WRAP_REACH = 16;

/** What a key types while box characters are on; undefined if it types itself. */
export function boxOfKey({ boxSet }: State, character: string): string | undefined {
  return boxSet === undefined || character.length !== 1 ? undefined : BOX_SETS[boxSet][BOX_KEYS.indexOf(character)];
}

/** Turns the nearest space before the cursor into a line end, unless it is part of the indentation. */
function wrapLine(editor: Xed): void {
  const { text, view, state } = editor;
  const first = bufferOf(editor).clamp(indentEnd(text, view.cursor));
  for (let count = 0, pos = view.cursor; count < WRAP_REACH && pos > first; count++) {
    pos = text.previous(pos);
    if (text.byteAt(pos) !== SPACE) continue;
    makeRoom(editor, state.settings.margins.left);
    text.replace(pos, pos + 1, "\n" + " ".repeat(state.settings.margins.left));
    return;
  }
}

function type(editor: Xed, character: string): void {
  const { view, state } = editor;
  const { bellColumn, ringsBell, wraps, margins } = state.settings;
  const before = view.column;
  enter(editor, character);
  const { column } = view;
  if (ringsBell && before < bellColumn && column >= bellColumn) editor.host.display.bell();
  if (wraps && column >= margins.right) wrapLine(editor);
}

/** The main keys stand in for a keypad that the terminal does not tell apart. */
function typeKey(editor: Xed, { key }: Stroke): void {
  const { state } = editor;
  const character = key.text ?? "";
  type(editor, state.hasKeypad ? character : (boxOfKey(state, character) ?? character));
}

/** Some terminals report only the keypad's operators, so it takes a digit to relieve the main keys. */
function typeKeypad(editor: Xed, { key }: Stroke): void {
  const { state } = editor;
  const character = plainestKey(key).text ?? "";
  state.hasKeypad ||= /\d/.test(character);
  type(editor, boxOfKey(state, character) ?? character);
}

async function quote(editor: Xed): Promise<void> {
  const typed = typedBy(await editor.readKey());
  if (typed === undefined) throw new Failure("no such character");
  enter(editor, typed);
}

function indentAsAbove(editor: Xed): void {
  const { text, view } = editor;
  const { lineStart, cursor } = view;
  if (lineStart <= bufferOf(editor).from) throw atEdge(-1);
  const indent = indentOf(text, lineStart - 1);
  const oldEnd = bufferOf(editor).clamp(indentEnd(text, lineStart));
  makeRoom(editor, indent.length - (oldEnd - lineStart));
  if (indent !== text.string(lineStart, oldEnd)) text.replace(lineStart, oldEnd, indent);
  view.cursor = lineStart + indent.length + Math.max(0, cursor - oldEnd);
}

/** The manual gives Ctrl-U both jobs. Typed where there is no line above, it can only mean the second. */
function indentOrCopyLine(editor: Xed, { keys }: Stroke): unknown {
  const isTyped = keys.length > 0;
  const hasLineAbove = editor.view.lineStart > bufferOf(editor).from;
  return isTyped && !hasLineAbove ? editor.run("copy-from-command-line") : indentAsAbove(editor);
}

function shiftCase(editor: Xed): void {
  const { text, view } = editor;
  const from = view.cursor;
  moveOrFail(editor, text.next(from), 1);
  const old = text.string(from, view.cursor);
  if (swapCase(old) !== old) text.replace(from, view.cursor, swapCase(old));
}

function nextBoxSet({ state }: Xed): void {
  const next = (state.boxSet ?? -1) + 1;
  state.boxSet = next < BOX_SETS.length ? next : undefined;
}

export const typingCommands: Commands<State> = {
  type: { description: "Type the character", edits: true, run: typeKey },
  "type-keypad": { description: "Type the key of the keypad, or its box character", edits: true, run: typeKeypad },
  "paste-text": {
    description: "Enter the text pasted into the terminal",
    edits: true,
    run: (editor, { key }) => enter(editor, key.text ?? ""),
  },
  insert: {
    description: "Insert the text that follows the command's name",
    edits: true,
    run: (editor, { argument }) => insert(editor, argument),
  },
  newline: { description: "Break the line", edits: true, run: (editor) => enter(editor, "\n") },
  tab: { description: "Type a tab", edits: true, run: (editor) => enter(editor, "\t") },
  "form-feed": { description: "Type a form feed, for a new page", edits: true, run: (editor) => enter(editor, "\f") },
  quote: { description: "Type the next key, whatever it is", edits: true, run: quote },
  "indent-as-above": { description: "Indent the line like the one above", edits: true, run: indentAsAbove },
  "indent-or-copy-line": {
    description: "Indent like the line above; with none, copy the command line",
    edits: true,
    run: indentOrCopyLine,
  },
  "shift-case": { description: "Shift the case of a character, and go ahead", edits: true, run: shiftCase },
  "next-box-set": { description: "Let the keypad draw boxes, in the next of four sets", run: nextBoxSet },
};
