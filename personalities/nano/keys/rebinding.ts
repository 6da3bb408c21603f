/** `bind` and `unbind`, and the settings that change what keys do. */
import { Quit } from "../../../src/editor/errors";
import { Mistake, splitArgument, splitWord } from "../screen/syntax/rc-lines";
import type { Nano } from "../state";
import { commandIn, commandsFor, menusFor } from "./functions";
import { MENUS, PROMPT_MENUS } from "./menus";
import { parseKeyName } from "./spelling";

export interface Rebinding {
  readonly key: string;
  /** By menu: a command with any argument, or null to unbind the key. */
  readonly commands: ReadonlyMap<string, string | null>;
}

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

function parseMenus(name: string): readonly string[] {
  if (name === "") throw new Mistake('Must specify a menu (or "all") in which to bind/unbind the key');
  const menus = menusFor(name);
  if (!menus) throw new Mistake(`Unknown menu: ${name}`);
  return menus;
}

function bindFunction(name: string, menuName: string): Map<string, string> {
  const commands = commandsFor(name);
  if (!commands && menuName !== "") throw new Mistake(`Unknown function: ${name}`);
  const bound = new Map<string, string>();
  for (const menu of parseMenus(menuName)) {
    const command = commandIn(menu, commands ?? []);
    if (command !== undefined) bound.set(menu, command);
  }
  if (bound.size === 0) throw new Mistake(`Function '${name}' does not exist in menu '${menuName}'`);
  return bound;
}

/** Reads what follows `bind` or `unbind`. */
export function parseRebinding(text: string, binds: boolean): Rebinding {
  const [keyName, rest] = splitWord(text);
  if (keyName === "") throw new Mistake("Missing key name");
  const key = parseKeyName(keyName);
  if (binds && rest === "") throw new Mistake("Must specify a function to bind the key to");
  const [target, after] = binds ? splitArgument(rest) : ["", rest];
  const [menuName] = splitWord(after);
  if (binds && !rest.startsWith('"')) return { key, commands: bindFunction(target, menuName) };
  return { key, commands: new Map(parseMenus(menuName).map((menu) => [menu, binds ? `expand ${target}` : null])) };
}

function rebind({ keymap, state }: Nano, mode: string, key: string, command: string | null): void {
  keymap.bind(mode, key, command);
  state.reboundKeys.unshift({ mode, key });
}

function applyModernBindings(editor: Nano): void {
  for (const [layer, menus] of MODERN_LAYERS) {
    for (const [key, { command }] of editor.keymap.bindings(layer)) {
      for (const menu of menus) rebind(editor, menu, key, command);
    }
  }
}

/** Changes the key tables as the settings and the nanorc files ask. */
export function applyRebindings(editor: Nano): void {
  const { keymap } = editor;
  const { settings, nanorc } = editor.state;
  if (settings.modernbindings) applyModernBindings(editor);
  if (settings.preserve) MENUS.forEach((menu) => keymap.overlay({ [menu]: { "<C-s>": null, "<C-q>": null } }));
  if (settings.saveonexit && !settings.preserve) keymap.bind("writeout", "<C-q>", "discard-buffer");
  for (const { key, commands } of nanorc.rebindings) {
    for (const [menu, command] of commands) rebind(editor, menu, key, command);
  }
  if (nanorc.rebindings.length === 0) return;
  for (const [menu, name] of WAYS_OUT) {
    if (keymap.keysFor(menu, name).length > 0) continue;
    const advice = "If needed, use nano with the -I option to adjust your nanorc settings.";
    throw new Quit(1, `No key is bound to function '${name}' in menu '${menu}'.  Exiting.\n${advice}`);
  }
}
