/**
 * A machine that tries one way through the program after another. Only back-references need it. It can take
 * exponential time, but it pauses like the others and keeps its stack on the heap.
 */
import { codeSize, decodeAt } from "../utf8";
import { type CharacterTest, differOnlyInCase } from "./characters";
import { type Job, type Machine, pause, STEP_COST } from "./job";
import type { Match, Outcome } from "./matcher";
import type { Program, Step } from "./program";
import { holdsAt } from "./thread-machine";

const FAILED = -1;

export function backtrackingMachine(program: Program, longest: boolean, ignoreCase: boolean): Machine {
  return (job, from, lastStart) => new Search(program, longest, ignoreCase, job, from, lastStart).run();
}

class Search {
  /** The groups' positions, and behind them for each fork the position where the present way last passed it. */
  private readonly notes: number[];
  /** Pairs: a step and a position to try later, or the complement of a note's index and the value to restore. */
  private trail = new Int32Array(64);
  private depth = 0;
  private step: number;
  private at: number;
  private best: Match | null = null;

  constructor(
    private readonly program: Program,
    private readonly longest: boolean,
    private readonly ignoreCase: boolean,
    private readonly job: Job,
    private from: number,
    private readonly lastStart: number,
  ) {
    this.notes = new Array<number>(program.slots + program.steps.length).fill(-1);
    this.step = program.start;
    this.at = from;
  }

  run(): Outcome {
    const { job } = this;
    for (; job.allowance > 0; job.allowance -= STEP_COST) {
      if (this.step !== FAILED) this.step = this.follow(this.program.steps[this.step]);
      else if (this.best && !this.longest) return this.best;
      else if (this.depth > 0) this.backUp();
      else if (this.best || !this.startFurtherOn()) return this.best;
    }
    return pause(job, () => this.run());
  }

  private startFurtherOn(): boolean {
    const { job, program, lastStart } = this;
    do {
      if (this.from >= lastStart) return false;
      this.from += codeSize(decodeAt(job.bytes, this.from));
    } while (!this.mayGoOn(program.start, this.from) && (job.allowance -= STEP_COST / 4) > 0);
    this.at = this.from;
    this.step = program.start;
    return this.from <= lastStart;
  }

  /** False if a way fails at its very first test, so that it is not worth noting. */
  private mayGoOn(index: number, at: number): boolean {
    const { job, program } = this;
    let step = program.steps[index];
    while (step.kind === "save") step = program.steps[step.next];
    if (step.kind === "character") return at < job.bytes.length && step.accepts(decodeAt(job.bytes, at));
    return step.kind !== "anchor" || holdsAt(step, job, at);
  }

  /** Carries out a step, and returns the next one. */
  private follow(step: Step): number {
    switch (step.kind) {
      case "character":
        return this.read(step.accepts) ? step.next : FAILED;
      case "fork":
        return this.fork(step.next, step.other);
      case "save":
        this.note(step.slot);
        return step.next;
      case "backReference":
        return this.readAgain(this.notes[step.slot], this.notes[step.slot + 1]) ? step.next : FAILED;
      case "match":
        this.recordMatch();
        return FAILED;
      default:
        return holdsAt(step, this.job, this.at) ? step.next : FAILED;
    }
  }

  /** A loop that comes round without having read anything may only be left. Its way out was built first. */
  private fork(preferred: number, other: number): number {
    const body = this.program.steps[preferred];
    if (body.kind === "character" && body.next === this.step) return this.readRun(body.accepts, other);
    const isLoop = Math.max(preferred, other) >= this.step;
    if (isLoop) {
      const index = this.program.slots + this.step;
      if (this.notes[index] === this.at) return Math.min(preferred, other);
      this.note(index);
    }
    this.push(other, this.at);
    return preferred;
  }

  /** The commonest loop, a greedy one over single characters, in one go. It leaves only its ways out to be tried. */
  private readRun(accepts: CharacterTest, exit: number): number {
    for (; this.job.allowance > 0; this.job.allowance -= STEP_COST / 2) {
      if (this.mayGoOn(exit, this.at)) this.push(exit, this.at);
      if (!this.read(accepts)) return FAILED;
    }
    return this.step;
  }

  private read(accepts: CharacterTest): boolean {
    if (this.at >= this.job.bytes.length) return false;
    const code = decodeAt(this.job.bytes, this.at);
    this.at += codeSize(code);
    return accepts(code);
  }

  private readAgain(from: number, to: number): boolean {
    if (from < 0 || to < from) return false;
    for (let source = from; source < to; this.job.allowance -= STEP_COST) {
      const wanted = decodeAt(this.job.bytes, source);
      const found = this.at < this.job.bytes.length ? decodeAt(this.job.bytes, this.at) : -1;
      if (found !== wanted && !(this.ignoreCase && differOnlyInCase(found, wanted))) return false;
      this.at += codeSize(found);
      source += codeSize(wanted);
    }
    return true;
  }

  private recordMatch(): void {
    if (this.best && this.best.to >= this.at) return;
    this.best = { from: this.from, to: this.at, groups: this.notes.slice(0, this.program.slots) };
  }

  private note(index: number): void {
    this.push(~index, this.notes[index]);
    this.notes[index] = this.at;
  }

  private push(first: number, second: number): void {
    if (this.depth === this.trail.length) {
      const grown = new Int32Array(this.depth * 2);
      grown.set(this.trail);
      this.trail = grown;
    }
    this.trail[this.depth++] = first;
    this.trail[this.depth++] = second;
  }

  private backUp(): void {
    const second = this.trail[--this.depth];
    const first = this.trail[--this.depth];
    if (first < 0) {
      this.notes[~first] = second;
    } else {
      this.step = first;
      this.at = second;
    }
  }
}
