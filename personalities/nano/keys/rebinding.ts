/** Changing the key tables as the settings and a nanorc ask. */
import { Quit } from "../../../src/editor/errors";
import type { Nano } from "../state";
import { MENUS, PROMPT_MENUS } from "./menus";

/** The menus that must keep a way out, and the function that gives it. */
const WAYS_OUT = [
  ["main", "exit"],
  ["browser", "exit"],
  ["help", "exit"],
  ["yesno", "cancel"],
];

/** The modes of the key table that --modernbindings lays over menus. */
const MODERN_LAYERS: readonly [layer: string, menus: readonly string[]][] = [
  ["modern-main", ["main"]],
  ["modern-prompt", PROMPT_MENUS],
  ["modern-viewer", ["help", "browser"]],
];

function rebind({ keymap, state }: Nano, mode: string, key: string, command: string | null, spelling?: string): void {
  keymap.bind(mode, key, command);
  state.reboundKeys.unshift({ mode, key, spelling });
}

/** The key that exits must not also discard, or pressing it twice would lose the changes. */
function applyModernBindings(editor: Nano): void {
  editor.keymap.overlay({ yesno: { "<C-q>": null, "<C-x>": "discard-buffer" } });
  for (const [layer, menus] of MODERN_LAYERS) {
    for (const [key, { command }] of editor.keymap.bindings(layer)) {
      for (const menu of menus) rebind(editor, menu, key, command);
    }
  }
}

export function applyRebindings(editor: Nano): void {
  const { keymap } = editor;
  const { settings, nanorc } = editor.state;
  if (settings.modernbindings) applyModernBindings(editor);
  if (settings.preserve) MENUS.forEach((menu) => keymap.overlay({ [menu]: { "<C-s>": null, "<C-q>": null } }));
  if (settings.saveonexit && !settings.preserve) keymap.bind("writeout", "<C-q>", "discard-buffer");
  for (const { key, spelling, commands } of nanorc.rebindings) {
    for (const [menu, command] of commands) rebind(editor, menu, key, command, spelling);
  }
  if (nanorc.rebindings.length === 0) return;
  for (const [menu, name] of WAYS_OUT) {
    if (keymap.keysFor(menu, name).length > 0) continue;
    const advice = "If needed, use nano with the -I option to adjust your nanorc settings.";
    throw new Quit(1, `No key is bound to function '${name}' in menu '${menu}'.  Exiting.\n${advice}`);
  }
}
