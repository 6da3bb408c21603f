/** HELP. The lists of keys, commands and options are made from the tables that define them. */
import { FileError, Refusal } from "../../../src/editor/errors";
import { entryOf } from "../../../src/text/tables";
import { typeFile } from "../files/directory";
import { keywordFor } from "../language/command-line";
import { inColumns, list } from "../prompts/dialogues";
import type { Verb, Vue } from "../state";

const USAGE_WIDTH = 26;

/** A key as the manuals print it: ^P, ^_C, ESC. */
function keyLabel(keys: string): string {
  return keys
    .replace(/<C-(.)>/g, "^$1")
    .replace("<C-Space>", "^@")
    .replace("<BS>", "RUB")
    .replace(/[<>]/g, "")
    .toUpperCase();
}

export function keyMenu(editor: Vue): string[] {
  const { keymap, personality, size } = editor;
  const entries = Object.entries(personality.commands).flatMap(([name, { label }]) => {
    const [keys] = keymap.keysFor("edit", name);
    return label === undefined || keys === undefined ? [] : [`${keyLabel(keys).padEnd(3)} ${label}`];
  });
  return inColumns(entries, size.columns);
}

/** The commands by name alone, to fit under the prompt. */
export function commandMenu({ state: { dialect }, size }: Vue): string[] {
  const entries = Object.entries({ ...dialect.verbs, ...dialect.settings });
  return inColumns(entries.map(([name, { usage = "" }]) => `${name} ${usage}`).sort(), size.columns);
}

function describe({ state: { dialect } }: Vue, names: readonly string[]): string[] {
  return names.toSorted().map((name) => {
    const { usage = "", description } = entryOf(dialect.verbs, name) ?? dialect.settings[name];
    const short = Object.keys(dialect.abbreviations).find((word) => dialect.abbreviations[word] === name);
    return `${`${name}${short ? ` (${short})` : ""} ${usage}`.padEnd(USAGE_WIDTH)}${description}`;
  });
}

function topicsOf(editor: Vue): Record<string, readonly string[]> {
  const { verbs, settings, topics } = editor.state.dialect;
  const SCREEN = keyMenu(editor);
  const COMMAND = describe(editor, Object.keys(verbs));
  const OPTIONS = describe(editor, Object.keys(settings));
  return { SCREEN, COMMAND, OPTIONS, MENU: [...SCREEN, "", ...COMMAND, "", ...OPTIONS], ...topics };
}

export function topicList(editor: Vue): string {
  const names = ["SCREEN", "COMMAND", "OPTIONS", "MENU", ...Object.keys(editor.state.dialect.topics)];
  return `Help is available for: ${names.join(" ")}`;
}

/** A topic, else a command or an option, else a file. AMOS's six letters made COMAND of COMMAND. */
async function help(editor: Vue, argument: string): Promise<void> {
  const word = argument
    .trim()
    .toUpperCase()
    .replace(/^COMAND$/, "COMMAND");
  if (word === "") return list(editor, [topicList(editor), "Type HELP and a topic, or the name of a command."]);
  const keyword = keywordFor(editor.state.dialect, word);
  const lines = entryOf(topicsOf(editor), word) ?? (keyword && describe(editor, [keyword]));
  try {
    await (lines ? list(editor, lines) : typeFile(editor, argument));
  } catch (error) {
    throw error instanceof FileError && error.code === "ENOENT" ? new Refusal(topicList(editor)) : error;
  }
}

export const HELP: Verb = { description: "List the topics, or show one", usage: "[topic]", run: help };
