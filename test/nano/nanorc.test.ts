import fc from "fast-check";
import nano from "../../personalities/nano";
import { Quit } from "../../src/editor/errors";
import { foregroundOf } from "../../src/screen/style";
import { edit, Sandbox } from "../support/launch";
import { seeded } from "../support/seed";
import { open, openWithRc, status } from "./support";

test("the first of the user's files counts, and the command line overrides it", async () => {
  const files = { "~/.nanorc": "set tabsize 3\nset fill 9", "~/.config/nano/nanorc": "set zap" };
  const { state } = await edit(nano, "", { files, args: ["-r", "5"] });
  expect(state.settings).toMatchObject({ tabsize: 3, fill: 5, zap: false });
  expect((await edit(nano, "", { files: { "~/.config/nano/nanorc": "set zap" } })).state.settings.zap).toBe(true);
  expect((await open("", "", { files })).state.settings.tabsize).toBe(8);
});

test.each([
  ["set zap\nset mouse\nunset zap", { zap: false, mouse: true }],
  ["\ufeffset zap\r\nset fill 7\r\n", { zap: true, fill: 7 }],
  ['set brackets "")"\nset whitespace ">."', { brackets: '")', whitespace: ">." }],
  ["set const\nset cut\nset tempfile", { constantshow: true, cutfromcursor: true, saveonexit: true }],
  ["set emptyline\nset morespace\nunset smooth\nset suspendable", { emptyline: false, jumpyscrolling: true }],
])("%j", async (rc, settings) => {
  const { state } = await openWithRc("", rc);
  expect([state.settings, state.nanorc.mistakes]).toMatchObject([settings, []]);
});

test.each([
  ["set zork", "Unknown option: zork"],
  ["set tabsize", 'Option "tabsize" requires an argument'],
  ["set tabsize 0", 'Requested tab size "0" is invalid'],
  ["unset fill", 'Cannot unset option "fill"'],
  ['set matchbrackets "(()"', "Even number of characters required"],
  ["set titlecolor zork", 'Color "zork" not understood'],
  ["zork", 'Command "zork" not understood'],
  ["bind Q cut main", "Key name Q is invalid"],
  ["bind ^[ cut main", "Keystroke ^[ may not be rebound"],
  ["bind ^Q zork main", "Unknown function: zork"],
  ["bind ^Q cut zork", "Unknown menu: zork"],
  ["bind ^Q cut help", "Function 'cut' does not exist in menu 'help'"],
])("%s is reported, and the rest applies", async (line, message) => {
  const editor = await openWithRc("", `# comment\n${line}\nset zap`);
  expect([editor.rows[21], editor.state.settings.zap]).toEqual([expect.stringContaining("Mistakes in"), true]);
  await editor.keys("<C-x>");
  expect(editor.quit?.message).toBe(`Error in ${editor.sandbox.path("rc")} on line 2: ${message}`);
});

test.each([
  ["bind ^Q cut main", "<C-q>", "|b\n"],
  ["bind Sh-M-Q cut main", "<M-q><M-Q>", "|b\n"],
  ["bind F13 uncut all", "<C-k><S-F1><S-F1>", "a\na\n|b\n"],
  ["bind ^Q backspace all", "<C-w>bx<C-q><Enter>", "a\n|b\n"],
  ["unbind ^K all", "<C-k>", "|a\nb\n"],
  ['bind M-1 "{end}!{{}" main', "<M-1>", "a!{|\nb\n"],
  ['bind M-1 "{whereis}b{enter}{delete}" main', "<M-1>", "a\n|\n"],
  ['bind M-1 "b{enter}" search', "<C-w><M-1>", "a\n|b\n"],
  ['bind M-1 "x{zork}y" main', "<M-1>", "x|a\nb\n"],
])("%s", async (rc, keys, wanted) => {
  expect((await (await openWithRc("a\nb\n", rc)).keys(keys)).marked).toBe(wanted);
});

test("the help lines show the key that was bound last", async () => {
  expect((await openWithRc("", "bind ^Q cut main")).rows[22]).toContain("^Q Cut");
});

test("-p leaves ^S to the terminal", async () => {
  expect(status(await (await open("", "-p")).keys("<C-s>"))).toBe("Unbound key: ^S");
});

test("a nanorc that leaves no way out is refused", async () => {
  await expect(openWithRc("", "unbind ^X main\nunbind F2 main")).rejects.toThrow("No key is bound to function 'exit'");
});

