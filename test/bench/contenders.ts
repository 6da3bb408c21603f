/** The personalities, and how each is asked to do each job. */
import { join } from "node:path";
import { keysForTask } from "../../src/classroom/tasks";
import { Keymap } from "../../src/editor/keymap";
import { PERSONALITIES } from "../../src/registry";
import type { Subject } from "./subject";

type Job = "end" | "search" | "replace";

export interface Contender {
  name: string;
  command: string[];
  /** Keys that lead to the top of the text. */
  top: string;
  /** Each returns its milliseconds. */
  jobs: Partial<Record<Job, (subject: Subject) => Promise<number>>>;
  /** On coloured, soft-wrapped C, not on prose. */
  isColoured?: boolean;
}

export const RETROED = join(__dirname, "../../bin/retroed");

/**
 * retroed's menu opens only when the keys before it have done their work, which tells when that is in any personality.
 */
export async function untilDone(subject: Subject, keys: string) {
  await subject.settle("<S-F12>");
  await subject.settle("<Esc>");
  const time = await subject.until("retroed:", `${keys}<S-F12>`);
  await subject.settle("<Esc>");
  return time;
}

async function personality(entry: (typeof PERSONALITIES)[number]): Promise<Contender> {
  const loaded = (await entry.load()).default;
  const keys = (task: string) => keysForTask(loaded, new Keymap(...loaded.keymaps), task);
  // pico asks about every match, even when told to replace them all.
  const jobs = ["end", "search", ...(entry.name === "pico" ? [] : ["replace"])]
    .filter(keys)
    .map((job) => [job, (subject: Subject) => untilDone(subject, keys(job))]);
  return {
    name: entry.name,
    command: [RETROED, `--as=${entry.name}`],
    top: keys("top"),
    jobs: Object.fromEntries(jobs),
  };
}

export async function contenders(): Promise<Contender[]> {
  const ours = await Promise.all(PERSONALITIES.filter(({ editionOf }) => !editionOf).map(personality));
  const nano = ours.find(({ name }) => name === "nano");
  const coloured = { ...nano, name: "nano, coloured C", command: [...nano.command, "-f", "nanorc"], isColoured: true };
  return [...ours, coloured];
}

interface LongJob {
  editor: string;
  title: string;
  keys: string;
  /** The size of its text beside that of the other jobs. */
  share: number;
}

const inXed = (command: string, share: number): LongJob => ({
  editor: "xed",
  title: `\`${command}\``,
  keys: `<Esc>${command}<Esc><Esc>`,
  share,
});
const inQed = (command: string, share: number): LongJob => ({
  editor: "qed",
  title: `\`${command}\``,
  keys: `<M-Enter>${command}<Enter>`,
  share,
});
const nanoSearch = (pattern: string): LongJob => ({
  editor: "nano",
  title: `search for \`${pattern}\``,
  keys: `<C-w><M-r>${pattern.replaceAll("<", "<lt>")}<Enter>`,
  share: 0.1,
});

/** Loops in the editors' own languages, and the other jobs that could easily be quadratic. */
export const LONG_JOBS: LongJob[] = [
  inXed("Ftide<Esc>wave<Esc>J", 0.1),
  inXed("#{Ftide<Esc>wave<Esc>(%+1)}", 0.1),
  inQed("*s/tide/wave/", 0.35),
  inQed("g/tide/s//wave/", 0.35),
  inQed("g/tide/s//wave/s/pilot/mate/", 0.1),
  inQed("g/tide/m5", 0.1),
  inQed("g/tide/m$", 0.1),
  { editor: "nano", title: "justify one paragraph", keys: "<C-j>", share: 1 },
  { editor: "pico", title: "justify one paragraph", keys: "<C-j>", share: 1 },
  nanoSearch("[a-z]+ +[x-z]+$"),
  nanoSearch("([x-z])\\1"),
  nanoSearch("\\<([a-z]+) \\1 \\1 \\1 \\1 \\1 \\1 \\1\\>"),
];
