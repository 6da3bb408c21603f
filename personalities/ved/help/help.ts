/** The help summaries, made from the key table and the commands' descriptions. */
import { type Commands, parseKeys, splitKey } from "../../../src/api";
import { tell } from "../prompts/dialogues";
import type { State, Ved } from "../state";

/** One summary: a title, and the commands that it lists. */
export type Area = readonly [title: string, commands: Commands<State>];

const KEYS_WIDTH = 16;
const FRAME_ROWS = 2;
const PSEUDO_KEYS = ["<Text>", "<Paste>"];

/** Keys in the manual's manner, but under their names on today's keyboard: ALT-F, CTRL-O-LEFT, DEL. */
function spellKeys(keys: string): string {
  return parseKeys(keys)
    .map((key) => {
      const { base, ctrl, alt, shift } = splitKey(key);
      return (ctrl ? "CTRL-" : "") + (alt ? "ALT-" : "") + (shift ? "SHIFT-" : "") + base.toUpperCase();
    })
    .join("-");
}

function summary(editor: Ved, commands: Commands<State>): string[] {
  return Object.entries(commands).flatMap(([name, { description }]) => {
    const keys = editor.keymap.keysFor("edit", name).at(0);
    return keys === undefined || PSEUDO_KEYS.includes(keys) ? [] : [spellKeys(keys).padEnd(KEYS_WIDTH) + description];
  });
}

/** Asks for an area by its number, and shows its summary, in several windows if the screen is low. */
export async function showHelp(editor: Ved, areas: readonly Area[]): Promise<void> {
  const menu = areas.map(([title], index) => `${index + 1}  ${title}`);
  const { text } = await tell(editor, [...menu, "", `Select 1..${areas.length}: `], "Ved help");
  const area = areas.find((_, index) => text === String(index + 1));
  if (!area) return;
  const [title, commands] = area;
  const lines = summary(editor, commands);
  while (lines.length > 0) await tell(editor, lines.splice(0, Math.max(1, editor.size.rows - FRAME_ROWS)), title);
}
