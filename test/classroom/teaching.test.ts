import fc from "fast-check";
import { readFileSync } from "node:fs";
import { parseCourse } from "../../src/classroom/tutor/course";
import { UsageError } from "../../src/editor/errors";
import { Sandbox } from "../support/launch";
import { seeded } from "../support/seed";
import { AS_PLAIN, eventually, Pty, runBatch } from "../support/terminal";

const CUT = {
  title: "Cut",
  task: "Remove the first line.",
  hint: "Try Ctrl-K.",
  text: ["a", "b"],
  goal: { text: ["b"] },
  answer: "<C-k>",
};
const SAVE = {
  title: "Save",
  task: "Type x, save, leave.",
  text: ["a"],
  goal: { files: { "lesson.txt": "xa\n" }, quit: true },
  answer: "x<C-x>y<Enter>",
};
const COURSE = { version: 1, editor: "pico", title: "Mine", lessons: [CUT, SAVE] };

const classroom = (files = {}) => new Sandbox({ "c.json": JSON.stringify(COURSE), ...files });
const tutor = (keys, ...args) =>
  runBatch(classroom(), ["--tutor=c.json", "--batch", "--print-screen", "--play", keys, ...args]).stdout;

describe("--tutor", () => {
  test("states the task, hints on request, and counts keys without those for the hint", () => {
    expect(tutor("<Enter>")).toMatch(
      /Lesson 1 of 2: Cut +keys 0, par 1\n Remove the first line.\n Shift-F12 or .*: hint/,
    );
    expect(tutor("<Enter><Down><S-F12><Enter>")).toMatch(/keys 1, par 1\n.*\n Hint: Try Ctrl-K./);
    expect(tutor("<Enter><Down><S-F12><Enter><Up><C-k>")).toContain("Solved in 3 keys; par is 1.");
  });

  test("leaving too early is not a solution, and a lesson can be tried again", () => {
    expect(tutor("<Enter><C-x>", "--lesson=2")).toContain("The editor ended before the task was done");
    expect(tutor(`<Enter><C-x><Enter>${SAVE.answer}<Enter>`, "--lesson=2")).toMatch(
      /Mine: 1 of 2 solved\n.*not solved\n.*4 keys, par 4/,
    );
  });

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

test("--grade marks what --record wrote, touches no file, and goes on past a bad recording", () => {
  const sandbox = classroom({ "bad.keys": "\n<Oops>", "sly.keys": "<Enter><C-o><C-a>stolen-<Enter>" });
  runBatch(sandbox, ["--tutor=c.json", "--batch", "--record", "first.keys", "--play", "<Enter><Down><Up><C-k><Enter>"]);
  const { stdout, stderr, status } = runBatch(sandbox, [
    "--tutor=c.json",
    "--grade",
    "first.keys",
    "bad.keys",
    "sly.keys",
  ]);
  expect(stdout).toMatch(
    /^first.keys: 1 of 2 solved\n +1. Cut +3 keys, par 1\n +2. Save +not solved\nsly.keys: 0 of 2/,
  );
  expect([stderr.split(" (")[0], status, sandbox.read("stolen-lesson.txt")]).toEqual([
    "bad.keys:2: Unknown key <Oops>",
    1,
    undefined,
  ]);
});

test("--grade follows a recording's own editor and first lesson, and refuses another editor's", () => {
  const sandbox = classroom({ "vue.keys": "#retroed-recording 1 as=vue\n<Enter>" });
  runBatch(sandbox, ["--tutor=c.json", "--lesson=2", "--batch", "--record=r.keys", "--play", `<Enter>${SAVE.answer}`]);
  expect(runBatch(sandbox, ["--tutor=c.json", "--lesson=9", "--batch", "--record=r.keys"]).status).toBe(2);
  const { stdout, stderr } = runBatch(sandbox, ["--tutor=c.json", "--grade", "r.keys", "vue.keys", "c.json"]);
  expect(stdout).toContain("Save  4 keys, par 4");
  expect(stderr).toMatch(/vue.keys: recorded in vue.*\nc.json: not a recording/);
  expect(runBatch(sandbox, ["--tutor", "--grade", "vue.keys"]).status).toBe(0);
});

test("the course in the docs is solved by its model answer", () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync(`${__dirname}/../../docs/classroom.md`, "utf8"));
  const keys = `<Enter>${JSON.parse(json).lessons[0].answer}`;
  const { stdout } = runBatch(new Sandbox({ "c.json": json }), ["--tutor=c.json", "--batch", "--play", keys]);
  expect(stdout).toContain("1 of 1 solved");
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
