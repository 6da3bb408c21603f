import fc from "fast-check";
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { discardJournals } from "../../src/cli/journals";
import { parseJournal } from "../../src/editor/journal/format";
import { replay } from "../../src/editor/journal/replay";
import { fileError } from "../../src/hosts/file-errors";
import { localSystem } from "../../src/hosts/system/system";
import { launch, Sandbox } from "../support/launch";
import { plain } from "../support/plain";
import { seeded } from "../support/seed";
import { eventually, runBatch } from "../support/terminal";

const LARGE = "a line of a large file\r\n".repeat(60_000);
const folderOf = (sandbox) => sandbox.path("~/.local/state/retroed/journals");
const journals = (sandbox) =>
  existsSync(folderOf(sandbox)) ? readdirSync(folderOf(sandbox)).map((name) => join(folderOf(sandbox), name)) : [];

/** Starts an editor as if it were a process of its own, to which only the `running` others are alive. */
function start(sandbox, id, { running = [], args = ["t.txt"], personality = plain } = {}) {
  const process = {
    id,
    user: "user",
    machine: "machine",
    startOf: (other) => (other === id || running.includes(other) ? "now" : undefined),
  };
  return launch(personality, { sandbox, args, keepsJournal: true, host: (host) => ({ ...host, process }) });
}

async function killedAfter(keys, text = "one\ntwo\n", options = {}) {
  const sandbox = new Sandbox({ "t.txt": text });
  (await (await start(sandbox, 1, options)).keys(keys)).editor.session.journals.flush();
  return sandbox;
}

test.each(["Y<Enter>", "<Enter><Enter>", "y"])("%s recovers the changes, and types nothing", async (answer) => {
  const editor = await start(await killedAfter("ab<Down><BS>"), 2);
  expect(editor.screen).toContain("t.txt has unsaved changes");
  await editor.keys(answer + "!");
  expect([editor.marked, editor.file("t.txt")]).toEqual(["abone\nt!|o\n", "one\ntwo\n"]);
  await editor.keys("<C-s><C-q>");
  expect(journals(editor.sandbox)).toEqual([]);
});

test("N discards the changes, and Esc keeps them for later", async () => {
  const sandbox = await killedAfter("ab");
  await (await start(sandbox, 2)).keys("<Esc><C-q>");
  const editor = await (await start(sandbox, 3)).keys("n<Enter><C-q>");
  expect([editor.text, editor.quit?.status, journals(sandbox)]).toEqual(["one\ntwo\n", 0, []]);
});

test("an N that was meant for the text discards nothing", async () => {
  const sandbox = await killedAfter("ab");
  await (await start(sandbox, 2)).keys("a new line<C-q>");
  expect((await (await start(sandbox, 3)).keys("y<Enter>")).text).toBe("abone\ntwo\n");
});

test("Esc answers even in a personality where it is a prefix", async () => {
  const personality = { ...plain, composeKey: async (_, next) => (await next(), next()) };
  const editor = await start(await killedAfter("ab"), 2, { personality });
  expect((await editor.keys("<Esc>")).screen).not.toContain("unsaved");
});

test("a journal that is damaged before its first change is kept", async () => {
  const sandbox = await killedAfter("ab");
  const [path] = journals(sandbox);
  writeFileSync(path, readFileSync(path, "latin1").replace("one\ntwo", "onX\ntwo"), "latin1");
  expect((await start(sandbox, 2)).screen).toContain("its journal is damaged");
  expect(journals(sandbox)).toContain(`${path}.unusable`);
});

test("changes after a save are recovered, with their encoding and mixed line ends", async () => {
  const editor = await start(await killedAfter("a<C-s>b<Down><End><Del><C-z>", "\udce9\r\ntwo\nthree\r\n"), 2);
  await editor.keys("y<Enter><C-s>");
  expect(editor.file("t.txt")).toBe("ab\udce9\r\ntwo\nthree\r\n");
});

test("a text with no name is offered in the same folder", async () => {
  const editor = await start(await killedAfter("idea", "", { args: [] }), 2, { args: [] });
  expect((await editor.keys("y<Enter>")).text).toBe("idea");
});

test("nothing is offered when the changes were saved or undone", async () => {
  for (const keys of ["a<C-s>", "a<C-z>"]) {
    expect((await start(await killedAfter(keys), 2)).screen).not.toContain("unsaved");
  }
});

