import { Grid } from "../../src/screen/grid";
import { removeColour } from "../../src/screen/monochrome";
import { ATTRIBUTES, background, BOLD, foreground, PLAIN, REVERSE } from "../../src/screen/style";
import { findEntry, PERSONALITIES } from "../../src/registry";
import { edit } from "../support/launch";

const [ON_BLUE, ON_RED] = [foreground(7) | background(4), background(1)];
const environment = { NO_COLOR: "1" };
const isColoured = ({ display }) => display.grid.styles.some((style) => style > ATTRIBUTES);
const load = async (name) => (await findEntry(name).load()).default;

test.each([
  ["the terminal's own", [PLAIN, ON_BLUE, ON_BLUE, foreground(2) | BOLD], [PLAIN, REVERSE, REVERSE, BOLD]],
  ["a coloured", [ON_BLUE, ON_RED, ON_BLUE, ON_BLUE | REVERSE], [PLAIN, REVERSE, PLAIN, REVERSE]],
])("what stands out from %s background is reversed", (_, before, after) => {
  const grid = new Grid(1, 4);
  grid.styles.set(before);
  removeColour(grid);
  expect([...grid.styles]).toEqual(after);
});

test.each(PERSONALITIES.map(({ name }) => name))("%s shows no colour under NO_COLOR", async (name) => {
  expect(isColoured(await edit(await load(name), "one\n", { environment }))).toBe(false);
});

test("an empty NO_COLOR asks for nothing, and it outlasts a switch of editor", async () => {
  expect(isColoured(await edit(await load("xed"), "one\n", { environment: { NO_COLOR: "" } }))).toBe(true);
  const editor = await edit(await load("nano"), "one\n", { environment });
  expect(isColoured(await editor.keys("<S-F12>switch to x16edit:<Enter>"))).toBe(false);
});

test("nano keeps its syntax colours, and drops those of its messages", async () => {
  const files = { "~/.nanorc": 'syntax t "txt$"\ncolor green "one"' };
  const editor = await edit(await load("nano"), "one\n", { environment, files });
  expect(editor.display.grid.styleAt(1, 0)).toBe(foreground(2));
  await editor.keys("<C-w>on<Enter>");
  expect(editor.display.grid.styleAt(1, 0)).toBe(REVERSE);
});
