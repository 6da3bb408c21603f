import fc from "fast-check";
import { readFileSync } from "node:fs";
import { parseCourse } from "../../src/classroom/tutor/course";
import { UsageError } from "../../src/editor/errors";
import { Sandbox } from "../support/launch";
import { seeded } from "../support/seed";
import { AS_PLAIN, eventually, Pty, runBatch } from "../support/terminal";
import { COURSE, CUT, SAVE } from "./support";

const classroom = (files = {}) => new Sandbox({ "c.json": JSON.stringify(COURSE), ...files });

describe("a course file", () => {
  test.each([
    [{ lessons: [CUT, { ...SAVE, answer: "<Ctrl-x>", goal: {} }] }, 'c: lesson 2: "goal" is empty'],
    [{ lessons: [{ ...CUT, answer: "<Entr>" }] }, 'c: lesson 1: "answer" is wrong: Unknown key <Entr>'],
    [{ lessons: [{ ...CUT, goal: { txet: "" } }] }, 'c: lesson 1: goal: "txet" is not one of'],
    [{ version: 3 }, '"version" must be 1 or 2'],
  ])("a mistake in a course is named with its place", (changes, message) => {
    expect(() => parseCourse({ ...COURSE, ...changes }, "c")).toThrow(message);
  });

  test("any JSON in any member is a course or a usage error", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(CUT), "files", "setup", "switches"),
        fc.jsonValue(),
        (member, value) => {
          try {
            expect(parseCourse({ ...COURSE, lessons: [{ ...CUT, [member]: value }] }, "c").lessons).toHaveLength(1);
          } catch (error) {
            expect(error).toBeInstanceOf(UsageError);
          }
        },
      ),
      seeded(300),
    );
  });
});

test("a teacher checks, hands out and marks; a student works in two sittings, resumes and resets", () => {
  const sandbox = classroom({ "bad.keys": "\n<Oops>", "=x\n1 of 2.keys": "<Enter><C-o><C-a>stolen-<Enter>" });
  const run = (...args) => runBatch(sandbox, args);
  expect(run("--tutor=c.json", "--handout", "s.json").status).toBe(0);
  expect(sandbox.read("s.json")).not.toContain("answer");
  expect(run("--tutor=s.json", "--check")).toMatchObject({ status: 1, stdout: expect.stringContaining("no answer") });
  const sit = (keys, ...args) => run("--tutor=s.json", "--batch", "--play", keys, ...args).stdout;
  sit("<Enter><Down><Up><C-k><Enter>", "--record", "kim.keys", "--student", "Kim");
  expect(sit(`<Enter>${SAVE.answer}`, "--record", "kim.keys")).toContain("2 of 2 solved");
  expect(sit("q", "--print-screen")).toContain("So far: 2 of 2 solved");
  run("--tutor=s.json", "--reset");
  expect(sit("<Enter>", "--batch", "--play-file", "kim.keys")).toContain("2 of 2 solved");
  expect(sit("q")).toContain("0 of 2 solved");
  const files = ["kim.keys", "bad.keys", "=x\n1 of 2.keys"];
  expect(run("--tutor=c.json", "--grade", "--csv", ...files).stderr).toContain("would replace kim.keys");
  const { stdout, stderr, status } = run("--tutor=c.json", "--grade", "--csv", "m.csv", ...files);
  expect(stdout).toMatch(/^kim.keys \(Kim\): 2 of 2 solved\n +1. Cut +3 keys, par 1\n.*\n=x\^J1 of 2.keys: 0 of 2/);
  expect([stderr.split(" (")[0], status]).toEqual(["bad.keys:2: Unknown key <Oops>", 1]);
  expect(sandbox.read("m.csv")).toMatch(
    /\r\nKim,Mine,3,4,2,7,\r\nbad.keys,,,,,,.*Oops.*\r\n'=x\^J1 of 2.keys,Mine,,,0,0,/,
  );
  expect(sandbox.read("stolen-lesson.txt")).toBeUndefined();
});

test("the course in the docs passes the check", () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync(`${__dirname}/../../docs/classroom.md`, "utf8"));
  expect(runBatch(new Sandbox({ "c.json": json }), ["--tutor=c.json", "--check"]).status).toBe(0);
});

