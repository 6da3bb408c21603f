/** What AlphaXED adds to macros: loops and conditions, BREAK and SPAN, and .MAC files. */
import { find } from "../../../src/commands/search";
import { Refusal } from "../../../src/editor/errors";
import { readSettingsFile } from "../../../src/editor/init-files";
import { DEEPEST_MACRO } from "../../../src/editor/key-stream";
import { writeText } from "../../../src/editor/saving";
import { equalBytes } from "../../../src/text/bytes";
import { compile } from "../../../src/text/pattern/compile";
import { either, noneOf, oneOf, text as characters } from "../../../src/text/pattern/expression";
import { toBytes } from "../../../src/text/utf8";
import { reachOf } from "../../vue-family/editing/lines";
import { keywordFor } from "../../vue-family/language/command-line";
import { fromCaretForm, keysOf, type Macro, parseMacro, toCaretForm } from "../../vue-family/language/macro-text";
import { definitionOf, playMacro, runMacro } from "../../vue-family/language/macros";
import { withLineEnds } from "../../vue-family/search/search-key";
import { notFound } from "../../vue-family/search/searching";
import { findInLibraries } from "../../vue-family/settings/init-file";
import { type Dialect, optionsOf, type State, tell, type Verbs, type Vue } from "../../vue-family/state";
import { type Condition, joinLines, parseProgram, type Step } from "./macro-program";

const STANDARD_EOLN = "`";
/** How many programs are running inside each other. */
const depths = new WeakMap<State, number>();

export function checkMacro(dialect: Dialect, { name, definition }: Macro, eoln = STANDARD_EOLN): void {
  if (keywordFor(dialect, name)) throw new Refusal("?Command or option keyword may not be redefined");
  parseProgram(definition, eoln);
}

function holds(editor: Vue, condition: Condition): boolean {
  const { text, view } = editor;
  const wanted = toBytes(withLineEnds(condition.text, optionsOf(editor)));
  const found = text.copy(view.cursor, Math.min(reachOf(editor).to, view.cursor + wanted.length));
  return equalBytes(found, wanted) === condition.isEqual;
}

/** As a tail call, so that the rounds of a loop do not count as nesting. */
async function typeKeys(editor: Vue, keys: string): Promise<void> {
  const playback = editor.keys.play(keysOf(keys, optionsOf(editor).eoln), { isTailCall: true });
  while (editor.keys.isUnfinished(playback)) await editor.step();
}

async function runSteps(editor: Vue, steps: readonly Step[]): Promise<void> {
  if (editor.session.mustGiveWay) await editor.session.giveWay();
  for (const step of steps) {
    if (step.kind === "keys") await typeKeys(editor, step.keys);
    else if (step.kind === "times") for (let round = 0; round < step.count; round++) await runSteps(editor, step.body);
    else if (step.kind === "until") while (!holds(editor, step.condition)) await runSteps(editor, step.body);
    else if (holds(editor, step.condition)) await runSteps(editor, step.body);
  }
}

/** Inside a program even a plain macro is waited for, since a condition may follow it. */
export async function runProgram(editor: Vue, definition: string): Promise<void> {
  const steps = parseProgram(definition, optionsOf(editor).eoln);
  const depth = depths.get(editor.state) ?? 0;
  if (depth === 0 && steps.every(({ kind }) => kind === "keys")) return playMacro(editor, definition);
  if (depth >= DEEPEST_MACRO) throw new Refusal(`Macros are nested more than ${DEEPEST_MACRO} deep`);
  depths.set(editor.state, depth + 1);
  try {
    await runSteps(editor, steps);
  } finally {
    depths.set(editor.state, depth);
  }
}

/** A macro file holds only keys, or else MACRO commands, of which the one with its name or the first is meant. */
function definitionIn(lines: readonly string[], name: string): string {
  const [keys, ...commands] = lines
    .join("\n")
    .split(/(?:^|\n)MACRO /i)
    .map((part) => joinLines(part.split("\n")));
  const macros = commands.map((command) => parseMacro(fromCaretForm(command)));
  return (macros.find((macro) => macro.name === name) ?? macros.at(0))?.definition ?? fromCaretForm(keys);
}

/** Runs NAME.MAC, and says whether there is such a file. */
export async function runMacroFile(editor: Vue, name: string): Promise<boolean> {
  const path = /^[a-z][a-z0-9]{0,5}$/i.test(name) ? findInLibraries(editor.host, `${name}.MAC`) : undefined;
  if (path === undefined) return false;
  const definition = definitionIn(readSettingsFile(editor.host, path), name.toUpperCase());
  if ([...definition].length > editor.state.dialect.limits.macroKeys) throw new Refusal("Macro text too large");
  await runMacro(editor, definition);
  return true;
}

/** The file is private, since one that others could write would not be run. */
function saveMacro(editor: Vue, argument: string): void {
  const name = argument.trim().toUpperCase();
  const content = `MACRO ${name} ${toCaretForm(definitionOf(editor, name))}\n`;
  writeText(editor.host, `${name}.MAC`, content, { backup: `${name}.BAK`, isPrivate: true });
  tell(editor, `${name}.MAC saved`);
}

/** Goes to the first character, from the cursor on, that is in a set, or else that is not. */
async function skipTo(editor: Vue, argument: string, isInSet: boolean): Promise<void> {
  const quoted = /^\s*"(.+)"\s*$/s.exec(argument);
  if (!quoted) throw new Refusal(editor.state.dialect.messages.badValue);
  const set = withLineEnds(quoted[1], optionsOf(editor));
  const inLine = isInSet ? oneOf(set) : noneOf(set);
  const wanted = set.includes("\n") === isInSet ? either(inLine, characters("\n")) : inLine;
  const { from, to } = reachOf(editor);
  const match = await find(editor, compile(wanted), { from: editor.view.cursor, range: { from, to: to - 1 } });
  if (!match) throw notFound(editor);
  editor.view.cursor = match.from;
}

export const macroVerbs: Verbs = {
  BREAK: {
    description: "Go on to one of these characters",
    usage: '"chars"',
    showsText: true,
    run: (editor, argument) => skipTo(editor, argument, true),
  },
  SAVEM: { description: "Save a macro as NAME.MAC", usage: "name", run: saveMacro },
  SPAN: {
    description: "Go on past all of these characters",
    usage: '"chars"',
    showsText: true,
    run: (editor, argument) => skipTo(editor, argument, false),
  },
};
