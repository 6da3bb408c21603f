/** Saves that are cut off, by a kill or by an error, at each of their steps. */
import { encode } from "iconv-lite";
import { spawn } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { draftFirstLine } from "../../src/editor/journal/draft-format";
import { PERSONALITIES } from "../../src/registry";
import { localSystem } from "../../src/hosts/system/system";
import { toBytes } from "../../src/text/utf8";
import { afterTest, launch, Sandbox } from "../support/launch";
import { plain } from "../support/plain";
import { AS_PLAIN, RETROED, runBatch } from "../support/terminal";

/** The module itself, whose functions can be replaced. */
const fs = process.getBuiltinModule("node:fs");
/** Of two blocks, so that it can be half written. */
const OLD = Array.from({ length: 30_000 }, (_, index) => `line ${index}\n`).join("");
const STEPS = ["writeSync", "fsyncSync", "ftruncateSync", "renameSync", "unlinkSync"];

/** Counts the steps from the first sight of a draft, and really kills the process before the one numbered KILL_AT. */
const KILLER = `
  const fs = require("fs"), { openSync } = fs;
  let step;
  fs.openSync = (path, ...rest) => (/draft$/.test(path) && (step ??= 0), openSync(path, ...rest));
  for (const name of ${JSON.stringify(STEPS)}) {
    const real = fs[name];
    fs[name] = (...args) => (step >= 0 && step++ == process.env.KILL_AT ? process.kill(process.pid, "SIGKILL") : real(...args));
  }`;

async function killedAt(step: number) {
  const sandbox = new Sandbox({ "t.txt": OLD, "~/killer.js": KILLER });
  const env = { ...sandbox.environment, KILL_AT: `${step}`, NODE_OPTIONS: `-r ${sandbox.path("~/killer.js")}` };
  const child = spawn(RETROED, [AS_PLAIN, "--batch", "--play", "new <C-s><C-q>", "t.txt"], {
    cwd: sandbox.work,
    env,
    stdio: "ignore",
  });
  const signal = await new Promise((resolve) => child.on("exit", (_, signal) => resolve(signal)));
  return { sandbox, wasKilled: signal === "SIGKILL" };
}

const stateOf = (sandbox) => ({ [OLD]: "old", [`new ${OLD}`]: "new" })[sandbox.read("t.txt")] ?? "torn";

test("a kill at any step leaves the file whole, or the next opening offers the whole text, in any personality", async () => {
  const states = [];
  for (let step = 0, isDone = false; !isDone; step += 2) {
    for (const { sandbox, wasKilled } of await Promise.all([killedAt(step), killedAt(step + 1)])) {
      isDone ||= !wasKilled;
      const state = stateOf(sandbox);
      const personality = (await PERSONALITIES[states.push(state) % PERSONALITIES.length].load()).default;
      const editor = await launch(personality, { sandbox, args: ["t.txt"] });
      if (state === "torn" || editor.screen.includes("Recover?")) {
        expect(editor.screen).toContain("t.txt may be half written");
        await editor.keys("Y<Enter><S-F12>save and leave<Enter>");
        expect(stateOf(sandbox)).toBe("new");
      }
      expect(readdirSync(sandbox.work).filter((name) => name.includes("retroed"))).toEqual([]);
    }
  }
  expect(states.join(" ")).toMatch(/^(old )+(torn )+(new ?)+$/);
});

/** Makes the steps of saving for which `fails` holds throw an I/O error. */
function withFaults(fails: (step: number) => boolean) {
  let step = 0;
  const spies = STEPS.filter((name) => name !== "unlinkSync").map((name) => {
    const real = fs[name];
    return jest.spyOn(fs, name).mockImplementation((...args) => {
      if (fails(step++)) throw Object.assign(new Error(), { code: "EIO" });
      return real(...args);
    });
  });
  const end = () => (spies.forEach((spy) => spy.mockRestore()), step);
  afterTest(end);
  return end;
}

