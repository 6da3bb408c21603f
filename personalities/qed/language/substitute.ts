/** The s command. */
import { eachLine } from "../../../src/commands/blocks";
import { groupBytes } from "../../../src/commands/replacing";
import { concatBytes, NO_BYTES } from "../../../src/text/bytes";
import type { Encoding } from "../../../src/text/encodings";
import { finish, type Job } from "../../../src/text/jobs";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { replaceMatches, type Replacer } from "../../../src/text/replace-all";
import type { Range, Text } from "../../../src/text/text";
import { toBytes } from "../../../src/text/utf8";
import { characterOfUnit, inEncoding, NEWLINE, unitsOf } from "../editing/characters";
import { overflowOf } from "../editing/flags";
import { contentOf, guardLastLine } from "../editing/lines";
import { EdError } from "../prompts/messages";
import type { Qed } from "../state";
import { type Call, linesOf } from "./call";
import { Landing } from "./landing";
import { readPattern } from "./patterns";
import type { Scanner } from "./scanner";

export interface Substitution {
  readonly matcher: Matcher;
  readonly replacer: Replacer;
  /** Which match of each line to replace, from 1; all of them if undefined. */
  readonly occurrence: number | undefined;
}

/** So few bytes are done without listening for Break, which spares `g` a wait at each line. */
const QUICK_JOB = 1024;

export function substitute(call: Call): void | Promise<void> {
  const { editor, scanner, given } = call;
  const { view, text } = editor;
  const isOnLine = !given && view.cursor < text.length;
  const range = isOnLine ? { from: view.lineStart, to: view.lineEnd } : contentOf(text, linesOf(call));
  const job = substituteIn(editor, range, readSubstitution(editor, scanner));
  return range.to - range.from <= QUICK_JOB ? finish(job) : editor.complete(job);
}

/** Does the whole of an `s` command on the lines whose content a range is. */
function* substituteIn(editor: Qed, range: Range, substitution: Substitution): Job<void> {
  const { text, state } = editor;
  const landing = new Landing(editor, range.from);
  const keepLastLine = guardLastLine(text);
  try {
    const replacer = landing.watching(substitution.replacer);
    state.condition = (yield* replaceIn(editor, range, { ...substitution, replacer })) > 0;
  } finally {
    landing.stop();
    keepLastLine();
    landing.land();
  }
  if (!state.condition) throw new EdError("notFound");
}

/** Makes the replacements in the lines whose content a range is, and counts them. */
export function replaceIn(editor: Qed, range: Range, substitution: Substitution): Job<number> {
  const { text, invocation } = editor;
  const { matcher, replacer, occurrence } = substitution;
  if (!invocation.isAuthentic && occurrence === undefined) return replaceMatches(text, matcher, range, replacer);
  return replaceLineByLine(editor, { from: range.from, to: Math.min(text.length, range.to + 1) }, substitution);
}

/** Takes all that follows the letter `s`. */
export function readSubstitution(editor: Qed, scanner: Scanner): Substitution {
  const occurrence = scanner.takeNumber();
  const delimiter = scanner.take();
  if (delimiter === "" || occurrence === 0) throw new EdError("syntax");
  const matcher = readPattern(editor, scanner, delimiter);
  return { matcher, occurrence, replacer: replacerFor(editor, scanner.takeUntil(delimiter)) };
}

function replacerFor({ state, document }: Qed, source: string): Replacer {
  const { encoding } = document.format;
  const { meta } = state.options;
  return state.replacers.get(source, [meta, encoding], () => parseReplacement(source, meta, encoding));
}

function parseReplacement(source: string, hasMeta: boolean, encoding: Encoding): Replacer {
  const pieces = [""];
  for (const unit of unitsOf(source)) {
    const char = inEncoding(characterOfUnit(unit), encoding);
    if (unit === "&" && hasMeta) pieces.push("");
    else pieces[pieces.length - 1] += char === NEWLINE ? "\n" : char;
  }
  const between = pieces.map(toBytes);
  if (between.length === 1) return () => between[0];
  return (match, bytes) => {
    const matched = groupBytes(match, bytes);
    return concatBytes(between.flatMap((piece, index) => [index > 0 ? matched : NO_BYTES, piece]));
  };
}

/** The slower way, for when matches are counted in each line or the original's limits apply. */
function* replaceLineByLine({ text, invocation }: Qed, range: Range, substitution: Substitution): Job<number> {
  let count = 0;
  yield* eachLine(text, range, (from) => {
    const line = { from, to: text.lineEnd(from) };
    const { length } = text;
    const old = invocation.isAuthentic ? text.copy(line.from, line.to) : undefined;
    count += replaceInLine(text, line, substitution);
    if (old) applyLimits(text, { from, to: line.to + text.length - length }, old);
  });
  return count;
}

function replaceInLine(text: Text, line: Range, { matcher, replacer, occurrence }: Substitution): number {
  let seen = 0;
  const picky: Replacer = (match, bytes) => (++seen === (occurrence ?? seen) ? replacer(match, bytes) : undefined);
  return finish(replaceMatches(text, matcher, line, picky));
}

/** Puts the old line back if the new one is too long, and cuts the line at a null character that it has gained. */
function applyLimits(text: Text, { from, to }: Range, old: Uint8Array): void {
  for (let start = from; start >= 0 && start < to; start = text.nextLine(start)) {
    if (overflowOf(text, start) === undefined) continue;
    text.replace(from, to, old);
    throw new EdError("longLine");
  }
  const firstNull = text.indexOf(0, from, to);
  if (firstNull >= 0 && !old.includes(0)) text.delete(firstNull, to);
}
