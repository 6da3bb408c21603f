/** The key menu: six columns of two commands, whose keys come from the key table. */
import {
  BAR_ROWS,
  type BarLayout,
  drawShortcuts,
  shortcutAt,
  shortcutFor,
  type Shortcuts,
  spellKey,
} from "../../../src/commands/shortcut-bar";
import { type Key, parseKeys } from "../../../src/editor/keys";
import type { Grid, Point } from "../../../src/screen/grid";
import type { Menu, MenuItem, Pico } from "../state";
import { statusRow } from "./layout";

const MENU_COLUMNS = 6;
const SPELLINGS: Readonly<Record<string, string>> = { "<Tab>": "TAB", "<Space>": "Spc" };

function editMenu({ state }: Pico): Menu {
  const items: MenuItem[] = [
    ["help", "Get Help"],
    ["exit", "Exit"],
    ["write", "WriteOut"],
    ["justify", "Justify"],
    ["insert-file", "Read File"],
    ["search", "Where is"],
    ["page-up", "Prev Pg"],
    ["page-down", "Next Pg"],
    ["cut", "Cut Text"],
    ["uncut", state.showsUnjustify ? "UnJustify" : "UnCut Text"],
    ["position", "Cur Pos"],
    ["spell", "To Spell"],
  ];
  return { mode: "edit", items };
}

/** The menu of the dialogue that is going on, or else that of the text. */
function currentMenu(editor: Pico): Menu {
  return editor.state.menu?.() ?? editMenu(editor);
}

function shortcutsOf(editor: Pico, { mode, items } = currentMenu(editor)): Shortcuts {
  const { state, keymap } = editor;
  return items.map((item, index) => {
    const spell = (key: string): string =>
      state.settings.usesFunctionKeys ? `F${index + 1}` : (SPELLINGS[key] ?? spellKey(key));
    return item && shortcutFor(keymap, mode, ...item, spell);
  });
}

function barLayout(editor: Pico): BarLayout {
  const { keyName, keyLabel } = editor.state.settings.palette;
  const slotWidth = Math.floor(editor.size.columns / MENU_COLUMNS);
  return { row: statusRow(editor) + 1, slotWidth, keyStyle: keyName, labelStyle: keyLabel, alignsLabels: true };
}

/** With -x the menu falls below the screen. */
export function drawMenu(editor: Pico, grid: Grid, menu = currentMenu(editor)): void {
  const layout = barLayout(editor);
  for (let row = layout.row; row < layout.row + BAR_ROWS; row++) grid.fill(row, editor.state.settings.palette.text);
  drawShortcuts(grid, shortcutsOf(editor, menu), layout);
}

/** The keys of the command in one place of the menu, counted from 0; none if the place is empty. */
export function keysOfPlace(editor: Pico, place: number): Key[] {
  return parseKeys(shortcutsOf(editor)[place]?.key ?? "");
}

/** The keys of the command that a click hits; none if it hits none. */
export function keysAtPoint(editor: Pico, at: Point): Key[] {
  return parseKeys(shortcutAt(shortcutsOf(editor), barLayout(editor), at)?.key ?? "");
}
