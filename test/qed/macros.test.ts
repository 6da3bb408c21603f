import { parseKeys } from "../../src/editor/keys";
import { after, commandLine, type Ed, FIVE, numbered, place, start, typed } from "./support";

const raw = String.raw;
const MACRO_FILE = "~/.config/retroed/ed.macros";

test.each<[string, string, string, string]>([
  [raw`t \81 Harbour Lights`, "\n", "<F1>", "Harbour Lights|\n"],
  [raw`t \01 \ff/procedure/\1e`, "a\nb procedure\n", "<C-a>", "a\nb |procedure\n"],
  [raw`t \01 \ff$d`, "a\nb\n", "<C-a><Enter>", "|a\n"],
  [raw`t \84 \ffs/\\\\/?/\1e`, "a\\b\n", "<F4>", "a|?b\n"],
  [raw`t \ab \ffoi~\1e`, "a\n", "<Ins>x", "x|a\n"],
  [raw`t \84 \ffu1 *s/register//\1e\ffu1 *s/short/int/\1e`, "short a\n", "<F4>", "|int a\n"],
  [raw`t \a7 \ffoc?b2f\1e\1e\ffoc+\1e`, "a\nb\nc\n", "<M-Enter>1d<KPPlus>1d<Enter>", "|c\n"],
  [raw`t \82 \ffon?b3t\1e\ffi\1e\ffb4\1e\ffon-zch1\1e\ffb2t\1e\ffd\1e`, "a\n", "<F2>b<Enter><F2>", "b\n|a\n"],
  [raw`t \01 \ffy"k for kopy or m for move"km"\1e\ff#k.b2\1e\ff#m.\1e`, "a\nb\n", "<F7><Down><C-a>k", "a\nb\n|a\n"],
  [raw`t \01 \ffy"k for kopy or m for move"km"\1e\ff#k.b2\1e\ff#m.\1e`, "a\nb\n", "<F7><Down><C-a>z", "b\n|a\n"],
  [raw`t \01 \ff\fd\fd\fdd\1e`, FIVE, "<C-a>2,4", "one\n|five\n"],
  [raw`t \01 \ff\fd\fd\fdd\1e`, "a\nb\n", "<C-a>2<Enter>", "|a\n"],
  [raw`t \01 (\fd)`, "\n", "<C-a>x", "(x)|\n"],
  [raw`t \01 \83\83`, "a\nb\nc\n", "<C-a>", "|c\n"],
  [raw`T \01 \83`, "a\n", "<C-a>", "\udc83|\n"],
  [raw`t \01 \a3\83`, "a\n", "<C-a>", "\udc83|\n"],
  [raw`T x xx`, "\n", "x", "xx|\n"],
  [raw`t \01 \ff2\0d!`, "a\nb\n", "<C-a>", "a\n!|\n"],
  [raw`t \01 \ff%d\1e`, "a\nb\n", "<C-a>", "|b\n"],
  [raw`t d !`, "a\nb\n", "<F3>", "|b\n"],
  [raw`t \f8 x`, "\n", "<M-x>", "x|\n"],
  [raw`t \01`, "a\n", "<C-a>", "\x01|\n"],
  [
    raw`t\01\ffzh\1e\ffzp#zlw"tmp"!!sort -r -o tmp tmp\1e\ffzpzlR"tmp"\1e`,
    "1 a.\n2 b.\n",
    "<C-Right><F7><F7><Down><F7><C-a>",
    "1 |b.\n2 a.\n",
  ],
])("%s on %j, then %s", async (definition, text, keys, wanted) => {
  expect((await after(text, typed(definition) + keys)).marked).toBe(wanted);
});

test("the page key of the manual moves by the centre line", async () => {
  expect(place(await after(numbered(50), typed(raw`t \aa \ff@+23|\1e`) + "<PgDn>"))).toEqual([26, 1]);
});

test("y prompts, and its last line can refuse other keys", async () => {
  const definition = raw`t \01 \ffy"k or m"km " \1e\ff#k.b3\1e\ff#m.b2\1e\ffn\1e`;
  const editor = await after(FIVE, typed(definition) + "<C-a>");
  expect(commandLine(editor)).toBe("k or m");
  expect(commandLine(await editor.keys("z"))).toBe("unknown command");
});

test("t ? shows what a key really runs, for changing it", async () => {
  const editor = await after(FIVE, typed(raw`t ? \a0`));
  expect(commandLine(editor)).toBe(raw`t \a0 \ff1\1e`);
  expect(place(await editor.keys("<Left><Left><Left><Left>3<Enter><Home>"))).toEqual([3, 1]);
  await editor.keys("<M-Enter>t ? <KPMinus><F1><Enter>");
  expect(commandLine(editor)).toMatch(/^t \\81 \\ffon\?/);
  expect(commandLine(await editor.keys("<C-x>" + typed(raw`T z a\\b`, "t ? \\7a")))).toBe(raw`T z a\\b`);
});

