import alphaxed from "../../personalities/alphaxed";
import { enter, FOUR, numbered, opener } from "../vue/support";

const open = opener(alphaxed, "XED.INI");

test.each([
  ["the rest of a word goes without its blanks", "one two\n", "<Right><C-v>", "o| two\n"],
  ["a line can be restored after typing", "a\nb\n", "<C-z>x<C-_>R", "|a\nx\n"],
  ["a block comes back where it was", "a\nb\nc\n", "<C-p><C-e><C-_>D<C-_>R", "|a\nb\nc\n"],
  ["COPYC", "a\nb\n", "<C-p><Down>" + enter("COPYC", "DELETE"), "a\na\n|b\n"],
  ["a long shift uses tabs", "x\na\n", "<Down><C-p><Up>" + enter("SHIFT >9"), "x\n|\t a\n"],
  ["CENTER ignores blanks at both ends", " ab  \n", enter("WIDTH 10", "CENTER"), "|    ab\n"],
  ["FORMAT takes lines that start with a slash", "a\n/b\n", "<C-_>F", "|a /b\n"],
  ["TAB 10 is a tab and two spaces", "\n", enter("TAB 10") + "<Esc><Tab>", "\t  |\n"],
  ["CHARINS", "a\n", enter("CHARINS") + "<Esc>b", "b|a\n"],
  [
    "MOUSE keeps the column",
    "abcd\n\nabcd\n",
    enter("MOUSE ON") + "<Esc><Right><Right>X<Enter>Y<Down>",
    "abXd\n  Y\nabc|d\n",
  ],
  ["a label", "a\nbc\n", "<Down><Right><C-_>U7<Up><C-b><C-_>O7", "a\n\nb|c\n"],
  ["Esc leaves a label's question", "a\n", "<C-_>U<Esc>x", "x|\n"],
  ["a page break", "a\n", "<S-F9>", "\f\n|a\n"],
  ["octal to hexadecimal", "377,\n", "<C-_>G", "|FF,\n"],
  ["decimal to floating point", "12\n", enter("CONVERT DF") + "<Esc><C-_>G", "|12.0\n"],
  ["hexadecimal to decimal", "ff\n", enter("CVT HD") + "<Esc><C-_>G", "|255\n"],
  ["the next quote", "a 'b' c\n", "<C-w><C-_>Y<Right>", "a 'b|' c\n"],
  ["the quote before", '"b"\n', "<C-n><Left><C-_>Y<Left>", '|"b"\n'],
  ["BACKWARD starts at the end, and heeds case", "a a A\n", enter("BACKWARD ON", "S a"), "a |a A\n"],
  ["and goes on backward", "a a a\n", enter("BACKWARD ON", "S a") + "<C-x>" + enter("NEXT a"), "|a a a\n"],
  ["also in REPLACE", "a a a\n", enter("BACKWARD ON", "R a", "bb") + "YNY", "|bb a bb\n"],
  ["EOLN", "a` a\n", enter("EOLN @", "S a@"), "a` |a\n"],
  ["one blank finds many", "x Stock'no     10.00\n", enter("S Stock'no 10.00"), "x |Stock'no     10.00\n"],
  [
    "after a quote the first letter decides",
    '"Hello" "hELLO" Hello\n',
    enter("GLOBAL hello", "byE"),
    '|"BYE" "bye" ByE\n',
  ],
  ["also when asked", '"Hello"\n', enter("R hello", "bye") + "Y", '"|BYE"\n'],
  ["BALANCE goes to a brace that is left open", "(a) [b\n", enter("balance"), "(a) |[b\n"],
  ["or closes nothing", "(a]\n", enter("BALANCE"), "(a|]\n"],
])("%s", async (_, text, keys, result) => expect((await open(text, keys)).marked).toBe(result));

test.each([
  ["A.TXT", '[ "]" ]\n', "", '[ "|]" ]\n'],
  ["A.C", "( /* ) */ )\n", "", "( /* ) */ |)\n"],
  ["A.BAS", '( ")" Rem )\n! )\npremium)\n', "", '( ")" Rem )\n! )\npremium|)\n'],
  ["A.BAS", "( ! (\n)\n", "<Down>", "( ! |(\n)\n"],
  ["A.BP", "( ')' a'b)\n", "", "( ')' a'b|)\n"],
  ["A.M68", "{ ; }\n}\n", "", "{ ; }\n|}\n"],
])("a brace in %s: %j", async (name, text, keys, result) => {
  expect((await open(text, keys + "<C-_>Y", { name })).marked).toBe(result);
});

test.each([
  ["A.M68", "<C-\\>l mov a it", "L\tMOV\tA\t\t\t; it\n"],
  ["A.BP", "<C-\\><Tab>a b", "5\tA B\n"],
  ["A.C", "<C-\\>a b<Tab>", "A B  \n"],
  ["A.CBL", "<Tab>", "       \n"],
  ["A.BAS", enter("INSERT OFF") + "<Esc><C-\\><Tab>", "\t\n"],
])("typing into %s", async (name, keys, result) => expect((await open("\n", keys, { name })).text).toBe(result));

