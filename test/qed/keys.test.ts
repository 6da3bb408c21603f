import { statSync } from "node:fs";
import { REVERSE } from "../../src/screen/style";
import { after, commandLine, FIVE, numbered, place, start, typed } from "./support";

const COLUMNS = "AA BB CC\nAA BB CC\nDD\nDD\n";
const TAG_CC = "<C-Right><C-Right><F7><F7><Down><Right><F7>";
const TAG_BB = "<C-Right><F7><F7><Down><Right><F7>";
const UNDER_BB = "<Down><S-Tab><Right><Right><Right>";

test.each([
  ["overtyping", "abc\n", "x", "x|bc\n"],
  ["typing past the end", "a\n", "<Right><Right><Right>x", "a  x|\n"],
  ["the fill character", "a\n", typed("zcf.") + "<Right><Right><Right>x", "a..x|\n"],
  ["tabs as filling", "\n", typed("zcf\t") + "<C-b><C-b>x", "\t\tx|\n"],
  ["Right over a tab", "\tab\n", "<Right>x", "\tx|b\n"],
  ["Down keeps its column", "abc\n\tx\nabc\n", "<Right><Right><Down><Down>", "abc\n\tx\nab|c\n"],
  ["the edges", "a\nb\n", "<Up><Left><Down><Down><Down>", "a\n|b\n"],
  ["four lines", numbered(9), "<C-Down><C-Down><C-Up>X", numbered(9).replace("line 5", "X|ine 5")],
  ["a word right", "a.b  cd\n  ef\n", "<C-Right>", "a.b  |cd\n  ef\n"],
  ["words stop at the line's end", "a.b  cd\n  ef\n", "<C-Right><C-Right>", "a.b  cd|\n  ef\n"],
  ["and go on in the next", "a.b  cd\n  ef\n", "<C-Right><C-Right><C-Right>", "a.b  cd\n  |ef\n"],
  ["words back", "ab cd\nef g\n", "<Down><C-Tab><C-Left><C-Left><C-Left><C-Left>", "ab |cd\nef g\n"],
  ["a word back at the start", "ab\n", "<C-Left>", "|ab\n"],
  ["Backspace", "abc\n", "<Right><Right><BS><BS><BS>", "|c\n"],
  ["Del joins nothing", "a\nb\n", "<Del><Del>", "|\nb\n"],
  ["moving characters", "abcd\n", "<Del><Del><C-Tab><C-Ins><C-Ins><C-Ins>", "cd|ab\n"],
  ["Ctrl-X", "abc\nd\n", "<Right><C-x>", "|\nd\n"],
  ["emptying an unended last line", "a\nb", "<Down><Del>x", "a\nx|\n"],
  ["Enter", "ab\ncd\n", "<Right><Enter>", "ab\n|cd\n"],
  ["Enter on the last line", "ab\ncd", "<Down><Enter>", "ab\ncd\n|\n"],
  ["Enter in newline mode splits nothing", "ab\n", typed("on+") + "<Right><Enter>x", "ab\nx|\n"],
  ["the left margin", "a\n", "<Right><Right><S-F1><S-F4><S-F4><S-F3><F1>b<Enter>c<Enter><F1>", "a\n   b\n|   c\n"],
  ["F1 after an unended line", "a", "<F1>b<F1>", "a\n|b\n"],
  ["restoring one by one", FIVE, "<F3><F3><End><C-F1>", "three\nfour\nfive\n|two\n"],
  ["F5 drops a space", "a b\n", "<Right><F5>", "a|\nb\n"],
  ["F5 past the end", "a\n", "<Right><Right><F5>", "a|\n\n"],
  ["Ctrl-F5 keeps it", "a b\n", "<Right><C-F5>", "a|\n b\n"],
  ["F6 adds a space", "a\nb\n", "<F6><F6>", "a| b\n"],
  ["but not a second", "a \nb\n", "<F6>", "a |b\n"],
  ["Ctrl-F6 adds none", "a\nb\n", "<C-F6>", "a|b\n"],
  ["F1 off at the end goes to the last line typed", "a\n", "<F1>b<Enter><F1>", "a\n|b\n"],
  ["F4 closes gaps, but for one after a sentence", "a   b.   c\nd\n", "<F4>", "|a b.  c d\n"],
  ["Ctrl-F8 moves lines to before the current one", "a\nb\nc\n", "<F7><End><C-F8>m", "b\n|a\nc\n"],
  ["an error in F8 does not lead into its next answer", "a\nb\n", "<F7><Down><F7><F8>k<Enter>", "a\n|b\n"],
  ["nor does F8 ask with no tags", "a\n", "<F8><Enter>d", "d|\n"],
  ["c ends at the start of its text", "a\n", "<Right>" + typed("c new"), "|new\n"],
  ["s ends after its last match with option a off", "a-a-\n", typed("oa-s/a/b/"), "b-b|-\n"],
  ["and never inside a character", "a-a\n", typed("s/a/日/"), "|日-日\n"],
  ["and on the last line where it replaced", "aa\naa\na\n", typed("*s2/a/b/"), "ab\na|b\na\n"],
  ["keys leave the last pattern alone", "x y x\n", typed("/x/") + "<C-Left><C-Left>" + typed("//"), "x y |x\n"],
  ["a paste is text", "a\n", "<Paste>1d<Enter>x<EndPaste>", "1d\nx|a\n"],
  ["a key with no meaning", "a\n", "<S-F7><M-x><Esc>q", "|a\n"],
  ["a control character", "a\n", "<C-l>", "\f|\n"],
  ["a hidden command", "a\n", "<M-BS>oj<BS>i~<Enter>x", "x|a\n"],
  ["macro disable", "a\n", "<KPMinus><Home><KPMinus><KPMinus>", "\udca0\udca3|\n"],
])("%s", async (_, text, keys, wanted) => {
  expect((await after(text, keys)).marked).toBe(wanted);
});

