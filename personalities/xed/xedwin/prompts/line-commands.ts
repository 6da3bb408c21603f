/** The command line as a small editor of its own, with a highlight, the clipboard and undo. */
import type { Stroke } from "../../../../src/editor/strokes";
import type { Point } from "../../../../src/screen/grid";
import { fromBytes, toBytes } from "../../../../src/text/utf8";
import type { CommandLine } from "../../language/command-lines";
import { lineCommands as commonLineCommands, typeInLine } from "../../prompts/line-editor";
import { indexAtColumn } from "../../screen/command-line";
import { layoutOf } from "../../screen/layout";
import type { Ending, LineCommands, Xed } from "../../state";
import { winStateOf, type XedWin } from "../state";
import { pick } from "./dialogues";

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

function isOnCommandLine(editor: Xed, at: Point | undefined): at is Point {
  return at !== undefined && at.row === layoutOf(editor).commandLine;
}

/** A click anywhere else leaves the line as it is, and then acts where it fell. */
function click(editor: Xed, line: CommandLine, { key, argument }: Stroke): Ending | void {
  if (!isOnCommandLine(editor, key.at)) {
    editor.keys.putBack(key);
    return "leave";
  }
  const index = indexAtColumn(editor, key.at.column);
  line.anchor = argument === "extend" ? (line.anchor ?? line.cursor) : undefined;
  line.cursor = index;
}

function release(editor: Xed, line: CommandLine, { key }: Stroke, previous: string): void {
  if (previous !== "command-click" || !isOnCommandLine(editor, key.at)) return;
  const index = indexAtColumn(editor, key.at.column);
  if (index !== line.cursor) line.anchor ??= line.cursor;
  line.cursor = index;
}

async function popUp(editor: Xed, line: CommandLine, stroke: Stroke): Promise<void> {
  const items = ["Cut", "Copy", "Paste"];
  const choice = await pick(editor as XedWin, { title: "Command Line", items });
  const item = choice && items[choice.index].toLowerCase();
  if (item === "paste" || (item && line.selection))
    await lineCommands[`command-${item}`].edit(editor, line, stroke, "");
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
      const { selection } = line;
      copy(editor, line);
      line.replace(selection?.from ?? 0, selection?.to ?? line.cursor);
      return selection ? undefined : "leave";
    },
  },
  "command-copy": { description: "Copy the highlight to the clipboard", edit: copy },
  "command-paste": {
    description: "Paste the clipboard",
    edit: (editor, line) => typeInLine(line, fromBytes(winStateOf(editor).clipboard)),
  },
  "command-overwrite": {
    description: "Switch between inserting and overwriting",
    edit(_, line) {
      line.overwrites = !line.overwrites;
    },
  },
  "command-undo": { description: "Undo a change to the command line", edit: (_, line) => line.travel("undo") },
  "command-redo": { description: "Redo a change to the command line", edit: (_, line) => line.travel("redo") },
};
