/** The g command: marks the lines that a pattern picks, and then runs commands on each. */
import { aimedColumn } from "../../../src/commands/motion";
import { indexOfByte, LF } from "../../../src/text/bytes";
import type { Job } from "../../../src/text/jobs";
import type { PositionMap } from "../../../src/text/marks";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { getOrMake } from "../../../src/text/tables";
import type { Range, Text } from "../../../src/text/text";
import { contentOf, placeCursor } from "../editing/lines";
import { EdError } from "../prompts/messages";
import { type Call, linesOf } from "./call";
import { doInBulk } from "./global-bulk";
import { Outbox } from "./outbox";
import { readPattern } from "./patterns";

const BYTES_AT_A_TIME = 65_536;
const markMaps = new WeakMap<Text, PositionMap<true>>();

/** The ends of the lines that g has yet to visit. A mark goes when its line is deleted. */
export function globalMarks(text: Text): PositionMap<true> {
  return getOrMake(markMaps, text, () => text.positionMap());
}

export async function global(call: Call): Promise<void> {
  const { editor, scanner, given, scope } = call;
  const { text } = editor;
  if (scope.isInGlobal) throw new EdError("syntax");
  const isInverted = scanner.takeOneOf("^") !== undefined;
  const matcher = readPattern(editor, scanner, scanner.take());
  const commands = scanner.takeRest();
  if (!given && text.length === 0) return;
  const range = contentOf(text, given ? linesOf(call) : { first: 1, last: text.linesInFile });
  const ends = await editor.complete(pickLines(text, matcher, range, isInverted));
  const column = aimedColumn(editor.view);
  const { left, hasSucceeded } = await editor.complete(doInBulk(editor, ends, commands));
  const succeeds = await visitLines(call, left, commands, column);
  if (ends.length > 0 && !hasSucceeded && !succeeds) throw new EdError("notFound");
}

/** The ends of the lines that hold a match, or of those that hold none. */
function* pickLines(text: Text, matcher: Matcher, range: Range, isInverted: boolean): Job<number[]> {
  const ends: number[] = [];
  for (let from = range.from; from <= range.to; yield) {
    const to = text.lineEnd(Math.min(range.to, from + BYTES_AT_A_TIME));
    // A copy, since drawing while a search is paused may move the text in memory.
    const bytes = text.copy(from, to);
    for (let start = 0; start <= bytes.length;) {
      let match = matcher.find(bytes, start, bytes.length);
      for (; typeof match === "function"; match = match()) yield;
      const matchedEnd = match ? endOfLine(bytes, match.from) : bytes.length + 1;
      if (isInverted) for (const end of endsBefore(bytes, start, matchedEnd)) ends.push(from + end);
      else if (match) ends.push(from + matchedEnd);
      start = matchedEnd + 1;
    }
    from = to + 1;
  }
  return ends;
}

function endOfLine(bytes: Uint8Array, pos: number): number {
  const end = indexOfByte(bytes, LF, pos);
  return end < 0 ? bytes.length : end;
}

/** The ends of the lines from a position on that end before a limit. */
function* endsBefore(bytes: Uint8Array, from: number, limit: number): Generator<number> {
  for (let start = from; start <= bytes.length;) {
    const end = endOfLine(bytes, start);
    if (end >= limit) return;
    yield end;
    start = end + 1;
  }
}

/** The starts of the picked lines that are still there, each as it is when its turn comes. */
function* survivors(text: Text, ends: readonly number[]): Generator<number> {
  const marks = globalMarks(text);
  // A last line with no line end has its mark on its last byte.
  for (const end of ends) marks.set(Math.min(end, text.length - 1), true);
  try {
    for (let end = marks.next(0); end !== Infinity; end = marks.next(0)) {
      marks.delete(end);
      yield text.lineStart(end);
    }
  } finally {
    marks.clear();
  }
}

/** A pattern that is not found ends the commands for that line only. Says whether any line was spared that. */
async function visitLines(call: Call, ends: readonly number[], commands: string, column: number): Promise<boolean> {
  const { editor, scope, execute } = call;
  const { view, text, session } = editor;
  const inner = { ...scope, isInGlobal: true };
  const outbox = ends.length > 1 ? Outbox.forCommands(editor, commands) : undefined;
  let [hasSucceeded, wasTaken] = [false, false];
  try {
    for (const start of survivors(text, ends)) {
      if (outbox?.hasMoved(start)) continue;
      placeCursor(view, start, column);
      wasTaken = false;
      try {
        if (outbox?.before !== "") await execute(editor, outbox?.before ?? commands, inner);
        wasTaken = outbox?.take() ?? false;
        if (outbox && !wasTaken) await execute(editor, outbox.command, inner);
        hasSucceeded = true;
      } catch (error) {
        if (!(error instanceof EdError && error.kind === "notFound")) throw error;
      }
      if (session.mustGiveWay) await session.giveWay();
    }
  } finally {
    outbox?.deliver({ keepsCursor: !wasTaken });
  }
  return hasSucceeded;
}
