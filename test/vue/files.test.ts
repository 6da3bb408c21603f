import fc from "fast-check";
import vue from "../../personalities/vue";
import { parseInit } from "../../personalities/vue-family/settings/init-file";
import { VUE } from "../../personalities/vue/language/dialect";
import { FileError } from "../../src/editor/errors";
import { launch } from "../support/launch";
import { seeded } from "../support/seed";
import { enter, FOUR, numbered, opener } from "./support";

const open = opener(vue, "INI.VUE");

describe("opening", () => {
  test("asks before creating, and leaves on anything but yes", async () => {
    const editor = await launch(vue, { args: ["new.txt"] });
    expect(editor.screen).toContain("new.txt does not exist, do you wish it created?");
    await editor.keys("<Enter>");
    expect([editor.quit?.status, editor.file("new.txt")]).toEqual([0, undefined]);
  });

  test.each([
    ["MYFILE", ["MYFILE.BAS", "MYFILE.TXT"], "MYFILE.TXT"],
    ["myfile", ["MYFILE.C"], "MYFILE.C"],
    ["Makefile", ["Makefile", "Makefile.txt"], "Makefile"],
    ["sub/r", ["sub/r"], "sub/r"],
    ["DSK1:A.TXT[20,1]", ["A.TXT"], "A.TXT"],
  ])("%s among %s", async (given, names, found) => {
    const editor = await launch(vue, { args: [given], files: Object.fromEntries(names.map((name) => [name, name])) });
    expect(editor.text).toBe(found);
  });

  test.each([
    ["MYFILE", "DEFAULT TXT , BAS , DO", "MYFILE.TXT"],
    ["PROG", "", "PROG.M68"],
    ["file", "", "file"],
    ["file", "DEFAULT TXT", "file.txt"],
    ["notes.", "", "notes"],
    ["sub/r", "DEFAULT ,TXT", "sub/r"],
  ])("%s with %s would be created as %s", async (given, init, name) => {
    const editor = await launch(vue, { args: [given], files: { "INI.VUE": init, "sub/other": "" } });
    expect(editor.rows[1]).toBe(`${name} does not exist, do you wish it created?`);
  });

  test("says why a file cannot be opened", async () => {
    expect((await launch(vue, { args: ["no/where.txt"] })).quit?.message).toBe(
      "?Cannot VUE no/where.txt - No such folder",
    );
    await expect(open("", "", { switches: "/BOGUS" })).rejects.toThrow("no switch /BOGUS");
  });

  test("/R allows editing, but only QUIT leaves", async () => {
    const editor = await open("a\n", "x" + enter("F"), { switches: "/r/trace" });
    expect([editor.text, editor.rows[5]]).toEqual(["x\n", "?Cannot FINISH - File opened for read only"]);
    await editor.keys("Q<Enter>");
    expect([editor.quit?.status, editor.file("NOTE.TXT")]).toEqual([0, "a\n"]);
  });

  test("/NOYANK lets text be put in front", async () => {
    const editor = await open("old\n", "", { switches: "/NOYANK" });
    expect(editor.rows.slice(0, 2)).toEqual(["", "*".repeat(80)]);
    await editor.keys("<C-z><C-d>new" + enter("YANK", "YANK"));
    expect([editor.text, editor.rows[5]]).toEqual(["new\nold\n", "Input file already empty"]);
  });

  test("/BATCH draws no text, and /SUBROUTINE no notices", async () => {
    expect((await open("secret\n", "", { switches: "/BATCH" })).screen).not.toContain("secret");
    expect((await open("a\n", "", { switches: "/S", init: "BOGUS" })).screen).not.toContain("Invalid");
  });
});

