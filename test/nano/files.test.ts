import { readdirSync, symlinkSync } from "node:fs";
import nano from "../../personalities/nano";
import type { Host } from "../../src/editor/host";
import { toBytes } from "../../src/text/utf8";
import { launch, Sandbox } from "../support/launch";
import { open, start, status } from "./support";

describe("writing", () => {
  test.each([
    ["with ^S", "", "x<C-s>", "t.txt", "xa\nb\n"],
    ["under another name", "", "<C-o><C-k>new<Enter>y", "new", "a\nb\n"],
    ["over another file", "", "<C-o><C-k>other<Enter>yy", "other", "a\nb\n"],
    ["not over another file, if the answer is no", "", "<C-o><C-k>other<Enter>yn<C-c>", "other", "o\n"],
    ["under a second other name, without asking again", "", "<C-o><C-k>other<Enter>yn<C-k>new<Enter>", "new", "a\nb\n"],
    ["the marked region", "", "<M-a><Right><C-o>part<Enter>", "part", "a\n"],
    ["after another file's text", "", "<C-o><M-a>other<Enter>", "other", "o\na\nb\n"],
    ["before another file's text", "", "<C-o><M-p>other<Enter>", "other", "a\nb\no\n"],
    ["in DOS format", "", "<C-o><M-d><Enter>", "t.txt", "a\r\nb\r\n"],
    ["in Mac format", "", "<C-o><M-m><Enter>", "t.txt", "a\rb\r"],
    ["with a backup", "-B", "x<C-s>", "t.txt~", "a\nb\n"],
    ["with a backup asked for at the prompt", "", "x<C-o><M-b><Enter>", "t.txt~", "a\nb\n"],
    ["on exit", "", "x<C-x>y<Enter>", "t.txt", "xa\nb\n"],
    ["on exit without a question", "-t", "x<C-x>", "t.txt", "xa\nb\n"],
    ["nothing when the buffer is discarded", "-t", "x<C-o><C-q>", "t.txt", "a\nb\n"],
    ["without reading first, after a question", "-n", "x<C-s>y", "t.txt", "x\n"],
  ])("%s", async (_, switches, keys, name, wanted) => {
    const editor = await open("a\nb\n", switches, { files: { other: "o\n" } });
    expect((await editor.keys(keys)).file(name)).toBe(wanted);
  });

  test.each([
    ["", "a\r\nb\nc\r\n", "xa\r\nb\nc\r\n"],
    ["-u", "a\r\nb\r\n", "xa\nb\n"],
    ["-N", "a\r\n", "xa\r\n"],
    ["", "\udcff\0a", "x\udcff\0a\n"],
  ])("with %j, %j is saved as %j", async (switches, text, wanted) => {
    expect((await (await open(text, switches)).keys("x<C-s>")).file("t.txt")).toBe(wanted);
  });

  test("backups in a directory are numbered", async () => {
    const editor = await open("a\n", "-B -C old", { files: { "old/keep": "" } });
    await editor.keys("x<C-s>y<C-s>");
    const name = `old/${editor.sandbox.path("t.txt").replaceAll("/", "!")}~`;
    expect([editor.file(name), editor.file(`${name}.1`)]).toEqual(["a\n", "xa\n"]);
  });

  test("a file that changed on disk is asked about", async () => {
    const editor = await open("a\n");
    editor.sandbox.write("t.txt", "theirs\n");
    expect(status(await editor.keys("x<C-s>"))).toBe("File was modified since you opened it; continue saving?");
    expect((await editor.keys("n")).file("t.txt")).toBe("theirs\n");
  });

  test("declining to overwrite a changed file ends the Write prompt", async () => {
    const editor = await open("a\n");
    editor.sandbox.write("t.txt", "theirs\n");
    await editor.keys("x<C-o><Enter>ny");
    expect([editor.text, editor.file("t.txt")]).toEqual(["xya\n", "theirs\n"]);
  });

  test("a failure is reported and the buffer stays", async () => {
    const editor = await (await start([])).keys("x<C-x>yno/where<Enter>");
    expect([status(editor), editor.quit]).toEqual(["Error writing no/where: No such file or directory", undefined]);
  });

  test("a killed editor leaves NAME.save", async () => {
    const editor = await (await open("a\n")).keys("x");
    expect(editor.events().dying()).toContain("Buffer written to t.txt.save");
    expect(editor.file("t.txt.save")).toBe("xa\n");
  });
});

