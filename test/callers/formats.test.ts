/** The menu's items for tabs, encodings and line ends, in every editor. */
import iconv from "iconv-lite";
import { rmSync } from "node:fs";
import { fromBytes } from "../../src/text/utf8";
import { edit, launch, Sandbox } from "../support/launch";
import { Pty } from "../support/terminal";
import { EDITORS, inShell, keysFor, load, SAVE_AND_LEAVE } from "./support";

const inCode = (text, name) => fromBytes(iconv.encode(text, name));
const menu = (...choices) => `<S-F12>${choices.join("<Enter>")}<Enter>`;
const RUSSIAN = "Это обычный текстовый файл\nна русском языке\n";

describe.each(EDITORS)("%s", (name) => {
  test("writes a Makefile with its tab", async () => {
    const editor = await launch(await load(name), { args: ["+2", "Makefile"], files: { Makefile: "all:\ncc\n" } });
    const keys = (task) => keysFor(editor.editor.personality, task);
    await editor.keys((name === "qed" ? keys("top") : "") + menu("type a tab char") + keys("finish"));
    expect([editor.file("Makefile"), editor.quit?.status]).toEqual(["all:\n\tcc\n", 0]);
  });

  test("says why a save from the menu failed, whichever key opened that", async () => {
    const editor = await launch(await load(name), { args: ["in/t.txt"], files: { "in/t.txt": "a\n" } });
    await editor.keys(menu("type a tab char"));
    rmSync(editor.sandbox.path("in"), { recursive: true });
    expect((await editor.keys("<Esc><C-\\>save and leave<Enter>")).screen).toMatch(/no such file|not found/i);
  });

  test("says that an encoding is a guess, reopens in another, and converts", async () => {
    const editor = await edit(await load(name), inCode(RUSSIAN, "koi8-r"), { args: ["+2"] });
    expect([editor.text, editor.rows[0]]).toEqual([RUSSIAN, expect.stringContaining("KOI8-R, which is a guess")]);
    await editor.keys(menu("reopen in", "1251"));
    expect([editor.text.slice(0, 3), editor.editor.document.isModified]).toEqual(["ьФП", false]);
    await editor.keys(menu("reopen in", "koi8"));
    expect(editor.marked).toBe(RUSSIAN.replace("\n", "\n|"));
    await editor.keys(menu("convert the enc", "utf8") + menu("convert the line", "crlf") + menu("add a byte"));
    await editor.keys(keysFor(editor.editor.personality, "finish"));
    expect(editor.file("t.txt")).toBe(`\ufeff${RUSSIAN.replaceAll("\n", "\r\n")}`);
  });
});

describe("converting", () => {
  const convert = async (content, keys) => (await edit(await load("nano"), content)).keys(keys + SAVE_AND_LEAVE);
  const japanese = "これは日本語のテキストです。\n";

  test.each([
    ["removes a mark", "\ufeffa\n", menu("remove the byte"), "a\n"],
    ["evens mixed ends", "a\r\nb\nc\r\n", menu("convert the line", "lf"), "a\nb\nc\n"],
    ["lets Latin-1 take 日", "caf\udce9\n", `日${menu("convert the enc", "utf8")}日`, "日café\n"],
    ["gives UTF-16 a mark", "a\n", menu("convert the enc", "utf16be"), "\udcfe\udcff\0a\0\n"],
    ["takes any name", "é\n", menu("convert the enc", "another", "cp850"), "\udc82\n"],
    [
      "drops second spellings",
      `${inCode(japanese, "sjis")}\udcee\udce0\n`,
      menu("convert the enc", "utf8"),
      `${japanese}髙\n`,
    ],
    ["ends the last line again", "\udcc4", `${menu("reopen in", "1251")}<M-/>x`, "\udcc4\nx\n"],
    ["reopens with unsaved changes", "\udcc4\n", `x${menu("reopen in", "1251")}<End>Ж`, "x\udcc4\udcc6\n"],
  ])("%s", async (_, content, keys, expected) => expect((await convert(content, keys)).file("t.txt")).toBe(expected));

  test.each([
    ["a\n日\n", menu("convert the enc", "latin-1"), 'Line 2 has "日", which Latin-1 lacks'],
    ["é\nü\udcff\n", menu("convert the enc", "utf16le"), "Line 2 is not valid UTF-8"],
    ["ab\n", menu("reopen in", "utf32le"), "The file is not valid UTF-32LE"],
    ["a\n", menu("convert the enc", "another", "klingon"), 'Unknown encoding "klingon"'],
  ])("%j is left as it is: %s", async (content, keys, message) => {
    const editor = await (await edit(await load("nano"), content)).keys(keys);
    expect([editor.text, editor.editor.document.isModified]).toEqual([content, false]);
    expect(editor.screen).toContain(message);
  });
});

describe("the executable", () => {
  test("keeps UTF-32 and Shift JIS, and follows the mark of UTF-16", () => {
    const forms = { wide: "utf-32le", big: "utf-16be" };
    const sjis = (start) => `${inCode(start + "これは日本語のテキストです。", "sjis")}\udcee\udce0\udc85\n`;
    const sandbox = new Sandbox({ sjis: sjis("") });
    for (const [file, form] of Object.entries(forms)) sandbox.write(file, inCode("\ufeffa\n", form));
    const { stderr } = inShell(
      sandbox,
      "retroed --play '日<C-s><M-.>日<C-s>' wide sjis; retroed --encoding=utf-16 --play '日<C-s>' big",
    );
    expect([stderr, sandbox.read("sjis")]).toEqual(["", sjis("日")]);
    for (const [file, form] of Object.entries(forms)) expect(sandbox.read(file)).toBe(inCode("\ufeff日a\n", form));
  });

  test("recovers a large text that was reopened, changed and converted", async () => {
    const rest = "plain\r\nlines\n".repeat(100_000);
    const sandbox = new Sandbox({ f: `\udcc4\udce0\r\n${rest}` });
    const killed = await new Pty(sandbox, ["f"]).shows("plain");
    await killed.keys(`${menu("reopen in", "1251")}Ж${menu("convert the enc", "utf8")}日`).shows(/Ж日 ?Да/);
    await killed.signal("SIGTERM").exit();
    const again = await new Pty(sandbox, ["--as=ved", "f"]).shows("Recover?");
    await again.keys(`y<Enter>${SAVE_AND_LEAVE}`).exit();
    expect(sandbox.read("f") === `Ж日Да\r\n${rest}`).toBe(true);
  });
});
