/** Defining macros, and using them in the text. */
import {
  Cancelled,
  type Commands,
  drawNotice,
  type Grid,
  type Key,
  keyOfCharacter,
  makeKey,
  partEscape,
  Refusal,
  splitKey,
} from "../../../src/api";
import { typeText } from "../editing/typing";
import { formatMacro } from "../keys/key-names";
import { answerOf, askLine, numberBetween, tell } from "../prompts/dialogues";
import { longestMacro } from "../settings/authentic";
import { isMacroName, SINGLE_KEY_MACROS } from "../settings/defs-format";
import type { State, Ved } from "../state";
import { fileName, LARGEST_NUMBER, playMacro, takeNumber } from "./expansion";

/** The window shows only the end of a long definition. */
const KEYS_SHOWN = 60;

/** A paste is recorded as the keys that would type it. Its control characters are left out: they would be commands. */
function keysToRecord(key: Key): Key[] {
  if (key.name !== "<Paste>") return [key];
  const typed = (key.text ?? "").replace(/[\0-\t\v-\x1f\x7f]/g, "").replaceAll("\n", "\r");
  return Array.from(typed, keyOfCharacter);
}

/** Esc and a key that follows it quickly arrive as an Alt key. Where Ved has no such key, they are two again. */
async function readKeyOrEscape(editor: Ved): Promise<Key> {
  const key = await editor.readKey();
  const { base, ...held } = splitKey(key);
  const small = base.length === 1 ? makeKey(base.toLowerCase(), held) : key;
  const isBound = [key, small].some(({ name }) => editor.keymap.lookUp("edit", name));
  return isBound ? key : partEscape(editor, key);
}

/** Takes keys down without running them, until CTRL-BREAK. */
function readDefinition(editor: Ved, name: string): Promise<Key[]> {
  let keys: Key[] = [];
  const paint = (grid: Grid): void => {
    drawNotice(grid, ["Type the macro, then Esc (CTRL-BREAK):", `${name}=${formatMacro(keys.slice(-KEYS_SHOWN))}`]);
  };
  return editor.showing(paint, async () => {
    for (;;) {
      const key = await readKeyOrEscape(editor);
      if (answerOf(editor, "definition", key) === "accept") return keys;
      const longer = keys.concat(keysToRecord(key));
      if (longer.length > longestMacro(editor.invocation)) editor.host.display.bell();
      else keys = longer;
    }
  });
}

/** `prefix` is "O" for a two-key macro. The letter may be pressed with Ctrl or without. */
async function defineMacro(editor: Ved, prefix: string, question: string): Promise<void> {
  const key = await tell(editor, [question]);
  if (answerOf(editor, "question", key) === "cancel") throw new Cancelled();
  const name = prefix + splitKey(key).base.toUpperCase();
  if (name.length !== prefix.length + 1 || !isMacroName(name)) throw new Refusal("Illegal macro key");
  editor.state.defaults.macros.set(name, await readDefinition(editor, name));
}

/** An empty answer leaves a value as it is. */
async function askRegister(editor: Ved, label: string, value: number): Promise<number> {
  const answer = await askLine(editor, `${label} (now ${value}):`);
  return answer === "" ? value : numberBetween(answer, 0, LARGEST_NUMBER);
}

async function setNumber(editor: Ved): Promise<void> {
  const { state } = editor;
  state.number = await askRegister(editor, "Number", state.number);
  state.increment = await askRegister(editor, "Increment", state.increment);
}

export const macroCommands: Commands<State> = {
  macro: { description: "Run a macro", run: (editor, { argument }) => playMacro(editor, argument) },
  "define-macro": {
    description: "Define a single-key macro",
    run: (editor) => defineMacro(editor, "", `Define which macro (${[...SINGLE_KEY_MACROS].join(" ")})? `),
  },
  "define-two-key-macro": {
    description: "Define a two-key macro",
    run: (editor) => defineMacro(editor, "O", "Define which O-Macro (A..Z)? "),
  },
  "insert-number": {
    description: "Type the number register, and step it on",
    edits: true,
    run: (editor) => typeText(editor, takeNumber(editor)),
  },
  "set-number": { description: "Set the number register and its increment", run: setNumber },
  "insert-file-name": {
    description: "Type the file's name",
    edits: true,
    run: (editor) => typeText(editor, fileName(editor)),
  },
};
