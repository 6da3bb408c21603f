/** What an address asks to have played: a recording, or one task in several editors. */
import { tasksMeant } from "../../classroom/cards";
import { parseScript, type Script } from "../../classroom/recording";
import { keysForTask } from "../../classroom/tasks";
import { Refusal } from "../../editor/errors";
import type { Host } from "../../editor/host";
import { Keymap } from "../../editor/keymap";
import { type Key, parseKeys } from "../../editor/keys";
import { baseName } from "../../editor/paths";
import { CLASSIC_SIZE } from "../../hosts/browser/fitting";
import { DEFAULT_PERSONALITY, type Entry, findEntry } from "../../registry";
import type { Size } from "../../screen/grid";
import { NO_BYTES } from "../../text/bytes";
import { toBytes } from "../../text/utf8";
import { counted } from "../../text/wording";
import type { Activity } from "../activity";
import { CourseShelf } from "../course-shelf";
import { Editing } from "../editing";
import { Learning } from "../learning";
import { TIMELINE } from "../picker";
import { SAMPLE_NAME, SAMPLE_TEXT } from "../sample";
import type { Settings } from "../settings";
import { fetchBeside } from "../transfer";

/** What one screen plays. */
export interface Act {
  begin(): Activity;
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Keys that come first, at once and unseen. */
  readonly setup?: readonly Key[];
  readonly keys: readonly Key[];
  /** For the caption, in place of the file's name. */
  readonly note?: string;
}

export interface Show {
  readonly acts: readonly Act[];
  readonly size: Size;
  /** The one that is compared. */
  readonly task?: string;
  /** What a link must say to play the same in another browser. */
  readonly link: URLSearchParams;
}

const USUAL_TASK = "move-block";
/** Places on the timeline: editors of four different families. */
const USUAL_PLACES = [0, 1, -3, -1];
/** Low enough for four screens in a laptop's window. */
const COMPARED_SIZE: Size = { rows: 12, columns: 80 };
const COMPARED_FILES = new Map([
  [SAMPLE_NAME, toBytes("1  The tide goes out.\n2  The baker crosses.\n3  The tide comes in.\n4  The heron stays.\n")],
  ["more.txt", toBytes("The post is late.\n")],
]);
/** These need a change to save or to lose. */
const AFTER_A_CHANGE = ["save", "finish", "quit"];

export function asksForShow(given: URLSearchParams): boolean {
  return ["play", "play-file", "compare"].some((name) => given.has(name));
}

function editorNamed(name: string): Entry {
  const entry = findEntry(name);
  if (!entry) throw new Refusal(`There is no editor called "${name}".`);
  return entry;
}

async function comparedAct(entry: Entry, task: string, { isAuthentic }: Settings): Promise<Act> {
  const { default: personality } = await entry.load();
  const keymap = new Keymap(...personality.keymaps);
  const keysFor = (name: string): Key[] => parseKeys(keysForTask(personality, keymap, name) ?? "");
  const keys = keysFor(task);
  return {
    begin: () => new Editing(entry, SAMPLE_NAME, isAuthentic),
    files: COMPARED_FILES,
    setup: task === "top" ? [] : [...keysFor("top"), ...(AFTER_A_CHANGE.includes(task) ? keysFor("insert") : [])],
    keys,
    note: keysForTask(personality, keymap, task) === undefined ? "has no command for it" : counted(keys.length, "key"),
  };
}

export async function comparisonOf(given: URLSearchParams, settings: Settings): Promise<Show> {
  const [task] = tasksMeant(given.get("compare") || USUAL_TASK);
  const names = given.getAll("as").flatMap((list) => list.split(",").filter(Boolean));
  const spread = USUAL_PLACES.map((place) => TIMELINE.at(place)!);
  const entries = [...new Set(names.length > 0 ? names.map(editorNamed) : spread)];
  const link = new URLSearchParams({ compare: task, as: entries.map(({ name }) => name).join() });
  const acts = await Promise.all(entries.map((entry) => comparedAct(entry, task, settings)));
  return { acts, task, link, size: entries.length > 2 ? COMPARED_SIZE : CLASSIC_SIZE };
}

/** A file beside the page, which is the same for the whole class, or else one in this browser. */
async function findFile(name: string, host: Host): Promise<Uint8Array | undefined> {
  return (await fetchBeside(name)) ?? (host.files.info(name)?.kind === "file" ? host.files.read(name) : undefined);
}

async function scriptText(given: URLSearchParams, host: Host): Promise<string> {
  const name = given.get("play-file");
  if (name === null) return given.get("play") ?? "";
  if (given.has("play")) throw new Refusal("A link can have play or play-file, but not both.");
  const bytes = await findFile(name, host);
  if (bytes) return new TextDecoder().decode(bytes);
  const advice = location.protocol === "file:" ? "A page on the disk cannot read its neighbours: open it" : "Open it";
  throw new Refusal(`The recording ${name} is neither on this site nor in this browser. ${advice} under Files.`);
}

async function startingText(given: URLSearchParams, host: Host): Promise<Uint8Array> {
  const [text, file] = [given.get("text"), given.get("file")];
  if (text !== null) return toBytes(text);
  if (file === null) return toBytes(SAMPLE_TEXT);
  return (file === "" ? undefined : await findFile(file, host)) ?? NO_BYTES;
}

/** A recording of work on a course names that by its title. Without one it is the editor's own. */
async function courseAct(script: Script, entry: Entry, lesson: number, host: Host): Promise<Act> {
  const shelf = new CourseShelf(host);
  for (const name of script.course === undefined ? [undefined] : await shelf.namesFor(entry)) {
    const { title } = await shelf.course(name, entry);
    if (title !== (script.course ?? title)) continue;
    return { begin: () => new Learning(entry, lesson, name, script), files: shelf.filesOf(name), keys: script.keys };
  }
  throw new Refusal(`The recording is of the course "${script.course}". Open its course file under Lessons first.`);
}

export async function recordingOf(given: URLSearchParams, settings: Settings, host: Host): Promise<Show> {
  const play = await scriptText(given, host);
  const script = parseScript(play, given.get("play-file") ?? "play");
  const { keys } = script;
  if (keys.length === 0) throw new Refusal("The recording has no keys.");
  const entry = editorNamed(given.get("as") || script.personality || DEFAULT_PERSONALITY);
  const link = new URLSearchParams({ as: entry.name, play });
  const lesson = script.lesson ?? (given.has("lesson") ? Number(given.get("lesson") || 1) : undefined);
  if (lesson !== undefined) {
    link.set("lesson", String(lesson));
    return { acts: [await courseAct(script, entry, lesson, host)], size: CLASSIC_SIZE, link };
  }
  const file = baseName(given.get("file") ?? SAMPLE_NAME);
  const bytes = await startingText(given, host);
  link.set("file", file);
  link.set("text", new TextDecoder().decode(bytes));
  const files = new Map(file === "" || bytes.length === 0 ? [] : [[file, bytes]]);
  return {
    acts: [{ begin: () => new Editing(entry, file, settings.isAuthentic), files, keys }],
    size: CLASSIC_SIZE,
    link,
  };
}
