import { messageFor } from "../../personalities/qed/prompts/messages";
import { FileError } from "../../src/editor/errors";
import { Sandbox } from "../support/launch";
import { after, commandLine, FIVE, place, start, typed } from "./support";

const files = { other: "x\ny\n" };
const authentic = { isAuthentic: true };

test("e keeps the delete buffer, and ee reads the file again", async () => {
  const editor = await after(FIVE, typed("1d", "ee other", "ad", "w", "*d", "a junk", "ee"), { files });
  expect([editor.text, editor.file("t.txt"), place(editor)]).toEqual(["x\none\ny\n", FIVE, [1, 1]]);
});

test("f shows and sets the name that the other commands use", async () => {
  const editor = await after("1d\n", typed("f"), { files });
  expect(commandLine(editor)).toBe("t.txt");
  await editor.keys("<Enter>" + typed("r", "x", "f new", "w"));
  expect([editor.file("new"), editor.file("t.txt")]).toEqual(["1d\n", "1d\n"]);
});

test("r goes to the first line read, and takes the text's line ends", async () => {
  const editor = await after("a\r\nend\r\nb\r\n", typed("/end/r other", "w"), { files: { other: "x\ny" } });
  expect([editor.file("t.txt"), place(editor)[0]]).toEqual(["a\r\nend\r\nx\r\ny\r\nb\r\n", 3]);
});

test("w writes and appends lines to other files, but all of them only as ww", async () => {
  const editor = await after(FIVE, typed("2,3w part", "5zlt#wa part", "w other"), { files });
  expect(commandLine(editor)).toBe("Attempt to write to a file which is not the current file. Use ww to force.");
  expect([editor.file("part"), editor.file("other")]).toEqual(["two\nthree\nfive\n", files.other]);
  await editor.keys("<Enter><F10><S-Tab><Ins>w<Enter>" + typed("w ./t.txt", "f"));
  expect([editor.file("other"), commandLine(editor)]).toEqual([FIVE, "t.txt"]);
});

test("writing some lines does not count as saving", async () => {
  const editor = await after(FIVE, "x" + typed("1w", "q"));
  expect([editor.file("t.txt"), editor.quit]).toEqual(["xne\n", undefined]);
  await editor.keys("<Enter>" + typed("w", "q"));
  expect([editor.file("t.txt"), editor.quit?.status]).toEqual(["x" + FIVE.slice(1), 0]);
});

test.each(["e", "r", "w", "x", "f"])("%s needs a current file", async (line) => {
  expect(commandLine(await (await start()).keys(typed(line)))).toBe("current file not defined");
});

test.each(["e none", "r none", "x none", "ww no/folder", "e .", 'zlR"none"'])("%s has no file", async (line) => {
  const editor = await after(FIVE, typed(line));
  expect([commandLine(editor), editor.text]).toEqual([expect.stringMatching(/^unable to access file \(.+\)$/), FIVE]);
});

test.each([
  ["ENOSPC", "disk error (why)"],
  ["EFBIG", "unable to access file (why)"],
  ["ENAMETOOLONG", "filename too long"],
])("%s is reported as %s", (code, message) => {
  expect(messageFor(new FileError("t", code, "why"))).toBe(message);
});

const ODD_FILES = ["a\r\nb\r\n", "a\x1eb\x1e", "a\nb\r\nc\n", "a\r_\nb\nc", "\ufeffa\0\n", "caf\udce9\n"];

test.each(ODD_FILES)("%j is written back as it was", async (text) => {
  expect((await after(text, typed("1k0", "1d", "w"))).file("t.txt")).toBe(text);
});

test("a carriage return is an overstrike flag, and flags decide how lines end", async () => {
  const editor = await after("ab\r__\nc\nd\ne\n");
  expect(editor.rows.slice(2, 4)).toEqual(["ab←", "__"]);
  await editor.keys("<M-o>" + typed("3zlj4zlo", "3,4m0", "w"));
  expect(editor.file("t.txt")).toBe("cd\rab\n__\ne\n");
});

test("a byte above 7F is that byte of a file in a code page", async () => {
  expect((await after("caf\udce9\n", typed("s/\\e9/\\e8/", "w"))).file("t.txt")).toBe("caf\udce8\n");
});

