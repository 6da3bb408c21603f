import xedwin from "../../personalities/xed/xedwin";
import { PLAIN } from "../../src/screen/style";
import { launch } from "../support/launch";
import { examples, inXedwin, line, status } from "./support";

const numbered = Array.from({ length: 60 }, (_, index) => `line ${index + 1}\n`).join("");

describe("the language", () => {
  examples(inXedwin, [
    ["a word after PRINT", "PRINT", line("SPRINT<Esc>I LINE"), "PRINT LINE"],
    ["comments after a semicolon", "a ;x\nb ;y\n", line("S;<Esc>DRI<Enter><Esc>J"), "a \nb \n"],
    ["ten dates", "JULY 04, .", line("10{SJULY <C-w><C-w>, <Esc>I1994<Esc>}"), "JULY 04, 1994."],
    ["an escape under the cursor", "\x1ba\x1b", line("#{(@=$1B)[<C-a>D;]<C-a>}"), "|a\x1b"],
    ["the twelfth column", "\n0123456789abcd", line("<C-s>#{<C-a>(C>=12)[;]}"), "\n0123456789ab|cd"],
    ["the digit wildcard", "a1 b23", line("F<C-n><C-n><Esc>x"), "a1 bx"],
    ["a character as the help prints it", "a", line("(@=<lt>^a>)[Ix<Esc>]"), "xa"],
    ["globals", "", line("(7)B3(8)B4(1)-B3BD-B4BD"), "78"],
    ["the character before the cursor", "a|b", line("(_)BA"), "aab"],
    ["true is $FFFF", "", line("(1=1)BH"), "FFFF"],
    ["not", "a", line("(~@=^a)[Ix<Esc>](~0)[Iy<Esc>]"), "ya"],
    ["characters are those of Windows", "", line("HE9H80"), "é€"],
  ]);

  test("numbers in hex", async () => {
    expect((await inXedwin("", line("(0)255{BHI<Enter><Esc>(%+1)}"))).text).toMatch(/^0\n1\n.*\nFE\n$/s);
  });

  test.each(["G", "W", "Nx", "U", "/", "A", "-BD"])("%s is no command here", async (typed) => {
    expect(status(await inXedwin("x", line(typed)))).toMatch(/^syntax error/);
  });
});

describe("the command line", () => {
  examples(inXedwin, [
    ["is edited with the arrows", "", "<Esc>Iacd<Left><Left>b<Right><Del><Esc><Esc>", "abc"],
    ["runs from the middle", "", "<Esc>Iab<Left><Esc><Esc>", "ab"],
    ["overwrites", "", "<Esc>Iab<Left><Left><Ins>x<End><Esc><Esc>", "xb"],
    ["has undo and redo", "", "<Esc>Iabc<C-o><C-o><C-S-o><Esc><Esc>", "ab"],
    ["cuts, copies and pastes", "", "<Esc>Iab<S-Left><C-x><C-v><C-v><S-Home><C-c><End><Esc><Esc><C-v>", "abbIabb"],
    ["comes back after Ctrl-X", "", "<Esc>Iab<C-x><Click:22,0><Release:22,0><C-o><Esc><Esc>", "ab"],
    ["is copied into the text", "", `${line("E")}<C-S-v>`, "E\x1b\x1b"],
    ["is made from a word", "|cat dog cat!", "<C-a><M-F10><C-g>", "cat dog cat|!"],
  ]);

  test("Alt-F in a line that release 0.1.0 stored finishes a column scoop", async () => {
    const stored = JSON.stringify({ version: 1, commandLine: "<M-r><Down><Right><M-f>", recentFiles: [] });
    const editor = await inXedwin("ab\ncd", "<C-g>", { files: { "~/.local/state/retroed/xedwin.json": stored } });
    expect(editor.text).toBe(" b\n d");
  });

  test("there are 32", async () => {
    expect(status(await inXedwin("", "<F1>"))).toContain("Cmd:31");
  });

  test("the last one is there again in the next run", async () => {
    const { sandbox } = await inXedwin("", `${line("Ia")}${line("T")}n`);
    expect((await (await launch(xedwin, { sandbox })).keys("<C-g>")).text).toBe("a");
  });
});

