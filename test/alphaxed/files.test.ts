import alphaxed from "../../personalities/alphaxed";
import { XED } from "../../personalities/alphaxed/language/dialect";
import { parseInit } from "../../personalities/vue-family/settings/init-file";
import { launch, Sandbox } from "../support/launch";
import { enter, FOUR, opener } from "../vue/support";

const open = opener(alphaxed, "XED.INI");

/** A folder in which a program of the test's own comes first on the PATH. */
function withProgram(name: string, script: string, files: Record<string, string>) {
  const sandbox = new Sandbox(files);
  sandbox.write(`~/bin/${name}`, `#!/bin/sh\n${script}\n`, 0o755);
  return { sandbox, environment: { PATH: `${sandbox.path("~/bin")}:${process.env.PATH}` } };
}

describe("coming and going", () => {
  test("with no file named, it asks for one", async () => {
    const editor = await launch(alphaxed, { files: { "TEST.BP": "here\n" } });
    expect(editor.rows[1]).toBe("Input file?");
    expect((await editor.keys("TEST<Enter>")).text).toBe("here\n");
  });

  test("/SUBROUTINE hides the question, but waits for its answer", async () => {
    const editor = await launch(alphaxed, { args: ["NEW.BP/S"] });
    expect(editor.screen.trim()).toBe("");
    expect((await editor.keys("Y<Enter>")).rows[23]).toContain("NEW.BP");
  });

  test("QUIT asks only about changes, and Q! never", async () => {
    expect((await open("a\n", enter("Q"))).quit).toBeDefined();
    expect((await open("a\n", "x" + enter("Q!"))).quit).toBeDefined();
    const editor = await open("a\n", "x" + enter("QUIT") + "N");
    expect(editor.quit).toBeUndefined();
    expect([(await editor.keys("Q<Enter>Y")).quit?.status, editor.file("NOTE.TXT")]).toEqual([0, "a\n"]);
  });

  test.each(["SAVE", "FINISH", "RECESS"])("/READ refuses %s", async (command) => {
    const editor = await open("a\n", enter(command), { switches: "/READ" });
    expect(editor.rows[1]).toBe(`?Cannot ${command} - File opened for read only`);
  });

  test("/BIN shows CR and NUL, and lets them be typed", async () => {
    const editor = await open("a\r\n", "<C-g><C-Space><C-g><Enter>", {
      name: "A.OBJ",
      switches: "/BIN",
      isAuthentic: true,
    });
    expect(editor.rows[0]).toBe("^@^Ma^M");
    expect((await editor.keys(enter("F"))).file("A.OBJ")).toBe("\0\ra\r\n");
  });

  test("XEDIT saves, and takes the next file's own defaults", async () => {
    const editor = await open("a\n", "x" + enter("XEDIT B"), { files: { "B.C": "b\n" } });
    expect([editor.file("NOTE.TXT"), editor.text, editor.rows[23]]).toEqual([
      "x\n",
      "b\n",
      expect.stringContaining("Tab=5"),
    ]);
  });

  test("cutting and pasting through a second level", async () => {
    const editor = await open("a\n", "x<C-p>" + enter("UNYANK JUNK", ".XED B.TXT"), { files: { "B.TXT": "b\n" } });
    expect((await editor.keys(enter("YANK JUNK", "GO"))).rows[1]).toBe(
      "?The GO command is not allowed in the second level",
    );
    await editor.keys("F<Enter>");
    expect([editor.file("B.TXT"), editor.text, editor.quit]).toEqual(["x\nb\n", "x\n", undefined]);
    expect((await editor.keys(enter("XED NOTE") + enter("SAVE"))).rows[1]).toBe(
      "?Cannot SAVE - File opened for read only",
    );
  });

  test("RECESS keeps place, options, block, capture and macros for one more session", async () => {
    const keys =
      "<C-_>K<lt>!<C-_>X<Down><C-p><Down><Right>" +
      enter("WIDTH 40", "WILDCARD", "DELTA 7", "DELTA OFF", "MACRO m ^", "RECESS");
    const { sandbox, quit } = await open(FOUR, keys);
    expect(quit?.status).toBe(0);
    const editor = await open("", "", { sandbox });
    expect(editor.rows[23]).toContain("Width=40 Tab=8 M CL 003 LN 00003");
    await editor.keys("<C-_>P" + enter("m") + "<C-_>D");
    expect([editor.text, editor.file("NOTE.JRL")]).toEqual(["<!pha beta gamma\nthi<!^line\nfourth\n", undefined]);
  });

  test("a foreign .JRL file is named, and left alone", async () => {
    const editor = await open("a\n", "", { files: { "NOTE.JRL": "mine" } });
    expect(editor.screen).toContain("There is a format mismatch in the existing .JRL file. No recovery.");
    expect([(await editor.keys(enter("RECESS"))).rows[1], editor.file("NOTE.JRL")]).toEqual([
      expect.stringMatching(/^\?Cannot RECESS/),
      "mine",
    ]);
  });
});

