/** Command mode: typing a command line. */
import { type Key, keyOfCharacter } from "../../../src/editor/keys";
import { keyAfterEscape } from "../../../src/editor/strokes";
import { typedBy } from "../keys/characters";
import { type CommandLine, ESC } from "../language/command-lines";
import { openStringOf } from "../language/parser";
import { NON_ALPHANUMERIC_WILDCARD } from "../search/searching";
import type { Ending, LineCommands, Xed } from "../state";

/** Types in place of the highlight, or of the next character in overwrite mode. */
export function typeInLine(line: CommandLine, typed: string): void {
  const { from, to } = line.selection ?? { from: line.cursor, to: line.overwrites ? line.next() : line.cursor };
  line.replace(from, to, typed);
}

/** Stores a key of direct mode. Inside a string only characters make sense, and an Alt key is Esc typed quickly. */
function storeKey(editor: Xed, line: CommandLine, key: Key): void {
  const openString = openStringOf(editor, line.beforeCursor);
  // Ctrl-J sends the very character that stands for Enter here.
  const typed = key.name === "<C-j>" && !openString ? undefined : typedBy(key);
  const isCommand = !openString && !key.at && editor.keymap.lookUp("direct", key.name) !== undefined;
  const isWildcard = openString === "search" && key.name === NON_ALPHANUMERIC_WILDCARD;
  const afterEscape = keyAfterEscape(key);
  if (typed !== undefined || isCommand || isWildcard) typeInLine(line, typed ?? key.name);
  else if (afterEscape) editor.keys.putBack(keyOfCharacter(ESC), afterEscape);
}

/** The second Esc in a row runs the line. The one that opened the line counts too. */
function escape(line: CommandLine, followsEscape: boolean): Ending | void {
  if (line.value === "") return "run";
  if (!followsEscape || !line.beforeCursor.endsWith(ESC)) return line.insert(ESC);
  line.replace(line.cursor - 1, line.cursor);
  return "run";
}

function backspace(line: CommandLine): Ending | void {
  const { from, to } = line.selection ?? { from: line.previous(), to: line.cursor };
  line.replace(from, to);
  return line.value === "" ? "leave" : undefined;
}

export const lineCommands: LineCommands = {
  "command-type": {
    description: "Put the character, or what is pasted, into the command line",
    edit: (_, line, { key }) => typeInLine(line, key.text ?? ""),
  },
  "command-key": {
    description: "Put the key into the command line, where it does what it does in the text",
    edit: (editor, line, { key }) => storeKey(editor, line, key),
  },
  "command-quote": {
    description: "Put the next key into the command line, whatever it is",
    edit: async (editor, line) => storeKey(editor, line, await editor.readKey()),
  },
  "command-escape": {
    description: "End a string; typed twice, run the command line",
    edit: (_, line, { command }, previous) => escape(line, previous === command || line.cursor === line.value.length),
  },
  "command-backspace": {
    description: "Delete back a key, and leave once the line is empty",
    edit: (_, line) => backspace(line),
  },
  "command-cancel": {
    description: "Delete the command line and leave it",
    edit(_, line) {
      line.set("");
      return "leave";
    },
  },
  "command-previous": { description: "Edit the command line before", edit: ({ state }) => state.lines.step(-1) },
  "command-next": { description: "Edit the command line after", edit: ({ state }) => state.lines.step(1) },
};

/** Lets the user edit the current command line, and says whether it is to be run. */
export async function editCommandLine(editor: Xed): Promise<boolean> {
  const { lines, edition } = editor.state;
  lines.isEditing = true;
  try {
    for (let previous = ""; ;) {
      const stroke = await editor.readStroke("command");
      const ending = await edition.lineCommands[stroke.command]?.edit(editor, lines.current, stroke, previous);
      if (ending) return ending === "run";
      previous = stroke.command;
    }
  } finally {
    lines.isEditing = false;
  }
}
