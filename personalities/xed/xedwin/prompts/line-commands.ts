/** The command line as a small editor of its own, with a highlight, the clipboard and undo. */
import { fromBytes, toBytes } from "../../../../src/text/utf8";
import type { CommandLine } from "../../language/command-lines";
import { lineCommands as commonLineCommands, typeInLine } from "../../prompts/line-editor";
import type { LineCommands, Xed } from "../../state";
import { winStateOf } from "../state";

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
