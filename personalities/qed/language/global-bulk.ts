/** The commands that `g` does to many lines at once. The result is that of running them on each line in turn. */
import type { Job } from "../../../src/text/jobs";
import type { Range, Text } from "../../../src/text/text";
import { copyPassage } from "../editing/passage";
import type { Qed } from "../state";
import { namesCursor } from "./patterns";
import { Scanner } from "./scanner";
import { readSubstitution, replaceIn, type Substitution } from "./substitute";

interface Progress {
  /** The ends of the lines on which the commands have yet to run. */
  readonly left: readonly number[];
  /** Whether they have succeeded on any other. */
  readonly hasSucceeded: boolean;
}

const DELETES = /^\s*\.?\s*d\s*$/;
/** Neighbouring lines are taken together up to about this many bytes, so that Break is heard between them. */
const LONGEST_RUN = 1 << 18;

/** Takes the ends of the picked lines. `s` and `d` leave the last line, which sets the cursor and the condition. */
export function* doInBulk(editor: Qed, ends: readonly number[], commands: string): Job<Progress> {
  const untouched = { left: ends, hasSucceeded: false };
  if (ends.length < 2) return untouched;
  if (DELETES.test(commands)) return yield* deleteRuns(editor, ends);
  const substitution = loneSubstitution(editor, commands);
  return substitution ? yield* substituteInRuns(editor, ends, substitution) : untouched;
}

/** The commands, if they are just one `s` that does the same wherever the cursor is. */
function loneSubstitution(editor: Qed, commands: string): Substitution | undefined {
  const scanner = new Scanner(commands);
  if (!scanner.takeMatch(/\s*\.?\s*s/y)) return undefined;
  const substitution = readSubstitution(editor, scanner);
  scanner.skipBlanks();
  return scanner.isAtEnd && !namesCursor(editor.state.pattern!) ? substitution : undefined;
}

/** The content of each run of neighbouring picked lines, short of the last line. A run may be changed in its turn. */
function* runsOf(text: Text, ends: readonly number[]): Generator<Range> {
  const { length } = text;
  const last = ends.length - 1;
  for (let index = 0; index < last;) {
    const growth = text.length - length;
    let to = ends[index++] + growth;
    const from = text.lineStart(to);
    while (index < last && to - from < LONGEST_RUN && text.lineEnd(to + 1) === ends[index] + growth) {
      to = ends[index++] + growth;
    }
    yield { from, to };
  }
}

function* substituteInRuns(editor: Qed, ends: readonly number[], substitution: Substitution): Job<Progress> {
  const { text } = editor;
  const bytesAfter = text.length - ends.at(-1)!;
  let count = 0;
  for (const run of runsOf(text, ends)) count += yield* replaceIn(editor, run, substitution);
  return { left: [text.length - bytesAfter], hasSucceeded: count > 0 };
}

function* deleteRuns({ text, state }: Qed, ends: readonly number[]): Job<Progress> {
  const bytesAfter = text.length - ends.at(-1)!;
  for (const { from, to } of runsOf(text, ends)) {
    const passage = copyPassage(text, { from, to: to + 1 });
    text.delete(from, to + 1);
    state.deletedLines.add(passage, false);
    yield;
  }
  return { left: [text.length - bytesAfter], hasSucceeded: true };
}
