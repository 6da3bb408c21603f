/** Reading the `bind` and `unbind` lines of a nanorc. */
import { commandIn, commandsFor, menusFor } from "../keys/functions";
import { parseKeyName } from "../keys/spelling";
import { Mistake, splitArgument, splitWord } from "../screen/syntax/rc-lines";

export interface Rebinding {
  readonly key: string;
  /** As the help lines show it. */
  readonly spelling: string;
  /** By menu: a command with any argument, or null to unbind the key. */
  readonly commands: ReadonlyMap<string, string | null>;
}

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
  const spelling = keyName.replace(/^(m-.$|\^?.)/i, (start) => start.toUpperCase());
  if (binds && rest === "") throw new Mistake("Must specify a function to bind the key to");
  const [target, after] = binds ? splitArgument(rest) : ["", rest];
  const [menuName] = splitWord(after);
  if (binds && !rest.startsWith('"')) return { key, spelling, commands: bindFunction(target, menuName) };
  const command = binds ? `expand ${target}` : null;
  return { key, spelling, commands: new Map(parseMenus(menuName).map((menu) => [menu, command])) };
}