test("the journal is private, and a large file is not copied into it", async () => {
  const sandbox = await killedAfter("ab", LARGE);
  const { mode, size } = statSync(journals(sandbox)[0]);
  expect([mode & 0o777, size < 1000]).toEqual([0o600, true]);
  await (await start(sandbox, 2)).keys("y<Enter><C-s>");
  expect(sandbox.read("t.txt") === "ab" + LARGE).toBe(true);
});

test("very many changes at once are recovered, and so are those after them", async () => {
  const sandbox = new Sandbox({ "t.txt": LARGE });
  const killed = await start(sandbox, 1);
  for (const keys of ["a", `<Paste>${"b".repeat(200_000)}<EndPaste>`, "c"]) {
    (await killed.keys(keys)).editor.session.journals.flush();
  }
  await (await start(sandbox, 2)).keys("y<Enter><C-s>");
  expect(sandbox.read("t.txt") === `a${"b".repeat(200_000)}c${LARGE}`).toBe(true);
});

test("a torn last record costs only that record", async () => {
  const sandbox = await killedAfter("abc");
  truncateSync(journals(sandbox)[0], statSync(journals(sandbox)[0]).size - 2);
  expect((await (await start(sandbox, 2)).keys("y<Enter>")).text).toBe("abone\ntwo\n");
});

test("if a small file has changed, its old text is offered whole, and saving that asks first", async () => {
  const sandbox = await killedAfter("ab");
  sandbox.write("t.txt", "something else\n");
  const editor = await start(sandbox, 2);
  expect(editor.screen).toContain("The file has changed since");
  await editor.keys("y<Enter><C-s>");
  expect([editor.text, editor.file("t.txt")]).toEqual(["abone\ntwo\n", "something else\n"]);
  expect(editor.screen).toContain("has changed on disk");
});

describe("a large file is judged by its content", () => {
  async function killed() {
    const sandbox = new Sandbox({ "t.txt": LARGE });
    const { editor } = await (await start(sandbox, 1)).keys("ab");
    await eventually(() => expect(readFileSync(editor.session.journals.flush()[0], "latin1")).toContain("digest"));
    return sandbox;
  }

  test("a copy in its place is the same file", async () => {
    const sandbox = await killed();
    rmSync(sandbox.path("t.txt"));
    sandbox.write("t.txt", LARGE);
    await (await start(sandbox, 2)).keys("y<Enter><C-s>");
    expect(sandbox.read("t.txt") === "ab" + LARGE).toBe(true);
  });

  test("one that has been added to still holds the text, and saving that asks first", async () => {
    const sandbox = await killed();
    appendFileSync(sandbox.path("t.txt"), "more");
    expect((await (await start(sandbox, 2)).keys("y<Enter><C-s>")).screen).toContain("has changed on disk");
  });

  test("after one changed byte nothing is applied, until the file is as it was", async () => {
    const sandbox = await killed();
    sandbox.write("t.txt", LARGE.replace("line", "lime"));
    const editor = await start(sandbox, 2);
    expect(editor.screen).toContain("but it has changed since");
    expect((await editor.keys("<Enter>")).editor.document.isModified).toBe(false);
    sandbox.write("t.txt", LARGE);
    expect((await (await start(sandbox, 3)).keys("y<Enter>")).text.slice(0, 4)).toBe("aba ");
  });
});

test("a small file that was only touched has not changed", async () => {
  const sandbox = await killedAfter("ab");
  utimesSync(sandbox.path("t.txt"), 1, 1);
  expect((await (await start(sandbox, 2)).keys("y<Enter><C-s>")).file("t.txt")).toBe("abone\ntwo\n");
});

test("a change of the line ends alone is recovered", async () => {
  const sandbox = new Sandbox({ "t.txt": "one\n" });
  const { document, session } = (await start(sandbox, 1)).editor;
  document.convertLineEnds("CRLF");
  document.markModified();
  session.journals.flush();
  expect((await (await start(sandbox, 2)).keys("y<Enter><C-s>")).file("t.txt")).toBe("one\r\n");
});

test("the journal of a private temporary file lies beside it, and nothing goes to the state folder", async () => {
  const sandbox = new Sandbox();
  sandbox.write("t.txt", "secret\n", 0o600);
  (await (await start(sandbox, 1)).keys("my ")).editor.session.journals.flush();
  expect(sandbox.read(".t.txt.retroed-1.journal")).toContain("secret");
  await (await start(sandbox, 2)).keys("y<Enter><C-s><C-q>");
  expect([sandbox.read("t.txt"), readdirSync(sandbox.work), readdirSync(sandbox.home)]).toEqual([
    "my secret\n",
    ["t.txt"],
    [],
  ]);
});

