import vue from "../../personalities/vue";
import { DIM } from "../../src/screen/style";
import { enter, FOUR, numbered, opener } from "./support";

const open = opener(vue, "INI.VUE");

describe("keys", () => {
  test.each([
    ["Ctrl-H, J, K and L move", "ab\ncd\n", "<C-j><C-l><C-l><C-h><C-k>", "a|b\ncd\n"],
    ["the cursor stops at both ends of a line", "ab\ncd\n", "<Down><Left><Up><Right><Right><Right>", "ab|\ncd\n"],
    ["and at the last line", "ab\ncd\n", "<Down><Down><Down>", "ab\n|cd\n"],
    ["a short line takes the column with it", "abcdef\nab\nabcdef\n", "<C-n><Down><Down>", "abcdef\nab\nab|cdef\n"],
    ["the cursor keeps out of a tab", "abcd\n\tx\n", "<C-n><Down>", "abcd\n|\tx\n"],
    ["trailing punctuation is part of a word", "Help!!! me\n", "<C-w>", "Help!!! |me\n"],
    ["leading punctuation is a word", "!!!Help\n", "<C-w>", "!!!|Help\n"],
    ["words are found across lines", "a\n  b\n", "<C-w><C-w><C-a><C-a>", "|a\n  b\n"],
    ["typing goes over the text", "abc\n", "XYZW", "XYZW|\n"],
    ["typing over a tab keeps the columns", "a\tb\n", "xyz", "xyz|\tb\n"],
    ["an empty file gets a whole line", "", "hi<Enter>ho", "hi\nho|\n"],
    ["a last line without an end gets none", "ab", "<C-n>c", "abc|"],
    ["Return does not split", "ab\ncd\n", "<Right><Enter>", "ab\n|cd\n"],
    ["Return at the end adds a line", "ab", "<Enter>", "ab\n|\n"],
    ["Return in entry mode opens a line", "ab\ncd\n", "<C-\\><Right><Enter>x", "ab\nx|\ncd\n"],
    ["Ctrl-F makes room", "the tme\n", "<C-w><Right><C-f>i", "the ti|me\n"],
    ["Ctrl-Q inserts", "the time\n", "<C-w><C-q>right <C-q>T", "the right T|ime\n"],
    ["Ctrl-] inserts one word", "the time\n", "<C-w><C-]>right T", "the right T|ime\n"],
    ["Ctrl-B splits", "abcd\n", "<Right><Right><C-b>", "ab|\ncd\n"],
    ["Ctrl-O joins", "ab\ncd\n", "<C-o><C-o>", "ab|cd\n"],
    ["RUBOUT leaves a blank", "abc\n", "<Right><Right><BS>", "a| c\n"],
    ["but not in insert mode", "abc\n", "<C-q><Right><Right><BS>", "a|c\n"],
    ["nor at the end of a line", "abc\n", "<C-n><BS>", "ab|\n"],
    ["RUBOUT deletes a tab, and stays in its line", "a\n\tb\n", "<Down><Right><BS><BS>", "a\n|b\n"],
    ["Ctrl-D scrunches, and never joins", "go od\nx\n", "<Right><Right><C-d><C-n><C-d>", "good|\nx\n"],
    ["Ctrl-V takes a word and its blanks", "one  two\n", "<C-v>", "|two\n"],
    ["or the rest of one", "one two\n", "<Right><C-v>", "o|two\n"],
    ["or blanks", "a   b\n", "<Right><C-v>", "a|b\n"],
    ["but no tab", "\tb\n", "<C-v>", "|\tb\n"],
    ["and text after a tab stays in its column", "operation\t; c\n", "<C-v>", "|\t\t; c\n"],
    ["Ctrl-Y cuts the line short", "abc\nd\n", "<Right><C-y><C-y>", "a|\nd\n"],
    ["Ctrl-Z stops at the end", "a\nb\n", "<Down><C-z><C-z>", "a\n|"],
    ["a deleted line comes back at the cursor", "a\nb\nc\n", "<C-z><Down><C-_>R", "b\n|a\nc\n"],
    ["also the last", "a\nb\n", "<Down><C-z><C-_>r", "a\n|b\n"],
    ["but not after typing", "a\nb\n", "<C-z>x<C-_>R", "x|\n"],
    ["Ctrl-G inserts a control character", "a\n", "<C-g><C-l><C-g><Enter>", "\f|a\n"],
    ["a quick key after a quoted Esc is typed", "\n", "<C-g><M-x>", "\x1bx|\n"],
    ["a paste is inserted", "ab\n", "<Paste>x<Enter>y<EndPaste>", "x\ny|ab\n"],
    ["REPEAT", "\n", "<C-_>N8a", "aaaaaaaa|\n"],
    ["previous change", "a\nb\nc\n", "<Down>x<Down><C-_>B", "a\nx|\nc\n"],
    ["push and pop", "a\nb\nc\n", "<C-_>U<Down><C-_>U<Down><C-_>O<C-_>O<C-_>O", "|a\nb\nc\n"],
    ["capture, append and play", "a\nb\nc\n", "<C-_>Kx<C-_>X<C-_>A<Enter><C-_>X<C-_>P", "x\nx\n|c\n"],
    ["a capture may hold commands", "a b a b\n", `<C-_>K${enter("NEXT b")}B<C-_>X<C-_>P`, "a B a B|\n"],
    ["a capture cannot hold itself", "\n", "<C-_>Kx<C-_>P<C-_>X<C-_>N2<C-_>P", "xxx|\n"],
    ["a brace's partner is not in a string or comment", "{ '}' /* } */ }\n", "<C-_>Y", "{ '}' /* } */ |}\n"],
    ["also going back", '{ "{" {} }\n', "<C-n><Left><C-_>Y", '|{ "{" {} }\n'],
    ["with none, the cursor goes to the end", "{ a\nb\n", "<C-_>Y", "{ a\nb|\n"],
    ["off a brace nothing happens", "(a)\n", enter("MATCH"), "|(a)\n"],
  ])("%s", async (_, text, keys, result) => expect((await open(text, keys)).marked).toBe(result));

  test("PUSH remembers the last six places", async () => {
    const editor = await open(numbered(9), "<C-_>U<Down>".repeat(8) + "<C-_>O".repeat(8));
    expect(editor.editor.view.line).toBe(3);
  });

  test("the edit history counts up, and says who edited", async () => {
    const editor = await open("\tVEDIT=099\n", "<C-_>E", { name: "A.M68" });
    expect(editor.text).toMatch(/^;\[100\] \d+ \w+ \d{4} \d\d:\d\d Edited by .*\n\tVEDIT=100\n$/);
    expect((await open("none\n", "<C-_>E")).text).toBe("none\n");
  });
});

