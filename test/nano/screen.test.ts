import { backgroundOf, BOLD, REVERSE } from "../../src/screen/style";
import { numbered, open, status } from "./support";

const LONG = `${"word ".repeat(20)}end\n`;

test.each([
  ["", 0, "  GNU nano 8.0                         t.txt"],
  ["", 22, "^G Help      ^O Write Out ^F Where Is  ^K Cut       ^T Execute   ^C Location"],
  ["-/", 23, "^Q Exit      ^O Read File ^R Replace   ^V Paste     ^J Justify   ^T Go To Line"],
  ["-% -i -S", 0, "  GNU nano 8.0                          t.txt                            I   S"],
  ["-e", 2, "line 1"],
  ["-x", 22, "line 22"],
  ["-0", 23, "line 24"],
  ["-l", 1, " 1 line 1"],
  ["-_ -c", 21, "  t.txt   (40 lines)                              1,1    U+006C             2%"],
])("with %j, row %i is %j", async (switches, row, wanted) => {
  expect((await open(numbered(40), switches)).rows[row]).toBe(wanted);
});

test("the help lines follow the width", async () => {
  const editor = await open("");
  editor.resize(10, 40);
  expect(editor.rows[8]).toBe("^G Help   ^O Write O^F Where I^K Cut");
});

test("only the cursor's line scrolls sideways", async () => {
  const editor = await (await open(LONG + LONG)).keys("<End>");
  expect([editor.rows[1], editor.cursor]).toEqual(["<d word word word word word end", [1, 31]]);
  expect(editor.rows[2]).toMatch(/^word .*>$/);
});

test("soft wrap gives a line several rows, to move between", async () => {
  const editor = await (await open(`x${LONG}`, "-S -a")).keys("<Down><End>");
  expect([editor.rows[2], editor.cursor]).toEqual(["word word word word word end", [2, 28]]);
  expect((await editor.keys("<Home><Home>")).cursor).toEqual([1, 0]);
});

test("selections, matches, the stripe and the scrollbar have their styles", async () => {
  const editor = await (await open(numbered(80), "-J 30 -q -D")).keys("<S-Right>");
  const styleAt = (row: number, column: number) => editor.display.grid.styleAt(row, column);
  expect([styleAt(1, 0), styleAt(1, 29), styleAt(5, 79), styleAt(6, 79)]).toEqual([BOLD, REVERSE, REVERSE, 0]);
  await editor.keys("<C-w>2<Enter>");
  expect(backgroundOf(styleAt(2, 5))).toBe(11);
});

test("a message lasts for 20 keys, or with -U for one", async () => {
  const editor = await (await open(numbered(40))).keys("<Down>".repeat(19));
  expect(status(editor)).toBe("Read 40 lines");
  expect(status(await editor.keys("<Up>"))).toBe("");
  expect(status(await (await open("a\n", "-U")).keys("<Down>"))).toBe("");
});

test.each([
  ["<M-c>", "constantshow"],
  ["<M-h>", "smarthome"],
  ["<M-i>", "autoindent"],
  ["<M-k>", "cutfromcursor"],
  ["<M-l>", "breaklonglines"],
  ["<M-m>", "mouse"],
  ["<M-n>", "linenumbers"],
  ["<M-o>", "tabstospaces"],
  ["<M-p>", "whitespacedisplay"],
  ["<M-s>", "softwrap"],
  ["<M-x>", "nohelp"],
  ["<M-y>", "nosyntax"],
  ["<M-z>", "zero"],
] as const)("%s toggles %s", async (key, flag) => {
  const editor = await open("a\n");
  expect((await editor.keys(key)).state.settings[flag]).toBe(true);
  expect((await editor.keys(key)).state.settings[flag]).toBe(false);
});

test("whitespace and anchors can be seen", async () => {
  expect((await (await open("a b\tc\n", "-l")).keys("<M-p><M-Ins>")).rows[1]).toBe(" 1⬥a·b»    c");
});

test("the mouse places the cursor, sets the mark, scrolls and runs shortcuts", async () => {
  const editor = await open(numbered(40), "-m");
  expect(editor.display.hasMouse).toBe(true);
  expect(status(await editor.keys("<Click:2,3><Release:2,3><Click:2,3>"))).toBe("Mark Set");
  expect((await editor.keys("<Click:3,3><Click:22,41>")).rows[2]).toBe("line 3");
  expect((await editor.keys("<WheelDown:5,5>")).rows[1]).toBe("line 4");
});

test("help lists the keys, can be searched, and gives the text back", async () => {
  const editor = await (await open("a\n", "-x -g")).keys("<C-g>");
  expect(editor.screen).toMatch(/Main nano help text.*\^X Close/s);
  expect(editor.cursor).toEqual([1, 0]);
  expect((await editor.keys("<C-w>macro<Enter>")).screen).toContain("M-:              Start or stop recording a macro");
  expect((await editor.keys("<C-x>")).rows[1]).toBe("a");
  expect((await editor.keys("<C-w><C-g>")).screen).toContain("Switch between forward and backward");
});
