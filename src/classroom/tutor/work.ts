/**
 * Recordings of version 2, which hold a student's work on a course. Each sitting adds a header, a line of JSON about
 * itself, and one for each attempt. docs/courses.md describes them. A line stands alone, so damage costs only that line.
 */
import { UsageError } from "../../editor/errors";
import { formatKeys, parseKeys } from "../../editor/keys";
import type { Size } from "../../screen/grid";
import { cue, type Start, type Step } from "./inbox";

export const WORK_VERSION = 2;
export const WORK_MARK = `#retroed-recording ${WORK_VERSION}`;
/** No lesson's screen is larger. */
const LARGEST = 80;

/** One attempt. */
export interface Tape extends Start {
  /** What the file says, which marking never takes on trust. */
  readonly isSolved: boolean;
  readonly steps: readonly Step[];
}

interface Sitting {
  /** The title. */
  readonly course: string;
  readonly student?: string;
  /** An ISO date, to the millisecond. */
  readonly began: string;
  readonly tapes: Tape[];
}

export interface Sittings {
  readonly sittings: readonly Sitting[];
  /** Counted from 1. */
  readonly damagedLines: readonly number[];
}

function formatSteps(steps: readonly Step[]): unknown[] {
  const parts: unknown[] = [];
  for (const step of steps) {
    if (step.size) parts.push({ size: [step.size.rows, step.size.columns] });
    else if (step.isBreak) parts.push({ break: true });
    else parts.push((typeof parts.at(-1) === "string" ? parts.pop() : "") + formatKeys([step]));
  }
  return parts;
}

export function formatSitting(editor: string, course: string, student?: string): string {
  return `${WORK_MARK} as=${editor}\n${JSON.stringify({ course, student, began: new Date().toISOString() })}\n`;
}

export function formatTape({ lesson, id, size, isOld, isSolved, steps }: Tape): string {
  const line = { lesson, id, size: [size.rows, size.columns], old: isOld || undefined, solved: isSolved };
  return `${JSON.stringify({ ...line, steps: formatSteps(steps) })}\n`;
}

function need(condition: unknown): asserts condition {
  if (!condition) throw new SyntaxError();
}

function parseSize(value: unknown): Size {
  need(Array.isArray(value) && value.length === 2);
  need(value.every((count) => Number.isInteger(count) && count > 0 && count <= LARGEST));
  return { rows: value[0], columns: value[1] };
}

function parseSteps(part: string | Record<string, unknown> | null): Step[] {
  if (typeof part === "string") return parseKeys(part);
  return [cue(part?.break ? { isBreak: true } : { size: parseSize(part?.size) })];
}

function addLine(sittings: Sitting[], line: string): void {
  const { course, student, began, lesson, id, size, old, solved, steps } = JSON.parse(line) ?? {};
  if (typeof course === "string") {
    need(typeof began === "string" && ["string", "undefined"].includes(typeof student));
    return void sittings.push({ course, student, began, tapes: [] });
  }
  need(sittings.length > 0 && Number.isInteger(lesson) && lesson > 0 && typeof id === "string" && Array.isArray(steps));
  const tape = { lesson, id, size: parseSize(size), isOld: !!old, isSolved: !!solved };
  sittings.at(-1)!.tapes.push({ ...tape, steps: steps.flatMap(parseSteps) });
}

/** Reads the lines from index `first` on. */
export function parseSittings(lines: readonly string[], first: number): Sittings {
  const sittings: Sitting[] = [];
  const damagedLines: number[] = [];
  for (let index = first; index < lines.length; index++) {
    try {
      if (lines[index].trim() !== "" && !lines[index].startsWith(WORK_MARK)) addLine(sittings, lines[index]);
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof UsageError)) throw error;
      damagedLines.push(index + 1);
    }
  }
  return { sittings, damagedLines };
}

/** The attempts as one script, in which a cue starts each. */
export function scriptOfTapes(tapes: readonly Tape[]): Step[] {
  return tapes.flatMap(({ lesson, id, size, isOld, steps }, index) => [
    cue({ start: { lesson, id, size, isOld, isLast: index === tapes.length - 1 } }),
    ...steps,
  ]);
}
