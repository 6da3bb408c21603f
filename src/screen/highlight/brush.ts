/** Applies one rule to lines of text, with a limit on the work that it may cause. */
import { indexOfByte, lastIndexOfByte, LF } from "../../text/bytes";
import { type Job, type Machine, WORK_PER_SLICE } from "../../text/pattern/job";
import type { Match } from "../../text/pattern/matcher";
import { characterStartFrom } from "../../text/pattern/places";
import type { Span, Style } from "../style";
import { machineFor, type Rule } from "./rules";

/** Patterns see no more of a line than this. Regions neither start nor end, for later lines, in a longer one. */
export const LONGEST_LINE = 1 << 15;
/** As in nano, a rule paints no more of a line once it has come this far. */
const PAINT_LIMIT = 2000;

const WORK_PER_BYTE = 64;
/** A rule gets this on top for a line or a block, until it has used it all up too often. */
const EXTRA_WORK = 4 * WORK_PER_SLICE;
const REDUCED_EXTRA_WORK = EXTRA_WORK / 32;
const MOST_FAILURES = 8;

export class Brush {
  readonly isRegion: boolean;
  private readonly style: Style;
  private readonly start: Machine;
  private readonly end: Machine | undefined;
  private failures = 0;

  constructor(rule: Rule) {
    this.style = rule.style;
    this.isRegion = "end" in rule;
    this.start = machineFor("end" in rule ? rule.start : rule.pattern, rule.ignoreCase);
    this.end = "end" in rule ? machineFor(rule.end, rule.ignoreCase) : undefined;
  }

  /** Adds the spans of a line, given whether a region is open at its start. Says whether one is open at its end. */
  paint(line: Uint8Array, isOpen: boolean, spans: Span[]): boolean {
    const job = this.jobFor(line);
    const isOpenAfter = this.walk(job, isOpen, spans);
    this.noteFailure(job);
    return isOpenAfter;
  }

  /** Whether a region is open after a block of whole lines. Lines that cannot change this are passed over. */
  passThrough(block: Uint8Array, isOpen: boolean): boolean {
    const job = this.jobFor(block);
    for (let at = 0; this.end && at <= block.length;) {
      const match = find(isOpen ? this.end : this.start, job, at, false);
      if (!match) break;
      const from = lastIndexOfByte(block, LF, 0, match.from) + 1;
      const lineEnd = indexOfByte(block, LF, match.to);
      const to = lineEnd < 0 ? block.length : lineEnd;
      const lineJob = { bytes: block.subarray(from, to), blindAt: -1, allowance: job.allowance };
      isOpen = this.walk(lineJob, isOpen);
      job.allowance = lineJob.allowance;
      at = to + 1;
    }
    this.noteFailure(job);
    return isOpen;
  }

  private walk(job: Job, isOpen: boolean, spans?: Span[]): boolean {
    const { length } = job.bytes;
    let at = 0;
    if (isOpen && this.end) {
      const end = find(this.end, job, 0, false);
      at = end?.to ?? length;
      this.add(spans, 0, at);
      if (!end) return true;
    }
    while (at <= length && (this.isRegion || at < PAINT_LIMIT)) {
      const start = find(this.start, job, at, at > 0);
      if (!start) break;
      const end = this.end ? find(this.end, job, start.to, start.to > 0) : start;
      if (at < PAINT_LIMIT) this.add(spans, start.from, end?.to ?? length);
      if (!end) return job.allowance > 0;
      at = end.to > start.from ? end.to : characterStartFrom(job.bytes, end.to + 1);
    }
    return false;
  }

  private add(spans: Span[] | undefined, from: number, to: number): void {
    if (to > from) spans?.push({ from, to, style: this.style });
  }

  private jobFor(bytes: Uint8Array): Job {
    const extra = this.failures < MOST_FAILURES ? EXTRA_WORK : REDUCED_EXTRA_WORK;
    return { bytes, blindAt: -1, allowance: extra + WORK_PER_BYTE * bytes.length };
  }

  private noteFailure(job: Job): void {
    if (job.allowance <= 0) this.failures++;
  }
}

/**
 * The next match, or null if there is none or the allowance is spent. nano hands a pattern only the rest of a line,
 * so `\<a` colours all of "aaa"; syntax files count on it, and `isBlind` does the same.
 */
function find(machine: Machine, job: Job, from: number, isBlind: boolean): Match | null {
  job.blindAt = isBlind ? from : -1;
  const outcome = machine(job, from, job.bytes.length);
  return typeof outcome === "function" ? null : outcome;
}
