import { background, Colour, foreground } from "../../src/screen/style";
import { after, commandLine, FIVE, numbered, place, typed } from "./support";

const words = (text: string) => text.replace(/\n$/, "").replaceAll("\n", " ");
const run = (text: string, ...lines: string[]) => after(text, typed(...lines));

test.each<[string[], string, number]>([
  [["4"], "one two three four five", 4],
  [["2,4d"], "one five", 2],
  [["1,3d$d"], "four", 1],
  [["3", ".-1,.+1d"], "one five", 2],
  [["3", "-1, +1d"], "one five", 2],
  [["2;.+1d"], "one four five", 2],
  [["&;.+23|d"], "", 0],
  [["2", ".-5,.+1|d"], "four five", 1],
  [["@d"], "one two four five", 3],
  [["3", "?two?,/four/d"], "one five", 2],
  [["/t/;/t/d"], "one four five", 2],
  [["/four/-1d"], "one two four five", 3],
  [["$-3d"], "one three four five", 2],
  [["2zlt4zlt", "#d"], "one five", 2],
  [["2a new"], "one two new three four five", 3],
  [["0a new"], "new one two three four five", 1],
  [["2i new"], "one new two three four five", 2],
  [["4,5c new", "1id"], "four five one two three new", 1],
  [["1d", "1d", "$ad", "ad"], "three four five two one", 5],
  [["1d", "1,2d", "ad", "ad"], "four two three five", 2],
  [["1,2d", "1d", "0ad", "0ad"], "three four five", 1],
  [["1d", "zp", "ad"], "two three four five", 1],
  [["2j"], "one twothree four five", 2],
  [["uf1j"], "onetwothreefourfive", 1],
  [["1,2k3"], "one two three one two four five", 4],
  [["1,2m4"], "three four one two five", 3],
  [["$m0"], "five one two three four", 1],
  [["g/^t/d"], "one four five", 2],
  [["g^/e$/d"], "one three five", 3],
  [["2,4g/o/s//0/"], "one tw0 three f0ur five", 4],
  [["g/o/s/w/W/"], "one tWo three four five", 4],
  [["g/^/a -----"], "one ----- two ----- three ----- four ----- five -----", 10],
  [["g/^f/i >"], "one two three > four > five", 6],
  [["g/^/.m0"], "five four three two one", 1],
  [["g/^/j"], "onetwo threefour five", 3],
  [["g/t/.,.+1d"], "one four five", 2],
  [["g/none/d"], "one two three four five", 1],
  [["u3 d"], "four five", 1],
  [["u d"], "", 0],
  [["u2 u2 s/^/+/"], "++++one two three four five", 1],
  [["u9f .+1|s/$/!/"], "one two! three! four! five!!!!!!", 5],
  [["u20 s/^/+/vs0"], "+".repeat(20) + "one two three four five", 1],
  [["u1 s/IBM/I.B.M/"], "one two three four five", 1],
  [["1d b1 1d"], "two three four five", 1],
  [["2j b0t"], "one twothreefourfive", 2],
  [['2d "1d'], "one three four five", 2],
  [["0zk."], "0zk. two three four five", 1],
  [["1zk3"], "one two one four five", 1],
])("%j", async (lines, wanted, line) => {
  const editor = await run(FIVE, ...lines);
  expect([words(editor.text), place(editor)[0], commandLine(editor)]).toEqual([wanted, line, ""]);
});

test.each(["m0", "m$", "k0", "k$"])("g with %s in one pass does what it does line by line", async (command) => {
  for (const text of [FIVE, FIVE.trimEnd()]) {
    const [quick, slow] = [await run(text, `g/e/${command}`), await run(text, `g/e/${command} zq#`)];
    expect(quick.marked).toBe(slow.marked);
  }
});

test.each([
  ["abc", "xABCx", "x<ABC>x"],
  ["^charm", "charm charm", "<charm> charm"],
  ["charm$", "charm charm", "charm <charm>"],
  ["charm.", "charms charm", "<charms> charm"],
  ["b*", "abbbbbb", "<>a<bbbbbb>"],
  ["@(10)charm", "charm    charm", "charm    <charm>"],
  ["@(.).", "abc", "<a>bc"],
  ["[0123456789]", "a1", "a<1>"],
  ["[.]", "a.", "a<.>"],
  ["[/*]", "a/*", "a</><*>"],
  ["[a-z0-9]", "a-1", "<a>-<1>"],
  ["[a\\-z]", "a-m", "<a><->m"],
  ["[^0-9]", "1a", "1<a>"],
  ["\\^\\.\\$", "^.$", "<^.$>"],
  ["^hello$", "hello", "<hello>"],
  [" *$", "a  ", "a<  >"],
  ["^.*$", "", "<>"],
  ["[0-9][0-9]*", "3 862", "<3> <862>"],
  ["[a-z][a-z_0-9]*", "1 a_1", "1 <a_1>"],
  ["@(10)[0-9]", "12345678901", "123456789<0>1"],
  ["^$", "", "<>"],
  ["^ *$", "  ", "<  >"],
  ["^\\.[a-z][a-z]*", ".sp 2", "<.sp> 2"],
  ["a\\\\z", "a\\z", "<a\\z>"],
  ["total\\/number", "total/number", "<total/number>"],
  ["\\07\\z", "\x07z", "<\x07z>"],
  ["a@b&$c^", "a@b&$c^", "<a@b&$c^>"],
  ["@(2).", "éé", "é<é>"],
])("/%s/ in %j", async (pattern, line, wanted) => {
  expect((await run(line + "\n", `s/${pattern}/<&>/`)).text).toBe(wanted + "\n");
});

