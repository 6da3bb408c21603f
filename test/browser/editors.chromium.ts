import { keysForTask } from "../../src/classroom/tasks";
import { parseCourse } from "../../src/classroom/tutor/course";
import { Keymap } from "../../src/editor/keymap";
import { findEntry, PERSONALITIES } from "../../src/registry";
import { SAMPLE_TEXT } from "../../src/web/sample";
import { serve } from "./server";
import { soon } from "./soon";
import { visit } from "./visit";

test.each(PERSONALITIES.map((entry) => [entry.name, entry] as const))("%s edits and saves", async (name, entry) => {
  const personality = (await entry.load()).default;
  const keymap = new Keymap(...personality.keymaps);
  const tab = await visit(`?as=${name}`);
  await tab.keys(["top", "insert", "finish"].map((task) => keysForTask(personality, keymap, task)).join(""));
  await tab.says(".ending h3", `${entry.title} has ended`);
  await soon(async () => expect(await tab.stored("tides.txt")).toBe(`new ${SAMPLE_TEXT}`));
});

test("the site works from --web, and an editor that has ended opens again with Enter", async () => {
  const tab = await visit(`${await serve()}?as=pico`);
  await tab.keys("saved <C-x>y<Enter>");
  await tab.says(".again", "Open tides.txt again");
  await tab.keys("<Enter>again ");
  await tab.shows("again saved THE CAUSEWAY");
});

test("a link leads to a lesson, which can be solved, and a reload returns to the next", async () => {
  const { lessons } = parseCourse((await findEntry("vue").course()).default, "vue");
  const tab = await visit("?as=vue");
  await tab.click("Lessons");
  const link = await tab.page.getByRole("link", { name: lessons[1].title }).getAttribute("href");
  const pupil = await visit(link);
  await pupil.keys("<Enter>");
  await pupil.press(lessons[1].answer);
  await pupil.shows(`Solved in ${lessons[1].answer.length} keys`);
  await pupil.keys("<Enter>");
  await pupil.shows("Lesson 3 of");
  await pupil.reload();
  await pupil.keys("<Enter>");
  await pupil.shows("Lesson 3 of");
  await pupil.keys("<S-F12>stop the course<Enter>");
  await pupil.says(".ending pre", `of ${lessons.length} solved`);
});

test("the picker describes each editor, and hands over the unsaved text, even from a prompt", async () => {
  const tab = await visit("?as=pico");
  for (const { year, machine, summary } of PERSONALITIES.filter(({ editionOf }) => !editionOf)) {
    expect(await tab.page.getByTitle(summary).textContent()).toContain(year + machine);
  }
  await tab.keys("mine <C-w>");
  await tab.page.getByTitle(findEntry("x16edit").summary).click();
  await tab.says(".caption", /X16 Edit\s+tides.txt \(unsaved\)/);
  await tab.keys("too ");
  await tab.shows("mine too THE CAUSEWAY");
  await tab.keys("<S-F12>switch to vue:<Enter>");
  await tab.says("#summary", findEntry("vue").summary);
  expect(tab.page.url()).toMatch(/\?as=vue&file=tides.txt$/);
});

test("two editors side by side have copies of the text as it stood, also after a reload", async () => {
  const tab = await visit("?as=pico");
  await tab.keys("both ");
  await tab.click("Side by side");
  await tab.keys("left <C-o><Enter>");
  await tab.holds("tides-left.txt", /^left both THE/);
  await tab.reload();
  await tab.shows("left both THE", 0);
  await tab.shows(/^\W*both THE/m, 1);
  expect(await tab.stored("tides.txt")).toMatch(/^THE/);
});

test("a wrong link says what is wrong", async () => {
  await (await visit("?as=emacs")).says("#notice", 'There is no editor called "emacs"');
  await (await visit("?as=vue&lesson=99")).says("#notice", "This course has lessons 1 to");
});

test("a shell command says that there is none", async () => {
  const tab = await visit("?as=nano");
  await tab.keys("<C-t>date<Enter>");
  await tab.shows("Shell commands are not available here");
});

describe("keys", () => {
  test("can be clicked, under the screen and on the card", async () => {
    const tab = await visit("?as=pico");
    await tab.click("Ctrl-W press Ctrl-Alt-W");
    await tab.keys("heron<Enter>");
    await tab.page.getByLabel("Find a key").fill("ctrl-k");
    await tab.click("Ctrl-K");
    await tab.says(".stroke", /^Ctrl-K {2}Cut/);
    await tab.shows(/with the bread. *\nwho keeps/);
  });

  test("lead out of the screen, to the card and back", async () => {
    const tab = await visit("?as=pico");
    await tab.keys("<S-Esc>");
    await tab.says(":focus", "Menu");
    await tab.keys("<Tab>ctrl-k<Tab><Tab><Enter>typed");
    await tab.shows(/^typed *\nTwice/m);
  });

  test("that would close the tab make the browser ask first", async () => {
    const { page } = await visit("?as=pico");
    await page.keyboard.type("x");
    await page.keyboard.down("Control");
    const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
    expect(dialog.type()).toBe("beforeunload");
    await dialog.accept();
  });

  test("of the mouse reach an editor that asks for them", async () => {
    const tab = await visit("?as=nano");
    await tab.keys("<M-m>");
    await tab.shows("Mouse support enabled");
    const { x, y, width, height } = await tab.page.locator(".xterm-rows > div").nth(3).boundingBox();
    await tab.page.mouse.click(x + (width * 6.5) / 80, y + height / 2);
    await tab.keys("!");
    await tab.shows("Twice !a day");
  });

  test("of the mouse otherwise select text, until a key is typed", async () => {
    const tab = await visit("?as=vue");
    const { x, y, width, height } = await tab.page.locator(".xterm-rows > div").first().boundingBox();
    await tab.page.mouse.dblclick(x + (width * 6.5) / 80, y + height / 2);
    await soon(async () => expect(await tab.page.evaluate(() => String(getSelection()))).toBe("CAUSEWAY"));
    await tab.keys("OUR");
    await tab.shows("OUR CAUSEWAY");
  });

  test("that are composed or pasted are text", async () => {
    const tab = await visit("?as=pico");
    const session = await tab.page.context().newCDPSession(tab.page);
    await session.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
    await session.send("Input.insertText", { text: "é" });
    await tab.shows("éTHE");
    await tab.page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "😀\x1b[201~\x18");
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await tab.shows("😀");
    expect((await tab.download()).bytes.toString()).toMatch(/^é😀\x1b\[201~\x18THE/);
  });
});

test("the screen keeps 80 columns and at least 24 rows inside the window, whatever its size", async () => {
  const tab = await visit("?as=pico");
  for (const [width, height] of [
    [1920, 1080],
    [1024, 768],
    [1366, 600],
  ]) {
    await tab.page.setViewportSize({ width, height });
    await soon(async () => {
      const [glass, screen] = await Promise.all(
        [".glass", ".raster"].map((part) => tab.page.locator(part).boundingBox()),
      );
      const fill = Math.max(screen.width / glass.width, screen.height / glass.height);
      expect([fill > 0.9, fill <= 1.001, glass.y + glass.height < height]).toEqual([true, true, true]);
      expect((await tab.screen()).split("\n").slice(23).at(-1)).toMatch("Exit");
    });
  }
});
