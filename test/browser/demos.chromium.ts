import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterTest } from "../support/launch";
import { exportedSite, host } from "./server";
import { soon } from "./soon";
import { useDevice, visit } from "./visit";

function siteWith(files: Record<string, string>) {
  const folder = exportedSite();
  afterTest(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("a recording plays from a link, steps, goes back, and is taken over, with no stored file touched", async () => {
  const tab = await visit("?as=pico&step&speed=16&play=ab<C-o><Enter>cd");
  await tab.keys("<Right><Right>");
  await tab.shows("abTHE");
  await tab.says("kbd.latest", /^b$/);
  await tab.click("Back");
  await tab.shows(/^aTHE/m);
  await tab.click("Play");
  await tab.shows("abcdTHE");
  await tab.click("Back");
  await tab.click("Take over");
  await tab.keys(" mine ");
  await tab.shows("abc mine THE");
  expect((await tab.download()).bytes.toString()).toMatch(/^abc mine THE/);
  expect(await tab.stored("tides.txt")).toBeUndefined();
  tab.page.once("dialog", (dialog) => dialog.accept());
  await tab.click("Step");
  await tab.shows("abcdTHE");
});

test("a recording beside the page plays bare in a slide's frame, and a wrong link says what is wrong", async () => {
  const slide = '<iframe width="480" height="360" src="./?play-file=demo.keys&file=poem.txt&speed=50&bare"></iframe>';
  const files = { "demo.keys": "#retroed-recording 1 as=vue\nRed", "poem.txt": "Big roses\n", "slide.html": slide };
  const { address } = await host(siteWith(files));
  const tab = await visit(`${address}?play-file=gone.keys`);
  await tab.says("#notice", "gone.keys is neither on this site");
  await tab.page.goto(`${address}?play=<Nonsense>`);
  await tab.says("#notice", "Unknown key <Nonsense>");
  await tab.page.goto(`${address}slide.html`);
  const frame = tab.page.frames()[1];
  await soon(async () => expect(await frame.locator(".xterm-rows").textContent()).toMatch(/Red\sroses.*VUE/));
  const overflows =
    "[document.documentElement, document.querySelector('.glass')].map((e) => e.scrollHeight > e.clientHeight || e.scrollWidth > e.clientWidth)";
  expect([await frame.evaluate(overflows), await frame.locator("#tools").isVisible()]).toEqual([[false, false], false]);
});

test("a recording from the computer plays, and gives a link that plays in another browser", async () => {
  const tab = await visit("?as=nano");
  await tab.page.evaluate(
    () => Object.assign(navigator.clipboard, { writeText: async (text) => (window.name = text) }) && 0,
  );
  await tab.upload("demo.keys", Buffer.from("#retroed-recording 1 as=pico\n#&%"));
  await tab.shows(/PICO.*#&%THE/s);
  await tab.click("Copy link");
  const link = await tab.page.evaluate(() => window.name);
  await useDevice({});
  await (await visit(link)).shows(/PICO.*#&%THE/s);
});

test("work that was handed in plays in its course", async () => {
  const tab = await visit("?as=pico&lesson=1");
  await tab.keys("<Enter>xyz<S-F12>stop the course<Enter>");
  await tab.says(".ending", "has ended");
  await soon(async () => expect((await tab.storedFiles("keys$")).join()).toMatch("xyz"));
  const [work] = await tab.storedFiles("keys$");
  await tab.page.goto(new URL(`?step#${new URLSearchParams({ play: work })}`, tab.page.url()).href);
  await tab.shows(/\S/);
  await tab.keys("<Right><Right><Right><Right>");
  await tab.shows(/xyz.*Lesson 1 of/s);
});

test("one task plays in several editors side by side", async () => {
  const tab = await visit("?compare=move+a+block&as=vue,nano&speed=50");
  const moved = /3 {2}The tide comes in.\W+1 {2}The tide goes out/;
  await tab.shows(moved, 0);
  await tab.shows(moved, 1);
  await tab.page.getByLabel("QNX ED", { exact: true }).check();
  await soon(async () => expect(tab.page.url()).toMatch("compare=move-block&as=vue%2Cnano%2Cqed"));
  await tab.shows(moved, 2);
  await tab.says(".caption", /AlphaVUE.*\d keys.*nano.*4 keys/s);
});

test("a hosted copy needs under 600 KB, takes up a new export, and reloads offline", async () => {
  await useDevice({ serviceWorkers: "allow" });
  const folder = siteWith({ "demo.keys": "offline " });
  const { address, sent, stop } = await host(folder);
  const tab = await visit(`${address}?as=pico&speed=50&play-file=demo.keys`);
  const firstScreen = await tab.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const names = ["index.html", ...firstScreen.map((url) => url.slice(address.length))];
  expect(names.reduce((sum, name) => sum + (sent.get(name) ?? 0), 0)).toBeLessThan(600_000);
  await soon(async () => expect(await tab.page.evaluate(async () => !!(await caches.match("demo.keys")))).toBe(true));
  writeFileSync(join(folder, "course.js"), 'window.name = "new export"');
  await tab.reload();
  expect(await tab.page.evaluate(() => window.name)).toBe("new export");
  stop();
  await tab.page.evaluate(() => (window.name = ""));
  await tab.reload();
  await tab.shows("offline THE");
  expect(await tab.page.evaluate(() => window.name)).toBe("new export");
  await (await visit(`${address}?as=x16`)).shows("X16 EDIT");
});