test.each([
  ["F4 stops at a blank line", "a\nb\nc\n\nd\ne\n", "<Down><F4>", "a\nb c\n\nd\ne\n"],
  ["F4 between margins", "aa bb cc dd\n", typed("vl3vr8") + "<F4>", "  aa bb\n  cc dd\n"],
  ["F4 justifies", "aa bb cc dd\n", typed("vr7") + "<M-j><F4>", "aa   bb\ncc dd\n"],
  ["F4 and a paragraph flag", "a\nb\nc\nd\n", "<Down><Down><M-p><Home><F4><Home><F4>", "a b\n    c d\n"],
  ["F4 on tagged lines", "a\nb\n\nc\nd\ne\n", "<F7><C-Down><F7><F4>", "a b\n\nc d\ne\n"],
  ["centring tagged lines", "ab\n  cd\nef\n", typed("vr6") + "<F7><Down><F7><C-F4>", "  ab\n  cd\nef\n"],
  ["a word that enters the right margin's column", "\n", typed("vr7of+") + "abc def", "abc\ndef\n"],
  ["the right margin keys", "\n", typed("zch7") + "<S-F2><S-F5><S-F6><S-F6><S-Tab><M-f>abc def g", "abc def\ng\n"],
  ["filling at a left margin", "\n", typed("vl3vr8of+zchl") + "aa bb cc dd ee", "  aa bb\n  cc dd\n  ee\n"],
  ["one tag", FIVE, "<F7><End><F8>k", FIVE + "one\n"],
  ["tags in either order", FIVE, "<End><F7><Up><F7><Home><F8>m", "one\nfour\nfive\ntwo\nthree\n"],
  ["a third tag", FIVE, "<F7><Down><F7><Down><F7><F8>d", "four\nfive\n"],
  ["untagging", FIVE, "<F7><Down><F7><Up><F7><F8>d", "one\nthree\nfour\nfive\n"],
  ["a block comes back whole", FIVE, "<F7><Down><F7><F8>d<End><C-F1>", "three\nfour\nfive\none\ntwo\n"],
  ["retagging", FIVE, "<F7><Down><F7><C-F7><C-F7><F8>d<C-F7><F8>d", "five\n"],
  ["any other answer", FIVE, "<F7><F8>z<S-F8>z", FIVE],
  ["line paste", FIVE, "<F7><Down><F7><F8>s<End><S-F8>l", "one\ntwo\nthree\nfour\none\ntwo\nfive\n"],
  ["block delete", COLUMNS, TAG_BB + "<F8>d", "AA  CC\nAA  CC\nDD\nDD\n"],
  ["block erase", COLUMNS, TAG_BB + "<F8>e", "AA    CC\nAA    CC\nDD\nDD\n"],
  ["block erase at the end", COLUMNS, TAG_CC + "<F8>e", "AA BB \nAA BB \nDD\nDD\n"],
  ["block copy", COLUMNS, TAG_CC + UNDER_BB + "<F8>k", "AA BB CC\nAA BB CC\nDD CC\nDD CC\n"],
  ["block move", COLUMNS, TAG_BB + UNDER_BB + "<F8>m", "AA    CC\nAA    CC\nDD BB\nDD BB\n"],
  ["block Move", COLUMNS, TAG_BB + UNDER_BB + "<F8>M", "AA  CC\nAA  CC\nDD BB\nDD BB\n"],
  ["Move to the right", COLUMNS, TAG_BB + "<Up><C-Tab><F8>M", "AA  CCBB\nAA  CCBB\nDD\nDD\n"],
  ["Move to the left, inserting", COLUMNS, TAG_BB + "<Up><S-Tab><Ins><F8>M", "BBAA  CC\nBBAA  CC\nDD\nDD\n"],
  ["a copy overlays", COLUMNS, TAG_BB + "<Down><S-Tab><F8>k", "AA BB CC\nAA BB CC\nBB\nBB\n"],
  ["a block with no right limit", "a bc\n", "<Right><F7><F7><F8>d", "a\n"],
  ["adjusting a block", "abcde\n", "<F7><F7><C-Tab><Left><F7><Left><F7><F8>d", "e\n"],
  ["column paste adds lines", COLUMNS, TAG_BB + "<F8>s<End><S-F8>c", "AA BB CC\nAA BB CC\nDD\nDD  BB\n    BB\n"],
])("%s", async (_, text, keys, wanted) => {
  const editor = await after(text, keys);
  expect([editor.text, commandLine(editor)]).toEqual([wanted, ""]);
});