describe("the journal", () => {
  /** Leaves behind what an editor that was killed would. */
  async function interrupted(keys: string, options = {}) {
    const host = (real) =>
      Object.create(real, { process: { value: { ...real.process, id: 0, startOf: () => "gone" } } });
    const editor = await open("a\n", keys, { keepsJournal: true, host, ...options });
    editor.editor.session.journals.flush();
    return editor.sandbox;
  }

  test.each([
    ["Y", "x\n", true],
    ["N", "a\n", false],
  ])("%s at the question", async (answer, text, isKept) => {
    const editor = await open("", "", { sandbox: await interrupted("x"), keepsJournal: true });
    expect(editor.screen).toContain("restore the journal file?");
    await editor.keys(`?<Enter>${answer}<Enter>`);
    expect([editor.text, editor.file("NOTE.JRL") !== undefined]).toEqual([text, isKept]);
    expect((await editor.keys(enter("F"))).file("NOTE.JRL")).toBeUndefined();
  });

  test("brings back the marked block", async () => {
    const editor = await open("", "Y<Enter>", { sandbox: await interrupted("x<Enter>y<C-p>"), keepsJournal: true });
    expect((await editor.keys("<Up>" + enter("DELETE"))).text).toBe("x\n");
  });

  test("Q leaves it", async () => {
    const editor = await open("", "Q<Enter>", { sandbox: await interrupted("x"), keepsJournal: true });
    expect([editor.quit?.status, editor.file("NOTE.JRL")]).toEqual([0, expect.any(String)]);
  });

  test("/ND counts blocks", async () => {
    const editor = await open("", "y<Enter>", { sandbox: await interrupted("x"), keepsJournal: true, switches: "/ND" });
    expect(editor.screen).toContain("2 blocks restored");
  });

  test.each([
    ["x", { switches: "/NJ" }],
    ["x", { init: "JOURNAL = OFF" }],
    ["x" + enter("JOURNAL OFF"), {}],
    ["x" + enter("SAVE"), {}],
  ])("there is none after %s with %j", async (keys, options) => {
    expect((await interrupted(keys, options)).read("NOTE.JRL")).toBeUndefined();
  });
});

describe("other programs", () => {
  test("a dot runs a command, with AMOS's own for files", async () => {
    const editor = await open("a\n", enter(".echo one; echo two"), { files: { "A.TMP": "", "B.TMP": "b\n" } });
    expect(editor.rows.slice(0, 3)).toEqual([">", "one", "two"]);
    expect((await editor.keys(".DIR *.TMP<Enter>")).rows[2]).toBe("Total of 2 files in 1 blocks");
    expect((await editor.keys(".TYPE B.TMP<Enter>")).rows[1]).toBe("b");
    expect((await editor.keys(".ERASE *.TMP<Enter>")).rows.slice(1, 4)).toEqual([
      "A.TMP",
      "B.TMP",
      "Total of 2 files erased",
    ]);
    expect((await editor.keys(".TIME<Enter>")).rows[1]).toMatch(/^\d\d:\d\d:\d\d\s[AP]M$/);
    expect((await editor.keys(".MONTST<Enter>")).rows[1]).toBe("?This AMOS command is not allowed");
  });

  test("COMPILE steps through the errors of the unsaved text", async () => {
    const script = 'for file; do :; done; grep -Hn bad "$file" | sed "s|:bad|:2: error|"';
    const editor = await open("", "<Down>bad" + enter("C"), {
      name: "A.C",
      ...withProgram("cc", script, { "A.C": "ok\nok\nok\nbad!\n" }),
    });
    expect([editor.cursor, editor.rows[23], editor.file("A.C")]).toEqual([[1, 1], "1/2 error", "ok\nok\nok\nbad!\n"]);
    expect((await editor.keys("<C-_>T")).cursor).toEqual([3, 1]);
    expect((await editor.keys("<C-_>T")).rows[23]).toBe("?End of error list");
    expect((await editor.keys("<C-_>S<C-_>S")).rows[23]).toBe("?Start of error list");
  });

  test("other languages are compiled as the init file says", async () => {
    const editor = await open("a\n", enter("COMPILE /v"), { name: "A.BP", init: "COMPILE.BP echo % with" });
    expect(editor.rows.slice(1, 3)).toEqual(["A.BP with -v", "No errors"]);
    expect((await open("a\n", enter("COMPILE"))).rows[1]).toBe("?Compile not supported for source file extension");
  });

  test("context help for C is the manual page", async () => {
    const script = '[ "$1" = puts ] && echo "about $1"';
    const files = { "A.C": `puts ("x");\n;\n${"x".repeat(25)}\n` };
    const editor = await open("", "<C-w><C-_>H", { name: "A.C", ...withProgram("man", script, files) });
    expect(editor.rows[1]).toBe("about puts");
    expect((await editor.keys("<Esc><C-n><C-_>H")).rows[23]).toBe("%No context help available for this keyword");
    expect((await editor.keys("<Down><C-_>H")).rows[23]).toBe("%Cursor is not on an alphanumeric token");
    expect((await editor.keys("<Down><C-_>H")).rows[23]).toMatch(/^%Token too long/);
    expect((await editor.keys("<C-_>J")).rows[23]).toBe("%Keyword help available; menus not installed");
  });

  test("for other languages it is a folder of texts", async () => {
    const editor = await open("mov\n", "<C-_>J", {
      name: "A.M68",
      files: { "~/.config/retroed/xed-help/m68/MOV": "moves\n" },
    });
    expect(editor.rows.slice(1, 3)).toEqual(["MOV", "Topic:"]);
    expect((await editor.keys("mov<Enter>")).rows[1]).toBe("moves");
  });
});

