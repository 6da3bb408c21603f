import { after, marked, NARROW, numbered, testEdits } from "./support";

const LONG = "one two three four five\nnext\n";

describe("editing", () => {
  testEdits([
    ["typing, BREAK and SHIFT-BREAK", "xy", "ab<BS><Del><Enter>", "a\n|y"],
    ["ALT-SPACE", "ab", "<Right><M-Space>", "a| b"],
    ["overstrike, but never a return or the end", "ab\nc", "<M-o>123<Right>45<M-o><M-Up>6", "6|123\n45"],
    ["ENTER and a paste insert in overstrike", "ab", "<M-o><Enter><Paste>x<EndPaste>", "\nx|ab"],
    ["auto-indent", "  a", "<M-i><M-Right><Enter>b<M-i><Enter>", "  a\n  b\n|"],
    ["ALT-Y from inside a word", "alpha beta", "<Right><Right><M-y>", "al| beta"],
    ["ALT-Y stops at punctuation", "well-made, yes", "<M-y>", "|, yes"],
    ["ALT-Y takes one character at least", ", yes", "<M-y>", "| yes"],
    ["ALT-Y stops at a marker", "abcd", "<Right><Right><M-.><M-Up><M-y>", "|]cd"],
    ["ALT-Y on a return", "\nab", "<M-y>", "|ab"],
    ["ALT-L", "a beta c", "<S-Right><Right><M-l>", "a |c"],
    ["ALT-L leaves punctuation", "a beta. c", "<S-Right><M-l>", "a |. c"],
    ["ALT-K leaves the return", "ab cd\ne", "<Right><M-k>", "a|\ne"],
    ["ALT-V on one screen line asks nothing", "ab cd\ne", "<Right><M-v><M-Down><M-u>", "a\neb cd|"],
    ["ALT-0 once", "an old, cat", "<S-Right><Right><M-0>", "an |Old, cat"],
    ["ALT-0 twice", "élan x", "<M-0><M-0>", "|ÉLAN x"],
    ["ALT-0 thrice", "old I", "<M-0><M-0><M-0><S-Right><M-0>", "old |i"],
  ]);

  test.each([
    ["<Right><M-k>", "o|three four five\nnext\n"],
    ["<Right><M-v>y<M-u>", "o|\nnext\n"],
    ["<M-l><M-v>y<M-k><M-u>", "\n|next\n"],
    ["<Right><M-v>x", `o|${LONG.slice(1)}`],
  ])("%s in a wrapped line", async (keys, expected) => {
    expect(marked(await after(LONG, keys, NARROW))).toBe(expected);
  });
});

describe("ALT-U", () => {
  testEdits([
    ["restores the line being edited", "abc\n", "<Right>x<Del><Right><BS>yz<M-Space><M-u>", "a|bc\n"],
    ["removes a line just typed, and no more", "", "one<Enter>two<M-u>", "one\n|"],
    ["spares what ALT-BREAK has made safe", "", "one<M-Del> two<M-u>", "one|"],
    ["spares a line that the cursor has left", "a\nb", "x<Right><Right>y<M-u>", "xa\n|b"],
    ["restores a deleted marker", "ab", "<Right><M-6><BS><BS><M-u>", "a^|b"],
    ["puts a deleted word at the cursor, again and again", "a b", "<M-l><M-Down><M-u><M-u>", "ba a |"],
    ["keeps only the last word", "a b c", "<M-l><M-l><M-u>", "b |c"],
    ["moves a line with ALT-K twice", "a\nb\n", "<M-k><M-k><Down><M-u>", "b\na\n|"],
    ["undoes the edit first, then inserts", "a b", "<M-l>x<M-u><M-u>", "a |b"],
  ]);
});

describe("the cursor", () => {
  testEdits([
    ["by characters, across returns", "a\nb", "<Right><Right><Right><Left><Left>", "a|\nb"],
    ["keeps its column", "abc\n\nabc", "<Right><Right><Down><Down>", "abc\n\nab|c"],
    ["to the next word", "it's so.\n  far", "<S-Right><S-Right>", "it's so.\n  |far"],
    ["to the word before", "ab cd ef", "<M-Down><S-Left><S-Left>", "ab |cd ef"],
    ["to the start of the word", "ab cde", "<M-Down><Left><C-o><Left><C-o><Left>", "ab |cde"],
    ["to the end of the word", "abc, d", "<C-o><Right>", "abc|, d"],
    ["to neither from a space", "ab cd", "<Right><Right><C-o><Left><C-o><Right>", "ab| cd"],
    ["to the ends of the file", "a\nb", "<M-Down>x<M-Up>", "|a\nbx"],
  ]);

  test.each([
    ["<Right><Down>", [1, 1]],
    ["<Down><Down><Up><C-Right>", [1, 5]],
    ["<Down><Right><C-Left>", [1, 0]],
    ["<M-Right>", [2, 9]],
    ["<Down><Down><M-Left>", [0, 0]],
  ])("%s in a wrapped line", async (keys, cursor) => {
    expect((await after(LONG, keys, NARROW)).cursor).toEqual(cursor);
  });

  test.each([
    ["<S-Down>", "line 1°", 23],
    ["<S-Down><S-Down>", "line 25°", 0],
    ["<S-Down><S-Down><Down><S-Up>", "line 25°", 0],
    ["<S-Down><S-Down><S-Up>", "line 1°", 23],
    ["<S-Down><Down>", "line 2°", 23],
    ["<Down><C-Down>", "line 24°", 1],
    ["<C-Down><Up>", "line 23°", 0],
    ["<Down><C-Down><C-Down><C-Up>", "line 24°", 1],
    ["<C-Down><C-Down><C-Down>", "line 47°", 14],
    ["<Down><C-Up>", "line 1°", 0],
  ])("%s on three screens", async (keys, top, row) => {
    const editor = await after(numbered(60), keys);
    expect([editor.rows[0], editor.cursor]).toEqual([top, [row, 0]]);
  });
});

