/** Types the same keys into an original and into retroed, and looks at both screens after each. */
import { formatKeys, parseKeys } from "../../src/editor/keys";
import type { Personality } from "../../src/editor/personality";
import { backgroundOf, REVERSE } from "../../src/screen/style";
import { bytesOf } from "../support/key-bytes";
import { edit, type Running, Sandbox } from "../support/launch";
import { Pty } from "../support/terminal";
import { cleanUp } from "./outside-jest";
import type { Subject } from "./subjects";

export interface Trial {
  readonly text: string;
  readonly options: string;
  readonly keys: readonly string[];
}

export interface Difference {
  /** How many of the trial's key sequences had been typed. */
  readonly typed: number;
  readonly report: string;
}

/** How long the original gets to show what retroed shows, in milliseconds. */
const PATIENCE = 1000;
const START_PATIENCE = 4000;
const POLLING = 4;
const FILE = "t.txt";

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A row's characters, and after them those that stand out. */
function describeRow(row: string, standsOut: (column: number) => boolean) {
  const marked = [...row].filter((char, column) => char !== " " && standsOut(column)).join("");
  return marked === "" ? row : `${row}  «${marked}»`;
}

function originalScreen({ emulator }: Pty) {
  const { active } = emulator.terminal.buffer;
  const cell = active.getNullCell();
  const rows = Array.from({ length: emulator.terminal.rows }, (_, row) => {
    const line = active.getLine(active.baseY + row)!;
    const standsOut = (column: number) => {
      line.getCell(column, cell);
      return cell.isInverse() !== 0 || !cell.isBgDefault();
    };
    return describeRow(line.translateToString(true).trimEnd(), standsOut);
  });
  return [...rows, `cursor ${emulator.cursor}`];
}

function ownScreen({ rows, cursor, display: { grid } }: Running<unknown>) {
  const standsOut = (style: number) => (style & REVERSE) !== 0 || backgroundOf(style) >= 0;
  const described = rows.map((text, row) => describeRow(text, (column) => standsOut(grid.styleAt(row, column))));
  return [...described, `cursor ${cursor}`];
}

/** The originals know a key without modifiers only in the form that terminfo lists. */
function type(original: Pty, sequence: string) {
  original.send(
    bytesOf(sequence)
      .replace(/\x1b\[1;1([A-H])/g, "\x1bO$1")
      .replace(/;1~/g, "~"),
  );
}

/** Waits for `differences` to have none, and returns the last that it had. */
async function settled(differences: () => string[], patience = PATIENCE) {
  const deadline = Date.now() + patience;
  do await pause(POLLING);
  while (differences().length > 0 && Date.now() < deadline);
  return differences().join("\n");
}

async function run(subject: Subject, personality: Personality, { text, options, keys }: Trial) {
  const args = options.split(" ").filter((word) => word !== "");
  const sandbox = new Sandbox({ [FILE]: text });
  const original = new Pty(sandbox, [...args, FILE], { command: subject.program });
  const own = await edit(personality, text, { args });
  const tidy = (row: string) => subject.tidy(row.replace(/ *«.*nano.*»$/, ""));
  const screenDifferences = () => {
    const [theirs, ours] = [originalScreen(original).map(tidy), ownScreen(own).map(tidy)];
    const pairs = theirs.map((row, index) => `original ${index}|${row}\nretroed  ${index}|${ours[index]}`);
    return pairs.filter((_, index) => theirs[index] !== ours[index]);
  };
  const opening = await settled(screenDifferences, START_PATIENCE);
  if (opening !== "") return { typed: 0, report: opening };
  for (const [index, sequence] of keys.entries()) {
    for (const key of parseKeys(sequence)) {
      type(original, formatKeys([key]));
      await own.keys(formatKeys([key]));
      const report = await settled(screenDifferences);
      if (report !== "") return { typed: index + 1, report };
    }
  }
  type(original, subject.saveAndExit);
  await own.keys(subject.saveAndExit);
  const files = () => [sandbox.read(FILE), own.file(FILE)].map((content) => JSON.stringify(content));
  const report = await settled(() => (new Set(files()).size === 1 ? [] : ["the saved files differ:", ...files()]));
  return report === "" ? undefined : { typed: keys.length, report };
}

/** The first difference that a trial brings out, if any. */
export async function compare(subject: Subject, trial: Trial): Promise<Difference | undefined> {
  try {
    return await run(subject, (await subject.load()).default, trial);
  } finally {
    cleanUp();
  }
}
