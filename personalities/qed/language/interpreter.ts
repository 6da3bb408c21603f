/** Runs a command line: for each command its lines are read, and then the command reads its own arguments. */
import { currentLine } from "../editing/lines";
import type { Qed } from "../state";
import { readRange, startsRange } from "./addresses";
import { type Call, dispatch, type Handler, type Handlers, type Scope, visitGiven } from "./call";
import { fileCommands } from "./file-commands";
import { global } from "./global";
import { lineCommands } from "./line-commands";
import { macroCommands } from "./macro-commands";
import { closePrintout, printCommands } from "./print";
import { Scanner } from "./scanner";
import { settingCommands } from "./setting-commands";
import { substitute } from "./substitute";
import { zap } from "./zap";

const COMMENT = '"';

const COMMANDS: Handlers = {
  ...lineCommands,
  ...fileCommands,
  ...settingCommands,
  ...macroCommands,
  ...printCommands,
  g: global,
  s: substitute,
  z: zap,
};

/** For a lesson's goal. Keys are macros, so they run these too. */
export function typedCommands(): [name: string, description: string][] {
  return Object.keys(COMMANDS).map((letter) => [letter, `The command ${letter}, typed or in a key's macro`]);
}

/** Runs a command line that was typed, or is a line of a macro. Returns how many more lines the macro must skip. */
export async function runLine(editor: Qed, line: string, scope: Scope = {}): Promise<number> {
  try {
    const skips = await execute(editor, line, scope);
    await closePrintout(editor);
    return skips;
  } finally {
    editor.state.printout = undefined;
  }
}

/**
 * Runs a command line, again if it branches to itself. Returns how many of the lines after it are to be skipped.
 * It awaits only the commands that wait, since `g` comes here for every line of a file.
 */
async function execute(editor: Qed, line: string, scope: Scope): Promise<number> {
  const scanner = new Scanner(line);
  while (hasMore(scanner)) {
    const given = startsRange(scanner) ? await readRange(editor, scanner) : undefined;
    const outcome = runCommand({ editor, scanner, given, scope, execute });
    const branch = outcome instanceof Promise ? await outcome : outcome;
    if (!branch) continue;
    if (branch.ahead > 0) return branch.ahead - 1;
    scanner.rewind();
    if (editor.session.mustGiveWay) await editor.session.giveWay();
  }
  return 0;
}

/** Skips blanks, and says whether more than a comment follows them. */
function hasMore(scanner: Scanner): boolean {
  scanner.skipBlanks();
  return !scanner.isAtEnd && scanner.next !== COMMENT;
}

function runCommand(call: Call): ReturnType<Handler> {
  const hasLetter = hasMore(call.scanner) && !startsRange(call.scanner);
  if (hasLetter) call.editor.hooks.onTypedCommand?.(call.scanner.next);
  return hasLetter ? dispatch(COMMANDS, call) : goTo(call);
}

/** An address alone goes to that line. In an empty buffer, asking for the first or the last line is no error. */
function goTo(call: Call): void {
  const isNowhere = currentLine(call.editor.view) === 0 && [0, 1].includes(call.given!.last);
  if (!isNowhere) visitGiven(call);
}