describe("reading", () => {
  const files = { "t.txt": "a\n", other: "o\n", oval: "v\n", "sub/deep": "d\n" };

  test.each([
    ["a file", "<C-r>other<Enter>", "o\n|a\n"],
    ["a completed name", "<C-r>s<Tab><Tab><Enter>", "d\n|a\n"],
    ["into a new buffer", "<C-r><M-f>other<Enter>", "|o\n"],
    ["from the browser", "<C-r><C-t><Right><Enter><Right>s", "d\n|a\n"],
    ["what the browser finds", "<C-r><C-t><C-w>val<Enter><Enter>", "v\n|a\n"],
    ["from a directory gone to by name", "<C-r><C-t>gsub<Enter><End><Enter>", "d\n|a\n"],
  ])("%s", async (_, keys, wanted) => {
    expect((await (await start(["t.txt"], files)).keys(keys)).marked).toBe(wanted);
  });

  test("~user is expanded and completed", async () => {
    const sandbox = new Sandbox({ "sub/deep": "d\n" });
    sandbox.write("passwd", `guest:x:9:9::${sandbox.path("sub")}:/bin/sh\n`);
    const host = (real: Host): Host => {
      const read = (path: string, spare?: number) => real.files.read(path === "/etc/passwd" ? "passwd" : path, spare);
      return { ...real, files: Object.assign(Object.create(real.files), { read }) };
    };
    const editor = await start(["~guest/deep"], {}, { sandbox, host });
    expect(status(await editor.keys("<C-r>~gu<Tab><Tab>"))).toBe("File to insert [from ./]: ~guest/deep");
    expect((await editor.keys("<Enter>")).text).toBe("d\nd\n");
    expect(status(await editor.keys("<C-r>~other/x<Enter>"))).toBe('File "~other/x" not found');
  });

  test("names that fit are listed", async () => {
    expect((await (await start(["t.txt"], files)).keys("<C-r>o<Tab>")).rows[19]).toBe("other  oval");
  });

  test.each([
    ["sub", '"sub" is a directory'],
    ["no/x", "Directory 'no' does not exist"],
    ["new", "New File"],
  ])("opening %s says: %s", async (name, message) => {
    expect(status(await start([name], files))).toBe(message);
  });

  test("standard input becomes a modified buffer", async () => {
    const readStandardInput = async () => toBytes("in\n");
    const editor = await start(["-"], {}, { host: (host) => ({ ...host, readStandardInput }) });
    expect([editor.marked, editor.rows[0]]).toEqual(["in\n|", expect.stringMatching(/New Buffer +Modified/)]);
  });

  test("buffers are switched between and closed one by one", async () => {
    const editor = await start(["t.txt", "other", "oval"], files);
    expect(status(await editor.keys("<M-,>"))).toBe("oval -- 1 line");
    expect((await editor.keys("<M-.><C-x>")).rows[0]).toMatch(/\[1\/2\] +other/);
    expect((await editor.keys("<C-x><C-x>")).quit?.status).toBe(0);
  });
});

describe("locks and histories", () => {
  test("a lock is held while editing, and asked about by a second editor", async () => {
    const first = await (await open("a\n", "-G")).keys("x");
    expect(first.file(".t.txt.swp")).toMatch(/^b0nano 8\.0.*t\.txt.*U/s);
    const second = await start(["-G", "t.txt"], {}, { sandbox: first.sandbox });
    expect(second.rows[21]).toMatch(/is being edited by .*open anyway\?/);
    expect(second.rows[0]).toBe("");
    expect((await second.keys("n")).rows[0]).toContain("New Buffer");
    const third = await start(["-G", "t.txt"], {}, { sandbox: first.sandbox });
    expect((await third.keys("<C-c>")).quit).toBeDefined();
    expect((await first.keys("<C-x>n")).file(".t.txt.swp")).toBeUndefined();
  });

  test("searches and positions are kept in nano's files", async () => {
    const first = await (await open("a\nbc\n", "-H -P")).keys("<C-\\>z<Enter>y<Enter><C-w>c<Enter><C-x>");
    expect(first.file("~/.local/share/nano/search_history")).toBe("z\nc\n\ny\n\n\n");
    expect(first.file("~/.local/share/nano/filepos_history")).toBe(`${first.sandbox.path("t.txt")} 2 2\n`);
    const second = await start(["-H", "-P", "t.txt"], {}, { sandbox: first.sandbox });
    expect(second.marked).toBe("a\nb|c\n");
    expect((await second.keys("<M-\\><M-w>")).marked).toBe("a\nb|c\n");
  });
});

describe("limits", () => {
  test("view mode refuses changes", async () => {
    const editor = await (await open("a\n", "-v")).keys("x<C-k><C-o>");
    expect([editor.text, status(editor)]).toEqual(["a\n", "Key is invalid in view mode"]);
  });

  test("rnano saves its own file and reaches nothing else", async () => {
    const editor = await launch(nano, { args: ["-IB", "t"], files: { t: "a\n", other: "" }, calledAs: "rnano" });
    for (const key of ["<C-r>", "<C-t>", "<F12>"]) {
      expect(status(await editor.keys(key))).toBe("This function is disabled in restricted mode");
    }
    await editor.keys("x<C-o><C-k>new<M-a><Enter>");
    expect([editor.file("t"), readdirSync(editor.sandbox.work).sort()]).toEqual(["xa\n", ["other", "t"]]);
    expect(() => editor.editor.host.files.read("other")).toThrow("restricted");
  });

  test.each([
    ["-R", "<C-r><C-x>touch new<Enter>", "Not allowed in restricted mode"],
    ["-R", "<C-r>secret<Enter>", "Not allowed in restricted mode"],
    ["-o in", "<C-r>../secret<Enter>", "Outside of"],
    ["-o in", "<C-o><C-k>../new<Enter>y", "Outside of"],
  ])("%s still holds in another editor, against %s", async (switches, keys, message) => {
    const editor = await start([...switches.split(" "), "t"], { t: "a\n", "in/t": "a\n", secret: "s\n" });
    await editor.keys(`<S-F12>Switch to nano2<Enter>${keys}`);
    expect([status(editor), editor.file("new")]).toEqual([expect.stringContaining(message), undefined]);
  });

  test("the operating directory holds against .. and links", async () => {
    const editor = await start(["-o", "in", "t"], { "in/t": "a\n", secret: "s\n" });
    symlinkSync("../secret", editor.sandbox.path("in/link"));
    expect(editor.text).toBe("a\n");
    for (const name of ["../secret", "link"]) {
      expect(status(await editor.keys(`<C-r>${name}<Enter>`))).toContain("Can't read file from outside of");
      expect(status(await editor.keys(`<C-o><C-k>${name}<Enter>y`))).toContain("Can't write outside of");
    }
    expect(status(await editor.keys("<C-r><C-t><Enter>"))).toContain("Can't go outside of");
    expect(editor.file("secret")).toBe("s\n");
  });
});
