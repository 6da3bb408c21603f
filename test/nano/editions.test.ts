/** What the editions do that their recordings do not show. */
import nano from "../../personalities/nano";
import nano2 from "../../personalities/nano/nano2";
import nano9 from "../../personalities/nano/nano9";
import { edit, launch, Sandbox } from "../support/launch";
import { eventually } from "../support/terminal";
import { numbered, openWithRc, status } from "./support";

const LOG = "~/.local/share/nano/filepos_history";

describe("nano2", () => {
  const old = (text: string, ...args: string[]) => edit(nano2, text, { args: ["-I", ...args] });

  test.each([
    ["<M-o>", "Use of one more line for editing enabled"],
    ["<M-s>", "Smooth scrolling enabled"],
    ["<M-$>", "Soft wrapping of overlong lines enabled"],
    ["<M-q>", "Conversion of typed tabs to spaces enabled"],
    ["<M-b>", "Backup files enabled"],
    ["<M-f>", "Reading file into separate buffer enabled"],
    ["<M-n>", "No conversion from DOS/Mac format enabled"],
    ["<M-z>", "Suspension enabled"],
    ["<C-z>", "Suspension is not enabled"],
  ])("%s says: %s", async (key, message) => {
    expect(status(await (await old("a\n")).keys(key))).toBe(message);
  });

  test.each([
    ["only the next key unjustifies", "a\nb\n", "<C-j><Right><C-u>", "a b\n|"],
    ["Full Justify at the search prompt can be taken back", "a\nb\n", "<C-w><M-j><C-u>", "|a\nb\n"],
    ["the mark stays among its words", "a\nb c\n", "<Down><Right><Right><C-^><C-j><C-k>", "a b |\n"],
    ["a search keeps its direction", "a\na\na\n", "<C-w><M-b>a<Enter><M-w><C-w><Enter>", "|a\na\na\n"],
    ["Tab does not indent marked lines", "a\nb\n", "<C-^><Down><Tab>", "a\n\t|b\n"],
    ["Ctrl-Q does not discard", "a\n", "x<C-x><C-q><C-c>", "x|a\n"],
  ])("%s", async (_, text, keys, wanted) => {
    expect((await (await old(text)).keys(keys)).marked).toBe(wanted);
  });
});

