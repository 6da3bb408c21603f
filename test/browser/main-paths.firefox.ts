/** The main paths in the Firefox that is on the PATH, which Playwright cannot drive. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type KeyInput, launch, type Page } from "puppeteer-core";
import { findProgram } from "../../bin/scripts/pictures/browsers";
import RELEASE_ITEMS from "../fixtures/release-0.1.0/local-storage.json";
import { exportedSite, host } from "./server";
import { soon } from "./soon";

/** Firefox then reaches nothing but addresses that are given as numbers. */
const QUIET = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "browser.region.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

let browser: Browser;
let page: Page;
let site: string;
const faults: unknown[] = [];

beforeAll(async () => {
  site = exportedSite();
  browser = await launch({
    browser: "firefox",
    executablePath: findProgram(["firefox-esr", "firefox"]),
    extraPrefsFirefox: QUIET,
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    defaultViewport: { width: 1280, height: 720 },
    timeout: 90_000,
  });
  page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(String(error)));
}, 120_000);

afterEach(() => expect(faults.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  if (site) rmSync(site, { recursive: true });
});

function shows(pattern: string | RegExp, selector = ".xterm-rows") {
  return soon(async () =>
    expect(await page.$eval(selector, ({ textContent }) => textContent.replaceAll("\xa0", " "))).toMatch(pattern),
  );
}

async function chord(...keys: KeyInput[]) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}

function fromDisk(query: string) {
  return page.goto(pathToFileURL(join(site, "index.html")) + query);
}

test("from the disk, an editor in its own font saves, and unsaved changes survive a reload", async () => {
  await fromDisk("?as=pico");
  await shows("CAUSEWAY");
  expect(await page.evaluate('[...document.fonts].some(({ status }) => status === "loaded")')).toBe(true);
  await page.keyboard.type("żółw ");
  await chord("Control", "o");
  await page.keyboard.type("\nunsaved ");
  await shows("żółw unsaved THE");
  await page.reload();
  await shows("has unsaved changes");
  await page.keyboard.type("y\n");
  await shows("żółw unsaved THE");
});

test("a lesson is solved with the stand-in that it names", async () => {
  await fromDisk("?as=vue&lesson=1");
  await shows("Enter");
  await page.keyboard.press("Enter");
  await shows("Ctrl-Alt-W", ".task");
  await page.keyboard.press("ArrowDown");
  for (let word = 0; word < 3; word++) await chord("Control", "Alt", "w");
  await page.keyboard.type("blue");
  await shows("Solved");
});

test("a demonstration plays, goes back and is taken over", async () => {
  await fromDisk("?as=nano&speed=20&baud=19200&play=abc");
  await shows("abcTHE");
  await page.keyboard.press("ArrowLeft");
  await shows("abTHE");
  await page.keyboard.type("!");
  await shows("ab!THE");
});

test("a hosted copy takes up the release's files, and reloads offline", async () => {
  const { address, stop } = await host(site);
  await page.goto(`${address}course.js`);
  await page.evaluate((items) => void Object.assign(localStorage, items), RELEASE_ITEMS);
  await page.goto(`${address}?as=nano&file=tides.bak`);
  await shows(/1 THE CAUSEWAY/);
  await page.evaluate("navigator.serviceWorker.ready.then(() => true)");
  stop();
  await page.goto(`${address}?as=x16&file=tides.bak`);
  await shows(/X16 EDIT.*CAUSEWAY/);
});
