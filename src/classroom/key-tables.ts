/** Key tables for people to read, made from the keymaps and the commands' descriptions. */
import { Keymap } from "../editor/keymap";
import { isMenuCommand, MENU_DESCRIPTION } from "../editor/menu-keys";
import type { Personality } from "../editor/personality";
import { findEntry } from "../registry";

export interface KeyRow {
  readonly keys: string[];
  /** With its argument, as a keymap file has it. */
  readonly command: string;
  readonly description: string;
}

/** The bindings of a mode, gathered by command, without those that are the same in `known`. */
export function keyRows(personality: Personality, keymap: Keymap, mode: string, known?: [Keymap, string]): KeyRow[] {
  const rows = new Map<string, KeyRow>();
  for (const [keys, { command, argument }] of keymap.bindings(mode)) {
    const same = known?.[0].lookUp(known[1], keys);
    if (same?.command === command && same.argument === argument) continue;
    const whole = `${command} ${argument}`.trim();
    if (!rows.has(whole)) {
      const description = isMenuCommand(personality, command)
        ? MENU_DESCRIPTION
        : personality.commands[command]?.description;
      rows.set(whole, { keys: [], command: whole, description: description ?? "" });
    }
    rows.get(whole)!.keys.push(keys);
  }
  return [...rows.values()];
}

function code(text: string): string {
  const escaped = text.replaceAll("|", "\\|");
  return text.includes("`") ? `\`\` ${escaped} \`\`` : `\`${escaped}\``;
}

function modeTable(personality: Personality, keymap: Keymap, mode: string, base: Keymap | undefined): string[] {
  const parent = keymap.parentOf(mode);
  const known: [Keymap, string] | undefined = base?.modes.includes(mode)
    ? [base, mode]
    : parent
      ? [keymap, parent]
      : undefined;
  const rows = keyRows(personality, keymap, mode, known);
  if (rows.length === 0 && base) return [];
  const lines = rows.map(
    (row) => `| ${row.keys.map(code).join(" ")} | ${code(row.command)} | ${row.description.replaceAll("|", "\\|")} |`,
  );
  const table = rows.length > 0 ? ["| Keys | Command | What it does |", "| --- | --- | --- |", ...lines, ""] : [];
  return [`### Mode \`${mode}\``, "", ...(parent && !base ? [`Has the keys of \`${parent}\` too.`, ""] : []), ...table];
}

async function load(name: string): Promise<Personality> {
  const entry = findEntry(name);
  if (!entry) throw new Error(`The docs ask for the keys of "${name}", which is no personality`);
  return (await entry.load()).default;
}

/** A personality's tables in Markdown. An edition's show only what it changes. */
async function keyTables(name: string): Promise<string> {
  const personality = await load(name);
  const keymap = new Keymap(...personality.keymaps);
  const editionOf = findEntry(name)?.editionOf;
  const base = editionOf === undefined ? undefined : new Keymap(...(await load(editionOf)).keymaps);
  return keymap.modes.flatMap((mode) => modeTable(personality, keymap, mode, base)).join("\n");
}

/** Fills each stretch of a page between `<!-- keys: NAME -->` and `<!-- end keys -->`. */
export async function refreshKeyTables(page: string): Promise<string> {
  let fresh = page;
  for (const [old, name] of page.matchAll(/<!-- keys: (\S+) -->.*?<!-- end keys -->/gs)) {
    const tables = await keyTables(name);
    fresh = fresh.replace(old, () => `<!-- keys: ${name} -->\n\n${tables}\n<!-- end keys -->`);
  }
  return fresh;
}

/** Whether a key of a table is one that can be pressed, and not a stand-in for many or the mouse. */
export function isPressable(keys: string): boolean {
  return !/<(Text|Other|Paste|\w*Click|Release|Wheel\w+)>/.test(keys);
}