test("a syntax colours the text, and says how to comment and what Tab gives", async () => {
  const rc = 'syntax t "txt$"\ncolor green "a"\ncomment "/*|*/"\ntabgives "--"\nsyntax u\ncolor red "a"';
  const editor = await (await openWithRc("a\n", rc)).keys("<Tab><M-3>");
  expect([editor.text, foregroundOf(editor.display.grid.styleAt(1, 4))]).toEqual(["/*--a*/\n", 2]);
  expect(foregroundOf((await openWithRc("a\n", rc, { args: ["-Y", "u"] })).display.grid.styleAt(1, 0))).toBe(1);
});

test("no nanorc makes the editor fail", async () => {
  const words = 'set unset bind unbind fill keycolor quotestr ^Q M-" cut all main "{ " }" -1 constructor é'.split(" ");
  const lines = fc.array(fc.array(fc.constantFrom(...words), { maxLength: 5 }), { maxLength: 12 });
  const property = fc.asyncProperty(lines, async (rc) => {
    try {
      const editor = await openWithRc("a\n", rc.map((line) => line.join(" ")).join("\n"));
      expect((await editor.keys("<C-q>")).rows).toHaveLength(24);
    } catch (error) {
      if (!(error instanceof Quit)) throw error;
    }
  });
  await fc.assert(property, seeded(40));
});

test("every flag and every colour of the manual can be set", async () => {
  const flags = `afterends allow_insecure_backup atblanks autoindent backup boldtext bookstyle breaklonglines
    casesensitive constantshow cutfromcursor emptyline historylog indicator jumpyscrolling linenumbers locking magic
    minibar mouse multibuffer noconvert nohelp nonewlines positionlog preserve quickblank rawsequences rebinddelete
    regexp saveonexit showcursor smarthome softwrap stateflags tabstospaces trimblanks unix wordbounds zap zero`;
  const parts = "error function key mini number prompt scroller selected spotlight status stripe title".split(" ");
  for (const flag of flags.split(/\s+/)) {
    expect((await openWithRc("", `set ${flag}`)).state.settings).toHaveProperty(flag, true);
  }
  const editor = await openWithRc("", parts.map((part) => `set ${part}color green`).join("\n"));
  expect(Object.keys(editor.state.settings.colours)).toEqual(parts);
  expect(foregroundOf(editor.display.grid.styleAt(0, 2))).toBe(2);
});

test("every function of the manual can be bound", async () => {
  const functions = `help cancel exit writeout savefile insert whereis wherewas findprevious findnext replace cut copy
    paste zap chopwordleft chopwordright cutrestoffile mark location wordcount execute speller formatter linter justify
    fulljustify indent unindent comment complete left right up down scrollup scrolldown center prevword nextword home
    end beginpara endpara prevblock nextblock toprow bottomrow pageup pagedown firstline lastline gotoline findbracket
    anchor prevanchor nextanchor prevbuf nextbuf verbatim tab enter delete backspace recordmacro runmacro undo redo
    refresh suspend casesens regexp backwards older newer flipreplace flipgoto flipexecute flippipe flipnewbuffer
    flipconvert dosformat macformat append prepend backup discardbuffer browser gotodir firstfile lastfile nohelp zero
    constantshow softwrap linenumbers whitespacedisplay nosyntax smarthome autoindent cutfromcursor breaklonglines
    tabstospaces mouse`;
  const rc = functions.split(/\s+/).map((name) => `bind F20 ${name} all`);
  const { nanorc } = (await openWithRc("", rc.join("\n"))).state;
  const commands = nanorc.rebindings.flatMap((rebinding) => [...rebinding.commands.values()]);
  expect(nanorc.mistakes).toEqual([]);
  expect(commands.filter((command) => !nano.commands[command!])).toEqual([]);
});

test("with magic, the file program's description chooses the syntax", async () => {
  const sandbox = new Sandbox({ "t.txt": "a\n", rc: 'set magic\nsyntax m\nmagic "odd data"\ncolor red "a"' });
  sandbox.write("bin/file", "#!/bin/sh\necho odd data\n", 0o755);
  const editor = await openWithRc("", "", { sandbox, environment: { PATH: sandbox.path("bin") } });
  expect(foregroundOf(editor.display.grid.styleAt(1, 0))).toBe(1);
});