test.each<[string[], string, string]>([
  [["s/however/&./"], "however\n", "however.\n"],
  [["s/myfile\\*/\\/yourfile\\&/"], "myfile*\n", "/yourfile&\n"],
  [["s/and further more/&\\1e/"], "and further more, x\n", "and further more\n, x\n"],
  [["*s/^.*$/<& >&/", "*s/..$/.e/", "*s/^/crypt /"], "a.c\nb.c\n", "crypt <a.c >a.e\ncrypt <b.c >b.e\n"],
  [["s/@(t)/\\01/", "s/ *\\01/\\09/"], "a   bc  d\n", "a\tbc\td\n"],
  [["s/C/\\ff/"], "C\n", "\udcff\n"],
  [["*s2/a/X/"], "aaa\na\naa\n", "aXa\na\naX\n"],
  [["s,/,.,"], "a/b\n", "a.b\n"],
  [["od+s/a/x/"], "Aa\n", "Ax\n"],
  [["om-s/[.]*/&\\21/"], "[.]*\n", "&!\n"],
  [["$s/b//"], "a\nb", "a\n\n"],
  [["g/b/s/$/!/"], "b\nb", "b!\nb!"],
  [["zch2zccX"], "abc\n", "aXc\n"],
  [["oi+zch2zccX"], "abc\n", "aXbc\n"],
  [["*zcd"], "ab\ncd\n", "b\nd\n"],
  [["zch2zcD4"], "abcdef\n", "aef\n"],
  [["zch2zcD$"], "abcdef\n", "a\n"],
  [["zch4zcD-2"], "abcdef\n", "adef\n"],
  [["zcD/d/"], "abcdef\n", "def\n"],
  [["vr4zch2zcer"], "abcdef\n", "a   ef\n"],
  [["zch2zcer"], "abcdef\n", "a\n"],
  [["zcs zch+1zcs zch$zcR2"], "abc\n", "abcab\n"],
  [["zcs zch3zcr"], "abc\n", "aba\n"],
  [["zcs zcp zch3zcr"], "abc\n", "abc\n"],
  [["u300 zcs", "oi+zcR999"], "a\n", "a".repeat(257) + "\n"],
  [["vl2vr3*zld"], "abcd\nab\n", "ad\na\n"],
  [["vl2vr3*zle"], "abcd\nab\n", "a  d\na\n"],
  [["vr5*zlf"], "a\nb\nc\nd\n", "a b c\nd\n"],
  [["vl3vr8zlc"], "ab\n", "    ab\n"],
  [["zp1zls2zls", "3zch2zlr", "zch5zlr"], "a\nb\nxxx\n", "a\nb\nxax a\n b  b\n"],
])("%j on %j", async (lines, text, wanted) => {
  const editor = await run(text, ...lines);
  expect([editor.text, commandLine(editor)]).toEqual([wanted, ""]);
});

test.each<[string[], number[]]>([
  [["/mouse/"], [1, 9]],
  [
    ["/mouse/", "//", "//"],
    [1, 1],
  ],
  [["oa-/mouse/"], [1, 14]],
  [["?mouse?"], [2, 5]],
  [
    ["2zch6", "?mouse?"],
    [2, 5],
  ],
  [["od+/MOUSE/"], [2, 5]],
  [
    ["/ a /", "om-", "/^/"],
    [1, 6],
  ],
  [
    ["zch7", "2"],
    [2, 7],
  ],
  [["zch20zch-3"], [1, 17]],
  [["vl4vr30zchl"], [1, 4]],
  [["vl4vr30zchr"], [1, 30]],
  [["zch3zch/^.../"], [1, 3]],
  [["oa-zch3zch/^.../"], [1, 6]],
  [["2zch$zch?MBI?"], [2, 3]],
  [["zch$oa-zch?a ?"], [1, 5]],
  [
    ["2zch3zltzlt", "1zch1", "zh"],
    [2, 3],
  ],
])("%j leaves the cursor at %j", async (lines, wanted) => {
  expect(place(await run("mouse a mouse\nIBM MOUSE\n", ...lines))).toEqual(wanted);
});

