import x16edit from "../../personalities/x16edit";
import { backgroundOf, foregroundOf } from "../../src/screen/style";
import { edit, launch } from "../support/launch";

const STATUS = 21;
const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join("");
const after = async (text: string, keys: string) => (await edit(x16edit, text)).keys(keys);
const fresh = async (keys: string, options = {}) => (await launch(x16edit, options)).keys(keys);

describe("editing", () => {
  test.each([
    ["Del, and End", "abc\n", "<Del><End>x<Home>y", "y|bcx\n"],
    ["Shift-Space", "", "<S-Space>", " |"],
    ["auto indent off again", "  a", "<C-a><Esc><End><Enter>b<C-a><Esc><Enter>", "  a\n  b\n|"],
    ["wrapping with indent", "", "<C-a><Esc><C-z><BS><BS>10<Enter>  one twenty", "  one \n  twenty|"],
    ["no wrapping for an edit before the margin", "one two three", "<C-z><BS><BS>10<Enter>xx", "xx|one two three"],
    ["word wrap off again", "", "<C-z><BS><BS>10<Enter><C-z><Esc>ab cd ef gh ij", "ab cd ef gh ij|"],
    ["copies that add up", "a\nb\n", "<C-b><C-b><C-u>", "a\nb\na\nb\n|"],
    ["copying a last line that has no end", "ab", "<Right><C-b><C-u>", "ab\n|ab"],
    ["terminal paste, also on a message", "", "<C-a><Paste> a<Enter>b<EndPaste>", " a\nb|"],
    ["finding, by case", "Ab ab ab", "<F8>ab<Enter>", "Ab |ab ab"],
    ["replacing all that follow", "a A a a.", "<Right><C-r>a<Enter>xy<Enter>A", "a A xy xy|."],
    ["going past the last line", "a\nb", "<C-l>99<Enter>", "a\n|b"],
    ["a command key on a message only hides it", "a\n", "<C-p><C-k>", "|a\n"],
    ["so does an Esc that runs into the next key", "a\n", "<C-p><M-k>", "k|a\n"],
    ["a remark takes no key", "", "<Esc>e<Esc>e<Esc>ea", "a|"],
    ["a Ctrl key after Esc", "a\nb\n", "<Esc><C-k>", "|b\n"],
    ["editing keys are no commands after Esc", "a\nb\n", "<Esc><Enter><Down>k", "|b\n"],
    ["Esc with a capital, and typed fast", "a\nb\nc\n", "<Esc>K<M-k>", "|c\n"],
  ])("%s", async (_, text, keys, expected) => {
    expect((await after(text, keys)).marked).toBe(expected);
  });
});

describe("the screen", () => {
  test.each([
    ["<C-p><Esc>", ""],
    ["<C-r><Enter>x<Enter>", "STRING NOT FOUND"],
    ["<C-z><BS><BS>20<Enter><C-z><Esc><C-z>", "SET WORD WRAP AT COLUMN: 20"],
    ["<C-d><BS>1<Enter><C-d>", "SET FILE STORAGE DEVICE NUMBER (1, 8-30): 1"],
    ["<C-d><BS>7<Enter>", "INVALID DEVICE NUMBER, MUST BE IN RANGE 1, 8-30"],
    ["<C-o>t.txt<Enter>", "DISK STATUS: 00, OK,00,00"],
    ["<C-o>.<Enter>", "DISK STATUS: 64, Is a directory,00,00"],
    ["<Esc>m", "MEMORY USAGE: 7968127 BLOCKS FREE"],
  ])("%s shows in the status bar", async (keys, expected) => {
    expect((await after("one\ntwo\n", keys)).rows[STATUS].trim()).toBe(expected);
  });

  test("pages by the nineteen rows of the edit area, until the end is in sight", async () => {
    const editor = await after(numbered(50), "<Down><C-v>");
    expect([editor.rows[2], editor.cursor]).toEqual(["line 20", [3, 0]]);
    await editor.keys("<C-v><C-v>");
    expect([editor.rows[2], editor.cursor]).toEqual(["line 39", [14, 0]]);
    expect((await editor.keys("<C-y>")).rows[2]).toBe("line 20");
  });

  test("scrolls a long line back only at the left edge, or when it is left", async () => {
    const editor = await after(`${"-".repeat(100)}end\nnext\n`, `<End>${"<Left>".repeat(70)}`);
    expect(editor.cursor).toEqual([2, 9]);
    expect((await editor.keys("<Down>")).rows.slice(2, 4)).toEqual(["-".repeat(80), "next"]);
  });

  test("cycles through colours that always differ", async () => {
    const editor = await launch(x16edit);
    const shown = () => [
      foregroundOf(editor.display.grid.styleAt(5, 5)),
      backgroundOf(editor.display.grid.styleAt(5, 5)),
    ];
    const first = shown();
    for (const [index, key] of ["c", "s"].entries()) {
      const seen = new Set();
      for (let press = 0; press < 15; press++) seen.add((await editor.keys(`<Esc>${key}`), shown()[index]));
      expect([seen.size, seen.has(first[1 - index]), shown()]).toEqual([15, false, first]);
    }
  });

  test("lists all 23 shortcuts on one help screen", async () => {
    const editor = await fresh("<F1>");
    expect(editor.rows.slice(1).filter((row) => row !== "")).toHaveLength(23);
    expect(editor.screen).toMatch(/\^K F5 +K +Cut the line/);
    expect(editor.screen).toMatch(/1\.\.9 +Set the tab/);
    expect((await editor.keys("<Esc>")).rows[0]).toMatch(/NEW BUFFER$/);
  });
});

