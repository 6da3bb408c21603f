/** Command mode: the line at the ">" prompt, and finding out what it asks for. */
import { Refusal } from "../../../src/editor/errors";
import type { Command } from "../../../src/editor/personality";
import { editField, promptCommands } from "../../../src/editor/prompt";
import { entryOf } from "../../../src/text/tables";
import { goToLine } from "../editing/lines";
import { readQuoted } from "../prompts/dialogues";
import type { Options } from "../settings/options";
import { type Dialect, type KeyCommands, optionsOf, showPrompt, showText, type State, type Vue } from "../state";
import { runMacro } from "./macros";

class UnknownCommand extends Refusal {}

/** The command or option that a word in capitals names, in full or by its listed abbreviation. */
export function keywordFor({ verbs, settings, abbreviations }: Dialect, word: string): string | undefined {
  return Object.hasOwn(verbs, word) || Object.hasOwn(settings, word) ? word : entryOf(abbreviations, word);
}

/** The only command or option that starts with a word, apart from longer forms of it: SEA is SEARCH, not SEARCHFOLD. */
function keywordStartingWith({ verbs, settings, quirks }: Dialect, word: string): string | undefined {
  const names = [...Object.keys(verbs), ...Object.keys(settings)].filter((name) => name.startsWith(word));
  const stem = names.find((name) => names.every((other) => other.startsWith(name)));
  if (stem === undefined || quirks.allowsOnlyListedAbbreviations) return undefined;
  return entryOf(verbs, stem)?.mustBeSpelledOut ? undefined : stem;
}

export function changeOptions(editor: Vue, changes: Partial<Options>): void {
  const { view } = editor;
  Object.assign(optionsOf(editor), changes);
  if (changes.margin !== undefined && view.column < changes.margin) goToLine(editor, view.cursor);
}

async function runKeyword(editor: Vue, name: string, rest: string): Promise<void> {
  const { verbs, settings, messages } = editor.state.dialect;
  const verb = entryOf(verbs, name);
  editor.hooks.onTypedCommand?.(name);
  if (verb) await verb.run(editor, rest.replace(/^[ \t]/, ""));
  else changeOptions(editor, settings[name].parse(rest.replace(/^\s*=/, "").trim(), messages));
  if (verb?.showsText) showText(editor);
}

/** Commands and options come first, then macros, and last the starts of longer names. */
async function runLine(editor: Vue, line: string): Promise<void> {
  const { dialect, macros } = editor.state;
  const [, typed = "", rest] = /^\s*([a-z][a-z0-9]*[!?]?)?(.*)$/is.exec(line)!;
  const word = typed.toUpperCase();
  const keyword = keywordFor(dialect, word);
  if (keyword !== undefined) return runKeyword(editor, keyword, rest);
  if (macros.has(word) && rest.trim() === "") return runMacro(editor, macros.get(word)!);
  if (line.trim() === "" || (await dialect.runOther?.(editor, line.trim()))) return;
  const completed = keywordStartingWith(dialect, word);
  if (completed === undefined) throw new UnknownCommand(dialect.messages.unknownCommand);
  return runKeyword(editor, completed, rest);
}

/** The line stays in sight while its command runs, since that may ask questions under it. */
async function enterCommand(editor: Vue): Promise<void> {
  const { state } = editor;
  const { commandLine, pastCommands } = state;
  const line = commandLine.value;
  if (line.trim() !== "" && line !== pastCommands.at(-1) && editor.keys.depth === 0) pastCommands.push(line);
  state.dialogue = state.output = [];
  state.commandsAtPrompt++;
  try {
    await runLine(editor, line);
    commandLine.set("");
  } catch (error) {
    if (!(error instanceof UnknownCommand && state.dialect.quirks.keepsMistakes)) commandLine.set("");
    throw error;
  }
}

/** Steps through the earlier commands, from the one that is on the line. */
function recall({ state: { commandLine, pastCommands } }: Vue, step: 1 | -1): void {
  const earlier = [...new Set(pastCommands.toReversed())];
  const index = earlier.indexOf(commandLine.value);
  commandLine.set(earlier[Math.min(earlier.length - 1, index - step)] ?? "");
}

/** Runs a command for a key, and comes back to the text unless it has something to show. */
async function runForKey(editor: Vue, line: string): Promise<void> {
  const { state } = editor;
  const wasAtPrompt = state.isAtPrompt;
  showPrompt(editor);
  await runLine(editor, line);
  if (!wasAtPrompt && state.output.length === 0) showText(editor);
}

/** The engine's commands for editing an answer, applied to the command line. */
function lineEditingCommands(): KeyCommands {
  const names = Object.keys(promptCommands).filter((name) => name.startsWith("field-"));
  const run: Command<State>["run"] = ({ state }, stroke) => editField(state.commandLine, stroke);
  return Object.fromEntries(names.map((name) => [name, { description: promptCommands[name].description, run }]));
}

export function promptKeyCommands(): KeyCommands {
  return {
    ...lineEditingCommands(),
    "field-tab": { description: "Type a tab", run: ({ state }) => state.commandLine.insert("\t") },
    "field-quote": {
      description: "Type the next key as a control character",
      run: async (editor) => editor.state.commandLine.insert(await readQuoted(editor)),
    },
    "history-older": { description: "Recall the command before", run: (editor) => recall(editor, -1) },
    "history-newer": { description: "Recall the command after", run: (editor) => recall(editor, 1) },
    "enter-command": { description: "Run the command on the line", run: enterCommand },
    "command-mode": { label: "command mode", description: "Go to the > prompt", run: showPrompt },
    "edit-mode": { description: "Go back to the text", run: showText },
    "run-command": {
      description: "Run the command that follows, as if typed at the prompt",
      run: (editor, { argument }) => runForKey(editor, argument),
    },
  };
}
