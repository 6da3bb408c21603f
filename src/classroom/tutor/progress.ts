/**
 * A student's work, kept from one sitting to the next. Progress is itself a recording, in the state folder, so what
 * the student is shown as solved is what a teacher's marking finds.
 */
import { FileError, UsageError } from "../../editor/errors";
import type { Host } from "../../editor/host";
import { readSettingsFile } from "../../editor/init-files";
import { checksum } from "../../editor/journal/format";
import { folderOf, joinPath } from "../../editor/paths";
import { LF } from "../../text/bytes";
import { toBytes } from "../../text/utf8";
import { hex } from "../../text/wording";
import { hasHeader, isCourseWork, parseRecording, type Recording, setAside } from "../recording";
import type { Editors } from "./catalogue";
import type { Course } from "./course";
import { Replay } from "./replay";
import type { Result } from "./score";
import type { TutorOptions } from "./tutor";
import { formatSitting, formatTape, type Tape } from "./work";

const LONGEST_NAME = 40;

/** A course's title as part of a file's name. */
export function slugOf({ title }: Course): string {
  return (
    title
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-")
      .slice(0, LONGEST_NAME) ?? "course"
  );
}

export function progressPath({ folders }: Pick<Host, "folders">, course: Course): string {
  const id = hex(checksum(toBytes(`${course.lessons[0].editor} ${course.title}`)), 8);
  return joinPath(folders.state, `courses/${slugOf(course)}-${id}.keys`);
}

/** False if there was none. */
export function forgetProgress(host: Pick<Host, "files" | "folders">, course: Course): boolean {
  const path = progressPath(host, course);
  if (!host.files.info(path)) return false;
  host.files.remove(path);
  return true;
}

/** A recording of a course, which is only ever added to. */
export class Logbook {
  /** Why the latest attempts are not in the file. */
  fault: string | undefined;
  private readonly heading: string;
  private hasBegun = false;
  /** The attempts that are still to be written. */
  private pending = "";

  constructor(
    private readonly host: Host,
    readonly path: string,
    private readonly course: Course,
    private readonly editors: Editors,
    student?: string,
  ) {
    this.heading = formatSitting(course.lessons[0].editor, course.title, student);
  }

  /** The attempts in the file that solve a lesson. */
  async solutions(): Promise<Result[]> {
    const recording = this.read();
    return recording
      ? new Replay(this.host, this.course, this.editors).results(recording, (tape) => tape.isSolved)
      : [];
  }

  /** Readies a file that the user named, or throws if it holds something else. Says what became of an earlier one. */
  async open(): Promise<string | undefined> {
    const { host, path, course } = this;
    const recording = this.read();
    const other = recording?.sittings.find((sitting) => sitting.course !== course.title);
    const editor = await this.editors(course.lessons[0].editor);
    const isForAnother = recording?.script?.lesson !== undefined && recording.personality !== editor.name;
    if (other || isForAnother) {
      const name = other ? `"${other.course}"` : `a course in ${recording!.personality}`;
      throw new UsageError(`${path} holds work on ${name}. Give --record another file`);
    }
    const note = recording && isCourseWork(recording) ? undefined : setAside(host, path);
    this.flush();
    return note;
  }

  /** A full disk must not end the lesson. The attempt is written with the next, if there is room by then. */
  add(tape: Tape): void {
    this.pending += formatTape(tape);
    try {
      this.flush();
      this.fault = undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.fault = `Your work was not kept: ${error.message}`;
    }
  }

  private read(): Recording | undefined {
    const { host, path } = this;
    const lines = host.files.info(path)?.size ? readSettingsFile(host, path) : [];
    return hasHeader(lines) ? parseRecording(lines, path) : undefined;
  }

  private flush(): void {
    const { files, folders } = this.host;
    if (this.path.startsWith(folders.state)) files.makeFolder(folderOf(this.path));
    // The file may end in the middle of a line: one of version 1 does, and so does one that a crash cut short.
    const last = files.info(this.path)?.size ? files.read(this.path).at(-1) : undefined;
    const heading = this.hasBegun && last !== undefined ? "" : this.heading;
    const bytes = toBytes(((last ?? LF) === LF ? "" : "\n") + heading + this.pending);
    files.write(this.path, () => [bytes], { join: "append" });
    [this.hasBegun, this.pending] = [true, ""];
  }
}

/** The tutor's options for keeping each attempt in some logbooks. The first gives the progress so far. */
export async function keptIn(logbooks: readonly Logbook[]): Promise<Pick<TutorOptions, "earlier" | "onResult">> {
  return {
    earlier: await logbooks.at(0)?.solutions(),
    onResult({ tape }) {
      for (const logbook of logbooks) logbook.add(tape);
      return logbooks.find(({ fault }) => fault)?.fault;
    },
  };
}