test("! waits for Enter, !! does not, and zq! tests the status", async () => {
  const editor = await after(FIVE, typed("!touch made") + "x<Enter>" + typed("zq!"));
  expect([editor.file("made"), editor.text, editor.state.condition]).toEqual(["", FIVE, true]);
  expect((await editor.keys(typed("!!exit 3", "zq!"))).state.condition).toBe(false);
});

test("Ctrl-Z starts the user's shell, and $lpt is the printer", async () => {
  const sandbox = new Sandbox({ "t.txt": FIVE });
  sandbox.write("bin/lp", "#!/bin/sh\ncat >>printed\n", 0o755);
  sandbox.write("bin/shell", '#!/bin/sh\nif [ $# = 0 ]; then touch started; else exec /bin/sh "$@"; fi\n', 0o755);
  const environment = { PATH: `${sandbox.path("bin")}:${process.env.PATH}`, SHELL: sandbox.path("bin/shell") };
  const editor = await after(FIVE, "<C-z><F7><F8>p" + typed("$w $lpt"), { sandbox, environment });
  expect([editor.file("started"), editor.file("printed")]).toEqual(["", "one\nfive\n"]);
});

describe("--authentic", () => {
  const long = "x".repeat(600) + "\n";

  test("ends the lines of a new file with RS", async () => {
    const editor = await start(authentic);
    expect((await editor.keys("<F1>a<Enter>b<F1>" + typed("w new"))).file("new")).toBe("a\x1eb\x1e");
  });

  test("breaks a long line into continued ones, and joins them again in the file", async () => {
    const editor = await start({ ...authentic, args: ["t"], files: { t: long } });
    expect(commandLine(editor)).toBe("line greater than 512 chars");
    await editor.keys("<Enter>zch999<Enter>");
    expect(editor.rows[0]).toMatch(/^Last=2 +\(1 *,512\)/);
    expect(editor.editor.text.oddEnds.get(512)).toBe("NONE");
    expect((await editor.keys(typed("w"))).file("t")).toBe(long);
  });

  test.each([
    [typed("j"), "line greater than 512 chars"],
    [typed("s/x/yy/"), "line greater than 512 chars"],
    ["<Ins>y", "line greater than 512 chars"],
    [typed(`/${"x".repeat(129)}/`), "invalid pattern specification"],
    [typed(`r ${"x".repeat(65)}`), "filename too long"],
  ])("refuses to pass a limit (%#)", async (keys, message) => {
    const text = "x".repeat(512) + "\nz\n";
    const editor = await after(text, keys, authentic);
    expect([commandLine(editor), editor.text]).toEqual([message, text]);
    expect(commandLine(await after(text, keys))).not.toBe(message);
  });

  test("cuts a line at a null character", async () => {
    expect((await after("abc\ndef\n", "<Right><C-Space>" + typed("2s/e/\\00/"), authentic)).text).toBe("a\nd\n");
  });
});

test("q says why the last write failed, until a write succeeds", async () => {
  const editor = await after("a\n", "x" + typed("ww nowhere/t", "q"));
  expect(commandLine(editor)).toMatch(/^buffer has been modified, use qq to quit without saving \(No such file/);
  await editor.keys(typed("w") + "y" + typed("q"));
  expect(commandLine(editor)).toBe("buffer has been modified, use qq to quit without saving");
});

describe("the command line", () => {
  test("runs the commands that follow the file's name, each by itself", async () => {
    const editor = await start({ args: ["t", "9d", "1d", "w"], files: { t: "a\nb\n" } });
    expect(commandLine(editor)).toBe("invalid line number or line range");
    expect((await editor.keys("<Enter>")).file("t")).toBe("b\n");
  });

  test("never runs the name of a second file", async () => {
    await expect(start({ args: ["t", "d"], files: { t: "a\n", d: "" } })).rejects.toThrow("one file at a time");
  });

  test("-b refuses changes, also to the next file", async () => {
    const editor = await start({ args: ["-b", "t"], files: { t: "a\n", u: "b\n" } });
    await editor.keys(typed("e u", "d"));
    expect([commandLine(editor), editor.text]).toEqual(["The text is read-only", "b\n"]);
  });
});
