/** --tutor: a student's sitting, --reset, and the way to what a teacher does with a course. */
import type { Script } from "../classroom/recording";
import type { Course } from "../classroom/tutor/course";
import { forgetProgress, keptIn, Logbook, progressPath } from "../classroom/tutor/progress";
import { scoreLines, scoreOf } from "../classroom/tutor/score";
import { runCourse } from "../classroom/tutor/tutor";
import { Quit, UsageError } from "../editor/errors";
import { check, courseOf, editorsFor, handOut, type Request } from "./courses";
import type { Action, Options } from "./options";
import { setStage } from "./stage";

/** Counted from 0. Undefined leaves it to the student's progress. */
function firstLessonOf({ lessons, title }: Course, options: Options, script: Script): number | undefined {
  if (script.course !== undefined && script.course !== title) {
    throw new UsageError(`${options["play-file"]} was recorded for another course: "${script.course}", not "${title}"`);
  }
  if (script.course !== undefined && options.lesson !== undefined) {
    throw new UsageError(`--lesson does not go with ${options["play-file"]}, which says where each attempt begins`);
  }
  const lesson = options.lesson ?? script.lesson;
  if (lesson === undefined) return undefined;
  if (!lessons[Number(lesson) - 1]) throw new UsageError(`--lesson needs a number from 1 to ${lessons.length}`);
  return Number(lesson) - 1;
}

async function sit(request: Request, script: Script): Promise<Quit> {
  const { system, options } = request;
  const { record, student } = options;
  const course = await courseOf(request);
  const firstLesson = firstLessonOf(course, options, script);
  const editors = editorsFor(request);
  const { host, onStroke, close } = await setStage(system, options, script);
  const logbook = (path: string): Logbook => new Logbook(host, path, course, editors, student);
  const handIn = record === undefined ? undefined : logbook(record);
  const notes = handIn ? [await handIn.open(), `Your work is added to ${record}.`] : [];
  // A recording that is played is someone else's work, or has been counted already.
  const progress = script.personality === undefined ? logbook(progressPath(host, course)) : undefined;
  const logbooks = [handIn, progress].filter((one) => one !== undefined);
  const results = await runCourse(host, course, {
    ...(await keptIn(logbooks)),
    editors,
    firstLesson,
    onStroke,
    notes: notes.filter((note) => note !== undefined),
    isOld: script.isOld,
    awaitsTapes: script.course !== undefined,
  });
  close();
  const lines = [
    ...scoreLines(course.title, course, scoreOf(course, results)),
    notes[0],
    ...logbooks.map((one) => one.fault),
  ];
  return new Quit(handIn?.fault ? 1 : 0, lines.filter((line) => line).join("\n"));
}

async function reset(request: Request): Promise<Quit> {
  const course = await courseOf(request);
  const outcome = forgetProgress(request.system, course) ? "your progress is forgotten" : "there is no progress";
  return new Quit(0, `${course.title}: ${outcome}. A file made with --record keeps its own.`);
}

export async function teach(action: Action, request: Request, script: Script): Promise<Quit> {
  if (action === "check") return check(request);
  if (action === "handout") return handOut(request);
  if (action === "reset") return reset(request);
  if (action === "grade") return (await import("./grade")).grade(request);
  return sit(request, script);
}
