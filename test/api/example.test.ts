import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as api from "../../src/api";
import { Sandbox } from "../support/launch";
import { runBatch } from "../support/terminal";

const readDocs = (name: string) => readFileSync(join(__dirname, "../../docs", name), "utf8");

/** Runs a copy of the example, outside the package. */
function jot(keys: string, ...args: string[]) {
  const sandbox = new Sandbox({
    "jot.js": readDocs("example/jot.js"),
    "jot.json": readDocs("example/jot.json"),
    "jot-course.json": readDocs("example/jot-course.json"),
    todo: "milk\neggs\n",
  });
  const { status, stdout } = runBatch(sandbox, ["--as=./jot.js", "--batch", "--print-screen", "--play", keys, ...args]);
  return { status, stdout, sandbox };
}

test("the example edits and saves a file, with its own command and switch", () => {
  const { status, stdout, sandbox } = jot("<C-f>EGG<Enter><C-t><C-s>", "--tick=done:", "todo");
  expect([status, sandbox.read("todo")]).toEqual([0, "milk\ndone: eggs\n"]);
  expect(stdout).toMatch(/^milk\ndone: eggs\n[^]*todo {2}Saved 16 bytes/);
});

test("the example gets undo, and asks before it loses changes", () => {
  const { status, stdout, sandbox } = jot("<C-t><C-t><C-z><C-q>y", "todo");
  expect([status, stdout.split("\n")[0], sandbox.read("todo")]).toEqual([0, "[x] milk", "milk\neggs\n"]);
});

test("the example names a new list, but never after a file that exists", () => {
  const { sandbox } = jot("tea<C-s>todo<Enter><C-s>new<Enter>");
  expect([sandbox.read("todo"), sandbox.read("new")]).toEqual(["milk\neggs\n", "tea"]);
});

test("the guide names all that the API exports", () => {
  const guide = readDocs("writing-a-personality.md");
  expect(Object.keys(api).filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
});