describe("commands", () => {
  test.each([
    ["LINE", numbered(4), ["LINE 3"], "line 1\nline 2\n|line 3\nline 4\n"],
    ["BLANKS", "a\n", ["BLANKS 3"], "|\n\n\na\n"],
    ["CENTER ignores leading blanks", "      ab\n", ["WIDTH 10", "CENTER"], "|    ab\n"],
    ["but not trailing ones", "ab  \n", ["WIDTH 10", "CENTER"], "|   ab  \n"],
    ["FORMAT stops at an indented line", "a b\nc d\n e\n", ["WIDTH 5", "FORMAT"], "|a b c\nd\n e\n"],
    ["and at a TXTFMT command", "  a\nb\n/PAGE\n", ["FORMAT"], "|  a b\n/PAGE\n"],
    ["FORMAT fills a comment", ";a b\n;c d\n; e\n", ["WIDTH 6", "FORMAT"], "|;a b c\n;d\n; e\n"],
    ["a macro types", "\n", ["MACRO date 23 April 1988", "DATE"], "23 April 1988|\n"],
    ["a macro calls another", "\n", ["MACRO a1 x", "MACRO b y<C-g><Esc>a1`z", "b"], "yxz|\n"],
    ["a function key in a macro", "a\nb\n", ["MACRO m1 <C-g><Down>x", "m1"], "a\nx|\n"],
    ["commands supersede macros", "a\n", ["MACRO clear x", "clear"], "|a\n"],
    ["the start of a name will do", "a\n", ["BLA 1"], "|\na\n"],
  ])("%s", async (_, text, commands, result) => expect((await open(text, enter(...commands))).marked).toBe(result));

  test("LINE counts on and back", async () => {
    const editor = await open(numbered(20), enter("LINE 5") + enter("LINE +3") + enter("LINE -7"));
    expect(editor.editor.view.line).toBe(1);
    expect((await editor.keys(enter("LINE 99"))).editor.view.line).toBe(20);
  });

  test.each([
    ["the last word wraps", ["WRAP ON", "WIDTH 10"], "one two three four", "one two\nthree four|\n"],
    ["only the last word wraps", ["WIDTH 3"], `a b c dd${enter("WRAP ON")}<Esc>e`, "a b c\ndde|\n"],
    ["a blank at the width wraps", ["WRAP ON", "WIDTH 3"], "abcd e", "abcd\ne|\n"],
    ["tabs of 8 are characters", [], "a<Tab>", "a\t|\n"],
    ["others are spaces", ["TAB 4"], "a<Tab>", "a   |\n"],
    ["INDENT copies the indentation", ["INDENT ON"], "  a<Enter>b<C-u>", "  a\n  |b\n"],
    ["INSERT OFF", ["INSERT OFF", "BLANKS 1", "ENTRY ON"], "a<Enter>", "a\n|\n"],
  ])("%s", async (_, commands, keys, result) => {
    expect((await open("\n", `${enter(...commands)}<Esc>${keys}`)).marked).toBe(result);
  });

  test("the SEE macro lists the account", async () => {
    const editor = await open("a\n", "<Esc>macro see <C-g><Esc>dir`");
    expect(editor.rows[4]).toBe(">macro see ^[dir`");
    expect((await editor.keys("<Enter>see<Enter>")).screen).toContain("Total of 1 files in 1 blocks");
  });

  test("a macro that calls itself loops until a search fails", async () => {
    const editor = await open("a\n".repeat(300), enter("MACRO all <C-g><Esc>S a`b<C-g><Esc>all`", "all"));
    expect([editor.text, editor.rows[5]]).toEqual(["b\n".repeat(300), "String not in file"]);
  });

  test("Ctrl-C stops a runaway macro", async () => {
    const editor = await open("a\n", enter("MACRO loop <C-g><Esc>loop`"));
    const running = editor.keys("loop<Enter>");
    setImmediate(() => editor.events().keys([{ name: "<C-c>" }]));
    expect((await running).screen).toContain("Interrupted");
  });

  test("earlier commands can be recalled", async () => {
    expect((await open("a\n", enter("TAB 3", "WRAP ON") + "<Up><Up><Up><Down>")).rows[4]).toBe(">WRAP ON");
  });
});