test.each<[string, boolean]>([
  ["oa?", true],
  ["ob?", false],
  ["oa?ob+", true],
  ["oe+ob+oe-ob?", false],
  [".+1|", true],
  [".+9|", false],
  ["j", true],
  ["$j", false],
  ["/two/", true],
  ["u1 /none/", false],
  ["s/o/0/", true],
  ["oa?u1 s/x/y/", false],
  ["zcd", true],
  ["zch9zcd", false],
  ["zch3", true],
  ["zch4", false],
  ["zch-1", false],
  ["zch/x/", false],
  ["zce2", true],
  ["zcs", true],
  ["zch4zcs", false],
  ["oa?zcr", false],
  ["zlq", false],
  ["zlt zlq", true],
  ["zlt zq#", true],
  ["zlt zlu zq#", false],
  ["zv1", true],
  ["zv9", false],
  ["ut .+1|", true],
])("%s leaves the condition %s", async (line, wanted) => {
  const editor = await after(FIVE);
  editor.state.condition = !wanted;
  expect((await editor.keys(typed(line))).state.condition).toBe(wanted);
});

test.each([
  ["unknown command", ["n", "abc", "D", "zz", "zcz", "zlz", "vq", "2h"]],
  ["invalid pattern specification", ["/one", "/*a/", "//", "s/a", "s/a/b", "/[a/", "g"]],
  ["invalid line number or line range", ["4,2d", "6", "0", "0d", "0i", "1,3m2", "1,3k3", "1m9", "#d", ".-1"]],
  ["syntax error", ["1e", "1f", "quit", "ob", "oe~", "m", "b", "vt3", "va4 1 1", "vc0", "zch", "y"]],
  ["syntax error", ["g/o/b1", "g/o/r t.txt", "g/o/q", "g/o/g/e/d"]],
  ["unknown option", ["oz+"]],
  ["pattern not found", ["/none/", "s/none/x/", "ow-?five?", "od+/ONE/", "g/o/s/x/y/", "/e\\0at/"]],
])("%s", async (message, lines) => {
  for (const line of lines) expect([line, commandLine(await run(FIVE, line))]).toEqual([line, message]);
});

test("an error stops the line, and is held until Enter", async () => {
  const editor = await after(FIVE, typed("1d9d1d") + "x<F3>");
  expect(words(editor.text)).toBe("two three four five");
  expect(commandLine(editor)).toBe("invalid line number or line range");
  expect(commandLine(await editor.keys("<Enter><F10>"))).toBe("1d9d1d");
});

test("p lists lines with escapes, and P as they are shown", async () => {
  const editor = await run("a\tb\udc81\nother\naé\n", "g/a/p");
  expect(editor.rows.slice(0, 3)).toEqual(["a\\09b\\81", "a\\c3\\a9", ""]);
  expect(place(await editor.keys("x"))).toEqual([3, 1]);
  expect((await editor.keys(typed("1P"))).rows[0]).toBe("a   b?");
});

test.each([
  ["g/^Comment/pd", ["Comment 1", "Comment 2"], "minimum\n"],
  ["g/minimum/s//maximum/p", ["maximum"], "Comment 1\nmaximum\nComment 2\n"],
  ["g/minimum/.-1,.+1p", ["Comment 1", "minimum", "Comment 2"], "Comment 1\nminimum\nComment 2\n"],
])("%s", async (line, printed, text) => {
  const editor = await run("Comment 1\nminimum\nComment 2\n", line);
  expect([editor.rows.filter(Boolean), editor.text]).toEqual([printed, text]);
});

test("p pauses after each screen, and Break ends it", async () => {
  const editor = await run(numbered(60), "*p");
  expect(editor.rows[22]).toBe("line 23");
  expect((await editor.keys(" ")).rows[0]).toBe("line 24");
  expect((await editor.keys("<C-c>")).rows[0]).toMatch(/^Last=60.* c\+/);
});

test("v sets margins within their bounds, colours, the centre line and the window", async () => {
  const editor = await run(numbered(99), "vl5vl+5vr2000", "va3 14 1", "vc5vfvz1", "50");
  expect([editor.state.leftMargin, editor.state.rightMargin, editor.rows[6]]).toEqual([10, 1000, "line 50"]);
  expect(editor.display.grid.styleAt(9, 70)).toBe(foreground(Colour.yellow + 8) | background(Colour.blue));
  await editor.keys(typed("vr1vl-99", "vs2"));
  expect([editor.state.leftMargin, editor.state.rightMargin]).toEqual([1, 10]);
  expect([editor.rows[2], place(editor)[0]]).toEqual(["line 48", 50]);
  expect(place(await editor.keys(typed("vs-30")))[0]).toBe(39);
});

test("zk copies between the text and the command line, and zm shows a message until the next key", async () => {
  const editor = await run("$d\nlast\n", ".zk0");
  expect(commandLine(editor)).toBe("$d");
  await editor.keys("<Enter><M-Enter>new<M-BS>0zk.<Enter><C-x>zmhello<Enter>");
  expect([editor.text, commandLine(editor)]).toEqual(["new\n", "hello"]);
  expect(commandLine(await editor.keys("<Right>"))).toBe("");
});
