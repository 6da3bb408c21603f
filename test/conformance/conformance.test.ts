import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Sandbox } from "../support/launch";
import { type Case, expectStep } from "./steps";
import { built, inProcess } from "./subjects";

const WAIT = 800;
/** Cases on the executable mostly wait, so several run side by side. */
const AT_ONCE = 6;

/** Signals and pauses are there for other processes, which only the executable meets as it should. */
function needsExecutable({ steps }: Case) {
  return process.env.CONFORMANCE === "built" || steps.some(({ signal, keys }) => signal || keys?.includes("<Wait>"));
}

async function run({ name, args, files, steps }: Case, start: typeof built) {
  const [editor] = name.split("/");
  const sandbox = new Sandbox(files);
  let subject = await start(sandbox, editor, args);
  for (const [index, step] of steps.entries()) {
    if (step.start) subject = await start(sandbox, editor, step.start);
    for (const [burst, keys] of (step.keys ?? "").split("<Wait>").entries()) {
      if (burst > 0) await new Promise((resolve) => setTimeout(resolve, WAIT));
      await subject.type(keys);
    }
    if (step.signal) subject.signal(step.signal);
    await subject
      .check(() => expectStep(step, subject, sandbox))
      .catch((error) => {
        const typed = steps.slice(0, index + 1).map(({ keys }) => keys);
        throw new Error(`${name} (${args.join(" ")}), step ${index + 1}: ${typed.join(" | ")}\n\n${error.message}`);
      });
  }
}

async function runOnExecutable(cases: Case[]) {
  const waiting = [...cases];
  const faults: string[] = [];
  const work = async () => {
    while (waiting.length > 0) await run(waiting.shift(), built).catch((error) => faults.push(error.message));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  if (faults.length > 0) throw new Error(faults.join("\n\n"));
}

for (const file of readdirSync(join(__dirname, "cases"))) {
  const editor = basename(file, ".jsonl");
  const reasons = join(__dirname, "left-out", `${editor}.json`);
  const leftOut = existsSync(reasons) ? JSON.parse(readFileSync(reasons, "utf8")) : {};
  const lines = readFileSync(join(__dirname, "cases", file), "utf8")
    .trim()
    .split("\n");
  const cases = lines.map((line): Case => JSON.parse(line)).filter(({ name }) => !(name in leftOut));
  for (const one of cases.filter((one) => !needsExecutable(one))) test(one.name, () => run(one, inProcess));
  const slow = cases.filter(needsExecutable);
  if (slow.length > 0) test(`${editor}/${slow.length} on the executable`, () => runOnExecutable(slow), 300_000);
}