test("looking at a file makes no state folder", async () => {
  const editor = await (await start(new Sandbox({ "t.txt": "one\n" }), 1)).keys("<Down>");
  editor.editor.session.journals.flush();
  expect(readdirSync(editor.sandbox.home)).toEqual([]);
});

test("journals are listed, damaged and newer ones too, and discarded by name", async () => {
  const sandbox = await killedAfter("ab");
  const [path] = journals(sandbox);
  writeFileSync(path.replace(/\w+.journal$/, "newer.journal"), "retroed journal 99\n");
  expect((await start(sandbox, 2)).rows[0]).toContain("A newer retroed");
  writeFileSync(join(folderOf(sandbox), "torn.journal"), "retroed jou");
  const { stdout } = runBatch(sandbox, ["--journals"]);
  for (const state of ["t.txt: unsaved changes", "from a newer retroed", "damaged"]) expect(stdout).toContain(state);
  expect(runBatch(sandbox, ["--discard-journals", "t.txt"]).stdout).toContain(`Discarded ${path}`);
  expect(journals(sandbox)).toEqual([join(folderOf(sandbox), "torn.journal")]);
});

test("the journal of a running editor is not discarded", async () => {
  const running = await launch(plain, { args: ["t.txt"], keepsJournal: true });
  (await running.keys("a")).editor.session.journals.flush();
  const { status, message } = discardJournals(localSystem(running.sandbox.work, running.sandbox.environment), ["/"]);
  expect([status, message, journals(running.sandbox).length]).toEqual([
    1,
    expect.stringContaining("open in process"),
    1,
  ]);
});

test("a file that is open in another editor is not recovered, and saving it asks first", async () => {
  const editor = await start(await killedAfter("ab"), 2, { running: [1] });
  await editor.keys("x<C-s>");
  expect(editor.screen).toContain("open in another retroed (process 1)");
  expect((await editor.keys("n")).file("t.txt")).toBe("one\ntwo\n");
  expect((await editor.keys("<C-s>y")).file("t.txt")).toBe("xone\ntwo\n");
});

test("a personality can keep its journal beside the file, where any other finds it", async () => {
  const personality = { ...plain, recovery: { journalPath: () => "t.jrl", offer: async () => true } };
  const sandbox = await killedAfter("ab", "one\n", { personality });
  expect(sandbox.read("t.jrl")).toMatch(/^retroed journal 1\n/);
  expect((await (await start(sandbox, 2)).keys("y<Enter>")).text).toBe("abone\n");
  expect(sandbox.read("t.jrl")).toBeUndefined();
});

test("a journal that cannot be written is reported without taking a key", async () => {
  const editor = await (await start(new Sandbox({ "t.txt": "", "~/.local": "a file" }), 1)).keys("a");
  editor.editor.session.journals.flush();
  expect(editor.rows[0]).toContain("cannot write its journal: Not a directory");
  expect((await editor.keys("b")).rows[0]).toBe("ab");
});

test("a damaged journal gives a text that there once was, or none", async () => {
  const sandbox = await killedAfter("abc", "one");
  const whole = readFileSync(journals(sandbox)[0]);
  const { host, document } = (await launch(plain, { sandbox, args: ["t.txt"] })).editor;
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(255), fc.nat(whole.length), (at, byte, length) => {
      const contents = parseJournal(
        Uint8Array.from(whole, (old, index) => (index === at ? byte : old)).subarray(0, length),
      );
      expect([undefined, "", "one", "aone", "abone", "abcone"]).toContain(
        contents && replay(host, contents, document.format)?.text.string(),
      );
    }),
    seeded(500),
  );
});

test("a recovered journal stays if the new one cannot be written", async () => {
  const sandbox = await killedAfter("ab");
  const editor = await start(sandbox, 2);
  jest.spyOn(editor.editor.session.journals.host.files, "createLog").mockImplementation((path) => {
    throw fileError(path, "ENOSPC");
  });
  await editor.keys("y<Enter>");
  expect((await (await start(sandbox, 3)).keys("y<Enter>")).text).toBe("abone\ntwo\n");
});
