/** What attempts add up to. */
import { counted } from "../../text/wording";
import type { Attempt } from "./attempt";
import type { Course } from "./course";
import type { Outcome } from "./lesson-menu";
import type { Tape } from "./work";

/** What came of running an attempt's keys. */
export interface Result {
  /** The lesson, from 0. */
  readonly index: number;
  readonly tape: Tape;
  /** Undefined unless it was solved. */
  readonly keys?: number;
  /** The keys that count, solved or not. */
  readonly typed: number;
  readonly hasHint: boolean;
  readonly hasPasted: boolean;
  readonly switchedTo: readonly string[];
  /** The result was right, but not the method. */
  readonly isWaived: boolean;
}

/** For each lesson, the keys of its best solution. */
export type Score = (number | undefined)[];

export function isClean({ hasPasted, switchedTo }: Result): boolean {
  return !hasPasted && switchedTo.length === 0;
}

/** The solution with the fewest keys. One with a paste or another editor counts only if there is no other. */
export function bestOf(results: readonly Result[], index: number): Result | undefined {
  return results
    .filter((result) => result.index === index && result.keys !== undefined)
    .sort((a, b) => Number(isClean(b)) - Number(isClean(a)) || a.keys! - b.keys!)[0];
}

export function scoreOf({ lessons }: Course, results: readonly Result[]): Score {
  return lessons.map((_, index) => bestOf(results, index)?.keys);
}

export function solvedIn(score: Score): number {
  return score.filter((keys) => keys !== undefined).length;
}

/** "7 keys, par 5" or "not solved". */
export function standing(keys: number | undefined, par: number): string {
  return keys === undefined ? "not solved" : `${counted(keys, "key")}, par ${par}`;
}

/** A line for the whole, under a name, and one for each lesson. */
export function scoreLines(name: string, { lessons }: Course, score: Score): string[] {
  const width = Math.max(...lessons.map(({ title }) => title.length));
  return [
    `${name}: ${solvedIn(score)} of ${lessons.length} solved`,
    ...lessons.map(
      ({ title, par }, index) =>
        `${String(index + 1).padStart(3)}. ${title.padEnd(width)}  ${standing(score[index], par)}`,
    ),
  ];
}

export function resultOf(attempt: Attempt, outcome: Outcome | undefined, index: number, id: string): Result {
  const { panel, steps, firstSize, isOld, hasPasted, switchedTo } = attempt;
  const isSolved = outcome === "solved";
  return {
    index,
    tape: { lesson: index + 1, id, size: firstSize, isOld, isSolved, steps },
    keys: isSolved ? panel.keys : undefined,
    typed: panel.keys,
    hasHint: panel.showsHint,
    hasPasted,
    switchedTo: [...switchedTo],
    isWaived: outcome === "waived",
  };
}
