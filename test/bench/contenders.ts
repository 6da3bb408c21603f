/** The editors that are measured, and how each is asked to do each job. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { keysForTask } from "../../src/classroom/tasks";
import { Keymap } from "../../src/editor/keymap";
import { PERSONALITIES } from "../../src/registry";
import { LAST } from "./samples";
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
  isPeer?: boolean;
}

const RETROED = join(__dirname, "../../bin/retroed");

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

/** Types all but the last key first, since the peers draw after each one. */
function peerJob(prompts: string, last: string, marker = LAST) {
  return async (subject: Subject) => {
    await subject.settle(prompts);
    return subject.until(marker, last);
  };
}

const NANO_JOBS = {
  end: peerJob("", "<M-/>"),
  search: peerJob("<C-w>tide", "<Enter>"),
  replace: peerJob("<C-\\>tide<Enter>wave<Enter>", "a", "occurrence"),
};

const PEERS: Contender[] = [
  { name: "GNU nano", command: ["nano", "-I"], jobs: NANO_JOBS },
  { name: "GNU nano, coloured C", command: ["nano", "-f", "nanorc"], jobs: NANO_JOBS, isColoured: true },
  {
    name: "UW Pico",
    command: ["pico.alpine", "-w"],
    jobs: { end: peerJob("<C-w>", "<C-v>"), search: peerJob("<C-w>tide", "<Enter>") },
  },
  {
    name: "JOE",
    command: ["joe", "-nobackups", "-nolocks"],
    jobs: { end: peerJob("<C-k>", "v"), search: peerJob("<C-k>ftide<Enter>", "<Enter>") },
  },
].map((peer) => ({ ...peer, top: "", isPeer: true }));

export async function contenders(): Promise<Contender[]> {
  const ours = await Promise.all(PERSONALITIES.filter(({ editionOf }) => !editionOf).map(personality));
  const nano = ours.find(({ name }) => name === "nano");
  const coloured = { ...nano, name: "nano, coloured C", command: [...nano.command, "-f", "nanorc"], isColoured: true };
  const installed = PEERS.filter(({ command }) => spawnSync("sh", ["-c", 'command -v "$0"', command[0]]).status === 0);
  return [...ours, coloured, ...installed];
}

const xedLoop = (command: string) => ({ editor: "xed", command, keys: `<Esc>${command}<Esc><Esc>`, share: 0.1 });
const qedLoop = (command: string) => ({ editor: "qed", command, keys: `<M-Enter>${command}<Enter>`, share: 0.35 });

/** Loops in the editors' own languages. `share` is the size of their text beside that of the other jobs. */
export const LOOPS = [
  xedLoop("Ftide<Esc>wave<Esc>J"),
  xedLoop("#{Ftide<Esc>wave<Esc>(%+1)}"),
  qedLoop("*s/tide/wave/"),
  qedLoop("g/tide/s//wave/"),
  qedLoop("g/tide/s//wave/s/pilot/mate/"),
];
