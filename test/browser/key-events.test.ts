import { parseKeys } from "../../src/editor/keys";
import { keyOfPress } from "../../src/hosts/browser/key-events";
import { keyGroups, keysLabel } from "../../src/web/key-labels";

function nameFor(key: string, code: string, held: string, isMac = false) {
  const has = (modifier: string) => held.split(" ").includes(modifier);
  const modifiers = { ctrlKey: has("Ctrl"), altKey: has("Alt"), shiftKey: has("Shift"), metaKey: has("Meta") };
  return keyOfPress({ key, code, ...modifiers, getModifierState: has }, isMac)?.name;
}

test.each([
  ["A", "KeyA", "Shift", "A"],
  ["<", "Comma", "Shift", "<lt>"],
  [" ", "Space", "Shift", "<Space>"],
  ["é", "Digit2", "", "é"],
  ["K", "KeyK", "Ctrl", "<C-k>"],
  ["^", "Digit6", "Ctrl Shift", "<C-^>"],
  ["U", "KeyU", "Alt Shift", "<M-U>"],
  ["h", "KeyH", "Ctrl", "<C-h>"],
  ["Backspace", "Backspace", "", "<BS>"],
  ["Escape", "Escape", "", "<Esc>"],
  ["Tab", "Tab", "Ctrl", "<C-Tab>"],
  ["Enter", "Enter", "Ctrl", "<C-Enter>"],
  ["+", "NumpadAdd", "", "<KPPlus>"],
  ["7", "Numpad7", "", "<KP7>"],
  ["Home", "Numpad7", "", "<Home>"],
  ["F12", "F12", "Shift", "<S-F12>"],
  ["w", "KeyW", "Ctrl Alt", "<C-w>"],
  ["л", "KeyK", "Ctrl", "<C-k>"],
  ["@", "KeyQ", "Ctrl Alt AltGraph", "@"],
  ["Dead", "Equal", "", undefined],
  ["Control", "ControlLeft", "Ctrl", undefined],
  ["V", "KeyV", "Ctrl Shift", undefined],
  ["v", "KeyV", "Meta", undefined],
])("%s at %s with [%s] is %s", (key, code, held, name) => {
  expect(nameFor(key, code, held)).toBe(name);
});

test("a Mac's Option key is Alt, unless it types an ASCII symbol", () => {
  const presses = [
    ["∫", "KeyB"],
    ["Dead", "KeyU"],
    ["@", "KeyL"],
  ];
  expect(presses.map(([key, code]) => nameFor(key, code, "Alt", true))).toEqual(["<M-b>", "<M-u>", "@"]);
});

test("keys are labelled as a keyboard has them", () => {
  const labels = ["<C-k>", "<M-U>", "<C-_>c", "<KPPlus>", "<S-Up>"].map((keys) => keysLabel(parseKeys(keys)));
  expect(labels).toEqual(["Ctrl-K", "Alt-Shift-U", "Ctrl-_ c", "Keypad +", "Shift-↑"]);
  expect(keyGroups("<Esc>s tide<Enter>").map(keysLabel)).toEqual(["Esc", "s tide", "Enter"]);
});
