/** Line addresses and ranges. Whether they lie inside the buffer is for each command to judge. */
import { besideCursor, find } from "../../../src/commands/search";
import type { Text } from "../../../src/text/text";
import { currentLine } from "../editing/lines";
import { EdError } from "../prompts/messages";
import type { Qed } from "../state";
import { type Addressed, arriveAt } from "./call";
import { readPattern } from "./patterns";
import type { Scanner } from "./scanner";

interface Address {
  readonly line: number;
  readonly found?: number;
  /** Whether `|` was applied to it. */
  readonly isLimited?: boolean;
}

const RANGE_STARTS = "0123456789$.@&%/?+-*#,;|";

export function startsRange(scanner: Scanner): boolean {
  return !scanner.isAtEnd && RANGE_STARTS.includes(scanner.next);
}

export async function readRange(editor: Qed, scanner: Scanner): Promise<Addressed> {
  if (scanner.takeOneOf("*")) return { first: 1, last: editor.text.linesInFile };
  if (scanner.takeOneOf("#")) return taggedLines(editor);
  const first = await readAddress(editor, scanner);
  const separator = scanner.takeOneOf(",;");
  if (!separator) return { first: first.line, last: first.line, found: first.found };
  if (separator === ";") arriveAt(editor, { last: first.line, found: first.found });
  const last = await readAddress(editor, scanner);
  const start = last.isLimited ? nearestLine(editor.text, first.line) : first.line;
  if (start !== first.line) editor.state.condition = false;
  return { first: start, last: last.line, found: last.found };
}

/** The line that `k`, `m` or `zk` is to work on, which may be 0. */
export async function readTarget(editor: Qed, scanner: Scanner): Promise<number> {
  scanner.skipBlanks();
  if (!startsRange(scanner)) throw new EdError("syntax");
  const { line } = await readAddress(editor, scanner);
  if (line < 0 || line > editor.text.linesInFile) throw new EdError("invalidLine");
  return line;
}

function taggedLines({ state, text }: Qed): Addressed {
  const { lines } = state.tags;
  if (!lines) throw new EdError("invalidLine");
  return { first: lines.first, last: Math.min(lines.last, text.linesInFile), areTagged: true };
}

/** Terms joined by `+` and `-`, and limited by `|`. A missing first term is the current line, and any other is 1. */
async function readAddress(editor: Qed, scanner: Scanner): Promise<Address> {
  let address = (await readTerm(editor, scanner)) ?? { line: currentLine(editor.view) };
  for (;;) {
    scanner.skipBlanks();
    const operator = scanner.takeOneOf("+-|");
    if (!operator) return address;
    if (operator === "|") address = limited(editor, address);
    else {
      const term = (await readTerm(editor, scanner))?.line ?? 1;
      address = { line: operator === "+" ? address.line + term : address.line - term };
    }
  }
}

/** Zero in an empty buffer. */
function nearestLine(text: Text, line: number): number {
  return Math.min(text.linesInFile, Math.max(1, line));
}

function limited({ text, state }: Qed, address: Address): Address {
  const line = nearestLine(text, address.line);
  state.condition = line === address.line;
  return { ...address, line, isLimited: true };
}

function readTerm(editor: Qed, scanner: Scanner): Address | Promise<Address> | undefined {
  scanner.skipBlanks();
  const delimiter = scanner.takeOneOf("/?");
  if (delimiter) return search(editor, scanner, delimiter);
  const symbol = scanner.takeOneOf("$.@&%");
  const line = symbol ? lineNamed(editor, symbol) : scanner.takeNumber();
  return line === undefined ? undefined : { line };
}

function lineNamed({ view, text, state }: Qed, symbol: string): number {
  if (symbol === "$") return text.linesInFile;
  if (symbol === ".") return currentLine(view);
  if (symbol === "%") return state.options.command ? 0 : currentLine(view);
  return Math.min(text.linesInFile, text.lineAt(view.top) + (symbol === "@" ? state.centreLine - 1 : 0));
}

/** Searches on from the character after the cursor, or back from the one before. */
async function search(editor: Qed, scanner: Scanner, delimiter: string): Promise<Address> {
  const { view, text, state } = editor;
  const matcher = readPattern(editor, scanner, delimiter);
  const direction = delimiter === "/" ? 1 : -1;
  const from = direction < 0 && view.overhang > 0 ? view.cursor : besideCursor(view, direction);
  const range = { from: 0, to: text.lacksFinalNewline ? text.length : text.length - 1 };
  const match = await find(editor, matcher, { from, direction, range, wraps: state.options.wrap });
  state.condition = match !== undefined;
  if (!match) throw new EdError("notFound");
  return { line: text.lineAt(match.from), found: state.options.anchor ? match.from : match.to };
}
