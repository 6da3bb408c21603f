/** Drives the exported site in the Chromium that is on the PATH, with real key events. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContext, type BrowserContextOptions, type Page } from "playwright-core";
import { launchChromium } from "../../bin/scripts/pictures/browsers";
import { type Key, parseKeys, splitKey } from "../../src/editor/keys";
import { standInFor } from "../../src/hosts/browser/stand-ins";
import { exportedSite } from "./server";
import { PATIENCE, soon } from "./soon";

const BROWSER_NAMES = {
  Esc: "Escape",
  BS: "Backspace",
  Del: "Delete",
  Ins: "Insert",
  PgUp: "PageUp",
  PgDn: "PageDown",
  lt: "<",
  Up: "ArrowUp",
  Down: "ArrowDown",
  Left: "ArrowLeft",
  Right: "ArrowRight",
  KPPlus: "NumpadAdd",
  KPMinus: "NumpadSubtract",
  KPEnter: "NumpadEnter",
};

let browser: Browser;
let context: BrowserContext;
let site: string;
/** Uncaught errors, and requests for anything but the site's own files. */
let faults: string[];

beforeAll(async () => {
  site = exportedSite();
  browser = await launchChromium();
}, 60_000);

afterAll(async () => {
  await browser?.close();
  if (site) rmSync(site, { recursive: true });
});

/** Starts the test anew on another kind of device. */
export async function useDevice(options: BrowserContextOptions) {
  await context?.close();
  context = await browser.newContext({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block", ...options });
  context.setDefaultTimeout(PATIENCE);
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on(
    "request",
    (request) => /^(file:|data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
  );
}

beforeEach(() => {
  faults = [];
  return useDevice({});
});

afterEach(async () => {
  await context.close();
  expect(faults).toEqual([]);
});

function chordFor(key: Key) {
  const { base, ctrl, alt, shift } = splitKey(key);
  const needsShift = shift || /^[A-Z]$/.test(base);
  return [ctrl && "Control", alt && "Alt", needsShift && "Shift", BROWSER_NAMES[base] ?? base]
    .filter(Boolean)
    .join("+");
}

export class Tab {
  constructor(readonly page: Page) {}

  /** As a user must: by the stand-ins of the keys that the browser keeps. */
  async press(keys: readonly Key[]) {
    for (const key of keys.flatMap((one) => standInFor(one, { isMac: false }) ?? one)) {
      await (key.text ? this.page.keyboard.type(key.text) : this.page.keyboard.press(chordFor(key)));
    }
  }

  keys(script: string) {
    return this.press(parseKeys(script));
  }

  click(name: string) {
    return this.page.getByRole("button", { name, exact: true }).first().click();
  }

  async screen(pane = 0) {
    const rows = await this.page.locator(".xterm-rows").nth(pane).locator("> div").allTextContents();
    return rows.join("\n").replaceAll("\xa0", " ");
  }

  shows(pattern: string | RegExp, pane = 0) {
    return soon(async () => expect(await this.screen(pane)).toMatch(pattern));
  }

  says(selector: string, pattern: string | RegExp) {
    return soon(async () =>
      expect((await this.page.locator(`${selector}:visible`).allTextContents()).join("\n")).toMatch(pattern),
    );
  }

  /** The text of each file in the database whose path matches, one character for each byte. */
  storedFiles(pattern: string) {
    return this.page.evaluate(`(async () => {
      const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open("retroed"));
      const store = database.transaction("entries").objectStore("entries");
      const [paths, entries] = await Promise.all([store.getAllKeys(), store.getAll()].map(result));
      database.close();
      const found = entries.filter(({ bytes }, index) => bytes && paths[index].match(${JSON.stringify(pattern)}));
      return found.map(({ bytes }) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    })()`) as Promise<string[]>;
  }

  async stored(name: string) {
    return (await this.storedFiles(`^/home/${name}$`))[0];
  }

  holds(name: string, pattern: string | RegExp) {
    return soon(async () => expect(await this.stored(name)).toMatch(pattern));
  }

  async upload(name: string, buffer: Buffer) {
    await this.click("Files");
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.click("Open from this computer…"),
    ]);
    const path = join(mkdtempSync(join(site, "upload-")), name);
    writeFileSync(path, buffer);
    await chooser.setFiles(path);
  }

  async download(button = "Download") {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(button)]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async reload() {
    await this.page.reload();
    await this.shows(/\S/);
  }
}

/** Opens a tab on a query of the exported site, or on a whole address. `prepare` runs in it before the site does. */
export async function visit(address = "", prepare?: () => void) {
  const tab = new Tab(await context.newPage());
  if (prepare) await tab.page.addInitScript(prepare);
  await tab.page.goto(new URL(address, pathToFileURL(join(site, "index.html"))).href);
  if (!address.endsWith("LICENSES.txt")) await tab.shows(/\S/);
  return tab;
}
