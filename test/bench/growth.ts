/** Every personality at two sizes of text, to show that nothing grows faster than its job. */
import { type Contender, contenders, LONG_JOBS, untilDone } from "./contenders";
import { C_NANORC, FIRST, prose, source } from "./samples";
import { median, type Subject, withSubject } from "./subject";

export interface Options {
  megabytes: number;
  rounds: number;
  /** The editors to measure; all if there are none. */
  names: string[];
}

const COLUMNS = ["first screen", "key", "end", "search", "replace"] as const;
type Times = Partial<Record<(typeof COLUMNS)[number], number>>;

/** How many times slower a job may be on ten times the text, with room for noise. */
const MOST_GROWTH = { "first screen": 12, key: 3, end: 12, search: 12, replace: 12 };
/** Milliseconds below which a time says more about the machine than about the job. */
const NOISE = { "first screen": 5, key: 1, end: 5, search: 5, replace: 5 };

/** Opens a text in a new folder, and gives the editor, at the top of the text, to `work`. */
function withEditor<Result>(
  contender: Contender,
  text: string,
  work: (subject: Subject, opening: number) => Promise<Result>,
) {
  const file = contender.isColoured ? "t.c" : "t.txt";
  return withSubject([...contender.command, file], { [file]: text, nanorc: C_NANORC }, async (subject) => {
    // Some editors draw a cursor of their own on the first letter.
    const opening = await subject.until(FIRST.slice(1));
    await subject.settle(contender.top);
    return work(subject, opening);
  });
}

/** Coloured C is a tenth of the size of the prose, and so is the text that is replaced in. */
async function round(contender: Contender, size: number): Promise<Times> {
  const { end, search, replace } = contender.jobs;
  const text = contender.isColoured ? source(size / 10) : prose(size);
  const first = await withEditor(contender, text, async (subject, opening) => ({
    "first screen": opening,
    key: await subject.keyTime("WUVXZ".repeat(6)),
    end: await end?.(subject),
  }));
  const replaced =
    replace && !contender.isColoured ? await withEditor(contender, prose(size / 10, true), replace) : undefined;
  return { ...first, search: await withEditor(contender, text, search), replace: replaced };
}

async function measure(contender: Contender, size: number, count: number): Promise<Times> {
  const rounds: Times[] = [];
  while (rounds.length < count) rounds.push(await round(contender, size));
  return Object.fromEntries(COLUMNS.map((column) => [column, median(rounds.map((times) => times[column]))]));
}

function idleTime(contender: Contender) {
  return withEditor(contender, prose(1), async (subject) => {
    await subject.settle("x", 1000);
    const before = subject.processorTime;
    await subject.settle("", 2000);
    return subject.processorTime - before;
  });
}

const shown = (time: number) => (time < 10 ? time.toFixed(1) : time.toFixed(0));

function outgrows(column: keyof Times, small: number, large: number) {
  return large > MOST_GROWTH[column] * Math.max(small, NOISE[column]);
}

async function timeEditors(chosen: Contender[], { megabytes, rounds }: Options) {
  const faults = [];
  console.log(`Milliseconds at ${megabytes / 10} MB / ${megabytes} MB.\n`);
  console.log(`| editor | ${COLUMNS.join(" | ")} | idle CPU |\n|${" --- |".repeat(COLUMNS.length + 2)}`);
  for (const contender of chosen) {
    const small = await measure(contender, megabytes * 1e5, rounds);
    const large = await measure(contender, megabytes * 1e6, rounds);
    const cells = COLUMNS.map((column) =>
      small[column] === undefined ? "" : `${shown(small[column])} / ${shown(large[column])}`,
    );
    const idle = process.platform === "linux" ? await idleTime(contender) : "";
    console.log(`| ${contender.name} | ${cells.join(" | ")} | ${idle} |`);
    const outgrown = COLUMNS.filter((column) => outgrows(column, small[column], large[column]));
    faults.push(...outgrown.map((column) => `${contender.name}: ${column}`));
  }
  return faults;
}

async function timeLongJobs(chosen: Contender[], { megabytes, rounds }: Options) {
  const faults = [];
  console.log("\n| editor | job | text | time |\n| --- | --- | --- | --- |");
  for (const { editor, title, keys, share } of LONG_JOBS) {
    const contender = chosen.find(({ name }) => name === editor);
    if (!contender) continue;
    const time = async (size: number) => {
      const times = [];
      while (times.length < rounds) {
        times.push(await withEditor(contender, prose(size, true), (one) => untilDone(one, keys)));
      }
      return median(times);
    };
    const [small, large] = [await time(megabytes * share * 1e5), await time(megabytes * share * 1e6)];
    console.log(`| ${editor} | ${title} | ${megabytes * share} MB | ${shown(small)} / ${shown(large)} |`);
    if (outgrows("replace", small, large)) faults.push(`${editor}: ${title}`);
  }
  return faults;
}

/** Prints the tables, and returns what grows faster than its job. */
export async function measureGrowth(options: Options) {
  const { names } = options;
  const chosen = (await contenders()).filter(({ name }) => names.length === 0 || names.includes(name));
  const faults = [...(await timeEditors(chosen, options)), ...(await timeLongJobs(chosen, options))];
  return faults.map((what) => `${what} grows faster than its job`);
}
