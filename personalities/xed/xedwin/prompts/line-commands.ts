/** The command line as a small editor of its own, with a highlight, the clipboard and undo. */
import { keyAfterEscape, type Stroke } from "../../../../src/editor/strokes";
import type { Point } from "../../../../src/screen/grid";
import { fromBytes, toBytes } from "../../../../src/text/utf8";
import type { CommandLine } from "../../language/command-lines";
import { openStringOf } from "../../language/parser";
import { lineCommands as commonLineCommands, typeInLine } from "../../prompts/line-editor";
import { indexAtColumn } from "../../screen/command-line";
import { layoutOf } from "../../screen/layout";
import type { Ending, LineCommands, Xed } from "../../state";
import { winStateOf, type XedWin } from "../state";
import { pick } from "./lists";
import { chooseItem, titleAt } from "./menu";

const PLACES = {
  left: (line: CommandLine) => line.previous(),
  right: (line: CommandLine) => line.next(),
  start: () => 0,
  end: (line: CommandLine) => line.value.length,
};

function move(line: CommandLine, where: string, selects: boolean): void {
  if (!Object.hasOwn(PLACES, where)) return;
  line.anchor = selects ? (line.anchor ?? line.cursor) : undefined;
  line.cursor = PLACES[where as keyof typeof PLACES](line);
}

function copy(editor: Xed, { selection, value }: CommandLine): void {
  if (selection) winStateOf(editor).clipboard = toBytes(value.slice(selection.from, selection.to));
}

function cut(editor: Xed, line: CommandLine): void {
  copy(editor, line);
  if (line.selection) line.replace(line.selection.from, line.selection.to);
}

/** What the commands of the Edit menu do on the command line. */
const ON_LINE: Readonly<Record<string, (editor: Xed, line: CommandLine) => void>> = {
  cut,
  copy,
  paste: (editor, line) => typeInLine(line, fromBytes(winStateOf(editor).clipboard)),
  undo: (_, line) => line.travel("undo"),
  redo: (_, line) => line.travel("redo"),
  "select-all": (_, line) => void ([line.anchor, line.cursor] = [0, line.value.length]),
};

function isOnCommandLine(editor: Xed, at: Point | undefined): at is Point {
  return at !== undefined && at.row === layoutOf(editor).commandLine;
}

/** Leaves the line as it is, and has the key act in the text. */
function passOn(editor: Xed, _: CommandLine, { key }: Stroke): Ending {
  editor.keys.putBack(key);
  return "leave";
}

/** The items of the Edit menu work on the line. Any other leaves it. */
async function useMenu(editor: Xed, line: CommandLine, title: string): Promise<Ending | void> {
  const item = await chooseItem(editor as XedWin, title);
  if (!item || item.command === "edit-command-line") return undefined;
  if (Object.hasOwn(ON_LINE, item.command)) return void ON_LINE[item.command](editor, line);
  editor.state.lines.isEditing = false;
  await editor.run(item.command, item);
  return "leave";
}

/** In a string, Alt with a letter is taken for the Esc that ends the string and the next command, typed quickly. */
function menuByKey(editor: Xed, line: CommandLine, stroke: Stroke): ReturnType<LineCommands[string]["edit"]> {
  const endsString = keyAfterEscape(stroke.key) && openStringOf(editor, line.beforeCursor);
  if (endsString) return commonLineCommands["command-key"].edit(editor, line, stroke, "");
  return useMenu(editor, line, stroke.argument);
}

function selectWord(line: CommandLine, index: number): void {
  const word = [...line.value.matchAll(/[\p{L}\p{N}]+/gu)].findLast((found) => found.index <= index);
  if (word) [line.anchor, line.cursor] = [word.index, word.index + word[0].length];
}

/** A second click in one place highlights the word there. A click off the line acts where it fell. */
async function click(editor: Xed, line: CommandLine, stroke: Stroke, previous: string): Promise<Ending | void> {
  const { key, argument } = stroke;
  const title = key.at && titleAt(editor as XedWin, key.at);
  if (title) return useMenu(editor, line, title);
  if (!isOnCommandLine(editor, key.at)) return passOn(editor, line, stroke);
  const index = indexAtColumn(editor, key.at.column);
  if (previous === "command-release" && index === line.cursor && !line.selection) return selectWord(line, index);
  line.anchor = argument === "extend" ? (line.anchor ?? line.cursor) : undefined;
  line.cursor = index;
}

function release(editor: Xed, line: CommandLine, { key }: Stroke, previous: string): void {
  if (previous !== "command-click" || !isOnCommandLine(editor, key.at)) return;
  const index = indexAtColumn(editor, key.at.column);
  if (line.selection || index === line.cursor) return;
  [line.anchor, line.cursor] = [line.cursor, index];
}

async function popUp(editor: Xed, line: CommandLine): Promise<void> {
  const items = ["Cut", "Copy", "Paste"];
  const choice = await pick(editor as XedWin, { title: "Command Line", items });
  if (choice) ON_LINE[items[choice.index].toLowerCase()](editor, line);
}

export const lineCommands: LineCommands = {
  ...commonLineCommands,
  "command-move": {
    description: "Move in the command line",
    edit: (_, line, { argument }) => move(line, argument, false),
  },
  "command-select": {
    description: "Move in the command line, and highlight what is passed",
    edit: (_, line, { argument }) => move(line, argument, true),
  },
  "command-click": { description: "Place the cursor in the command line, or leave it", edit: click },
  "command-pass-on": { description: "Leave the command line, and act in the text", edit: passOn },
  "command-menu": { description: "Open the menu bar, or one of its menus", edit: menuByKey },
  "command-release": { description: "Highlight what was dragged over", edit: release },
  "command-pop-up": { description: "Offer to cut, copy or paste", edit: popUp },
  "command-delete": {
    description: "Delete the highlight, or the key at the cursor",
    edit(_, line) {
      const { from, to } = line.selection ?? { from: line.cursor, to: line.next() };
      line.replace(from, to);
    },
  },
  "command-cut": {
    description: "Cut the highlight; with none, delete back to the start of the line and leave it",
    edit(editor, line) {
      if (line.selection) return cut(editor, line);
      line.replace(0, line.cursor);
      return "leave";
    },
  },
  "command-copy": { description: "Copy the highlight to the clipboard", edit: copy },
  "command-paste": { description: "Paste the clipboard", edit: ON_LINE.paste },
  "command-overwrite": {
    description: "Switch between inserting and overwriting",
    edit(_, line) {
      line.overwrites = !line.overwrites;
    },
  },
  "command-undo": { description: "Undo a change to the command line", edit: ON_LINE.undo },
  "command-redo": { description: "Redo a change to the command line", edit: ON_LINE.redo },
};
