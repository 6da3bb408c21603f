import { createCipheriv } from "node:crypto";
import RELEASE_ITEMS from "../fixtures/release-0.1.0/local-storage.json";
import { serve } from "./server";
import { soon } from "./soon";
import { type Tab, visit } from "./visit";

const RECOVERY = "has unsaved changes";

function journalWritten(tab: Tab) {
  return soon(async () => expect((await tab.storedFiles("journal$")).join()).toMatch("CAUSEWAY"));
}

/** A tab on a site that may store only so many bytes. */
async function visitWithQuota(quotaSize: number) {
  const { origin } = await serve();
  const blank = await visit(`${origin}/LICENSES.txt`);
  const session = await blank.page.context().newCDPSession(blank.page);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize });
  return visit(`${origin}?as=pico`);
}

/** Lines that the database cannot compress. */
function noise(size: number) {
  const bytes = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
  return Buffer.from(
    bytes
      .toString("base64")
      .slice(0, size)
      .replace(/(.{63})./g, "$1\n"),
  );
}

async function storeAsRelease(tab: Tab) {
  await tab.page.evaluate((items) => Object.assign(localStorage, items) && undefined, RELEASE_ITEMS);
}

describe("what the release stored in localStorage", () => {
  test("opens whole: files, backups, settings and unsaved changes", async () => {
    const old = await visit("LICENSES.txt");
    await storeAsRelease(old);
    const tab = await visit("?as=pico&file=tides.txt");
    await tab.shows(RECOVERY);
    await tab.keys("y<Enter>");
    await tab.shows("unsaved OUR CAUSEWAY");
    expect(await tab.stored("tides.bak")).toMatch(/^THE CAUSEWAY/);
    expect(await tab.page.evaluate(() => Object.keys(localStorage).join())).not.toMatch("retroed.1.file");
    await tab.click("Files");
    expect([...(await tab.download("Download żółć.bin")).bytes]).toEqual([...Array(256).keys()]);
    const draft = await visit("?as=nano&file=draft.txt");
    await draft.keys("y<Enter>");
    await draft.shows(/1 never saved/);
  });

  test("replaces no file that has been saved since", async () => {
    const tab = await visit("?as=pico");
    await tab.keys("newer <C-o><Enter>");
    await tab.holds("tides.txt", /^newer/);
    await storeAsRelease(tab);
    await tab.reload();
    expect([await tab.stored("tides.txt"), await tab.stored("tides-2.txt")]).toEqual([
      expect.stringMatching(/^newer/),
      expect.stringMatching(/^OUR/),
    ]);
  });
});

test("a file of 12 MB is edited, saved and there after a reload", async () => {
  const bytes = noise(12 << 20);
  const tab = await visit("?as=pico");
  await tab.upload("large.txt", bytes);
  await tab.says(".subject", "large.txt");
  await tab.keys("<Enter><C-o><Enter>");
  await tab.shows("Wrote");
  tab.page.on("dialog", (dialog) => dialog.dismiss());
  await soon(() => tab.page.reload({ timeout: 2000 }).then(() => undefined));
  await tab.shows("large.txt");
  expect((await tab.download()).bytes.equals(Buffer.concat([Buffer.from("\n"), bytes]))).toBe(true);
});

test("unsaved changes survive a reload, to the last key", async () => {
  const tab = await visit("?as=pico");
  await tab.keys("saved <C-o><Enter>unsaved ");
  await tab.reload();
  await tab.shows(RECOVERY);
  await tab.keys("y<Enter>");
  await tab.shows("saved unsaved THE CAUSEWAY");
  expect(await tab.stored("tides.txt")).toMatch(/^saved THE/);
});

test("the list of files leads back to a text that was never saved, and deletes one", async () => {
  const tab = await visit("?as=pico");
  await tab.click("Files");
  await tab.page.getByLabel("Name of a new file").fill("-draft.txt");
  await tab.keys("<Enter>a draft");
  await tab.click("Files");
  await tab.click("Open tides.txt");
  await tab.click("Files");
  await tab.says("#file-list", "-draft.txtnever saved, unsaved changes");
  tab.page.once("dialog", (dialog) => dialog.accept());
  await tab.click("Delete tides.txt");
  await tab.click("Open -draft.txt");
  await tab.keys("y<Enter>");
  await tab.shows("a draft");
  await soon(async () => expect(await tab.stored("tides.txt")).toBeUndefined());
});