describe("keys", () => {
  examples(inXedwin, [
    ["undo takes back moves too", "|ab", "x<C-d>y<C-o><C-o>", "x|ab"],
    ["redo makes them again", "|ab", "x<C-d>y<C-o><C-o><C-o><C-S-o><C-M-o>", "xab|"],
    ["a change ends redoing", "", "a<C-o>b<C-S-o>", "b|"],
    ["a whole command line is one step", "aaa", `${line("#Fa<Esc>b")}<C-o>`, "|aaa"],
    ["words in the other style", "|one  two three", "<C-S-n><C-S-n><C-S-b>", "one|  two three"],
    ["deleting a word in the other style", "one two|", "<C-S-c>", "one|"],
    ["deleting a line ahead", "a|b\nc", "<C-S-x>", "a|c"],
    ["searching for the word", "c|at cats cat!", "<C-F10>", "cat cats cat|!"],
    ["searching back for it", "a cat bobcat ca|t", "<C-F9>", "a |cat bobcat cat"],
    ["boxes", "", "<C-S-d>5<M-b>5", "┼╬"],
    ["Ctrl-F copies columns from either corner", "ab\ncd|", "<C-S-r><Up><Left><C-f><C-e><M-F5>", "bab\ndcd"],
    ["Ctrl-Shift-F blanks them", "|ab\ncd", "<C-S-r><Down><Right><C-S-f><C-e><C-S-y>", "a b\nc d"],
    ["the clipboard and the scoop", "|ab", "<S-Right><C-c><C-F1><C-d><F5><C-r><C-w><C-f><C-F2><C-v>", "abaa|aba"],
  ]);
});

describe("the highlight", () => {
  examples(inXedwin, [
    ["is typed over", "a|bcd", "<S-Right><S-Right>x", "ax|d"],
    ["is deleted", "a|b\ncd", "<S-Down><Del>", "a|d"],
    ["ends with a plain move", "|abc", "<S-Right><Right>x", "abx|c"],
    ["is cut and pasted", "|ab c", "<C-S-Right><C-x><End><C-v>", "cab |"],
    ["has its case toggled", "|aB\nc", "<C-S-End><C-z>", "Ab\nC"],
    ["is margined alone", "a\n|b\nc\n\nd\ne\nf", "<S-Down><S-Down><S-Down><S-Down><S-Down><F6>", "a\nb c\n\nd e\nf"],
    ["columns are deleted", "a|bc\ndef", "<M-S-Down><M-S-Right><Del>", "ac\ndf"],
    ["columns that are cut leave spaces", "a|bc\ndef", "<M-S-Down><M-S-Right><C-x><C-e><C-M-v>", "ba c\ned f"],
    ["columns may end past a short line", "abcd\ne", "<M-Click:1,1><M-Release:2,3><Del>", "ad\ne"],
    ["columns may start past one", "a\nbcde", "<M-Click:1,3><M-Release:2,1><Del>", "a\nbe"],
    ["columns reach a click with Alt and Shift", "a|bc\ndef", "<M-S-Click:2,2><M-S-Release:2,2><Del>", "ac\ndf"],
    ["columns are dragged out from the command line", "abc\ndef", "<Esc>i<M-Click:1,1><Release:2,2><Del>", "ac\ndf"],
    ["columns alone change case", "abc\ndef", "<M-Click:1,2><M-Release:2,1><C-z>", "aBc\ndEf"],
    [
      "is a word of the command line after two clicks",
      "",
      `<Esc>ia bc d${"<Click:22,4><Release:22,4>".repeat(2)}x<Esc><Esc>`,
      "a x d",
    ],
    ["is cut there from the Edit menu", "", "<Esc>iabc<S-Left><Click:0,7><Release:0,7>t<Esc><Esc><C-v><C-v>", "abcc"],
    ["is dragged out with the mouse", "abcd", "<Click:1,1><Release:1,3>x", "ax|d"],
    ["is dragged to another place", "abcd", "<S-Right><Click:1,0><Release:1,3>", "bca|d"],
    ["reaches a click with Shift", "a|bcd", "<S-Click:1,2><Release:1,2><S-Click:1,3><Release:1,3>x", "ax|d"],
    ["is copied by a drag with Ctrl", "abcd", "<S-Right><C-Click:1,0><C-Release:1,3>", "abca|d"],
    ["is dragged out in the command line", "", "<Esc>iabc<Click:22,2><Release:22,4>x<Esc><Esc>", "xc|"],
    ["is cut there from the pop-up menu", "", "<Esc>iabc<S-Left><RightClick:22,2><Enter><Esc><Esc><C-v>", "abc|"],
    ["is a word after two clicks", "ab cd", "<Click:1,4><Release:1,4><Click:1,4><Release:1,4>x", "ab x|"],
  ]);

  test("shows, as does what the scoop picks up", async () => {
    const editor = await inXedwin("ab|cd", "<S-Right>");
    const highlighted = () => [0, 1, 2, 3].filter((column) => editor.display.grid.styleAt(1, column) !== PLAIN);
    expect(highlighted()).toEqual([2]);
    await editor.keys("<Left><C-r><C-w>");
    expect(highlighted()).toEqual([0, 1]);
  });
});

