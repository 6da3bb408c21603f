/** retroed as nano, beside GNU nano, UW Pico and JOE in one run, against the speed targets. Linux only. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { RETROED } from "./contenders";
import type { Options } from "./growth";
import { C_NANORC, FIRST, LAST, longLine, numberedSource, prose } from "./samples";
import { median, type Subject, withSubject } from "./subject";

/** The highest ratio to nano that meets each target. The start is held against bare Node. */
const TARGETS = {
  "first screen, small file": 1.4,
  "first screen, large file": 0.15,
  "typed key": 2.5,
  search: 0.1,
  "search by expression": 0.25,
  save: 0.75,
  "peak memory (MB)": 0.45,
  "replace all": 0.5,
  "paste of 1 MB": 0.01,
  "key on a long line": 0.03,
  "bytes per scrolled line": 0.65,
  "coloured C, start to last line": 0.6,
  "coloured C, one page": 2,
};
const START = "first screen, small file";

type Figures = Partial<Record<keyof typeof TARGETS, number>>;

interface Rival {
  name: string;
  command: string[];
  /** It has nano's keys, and so can do every job. */
  isNano?: boolean;
  /** What it wants between the word to search for and the last Enter. */
  afterWord?: string;
}

const RIVALS: Rival[] = [
  { name: "retroed", command: [RETROED, "--as=nano"], isNano: true },
  { name: "nano", command: ["nano"], isNano: true },
  { name: "Pico", command: ["pico.alpine", "-w"] },
  { name: "JOE", command: ["jpico", "-nobackups", "-nolocks", "--wordwrap"], afterWord: "<Enter>" },
];
const BARE_NODE = [
  "node",
  "-e",
  "process.stdin.setRawMode(true); process.stdout.write('READY'); process.stdin.resume()",
];
/** nano's own rules for C, where they are installed. */
const RULES_FOR_C = ["/usr/share/nano/c.nanorc"].find(existsSync) ?? "nanorc";

async function onSmallFile(subject: Subject, { isNano }: Rival): Promise<Figures> {
  const start = await subject.until(FIRST);
  const scroll = async (lines: number) => {
    const before = subject.received;
    for (let line = 0; line < lines; line++) await subject.settle("<C-n>", 15);
    return (subject.received - before) / lines;
  };
  await subject.settle();
  await scroll(20);
  const figures = { [START]: start, "bytes per scrolled line": await scroll(40) };
  const pasted = `<Paste>${prose(1e6).replaceAll("\n", "<Enter>")}<EndPaste>`;
  return { ...figures, "paste of 1 MB": isNano ? await subject.until(LAST, pasted) : undefined };
}

async function onLargeFile(subject: Subject, { afterWord = "" }: Rival): Promise<Figures> {
  const opening = await subject.until(FIRST);
  await subject.settle();
  const key = await subject.keyTime("QWUVZ".repeat(8));
  await subject.settle(`<C-w>needle${afterWord}`);
  const search = await subject.until(LAST, "<Enter>");
  await subject.settle("<C-o>");
  const save = await subject.until(/Wrote|saved/, "<Enter>");
  return {
    "first screen, large file": opening,
    "typed key": key,
    search,
    save,
    "peak memory (MB)": subject.peakMemory,
  };
}

async function onLongLine(subject: Subject): Promise<Figures> {
  await subject.until(FIRST);
  await subject.settle();
  await subject.until(LAST, "<C-e>");
  return { "key on a long line": await subject.keyTime("QWUVQWU") };
}

async function onMediumFile(subject: Subject): Promise<Figures> {
  await subject.until(FIRST);
  await subject.settle();
  await subject.settle("<C-\\>harbour<Enter>port<Enter>");
  const replacing = await subject.until("occurrences", "a");
  await subject.settle("<M-\\>");
  await subject.settle("<C-w><M-r>(needle|pin)s? +[x-z]+$");
  return { "replace all": replacing, "search by expression": await subject.until(LAST, "<Enter>") };
}

async function onSource(subject: Subject): Promise<Figures> {
  await subject.until(FIRST);
  await subject.until(LAST, "<M-/>");
  const end = performance.now() - subject.began;
  const pages = [];
  while (pages.length < 20) {
    await subject.settle("", 20);
    pages.push(await subject.until(/total|list|sum/, "<C-y>"));
  }
  return { "coloured C, start to last line": end, "coloured C, one page": median(pages) };
}

async function round(rival: Rival, size: number): Promise<Figures> {
  const plain = rival.isNano ? ["-I"] : [];
  const run = (job: typeof onSmallFile, text: string, words = plain) =>
    withSubject([...rival.command, ...words, "t.txt"], { "t.txt": text, nanorc: C_NANORC }, (one) => job(one, rival));
  return {
    ...(await run(onSmallFile, prose(1))),
    ...(await run(onLargeFile, prose(size))),
    ...(await run(onLongLine, longLine(size / 20))),
    ...(rival.isNano && (await run(onMediumFile, prose(size / 10)))),
    ...(rival.isNano && (await run(onSource, numberedSource(size / 10), [`--rcfile=${RULES_FOR_C}`, "--syntax=c"]))),
  };
}

const shown = (value: number | undefined) => (value === undefined ? "" : value.toFixed(value < 10 ? 2 : 0));

/** Prints the table, and returns the targets that are missed. */
export async function compareWithPeers({ megabytes, rounds }: Options) {
  const rivals = RIVALS.filter(({ command }) => spawnSync("sh", ["-c", 'command -v "$0"', command[0]]).status === 0);
  const results = rivals.map((): Figures[] => []);
  const nodeStarts = [];
  while (nodeStarts.length < rounds) {
    for (const [index, rival] of rivals.entries()) results[index].push(await round(rival, megabytes * 1e6));
    nodeStarts.push(await withSubject(BARE_NODE, {}, (node) => node.until("READY")));
  }
  const nano = rivals.findIndex(({ name }) => name === "nano");
  console.log(
    `Milliseconds, with a large file of ${megabytes} MB. Bare Node starts in ${shown(median(nodeStarts))}.\n`,
  );
  console.log(`| measure | ${rivals.map(({ name }) => name).join(" | ")} | ratio | target |`);
  console.log(`|${" --- |".repeat(rivals.length + 3)}`);
  return Object.entries(TARGETS).flatMap(([measure, target]) => {
    const values = results.map((figures) => median(figures.map((one) => one[measure])));
    const ratio = values[0] / (measure === START ? median(nodeStarts) : values[nano]);
    console.log(`| ${measure} | ${values.map(shown).join(" | ")} | ${ratio.toFixed(2)} | ${target} |`);
    if (Number.isNaN(ratio)) return [`${measure} was not judged: GNU nano is not installed`];
    return ratio <= target ? [] : [`${measure} misses its target: ${ratio.toFixed(3)}`];
  });
}
