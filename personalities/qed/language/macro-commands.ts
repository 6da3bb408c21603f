/** The commands that macros are made of and with: b, l, t, T, u and y. */
import { Interrupted, Refusal } from "../../../src/editor/errors";
import { characterOfUnit, unescape } from "../editing/characters";
import { startLearning } from "../keys/learning";
import { describeTranslation, translate } from "../keys/translations";
import { readCharacter } from "../prompts/dialogues";
import { EdError } from "../prompts/messages";
import { goToCommandLine, type Qed, setCommandLine } from "../state";
import { type Branch, type Call, type Handlers, refuseInLoop, refuseLines, visitGiven } from "./call";
import { Scanner } from "./scanner";

/** A question mark with just one character after it. With more, it is itself the character to translate. */
const ASKS_TO_SHOW = /\s*\?(?=\s*(?:\\[0-9a-f]{2}|\\.|\S)\s*$)/isuy;

export const macroCommands: Handlers = {
  b: branch,
  l: learn,
  t: (call) => define(call, "t"),
  T: (call) => define(call, "T"),
  u: until,
  y: choose,
};

/** The `t` or `f` after a count. */
function readCondition(scanner: Scanner): boolean | undefined {
  const letter = scanner.takeOneOf("tf");
  return letter === undefined ? undefined : letter === "t";
}

/** An address before a branch is only worked out, which lets a macro test for a line without going there. */
function branch(call: Call): Branch | undefined {
  refuseInLoop(call);
  const ahead = call.scanner.needNumber();
  const wanted = readCondition(call.scanner);
  return wanted === undefined || wanted === call.editor.state.condition ? { ahead } : undefined;
}

/** The character that is to be translated: itself, or an escape. */
function readKeyCharacter(scanner: Scanner): string {
  scanner.skipBlanks();
  const unit = scanner.takeMatch(/\\[0-9a-f]{2}|\\.|./isuy);
  if (unit === undefined) throw new EdError("syntax");
  return characterOfUnit(unit);
}

function learn(call: Call): void {
  refuseLines(call);
  const char = readKeyCharacter(call.scanner);
  call.scanner.needEnd();
  startLearning(call.editor, char);
}

function define(call: Call, letter: string): void {
  const { editor, scanner } = call;
  refuseLines(call);
  if (scanner.takeMatch(ASKS_TO_SHOW)) showTranslation(call);
  else readTranslation(editor, scanner, letter);
}

/** Takes all that follows the letter `t` or `T`, and translates the character that it names. */
function readTranslation(editor: Qed, scanner: Scanner, letter: string): void {
  const char = readKeyCharacter(scanner);
  scanner.takeOneOf(" \t");
  translate(editor, char, letter === "t" ? "translate" : "translate-once", unescape(scanner.takeRest()));
}

/** Runs a command line if it makes a translation, and passes over any other. */
export function takeTranslation(editor: Qed, line: string): void {
  const scanner = new Scanner(line);
  scanner.skipBlanks();
  const letter = scanner.takeOneOf("tT");
  if (letter && !scanner.takeMatch(ASKS_TO_SHOW)) readTranslation(editor, scanner, letter);
}

/** Puts the command that would make a translation on the command line, where it can be changed. */
function showTranslation({ editor, scanner }: Call): void {
  const { state, size } = editor;
  const char = readKeyCharacter(scanner);
  setCommandLine(state, describeTranslation(editor, char));
  if (state.commandLine.column >= size.columns) state.commandLine.cursor = 0;
  goToCommandLine(state);
}

/** Repeats the rest of the line. An error ends that silently, but Break is passed on. */
async function until(call: Call): Promise<void> {
  const { editor, scanner, scope, execute } = call;
  const { state, session } = editor;
  const count = scanner.takeNumber() ?? Infinity;
  const wanted = readCondition(scanner);
  const commands = scanner.takeRest();
  visitGiven(call);
  if (wanted !== undefined) state.condition = !wanted;
  try {
    for (let done = 0; done < count && state.condition !== wanted; done++) {
      if (done > 0 && session.mustGiveWay) await session.giveWay();
      await execute(editor, commands, { ...scope, isInUntil: true });
    }
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof Interrupted) throw error;
  }
}

/** Asks for one of some characters, and goes on at the line that has its number. Any other counts as the last. */
async function choose(call: Call): Promise<Branch> {
  const { editor, scanner } = call;
  refuseInLoop(call);
  if (!scanner.takeOneOf('"')) throw new EdError("syntax");
  const prompt = scanner.takeUntilQuote();
  const choices = [...scanner.takeUntilQuote()];
  if (choices.length === 0) throw new EdError("syntax");
  const index = choices.indexOf(await readCharacter(editor, prompt));
  return { ahead: index < 0 ? choices.length : index + 1 };
}
