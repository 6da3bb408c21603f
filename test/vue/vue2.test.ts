import vue2 from "../../personalities/vue/vue2";
import { launch } from "../support/launch";
import { enter, FOUR, numbered, opener } from "./support";

const open = opener(vue2, "INI.VUE");
const DELIMITED = "text\n[*some text\n*]\nhi\n";

test.each([
  ["words stop at the end of a program's line", "A.MAC", "a b\nc\n", "<C-w><C-w><C-w>", "a b|\nc\n"],
  ["and at its start", "A.MAC", "a\n b\n", "<Down><C-n><C-a><C-a><C-a>", "a\n| b\n"],
  ["in text mode they go on", "A.TXT", "a b\n c\n", "<C-w><C-w>", "a b\n |c\n"],
  ["or back to the end of the line above", "A.TXT", "a b\nc\n", "<Down><C-a>", "a b|\nc\n"],
  ["Ctrl-RUBOUT erases the line", "A.TXT", "ab\ncd\n", "<Right><C-BS><Down><C-_>", "\n|\n"],
  ["fields need no init file", "A.MAC", "\n", "<C-\\>l mov a it", "L\tMOV\tA\t\t\t; it|\n"],
  ["BASIC is numbered by fives", "A.BAS", "10\tA\n", "<C-\\><Enter><Tab>b<Tab>c", "10\tA\n15\tB\t\t\t\t\t\t! c|\n"],
  ["TEXT turns fields off", "A.MAC", "\n", enter("text t") + "<Esc><C-\\>a b", "a b|\n"],
  ["Ctrl-G needs CONTROL", "A.TXT", "\n", "<C-g><C-d>" + enter("control true") + "<Esc><C-g><C-d>", "\x04|\n"],
  ["a listing has it", "A.LST", "\n", "<C-g><C-d>", "\x04|\n"],
  ["a row of carets is a form feed", "A.TXT", "\n", "^".repeat(80), "\f|\n"],
  ["a blank matches a line end", "A.TXT", "x a\nb\n", enter("s a b"), "x |a\nb\n"],
  ["the asterisk may match nothing", "A.TXT", "x ()\n", enter("s (*)"), "x |()\n"],
  ["the backquote is a character", "A.TXT", "a\na`\n", enter("s a`"), "a\n|a`\n"],
  ["SBLK with no block searches all", "A.TXT", "ab\n", enter("sblk true", "s b"), "a|b\n"],
  ["C centres while replacing", "A.TXT", "chain Chain\n", enter("r chain", "link") + "cyy", "link |Link\n"],
  ["FORMAT knows the comment character", "A.BAS", "!a\n!b\nc\n", enter("format") + "x", "x|a b\nc\n"],
  [
    "WIDTH alone is the screen's",
    "A.TXT",
    "ab\n",
    enter("width 50", "width", "center") + "<C-w>",
    `${" ".repeat(39)}|ab\n`,
  ],
  ["MOVE goes back to the text", "A.TXT", "a\nb\nc\n", "<C-p><C-e>" + enter("move") + "x", "b\na\nx|\n"],
  ["COPY can be repeated", "A.TXT", "a\nb\n", "<C-p><Down>" + enter("copy", "copy"), "a\na\na\n|b\n"],
  ["a delimited block is copied", "A.TXT", DELIMITED, enter("copy"), `some text\n|${DELIMITED}`],
  ["moved", "A.TXT", DELIMITED, enter("move"), "some text\n|text\n\nhi\n"],
  ["or deleted", "A.TXT", DELIMITED, enter("delete"), "|text\n\nhi\n"],
])("%s", async (_, name, text, keys, result) => expect((await open(text, keys, { name })).marked).toBe(result));

test("the text has the whole screen, and a form feed is a row of carets", async () => {
  const { rows } = await open("a\n\f\n");
  expect([rows[1], rows[23]]).toEqual(["^".repeat(80), "*".repeat(80)]);
});

test("going up past the top scrolls half a screen, or one line with SMART", async () => {
  expect((await open(numbered(60), "<C-t><Up>")).rows[12]).toBe("line 24");
  expect((await open(numbered(60), "<C-t><Up>", { init: "smart=true" })).rows[0]).toBe("line 24");
});

