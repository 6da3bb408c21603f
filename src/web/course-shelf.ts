/** The courses that the page can give, and what the browser keeps of a student's work on them. */
import { builtInCourse, listedEditor, TOUR } from "../classroom/tutor/catalogue";
import { type Course, parseCourse, parseCourseText } from "../classroom/tutor/course";
import { Logbook, progressPath, slugOf } from "../classroom/tutor/progress";
import { formatSitting } from "../classroom/tutor/work";
import { UsageError } from "../editor/errors";
import type { Host } from "../editor/host";
import { baseName, joinPath } from "../editor/paths";
import { type Entry, findEntry } from "../registry";
import { concatBytes, NO_BYTES } from "../text/bytes";
import { decodeFile } from "../text/file-format";
import { fromBytes, toBytes } from "../text/utf8";

/** What the address calls the course that the site carries. */
export const CLASS = "class";
const OPENED = ".json";

/** The JSON of a teacher's course, which the site's course.js sets. */
export function carriedCourse(): unknown {
  return (globalThis as { retroedCourse?: unknown }).retroedCourse;
}

/** An edition has the course of the editor that it is laid over. */
function teacherOf(editor: Entry): Entry {
  return findEntry(editor.editionOf ?? editor.name)!;
}

/** A course is named CLASS, TOUR, by the file that it is kept in, or not at all for an editor's own. */
export class CourseShelf {
  private readonly folder: string;

  constructor(private readonly host: Host) {
    this.folder = joinPath(host.folders.state, "courses");
  }

  get student(): string {
    return fromBytes(this.read(joinPath(this.folder, "student")));
  }

  set student(name: string) {
    this.write("student", name.trim());
  }

  /** Those of all the courses but the editors' own. */
  names(): string[] {
    const { files } = this.host;
    const opened = files.info(this.folder) ? files.list(this.folder).filter((name) => name.endsWith(OPENED)) : [];
    return [...(carriedCourse() ? [CLASS] : []), ...opened.sort(), TOUR];
  }

  /** Those and, if it has one, this editor's own. */
  async namesFor(editor: Entry): Promise<(string | undefined)[]> {
    const own = await teacherOf(editor).course?.();
    return [...this.names(), ...(own?.default ? [undefined] : [])];
  }

  async course(name: string | undefined, editor: Entry): Promise<Course> {
    if (name === undefined) return builtInCourse(teacherOf(editor).name);
    if (!this.names().includes(name)) {
      throw new UsageError(`This browser has no course "${name}". Open the course file under Lessons.`);
    }
    if (name === TOUR) return builtInCourse(TOUR);
    if (name === CLASS) return parseCourse(carriedCourse(), "course.js");
    return parseCourseText(fromBytes(this.read(joinPath(this.folder, name))), name);
  }

  /** Keeps a course file, in place of any with the same title, and returns its name. */
  async add(fileName: string, bytes: Uint8Array): Promise<string> {
    const text = decodeFile(bytes).text.string();
    const course = parseCourseText(text, fileName);
    await Promise.all(course.lessons.map(({ editor }) => listedEditor(editor)));
    const name = baseName(progressPath(this.host, course)).replace(/\.keys$/, OPENED);
    this.write(name, text);
    return name;
  }

  /** What another file system needs to have the course: nothing, unless it was opened from a file. */
  filesOf(name: string | undefined): Map<string, Uint8Array> {
    const paths = name?.endsWith(OPENED) ? [joinPath(this.folder, name)] : [];
    return new Map(paths.map((path) => [path, this.read(path)]));
  }

  logbook(course: Course): Logbook {
    return new Logbook(this.host, progressPath(this.host, course), course, listedEditor, this.student || undefined);
  }

  /** All the work so far, signed with the student's name as it is now. */
  handIn(course: Course): { name: string; bytes: Uint8Array } {
    const { student } = this;
    const signature = toBytes(formatSitting(course.lessons[0].editor, course.title, student));
    return {
      name: `${[...(student.match(/[\p{L}\p{N}]+/gu) ?? []), slugOf(course)].join("-")}.keys`,
      bytes: concatBytes([this.read(progressPath(this.host, course)), signature]),
    };
  }

  private read(path: string): Uint8Array {
    return this.host.files.info(path) ? this.host.files.read(path) : NO_BYTES;
  }

  private write(name: string, text: string): void {
    this.host.files.makeFolder(this.folder);
    this.host.files.write(joinPath(this.folder, name), () => [toBytes(text)]);
  }
}
