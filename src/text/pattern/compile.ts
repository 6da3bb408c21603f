/** Turns an expression into a Matcher, using the quickest machine that can run it. */
import { lastIndexOfByte, LF } from "../bytes";
import { loosened, mostLineBreaks, requiredTexts } from "./analysis";
import { backtrackingMachine } from "./backtracking-machine";
import { type Expression, PatternError } from "./expression";
import { type Job, type Machine, pause, STEP_COST, whenDone, WORK_PER_SLICE } from "./job";
import type { Matcher, Outcome } from "./matcher";
import { anyOf, Needle, type Seeker } from "./needle";
import { characterStartFrom } from "./places";
import { buildProgram, type Step } from "./program";
import { tableMachine } from "./table-machine";
import { threadMachine } from "./thread-machine";

export interface PatternOptions {
  readonly ignoreCase?: boolean;
  /** Of the matches that start first, take the longest, as POSIX does, not the preferred one, as Perl does. */
  readonly longest?: boolean;
  /** Groups may be left out of the matches, which is several times quicker. */
  readonly withoutGroups?: boolean;
}

/** How far past the required text a try at first lets matches start. */
const FIRST_REACH = 16;
/** The same, past a match of the loosened expression. */
const LOOSE_REACH = 256;
/** In fewer bytes than this, the machine has finished before several needles have been tried. */
const WORTH_SEVERAL_NEEDLES = 256;

/** Throws a PatternError if the expression is too large. */
export function compile(expression: Expression, options: PatternOptions = {}): Matcher {
  const machine = buildMachine(expression, options);
  return {
    lineBreaks: mostLineBreaks(expression),
    find(bytes, from, lastStart) {
      const first = characterStartFrom(bytes, from);
      const last = Math.min(lastStart, bytes.length);
      return first > last ? null : machine({ bytes, blindAt: -1, allowance: WORK_PER_SLICE }, first, last);
    },
  };
}

/** As `compile`, for those who set the allowance of work themselves. */
export function buildMachine(expression: Expression, options: PatternOptions): Machine {
  const { ignoreCase = false } = options;
  const machine = chooseMachine(expression, options);
  const required = mostLineBreaks(expression) > 0 ? [] : requiredTexts(expression, ignoreCase);
  const needles = required.map((characters) => new Needle(characters, ignoreCase));
  if (needles.length === 0) return machine;
  const sparing = onLinesWith(anyOf(needles), machine);
  if (needles.length === 1) return sparing;
  return (job, from, lastStart) => (lastStart - from < WORTH_SEVERAL_NEEDLES ? machine : sparing)(job, from, lastStart);
}

function chooseMachine(expression: Expression, options: PatternOptions): Machine {
  const { ignoreCase = false, longest = false, withoutGroups = false } = options;
  const program = buildProgram(expression, ignoreCase);
  const uses = (kind: Step["kind"]): boolean => program.steps.some((step) => step.kind === kind);
  if (uses("backReference")) {
    return whereLooselyMatched(expression, ignoreCase, backtrackingMachine(program, longest, ignoreCase));
  }
  if (uses("assertion")) return threadMachine(program, longest);
  const findBounds = tableMachine(program, () => buildProgram(expression, ignoreCase, true), longest);
  if (withoutGroups || program.slots === 0) return findBounds;
  const findGroups = threadMachine(program, longest);
  return (job, from, lastStart) =>
    whenDone(findBounds(job, from, lastStart), (match) => match && findGroups(job, match.from, match.from));
}

/** Keeps a slow machine off the text in which the quickest one, with the expression loosened, finds nothing. */
function whereLooselyMatched(expression: Expression, ignoreCase: boolean, machine: Machine): Machine {
  let findLoosely: Machine;
  try {
    findLoosely = chooseMachine(loosened(expression), { ignoreCase, withoutGroups: true });
  } catch (error) {
    // With the groups' copies it may be too big, though the expression itself is not.
    if (error instanceof PatternError) return machine;
    throw error;
  }
  const search = (job: Job, from: number, lastStart: number): Outcome =>
    whenDone(findLoosely(job, from, lastStart), (candidate) => {
      if (!candidate) return null;
      const last = Math.min(lastStart, Math.max(candidate.to, candidate.from + LOOSE_REACH));
      const next = characterStartFrom(job.bytes, last + 1);
      return whenDone(
        machine(job, candidate.from, last),
        (match) => match ?? (next > lastStart ? null : search(job, next, lastStart)),
      );
    });
  return search;
}

/** Keeps the machine off the lines that lack the needle. No match may hold a line end. */
function onLinesWith(needle: Seeker, machine: Machine): Machine {
  const search = (job: Job, from: number, lastStart: number, reach: number): Outcome => {
    const { bytes } = job;
    while (from <= lastStart) {
      if (job.allowance <= 0) return pause(job, () => search(job, from, lastStart, reach));
      const limit = Math.min(lastStart, from + WORK_PER_SLICE);
      const found = needle.find(bytes, from, limit);
      if (found < 0 && limit + 1 >= bytes.length) return null;
      // The needle may yet come after the limit, for a match that starts on the same line before it.
      const hit = found < 0 ? limit : found;
      const first = Math.max(from, lastIndexOfByte(bytes, LF, from, hit) + 1);
      // Wide tries are cheaper where the needle is common, and in a long line that each try may read to its end.
      reach = first === from || hit - from < reach ? 4 * reach : FIRST_REACH;
      const last = Math.min(lastStart, hit + reach);
      job.allowance -= hit - from + STEP_COST;
      const outcome = machine(job, first, last);
      from = characterStartFrom(bytes, last + 1);
      if (outcome) return whenDone(outcome, (match) => match ?? search(job, from, lastStart, reach));
    }
    return null;
  };
  return (job, from, lastStart) => search(job, from, lastStart, FIRST_REACH);
}
