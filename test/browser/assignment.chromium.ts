/** The way that docs/classroom.md describes, with the course that it shows. */
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Sandbox } from "../support/launch";
import { Pty, runBatch } from "../support/terminal";
import { visit } from "./visit";

const [, COURSE] = /```json\n(.*?)```/s.exec(readFileSync(`${__dirname}/../../docs/classroom.md`, "utf8"));
const [MOVE, REPLACE] = JSON.parse(COURSE).lessons.map(({ answer }) => answer);

async function chooseFile(tab, name, content) {
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.click("Open a course file…")]);
  await chooser.setFiles({ name, buffer: Buffer.from(content), mimeType: "application/json" });
}

test("a new course goes through check, hand-out, two sittings in a terminal, one in Chromium, and marking", async () => {
  const sandbox = new Sandbox({ "course.json": COURSE });
  const teacher = (...args) => runBatch(sandbox, ["--tutor=course.json", ...args]);
  const address = (path) => pathToFileURL(sandbox.path(path)).href;
  expect(teacher("--check").status).toBe(0);
  expect([teacher("--handout", "week1.json").status, teacher("--export-web", "site").status]).toEqual([0, 0]);
  expect(sandbox.read("week1.json") + sandbox.read("site/course.js")).not.toContain("answer");

  const sitting = (...args) => new Pty(sandbox, ["--tutor=week1.json", "--record", "kim.keys", ...args]);
  const first = await sitting("--student", "Kim").shows("Enter begins");
  await first.keys(`<Enter><Up>${MOVE}`).shows("Solved in 4 keys");
  await first.keys("q").exit();
  const second = await sitting().shows("So far: 1 of 2 solved");
  await second.keys(`<Enter>${REPLACE}`).shows("Solved in");
  await second.keys("<Enter>").exit();

  const tab = await visit(address("site/index.html"));
  await tab.page.getByLabel("Your name").fill("=Zoë <b>");
  await tab.click("Start");
  await tab.shows("Enter begins");
  await tab.keys(`<Enter><Up>${MOVE}`);
  await tab.shows("Solved in 4 keys");
  await tab.page.goto(`${address("site/index.html")}?course=class`);
  await tab.shows("So far: 1 of 2 solved");
  await tab.keys(`<Enter>${REPLACE}`);
  await tab.shows("Solved in");
  await tab.click("Hand in");
  await tab.says("#lessons-title", "2 of 2 solved");
  const { name, bytes } = await tab.download("Download the hand-in");
  sandbox.write(name, bytes.toString());

  expect(teacher("--grade", "--csv", "marks.csv", "--html", "class.html", "kim.keys", name).status).toBe(0);
  expect(sandbox.read("marks.csv").split("\r\n").slice(1)).toEqual([
    "Kim,Week 1,4,18,2,22,identical keys to Zoë-b-week-1.keys",
    "'=Zoë <b>,Week 1,4,18,2,22,identical keys to kim.keys",
    "",
  ]);

  await tab.page.goto(address("class.html"));
  await tab.click("=Zoë <b>, lesson 1, attempt 1: 4 keys");
  await tab.says("#screen", /Monday\s+Tuesday\s+Wednesday.*keys 4, par 3/s);
});

test("the page opens a course file, says what is wrong with a bad one, and resets progress", async () => {
  const tab = await visit();
  await tab.click("Lessons");
  await chooseFile(tab, "bad.json", COURSE.replace('"pico"', '"./code.js"'));
  await tab.says("#lessons-status", "not one that --list shows");
  await chooseFile(tab, "week1.json", COURSE);
  await tab.says("#lessons-title", "Week 1: 0 of 2");
  await tab.click("Start");
  await tab.shows("Enter begins");
  await tab.keys(`<Enter>${MOVE}a`);
  await tab.shows("Model answer: Ctrl-K ↓ Ctrl-U");
  await tab.click("Hand in");
  await tab.says("#lesson-list", "solved: 3 keys");
  await tab.click("Download the hand-in");
  await tab.says("#lessons-status", "Give your name first");
  tab.page.once("dialog", (dialog) => dialog.accept());
  await tab.click("Reset progress");
  await tab.says("#lessons-title", "Week 1: 0 of 2");
});

test("a course's first page has the look and the keys of the editor that it begins with", async () => {
  const tab = await visit("?course=tour");
  await tab.shows("Enter begins");
  const tour = [await tab.page.locator(".pane").getAttribute("data-look"), await tab.page.locator(".card").innerText()];
  await tab.page.goto(tab.page.url().replace(/\?.*/, "?as=xed&lesson="));
  await tab.shows("Enter begins");
  expect(tour).toEqual([
    await tab.page.locator(".pane").getAttribute("data-look"),
    await tab.page.locator(".card").innerText(),
  ]);
});
