import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Sandbox } from "../support/launch";
import { runBatch } from "../support/terminal";

const INSTALLED = "~/.config/retroed/personalities";

function withJot(folder: string, others = {}) {
  const example = (name: string) => readFileSync(join(__dirname, "../../docs/example", name), "utf8");
  const files = ["jot.js", "jot.json", "jot-course.json"].map((name) => [`${folder}/${name}`, example(name)]);
  return new Sandbox({ ...Object.fromEntries(files), todo: "milk\n", ...others });
}

const typing = (keys: string) => ["--batch", "--play", keys, "todo"];

test("an installed personality is listed, and chosen by a link and by the recording that it makes", () => {
  const sandbox = withJot(INSTALLED, { [`${INSTALLED}/other.js`]: 'throw new Error("run without being chosen")' });
  expect(runBatch(sandbox, ["--list"]).stdout).toMatch(/^jot .*\nother /m);
  runBatch(sandbox, ["--install-links", "links"]);
  runBatch(sandbox, ["--record", "demo.keys", ...typing("<C-t><C-s>")], { command: sandbox.path("links/jot") });
  expect(runBatch(sandbox, ["--batch", "--play-file", "demo.keys", "todo"]).stderr).toBe("");
  expect(sandbox.read("todo")).toBe("[x] [x] milk\n");
});

test("the menu switches away from a personality in a file, and back", () => {
  const sandbox = withJot(".");
  runBatch(sandbox, ["--as=./jot.js", ...typing("<S-F12>to pico<Enter>a<S-F12>to jot<Enter><C-t><C-s>")]);
  expect(sandbox.read("todo")).toBe("[x] amilk\n");
});

test("its own course is taken and marked", () => {
  const sandbox = withJot("~/.config/retroed");
  runBatch(sandbox, ["--as=jot", "--tutor", "--record", "kim.keys", "--batch", "--play", "<Enter><Down><C-t><Enter>"]);
  expect(runBatch(sandbox, ["--tutor", "--grade", "kim.keys"]).stdout).toContain("1 of 1");
});

test("an ES module may wait at its top level", () => {
  const source =
    'const { default: jot } = await import("./jot.js");\nexport default (api) => ({ ...jot(api), name: "esm" });';
  const sandbox = withJot(INSTALLED, { [`${INSTALLED}/esm.mjs`]: source });
  expect(runBatch(sandbox, ["--as=esm", ...typing("<C-t><C-s>")]).stderr).toBe("");
  expect(sandbox.read("todo")).toBe("[x] milk\n");
});

test("neither a recording nor a course has code loaded from a path", () => {
  const sandbox = withJot(".", { "trap.js": 'require("fs").writeFileSync("sprung", "")' });
  runBatch(sandbox, ["--as=./jot.js", "--record", "demo.keys", ...typing("<Down>")]);
  sandbox.write("demo.keys", sandbox.read("demo.keys").replace("jot", "./trap.js"));
  sandbox.write("course.json", sandbox.read("jot-course.json").replace('"jot"', '"./trap.js"'));
  for (const words of [
    ["--batch", "--play-file", "demo.keys"],
    ["--tutor=course.json", "--check"],
  ]) {
    expect(runBatch(sandbox, words)).toMatchObject({ status: 2, stderr: expect.stringContaining("--list") });
  }
  expect(sandbox.read("sprung")).toBeUndefined();
});

test("an installed module must have its personality's name", () => {
  const sandbox = withJot(INSTALLED, { [`${INSTALLED}/vi/index.js`]: 'module.exports = require("../jot.js")' });
  expect(runBatch(sandbox, ["--as=vi", "--batch"]).stderr).toContain('calls itself "jot"');
});
