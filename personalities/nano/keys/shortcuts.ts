/** The keys and labels that the help lines and the help texts show for a menu. */
import type { Shortcut } from "../../../src/commands/shortcut-bar";
import type { Nano } from "../state";
import { commandsOf } from "./menus";
import { spellKey } from "./spelling";

/** Labels that differ from the command's own, by menu. */
const LABELS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  replace: { "flip-replace": "No Replace" },
  gotoline: { "flip-go-to": "Go To Text" },
  help: { exit: "Close" },
  browser: {
    exit: "Close",
    "word-left": "Left Column",
    "word-right": "Right Column",
    "block-up": "Top Row",
    "block-down": "Bottom Row",
  },
  linter: { "page-up": "Previous Linter message", "page-down": "Next Linter message" },
};

const NOT_WHEN_RESTRICTED = ["read-file", "execute", "flip-append", "flip-prepend", "flip-backup", "browse"];
const NOT_WHEN_VIEWING = ["flip-new-buffer", "flip-execute"];
/** In restricted mode Justify takes the place of Read File. */
const FIRST_WHEN_RESTRICTED = ["help", "exit", "write-out", "justify"];

/** The commands that a menu lists under the current settings. */
export function listedCommands({ state }: Nano, menu: string): string[] {
  const { restricted, view } = state.settings;
  const first = restricted ? FIRST_WHEN_RESTRICTED : (state.edition.firstShortcuts ?? []);
  const hidden = [...(restricted ? NOT_WHEN_RESTRICTED : []), ...(view ? NOT_WHEN_VIEWING : [])];
  if (menu === "execute") hidden.push("flip-execute");
  if (menu === "findinhelp") hidden.push("history-older", "history-newer");
  const ordered = new Set([...(menu === "main" ? first : []), ...commandsOf(menu)]);
  return [...ordered].filter((command) => !hidden.includes(command));
}

/** The keys for a command, those that were bound last coming first. */
export function keysOf({ keymap, state }: Nano, menu: string, command: string): string[] {
  const keys = keymap.keysFor(menu, command);
  const rebound = state.reboundKeys.filter(({ mode, key }) => mode === menu && keys.includes(key));
  return [...new Set([...rebound.map(({ key }) => key), ...keys])];
}

function labelOf(editor: Nano, menu: string, command: string): string | undefined {
  if (command === "exit" && editor.views.length > 1) return "Close";
  return LABELS[menu]?.[command] ?? editor.state.edition.labels?.[command] ?? editor.commandNamed(command)?.label;
}

/** How many shortcuts a menu has room for. One that has lost its key still counts, unless it usually has none. */
export function slotCount(editor: Nano, menu: string, most: number): number {
  const counts = (command: string): boolean => command !== "discard-buffer" || keysOf(editor, menu, command).length > 0;
  return Math.min(most, listedCommands(editor, menu).filter(counts).length);
}

/** The first `most` commands of a menu that have both a key and a label. */
export function shortcutsOf(editor: Nano, menu: string, most: number): Shortcut[] {
  const shortcuts: Shortcut[] = [];
  for (const command of listedCommands(editor, menu)) {
    const [key] = keysOf(editor, menu, command);
    const label = labelOf(editor, menu, command);
    if (key !== undefined && label !== undefined) shortcuts.push({ key, spelling: spellKey(key), label });
    if (shortcuts.length === most) break;
  }
  return shortcuts;
}
