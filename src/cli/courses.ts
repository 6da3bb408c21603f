/** The course that --tutor names, and what a teacher does with it before the class: --check and --handout. */
import { checkLesson, commandNames, type Finding } from "../classroom/marking/check";
import { hasHeader } from "../classroom/recording";
import { builtInCourse, type Editors, listedEditor, TOUR } from "../classroom/tutor/catalogue";
import { type Course, handoutOf, parseCourseText } from "../classroom/tutor/course";
import { Quit, UsageError } from "../editor/errors";
import { readSettingsFile } from "../editor/init-files";
import type { Personality } from "../editor/personality";
import { batchHost } from "../hosts/batch/batch-host";
import { print, printError } from "../hosts/system/output";
import type { System } from "../hosts/system/system";
import { findEntry } from "../registry";
import { toBytes } from "../text/utf8";
import { counted } from "../text/wording";
import type { Options } from "./options";

/** A command line with --tutor. */
export interface Request {
  readonly system: System;
  readonly options: Options;
  readonly operands: readonly string[];
  /** The editor that the rest of the command line chose, and the name or path by which it did. */
  readonly personality: Personality;
  readonly name: string;
}

/** A course is data from someone else. The only file of code that it can name is the one that the user has loaded. */
export function editorsFor({ personality, name }: Request): Editors {
  return async (wanted) => ([name, personality.name].includes(wanted) ? personality : listedEditor(wanted));
}

/** The course in a file, the tour, or with no value the course of the chosen editor. */
export async function courseOf(request: Request): Promise<Course> {
  const { system, options, name, personality } = request;
  const path = options.tutor!;
  if (path === "") return builtInCourse(personality.name);
  const isTour = path === TOUR && system.files.info(path)?.kind !== "file";
  const course = isTour ? await builtInCourse(TOUR) : parseCourseText(readSettingsFile(system, path).join("\n"), path);
  const editors = await Promise.all(course.lessons.map(({ editor }) => editorsFor(request)(editor))).catch((error) => {
    throw error instanceof UsageError ? new UsageError(`${path}: ${error.message}`) : error;
  });
  const isHeeded = findEntry(name) ? editors.every((one) => one === personality) : editors.includes(personality);
  if (options.as !== undefined && !isHeeded) {
    printError("retroed: --as has no effect, since the course names its editors");
  }
  return course;
}

/** Refuses a place for an option's output that holds a course with answers, a recording, or an input. */
export function checkOutput({ system, options, operands }: Request, option: "handout" | "csv" | "html"): void {
  const path = options[option];
  if (path === undefined) return;
  if (path === "") throw new UsageError(`--${option} needs a value (FILE)`);
  const { files } = system;
  const others = [options.tutor, ...operands, option === "html" ? options.csv : undefined];
  const isInput = others.some((other) => other && files.realPath(other) === files.realPath(path));
  const info = files.info(path);
  const lines = info?.kind === "file" && info.size < 1 << 24 ? readSettingsFile(system, path) : [];
  const hasAnswers = /^\s*\{/.test(lines[0] ?? "") && lines.some((line) => /"answer"\s*:/.test(line));
  const held = hasHeader(lines) ? "a recording" : hasAnswers ? "a course with its answers" : undefined;
  if (held) throw new UsageError(`--${option} would replace ${path}, which is ${held}`);
  if (isInput) throw new UsageError(`--${option} needs a file of its own`);
}

export function writeOutput({ system }: Request, path: string, text: string): void {
  system.files.write(path, () => [toBytes(text)]);
}

async function* findings(request: Request, course: Course): AsyncGenerator<[heading: string, Finding]> {
  for (const [index, { title }] of course.lessons.entries()) {
    const finding = await checkLesson(batchHost(request.system), course, index, editorsFor(request));
    yield [`lesson ${index + 1}, ${title}`, finding];
  }
}

export async function check(request: Request): Promise<Quit> {
  const course = await courseOf(request);
  const indented = (line: string): string => line.replace(/^/gm, "    ");
  const unfit: number[] = [];
  let index = 0;
  for await (const [heading, { faults, notes }] of findings(request, course)) {
    const verdict = faults.length > 0 ? "FAULTY" : `ok, par ${course.lessons[index].par}`;
    print([`${heading}: ${verdict}`, ...[...faults, ...notes].map(indented)].join("\n"));
    index++;
    if (faults.length > 0) unfit.push(index);
  }
  if (unfit.length === 0) return new Quit(0, `${course.title}: ${counted(index, "lesson")} checked, no fault`);
  return new Quit(1, `${course.title}: faults in lesson ${unfit.join(", ")}`);
}

/** The text of the students' copy. A fault is only pointed out, since the teacher may know better. */
export async function studentsCopy(request: Request, course: Course): Promise<string> {
  const hasAnswers = course.lessons.some(({ answer }) => answer);
  for await (const [heading, { faults }] of hasAnswers ? findings(request, course) : []) {
    for (const fault of faults) printError(`retroed: ${heading}: ${fault}`);
  }
  return handoutOf(course);
}

export async function handOut(request: Request): Promise<Quit> {
  checkOutput(request, "handout");
  const path = request.options.handout!;
  writeOutput(request, path, await studentsCopy(request, await courseOf(request)));
  return new Quit(0, `The students' copy, with pars and no answers, is in ${path}`);
}

/** The text of --commands. */
export function commandList(personality: Personality): string {
  const names = [...commandNames(personality)];
  const width = Math.max(...names.map(([name]) => name.length)) + 2;
  const lines = names.map(([name, description]) => `  ${name.padEnd(width)}${description}`);
  return [`The commands of ${personality.name} that a goal's "used" can name:`, ...lines].join("\n");
}