test.each([
  ["growing", `new ${OLD}`, {}, `new ${OLD}`],
  ["shrinking", OLD.slice(9), {}, OLD.slice(9)],
  ["with a backup", `new ${OLD}`, { backup: "t.bak" }, `new ${OLD}`],
  ["appending", "new\n", { join: "append" }, `${OLD}new\n`],
  ["prepending", "new\n", { join: "prepend" }, `new\n${OLD}`],
  ["by rename", `new ${OLD}`, { byRename: true }, `new ${OLD}`],
])("%s: an error at any step leaves the old content, and nothing else", (_, text, options, wanted) => {
  for (let failing = 0, steps = 1; failing < steps; failing++) {
    const sandbox = new Sandbox({ "t.txt": OLD });
    const { files } = localSystem(sandbox.work, sandbox.environment);
    const end = withFaults((step) => step === failing);
    let message = "";
    try {
      files.write("t.txt", () => [toBytes(text)], options);
    } catch (error) {
      message = error.message;
    }
    steps = Math.max(steps, end() + (message ? 1 : 0));
    // What a shrinking file has lost cannot be put back if the very last flush fails.
    const isPastReturn = message.includes("half written");
    expect([failing, sandbox.read("t.txt") === (message && !isPastReturn ? OLD : wanted)]).toEqual([failing, true]);
    expect(readdirSync(sandbox.work).filter((name) => name.includes("retroed"))).toHaveLength(isPastReturn ? 1 : 0);
    expect([undefined, OLD].includes(sandbox.read("t.bak"))).toBe(true);
  }
});

describe("a disk that fails for good in the middle of a save", () => {
  async function torn() {
    const editor = await launch(plain, { args: ["t.txt"], files: { "t.txt": OLD } });
    const end = withFaults(() => editor.file("t.txt").startsWith("new "));
    await editor.keys("new <C-s>");
    end();
    expect([stateOf(editor.sandbox), editor.screen]).toEqual(["torn", expect.stringContaining("half written")]);
    return editor;
  }
  const asLaterProcess = (host) => ({ ...host, process: { ...host.process, id: 1, startOf: () => undefined } });
  const reopen = ({ sandbox }) => launch(plain, { sandbox, args: ["t.txt"], host: asLaterProcess });

  test("keeps the draft until a save succeeds", async () => {
    const editor = await torn();
    expect(statSync(editor.sandbox.path(".t.txt.retroed-1.draft")).mode & 0o777).toBe(0o600);
    await editor.keys("<C-s>y");
    expect([stateOf(editor.sandbox), readdirSync(editor.sandbox.work)]).toEqual(["new", ["t.txt"]]);
  });

  test("the draft outlasts a recovery that is not saved, and saving without it asks first", async () => {
    const editor = await torn();
    await (await reopen(editor)).keys("y<Enter><C-q>");
    const later = await (await reopen(editor)).keys("<Esc>x<C-s>");
    expect(later.screen).toContain("may be half written");
    await later.keys("y<C-q>");
    expect((await reopen(editor)).screen).not.toContain("half written");
    expect(editor.file(".t.txt.retroed-1.draft.unusable").endsWith(`new ${OLD}`)).toBe(true);
  });

  test("a draft in another encoding than its file is read in its own", async () => {
    const editor = await torn();
    const words = "Это обычный текстовый файл\nна русском языке\n";
    const content = encode(words, "koi8-r");
    const [, header] = editor.file(".t.txt.retroed-1.draft").split("\n");
    const draft = Buffer.concat([draftFirstLine(content.length), toBytes(`${header}\n`), content]);
    fs.writeFileSync(editor.sandbox.path(".t.txt.retroed-1.draft"), draft);
    expect((await (await reopen(editor)).keys("y<Enter>")).text).toBe(words);
  });

  test("a script is told, and cannot save over it unasked", async () => {
    const { sandbox } = await torn();
    const draft = sandbox.read(".t.txt.retroed-1.draft");
    sandbox.write(".t.txt.retroed-1.draft", draft.replace(/"machine":"/, "$&another-"));
    const { stdout } = runBatch(sandbox, [AS_PLAIN, "--batch", "--print-screen", "--play", "x<C-s>", "t.txt"]);
    expect([stateOf(sandbox), stdout]).toEqual(["torn", expect.stringContaining("may be half written")]);
  });
});
