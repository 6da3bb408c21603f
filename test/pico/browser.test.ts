import { statSync } from "node:fs";
import { highlighted, menu, status, typed } from "./support";

const FILES = { "~/bb": "b".repeat(1250), "~/aa": "a\n", "~/dir/in": "in\n", "~/.dot": "" };
const MANY = Object.fromEntries(
  Array.from({ length: 100 }, (_, index) => [`~/f${String(index).padStart(2, "0")}`, ""]),
);

const browse = (keys: string, args: string[] = [], files = FILES) => typed("", "<C-r><C-t>" + keys, args, { files });
const selected = (editor) =>
  editor.rows
    .map((_, row) => highlighted(editor, row))
    .slice(2, 21)
    .join("")
    .split(" ")[0];

test("lists the home directory, directories first", async () => {
  const editor = await browse("");
  expect(editor.rows[0]).toMatch(/BROWSER +Dir: .*home$/);
  expect([editor.rows[2], ...menu(editor)]).toEqual([
    ".. (parent dir)  dir       (dir)  aa          2 B  bb       1.3 KB",
    "? Get Help   E Exit Brwsr              -   Prev Pg  D Delete     C Copy",
    "O OTHER CMDS S [Select]   W Where is   Spc Next Pg  R Rename     A Add",
  ]);
});

test.each([
  ["<Right>np", "f00"],
  ["<Down><Down><Up>", "f03"],
  ["<Down><C-e>", "f06"],
  ["<Down><Right><C-a><Left>", "f02"],
  ["<Space>", "f75"],
  ["<Space><Space>", "f99"],
  ["<Space>-", "f03"],
  ["wF5<Enter>w<Enter>", "f51"],
  ["w<C-v>", "f99"],
  ["<Down>w<C-y>", ".."],
  ["1<Down>", "f00"],
  ["<Click:3,18>", "f04"],
])("%s selects %s", async (keys, name) => {
  expect(selected(await browse(keys, [], MANY))).toBe(name);
});

test("opens directories, comes back to the one it left, and inserts a file", async () => {
  const editor = await browse("<Right><Enter>s");
  expect(selected(editor)).toBe("dir");
  expect((await editor.keys("s<Right>s")).text).toBe("in\n");
});

test("when writing, picking a directory puts it before the name", async () => {
  const editor = await typed("a\n", "<C-o><C-t>wdir<Enter>ss<Enter>", [], { files: FILES });
  expect(editor.file("~/dir/t.txt")).toBe("a\n");
});

test("E goes back to the prompt", async () => {
  expect(status(await browse("e"))).toBe("File to insert from home directory:");
});

test("dot files show with -a, or after the key for them", async () => {
  const editors = [await browse(""), await browse("."), await browse("", ["-a"])];
  expect(editors.map((editor) => editor.screen.includes(".dot"))).toEqual([false, true, true]);
});

test("-g keeps the cursor at the selection", async () => {
  expect([(await browse("n")).cursor, (await browse("n", ["-g"])).cursor]).toEqual([
    [21, 0],
    [2, 17],
  ]);
});

test("Goto needs -j", async () => {
  expect(status(await browse("g"))).toBe("[ Unknown Command: g ]");
  const editor = await browse("o", ["-j"]);
  expect(menu(editor)[1]).toContain("G Goto");
  expect(status(await editor.keys("g/no/such<Enter>"))).toBe('[ Not a directory: "/no/such" ]');
  expect((await editor.keys("gdir<Enter>")).rows[0]).toMatch(/home\/dir$/);
});

test.each([
  ["dyy", { aa: undefined }],
  ["dyn", { aa: "a\n" }],
  ["d<Enter>", { aa: "a\n" }],
  ["r2<Enter>", { aa: undefined, aa2: "a\n" }],
  ["r<C-k>bb<Enter>n", { aa: "a\n", bb: FILES["~/bb"] }],
  ["r<C-k>bb<Enter>y", { aa: undefined, bb: "a\n" }],
  ["ccc<Enter>", { aa: "a\n", cc: "a\n" }],
  ["cbb<Enter><C-c>", { bb: FILES["~/bb"] }],
  ["caa<Enter>", { aa: "a\n" }],
  ["anew<Enter>", { new: "" }],
  ["aaa<Enter>", { aa: "a\n" }],
])("on the file aa, %s", async (keys, wanted) => {
  const editor = await browse("waa<Enter>" + keys);
  expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, editor.file("~/" + name)]))).toEqual(wanted);
});

test("adds a directory, and selects it", async () => {
  const editor = await browse("a<C-x>new<Enter>");
  expect([statSync(editor.sandbox.path("~/new")).isDirectory(), selected(editor)]).toEqual([true, "new"]);
});

test.each([
  ["nd", "Can't delete a directory"],
  ["nc", "Can't copy a directory"],
  ["r", 'Can\'t rename ".."'],
  ["wzz<Enter>", '"zz" not found'],
  ["nnrx/y<Enter>", "Rename Failed: No such file or directory"],
])("%s is refused", async (keys, message) => {
  expect(status(await browse(keys))).toBe(`[ ${message} ]`);
});

test("-v changes no files", async () => {
  const editor = await typed("", "<C-o><C-t>waa<Enter>dyy", ["-v"], { files: FILES });
  expect(editor.file("~/aa")).toBe("a\n");
});
