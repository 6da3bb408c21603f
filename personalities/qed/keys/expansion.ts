/** Acts on the characters of a translation: special ones, ones that are translated again, and ones that are typed. */
import { COMMAND, isNewline, KEYBOARD_INPUT, MACRO_DISABLE, RECALL } from "../editing/characters";
import { returnInText, typeCharacter } from "../editing/typing";
import { runLine } from "../language/interpreter";
import { holdAndGoOn, readCharacter } from "../prompts/dialogues";
import { type Qed, setCommandLine, type State } from "../state";
import { Input } from "./input";
import { bindingOf, translationOf } from "./translations";

const RUBOUT = "\x7f";
/** A translation is taken to be running away, and listens for Break, once it has given this many characters. */
const PATIENCE = 1000;
/** The commands whose translations are translated again. The others' are not, so that no `t` can upset them. */
const EXPANDING = ["translate", "as-key"];

/** Feeds a translation to the editor, and returns when all that it led to is done. */
export async function expand(editor: Qed, translation: string, expands: boolean): Promise<void> {
  const { session } = editor;
  const input = new Input();
  input.push(translation, expands);
  for (let count = 0; input.next !== undefined; count++) {
    await act(editor, input, input.take()!);
    if (count > PATIENCE && session.mustGiveWay) await session.giveWay();
  }
}

/** Runs a supplied key. One that borrows the options with `oe+` leaves the user's own, and the last pattern, alone. */
export async function expandSupplied(editor: Qed, translation: string): Promise<void> {
  if (!translation.includes("oe+")) return expand(editor, translation, false);
  const { state } = editor;
  const { savedOptions, pattern } = state;
  const options = { ...state.options };
  try {
    await expand(editor, translation, false);
  } finally {
    Object.assign(state.options, options);
    state.savedOptions = savedOptions;
    state.pattern = pattern;
  }
}

async function act(editor: Qed, input: Input, char: string): Promise<void> {
  const { state } = editor;
  if (char === COMMAND) await followLine(editor, input, runLine(editor, await collectCommand(editor, input)));
  else if (isNewline(char) && state.options.command) await followLine(editor, input, runCommandLine(editor));
  else if (isNewline(char)) returnInText(editor);
  else if (char === RECALL) setCommandLine(state, state.history.recallLatest());
  else if (char === MACRO_DISABLE) typeCharacter(editor, input.take() ?? (await readCharacter(editor)));
  else if (char === KEYBOARD_INPUT) await readAnswer(editor, input, (typed) => typeCharacter(editor, typed));
  else await translateOrType(editor, input, char);
}

/** Takes a command line's branch. An error ends only that line, unless nothing follows it. */
async function followLine(editor: Qed, input: Input, running: Promise<number>): Promise<void> {
  try {
    input.skipLines(await running);
  } catch (error) {
    if (input.next === undefined) throw error;
    await holdAndGoOn(editor, error);
  }
}

async function translateOrType(editor: Qed, input: Input, char: string): Promise<void> {
  const binding = input.expands ? bindingOf(editor, char) : undefined;
  if (!binding) return typeCharacter(editor, char);
  const translation = binding.command === "replay" ? undefined : translationOf(editor, binding);
  if (translation === undefined) await editor.run(binding.command, binding);
  else input.push(translation, EXPANDING.includes(binding.command));
}

/** Takes a character from the keyboard for each input character of a run, of which one has been read. Enter ends it. */
async function readAnswer(editor: Qed, input: Input, accept: (char: string) => void): Promise<void> {
  let wanted = 1;
  for (; input.next === KEYBOARD_INPUT; wanted++) input.take();
  for (; wanted > 0; wanted--) {
    const char = await readCharacter(editor);
    if (isNewline(char)) return;
    accept(char);
  }
}

/** The hidden command up to the next newline. Where a translation ends before that, the keyboard goes on with it. */
async function collectCommand(editor: Qed, input: Input): Promise<string> {
  const { state } = editor;
  const characters: string[] = [];
  const addTyped = (char: string): void => void (char === RUBOUT ? characters.pop() : characters.push(char));
  const addAnswer = (char: string): void => {
    characters.push(char);
    if (state.message !== undefined) state.message += char;
  };
  for (;;) {
    const isTyped = input.next === undefined;
    const char = input.take() ?? (await readCharacter(editor));
    if (isNewline(char)) return characters.join("");
    if (char === KEYBOARD_INPUT) await readAnswer(editor, input, addAnswer);
    else if (isTyped) addTyped(char);
    else characters.push(char);
  }
}

/** Leaves a command on the command line while it runs, and then clears it unless it has put something else there. */
async function clearingCommandLine(state: State, run: () => Promise<number>): Promise<number> {
  const { history } = state.commandLine.text;
  const before = history.seal();
  try {
    return await run();
  } finally {
    if (history.state === before) setCommandLine(state, "");
  }
}

/** Runs what is on the command line. The cursor then goes to the text, unless there is none or the command says no. */
async function runCommandLine(editor: Qed): Promise<number> {
  const { state } = editor;
  const line = state.commandLine.text.string();
  state.history.add(line);
  state.keepsCommandLine = false;
  const skips = await clearingCommandLine(state, () => runLine(editor, line));
  const stays = state.keepsCommandLine || state.commandLine.text.length > 0 || editor.text.length === 0;
  if (!stays) state.options.command = false;
  return skips;
}
