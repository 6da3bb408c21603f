import { browserTitle, textTitle } from "../../personalities/pico/screen/title";
import { background, foreground } from "../../src/screen/style";
import { highlighted, menu, numbered, open, start, status, typed } from "./support";

test("the first screen", async () => {
  const editor = await open("hello\n");
  expect([editor.rows[0], editor.rows[2], ...menu(editor), editor.cursor]).toEqual([
    "  UW PICO 5.09                          File: t.txt",
    "hello",
    "^G Get Help  ^O WriteOut  ^R Read File ^Y Prev Pg   ^K Cut Text  ^C Cur Pos",
    "^X Exit      ^J Justify   ^W Where is  ^V Next Pg   ^U UnCut Text^T To Spell",
    [2, 0],
  ]);
});

test("the parts of a title give way to a long name", () => {
  expect([44, 34, 30, 26, 20].map((width) => textTitle("notes/today.txt", true, width))).toEqual([
    "  File: notes/today.txt           Modified  ",
    "  File: notes/today.txt Modified  ",
    "File: notes/today.txt Modified",
    "notes/today.txt   Modified",
    "...oday.txt Modified",
  ]);
  expect([30, 20, 10].map((width) => browserTitle("/srv/notes", width))).toEqual([
    "  BROWSER    Dir: /srv/notes",
    "  Dir: /srv/notes",
    "  ...notes",
  ]);
});

test("only the cursor's line shifts sideways", async () => {
  const line = "0123456789".repeat(9) + "\n";
  const editor = await typed(line + line, "<C-e>");
  expect([editor.rows[2], editor.rows[3], editor.cursor]).toEqual([
    "$4567890123456789",
    line.slice(0, 79) + "$",
    [2, 17],
  ]);
});

test("a message stays for 25 keys, or until ^L", async () => {
  const editor = await typed("", "<C-]>" + "<C-e>".repeat(25));
  expect(status(editor)).toBe("[ Unknown Command: ^] ]");
  expect(status(await editor.keys("<C-e>"))).toBe("");
  expect(status(await editor.keys("<C-c><C-l>"))).toBe("");
});

test("-x gives the menu's rows to the text", async () => {
  const editor = await typed(numbered(30), "<C-w>", ["-x"]);
  expect(editor.rows.slice(22)).toEqual(["line 21", "Search:"]);
});

test("help pages through the keys of the key table, and returns to where it was asked for", async () => {
  const editor = await typed("text\n", "<C-g>");
  expect([editor.rows[2], menu(editor)[1]]).toEqual([
    "Pico Help Text",
    "^X Exit Help                           ^V Next Pg",
  ]);
  expect((await editor.keys("<C-v><C-v>")).screen).toMatch(/\^J +Justify the paragraph/);
  expect(status(await editor.keys("q"))).toBe("[ Unknown Command: q ]");
  expect((await editor.keys("<C-x><C-w>te<C-g>")).rows[2]).toBe("Help for Search Command");
  await editor.keys("<C-x>");
  expect([editor.rows[2], status(editor)]).toEqual(["text", "Search: te"]);
});

test.each([
  ["<Esc><Esc>e", "ab|\n"],
  ["<Esc><M-k>", "|"],
  ["<Esc><Esc>233", "é|ab\n"],
  ["<Esc><Esc>!", "!|ab\n"],
  ["<Esc><Esc>26x", "x|ab\n"],
  ["<Esc>x", "|ab\n"],
  ["<Esc><Esc>wb<Enter>", "a|b\n"],
])("%s", async (keys, wanted) => {
  expect((await typed("ab\n", keys)).marked).toBe(wanted);
});

test("-f gives the places of every menu to the function keys", async () => {
  const editor = await open("a\nb\n", ["-f"]);
  expect(menu(editor)[1]).toBe("F2 Exit      F4 Justify   F6 Where is  F8 Next Pg   F10 UnCut TexF12 To Spell");
  await editor.keys("<F9><F2><F3><Enter>");
  expect([editor.quit.status, editor.file("t.txt")]).toEqual([0, "b\n"]);
});

test("with -m a click moves, a second click marks, and the menu can be clicked", async () => {
  const editor = await typed("abc\ndef\n", "<Click:2,1><Release:2,1><Click:2,1><Click:3,2>", ["-m"]);
  expect([editor.display.hasMouse, highlighted(editor, 2)]).toEqual([true, "bc"]);
  expect((await editor.keys("<Click:22,55>")).text).toBe("af\n");
  await editor.keys("<C-\\>");
  expect([editor.display.hasMouse, status(editor)]).toEqual([false, "[ Xterm mouse tracking off! ]"]);
});

test("^Z needs -z, and -p leaves flow control to the terminal", async () => {
  expect(status(await typed("", "<C-z>"))).toBe("[ Unknown Command: ^Z ]");
  const [suspend, setFlowControl] = [jest.fn(), jest.fn()];
  const host = (plain) => ({ ...plain, display: Object.assign(plain.display, { suspend, setFlowControl }) });
  await typed("", "<C-z>", ["-z", "-p"], { host });
  expect([suspend.mock.calls, setFlowControl.mock.calls]).toEqual([[['Use "fg" to return to Pico']], [[true]]]);
});

test("colours go to the text, the title, each level of quoting and the signature", async () => {
  const pairs = ["nt", "tb", "q1", "q2", "sb"].flatMap((part, index) => [
    `-${part}fc`,
    `${index + 1}`,
    `-${part}bc`,
    "0",
  ]);
  const { grid } = (await open("a\n> > b\n-- \nc\n", ["-ncolors", "8", ...pairs])).display;
  const styles = [
    [2, 0],
    [0, 0],
    [3, 0],
    [3, 4],
    [5, 0],
  ].map(([row, column]) => grid.styleAt(row, column));
  expect(styles).toEqual([1, 2, 3, 4, 5].map((colour) => foreground(colour) | background(0)));
});

test("-color_code shows a chart until a key is pressed", async () => {
  const editor = await start({ args: ["-color_code"] });
  expect(editor.display.grid.styleAt(4, 8)).toBe(background(17));
  expect((await editor.keys("x")).quit.status).toBe(0);
});

test("-n says when the mailbox has grown", async () => {
  jest.useFakeTimers({ doNotFake: ["setImmediate", "nextTick"] });
  try {
    const editor = await start({ args: ["-n60"], files: { mailbox: "old" }, environment: { MAIL: "mailbox" } });
    jest.advanceTimersByTime(60_000);
    expect(status(editor)).toBe("");
    editor.sandbox.write("mailbox", "old and new");
    jest.advanceTimersByTime(60_000);
    expect(status(editor)).toBe("[ You may possibly have new mail. ]");
  } finally {
    jest.useRealTimers();
  }
});
