import { findEntry, PERSONALITIES } from "../../src/registry";
import { edit, type LaunchOptions } from "../support/launch";

const NAMES = PERSONALITIES.map(({ name }) => name);

async function start(name: string, options: LaunchOptions = {}) {
  const titles: string[] = [];
  const host = (plain) => ({ ...plain, display: Object.assign(plain.display, { setTitle: (t) => titles.push(t) }) });
  const running = await edit((await findEntry(name).load()).default, "one two\n", { host, ...options });
  return Object.assign(running, { titles });
}

test.each(NAMES)("in %s the title and a hint name keys that open the menu and change nothing", async (name) => {
  const editor = await start(name);
  const [, words] = /menu: Shift-F12 or (.*)\)$/.exec(editor.titles.at(-1));
  expect((await editor.keys("<C-c><C-c>")).screen).not.toContain("retroed's menu");
  expect((await editor.keys("<C-c>")).rows[0]).toContain(`retroed's menu: Shift-F12 or ${words}`);
  await editor.keys(words.replace("Esc ", "<Esc>").replace("Ctrl-\\", "<C-\\>"));
  expect(editor.screen).toContain(`retroed: ${name}`);
  expect(editor.screen).not.toContain("To leave");
  expect([editor.text, (await editor.keys("leave without<Enter>")).quit?.status]).toEqual(["one two\n", 0]);
});

test.each(NAMES)("in the text of %s, Esc and Ctrl-\\ open the menu, slowly or at once", async (name) => {
  for (const keys of ["<Esc><C-\\>", "<C-M-\\>"]) {
    const editor = await (await start(name)).keys(keys);
    expect([editor.screen.includes(`retroed: ${name}`), editor.text]).toEqual([true, "one two\n"]);
  }
});

test.each([
  ["nano", "<C-\\><C-\\>", "Search (to replace)"],
  ["nano", "<Esc><Esc><C-\\>", "Search (to replace)"],
  ["vue", "<Esc><Esc><C-\\>", "one two"],
  ["qed", "<C-\\>", "one two"],
])("%s keeps its own %s", async (name, keys, shown) => {
  const { screen } = await (await start(name)).keys(keys);
  expect([screen.includes(shown), screen.includes("retroed:")]).toEqual([true, false]);
});

test("Ctrl-C that deletes words in XED brings no hint", async () => {
  const editor = await (await start("xed")).keys("a b c d <C-c><C-c><C-c>");
  expect([editor.text, editor.screen.includes("retroed's menu")]).toEqual(["a one two\n", false]);
});

test.each([
  ["ved", { "~/.config/retroed/keymaps/ved.json": '{"edit": {"<C-t>": "menu"}}' }, "<C-t>"],
  ["xedwin", { "~/.config/retroed/keymaps/xedwin.json": '{"direct": {"<C-t>": "retroed-menu"}}' }, "<C-t>"],
  ["nano", { "~/.nanorc": "bind ^T menu all" }, "<C-t>"],
  ["nano", { "~/.nanorc": "bind ^T menu all" }, "<C-w><C-t>"],
  ["nano", { "~/.nanorc": 'bind ^T "{menu}" main' }, "<C-t>"],
])("%s can bind the menu with %j", async (name, files, keys) => {
  expect((await (await start(name, { files })).keys(keys)).screen).toContain(`retroed: ${name}`);
});