test.each([
  ["<PgDn>", 23, 25],
  ["<PgDn><PgDn><PgUp>", 23, 25],
  ["<PgDn><PgUp><PgUp>", 1, 1],
  ["<C-End>", 1, 22],
  ["<C-End><Down>", 2, 23],
  ["<PgDn><C-Home><Up>", 22, 22],
  ["<Down><C-PgDn><C-PgDn><C-PgUp>", 2, 3],
  ["<Down><C-PgUp>", 1, 2],
  ["<C-End><Begin>", 20, 22],
  ["<End><PgDn>", 98, 100],
  ["<C-j><C-j><C-u>", 1, 2],
  ["<Esc>e<C-a>", 76, 78],
  ["<Esc>e<Esc>h<Esc>a<C-j><Esc>s", 3, 5],
  ["<Esc>a<Esc>e", 1, 22],
])("%s shows line %d at the top, with the cursor in line %d", async (keys, top, line) => {
  const editor = await after(numbered(100), keys);
  expect([editor.rows[2], place(editor)[0]]).toEqual([`line ${top}`, line]);
});

test("the sequences of a plain terminal act as the console's keys", async () => {
  const editor = await after(FIVE, "<Esc>3<Esc>!<C-r><C-r><C-h><C-k><C-n>X<Esc><Tab>eY<Esc><Tab>bZ<Esc>a<Esc>1");
  expect([editor.text, editor.state.leftMargin]).toEqual(["two\nZoXeY\nthree\nfour\nfive\n", 2]);
  await editor.keys("<Esc><Enter>t <Esc>-<Esc>3 new<Enter><Esc>3<F3>");
  expect(editor.rows[3]).toBe("ZnewnewoXeY");
});

test("Alt keys switch options", async () => {
  const editor = await after(FIVE, "<M-a><M-b><M-d><M-f><M-j><M-l><M-m><M-s><M-t><M-w><M-z><Ins>");
  expect(editor.rows[0]).toContain("a- b+ c- d+ f+ i+ j+ l+ m- n- s+ t+ w-");
});