test("INDENT uses as many tabs as fit", async () => {
  expect((await open("          a\n", "<Enter>b", { init: "indent=true" })).text).toBe("          a\n\t  b\n");
});

test("the command screen shows flags, margin and page", async () => {
  const { rows } = await open(numbered(200), enter("page 5") + enter("p +3") + enter("m 2", "split"));
  expect(rows[0]).toMatch(/^AlphaVue 2\.4 +Status: space fold srchfold text insert split$/);
  expect([rows[2], rows[4]]).toEqual([
    expect.stringMatching(/^Editing NOTE.TXT +\d+ bytes free +margin 2 +Page 8$/),
    ">",
  ]);
});

test.each([
  [enter("line 3"), ">line 3", "What?"],
  [enter("sea x"), ">sea x", "What?"],
  [enter("s zebra"), ">", "string not found in file"],
  [enter("s a*"), ">", "Invalid search key"],
  [enter("copy"), ">", "marker error"],
  ["<C-p>" + enter("delete"), ">", "marker error"],
  [enter("pop"), ">", ""],
])("%s is refused", async (keys, line, message) =>
  expect((await open(FOUR, keys)).rows.slice(4, 6)).toEqual([line, message]),
);

test("the menu lists keys, then commands, until HELP? turns it off", async () => {
  const editor = await open("", "<Esc>", { init: "help=true" });
  expect(editor.screen).toContain("erase line");
  expect((await editor.keys("<Enter>")).screen).toContain("PAGE [+|-]n");
  expect((await editor.keys("help? f<Enter>")).screen).not.toContain("PAGE");
  expect((await open("", "<Esc>", { init: "help=t", files: { "MENU.VUE": "mine\n$rest" } })).screen).toMatch(
    /\nmine\n*$/,
  );
});

test("a BASIC programmer's init file", async () => {
  const init = "default=BAS\nhelp=true\ngo=compile %\nrun %$\ndelta=10\ncomment=!\nfield=9\nsmart=true\ndumb=false\n";
  const editor = await open("", "<C-\\><Tab>a" + enter("g"), { name: "SUM.BAS", args: ["SUM"], init });
  expect([editor.file("SUM.BAS"), editor.quit?.command]).toEqual(["10\tA\n", "compile SUM.BAS\nrun SUM.BAS"]);
});

test("starting", async () => {
  expect((await launch(vue2)).quit?.message).toBe("?FILE SPECIFICATION ERROR");
  expect((await launch(vue2, { args: ["PROG"] })).screen).toMatch(
    /^AlphaVue Version 2.4\nPROG.MAC does not exist - create it\?/,
  );
  const editor = await open(FOUR, "yank 1<Enter><Esc>", { args: ["/noyank", "NOTE.TXT"] });
  expect(editor.rows.slice(0, 2)).toEqual(["alpha beta gamma", "*".repeat(80)]);
});

test("DIR lists files of the same kind, and UNYANK asks before it overwrites", async () => {
  const editor = await open("a\n", "<C-p>" + enter("unyank sub1", "y", "dir"), {
    files: { "SUB1.TXT": "old", "B.BAS": "" },
  });
  expect([editor.file("SUB1.TXT"), editor.rows[6]]).toEqual(["a\n", "Total of 2 files in 2 blocks"]);
});

test("--authentic drops control characters, and a full line takes no more", async () => {
  const editor = await open("a\x01\tb\n", enter("f"), { isAuthentic: true });
  expect([editor.text, editor.screen]).toEqual(["a\tb\n", expect.stringContaining("1 control characters")]);
  expect((await open("x".repeat(510), "<C-n>y", { isAuthentic: true })).text).toHaveLength(510);
});

test("text after a form feed has a row of its own, and the cursor stays in sight", async () => {
  const editor = await open("\fHead\n".repeat(20), "<Right><Right>");
  expect([editor.rows[1], editor.cursor]).toEqual(["Head", [1, 1]]);
  await editor.keys("<Down>".repeat(15));
  expect([editor.rows[editor.cursor[0]], editor.editor.view.line]).toEqual(["Head", 16]);
});