test("t ? follows the user's key table, which can hold translations too", async () => {
  const table = { edit: { "<F1>": "delete-line", "<F11>": raw`translate \ff$d\1e` } };
  const files = { "~/.config/retroed/keymaps/qed.json": JSON.stringify(table) };
  const editor = await after(FIVE, "<F11>" + typed(raw`t ? \81`), { files });
  expect([editor.text, commandLine(editor)]).toEqual(["one\ntwo\nthree\nfour\n", raw`t \81 \ffd\1e`]);
});

test("the macro that ed.macros offers spreads a definition over lines and gathers it again", async () => {
  const definition = raw`t \01 \ffs/\\1e/x/\1e\ffd\1e`;
  const editor = await after("", typed("e /cmds/ed.macros", '$s/^"//', "w", "x", definition, raw`t ? \01`) + "<M-m>");
  expect([editor.text, commandLine(editor)]).toEqual([raw`t \01 \ffs/\\1e/x/` + "\n\\ffd\n\n", ""]);
  expect(commandLine(await editor.keys("<M-m>"))).toBe(definition);
  expect(editor.file(MACRO_FILE)).toContain(raw`T \a0 \ff1\1e`);
});

test("learned keys include commands, terminal sequences and the answers to prompts", async () => {
  const editor = await after(FIVE, typed(raw`l \81`) + "<Esc>7<F8>d" + typed("s/$/!/") + "<Down>");
  expect(editor.rows[0]).toContain("learning");
  await editor.keys("<C-c><F1>" + typed(raw`t ? \81`));
  expect([editor.text, commandLine(editor)]).toEqual(["two!\nfour!\nfive\n", raw`t \81 \87\88d\a7s/$/!/\0d\a9`]);
});

test("a learned key that calls itself is stopped", async () => {
  expect(commandLine(await after(FIVE, typed(raw`l \07`) + "<C-g><C-c><C-g>"))).toMatch(/nested/);
});

async function breakInto(editor: Ed, keys: string) {
  setTimeout(() => editor.editor.keys.type(parseKeys("<C-c>")), 20);
  await editor.keys(keys);
  expect([editor.state.options.command, commandLine(editor)]).toEqual([true, ""]);
}

test.each([typed("u"), typed("u u s/^/ab/"), typed("b0"), typed(raw`t \01 \ffs/^/ab/\1e\01`) + "<C-a>"])(
  "Break stops %s and leaves no line half changed",
  async (keys) => {
    const editor = await after("x\n");
    await breakInto(editor, keys);
    expect(editor.text).toMatch(/^(ab)*x\n$/);
  },
);

test("x runs a file, with comments and branches, but not from another", async () => {
  const files = { script: '" a comment\x1eoa?b2t\x1e*d\x1e1d\x1e', outer: "x script\n" };
  const editor = await after(FIVE, typed("x script", "x outer"), { files });
  expect([editor.text, commandLine(editor)]).toEqual([FIVE.slice(4), "x command encountered within an execute file"]);
});

test("ed.macros runs at start-up from the settings folder only", async () => {
  const files = { [MACRO_FILE]: raw`t \81 mine` + "\nvr40\n", "ed.macros": "vr20\n" };
  const editor = await after("\n", "<F1>", { files });
  expect([editor.text, editor.state.rightMargin]).toEqual(["mine\n", 40]);
});

test("a mistake in ed.macros is shown, and the file is still opened", async () => {
  const editor = await start({ args: ["t"], files: { t: FIVE, [MACRO_FILE]: "oz+\n" } });
  expect([commandLine(editor), editor.text]).toEqual(["ed.macros: unknown option", FIVE]);
});

test("the other lines of ed.macros run, and its hidden commands may end in a line feed", async () => {
  const macros = ["oz+", raw`t \81 \ffoc?b2f\0a\0a\ff$d\0a`, "n", "vr40"].join("\n");
  const editor = await start({ args: ["t"], files: { t: "a\nb\n", [MACRO_FILE]: macros } });
  expect(commandLine(editor)).toBe("ed.macros: unknown option (and 1 more)");
  await editor.keys("<Enter><F1>x");
  expect([editor.text, editor.state.rightMargin]).toEqual(["x\n", 40]);
});

test.each([
  ["x script", "<Enter>", "b\n"],
  ["x script", "<C-c>", "a\nb\n"],
  [raw`t \01 \ff9d\1e\ff1d\1e`, "<C-a><C-c>", "a\nb\n"],
])("after an error in %s, %s decides whether the next line runs", async (command, keys, wanted) => {
  const editor = await after("a\nb\n", typed(command) + keys, { files: { script: "9d\n1d\n" } });
  expect([editor.text, commandLine(editor)]).toEqual([wanted, ""]);
});

test("a translation that holds itself before its end is refused", async () => {
  expect(commandLine(await after(FIVE, typed(raw`t \01 \01x`) + "<C-a>"))).toBe("out of memory");
});

test("the supplied definitions can be read as a file, and run to undo changes", async () => {
  const editor = await after(FIVE, typed(raw`t \83 x`, "x /cmds/ed.macros") + "<F3><F7><Down><F7><F8>d");
  expect(editor.text).toBe("four\nfive\n");
  await editor.keys(typed("ee /cmds/ed.macros"));
  expect(editor.text).toContain('" <F3>: Delete the current line\nT \\83 \\ffd\\1e\n');
});
