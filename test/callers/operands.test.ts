/** What callers put on the command line, in every editor. */
import { spawn, spawnSync } from "node:child_process";
import { Collector } from "../../src/hosts/system/collector";
import { toBytes } from "../../src/text/utf8";
import { afterTest, launch, Sandbox } from "../support/launch";
import { AS_PLAIN, eventually, Pty, RETROED } from "../support/terminal";
import { EDITORS, inShell, keysFor, LINES, load, SAVE_AND_LEAVE } from "./support";

function withPipe(content?: string) {
  const sandbox = new Sandbox({ "t.txt": LINES });
  spawnSync("mkfifo", [sandbox.path("PIPE")]);
  if (content === undefined) return sandbox;
  const writer = spawn("sh", ["-c", 'printf %s "$0" >PIPE', content], { cwd: sandbox.work });
  afterTest(() => writer.kill());
  return sandbox;
}

describe.each(EDITORS)("%s", (name) => {
  const start = async (args, options = {}) => launch(await load(name), { args, files: { f: LINES }, ...options });

  test.each([["+2 f"], ["+2 -- f"]])("goes to the line for %s", async (line) => {
    const editor = await start(line.split(" "));
    expect([editor.marked, editor.editor.document.path]).toEqual(["one\n|two\nthree\n", "f"]);
  });

  test("can be typed in after a line past the end", async () => {
    const editor = await start(["+99", "f"]);
    expect(editor.editor.view.line).toBeGreaterThan(2);
    await editor.keys(`<Paste>x<EndPaste>${SAVE_AND_LEAVE}`);
    expect(editor.file("f")).toMatch(/^one\ntwo\n/);
  });

  test.each([["+2"], ["-- -v"]])("opens the file that %s names", async (line) => {
    const args = line.split(" ");
    expect((await start(args, { files: { [args.at(-1)]: LINES } })).marked).toBe(`|${LINES}`);
  });

  test("takes standard input as an unsaved text with no name", async () => {
    const host = (real) => ({ ...real, readStandardInput: async () => toBytes("one\r\ntwo\r\n") });
    const editor = await start(["+2", "-"], { host });
    const { path, isModified } = editor.editor.document;
    expect([editor.marked, path, isModified]).toEqual(["one\n|two\n", undefined, true]);
    await editor.keys(`${SAVE_AND_LEAVE}out<Enter>`);
    expect([editor.file("out"), editor.file("-")]).toEqual(["one\r\ntwo\r\n", undefined]);
  });

  test("reads a named pipe", async () => {
    expect((await start(["PIPE"], { sandbox: withPipe(LINES) })).text).toBe(LINES);
  });
});

/** The editors that read something into a name. */
describe.each(["nano", "vue", "alphaxed", "qed", "xed"])("%s", (name) => {
  test.each(["COMMIT_EDITMSG", ".git/MERGE_MSG", ".rc", "a b ", " a", "dir/r", "dir/N", "ab:1", "abc:d[1,2]", "end."])(
    "edits %j under that name",
    async (file) => {
      const editor = await launch(await load(name), { args: [file], files: { [file]: LINES } });
      await editor.keys(keysFor(editor.editor.personality, "top", "insert", "finish"));
      expect([editor.file(file), editor.quit?.status]).toEqual([`new ${LINES}`, 0]);
    },
  );
});

test("+LINE,COLUMN, a plus sign alone, and a new file that has one", async () => {
  const start = async (name, ...args) => launch(await load(name), { args, files: { f: LINES } });
  expect((await start("xed", "f", "+3,2")).marked).toBe("one\ntwo\nt|hree\n");
  expect((await start("ved", "+", "f")).marked).toBe("one\ntwo\n|three\n");
  expect((await start("xed", "--", "+2", "f")).marked).toBe("one\n|two\nthree\n");
  expect((await start("pico", "--", "+2")).editor.document.path).toBe("+2");
});

test("XED pages to the line when its buffer is small", async () => {
  const files = { f: "line\n".repeat(30_000) };
  const editor = await launch(await load("xed"), { args: ["+29000", "f"], files, isAuthentic: true });
  expect((await editor.keys("x")).editor.text.lineString(28_999 * 5)).toBe("xline");
});

test.each(["pico", "qed", "ved"])("%s inserts a named pipe", async (name) => {
  const editor = await launch(await load(name), { args: ["t.txt"], sandbox: withPipe("piped\n") });
  const keys = keysFor(editor.editor.personality, "top", "insert-file");
  await editor.keys(keys.replace("more.txt", editor.sandbox.path("PIPE")));
  expect(editor.text).toBe(`piped\n${LINES}`);
});

test("a collector keeps up to its limit, and nothing past that", () => {
  const collector = new Collector(4);
  expect([collector.add(toBytes("ab")), collector.add(toBytes("cd"))]).toEqual([true, true]);
  expect(collector.bytes()).toEqual(toBytes("abcd"));
  expect([collector.add(toBytes("e")), collector.isOverflowing, collector.bytes().length]).toEqual([false, true, 0]);
});

describe("the executable", () => {
  test("gives +LINE, standard input and <(command) to XED and to an outside editor", () => {
    const sandbox = new Sandbox({ f: LINES });
    const { stderr } = inShell(
      sandbox,
      `retroed --as=xed --play 'x${SAVE_AND_LEAVE}' +2 f
       echo in | retroed --as=xed --play '<Esc>Q<Esc><Esc>' - copy
       retroed ${AS_PLAIN} --play 'x${SAVE_AND_LEAVE}out<Enter>' +3 <(cat f)`,
    );
    const files = ["f", "copy", "out"].map((name) => sandbox.read(name));
    expect([stderr, ...files]).toEqual(["", "one\nxtwo\nthree\n", "in\n", "one\nxtwo\nxthree\n"]);
  });

  test("stops waiting for a pipe at Ctrl-C", async () => {
    const pty = await new Pty(withPipe(), ["PIPE"]).shows("Reading from FIFO");
    await pty.keys("<C-c>").shows("Interrupted");
    const early = new Pty(withPipe(), ["-c", 'exec 3<>PIPE; exec "$0" --as=vue - <&3', RETROED], { command: "sh" });
    await eventually(() => expect(early.keys("<C-c>").status).toBe(130));
  });
});
