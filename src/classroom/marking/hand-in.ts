/** One student's file: reading it, marking it, and saying what is wrong or odd about it. */
import { FileError, UsageError } from "../../editor/errors";
import type { Host } from "../../editor/host";
import { readSettingsFile } from "../../editor/init-files";
import { caretSymbol, isUnprintable } from "../../text/width";
import { hasHeader, parseRecording, type Recording } from "../recording";
import type { Editors } from "../tutor/catalogue";
import { type Course, placeIn } from "../tutor/course";
import { Replay } from "../tutor/replay";
import type { Result } from "../tutor/score";

/** What marking made of a file. With no course it could not be marked, and the first remark says why. */
export interface Marks {
  readonly file: string;
  /** The name that the student gave, or else the file's. */
  readonly student: string;
  readonly course?: Course;
  readonly results: readonly Result[];
  readonly remarks: readonly string[];
}

export interface HandIn extends Recording {
  readonly file: string;
  readonly hasHeader: boolean;
}

/** Whatever a student can choose is made one line, so that it cannot pass for a line of the marks. */
export function oneLine(text: string): string {
  return Array.from(text, (char) => {
    const code = char.codePointAt(0)!;
    return /[\u2028\u2029\u202a-\u202e\u2066-\u2069]/.test(char) ? "?" : isUnprintable(code) ? caretSymbol(code) : char;
  }).join("");
}

export function isFault(error: unknown): error is Error {
  return error instanceof UsageError || error instanceof FileError;
}

export function readHandIn(host: Pick<Host, "files">, file: string): HandIn {
  // A mail program may have put empty lines first.
  const all = readSettingsFile(host, file);
  const start = all.findIndex((line) => line.trim() !== "");
  const lines = hasHeader(all.slice(start)) ? all.slice(start) : all;
  const fault = (reason: string): UsageError => new UsageError(`${file}: ${reason}`);
  if (start < 0) throw fault("the file is empty");
  if (all[start].startsWith("{")) throw fault(`not a recording. For a course, write --tutor=${file}`);
  const hasControls = (line: string): boolean => /[\0-\x08\x0e-\x1f]/.test(line);
  if (!hasHeader(lines) && lines.some(hasControls)) throw fault("not a recording: it holds binary data");
  const recording = parseRecording(lines, file);
  const damaged = recording.script && recording.sittings.length === 0 ? lines.findIndex(hasControls) : -1;
  const damagedLines = damaged < 0 ? recording.damagedLines : [damaged + 1];
  return { ...recording, damagedLines, file, hasHeader: hasHeader(lines) };
}

function namesIn({ sittings }: Recording): string[] {
  return sittings.map(({ student = "" }) => student.trim()).filter((name) => name !== "");
}

export function studentOf(handIn: HandIn): string {
  return oneLine(namesIn(handIn).at(-1) ?? handIn.file);
}

/** "lesson 2", "lessons 2, 5". */
function listed(noun: string, numbers: readonly number[]): string {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b);
  return `${noun}${sorted.length > 1 ? "s" : ""} ${sorted.slice(0, 12).join(", ")}${sorted.length > 12 ? "…" : ""}`;
}

function remarksOnAttempts({ lessons }: Course, results: readonly Result[]): string[] {
  const remark = (words: string, test: (result: Result) => boolean): string[] => {
    const numbers = results.filter(test).map(({ index }) => index + 1);
    return numbers.length === 0 ? [] : [words.replace("#", listed("lesson", numbers))];
  };
  const editors = new Set(results.flatMap(({ switchedTo }) => switchedTo));
  const isChanged = ({ tape, index }: Result): boolean => tape.id !== lessons[index].id;
  return [
    ...remark("pasted text in #", ({ hasPasted }) => hasPasted),
    ...[...editors].flatMap((name) =>
      remark(`switched to ${name} in #`, ({ switchedTo }) => switchedTo.includes(name)),
    ),
    ...remark("the right result without the method in #", ({ isWaived }) => isWaived),
    ...remark("recorded for another version of #", isChanged),
    ...remark(
      "the file calls # solved, but its keys do not do that",
      (result) => result.tape.isSolved && result.keys === undefined && !isChanged(result),
    ),
  ];
}