describe("leaving", () => {
  test("SAVE stays, and each save makes a backup in the name's case", async () => {
    const editor = await open("a\n", "b" + enter("SAVE"), { name: "n.txt" });
    expect([editor.file("n.txt"), editor.file("n.bak"), editor.marked]).toEqual(["b\n", "a\n", "b|\n"]);
  });

  test("a backup file's backup is another file", async () => {
    const editor = await open("a\n", "b" + enter("F"), { name: "N.BAK" });
    expect([editor.file("N.BAK"), editor.file("N.BAK.bak")]).toEqual(["b\n", "a\n"]);
  });

  test.each([
    ["a\r\nb\n", [], "a\r\nb\n"],
    ["a\r\nb\r\n", ["LFONLY ON"], "a\nb\n"],
    ["a\nb\n", ["LFONLY OFF"], "a\r\nb\r\n"],
  ])("%j after %s is saved as %j", async (text, commands, saved) => {
    expect((await open(text, enter(...commands, "F"))).file("NOTE.TXT")).toBe(saved);
  });

  test("a full disk is offered another try", async () => {
    let failures = 1;
    const host = (real) => {
      const write = (path, ...rest) => {
        if (failures-- > 0) throw new FileError(path, "ENOSPC", "No space left on device");
        real.files.write(path, ...rest);
      };
      return Object.create(real, { files: { value: Object.create(real.files, { write: { value: write } }) } });
    };
    const editor = await open("a\n", "b" + enter("SAVE"), { host });
    expect(editor.screen).toContain("Attempt to SAVE again?");
    expect((await editor.keys("Y")).file("NOTE.TXT")).toBe("b\n");
  });

  test("ABORT keeps the text as IMAGE.VUE", async () => {
    const editor = await open("a\n", "b" + enter("ABORT"));
    expect([editor.file("NOTE.TXT"), editor.file("IMAGE.VUE"), editor.quit?.status]).toEqual(["a\n", "b\n", 0]);
  });

  test("ABORT leaves earlier images alone", async () => {
    const editor = await open("a\n", "b" + enter("ABORT"), { files: { "IMAGE.VUE": "first", "IMAGE1.VUE": "second" } });
    expect(["IMAGE.VUE", "IMAGE1.VUE", "IMAGE2.VUE"].map((name) => editor.file(name))).toEqual([
      "first",
      "second",
      "b\n",
    ]);
    expect(editor.quit?.message).toContain("IMAGE2.VUE");
  });

  test.each([
    [
      "A B.TXT",
      "DEFAULT TXT\nGO ask\nyes\n%\nno-such-printer %$",
      "printf '%s\\n' yes 'A B.TXT' | (ask)\nno-such-printer 'A B.TXT'",
    ],
    ["A B.TXT", "DEFAULT TXT\nGO fmt %\n  cp %.LST $HOME\n$\nWRAP ON", "fmt 'A B.TXT'\ncp 'A B'.LST $HOME"],
    ["A.TXT", "DEFAULT BAS,TXT\nGO fmt %$", undefined],
    ["A.TXT", "GO fmt %$", undefined],
    ["A.TXT", "DEFAULT TXT\nGO fmt %\nWRAP ON", "fmt A.TXT"],
    ["A.CMD", "", "sh A.CMD"],
  ])("GO from %s with %j", async (name, init, command) => {
    const editor = await open("a\n", "b" + enter("G"), { name, init });
    expect([editor.file(name), editor.quit?.command]).toEqual(["b\n", command]);
  });
});

