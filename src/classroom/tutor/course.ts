/** Course files: JSON, version 1. docs/classroom.md describes each member. */
import { UsageError } from "../../editor/errors";
import { type Key, parseKeys } from "../../editor/keys";

const COURSE_VERSION = 1;

/** All that is given must hold at once. */
export interface Goal {
  readonly text?: string;
  readonly files?: Readonly<Record<string, string>>;
  /** Line and column, both from 1. */
  readonly cursor?: readonly [number, number];
  readonly shows?: RegExp;
  /** The names of commands that must have been run. */
  readonly used?: readonly string[];
  readonly quit?: boolean;
}

export interface Lesson {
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
  /** The model answer. Its length is par. */
  readonly answer: readonly Key[];
}

export interface Course {
  readonly editor: string;
  readonly title: string;
  readonly introduction: readonly string[];
  readonly lessons: readonly Lesson[];
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/** One JSON object of a course, whose members are taken out with their types checked. */
class Members {
  private readonly values: Record<string, unknown>;

  constructor(
    value: unknown,
    private readonly place: string,
    known?: readonly string[],
  ) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      throw new UsageError(`${place}: must be an object in braces`);
    }
    this.values = value as Record<string, unknown>;
    const unknown = known && this.names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw this.fault(unknown, `is not one of ${known!.join(", ")}`);
  }

  get names(): string[] {
    return Object.keys(this.values);
  }

  isNull(name: string): boolean {
    return this.values[name] === null;
  }

  fault(name: string, problem: string): UsageError {
    return new UsageError(`${this.place}: "${name}" ${problem}`);
  }

  optional<Value>(name: string, isRight: (value: unknown) => value is Value, wanted: string): Value | undefined {
    const value = this.values[name];
    if (value !== undefined && !isRight(value)) throw this.fault(name, `must be ${wanted}`);
    return value;
  }

  string(name: string, fallback?: string): string {
    const value = this.optional(name, (given) => typeof given === "string", "a string") ?? fallback;
    if (value === undefined) throw this.fault(name, "is missing");
    return value;
  }

  strings(name: string): string[] | undefined {
    return this.optional(name, isStrings, "a list of strings");
  }

  /** A string, or a list of lines. */
  text(name: string): string | undefined {
    const value = this.optional(
      name,
      (given) => typeof given === "string" || isStrings(given),
      "a string or a list of lines",
    );
    return Array.isArray(value) ? value.map((line) => line + "\n").join("") : value;
  }

  texts(name: string): Record<string, string> | undefined {
    const files = this.values[name] === undefined ? undefined : this.object(name);
    return files && Object.fromEntries(files.names.map((path) => [path, files.text(path)!]));
  }

  /** A string that `parse` must accept. */
  parsed<Value>(name: string, parse: (source: string) => Value, fallback?: string): Value {
    const source = this.string(name, fallback);
    try {
      return parse(source);
    } catch (error) {
      throw this.fault(name, `is wrong: ${(error as Error).message}`);
    }
  }

  object(name: string, known?: readonly string[]): Members {
    return new Members(this.values[name], `${this.place}: ${name}`, known);
  }
}

function parseGoal(lesson: Members): Goal {
  const goal = lesson.object("goal", ["text", "files", "cursor", "shows", "used", "quit"]);
  if (goal.names.length === 0) throw lesson.fault("goal", "is empty");
  const isPlace = (value: unknown): value is [number, number] =>
    Array.isArray(value) && value.length === 2 && value.every(Number.isInteger);
  return {
    text: goal.text("text"),
    files: goal.texts("files"),
    cursor: goal.optional("cursor", isPlace, "[line, column]"),
    shows: goal.names.includes("shows") ? goal.parsed("shows", (source) => new RegExp(source, "m")) : undefined,
    used: goal.strings("used"),
    quit: goal.optional("quit", (value) => typeof value === "boolean", "true or false"),
  };
}

function parseLesson(value: unknown, place: string, course: Members): Lesson {
  const lesson = new Members(value, place, [
    "title",
    "task",
    "hint",
    "text",
    "file",
    "files",
    "switches",
    "setup",
    "goal",
    "answer",
  ]);
  const file = lesson.string("file", course.string("file", "lesson.txt"));
  return {
    title: lesson.string("title"),
    task: lesson.string("task"),
    hint: lesson.string("hint", "There is no hint for this lesson."),
    file,
    files: { ...lesson.texts("files"), ...(lesson.isNull("text") ? {} : { [file]: lesson.text("text") ?? "" }) },
    switches: lesson.strings("switches") ?? course.strings("switches") ?? [],
    setup: (lesson.names.includes("setup") ? lesson : course).parsed("setup", parseKeys, ""),
    goal: parseGoal(lesson),
    answer: lesson.parsed("answer", parseKeys),
  };
}

/** Checks a course's JSON value. A mistake is a UsageError that names its place. */
export function parseCourse(value: unknown, name: string): Course {
  const course = new Members(value, name, [
    "version",
    "editor",
    "title",
    "introduction",
    "file",
    "switches",
    "setup",
    "lessons",
  ]);
  course.optional("version", (version) => version === COURSE_VERSION, String(COURSE_VERSION));
  const lessons = course.optional("lessons", Array.isArray, "a list") ?? [];
  if (lessons.length === 0) throw course.fault("lessons", "needs at least one lesson");
  return {
    editor: course.string("editor"),
    title: course.string("title"),
    introduction: course.strings("introduction") ?? [],
    lessons: lessons.map((lesson, index) => parseLesson(lesson, `${name}: lesson ${index + 1}`, course)),
  };
}
