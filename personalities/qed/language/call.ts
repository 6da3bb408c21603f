/** What the interpreter and the commands of the language know of each other. */
import { currentLine, goToLine, type Lines } from "../editing/lines";
import { EdError } from "../prompts/messages";
import type { Qed } from "../state";
import type { Scanner } from "./scanner";

/** The lines that were named before a command. */
export interface Addressed extends Lines {
  /** Where the search that named the last line would leave the cursor. */
  readonly found?: number;
  /** Whether they were named by `#`. */
  readonly areTagged?: boolean;
}

/** What a command line runs inside of. */
export interface Scope {
  readonly isInFile?: boolean;
  readonly isInGlobal?: boolean;
  readonly isInUntil?: boolean;
  /** Is given what a line of an `x` file throws, which is otherwise held on the command line. */
  onFault?(error: unknown): void;
}

/** One use of a command. The scanner stands after the command's letter. */
export interface Call {
  readonly editor: Qed;
  readonly scanner: Scanner;
  readonly given: Addressed | undefined;
  readonly scope: Scope;
  /** Runs another command line, and returns how many of the lines after it are to be skipped. */
  execute(editor: Qed, line: string, scope: Scope): Promise<number>;
}

/** Goes on so many command lines ahead: 0 is this line again, and 1 is the next. */
export interface Branch {
  readonly ahead: number;
}

export type Handler = (call: Call) => void | Branch | Promise<void | Branch>;
export type Handlers = Readonly<Record<string, Handler>>;

/** Runs the one of some commands that the next character names. */
export function dispatch(handlers: Handlers, call: Call): ReturnType<Handler> {
  const letter = call.scanner.take();
  if (!Object.hasOwn(handlers, letter)) throw new EdError("unknownCommand");
  return handlers[letter](call);
}

/** The lines that were given, or else the current one. None may come before `lowest`. */
export function linesOf({ editor, given }: Call, lowest = 1): Addressed {
  const current = given ? 0 : currentLine(editor.view);
  const lines = given ?? { first: current, last: current };
  if (lines.first < lowest || lines.first > lines.last || lines.last > editor.text.linesInFile) {
    throw new EdError("invalidLine");
  }
  return lines;
}

/** Makes a line the current one. After a search the cursor goes to what was found. */
export function arriveAt({ view }: Qed, { last, found }: Omit<Addressed, "first">): void {
  if (found !== undefined) view.cursor = found;
  else if (last !== view.line) goToLine(view, last);
}

/** For a command that has no use for lines: goes to any that were given. */
export function visitGiven(call: Call): void {
  if (call.given) arriveAt(call.editor, linesOf(call));
}

export function refuseLines({ given }: Call): void {
  if (given) throw new EdError("syntax");
}

export function refuseInLoop({ scope }: Call): void {
  if (scope.isInGlobal || scope.isInUntil) throw new EdError("syntax");
}

/** Refuses a letter or digit straight after a command's name, which would make it the name of none. */
export function endName({ scanner }: Call): void {
  if (/[a-z0-9]/i.test(scanner.next)) throw new EdError("unknownCommand");
}