describe("nano9", () => {
  const recent = (text: string, ...args: string[]) => edit(nano9, text, { args: ["-I", ...args] });

  test.each([
    ["Go To Line counts back", "a\nb\nc\n", "<M-/><C-_>--2<Enter>", "a\n|b\nc\n"],
    ["Go To Line stops at the first line", "a\nb\n", "<Down><C-_>--9<Enter>", "|a\nb\n"],
    ["Ctrl-A answers All", "a a\n", "<M-r>a<Enter>b<Enter><C-a>", "|b b\n"],
    ["a toggle does not break a run of cuts", "a\nb\n", "<C-k><M-i><C-k><C-u>", "a\nb\n|"],
    ["an empty recording keeps the macro", "", "<M-:>a<M-:><M-:><M-:><M-;>", "aa|\n"],
    ["a lone CR ends no line", "a\rb\r", "<End>", "a\rb\r|\n"],
  ])("%s", async (_, text, keys, wanted) => {
    expect((await (await recent(text)).keys(keys)).marked).toBe(wanted);
  });

  test.each([
    ["x<C-x><C-q>", 2],
    ["x<C-o><C-q>", 2],
    ["x<C-x>n", 0],
    ["x<M-r>a<Enter><Enter><C-q><C-x>n", 0],
  ])("%s ends with status %d", async (keys, wanted) => {
    const editor = await (await recent("a\n")).keys(keys);
    expect([editor.quit?.status, editor.file("t.txt")]).toEqual([wanted, "a\n"]);
  });

  test("the view scrolls sideways, and takes the cursor to a line that is long enough", async () => {
    const editor = await (await recent(`ab\n${"0123456789".repeat(2)}\n`)).keys("<M->>");
    expect([editor.rows.slice(1, 3), editor.cursor]).toEqual([
      ["", "<90123456789"],
      [2, 3],
    ]);
    expect((await editor.keys("<M->><M->><M-lt><M-lt>")).rows[1]).toBe("ab");
    expect(status(await editor.keys("<M-s><M->>"))).toBe("Not possible with '--softwrap'");
  });

  test("with --solosidescroll the other lines stay", async () => {
    expect((await (await recent(`${"x".repeat(99)}\nab\n`, "--solo")).keys("<End>")).rows[2]).toBe("ab");
  });

  test("cycling goes to the middle, the top and the bottom", async () => {
    const editor = await (await recent(numbered(60))).keys("<C-_>30<Enter>");
    const rows = [];
    for (let count = 0; count < 4; count++) rows.push((await editor.keys("<M-%>")).cursor[0]);
    expect(rows).toEqual([11, 1, 20, 11]);
  });

  test.each([
    ["t:2:2", "a\nb|c\n"],
    ["t:2", "a\n|bc\n"],
    ["other:2", "|"],
  ])("--colonparsing reads %s", async (operand, wanted) => {
    expect((await launch(nano9, { args: ["-I@", operand], files: { t: "a\nbc\n" } })).marked).toBe(wanted);
  });

  test("--listsyntaxes names them", async () => {
    const files = { rc: 'syntax one "1"\ncolor red "x"\nsyntax two "2"\ncolor red "x"\n' };
    await expect(launch(nano9, { args: ["-f", "rc", "-z"], files })).rejects.toThrow("Available syntaxes:\n one two");
  });

  test("the position log keeps anchors, also through a visit by 8.0", async () => {
    const sandbox = new Sandbox({ t: numbered(5) });
    const visit = (edition: typeof nano) => launch(edition, { args: ["-IP", "t"], sandbox });
    await (await visit(nano9)).keys("<Down><M-Ins><Down><Down><M-Ins><C-x>");
    await (await visit(nano)).keys("<Up><C-x>");
    expect(sandbox.read(LOG)).toBe(`2 4 ${sandbox.path("t")} 3 1\n`);
    expect((await (await visit(nano9)).keys("<M-PgUp>")).cursor).toEqual([2, 0]);
  });
});

test("8.0 takes a nanorc of 9.2", async () => {
  const options = ["colonparsing", "newbuffer", "solosidescroll", "whitespacedisplay"].map((name) => `set ${name}`);
  const bindings = ["M-Left scrollleft", "M-Right scrollright", "M-Up cycle", "M-Down nextpage", "M-Ins prevpage"];
  const lines = [...options, ...[...bindings, "M-Del cut"].map((binding) => `bind ${binding} main`)];
  const editor = await (await openWithRc("a\nb\n", lines.join("\n"))).keys("<M-Del><C-u><C-u>");
  expect([editor.state.nanorc.mistakes, editor.text]).toEqual([[], "a\na\nb\n"]);
});

test("the undo that follows ||command in a binding spares the last edit", async () => {
  const start = () => ({ result: Promise.resolve({ status: 0, output: new Uint8Array(), errors: new Uint8Array() }) });
  const host = (real) => ({ ...real, shell: { ...real.shell, start } });
  const editor = await openWithRc("a\n", 'bind M-1 "{execute}||cat{enter}{undo}" main', { host });
  await editor.keys("x<M-1>");
  await eventually(() => expect([editor.text, status(editor)]).toEqual(["xa\n", "Undid filtering"]));
});

test("with --modernbindings, pressing the exit key twice discards nothing", async () => {
  expect((await (await edit(nano, "a\n", { args: ["-I/"] })).keys("x<C-q><C-q>")).quit).toBeUndefined();
});

test("in nano9, a click in the scrollbar goes to that part of the buffer", async () => {
  const editor = await edit(nano9, numbered(190), { args: ["-I", "--mouse", "--indicator"] });
  const lineAfter = async (row: number) => (await editor.keys(`<Click:${row},79>`)).editor.view.line;
  expect([await lineAfter(20), await lineAfter(11), await lineAfter(1)]).toEqual([191, 101, 1]);
});
