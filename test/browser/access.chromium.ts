import axe from "axe-core";
import { type Tab, useDevice, visit } from "./visit";

async function findings({ page }: Tab) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ preload: false, resultTypes: ['violations'] })",
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

describe("a screen reader", () => {
  test("finds the text, the cursor's line and messages, and the key card follows a prompt", async () => {
    const tab = await visit("?as=pico");
    await tab.keys("<Down><Down>");
    await tab.says(".screen-news", "Twice a day the tide goes out,");
    const tree = await tab.page.locator(".monitor").ariaSnapshot();
    expect(tree).toMatch(/textbox "The editor.*: Twice a day the tide goes out,\n.*paragraph: The baker crosses/s);
    await tab.keys("<C-o>");
    await tab.says(".screen-news", "File Name to write");
    await tab.says(".entries", /^Keys in mode (?!edit).*Cancel/s);
    expect(await findings(tab)).toEqual([]);
    await tab.keys("<Enter>");
    await tab.says(".screen-news", /Wrote \d+ lines/);
    await tab.click("Options");
    expect(await findings(tab)).toEqual([]);
  });

  test("is told the lesson's task, which names the stand-in for Ctrl-W", async () => {
    const tab = await visit("?as=vue&lesson=1&look=plain");
    await tab.keys("<Enter>");
    await tab.says(".task", /Lesson 1 .*Ctrl-Alt-W \(for Ctrl-W\)/s);
    await tab.shows("Ctrl-Alt-W");
    expect(await findings(tab)).toEqual([]);
    await tab.keys("<S-F12>forward one word");
    await tab.shows("<C-M-w>");
    expect(await findings(tab)).toEqual([]);
  });
});

test("with reduced motion nothing blinks, and a demonstration waits", async () => {
  await useDevice({ reducedMotion: "reduce" });
  const tab = await visit("?compare&speed=1000");
  expect(await findings(tab)).toEqual([]);
  await tab.says("#count", /^0 /);
  expect(await tab.page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("a phone has readable text, finger-sized keys, and modifiers that stick", async () => {
  await useDevice({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });
  const tab = await visit("?as=nano");
  const { page } = tab;
  const tap = (name: string) => page.locator(".key-row").getByRole("button", { name, exact: true }).tap();
  const sizes = await page
    .locator("button:visible")
    .evaluateAll((all) => all.map((one) => Math.min(one.offsetWidth, one.offsetHeight)));
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);
  expect((await page.locator(".xterm-rows > div").first().boundingBox()).height).toBeGreaterThanOrEqual(16);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  // As Android's keyboards type: with no key events, and each word composed.
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await tap("Ctrl");
  await compose("k");
  await tap("↓");
  await compose("h");
  await compose("hi");
  await tab.shows(/^hiTwice/m);
  await session.send("Input.insertText", { text: "ho " });
  await tab.shows(/^ho Twice/m);
  expect(await tab.screen()).not.toMatch("CAUSEWAY");
  expect(await findings(tab)).toEqual([]);
  await tap("Fn");
  await tap("F1");
  await tab.shows(/help/i);
});

test("zoom keys are left to the browser, and Ctrl-Comma brings one to the editor", async () => {
  const tab = await visit("?as=nano");
  await tab.page.evaluate(() =>
    addEventListener("keydown", ({ defaultPrevented }) => (window.name += Number(defaultPrevented))),
  );
  for (const key of ["-", "=", "0"]) await tab.page.keyboard.press(`Control+${key}`);
  expect(await tab.page.evaluate(() => window.name)).toBe("000000");
  await tab.keys("<C-->");
  await tab.shows("line number");
});

test("the plain look is one click away and is remembered, and other scripts keep their columns", async () => {
  const tab = await visit("?as=vue");
  const { page } = tab;
  await tab.upload("scripts.txt", Buffer.from("abcdefgh|\nЖюłé漢字|\n"));
  await tab.shows("Жю");
  const barPlaces = `[...document.querySelectorAll(".xterm-rows > div")].slice(0, 2).map((row) => {
    const text = [...row.children].findLast((span) => span.textContent.includes("|")).firstChild;
    const range = new Range();
    range.setStart(text, text.data.indexOf("|"));
    range.collapse(true);
    return range.getBoundingClientRect().x;
  })`;
  const [latin, other] = await page.evaluate<number[]>(barPlaces);
  expect(Math.abs(latin - other)).toBeLessThan(1.5);
  expect(
    await page.evaluate(() =>
      [...(document.fonts as never as FontFace[])].some(
        ({ family, status }) => family.includes("VT323") && status === "loaded",
      ),
    ),
  ).toBe(true);
  await tab.click("Plain look");
  await tab.reload();
  await tab.says(".plate", "Plain");
});

test("a slow line brings the screen bit by bit, and the original's limits can be asked for", async () => {
  const tab = await visit("?as=vue&baud=110&authentic");
  expect(await tab.screen()).not.toMatch("heron");
  await tab.says(".subject", "authentic · 110 baud");
  await tab.click("Options");
  await tab.page.getByLabel("Serial line").selectOption("");
  await tab.shows("heron");
  await tab.click("Close");
  await tab.keys("<Esc>F<Enter>");
  await tab.holds("tides.txt", /^THE CAUSEWAY\r\n/);
});
