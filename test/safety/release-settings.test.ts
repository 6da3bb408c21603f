/** Settings that release 0.1.0 wrote, and the keymap that its docs showed. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import alphaxed from "../../personalities/alphaxed";
import vue from "../../personalities/vue";
import { edit, launch } from "../support/launch";
import { inXedwin } from "../xed/support";

const released = (name: string) => readFileSync(join(__dirname, "../fixtures/release-0.1.0", name));

test("xedwin's settings, tools, macros and last command line", async () => {
  const own = ["settings.json", "tools.json", "mine.xed"].map((name) => [
    `~/.config/retroed/xedwin/${name}`,
    released(`xedwin/${name}`),
  ]);
  const files = { ...Object.fromEntries(own), "~/.local/state/retroed/xedwin.json": released("xedwin/xedwin.json") };
  const editor = await inXedwin("", "<C-g>", { files });
  expect([editor.text, editor.rows[23]]).toEqual(["hello", expect.stringContaining("Wrap")]);
  expect((await editor.keys("<M-t>")).screen).toContain("Count");
  expect((await editor.keys("<Enter>lmine<Enter>")).screen).toMatch(/1 Greet +ihello/);
});

test("AlphaXED's RECESS", async () => {
  const files = { "A.TXT": "one\ntwo\nthree\n", "A.JRL": released("alphaxed/A.JRL") };
  const editor = await launch(alphaxed, { args: ["A.TXT"], files });
  expect(editor.rows[23]).toContain("Width=40 Tab=8 M CL 000 LN 00002");
  expect((await editor.keys("<Esc>hi<Enter>")).text).toBe("one\nthere\nthree\n");
});

test("a keymap", async () => {
  const editor = await edit(vue, "\n", { files: { "~/.config/retroed/keymaps/vue.json": released("keymap.json") } });
  expect((await editor.keys("<F5>s<F5>s<C-z>")).text).toBe("Yours sincerely,\n");
});
