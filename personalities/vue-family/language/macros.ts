/** Playing keys again: captures, REPEAT and named macros. */
import { Refusal } from "../../../src/editor/errors";
import { askForChoice, askLine, list } from "../prompts/dialogues";
import { type KeyCommands, optionsOf, showText, type Verb, type Vue } from "../state";
import { keysOf, parseMacro, storeMacro } from "./macro-text";

/** A macro that ends by calling one, itself included, nests no deeper, and so can loop until a command fails. */
export function playMacro(editor: Vue, definition: string): void {
  editor.keys.play(keysOf(definition, optionsOf(editor).eoln), { isTailCall: true });
}

/** Macros always begin in the text. */
export async function runMacro(editor: Vue, definition: string): Promise<void> {
  showText(editor);
  await (editor.state.dialect.runMacro ?? playMacro)(editor, definition);
}

export function definitionOf({ state }: Vue, name: string): string {
  const definition = state.macros.get(name.trim().toUpperCase());
  if (definition === undefined) throw new Refusal("Named macro not found");
  return definition;
}

async function chooseMacro(editor: Vue): Promise<void> {
  const menu = [...editor.state.macros].map(([name, definition]) => `${name.padEnd(8)}${definition}`);
  if (menu.length === 0) throw new Refusal("No macros are defined");
  const name = await askLine(editor, "Macro to execute (^C for none): ", menu);
  if (name) await runMacro(editor, definitionOf(editor, name));
}

async function defineMacro(editor: Vue, argument: string): Promise<void> {
  const { macros, dialect } = editor.state;
  if (argument.trim() === "") return chooseMacro(editor);
  const macro = parseMacro(argument);
  if (macro.definition === "") return list(editor, [definitionOf(editor, macro.name)]);
  dialect.checkMacro?.(macro, optionsOf(editor).eoln);
  storeMacro(macros, macro, dialect.limits);
}

export const MACRO: Verb = { description: "Define, show or choose a macro", usage: "[name [keys]]", run: defineMacro };

function refuseInMacro({ keys }: Vue): void {
  if (keys.depth > 0) throw new Refusal("CAPTURE START, APPEND, and END sequences not allowed in macro");
}

function endCapture(editor: Vue): void {
  const { state } = editor;
  refuseInMacro(editor);
  if (state.recorder.isRecording) state.captured = [...state.captured, ...state.recorder.finish(editor)];
}

function appendToCapture(editor: Vue): void {
  endCapture(editor);
  editor.state.recorder.start(editor);
}

function startCapture(editor: Vue): void {
  appendToCapture(editor);
  editor.state.captured = [];
}

/** Plays the captured keys, unless more are being captured. */
function playCapture(editor: Vue): void {
  editor.state.recorder.refuseWhileRecording(editor, "End the capture first");
  editor.keys.play(editor.state.captured);
}

async function repeatKey(editor: Vue): Promise<void> {
  const digit = await askForChoice(editor, [], "Repeat how many times?");
  if (digit === undefined) return;
  if (!/^[1-9]$/.test(digit)) throw new Refusal(editor.state.dialect.messages.badRepeatCount);
  const { keys } = await editor.readStroke(editor.personality.mode(editor));
  editor.keys.play(keys, { times: Number(digit) });
}

export const macroCommands: KeyCommands = {
  "capture-start": { label: "capture start", description: "Start capturing keys", run: startCapture },
  "capture-append": { label: "capture append", description: "Capture more keys after the last", run: appendToCapture },
  "capture-end": { label: "capture end", description: "Stop capturing keys", run: endCapture },
  "capture-execute": { label: "capture execute", description: "Play the captured keys", run: playCapture },
  repeat: { label: "repeat", description: "Take a digit and a key, and press the key that often", run: repeatKey },
};
