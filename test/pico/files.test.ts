import { UsageError } from "../../src/editor/errors";
import { menu, numbered, open, start, status, typed } from "./support";

describe("opening", () => {
  test("+LINE starts at a line", async () => {
    const editor = await open(numbered(50), ["+30"]);
    expect([editor.rows[11], editor.cursor]).toEqual(["line 30", [11, 0]]);
  });

  test("a missing final newline is added, which is no change", async () => {
    const editor = await typed("ab", "<C-x>");
    expect([editor.text, editor.quit.status, editor.file("t.txt")]).toEqual(["ab\n", 0, "ab"]);
  });

  test("what cannot be read leaves a text without a name", async () => {
    const editor = await start({ args: ["sub"], files: { "sub/a": "" } });
    expect([editor.rows[0], status(editor)]).toEqual([
      expect.stringContaining("New Buffer"),
      '[ File "sub" is a directory ]',
    ]);
  });

  test.each([["-rx"], ["-nx"], ["-o", "nowhere"], ["-ncolors", "7"], ["-ntfc", "1"], ["-ncolors", "8", "-ntfc", "8"]])(
    "%s %s is refused",
    async (...args) => await expect(start({ args })).rejects.toBeInstanceOf(UsageError),
  );

  test("-version names the original", async () => {
    await expect(start({ args: ["-version"] })).rejects.toMatchObject({ status: 0, message: "Pico 5.09" });
  });
});

describe("writing", () => {
  test("^O offers the name, and keeps the bytes that were not edited", async () => {
    const editor = await typed("a\r\n\x01b\r\n", "x<Enter><C-o>");
    expect([status(editor), ...menu(editor)]).toEqual([
      "File Name to write : t.txt",
      "^G Get Help  ^T  To Files",
      "^C Cancel    TAB Complete",
    ]);
    await editor.keys("<Enter>");
    expect([status(editor), editor.file("t.txt")]).toEqual(["[ Wrote 3 lines ]", "x\r\na\r\n\x01b\r\n"]);
    expect(editor.rows[0]).not.toContain("Modified");
  });

  test("another file is overwritten only after a yes, and gives the text its name", async () => {
    const editor = await typed("new\n", "<C-o><C-k>o.txt<Enter>", [], { files: { "o.txt": "old\n" } });
    expect(status(editor)).toBe('File "o.txt" exists, OVERWRITE ?');
    await editor.keys("<Enter>");
    expect([status(editor), editor.file("o.txt")]).toEqual(["File Name to write : o.txt", "old\n"]);
    await editor.keys("<Enter>y");
    expect([editor.file("o.txt"), editor.rows[0]]).toEqual(["new\n", expect.stringContaining("File: o.txt")]);
  });

  test("a file that changed on disk is not overwritten unasked", async () => {
    const editor = await typed("a\n", "x");
    editor.sandbox.write("t.txt", "someone else's\n");
    await editor.keys("<C-o><Enter><Enter>");
    expect([status(editor), editor.file("t.txt")]).toEqual(["[ Cancelled ]", "someone else's\n"]);
  });

  test("Tab completes a bare name from the home directory, and a path from where it leads", async () => {
    const files = { "~/note.one": "", "~/note.two": "", "sub/deep/x": "" };
    const editor = await typed("a\n", "<C-o><C-k>n<Tab>", [], { files });
    expect(status(editor)).toBe("File Name to write : note.");
    expect(status(await editor.keys("<C-k>sub/d<Tab>"))).toBe("File Name to write : sub/deep/");
  });
});