describe("other files", () => {
  const files = { "TEMP.TXT": "temp\n", "B.BAS": "", "~/.config/retroed/LIB.TXT": "lib\n", "sub/X.TXT": "" };

  test("YANK inserts at the cursor, with this file's extension or from a library", async () => {
    const editor = await open("ab\n", "<Right>" + enter("YANK temp", "Y DSK0:LIB.TXT[7,0]"), { files });
    expect(editor.marked).toBe("a|lib\ntemp\nb\n");
    expect((await editor.keys("Y NONE<Enter>")).rows[5]).toMatch(/^\?Cannot open NONE.TXT - /);
    expect((await editor.keys("Y MEM:A<Enter>")).rows[5]).toMatch(/with MEM: or RES: device name$/);
  });

  test("UNYANK asks before it overwrites", async () => {
    const editor = await open(FOUR, "<C-e><C-p><Up>" + enter("UNYANK DSK2:TEMP.TXT [ 20 , 4 ]"), { files });
    expect(editor.rows[5]).toBe("TEMP.TXT already exists. Overwrite? (Y-N)");
    expect((await editor.keys("N")).file("TEMP.TXT")).toBe("temp\n");
    expect((await editor.keys("U TEMP<Enter>y")).file("TEMP.TXT")).toBe("fourth\n");
  });

  test("UNYANK with a number pages lines out, which FINISH still writes", async () => {
    const editor = await open(FOUR, enter("UNYANK 2", "SAVE"));
    expect(editor.rows[5]).toBe("Cannot SAVE - file partially on disk");
    expect((await editor.keys("<Esc><C-^><Up>T")).rows[0]).toBe("Third line");
    expect((await editor.keys(enter("F"))).file("NOTE.TXT")).toBe(FOUR.replace("third", "Third"));
  });

  test("DIR takes wildcards", async () => {
    const editor = await open("a\n", enter("DIR *.txt"), { files });
    expect(editor.screen).toMatch(/NOTE.TXT +1 +TEMP.TXT +1\nTotal of 2 files in 2 blocks/);
    expect((await editor.keys("DIR<Enter>")).screen).toMatch(/B.BAS.*sub +\//);
    expect((await editor.keys("DIR Z?.TXT<Enter>")).rows[5]).toBe("%No such files");
  });

  test("ERASE takes neither wildcards nor other folders", async () => {
    const editor = await open("a\n", enter("ERASE *.BAS", "ERASE sub/X", "ERASE B.BAS[1,4]", "ERASE TEMP"), { files });
    expect(["B.BAS", "sub/X.TXT", "TEMP.TXT"].map((name) => editor.file(name))).toEqual(["", "", undefined]);
  });

  test("TYPE pages, and stays at the prompt", async () => {
    const editor = await open("a\n", enter("TYPE LONG"), { files: { "LONG.TXT": numbered(30) } });
    expect([editor.rows[5], editor.rows[22]]).toEqual(["line 1", "Type CR to continue -"]);
    expect((await editor.keys("<Enter>")).rows.slice(4, 6)).toEqual([">", "line 18"]);
    expect((await editor.keys("TYPE LONG<Enter><C-c>F<Enter>")).quit?.status).toBe(0);
  });

  test("modules come from a menu", async () => {
    const init = 'MODULE "A routine", "TEMP.TXT"\nMODULE "Gone", "DSK0:GONE.BAS[7,0]"';
    const editor = await open("a\n", "<C-_>M", { files, init });
    expect(editor.rows.slice(21)).toEqual(["A. A routine", "B. Gone", "Select a module:"]);
    await editor.keys("a<C-_>Mb");
    expect([editor.text, editor.rows[23]]).toEqual(["temp\na\n", "Unable to fetch module"]);
    expect((await open("", "<C-_>MC")).text).toContain("VEDIT=");
  });
});

describe("INI.VUE", () => {
  const parse = (text: string) => parseInit(text.split("\n"), VUE, false, false);

  test("takes both forms, comments, any case, and a GO of several lines", () => {
    const init = parse(
      "HELP     = OFF   ; no menu\nstart = end\n      ; only a comment\n  Insert 0\nWRAP=tr\n" +
        "DEFAULT = TXT,CMD  ; list\nCOLUMN = ON ; counter\nCOLUMN 45\nCOMMENT = ; ; sign\n" +
        "GO       = fmt HEAD,%\n     mv x y\n$\nSTART COMMAND\nMACRO d 1; 2",
    );
    expect(init.notices).toEqual([]);
    expect(init.options).toMatchObject({
      menu: false,
      insert: false,
      wrap: true,
      columnCounter: true,
      commentColumn: 45,
    });
    expect([init.options.commentCharacter, init.extensions]).toEqual([";", ["TXT", "CMD"]]);
    expect([init.startsAtEnd, init.startsAtPrompt]).toEqual([true, true]);
    expect([init.scripts.get("GO"), init.macros.get("D")]).toEqual(["fmt HEAD,%\nmv x y", "1; 2"]);
  });

  test("a bad line is named, and the rest applies", async () => {
    const editor = await open("a\nb\n", "", { init: "WIDHT 3\r\nTAB x\r\nSTART = END\r\n" });
    expect(editor.rows.slice(21, 23)).toEqual([
      "Invalid initialization command: WIDHT 3",
      "Invalid initialization command: TAB x",
    ]);
    expect((await editor.keys("x")).screen).toMatch(/^a\nx\n[*\n]+VUE/);
  });

  test("a long GO loses whole lines, but only with --authentic", () => {
    const long = "x".repeat(100);
    expect(parse(`GO one\n${long}$`).scripts.get("GO")).toBe(`one\n${long}`);
    const init = parseInit(["GO one", `${long}$`], VUE, true, false);
    expect([init.scripts.get("GO"), init.notices]).toEqual(["one", ["Warning: GO command string truncated"]]);
  });

  test(":T and /TRACE show the lines", async () => {
    expect(parse("TAB 3\n:T\nWRAP ON").notices).toEqual(["WRAP ON"]);
    expect((await open("a\n", "", { init: "TAB 3", switches: "/TRACE" })).rows[22]).toBe("TAB 3");
  });

  test("the first of account, project and system library counts", async () => {
    const system = { "~/.config/retroed/ini.vue": "WIDTH 1" };
    const project = { ...system, "../INI.VUE": "WIDTH 2" };
    for (const [index, files] of [system, project, { ...project, "INI.VUE": "WIDTH 3" }].entries()) {
      expect((await open("", "", { files })).rows[23]).toContain(`WIDTH=${index + 1} `);
    }
  });

  test("a macro's control characters may be written with carets", async () => {
    expect((await open("a\nb\n", enter("two"), { init: "MACRO two ^[LINE 2`^!" })).marked).toBe("a\n^|\n");
  });

  test("any lines can be read", () => {
    const words = [
      "GO",
      "MACRO",
      "MODULE",
      "DEFAULT",
      "COMMENT",
      "WILDCARD",
      "TAB",
      ":T",
      " ",
      "=",
      ";",
      "$",
      '"',
      ",",
      "a",
      "9",
      "\n",
    ];
    const property = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 30 }), (parts) => {
      expect(parse(parts.join("") + "\n$\nWIDTH 7").options.width).toBe(7);
    });
    fc.assert(property, seeded(300));
  });
});

