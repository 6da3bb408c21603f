/** The definitions of macros: a name, and keys written as the characters that they send. */
import { Refusal } from "../../../src/editor/errors";
import { type Key, keyOfCharacter } from "../../../src/editor/keys";
import { caretSymbol } from "../../../src/text/width";
import type { Limits } from "./dialect";

const LONGEST_NAME = 6;
const MOST_MACROS = 20;

export interface Macro {
  /** In capitals. */
  readonly name: string;
  readonly definition: string;
}

/** Parts what follows the word MACRO. The definition is empty if only a name is given. */
export function parseMacro(argument: string): Macro {
  const [, name, rest] = /^ *([a-z0-9]*)(.*)$/is.exec(argument)!;
  if (!/^[a-z]/i.test(name)) throw new Refusal("Macro name must start with letter");
  if (name.length > LONGEST_NAME) throw new Refusal("Macro name too long");
  if (/^[\0-\x1f]/.test(rest)) throw new Refusal("?Blank must precede macro definition");
  if (/^[^ ]/.test(rest)) throw new Refusal("%Non-alphanumeric character in macro variable name");
  return { name: name.toUpperCase(), definition: rest.slice(1) };
}

export function storeMacro(macros: Map<string, string>, { name, definition }: Macro, limits: Limits): void {
  if ([...definition].length > limits.macroKeys) throw new Refusal("Macro text too large");
  if (!macros.has(name) && macros.size >= MOST_MACROS) throw new Refusal("Too many macro definitions");
  if (/\x1f[akx]/i.test(definition)) throw new Refusal("CAPTURE START, APPEND, and END sequences not allowed in macro");
  if (/\x1b *macro +\w+ /i.test(definition)) throw new Refusal("?Macro may not contain embedded macro definition");
  macros.set(name, definition);
}

/** The end-of-line character stands for RETURN. */
export function keysOf(definition: string, eoln: string): Key[] {
  return Array.from(definition, (char) => keyOfCharacter(char === eoln ? "\r" : char));
}

/** In a file, a control character may also be written as it is shown, ^L. A caret that is only a caret is ^!. */
export function fromCaretForm(written: string): string {
  return written.replace(/\^([!@-_])/g, (_, char: string) =>
    char === "!" ? "^" : String.fromCharCode(char.charCodeAt(0) & 0x1f),
  );
}

export function toCaretForm(definition: string): string {
  return definition.replace(/[\0-\x1f^]/g, (char) => (char === "^" ? "^!" : caretSymbol(char.charCodeAt(0))));
}