describe("the screen", () => {
  test("wraps words, and shows returns and the end", async () => {
    const editor = await after(LONG, "", NARROW);
    expect(editor.rows.slice(0, 6)).toEqual(["one two", "three", "four five°", "next°", "~", ""]);
    expect((await editor.keys("<M-w>")).rows.slice(0, 3)).toEqual(["one two th", "ree four f", "ive°"]);
  });

  test("gives each marker a cell, which takes part in wrapping", async () => {
    const editor = await after("four five\n", "<M-,><S-Right><M-.><M-6>", NARROW);
    expect([editor.rows.slice(0, 2), editor.cursor]).toEqual([
      ["<four", ">^five°"],
      [1, 2],
    ]);
  });

  test("scrolls inside a line that is longer than the screen", async () => {
    const editor = await after(`${"word ".repeat(100)}end`, "<M-Down>", NARROW);
    expect(editor.rows[editor.cursor![0]]).toBe("end~");
  });

  test("shows the mode in the cursor's shape", async () => {
    const editor = await after("", "");
    expect(editor.display.grid.cursorShape).toBe("block");
    expect((await editor.keys("<M-o>")).display.grid.cursorShape).toBe("underline");
  });

  test("has a status window and one for the settings, which take a key", async () => {
    const editor = await after("ab\ncd\n", "<Down><F1>");
    expect(editor.screen).toMatch(/File: +t\.txt[^]*Lines: +2 [^]*Bytes: +6 [^]*Cursor line: +2 /);
    await editor.keys("x<M-;><M-w><S-F1>");
    expect(editor.screen).toMatch(/Wordwrap: +OFF[^]*Overstrike: +OFF[^]*Auto-indent: +OFF[^]*Case-sense: +ON/);
    expect(editor.text).toBe("ab\ncd\n");
  });

  test.each([
    ["1", /ALT-Y +Delete to the end of the word/],
    ["2", /CTRL-O-LEFT +Go to the start of this word/],
    ["3", /ALT-F +Find/],
    ["4", /ALT-, +Insert the Begin/],
    ["5", /ALT-Q +Quit/],
  ])("has help summary %s", async (number, line) => {
    const editor = await after("", `<S-F2>${number}`);
    expect(editor.screen).toMatch(line);
    expect((await editor.keys("x")).screen.trim()).toBe("~");
  });
});

describe("tabs", () => {
  testEdits([
    ["move over text", "0123456789", "<M-Enter>", "01234567|89"],
    ["insert spaces at a return", "ab\nc", "<M-Enter><Tab>", "ab              |\nc"],
    ["are set on the ruler", "", "<M-t><Right><Right><Right><Left><Space><Enter><M-Enter>", "  |"],
    ["are cleared on the ruler", "", `<M-t>${"<Right>".repeat(8)}<Space><Del><M-Enter>`, `${" ".repeat(16)}|`],
    ["stay as they were after CTRL-BREAK", "", "<M-t><Right><Space><Esc><M-Enter>", "        |"],
    ["are ignored past the last stop", "", "<M-Enter>".repeat(12), `${" ".repeat(72)}|`],
  ]);

  test("a tab character is inserted beside a marker, kept through edits, and saved", async () => {
    const editor = await after("a:\n\tb\nc\n", "<Down><Down><M-,><Left>");
    await editor.editor.run("insert", { argument: "\t" });
    expect(marked(editor)).toBe("a:\n\tb\n\t|[c\n");
    await editor.keys("<M-i><M-Right><Enter>d<M-x><Enter>");
    expect(editor.file("t.txt")).toBe("a:\n\tb\n\tc\n\td\n");
  });

  test("the tab ruler has an X over each stop", async () => {
    expect((await after("", "<M-t>")).screen).toMatch(/^ {8}X {7}X.*\n----\+---10----\+---20/m);
  });

  test("the column ruler lies above the cursor until the next key", async () => {
    const editor = await after("a\nb\n", "<Down><M-@>");
    expect(editor.rows[0]).toMatch(/^----\+---10.*80$/);
    expect((await editor.keys("<Space><M-@>x")).rows.slice(0, 2)).toEqual(["a°", "xb°"]);
  });
});