describe("leaving", () => {
  test.each([
    ["y<Enter>", 0, "xa\n"],
    ["n", 0, "a\n"],
    ["<Enter>q<C-c>", undefined, "a\n"],
    ["y<C-c>", undefined, "a\n"],
    ["y<C-k>no/such<Enter>", undefined, "a\n"],
  ])("^X and %s", async (keys, exitStatus, file) => {
    const editor = await typed("a\n", "x<C-x>" + keys);
    expect([editor.quit?.status, editor.file("t.txt")]).toEqual([exitStatus, file]);
  });

  test("-t saves without a question", async () => {
    const editor = await typed("a\n", "x<C-o>", ["-t"]);
    expect(editor.file("t.txt")).toBe("xa\n");
    await editor.keys("y<C-x>");
    expect([editor.quit.status, editor.file("t.txt")]).toEqual([0, "xya\n"]);
  });

  test("a hang-up saves changes beside the file, and overwrites no earlier rescue", async () => {
    const editor = await typed("a\n", "x", [], { files: { "t.txt.save": "earlier" } });
    expect(editor.events().dying()).toContain("t.txt.save.1");
    expect(["t.txt", "t.txt.save", "t.txt.save.1"].map((name) => editor.file(name))).toEqual([
      "a\n",
      "earlier",
      "xa\n",
    ]);
  });

  test("a hang-up saves a nameless text as pico.save, and at home if the file's directory is missing", async () => {
    const nameless = await (await start()).keys("x");
    const stray = await (await start({ args: ["no/such"] })).keys("y");
    [nameless, stray].forEach((editor) => editor.events().dying());
    expect([nameless.file("pico.save"), stray.file("~/pico.save")]).toEqual(["x\n", "y\n"]);
  });
});

describe("inserting a file", () => {
  const files = { "in.txt": "1\r\n2", "~/far.txt": "far\n" };
  test.each([
    ["in.txt<Enter>", "1\n2\n|ab\n", "[ Inserted 2 lines ]"],
    ["~/far.txt<Enter>", "far\n|ab\n", "[ Inserted 1 line ]"],
    ["far.txt<Enter>", "a|b\n", '[ File "far.txt" not found ]'],
    ["<Enter>", "a|b\n", "[ Cancelled ]"],
  ])("%s", async (keys, wanted, message) => {
    const editor = await typed("ab\n", "<Right><C-r>" + keys, [], { files });
    expect([editor.marked, status(editor)]).toEqual([wanted, message]);
  });

  test("completes names only with -e", async () => {
    expect(status(await typed("", "<C-r>f<Tab>", [], { files }))).toMatch(/: f$/);
    expect(status(await typed("", "<C-r>f<Tab>", ["-e"], { files }))).toMatch(/: far.txt$/);
  });
});

test("-o keeps reading, writing and browsing inside its directory", async () => {
  const editor = await start({
    args: ["-o", "sub", "sub/in.txt"],
    files: { "sub/in.txt": "in\n", "out.txt": "out\n" },
  });
  expect(status(await editor.keys("<C-r>../out.txt<Enter>"))).toMatch(/^\[ Can't insert file from outside of /);
  expect(status(await editor.keys("<C-r><C-t><Enter>"))).toBe("[ Can't visit parent in restricted mode ]");
  await editor.keys("e<C-c><C-o><C-k>../out.txt<Enter><C-k>copy<Enter>");
  expect([editor.file("out.txt"), editor.file("sub/copy")]).toEqual(["out\n", "in\n"]);
});

test("-o opens no file outside its directory, and prompts name that as it was given", async () => {
  const editor = await start({ args: ["-o", "sub", "out.txt"], files: { "sub/in.txt": "in\n", "out.txt": "out\n" } });
  expect([editor.text, editor.rows[0]]).toEqual(["", expect.stringContaining("New Buffer")]);
  expect(status(await editor.keys("<C-r>"))).toBe("File to insert from sub directory:");
});

test("under -t a written text still counts as modified", async () => {
  const editor = await typed("a\n", "x<C-o>", ["-t"]);
  expect([editor.file("t.txt"), editor.rows[0]]).toEqual(["xa\n", expect.stringContaining("Modified")]);
});

test.each([
  ["takes the place of an empty line", "x\n", "<Down>", "a\nx\n|b\n"],
  ["counts as one line if it is empty", "", "", "\n|a\n\nb\n"],
])("an inserted file %s", async (_, content, keys, wanted) => {
  expect((await typed("a\n\nb\n", `${keys}<C-r>in<Enter>`, [], { files: { in: content } })).marked).toBe(wanted);
});

test("a name with a slash is completed from the home directory if nothing else fits", async () => {
  const editor = await typed("", "<C-r>far/<Tab>", ["-e"], { files: { "~/far/away.txt": "" } });
  expect(status(editor)).toMatch(/: far\/away.txt$/);
});