describe("XED.INI", () => {
  const parse = (text: string) => parseInit(text.split("\n"), XED, false, false);

  test("takes every form of the manual's sample", () => {
    const init = parse(
      "START    = HOME   ; top\nSPACE = ON   ;\nDEFAULT = ,TXT, BP\nTAB = 8  ;\nCOMMENT = !   ;\n" +
        "FIELD = 00  ;\nEOLN = @  ;\n" +
        'WILDCARD &*\nMODULE "Header", "DSK2:F.TXT[100,50]"\nJOURNAL 16\nNODISPLAY\nCVT DH\nGO = show %\n$',
    );
    expect([init.notices, init.extensions, init.scripts.get("GO")]).toEqual([[], ["", "TXT", "BP"], "show %"]);
    expect(init.options).toMatchObject({
      commentCharacter: "!",
      fieldCode: 0,
      eoln: "@",
      wildcards: "&*",
      convert: "DH",
    });
    expect([init.keepsJournal, init.showsRecovery, init.modules.length]).toEqual([true, false, 1]);
  });

  test.each([
    ['MODULE "a, "b"', "%Missing quote in MODULE specification"],
    ["MODULE a b", "Improper format in MODULE command"],
    ["MACRO save x", "?Command or option keyword may not be redefined"],
    ["TAB 0:T", "Invalid initialization command: TAB 0:T"],
  ])("%s gets its message", (line, message) => expect(parse(line).notices).toEqual([message]));

  test("TAB n:T sets the width of the character", async () => {
    const editor = await open("\n", "<Tab>x", { init: "TAB 5:T" });
    expect([editor.text, editor.rows[0]]).toEqual(["\tx\n", "     x"]);
  });

  test.each([
    ["A.BP", "G", "make A.BP\nrun A.BP"],
    ["A.DAT", "G INVEN.TXT", "update A.DAT\necho me INVEN.TXT"],
  ])("GO from %s", async (name, command, script) => {
    const init = "GO.BP make %0\nrun %0$\nGO update %\t; first\necho me$\t; last";
    expect((await open("a\n", enter(command), { name, init })).quit?.command).toBe(script);
  });
});

test("AMOS commands may be typed in small letters", async () => {
  const editor = await open("a\n", enter(".type B.TMP"), { files: { "B.TMP": "inside\n" } });
  expect(editor.rows[1]).toBe("inside");
  expect((await editor.keys(".erase *.tmp<Enter>")).file("B.TMP")).toBeUndefined();
});

test("files that differ only in their extensions each resume after a RECESS", async () => {
  const { sandbox } = await open("a\nb\nc\n", "<Down>" + enter("RECESS"), {
    name: "A.C",
    files: { "A.H": "a\nb\nc\n" },
  });
  await open("", "<Down><Down>" + enter("RECESS"), { name: "A.H", sandbox });
  const lineIn = async (name: string) => (await open("", "", { name, sandbox })).editor.view.line;
  expect([await lineIn("A.C"), await lineIn("A.H"), sandbox.read("A.JRL"), sandbox.read("A.H.JRL")]).toEqual([
    2,
    3,
    undefined,
    undefined,
  ]);
});

test.each(["w", "John's file", "1/2/88", "#3", "Y/N", '(DSKIN "x")', "$5"])(
  "in GO, %s is an answer",
  async (answer) => {
    const { quit } = await open("a\n", enter("GO"), { init: `GO cat\n${answer}\n(cd .; echo end)\n./x$` });
    expect(quit?.command?.split("\n")).toEqual([
      expect.stringMatching(/^printf .* \| \(cat\)$/),
      "(cd .; echo end)",
      "./x",
    ]);
  },
);