function remarksOnFile(handIn: HandIn, course: Course, results: readonly Result[]): string[] {
  const { sittings, damagedLines, script } = handIn;
  const names = new Set(namesIn(handIn));
  const others = new Set(sittings.map((sitting) => sitting.course).filter((title) => title !== course.title));
  const isLost = sittings.some(({ tapes }) => tapes.some((tape) => placeIn(course, tape) >= course.lessons.length));
  const solvesNothing = results.every(({ keys }) => keys === undefined);
  return [
    damagedLines.length > 0 && `damaged at ${listed("line", damagedLines)}; the rest is marked`,
    !handIn.hasHeader && "not a recording, but a script with no header",
    handIn.hasHeader && script && script.lesson === undefined && "not recorded in a course",
    script?.lesson !== undefined && solvesNothing && "solves nothing: it names no course, and may be for another",
    ...[...others].map((title) => `also holds work on another course, "${title}"`),
    others.size === 0 && isLost && "holds work on a lesson that this course lacks",
    names.size > 1 && `more than one name was given: ${[...names].join(", ")}`,
  ].filter((remark) => typeof remark === "string");
}

/** Why a file cannot be for this course, if that can be told without playing it. */
async function mismatch(handIn: HandIn, course: Course, editors: Editors): Promise<string | undefined> {
  const { sittings, script, personality } = handIn;
  if (sittings.length > 0 && sittings.every((sitting) => sitting.course !== course.title)) {
    return `recorded for another course: "${sittings[0].course}", not "${course.title}"`;
  }
  if (!script) return undefined;
  const { name } = await editors(course.lessons[0].editor);
  if (personality !== undefined && personality !== name) {
    return `recorded in ${personality}, but the course is for ${name}`;
  }
  const { lesson = 1 } = script;
  return lesson > course.lessons.length ? `recorded for another course, which has a lesson ${lesson}` : undefined;
}

/** Why a file that has been played cannot have a mark, if it cannot. */
function emptiness(handIn: HandIn, { lessons }: Course, results: readonly Result[]): string | undefined {
  const { script, damagedLines, sittings } = handIn;
  if (results.some(({ keys }) => keys !== undefined)) return undefined;
  const tapes = sittings.flatMap((sitting) => sitting.tapes);
  if (tapes.length > 0 && tapes.every((tape) => lessons.every(({ id }) => id !== tape.id))) {
    return "recorded for another course of the same title, or another version of it";
  }
  if (damagedLines.length > 0 && (script || results.length === 0)) return `damaged at ${listed("line", damagedLines)}`;
  if (results.length > 0 || script?.keys.some(({ name }) => name === "<Enter>")) return undefined;
  if (!handIn.hasHeader) return "not a recording: it lacks the header";
  return script && script.lesson === undefined ? "not recorded in a course" : "holds no work: no lesson was tried";
}

/** Throws a UsageError for a file that cannot be marked. */
export async function mark(host: Host, handIn: HandIn, course: Course, editors: Editors): Promise<Marks> {
  const refuse = (reason: string | undefined): void => {
    if (reason !== undefined) throw new UsageError(`${handIn.file}: ${reason}`);
  };
  refuse(await mismatch(handIn, course, editors));
  const replay = new Replay(host, course, editors);
  const results = await replay.results(handIn);
  refuse(emptiness(handIn, course, results));
  const remarks = [
    ...remarksOnFile(handIn, course, results),
    ...remarksOnAttempts(course, results),
    ...(replay.isCutOff ? ["cut off, since it ran for too long"] : []),
  ];
  return { file: handIn.file, student: studentOf(handIn), course, results, remarks: remarks.map(oneLine) };
}
