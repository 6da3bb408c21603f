/** --tutor and --grade. */
import { readScript, type Script } from "../classroom/recording";
import { type Course, parseCourse } from "../classroom/tutor/course";
import { grade } from "../classroom/tutor/grading";
import { runCourse, scoreReport } from "../classroom/tutor/tutor";
import { Quit, Refusal, UsageError } from "../editor/errors";
import { readSettingsFile } from "../editor/init-files";
import { batchHost } from "../hosts/batch/batch-host";
import { print } from "../hosts/system/output";
import type { System } from "../hosts/system/system";
import { findEntry, PERSONALITIES } from "../registry";
import { loadPersonality } from "./choose";
import type { Options } from "./options";
import { setStage } from "./stage";

function readCourse(system: System, path: string): Course {
  const source = readSettingsFile(system, path).join("\n");
  try {
    return parseCourse(JSON.parse(source), path);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = /position (\d+)/.exec(error.message)?.[1];
    const line = position === undefined ? "" : `:${source.slice(0, Number(position)).split("\n").length}`;
    throw new UsageError(`${path}${line}: ${error.message}`);
  }
}

/** The course in a file, or with no file the one that comes with the editor. */
async function courseOf(system: System, path: string, editor: string): Promise<Course> {
  if (path !== "") {
    const course = readCourse(system, path);
    // A course is data from someone else: it may name an editor, but never a file of code to load.
    if (!findEntry(course.editor) && course.editor !== editor) {
      throw new UsageError(`${path}: "editor" is not one that --list shows`);
    }
    return course;
  }
  const data = await findEntry(editor)?.course?.();
  if (data) return parseCourse(data.default, editor);
  const taught = PERSONALITIES.filter(({ course }) => course).map(({ name }) => name);
  throw new UsageError(`${editor} has no course. These have: ${taught.join(", ")}`);
}

/** What --tutor was given, and the editor that the rest of the command line chose. */
interface Request {
  readonly system: System;
  readonly options: Options;
  readonly editor: string;
  readonly operands: readonly string[];
}

export async function teach({ system, options, editor }: Request, script: Script): Promise<Quit> {
  const course = await courseOf(system, options.tutor!, editor);
  const lesson = Number(options.lesson ?? script.lesson ?? 1);
  if (!course.lessons[lesson - 1]) throw new UsageError(`--lesson needs a number from 1 to ${course.lessons.length}`);
  const personality = await loadPersonality(course.editor);
  const stage = await setStage(system, options, script, { personality: personality.name, lesson });
  const score = await runCourse(stage.host, course, personality, { firstLesson: lesson - 1, onStroke: stage.onStroke });
  stage.close();
  return new Quit(0, scoreReport(course.title, course, score));
}

/** With no course file and no --as, a recording is marked against the course of its own editor. */
async function gradeOne({ system, options, editor }: Request, path: string): Promise<string> {
  const { keys, personality: recordedIn, lesson = 1 } = readScript(system, path);
  if (keys[0]?.name === "{") throw new UsageError(`${path}: not a recording. For a course, write --tutor=${path}`);
  const ownEditor = options.as === undefined ? findEntry(recordedIn ?? "")?.name : undefined;
  const course = await courseOf(system, options.tutor!, ownEditor ?? editor);
  const personality = await loadPersonality(course.editor);
  if (recordedIn !== undefined && recordedIn !== personality.name) {
    throw new UsageError(`${path}: recorded in ${recordedIn}, but the course is for ${personality.name}`);
  }
  return scoreReport(path, course, await grade(batchHost(system), course, personality, keys, Math.max(0, lesson - 1)));
}

/** A recording that cannot be marked is named, and the others still are. */
export async function gradeAll(request: Request): Promise<Quit> {
  if (request.operands.length === 0) throw new UsageError("--grade needs the names of recordings");
  const faults = new Set<string>();
  for (const path of request.operands) {
    try {
      print(await gradeOne(request, path));
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof Refusal)) throw error;
      faults.add(error.message);
    }
  }
  return new Quit(faults.size > 0 ? 1 : 0, [...faults].join("\n"));
}