test("--show-keys shows each key with its command", () => {
  const { stdout } = runBatch(new Sandbox(), [
    AS_PLAIN,
    "--batch",
    "--print-screen",
    "--show-keys",
    "--play",
    "hi<Left><C-z>",
  ]);
  expect(stdout.split("\n")[23]).toMatch(/hi type +<Left> left +<C-z> undo$/);
});

describe("a recording", () => {
  test("made in a terminal replays in its own editor to the same file", async () => {
    const sandbox = new Sandbox({ "a.txt": "one\n", "b.txt": "one\n" });
    const pty = await new Pty(sandbox, ["--as=pico", "--record", "r.keys", "a.txt"]).shows("one");
    await pty.keys("<lt>é<Enter><Paste>x<C-x><EndPaste><C-x>y<Enter>").exit();
    expect(sandbox.read("r.keys")).toMatch(/^#retroed-recording 1 as=pico\n/);
    expect(runBatch(sandbox, ["--batch", "--play-file", "r.keys", "b.txt"]).status).toBe(0);
    expect(sandbox.read("b.txt")).toBe(sandbox.read("a.txt"));
  });

  test("may not write to a namesake of the file that was named", () => {
    const sandbox = new Sandbox({ "r.keys": "X<C-o><BS><BS><BS>sh<Enter>yy", "../n.txt": "", "../n.sh": "kept" });
    runBatch(sandbox, ["--as=nano", "-I", "--batch", "--play-file", "r.keys", "../n.txt"]);
    expect(sandbox.read("../n.sh")).toBe("kept");
  });

  test("is not written over another file", () => {
    const sandbox = new Sandbox({ "notes.txt": "precious" });
    expect(runBatch(sandbox, ["--batch", "--record", "notes.txt"]).stderr).toContain("is not a recording");
    expect(sandbox.read("notes.txt")).toBe("precious");
  });

  test("keeps an earlier one under another name, and says so", () => {
    const sandbox = new Sandbox({ "r.keys": "#retroed-recording 1 as=pico\nold", "r.keys.1": "taken" });
    expect(runBatch(sandbox, [AS_PLAIN, "--batch", "--record", "r.keys"]).stderr).toContain("kept as r.keys.2");
    expect([sandbox.read("r.keys.1"), sandbox.read("r.keys.2").slice(-3)]).toEqual(["taken", "old"]);
  });

  test("plays step by step, or at a speed", async () => {
    const pty = await new Pty(new Sandbox(), [AS_PLAIN, "--step", "--play", "abcd"]).shows("(new)");
    await pty.keys("  <Esc>X").shows(/^abX/);
    await new Pty(new Sandbox(), [AS_PLAIN, "--speed=50", "--play", "abcd"]).shows(/^abcd/);
  });

  test("cannot answer the question about its own shell command", async () => {
    const sandbox = new Sandbox({ "r.keys": "<C-x>!touch first<Enter>y<C-x>!touch second<Enter>" });
    const pty = await new Pty(sandbox, [AS_PLAIN, "--play-file", "r.keys"]).shows("wants to run: touch first");
    await pty.keys("n").shows("wants to run: touch second");
    pty.keys("y");
    await eventually(() => expect([sandbox.read("first"), sandbox.read("second")]).toEqual([undefined, ""]));
  });

  test("with nobody to ask, writes outside the folder only to a file that was named, or with --trust", () => {
    const sandbox = new Sandbox({ "r.keys": "x<C-o><C-a>../<Enter>", "s.keys": "x<C-s>" });
    runBatch(sandbox, ["--as=pico", "--batch", "--play-file", "r.keys", "t.txt"]);
    runBatch(sandbox, [AS_PLAIN, "--batch", "--play-file", "s.keys", "../named.txt"]);
    expect([sandbox.read("../t.txt"), sandbox.read("../named.txt")]).toEqual([undefined, "x"]);
    runBatch(sandbox, ["--as=pico", "--batch", "--trust", "--play-file", "r.keys", "t.txt"]);
    expect(sandbox.read("../t.txt")).toBe("x\n");
  });
});