test.each([
  ["BOGUS", 'Invalid command or option (type "help comand") or missing macro file'],
  ["GLOB a", 'Invalid command or option (type "help comand") or missing macro file'],
  ["WRAP maybe", "ON, OFF (TRUE, FALSE) expected"],
  ["TAB 0", "?Invalid value for option"],
  ["CVT XY", "?Invalid value for option"],
  ["SHIFT x", "Invalid shift count"],
  ["S alpha  beta", "String not in file"],
  ["BACKWARD ON<Enter>S a*b", "Invalid search key"],
  ["BALANCE", "The braces are balanced"],
  ["XREF omega", "%Label not located in XREF file"],
  ["XREF second", "00002   second line"],
  ["HELP COMAND<Enter><Esc>HELP Q", expect.stringMatching(/^QUIT \(Q\)/)],
])("%s answers on the second row", async (command, message) => {
  expect((await open(FOUR, enter(command))).rows.slice(0, 2)).toEqual([">", message]);
});

test.each([
  ["<C-_>R", "%There is no deleted text"],
  ["<C-_>Ux", "?Label must be digit 0-9"],
  ["<C-_>U1<C-z><C-_>O1", "%No line has label 1"],
  ["<C-_>N0", "?Repeat count must be digit 1 to 9"],
  ["<C-_>E", "?File has no VEDIT pseudo-op"],
  ["<C-_>G", "Number not in source format"],
  ["<C-_>9", "?Function key not implemented"],
  ["<C-g><Enter>", "%Invalid image mode insertion character"],
  ["<C-_>T", "?End of error list"],
  ["<C-_>H", "%No context help found for file type"],
])("%s answers on the status line", async (keys, message) => expect((await open(FOUR, keys)).rows[23]).toBe(message));

test("with SBLK on, a search needs a block", async () => {
  expect((await open(FOUR, enter("SBLK ON", "S a"))).rows[1]).toBe("No block marked");
});

test("UNYANK allows the cursor on the block's last line, and on no other", async () => {
  const editor = await open("a\nb\nc\n", "<C-p><Down><C-p><Up>" + enter("UNYANK PART"));
  expect(editor.rows[1]).toBe("Cursor in block");
  await editor.keys("<Esc><Down>" + enter("UNYANK PART"));
  expect(editor.file("PART.TXT")).toBe("a\nb\n");
});

test("the status line has flags, column and line", async () => {
  const { rows } = await open(FOUR, "<Down><C-w><C-q><C-\\><C-p>");
  expect([rows[0], rows[23]]).toEqual([
    "alpha beta gamma",
    "XED 1.0(125) NOTE.TXT Width=79 Tab=8 Q I M CL 007 LN 00002",
  ]);
});

test("Shift with an arrow goes to the screen's first or last line", async () => {
  const editor = await open(numbered(60), "<C-t><S-Down>");
  expect(editor.editor.view.line).toBe(46);
  expect((await editor.keys("<S-Up>")).editor.view.line).toBe(24);
});

test("the labels' menu shows their lines", async () => {
  expect((await open(FOUR, "<Down><C-_>U3<C-_>O")).rows[22]).toBe("3. LN 00002  second line");
});

test("a block moves from one window to the other", async () => {
  const editor = await open(numbered(60), enter("SPLIT") + "<Esc><C-p><C-_>W<C-e><C-_>V");
  expect([editor.rows[0], editor.rows[11], editor.cursor]).toEqual(["line 2", "-".repeat(80), [20, 0]]);
  expect(editor.rows.slice(19, 21)).toEqual(["line 1", "line 60"]);
  expect((await editor.keys("<C-_>W" + enter("UNSPLIT") + "<Esc>")).rows[11]).toBe("line 13");
});

test("the option menu switches flags and takes values", async () => {
  const editor = await open(FOUR, "<C-_>I <Right><Up><Up>");
  expect(editor.screen).toMatch(/BACKWARD +ON +CHARINS +OFF +COLUMN +40/);
  await editor.keys("<Down><Down>" + "<Down>".repeat(7) + "99<Enter>");
  expect(editor.rows[23]).toBe("?Invalid value for option");
  await editor.keys("4<Enter><Down>60<Enter><Down> <Esc>");
  expect(editor.rows[23]).toContain("Width=60 Tab=4 Wrap");
});

test("--authentic refuses a 511th character", async () => {
  const editor = await open("x".repeat(510) + "\ny\n", "<C-f>", { isAuthentic: true });
  expect(editor.rows[23]).toBe("Cannot insert - line too long");
  expect((await editor.keys("<C-o>")).rows[23]).toBe("?Joined line > 510 chars - join not done");
});

test("entry mode folds C, but not its comments", async () => {
  const editor = await open("\n", '<C-\\>a /* b<Enter>c */d "/*" e // f<Enter>g', { name: "A.C" });
  expect(editor.text).toBe('A /* b\nc */D "/*" E // f\nG\n');
});