describe("blocks", () => {
  const MARK = "<C-p><Down><C-p>";

  test.each([
    ["copy", "a\nb\nc\n", `${MARK}<Down><C-_>C<C-_>C`, "a\nb\na\nb\na\nb\n|c\n"],
    ["move", "a\nb\nc\nd\n", `${MARK}<C-e><C-_>V`, "c\na\nb\n|d\n"],
    ["move a last line that has no end", "a\nb", "<Down><C-p><Up><C-_>V", "b\n|a\n"],
    ["delete", "a\nb\nc\n", `${MARK}<C-_>D`, "|c\n"],
    ["marking upward stretches", "a\nb\nc\n", "<Down><C-p><Up><C-p><C-_>D", "|c\n"],
    ["marking inside shortens", "a\nb\nc\n", "<C-p><C-e><C-p><Up><C-p><C-_>D", "|c\n"],
    ["the block shrinks with its lines", "a\nb\nc\n", `${MARK}<C-z><C-_>D`, "|c\n"],
    [
      "shift right, and again by key",
      "a\n\nb\n",
      `<C-p><C-e><C-p>${enter("SHIFT >2")}<Esc><C-_>Z<C-u>`,
      "    a\n\n|    b\n",
    ],
    ["shift left stops at column 0", " a\n\t\tb\n", `${MARK}${enter("SHIFT <lt>5")}<Esc><C-u>`, "a\n|\t   b\n"],
    ["align", "a\n     b\n", `${MARK}${enter("SHIFT =3")}<Esc><C-u>`, "   a\n|   b\n"],
  ])("%s", async (_, text, keys, result) => expect((await open(text, keys)).marked).toBe(result));

  test.each([
    [enter("COPY"), "No block marked"],
    ["<C-p><C-_>Q" + enter("DELETE"), "No block marked"],
    ["<C-p>" + enter("MOVE"), "Cursor in block"],
    ["<C-p>" + enter("SHIFT >511"), "Invalid shift"],
    ["<C-p>" + enter("SHIFT 5"), "Invalid shift"],
    [enter("BOGUS"), "What?"],
    [enter("TAB 11"), "What?"],
    [enter("constructor"), "What?"],
  ])("%s is refused", async (keys, message) => {
    const editor = await open(FOUR, keys);
    expect([editor.rows[4], editor.rows[5], editor.text]).toEqual([">", message, FOUR]);
  });

  test("a block is dim", async () => {
    const { grid } = (await open(FOUR, "<Down><C-p>")).display;
    expect([0, 1, 2].map((row) => grid.styleAt(row, 0))).toEqual([0, DIM, 0]);
  });
});

