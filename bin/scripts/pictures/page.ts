/** Writes the pictures of the web page in docs/pictures/, from dist/web/ in Chromium. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { launchChromium } from "./browsers";

const ROOT = join(__dirname, "../../..");
const LAPTOP = { viewport: { width: 1366, height: 720 } };
const FRAME = { viewport: { width: 800, height: 650 } };
const PHONE = { viewport: { width: 390, height: 720 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
/** Milliseconds that an editor gets to draw after the last key. */
const DRAWING_TIME = 700;

interface Shot {
  readonly device: object;
  readonly query: string;
  /** As Playwright names them, with blanks between. */
  readonly keys?: string;
}

function framed(editor: string, keys?: string): Shot {
  return { device: FRAME, query: `as=${editor}&bare`, keys };
}

/** Each picture is a sheet of shots, so many to a row. */
const PICTURES: Readonly<Record<string, { columns: number; width: number; shots: readonly Shot[] }>> = {
  browser: {
    columns: 1,
    width: 1366,
    shots: [{ device: LAPTOP, query: "as=vue", keys: "ArrowDown ArrowDown Control+p ArrowDown Control+p" }],
  },
  looks: {
    columns: 4,
    width: 1800,
    shots: [
      framed("qed"),
      framed("vue"),
      framed("ved"),
      framed("pico"),
      framed("alphaxed"),
      framed("xed", "Control+e ArrowDown ArrowDown ArrowDown ArrowDown"),
      framed("x16edit"),
      framed("nano"),
    ],
  },
  compare: {
    columns: 1,
    width: 1366,
    shots: [{ device: LAPTOP, query: "compare&step", keys: "ArrowRight ArrowRight ArrowRight" }],
  },
  phones: {
    columns: 3,
    width: 1000,
    shots: [
      { device: PHONE, query: "as=vue&lesson=1", keys: "Enter" },
      { device: PHONE, query: "as=x16edit" },
      { device: PHONE, query: "as=nano&look=plain" },
    ],
  },
};

async function take(browser: Browser, { device, query, keys }: Shot): Promise<string> {
  const page = await browser.newPage(device);
  await page.goto(`${pathToFileURL(join(ROOT, "dist/web/index.html"))}?${query}`);
  await page.locator(".xterm-rows", { hasText: /\w/ }).last().waitFor();
  for (const key of keys?.split(" ") ?? []) await page.keyboard.press(key);
  await page.waitForTimeout(DRAWING_TIME);
  const shot = await page.screenshot({ animations: "disabled" });
  await page.close();
  return `<img src="data:image/png;base64,${shot.toString("base64")}" style="width:100%">`;
}

async function main(wanted: readonly string[]): Promise<void> {
  const browser = await launchChromium();
  try {
    for (const name of wanted.length > 0 ? wanted : Object.keys(PICTURES)) {
      if (!Object.hasOwn(PICTURES, name)) throw new Error(`No picture is called ${name}`);
      const { columns, width, shots } = PICTURES[name];
      let images = "";
      for (const shot of shots) images += await take(browser, shot);
      const sheet = await browser.newPage({ viewport: { width, height: 1 } });
      const layout = `display:grid;grid-template-columns:repeat(${columns},1fr);gap:8px;margin:0;background:#1d1b19`;
      await sheet.setContent(`<!doctype html><body style="${layout}">${images}`);
      await sheet.screenshot({ path: join(ROOT, `docs/pictures/${name}.jpg`), quality: 72, fullPage: true });
      await sheet.close();
      console.log(`docs/pictures/${name}.jpg`);
    }
  } finally {
    await browser.close();
  }
}

void main(process.argv.slice(2));
