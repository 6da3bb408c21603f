import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as api from "../../src/api";
import { Grid } from "../../src/screen/grid";
import { edit } from "../support/launch";

const guide = readFileSync(join(__dirname, "../../docs/writing-a-personality.md"), "utf8");

/** Runs the block of the guide that holds some words, with these names in scope. */
function runBlock(words: string, scope: Record<string, unknown>) {
  const block = guide.split(/^```(?:js)?$/m).find((part, index) => index % 2 === 1 && part.includes(words));
  return new Function(...Object.keys(scope), `return (async () => {${block}})()`)(...Object.values(scope));
}

async function counts(text: string) {
  const module = { exports: undefined };
  await runBlock('name: "counts"', { module });
  return edit(module.exports(api), text);
}

test.each([
  ["3x", "|def\nb\nc\nd\n"],
  ["2xx", "|def\nb\nc\nd\n"],
  ["10lh", "abcdef\nb\n|c\nd\n"],
  ["3l0", "|abcdef\nb\nc\nd\n"],
  ["j2dd", "abcdef\n|d\n"],
  ["3ddu", "|abcdef\nb\nc\nd\n"],
  ["3qx", "|bcdef\nb\nc\nd\n"],
  ["i2x<Esc>2x", "2x|cdef\nb\nc\nd\n"],
])("the recipe for modes with counts takes %s", async (keys, expected) => {
  expect((await (await counts("abcdef\nb\nc\nd\n")).keys(keys)).marked).toBe(expected);
});

test("the recipe shows its count, and saves", async () => {
  const editor = await (await counts("abc\n")).keys("2");
  expect(editor.rows[23]).toBe("normal 2");
  expect((await editor.keys("xZZ")).file("t.txt")).toBe("c\n");
});

test("the examples of an expression, a help bar and soft wrap", async () => {
  const { editor } = await counts("ab12 cd34 ef56\n");
  const { view } = editor;
  const grid = new Grid(4, 10);
  await runBlock("api.regex(", { api, editor });
  await runBlock("api.drawShortcuts(", { api, editor, grid });
  const wrap = new api.SoftWrap(view.columns, { width: 10, atBlanks: true });
  await runBlock("api.rowsFrom(", { api, view, grid, wrap });
  expect(grid.lines().slice(0, 3)).toEqual(["12ab 34cd", "56ef", "U Undo"]);
  expect(() => api.regex("(")).toThrow(api.Refusal);
});

test("the guide's tables name only members that Text and View have", async () => {
  const { editor } = await counts("");
  for (const [kind, object] of [
    ["Text", editor.text],
    ["View", editor.view],
  ] as const) {
    const rows = guide.split(`| Of a \`${kind}\` |`)[1].split("\n\n")[0].split("\n").slice(2);
    const names = rows.flatMap((row) => row.split("|")[1].match(/(?<=`)\w+/g));
    expect([names.length > 10, names.filter((name) => !(name in object))]).toEqual([true, []]);
  }
});
