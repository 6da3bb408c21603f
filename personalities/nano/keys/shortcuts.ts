/** The keys and labels that the help lines and the help texts show for a menu. */
import type { Shortcut } from "../../../src/commands/shortcut-bar";
import { worded } from "../screen/status";
import type { Nano } from "../state";
import { commandsOf } from "./menus";
import { spellKey } from "./spelling";

/** Labels that differ from the command's own, by menu. */
const LABELS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  replace: { "flip-replace": "No Replace" },
  gotoline: { "flip-go-to": "Go To Text" },
  execute: { "flip-execute": "Read File" },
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
  const first = restricted && menu === "main" ? FIRST_WHEN_RESTRICTED : [];
  const hidden = [...(restricted ? NOT_WHEN_RESTRICTED : []), ...(view ? NOT_WHEN_VIEWING : [])];
  if (menu === "findinhelp") hidden.push("history-older", "history-newer");
  const ordered = new Set([...first, ...commandsOf(menu, state.edition.menus)]);
  return [...ordered].filter((command) => !hidden.includes(command));
}

/** The keys for a command, those that were bound last coming first. */
export function keysOf({ keymap, state }: Nano, menu: string, command: string): string[] {
  const keys = keymap.keysFor(menu, command);
  const rebound = state.reboundKeys.filter(({ mode, key }) => mode === menu && keys.includes(key));
  return [...new Set([...rebound.map(({ key }) => key), ...keys])];
}

function labelOf(editor: Nano, menu: string, command: string): string | undefined {
  if (menu === "main" && command === "exit" && editor.views.length > 1) return "Close";
  const {
    offer,
    edition: { labels },
  } = editor.state;
  if (offer?.commands[0] === command) return offer.label;
  const own = labels[menu]?.[command] ?? LABELS[menu]?.[command] ?? labels.all?.[command];
  return own ?? editor.commandNamed(command)?.label;
}

/** A key that a nanorc has bound keeps the spelling that it has there. */
export function spellingIn(editor: Nano, menu: string, key: string): string {
  const rebound = editor.state.reboundKeys.find((bound) => bound.mode === menu && bound.key === key);
  return rebound?.spelling ?? worded(editor, spellKey(key));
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
    if (key !== undefined && label !== undefined) {
      shortcuts.push({ key, spelling: spellingIn(editor, menu, key), label });
    }
    if (shortcuts.length === most) break;
  }
  return shortcuts;
}
