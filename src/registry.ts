/** The personalities. No other file of the engine names them, and this one loads only the one that is asked for. */
import type { About, Personality } from "./editor/personality";

export interface Entry {
  readonly name: string;
  readonly aliases: readonly string[];
  /** The program that it emulates. */
  readonly title: string;
  /** When that version appeared, and where it ran. */
  readonly year: string;
  readonly machine: string;
  /** Its screen in the web page, from hosts/browser/looks.ts. Without one it gets a terminal of today. */
  readonly look?: string;
  /** One line on what sets it apart. */
  readonly summary: string;
  /** For an edition, the personality that it is laid over. */
  readonly editionOf?: string;
  load(): Promise<{ default: Personality }>;
  /** The JSON of its course. An edition has none of its own, and a guest's may turn out to be undefined. */
  course?(): Promise<{ default: unknown }>;
}

export const PERSONALITIES: readonly Entry[] = [
  {
    name: "pico",
    aliases: [],
    title: "UW Pico 5.09",
    year: "1990s",
    machine: "Unix",
    look: "x-window",
    summary: "The Pine mailer's composer: no modes, and every key listed on the screen.",
    load: () => import("../personalities/pico"),
    course: () => import("../personalities/pico/course.json"),
  },
  {
    name: "nano",
    aliases: ["rnano"],
    title: "GNU nano 8.0",
    year: "2024",
    machine: "Unix",
    summary: "Pico's free successor, with undo, colours and a nanorc.",
    load: () => import("../personalities/nano"),
    course: () => import("../personalities/nano/course.json"),
  },
  {
    name: "nano2",
    aliases: [],
    title: "GNU nano 2.7",
    year: "2016",
    machine: "Unix",
    summary: "nano before version 4: hard wrapping, and the older keys.",
    editionOf: "nano",
    load: () => import("../personalities/nano/nano2"),
  },
  {
    name: "nano9",
    aliases: [],
    title: "GNU nano 9.2",
    year: "2026",
    machine: "Unix",
    summary: "Today's nano: all lines scroll sideways together.",
    editionOf: "nano",
    load: () => import("../personalities/nano/nano9"),
  },
  {
    name: "vue",
    aliases: ["alphavue"],
    title: "AlphaVUE 3.0",
    year: "1988",
    machine: "Alpha Micro AMOS",
    look: "green-terminal",
    summary: "Type over a field of asterisks; Esc turns to a screen of commands.",
    load: () => import("../personalities/vue"),
    course: () => import("../personalities/vue/course.json"),
  },
  {
    name: "vue2",
    aliases: [],
    title: "AlphaVUE 2.4",
    year: "1980",
    machine: "Alpha Micro AMOS",
    look: "white-terminal",
    summary: "The early AlphaVUE, with blocks between [* and *].",
    editionOf: "vue",
    load: () => import("../personalities/vue/vue2"),
  },
  {
    name: "alphaxed",
    aliases: ["axed"],
    title: "AlphaXED 1.0",
    year: "1991",
    machine: "Alpha Micro AMOS",
    look: "amber-terminal",
    summary: "AlphaVUE grown up: a journal, a split screen and macros with loops.",
    load: () => import("../personalities/alphaxed"),
    course: () => import("../personalities/alphaxed/course.json"),
  },
  {
    name: "qed",
    aliases: ["ed", "qnx-ed"],
    title: "QNX ED",
    year: "1980s",
    machine: "QNX on the IBM PC",
    look: "ibm-pc",
    summary: "Its function and cursor keys are macros in its own command language.",
    load: () => import("../personalities/qed"),
    course: () => import("../personalities/qed/course.json"),
  },
  {
    name: "xed",
    aliases: [],
    title: "XED 3.2",
    year: "2016",
    machine: "Raspberry Pi",
    look: "console",
    summary: "The text scrolls past a fixed cursor; a scoop, and one-letter macros.",
    load: () => import("../personalities/xed"),
    course: () => import("../personalities/xed/course.json"),
  },
  {
    name: "xedwin",
    aliases: [],
    title: "XED for Windows",
    year: "2010",
    machine: "Windows",
    look: "windows",
    summary: "XED with undo, selection, a second view and a macro debugger.",
    editionOf: "xed",
    load: () => import("../personalities/xed/xedwin"),
  },
  {
    name: "ved",
    aliases: [],
    title: "Ved 2",
    year: "1989",
    machine: "OS-9 on the Color Computer 3",
    look: "coco3",
    summary: "A full screen of text, pop-up windows, and markers that act as characters.",
    load: () => import("../personalities/ved"),
    course: () => import("../personalities/ved/course.json"),
  },
  {
    name: "x16edit",
    aliases: ["x16"],
    title: "X16 Edit",
    year: "2020",
    machine: "Commander X16",
    look: "x16",
    summary: "A small editor in nano's manner, for a new 8-bit computer.",
    load: () => import("../personalities/x16edit"),
    course: () => import("../personalities/x16edit/course.json"),
  },
];

/** The JSON of the course that goes through all the editors. */
export function loadTour(): Promise<{ default: unknown }> {
  return import("../personalities/tour.json");
}

export const DEFAULT_PERSONALITY = "nano";

const guests = new Map<string, Entry>();

/**
 * Adds a personality from outside the package. Only what the user has chosen or installed is ever added, so a name that
 * a course or a recording gives can safely be looked up.
 */
export function addGuest(name: string, load: () => Promise<Personality>, about: About = {}): Entry {
  const { title = name, year = "", machine = "", summary = "", look } = about;
  let loading: Promise<Personality> | undefined;
  const loaded = (): Promise<Personality> => (loading ??= load());
  const entry: Entry = {
    ...{ name, aliases: [], title, year, machine, summary, look },
    load: async () => ({ default: await loaded() }),
    course: async () => ({ default: (await loaded()).course }),
  };
  guests.set(name.toLowerCase(), entry);
  return entry;
}

export function guestEntries(): Entry[] {
  return [...guests.values()];
}

/** retroed's own editors, and then the guests. A guest takes the place of one with the same name. */
export function allEntries(): Entry[] {
  return [...PERSONALITIES.filter(({ name }) => !guests.has(name)), ...guests.values()];
}

export function findEntry(name: string): Entry | undefined {
  const wanted = name.toLowerCase();
  return guests.get(wanted) ?? PERSONALITIES.find((entry) => entry.name === wanted || entry.aliases.includes(wanted));
}
