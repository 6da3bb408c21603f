import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Sandbox } from "../support/launch";
import { runBatch } from "../support/terminal";
import { host } from "./server";
import { visit } from "./visit";

const JOT = join(__dirname, "../../docs/example/jot.js");

test("a personality from outside edits in the page, is switched back to, and gives its course", async () => {
  const sandbox = new Sandbox({ "mine.mjs": `export { default } from ${JSON.stringify(JOT)};` });
  expect(runBatch(sandbox, ["--as=./mine.mjs", "--export-web", "site"]).stdout).toContain("?as=jot");
  expect(readFileSync(sandbox.path("site/guests.js"), "utf8")).not.toContain("example");
  const { address } = await host(sandbox.path("site"));
  const tab = await visit(`${address}?as=jot&file=todo`);
  await tab.shows(/todo/);
  await tab.keys("milk<S-F12>to pico<Enter>");
  await tab.shows(/PICO/i);
  await tab.page.getByRole("button", { name: /^Jot/ }).click();
  await tab.shows(/todo \*/);
  await tab.keys("<C-t><C-s>");
  await tab.holds("todo", /^\[x\] milk/);
  await tab.page.goto(`${address}?as=jot&lesson=1`);
  await tab.shows(/Ticking off|Jot in one lesson/);
});

test("one that needs Node is refused, with the place", () => {
  const sandbox = new Sandbox({ "mine.js": `require("node:fs");\nmodule.exports = require(${JSON.stringify(JOT)});` });
  const { status, stderr } = runBatch(sandbox, ["--as=./mine.js", "--export-web", "site"]);
  expect([status, stderr, sandbox.read("site/index.html")]).toEqual([
    2,
    expect.stringMatching(/mine.js:1: .*node:fs/),
    undefined,
  ]);
});
