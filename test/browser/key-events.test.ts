import { isPressable } from "../../src/classroom/key-tables";
import { Keymap } from "../../src/editor/keymap";
import { formatKeys, parseKeys } from "../../src/editor/keys";
import { keyOfPress } from "../../src/hosts/browser/key-events";
import { keysBetween } from "../../src/hosts/browser/keyboard";
import { isZoomKey, Latch, type Platform, standInFor } from "../../src/hosts/browser/stand-ins";
import { PERSONALITIES } from "../../src/registry";
import { keyGroups, keysLabel } from "../../src/classroom/key-labels";
import { withStandIns } from "../../src/web/key-labels";

function nameFor(key: string, code: string, held: string, platform: Platform = { isMac: false }) {
  const has = (modifier: string) => held.split(" ").includes(modifier);
  const modifiers = { ctrlKey: has("Ctrl"), altKey: has("Alt"), shiftKey: has("Shift"), metaKey: has("Meta") };
  return keyOfPress({ key, code, ...modifiers, getModifierState: has }, platform)?.name;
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
  ["w", "KeyW", "Ctrl Alt", "<C-M-w>"],
  ["л", "KeyK", "Ctrl", "<C-k>"],
  ["@", "KeyQ", "Ctrl Alt AltGraph", "@"],
  ["Dead", "Equal", "", undefined],
  ["Control", "ControlLeft", "Ctrl", undefined],
  ["V", "KeyV", "Ctrl Shift", undefined],
  ["v", "KeyV", "Meta", undefined],
])("%s at %s with [%s] is %s", (key, code, held, name) => {
  expect(nameFor(key, code, held)).toBe(name);
});

test("a Mac's Option key types, and is Alt only with a named key or by choice", () => {
  const presses = [
    ["ł", "KeyL"],
    ["ą", "KeyA"],
    ["€", "Digit2"],
    ["ß", "KeyS"],
    ["Dead", "KeyU"],
    ["@", "KeyL"],
    ["ArrowLeft", "ArrowLeft"],
  ];
  const names = (isOptionAlt) => presses.map(([key, code]) => nameFor(key, code, "Alt", { isMac: true, isOptionAlt }));
  expect(names(false)).toEqual(["ł", "ą", "€", "ß", undefined, "@", "<M-Left>"]);
  expect(names(true)).toEqual(["<M-l>", "<M-a>", "<M-2>", "<M-s>", "<M-u>", "@", "<M-Left>"]);
});

describe("stand-ins", () => {
  const LINUX = { isMac: false, quitsOnCtrlQ: true };
  const translated = (latch: Latch, keys) => formatKeys(keys.flatMap((key) => latch.translate(key) ?? []));

  test.each([LINUX, { isMac: true }])(
    "type every bound key that is kept, with keys that are not: %j",
    async (platform) => {
      for (const entry of PERSONALITIES) {
        const keymap = new Keymap(...(await entry.load()).default.keymaps);
        const bound = new Set(keymap.modes.flatMap((mode) => [...keymap.bindings(mode).keys()]));
        for (const key of [...bound].filter(isPressable).flatMap(parseKeys)) {
          const pressed = standInFor(key, platform) ?? [key];
          const isKept = pressed.some((one) => standInFor(one, platform) || isZoomKey(one, platform));
          if (isKept || translated(new Latch(), pressed) !== formatKeys([key])) {
            throw new Error(`${entry.name}: ${key.name}`);
          }
        }
      }
    },
  );

  test("are named in prose", () => {
    const prose = "Ctrl-W, ^N, Ctrl-T, Ctrl-F4, Ctrl-PgDn, Ctrl-Shift-N and Ctrl-minus, but not Ctrl-K or Alt-W.";
    expect(withStandIns(prose, LINUX)).toBe(
      "Ctrl-Alt-W (for Ctrl-W), Ctrl-Alt-N (for ^N), Ctrl-Comma t (for Ctrl-T), Ctrl-Comma F4 (for Ctrl-F4), " +
        "Ctrl-Comma PgDn (for Ctrl-PgDn), Ctrl-Comma N (for Ctrl-Shift-N) and Ctrl-Comma - (for Ctrl-minus), " +
        "but not Ctrl-K or Alt-W.",
    );
    expect(withStandIns("Ctrl-W, Alt-U", { isMac: true })).toBe("Ctrl-W, Ctrl-Period u (for Alt-U)");
  });

  test("of the key row hold for one key", () => {
    const latch = new Latch();
    latch.toggle("ctrl");
    latch.toggle("shift");
    expect(translated(latch, parseKeys("<Left><Left><C-M-t>"))).toBe("<C-S-Left><Left><C-t>");
  });
});

test("a word that a phone's keyboard has corrected is deleted back to where it differs", () => {
  expect(formatKeys(keysBetween(" teh", " the\n"))).toBe("<BS><BS>he<Enter>");
});

test("keys are labelled as a keyboard has them", () => {
  const labels = ["<C-k>", "<M-U>", "<C-_>c", "<KPPlus>", "<S-Up>"].map((keys) => keysLabel(parseKeys(keys)));
  expect(labels).toEqual(["Ctrl-K", "Alt-Shift-U", "Ctrl-_ c", "Keypad +", "Shift-↑"]);
  expect(keyGroups("<Esc>s tide<Enter>").map(keysLabel)).toEqual(["Esc", "s tide", "Enter"]);
});
