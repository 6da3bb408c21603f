/** The promises of docs/files.md, in every personality. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { keysForTask } from "../../src/classroom/tasks";
import { parseJournal } from "../../src/editor/journal/format";
import { Keymap } from "../../src/editor/keymap";
import { PERSONALITIES } from "../../src/registry";
import { fromBytes, toBytes } from "../../src/text/utf8";
import { launch, Sandbox } from "../support/launch";
import { AS_PLAIN, eventually, Pty, RETROED, runBatch } from "../support/terminal";

const TEXT = "first tide\nsecond\n";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

const FORMS: Record<string, (start: string) => Uint8Array> = {
  "mixed line ends": (start) => toBytes(`${start}one\r\ntwo\nthree\r\n`),
  returns: (start) => toBytes(`${start}one\rtwo\r`),
  "a byte-order mark": (start) => toBytes(`\ufeff${start}one \t\n\n\n`),
  "UTF-16": (start) => utf16(`${start}one 界\r\n`),
  "Latin-1": (start) => toBytes(`${start}one caf\udce9\n`),
  "invalid bytes and controls": (start) => toBytes(`${start}one é\udcff\0\x1b\x0c\x1a\n`),
};

/** Every file in which a journal may lie. */
function journals(sandbox: Sandbox) {
  const state = sandbox.path("~/.local/state/retroed/journals");
  const beside = readdirSync(sandbox.work)
    .filter((name) => /\.jrl$/i.test(name))
    .map((name) => sandbox.path(name));
  return [...beside, ...(existsSync(state) ? readdirSync(state).map((name) => `${state}/${name}`) : [])];
}

/** All that the journals say was inserted, after the copy of the text that they start with. */
function journalled(sandbox: Sandbox) {
  const changes = journals(sandbox).flatMap((path) => parseJournal(readFileSync(path))?.changes.slice(1) ?? []);
  return changes.map(({ bytes }) => fromBytes(bytes)).join("");
}

describe.each(PERSONALITIES.filter(({ editionOf }) => !editionOf).map((entry) => [entry.name, entry] as const))(
  "%s",
  (name, entry) => {
    let personality;
    beforeAll(async () => (personality = (await entry.load()).default));
    const keys = (...tasks) =>
      tasks.map((task) => keysForTask(personality, new Keymap(...personality.keymaps), task)).join("");

    test.each(Object.keys(FORMS))("changes only what was edited in a file with %s", async (form) => {
      const file = "a 'b' ж.txt";
      const editor = await launch(personality, { args: [file], files: { [file]: FORMS[form]("") } });
      await editor.keys(keys("top", "insert", "finish"));
      expect(readFileSync(editor.sandbox.path(file)).toString("hex")).toBe(
        Buffer.from(FORMS[form]("new ")).toString("hex"),
      );
    });

    test("does not overwrite a file that has changed on disk without a question", async () => {
      const editor = await launch(personality, { args: ["t.txt"], files: { "t.txt": TEXT } });
      await editor.keys(keys("top", "insert"));
      editor.sandbox.write("t.txt", "theirs\n");
      await editor.keys(keys("finish"));
      expect([editor.file("t.txt"), editor.quit]).toEqual(["theirs\n", undefined]);
    });

    test("stays open with the old file whole, and names the cause, when a save fails", () => {
      const old = TEXT.repeat(200);
      const sandbox = new Sandbox({ "t.txt": old });
      const args = [
        RETROED,
        `--as=${name}`,
        "--batch",
        "--print-screen",
        "--play",
        keys("top", "insert", "finish"),
        "t.txt",
      ];
      const { stdout, stderr } = runBatch(sandbox, ["-c", 'ulimit -f 1; exec "$@"', "sh", ...args], {
        command: "/bin/sh",
      });
      expect([sandbox.read("t.txt"), stderr]).toEqual([old, "The keys ran out with changes unsaved\n"]);
      expect(stdout).toMatch(/File too large/i);
    });

    test("recovers typing after kill -9, from a private journal that a clean end removes", async () => {
      const sandbox = new Sandbox({ "t.txt": TEXT, "~/.nanorc": "set locking\n" });
      const killed = await new Pty(sandbox, [`--as=${name}`, "t.txt"]).shows("second");
      await killed.keys(keys("top", "insert")).shows(/new.first/);
      await eventually(() => expect(journalled(sandbox)).toMatch(/n.*e.*w.* /s));
      await killed.signal("SIGKILL").exit();
      for (const path of journals(sandbox)) expect(statSync(path).mode & 0o777).toBe(0o600);
      const again = await new Pty(sandbox, [`--as=${name}`, "t.txt"]).shows(/recover|restor/i);
      await again.keys("Y<Enter>").shows(/new.first/);
      await again.keys("<S-F12>save and leave<Enter>").exit();
      expect([sandbox.read("t.txt"), journals(sandbox)]).toEqual([`new ${TEXT}`, []]);
    });
  },
);

test.each(["pico", "nano"])("%s writes its .save file when the connection is lost", async (name) => {
  const sandbox = new Sandbox({ "t.txt": TEXT });
  const pty = await new Pty(sandbox, [`--as=${name}`, "t.txt"]).shows("second");
  (await pty.keys("new ").shows("new first")).hangUp();
  await eventually(() => expect([sandbox.read("t.txt"), sandbox.read("t.txt.save")]).toEqual([TEXT, `new ${TEXT}`]));
});

test("an internal error keeps the text, and says where", async () => {
  const sandbox = new Sandbox({ "t.txt": TEXT });
  const pty = await new Pty(sandbox, [AS_PLAIN, "t.txt"]).shows("second");
  expect(await pty.keys("new <C-x>b").exit()).toBe(70);
  await eventually(() => expect(pty.output).toContain(`Unsaved changes are kept in ${journals(sandbox)[0]}`));
  await (await new Pty(sandbox, [AS_PLAIN, "t.txt"]).shows("Recover?")).keys("y<Enter>").shows("new first");
});

test.each([
  ["--as=pico", "--no-journal"],
  ["--as=pico", "-v"],
  ["--as=nano", "-v"],
  ["--as=nano", "-R"],
  ["--as=nano", "-n"],
])("%s %s writes no journal", async (...args) => {
  const sandbox = new Sandbox({ "t.txt": TEXT });
  const pty = await new Pty(sandbox, [...args, "t.txt"]).shows("Exit");
  await pty.keys("x").shows(/^x|invalid|unknown|view/im);
  await pty.signal("SIGTERM").exit();
  expect(journals(sandbox)).toEqual([]);
});

test.each([
  ["xed", ["t.txt", "other"], "<S-F12>save and leave<Enter>"],
  ["ved", ["t.txt", "other"], "<S-F12>save and leave<Enter>"],
  ["nano", ["-n", "other"], "x<C-s>"],
  ["qed", ["t.txt"], "<M-Enter>1w other<Enter>"],
  ["qed", ["t.txt"], "<M-Enter>f other<Enter><M-Enter>w<Enter>"],
])("%s %j asks before %s replaces a file that it never read", async (name, args, keys) => {
  const { default: personality } = await PERSONALITIES.find((entry) => entry.name === name).load();
  const editor = await (await launch(personality, { args, files: { "t.txt": TEXT, other: "theirs\n" } })).keys(keys);
  expect([editor.file("other"), editor.screen]).toEqual(["theirs\n", expect.stringMatching(/never read/i)]);
  expect((await editor.keys("y")).file("other")).not.toBe("theirs\n");
});
