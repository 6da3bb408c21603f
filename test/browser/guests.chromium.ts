import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Sandbox } from "../support/launch";
import { runBatch } from "../support/terminal";
import { host } from "./server";
import { soon } from "./soon";
import { useDevice, visit } from "./visit";

const JOT = join(__dirname, "../../docs/example/jot.js");
const PLAIN = join(__dirname, "../support/plain-editor.js");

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

test("a teacher's course for one that has none of its own is taken offline, handed in, marked and played", async () => {
  const lesson = { title: "Type", task: "Type hi.", text: "", goal: { text: "hi" }, answer: "hi" };
  const course = { version: 2, title: "Guests", editor: "plain", lessons: [lesson] };
  const sandbox = new Sandbox({ "course.json": JSON.stringify(course) });
  const teacher = (...args) => runBatch(sandbox, [`--as=${PLAIN}`, "--tutor=course.json", ...args]);
  expect(teacher("--export-web", "site").status).toBe(0);
  await useDevice({ serviceWorkers: "allow" });
  const { address, stop } = await host(sandbox.path("site"));
  const tab = await visit(address);
  await soon(async () => expect(await tab.page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true));
  stop();
  await tab.page.goto(address);
  await tab.page.getByLabel("Your name").fill("Kim");
  await tab.click("Start");
  await tab.shows("Enter begins");
  await tab.keys("<Enter>hi");
  await tab.shows("Solved in 2 keys");
  await tab.click("Hand in");
  await tab.says("#lessons-title", "Guests: 1 of 1 solved");
  sandbox.write("site/kim.keys", (await tab.download("Download the hand-in")).bytes);
  expect(teacher("--grade", "site/kim.keys").stdout).toMatch(/Kim.*1 of 1/s);
  await tab.page.goto(`${(await host(sandbox.path("site"))).address}?play-file=kim.keys&speed=50`);
  await tab.shows("Solved in 2 keys");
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