describe("files", () => {
  test.each([
    ["x<C-x>y<Enter>y<Esc><F2>", "xa", true],
    ["x<C-x>y<Enter>n", "a", false],
    ["x<C-x>y/no/folder<Enter><Esc><C-x>", "a", false],
  ])("leaving with %s", async (keys, saved, hasEnded) => {
    const editor = await after("a", keys);
    expect([editor.file("t.txt"), editor.quit !== undefined]).toEqual([saved, hasEnded]);
  });

  test.each(["<F4>", "<C-n>"])("a yes to saving before %s saves, and stays", async (key) => {
    const editor = await after("a", `x${key}y<Enter>y<Esc>z`);
    expect([editor.file("t.txt"), editor.text]).toEqual(["xa", "xza"]);
  });

  test("takes one file at most", async () => {
    await expect(launch(x16edit, { args: ["a", "b"] })).rejects.toThrow("one file at most");
  });
});

describe("character sets", () => {
  test.each([
    ["a new buffer is ISO 8859-15", "é€<Enter>", "\udce9\udca4\n"],
    ["it turns to UTF-8 for a character that ISO lacks", "é<C-w>first<Enter><Esc>日<Paste>“<EndPaste>", "é日“"],
    ["but not in PETSCII, which refuses it", "<C-e>♥日<Esc>", "\udcd3"],
    ["PETSCII ends lines with CR", "1<Enter><C-e>", "1\r"],
    ["upper case takes either case", "<C-e>aB♥£", "AB\udcd3\\"],
    ["upper/lower case", "<C-e><C-e>aB<Enter>", "A\udcc2\r"],
    ["ISO again keeps the bytes and gives LF", "<C-e><C-e>aB<Enter><C-e>", "A\udcc2\n"],
  ])("%s", async (_, keys, saved) => {
    expect((await fresh(`${keys}<C-w>${"<BS>".repeat(5)}out<Enter>`)).file("out")).toBe(saved);
  });

  test("a file that was read as ISO 8859-15 stays so", async () => {
    const editor = await after("\udce9", "日");
    expect([editor.rows[STATUS].trim(), editor.text]).toEqual([expect.stringContaining('cannot hold "日"'), "é"]);
  });

  test("each set shows the same bytes in its own way", async () => {
    const editor = await edit(x16edit, "\udcd3EA ^\r");
    const shown = [];
    for (let count = 0; count < 3; count++) shown.push((await editor.keys("<C-e>")).rows[2]);
    expect(shown).toEqual(["♥EA ↑", "Sea ↑", "ÓEA ^"]);
  });

  test("PETSCII is typed and found in a file that was plain ASCII", async () => {
    const editor = await after("HI\r", "<C-e><C-e>Oh <Home><Right><C-f>hi<Enter><C-w><Enter>y");
    expect([editor.rows[2], editor.cursor, editor.file("t.txt")]).toEqual(["Oh hi", [2, 3], "\udccfH HI\r"]);
  });

  test.each(["a\rb\r", "é\r\n日\n"])("%j keeps its bytes until a set is chosen", async (text) => {
    expect((await after(text, "x<C-w><Enter>y")).file("t.txt")).toBe(`x${text}`);
  });
});

describe("--authentic", () => {
  const authentic = (text: string) => edit(x16edit, text, { isAuthentic: true });

  test("turns every CR into a line break, and says so before saving", async () => {
    const editor = await (await authentic("a\r\nb\r")).keys("<C-w><Enter>y");
    expect(editor.rows[STATUS]).toContain("Save anyway?");
    expect((await editor.keys("y")).file("t.txt")).toBe("a\n\nb\n");
  });

  test("keeps a new buffer to ISO 8859-15", async () => {
    expect((await fresh("é日<Esc><C-w>out<Enter>", { isAuthentic: true })).file("out")).toBe("\udce9");
  });

  test("has a clipboard of 3 kB", async () => {
    const line = `${"x".repeat(1023)}\n`;
    const editor = await (await authentic(line.repeat(4))).keys("<C-k><C-k><C-k><C-k>");
    expect([editor.rows[STATUS].trim(), editor.text]).toEqual(["CLIPBOARD FULL", line]);
  });

  test("ignores typing once memory is full", async () => {
    const editor = await (await authentic("x".repeat(2048 * 251 - 1))).keys("ab");
    expect([editor.rows[STATUS].trim(), editor.rows[2].slice(0, 3)]).toEqual(["MEMORY FULL", "axx"]);
    expect((await editor.keys("<Esc><Esc>m")).rows[STATUS].trim()).toBe("MEMORY USAGE: 0 BLOCKS FREE");
  });
});