describe("the screen", () => {
  test("the status line", async () => {
    const editor = await inXedwin("éb\ncd", "<C-s><C-a>");
    expect(status(editor)).toMatch(/^ok +Cmd:0 +Scoop:\d+ +S#s +-> +ins +Size:5 +At:4 +Ln:2 +Col:1 +Char:63$/);
    expect(status(await editor.keys(`x<F3><C-r>${line("(42)BN")}`))).toMatch(/^ok +42 +Cmd:1 +On .* Wrap .* Mod/);
  });

  test("a click on a field of the status line changes it", async () => {
    const editor = await inXedwin("");
    expect(status(await editor.keys(`<Click:23,${status(editor).indexOf("S#s")}>`))).toContain("S=s");
  });

  test("scrolling leaves the cursor where it is, and a marker brings back the same screen", async () => {
    const editor = await inXedwin(numbered, "<C-Down><C-Down>");
    expect([editor.rows[1], editor.cursor]).toEqual(["line 3", undefined]);
    const { screen } = await editor.keys("<C-j><C-j><C-w><C-w><F9>");
    expect((await editor.keys("<C-e><F10>")).screen).toBe(screen);
  });

  test("a second editor shows the same text at a place of its own", async () => {
    const editor = await inXedwin(numbered, "<S-F6>a<C-d>z<C-F6>b");
    expect([editor.rows[1], editor.rows[20]]).toEqual(["abline 1", "z"]);
    expect((await editor.keys("<F11>vh")).rows[1]).toMatch(/^abline 1 +│line/);
    expect((await editor.keys("<S-F6>")).rows[1]).toBe("abline 1");
  });

  test("/# starts at a line", async () => {
    expect(status(await inXedwin("", "", { args: ["/#", "1"] }))).toContain("Ln:1 ");
    const editor = await launch(xedwin, { args: ["t.txt", "/#", "42"], files: { "t.txt": numbered } });
    expect(status(editor)).toContain("Ln:42 ");
    await expect(launch(xedwin, { args: ["/#", "t.txt"] })).rejects.toThrow("needs a line number");
  });
});

describe("files", () => {
  const files = { "o.txt": "other\n" };

  test("Ctrl-P saves in place", async () => {
    const editor = await inXedwin("a", "x<C-p>y");
    expect([editor.file("t.txt"), editor.file("t.bak"), editor.marked]).toEqual(["xa", "a", "xy|a"]);
  });

  test("with --authentic lines end in CR LF, after a warning", async () => {
    const editor = await inXedwin("a\n", "<C-p>", { isAuthentic: true });
    expect(editor.screen).toContain("Every line will end in CR LF");
    expect((await editor.keys("y")).file("t.txt")).toBe("a\r\n");
  });

  test("A appends at the end", async () => {
    expect((await inXedwin("a\n", line('a"o.txt"'), { files })).marked).toBe("|a\nother\n");
  });

  test.each([
    ["y", "xa", "other\n"],
    ["n", "a", "other\n"],
    ["<Esc>", "a", "xa"],
  ])("O asks first: %s", async (key, saved, text) => {
    const editor = await inXedwin("a", `x${line('o"o.txt"')}${key}`, { files });
    expect([editor.file("t.txt"), editor.text]).toEqual([saved, text]);
  });

  test("New, Save As and Reopen", async () => {
    const editor = await inXedwin("a", "<F11>fnb<C-p>o.txt<Enter>y", { files });
    expect([editor.file("o.txt"), editor.file("o.bak")]).toEqual(["b", "other\n"]);
    expect((await editor.keys("<F11>fr<Down><Enter>")).text).toBe("a");
  });

  test.each([
    ["y", "xa", 0],
    ["n", "a", 0],
    ["<Esc>", "a", undefined],
  ])("T asks first: %s", async (key, saved, ending) => {
    const editor = await inXedwin("a", `x${line("T")}${key}`);
    expect([editor.file("t.txt"), editor.quit?.status]).toEqual([saved, ending]);
  });

  test.each([
    ["T", "", "a"],
    ["Q", "x", "xa"],
  ])("%s leaves at once where nothing is lost", async (command, typed, saved) => {
    const editor = await inXedwin("a", typed + line(command));
    expect([editor.file("t.txt"), editor.quit?.status]).toEqual([saved, 0]);
  });

  test("Exit offers to save", async () => {
    const editor = await inXedwin("a", "x<Click:0,1><Release:0,1><Click:9,3>y");
    expect([editor.file("t.txt"), editor.quit?.status]).toEqual(["xa", 0]);
  });
});

test("the ruler's marks can be dragged", async () => {
  const editor = await inXedwin("", "<Click:21,72><Release:21,40><Click:21,0><Release:21,4>");
  expect(editor.state.settings.margins).toEqual({ left: 4, right: 40, indent: 0 });
  expect(status(await editor.keys("<Click:21,4><Release:21,50>"))).toContain("bad margins");
});

test("Open lists the folder, and goes into those that are picked", async () => {
  const editor = await inXedwin("", "<M-f>o", {
    files: { "sub/a.txt": "first", "sub/b.txt": "second", ".hidden": "" },
  });
  expect(editor.screen).toMatch(/\.\.\/.*\n.*sub\/.*\n.*t\.txt/);
  expect(editor.screen).not.toContain("hidden");
  await editor.keys("<Down><Down><Enter>");
  const row = editor.rows.findIndex((shown) => shown.includes("b.txt"));
  await editor.keys(`<Click:${row},10><Release:${row},10><Click:${row},10>`);
  expect([editor.editor.document.path, editor.text]).toEqual(["sub/b.txt", "second"]);
});

test("a user tool runs from the menu", async () => {
  const tools = JSON.stringify({ version: 1, lines: [{ name: "build", line: "echo %f >made" }] });
  const editor = await inXedwin("", "<M-t>b ", { files: { "~/.config/retroed/xedwin/tools.json": tools } });
  expect(editor.file("made")).toBe("t.txt\n");
});

describe("the menus", () => {
  examples(inXedwin, [
    ["a click beside one closes it", "a", "<M-f><Click:1,70>x", "xa"],
    ["Alt with a letter goes from one to another", "ab", "<M-f><M-e>ax", "x"],
    ["open from the command line", "a", "<Esc>e<M-f>nx", "x"],
    ["leave Alt in a string to be Esc typed quickly", "ab", "<Esc>sa<M-f>b<Esc>c<Esc><Esc>", "ac"],
  ]);

  test("the underlined letter picks an item", async () => {
    const editor = await inXedwin("a", "x<M-f>s<M-f>ao.txt<Enter><M-f>x");
    expect([editor.file("t.txt"), editor.file("o.txt"), editor.quit?.status]).toEqual(["xa", "xa", 0]);
  });

  test("& in a tool's title marks its letter", async () => {
    const tools = JSON.stringify({ version: 1, lines: [{ name: "R && Data&base", line: "echo %f >made" }] });
    const editor = await inXedwin("", "<M-t>", { files: { "~/.config/retroed/xedwin/tools.json": tools } });
    expect(editor.screen).toContain("R & Database");
    expect((await editor.keys("b ")).file("made")).toBe("t.txt\n");
  });
});

test("lists and buttons take clicks", async () => {
  const editor = await inXedwin("ab", "<S-End><M-o>c");
  const click = (words: string) => {
    const row = editor.rows.findIndex((shown) => shown.includes(words));
    return editor.keys(`<Click:${row},${editor.rows[row].indexOf(words)}>`);
  };
  await click("Upper");
  await editor.keys("<M-f>x");
  expect((await click("Yes")).file("t.txt")).toBe("AB");
});
