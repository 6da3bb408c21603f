/**
 * Recordings. Version 1 is a script of keys under the line "#retroed-recording 1 as=NAME", with " lesson=N" if it is
 * of a course. Version 2 is work on a course (tutor/work.ts), and may follow version 1 in the same file.
 */
import { FileError, UsageError } from "../editor/errors";
import type { Host } from "../editor/host";
import { readSettingsFile } from "../editor/init-files";
import { formatKeys, type Key, parseKeys } from "../editor/keys";
import { toBytes } from "../text/utf8";
import { parseSittings, scriptOfTapes, type Sittings, WORK_MARK, WORK_VERSION } from "./tutor/work";

const SCRIPT_MARK = "#retroed-recording 1";
const HEADER = /^#retroed-recording (\d+)(?: as=(\S+))?(?: lesson=(\d+))?/;
/** An editor may tell a double press of a key from two single ones, so a pause this long between them is recorded. */
export const TELLING_PAUSE = 500;

/** Where a recording was made. */
export interface Setting {
  readonly personality?: string;
}

export interface Recording extends Setting, Sittings {
  /** The part of version 1, or all of a file with no header. `lesson` is where a course began, from 1. */
  readonly script?: { readonly keys: Key[]; readonly lesson?: number };
}

/** A recording as something to play. */
export interface Script extends Setting {
  readonly keys: Key[];
  /** In a course, the lesson that it began at, from 1. */
  readonly lesson?: number;
  /** The title of its course, if cues for the tutor are among the keys. */
  readonly course?: string;
  /** It begins with the keys of a version 1 recording of a course. */
  readonly isOld?: boolean;
}

export function hasHeader(lines: readonly string[]): boolean {
  return HEADER.test(lines[0] ?? "");
}

export function isCourseWork({ script, sittings }: Recording): boolean {
  return !script || script.lesson !== undefined || sittings.length > 0;
}

function keysIn(lines: readonly string[], name: string): Key[] {
  try {
    return parseKeys(lines.join("\n"));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const culprit = /<[^>]*>/.exec(error.message)?.[0] ?? "";
    throw new UsageError(`${name}:${lines.findIndex((line) => line.includes(culprit)) + 1}: ${error.message}`);
  }
}

/** Reads a recording, or a script with no header. A mistake in a script is named with its line. */
export function parseRecording(lines: readonly string[], name: string): Recording {
  const [header, version, personality, lesson] = HEADER.exec(lines[0] ?? "") ?? [];
  if (header && Number(version) > WORK_VERSION) {
    throw new UsageError(`${name}:1: recordings of version ${version} need a newer retroed`);
  }
  const work = header ? lines.findIndex((line) => line.startsWith(WORK_MARK)) : -1;
  const end = work < 0 ? lines.length : work;
  const keys = keysIn(header ? ["", ...lines.slice(1, end)] : lines, name);
  const script = work === 0 ? undefined : { keys, lesson: lesson === undefined ? undefined : Number(lesson) };
  return { personality, script, ...parseSittings(lines, end) };
}

function scriptOf(lines: readonly string[], name: string): Script {
  const { personality, script, sittings, damagedLines } = parseRecording(lines, name);
  if (damagedLines.length > 0) throw new UsageError(`${name}:${damagedLines[0]}: the recording is damaged`);
  const tapes = sittings.flatMap((sitting) => sitting.tapes);
  return {
    personality,
    keys: [...(script?.keys ?? []), ...scriptOfTapes(tapes)],
    lesson: script ? script.lesson : (tapes.at(0)?.lesson ?? 1),
    course: tapes.length > 0 ? sittings[0].course : undefined,
    isOld: script?.lesson !== undefined,
  };
}

export function parseScript(text: string, name: string): Script {
  return scriptOf(text.split(/\r\n?|\n/), name);
}

export function readScript(host: Pick<Host, "files">, path: string): Script {
  return scriptOf(readSettingsFile(host, path), path);
}

/** Frees a path for a new recording. An earlier one is renamed, and the answer says so. Anything else is refused. */
export function setAside({ files }: Pick<Host, "files">, path: string): string | undefined {
  const info = files.info(path);
  if (!info) return undefined;
  if (info.kind === "file" && info.size === 0) return void files.remove(path);
  const lines = info.kind === "file" ? readSettingsFile({ files }, path) : [];
  if (!hasHeader(lines)) throw new UsageError(`${path} exists, and is not a recording`);
  if (isCourseWork(parseRecording(lines, path))) {
    throw new UsageError(`${path} holds work on a course. Add --tutor to go on with it, or give --record another file`);
  }
  let number = 1;
  while (files.info(`${path}.${number}`)) number++;
  files.rename(path, `${path}.${number}`);
  return `The earlier recording in ${path} is kept as ${path}.${number}`;
}

/** A host that writes each key to a recording as it arrives. `notify` is told what became of an earlier one. */
export function recordingHost(host: Host, path: string, setting: Setting, notify: (note: string) => void): Host {
  return {
    ...host,
    connect(events) {
      const note = setAside(host, path);
      if (note) notify(note);
      const record = startRecording(host, path, setting);
      host.connect({ ...events, keys: (keys) => (record(keys), events.keys(keys)) });
    },
  };
}

function startRecording(host: Host, path: string, { personality }: Setting): (keys: readonly Key[]) => void {
  const log = host.files.createLog(path);
  log.append(toBytes(`${SCRIPT_MARK} as=${personality}\n`));
  let last = { name: "", time: 0 };
  const spell = (key: Key): string => {
    const isSecondPress = /^<F\d/.test(key.name) && key.name === last.name && Date.now() - last.time > TELLING_PAUSE;
    last = { name: key.name, time: Date.now() };
    return (isSecondPress ? "<Wait>" : "") + formatKeys([key]) + (key.name === "<Enter>" ? "\n" : "");
  };
  return (keys) => {
    try {
      log.append(toBytes(keys.map(spell).join("")));
    } catch (error) {
      // A full disk cuts the recording short, but must not end the editing.
      if (!(error instanceof FileError)) throw error;
    }
  };
}