describe("entry mode", () => {
  const FIELDS = "ENTRY ON\nFIELD ON\nCOMMENT ON\n";

  test.each([
    ["fields", "A.M68", FIELDS, "\n", "go mov a,b copy it", "GO\tMOV\tA,B\t\t\t; copy it|\n"],
    ["existing fields are stepped to", "A.M68", FIELDS, "L\tMOV\tA\t\t\t; c\n", "   ", "L\tMOV\tA\t\t\t; |c\n"],
    ["a comment of C has no fields or capitals", "A.C", FIELDS, "\n", "a/* b c */d", "A/* b c */D|\n"],
    ["a comment line has no fields", "A.M68", FIELDS, "\n", ";a b", ";a b|\n"],
    ["COLUMN and SPACE", "A.M68", FIELDS + "COLUMN 45\nSPACE OFF\nCOMMENT !", "\n", "  a b", "\t\tA\t\t\t     !b|\n"],
    ["FIELD 64", "A.M68", FIELDS + "FIELD 64", "\n", "a b@c", "A B\tC|\n"],
    ["COMMA", "A.M68", FIELDS + "COMMA ON", "\n", " mov a, b", "\tMOV\tA, B|\n"],
    ["typing reaches the comment column", "A.M68", "ENTRY ON\nCOMMENT ON\nCOLUMN 3", "\n", "abc", "ABC; |\n"],
    ["FIELD is off at first", "A.M68", "ENTRY ON", "\n", "a b", "A B|\n"],
    ["FOLD OFF", "A.M68", "ENTRY ON\nFOLD OFF", "\n", "a", "a|\n"],
    ["prose is left alone", "A.TXT", FIELDS, "\n", "a b", "a b|\n"],
    ["BASIC lines are numbered", "A.BAS", "ENTRY ON", "", "<Tab>a<Enter><Tab>b", "5\tA\n10\tB|\n"],
    ["DELTA 10", "A.BAS", FIELDS + "DELTA 10", "10\tA\n", "<Enter><Tab>b<Tab>c", "10\tA\n20\tB\t\t\t\t\t\t! c|\n"],
    ["DELTA n numbers no other language", "A.M68", FIELDS + "DELTA 10", "\n", " a", "\tA|\n"],
    ["COMMENT takes an ASCII code", "A.M68", FIELDS + "COLUMN 8\nCOMMENT 33", "\n", "a b", "A\t! b|\n"],
    ["ENTRY ON inserts no lines", "A.TXT", "ENTRY ON", "a\nb\n", "<Enter>", "a\n|b\n"],
    ["with INSERT ON it does", "A.TXT", "ENTRY ON\nINSERT ON", "a\nb\n", "<Enter>", "a\n|\nb\n"],
    ["the key inserts lines", "A.TXT", "", "a\nb\n", "<C-\\><Enter>", "a\n|\nb\n"],
    ["with INSERT OFF it does not", "A.TXT", "INSERT OFF", "a\nb\n", "<C-\\><Enter>", "a\n|b\n"],
    ["tabs in C are five spaces", "A.C", "", "\n", "<Tab>", "     |\n"],
  ])("%s", async (_, name, init, text, keys, result) =>
    expect((await open(text, keys, { name, init })).marked).toBe(result),
  );
});