describe("--authentic", () => {
  const authentic = { isAuthentic: true };

  test("has AMOS's names and line ends", async () => {
    expect((await open("", "", { ...authentic, name: "A.LIT" })).quit?.message).toBe(
      "?Cannot VUE or UNYANK file with .LIT extension.",
    );
    expect((await open("", "", { ...authentic, name: "TOOLONG.TXT" })).quit?.message).toBe(
      "TOOLONG.TXT\n      ^Specification error",
    );
    expect((await open("a\n", enter("F"), authentic)).file("NOTE.TXT")).toBe("a\r\n");
  });

  test("cuts a line at 510 characters, and asks before saving that", async () => {
    const full = "x".repeat(509) + "E\nmore\n";
    const editor = await open(full, "<C-o><C-q>y" + enter("F"), authentic);
    expect([editor.text, editor.screen]).toEqual([
      `y${"x".repeat(509)}\nmore\n`,
      expect.stringContaining("Lines were cut"),
    ]);
    expect((await open("x".repeat(511), "", authentic)).screen).toContain(
      "!!WARNING - Line longer than 510 characters in file!!",
    );
    expect((await open(full, "<C-o><C-q>y")).text).toHaveLength(full.length);
  });

  test("pages through a large file without losing any of it", async () => {
    const text = numbered(9000);
    const editor = await open(text, "", authentic);
    expect(editor.rows[22]).toBe("!!Insufficient space to complete transfer!!");
    const last = (await editor.keys("<C-e>")).editor.view.line;
    await editor.keys(enter("UNYANK 100", "YANK 50") + "<Esc><C-e>");
    expect(editor.editor.view.line).toBe(last + 50);
    expect((await editor.keys(`<C-p>${"<C-r>".repeat(9)}<C-p><Up>` + enter("COPY"))).rows[5]).toMatch(/perform copy$/);
    expect((await editor.keys("S line 8999<Enter>")).rows[5]).toBe("String not in file");
    await editor.keys("WHOLE line 8999<Enter>L" + enter("F"));
    expect(editor.file("NOTE.TXT")).toBe(text.replace("line 8999", "Line 8999").replaceAll("\n", "\r\n"));
  });
});