test("a second tab leaves the first one's changes alone, and neither saves over the other unasked", async () => {
  const first = await visit("?as=pico");
  await first.keys("first ");
  await journalWritten(first);
  const second = await visit("?as=pico");
  await second.keys("second <C-o><Enter>");
  await second.shows("is open in another retroed");
  await second.keys("y");
  await first.holds("tides.txt", /^second THE/);
  await first.keys("<C-o><Enter>");
  await first.shows(/changed on disk/);
});

test("the changes of a tab that ended with no warning are offered", async () => {
  const lost = await visit("?as=pico", () => addEventListener("pagehide", (event) => event.stopImmediatePropagation()));
  await lost.keys("precious ");
  await journalWritten(lost);
  await lost.page.close();
  await (await visit("?as=pico")).shows(RECOVERY);
});

test("a file comes from the computer and goes back byte for byte, and replaces no other", async () => {
  const bytes = Buffer.concat([
    Buffer.from("one\r\ntwo\n"),
    Buffer.from(Array.from({ length: 256 }, (_, byte) => 255 - byte)),
  ]);
  const tab = await visit("?as=pico");
  await tab.upload("tides.txt", bytes);
  await tab.says(".subject", "tides-2.txt");
  await tab.reload();
  expect(await tab.download()).toEqual({ name: "tides-2.txt", bytes });
  await tab.keys("x");
  expect((await tab.download()).bytes).toEqual(Buffer.concat([Buffer.from("x"), bytes, Buffer.from("\n")]));
  await tab.click("Files");
  expect((await tab.download("Download tides-2.txt")).bytes).toEqual(bytes);
});

test("XED reads a DOS file in its code page", async () => {
  const tab = await visit("?as=xed");
  await tab.upload("box.txt", Buffer.from("\xc9\xcd\xcd caf\x82\r\n", "latin1"));
  await tab.shows("══ café");
});

test("names and text never become markup", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const tab = await visit(`?as=${markup}`);
  await tab.says("#notice", markup);
  await tab.upload(markup, Buffer.from(`${markup}\n`));
  await tab.says(".subject", markup);
  await tab.keys("<C-x>");
  await tab.says(".again", markup);
  await tab.click("Files");
  await tab.says("#file-list", markup);
  expect(await tab.page.locator("img").count()).toBe(0);
});

test("a full storage refuses a new file, says so of a save, and takes that once there is room", async () => {
  const tab = await visitWithQuota(5 << 20);
  await tab.upload("huge.txt", noise(8 << 20));
  await tab.says("#notice", "huge.txt does not fit");
  await tab.upload("large.txt", noise(3 << 20));
  await tab.says(".subject", "large.txt");
  await tab.keys("<C-o>-copy<Enter>y");
  await tab.says("#notice", "storage is full");
  expect(await tab.storedFiles("huge|copy")).toEqual([]);
  await tab.click("Files");
  tab.page.once("dialog", (dialog) => dialog.accept());
  await tab.click("Delete large.txt-copy");
  await tab.says("#notice", "room again");
});

test("a bug is reported on the screen, and loses no changes", async () => {
  const tab = await visit("?as=pico");
  await tab.page.evaluate(() => {
    const { fill } = Uint32Array.prototype;
    Uint32Array.prototype.fill = () => {
      Uint32Array.prototype.fill = fill;
      throw new Error("a fault in drawing");
    };
  });
  await tab.keys("!");
  await tab.says(".ending", /retroed has failed\s+Error: a fault in drawing/);
  await tab.keys("<Enter>y<Enter>");
  await tab.shows("!THE CAUSEWAY");
});

test("with no storage the page says so, and works", async () => {
  const tab = await visit("?as=pico", () => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: deny });
    indexedDB.open = deny;
  });
  await tab.says("#notice", "store nothing");
  await tab.keys("kept <C-x>y<Enter>");
  await tab.click("Open tides.txt again");
  await tab.shows("kept THE CAUSEWAY");
});