test("the command line is edited like the text, and hidden commands leave it alone", async () => {
  const editor = await after(FIVE, "<Del><M-Enter>3xd<Left><Left><Del><Down><Ins>,4<C-Ins><Del>");
  expect([commandLine(editor), editor.cursor]).toEqual(["3,4d", [1, 3]]);
  await editor.keys("<M-Enter>");
  expect([editor.text, editor.state.options.command]).toEqual(["ne\ntwo\nfive\n", true]);
});

test("blanks, tabs, controls and flags are made visible", async () => {
  const editor = await after("a\tb \n\x01\nc\n", "<M-t><M-o><Down><M-c><Down><M-p>");
  expect(editor.rows.slice(2, 5)).toEqual(["a►  b ←", "?↔", "c¶"]);
  await editor.keys("<M-b><M-p>" + typed("vt8"));
  expect([editor.rows[2].slice(0, 13), editor.rows[4].slice(0, 3)]).toEqual(["a►······b ←··", "c··"]);
});

test("tags and the inactive cursor are in reverse video", async () => {
  const editor = await after(COLUMNS, TAG_BB + "<End><M-Enter>");
  const { grid } = editor.display;
  const reversed = (row: number) => [...Array(80).keys()].filter((column) => grid.styleAt(row, column) & REVERSE);
  expect([2, 3, 4, 5].map(reversed)).toEqual([[3, 4], [3, 4], [], [4]]);
});

test("the window follows the cursor sideways", async () => {
  const editor = await after("x".repeat(100) + "end\n", "<C-Tab>");
  expect([editor.rows[2].endsWith("end"), place(editor)]).toEqual([true, [1, 104]]);
});

test("the save file is private, and outlasts the session", async () => {
  const first = await after(FIVE, "<F7><F8>s");
  expect(statSync(first.sandbox.path("~/.local/state/retroed/ed.saved")).mode & 0o77).toBe(0);
  const second = await start({ sandbox: first.sandbox });
  expect((await second.keys("<S-F8>l")).text).toBe("one\n");
});

test("autosave writes after every 20 lines", async () => {
  const editor = await after("", "<M-s><F1>" + "x<Enter>".repeat(19));
  expect(editor.file("autosave")).toBeUndefined();
  await editor.keys("y<Enter>z");
  expect([editor.file("autosave"), editor.file("t.txt")]).toEqual(["x\n".repeat(19) + "y\n", ""]);
});

test("box macros draw with the cursor keys", async () => {
  const keys = "<C-Home><C-Right><C-PgUp><C-Down><C-PgDn><C-Left><C-End><M-Up>";
  expect((await after("\n\n\n", typed("x/cmds/box.macros") + keys)).text).toBe("┌─┐\n║ │\n└─┘\n");
});

test.each([
  ["deleting the line", "<F3>"],
  ["joining it", "<F6>"],
  ["filling it", "<F4>"],
  ["moving it", typed("m0")],
  ["clearing the flag", "<M-p>"],
])("undo brings back a paragraph flag after %s, and redo does that again", async (_, keys) => {
  const editor = await after("a\nb\nc\n", "<Down><M-p>" + keys);
  const changed = editor.rows.slice(2, 5);
  editor.editor.text.history.undo();
  expect((await editor.keys("<Home>")).rows.slice(2, 5)).toEqual(["a", "b¶", "c"]);
  editor.editor.text.history.redo();
  expect((await editor.keys("<Home>")).rows.slice(2, 5)).toEqual(changed);
});

test("Ctrl-D goes back through the commands and round, and F10 starts again at the last", async () => {
  const editor = await after(FIVE, typed("2", "3", "3"));
  const shown = [];
  for (const key of ["<C-d>", "<C-d>", "<C-d>", "<C-d>", "<F10>"]) shown.push(commandLine(await editor.keys(key)));
  expect(shown).toEqual(["3", "2", "3", "2", "3"]);
});

test("the status line shows that Esc waits for a key", async () => {
  const editor = await after(FIVE);
  const shown = [];
  for (const key of ["<Esc>", "a", "<Down>", "<M-Tab>", "q", "<M-t>"]) {
    shown.push((await editor.keys(key)).rows[0].split("w+")[1].trim());
  }
  expect(shown).toEqual(["Esc ...", "Esc a ...", "", "Esc Tab ...", "", ""]);
});