describe("the screen", () => {
  test("has asterisks after the text, and a status line", async () => {
    const { rows } = await open("a\n", "", { init: "WRAP ON" });
    expect([rows[1], rows[23]]).toEqual(["*".repeat(80), "VUE 3.0 File NOTE.TXT: WIDTH=78 Tab=8 Wrap Line 00001"]);
    expect((await open("")).rows.slice(0, 2)).toEqual(["", "*".repeat(80)]);
  });

  test("shows the column, I, Q and Capture", async () => {
    const { rows } = await open("abc\n", "<C-n><C-q><C-\\><C-_>K", { init: "COLUMN ON" });
    expect([rows[0], rows[23]]).toEqual([expect.stringMatching(/^abc +3 I Q$/), expect.stringMatching(/Capture$/)]);
  });

  test("turns pages, and centres", async () => {
    const editor = await open(numbered(100), "<C-t>");
    expect(editor.rows[0]).toBe("line 24");
    expect((await editor.keys("<C-s>")).rows[11]).toBe("line 24");
    expect((await editor.keys("<C-e>")).rows.slice(16, 18)).toEqual(["line 100", "*".repeat(80)]);
    expect((await editor.keys("<C-r>")).editor.view.line).toBe(77);
    expect((await editor.keys("<C-^>" + "<Down>".repeat(23))).rows[0]).toBe("line 2");
  });

  test("MARGIN and long lines scroll sideways", async () => {
    const editor = await open(`0123456789${"x".repeat(80)}END\nabcdefghijklmn\n`, enter("MARGIN 12") + "<Esc>");
    expect([editor.rows[1], editor.cursor]).toEqual(["mn", [0, 0]]);
    expect((await editor.keys("<C-u>")).rows[0]).toMatch(/^0123/);
    expect((await editor.keys("<C-n>")).rows[0]).toMatch(/END$/);
  });

  test("the full command screen has options, sizes and data", async () => {
    const { screen } = await open(FOUR, enter("S line") + "<C-p>" + enter("SHIFT >1"));
    expect(screen).toMatch(/^Options: Compress Searchfold.*\nSizes: +Text 48 bytes.*\nData: +Shift >1.*"line"\n\n>\n/);
  });

  test("the quick one lies over the text, and is MODEM's choice", async () => {
    const { rows } = await open(FOUR, enter("BOGUS"), { init: "MODEM ON" });
    expect(rows.slice(0, 5)).toEqual([">", "What?", "third line", "fourth", "*****"]);
  });

  test("SPLIT stores the rest away behind ampersands", async () => {
    const editor = await open("a\nb\nc\n", "<C-e><C-_>U<C-p><Up>" + enter("SPLIT") + "<Esc><C-o><Enter>x<Down><C-_>O");
    expect(editor.rows.slice(0, 4)).toEqual(["a", "b", "x", "&".repeat(80)]);
    await editor.keys(enter("UNSPLIT", "DELETE"));
    expect([editor.marked, editor.rows[5]]).toEqual(["a\nb\nx|\nc\n", "No block marked"]);
  });

  test("HELP lists topics, keys, commands and files", async () => {
    const editor = await open("a\n", enter("HELP"), { files: { "READ.LST": "\tread me\n" } });
    expect(editor.screen).toContain("Help is available for: SCREEN COMMAND");
    expect((await editor.keys("HELP MENU<Enter>")).screen).toMatch(/\^Z +delete line[^]*Type CR to continue -/);
    expect((await editor.keys("<Enter>")).screen).toContain("FINISH (F)");
    expect((await editor.keys("<Esc>HELP shift<Enter>")).rows[5]).toMatch(/^SHIFT /);
    expect((await editor.keys("MENU READ.LST<Enter>")).rows[5]).toBe("        read me");
    expect((await open("a\n", "<Esc>", { init: "HELP = ON" })).screen).toMatch(/Help is available[^]*next word/);
  });
});

test("WRAP takes the text after the cursor along", async () => {
  const editor = await open(". end\n", enter("WRAP ON", "WIDTH 10") + "<Esc><C-q>aaa bbb cccc");
  expect(editor.marked).toBe("aaa bbb\ncccc|. end\n");
});
