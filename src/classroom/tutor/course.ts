/** Course files: JSON, of version 1 or 2. docs/courses.md describes each member. */
import { UsageError } from "../../editor/errors";
import { checksum } from "../../editor/journal/format";
import { formatKeys, type Key, parseKeys } from "../../editor/keys";
import { toBytes } from "../../text/utf8";
import { hex } from "../../text/wording";
import { isStrings, Members } from "./members";
import { ScreenPattern } from "./screen-pattern";

const COURSE_VERSION = 2;
/** What a course may give for all its lessons. */
const SHARED = ["editor", "file", "switches", "setup"];

/** All that is given must hold at once. */
export interface Goal {
  readonly text?: string;
  readonly files?: Readonly<Record<string, string>>;
  /** Line and column, both from 1. */
  readonly cursor?: readonly [number, number];
  readonly shows?: ScreenPattern;
  /** Of each of these lists of commands, one must have been run. */
  readonly used?: readonly (readonly string[])[];
  readonly quit?: boolean;
}

export interface Lesson {
  /** Changes with whatever decides a mark, but not with the wording or the answer. */
  readonly id: string;
  readonly editor: string;
  readonly title: string;
  readonly task: string;
  readonly hint: string;
  readonly file: string;
  /** The scratch folder, with the file that is opened unless that is new. */
  readonly files: Readonly<Record<string, string>>;
  readonly switches: readonly string[];
  /** Typed for the student first. */
  readonly setup: readonly Key[];
  readonly goal: Goal;
  /** The model answer, which a hand-out lacks. */
  readonly answer?: readonly Key[];
  readonly par: number;
}

export interface Course {
  readonly version: number;
  readonly title: string;
  readonly introduction: readonly string[];
  readonly lessons: readonly Lesson[];
  /** The JSON value that it was read from. */
  readonly source: { readonly lessons: readonly object[] };
}

function isPlace(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isInteger);
}

function isChoices(value: unknown): value is (string | string[])[] {
  return Array.isArray(value) && value.every((one) => typeof one === "string" || (isStrings(one) && one.length > 0));
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function isPause({ name }: Key): boolean {
  return name === "<Wait>";
}

function parseGoal(lesson: Members): Goal {
  const goal = lesson.object("goal", ["text", "files", "cursor", "shows", "used", "quit"]);
  if (goal.names.length === 0) throw lesson.fault("goal", "is empty");
  return {
    text: goal.text("text"),
    files: goal.texts("files"),
    cursor: goal.optional("cursor", isPlace, "[line, column]"),
    shows: goal.names.includes("shows") ? goal.parsed("shows", (source) => new ScreenPattern(source)) : undefined,
    used: goal.optional("used", isChoices, "a list of names, or of lists of names")?.map((names) => [names].flat()),
    quit: goal.optional("quit", (value) => typeof value === "boolean", "true or false"),
  };
}

function parseLesson(value: unknown, place: string, course: Members): Lesson {
  const own = ["title", "task", "hint", "text", "files", "goal", "answer", "par"];
  const lesson = new Members(value, place, [...own, ...SHARED]);
  const giver = (name: string): Members => (lesson.names.includes(name) ? lesson : course);
  const file = giver("file").string("file", "lesson.txt");
  const setup = giver("setup").parsed("setup", parseKeys, "");
  const start = {
    editor: giver("editor").string("editor"),
    file,
    files: { ...lesson.texts("files"), ...(lesson.isNull("text") ? {} : { [file]: lesson.text("text") ?? "" }) },
    switches: giver("switches").strings("switches") ?? [],
    goal: parseGoal(lesson),
  };
  const par = lesson.optional("par", isCount, "a number of keys");
  const answer = par === undefined || lesson.names.includes("answer") ? lesson.parsed("answer", parseKeys) : undefined;
  const marked = [start, formatKeys(setup), start.goal.shows?.source];
  return {
    ...start,
    id: hex(checksum(toBytes(JSON.stringify(marked, (name, one) => (name === "shows" ? undefined : one)))), 8),
    title: lesson.string("title"),
    task: lesson.string("task"),
    hint: lesson.string("hint", "There is no hint for this lesson."),
    // A pause at its end would leave the editor waiting for the rest of the setup.
    setup: setup.slice(0, setup.findLastIndex((key) => !isPause(key)) + 1),
    answer,
    par: par ?? answer!.filter((key) => !isPause(key)).length,
  };
}

/** Checks a course's JSON value. A mistake is a UsageError that names its place. */
export function parseCourse(value: unknown, name: string): Course {
  const version = new Members(value, name).optional("version", isCount, "a number") ?? 1;
  if (version < 1 || version > COURSE_VERSION) {
    throw new UsageError(`${name}: "version" must be 1 or ${COURSE_VERSION}. A later one needs a newer retroed`);
  }
  const course = new Members(value, name, ["version", "title", "introduction", "lessons", ...SHARED]);
  const lessons = course.optional("lessons", Array.isArray, "a list") ?? [];
  if (lessons.length === 0) throw course.fault("lessons", "needs at least one lesson");
  return {
    version,
    title: course.string("title"),
    introduction: course.strings("introduction") ?? [],
    lessons: lessons.map((lesson, index) => parseLesson(lesson, `${name}: lesson ${index + 1}`, course)),
    source: value as Course["source"],
  };
}

/** As `parseCourse`, from the text of a file. */
export function parseCourseText(text: string, name: string): Course {
  try {
    return parseCourse(JSON.parse(text), name);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = /position (\d+)/.exec(error.message)?.[1];
    const line = position === undefined ? "" : `:${text.slice(0, Number(position)).split("\n").length}`;
    throw new UsageError(`${name}${line}: ${error.message}`);
  }
}

/** The text of the students' copy, which has pars in place of answers. */
export function handoutOf({ source, lessons }: Course): string {
  const copies = source.lessons.map((lesson, index) => ({ ...lesson, answer: undefined, par: lessons[index].par }));
  return JSON.stringify({ ...source, version: COURSE_VERSION, lessons: copies }, undefined, 2) + "\n";
}

/** Where a recorded lesson is in a course that may have been rearranged since. Failing that, at its old place. */
export function placeIn({ lessons }: Course, { lesson, id }: { readonly lesson: number; readonly id: string }): number {
  const moved = lessons[lesson - 1]?.id === id ? -1 : lessons.findIndex((other) => other.id === id);
  return moved < 0 ? lesson - 1 : moved;
}
