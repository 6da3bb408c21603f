/** --card and --compare, made from the key tables. */
import { UsageError } from "../editor/errors";
import { Keymap } from "../editor/keymap";
import type { Personality } from "../editor/personality";
import { findEntry, PERSONALITIES } from "../registry";
import { wrapWords } from "../screen/window";
import { isPressable, keyRows } from "./key-tables";
import { keysForTask, TASKS } from "./tasks";

const WIDTH = 80;
const KEYS_WIDTH = 26;

function twoColumns(left: string, right: string, leftWidth: number): string[] {
  const [lefts, rights] = [wrapWords(left, leftWidth - 4), wrapWords(right, WIDTH - leftWidth)];
  const rows = Math.max(lefts.length, rights.length);
  return Array.from({ length: rows }, (_, row) =>
    (`  ${lefts[row] ?? ""}`.padEnd(leftWidth) + (rights[row] ?? "")).trimEnd(),
  );
}

function modeLines(personality: Personality, keymap: Keymap, mode: string): string[] {
  const parent = keymap.parentOf(mode);
  const rows = keyRows(personality, keymap, mode, parent === undefined ? undefined : [keymap, parent]);
  const lines = rows.flatMap(({ keys, description }) =>
    keys.some(isPressable) ? twoColumns(keys.filter(isPressable).join(" "), description, KEYS_WIDTH) : [],
  );
  return lines.length === 0
    ? []
    : ["", `Keys in mode ${mode}${parent === undefined ? "" : `, besides those of ${parent}`}`, ...lines];
}

export function keyCard(personality: Personality, keymap: Keymap): string {
  const tasks = Object.entries(TASKS).flatMap(([task, description]) => {
    const keys = keysForTask(personality, keymap, task);
    return keys === undefined ? [] : twoColumns(description, keys || "(no keys needed)", 48);
  });
  return [
    `The keys of ${findEntry(personality.name)?.title ?? personality.name}`,
    "<C-x> is Ctrl-X, <M-x> is Alt-X. Shift-F12 or Esc Ctrl-\\ opens retroed's menu.",
    ...(tasks.length > 0 ? ["", "Common tasks", ...tasks] : []),
    ...keymap.modes.flatMap((mode) => modeLines(personality, keymap, mode)),
  ].join("\n");
}

/** The task of that name, or else those whose name or description has all its words. */
export function tasksMeant(wanted: string): string[] {
  if (Object.hasOwn(TASKS, wanted)) return [wanted];
  const words = wanted
    .toLowerCase()
    .split(/[\s-]+/)
    .filter((word) => !["a", "the"].includes(word));
  const found = Object.keys(TASKS).filter((task) =>
    words.every((word) => `${task} ${TASKS[task]}`.toLowerCase().includes(word)),
  );
  if (found.length === 0) {
    throw new UsageError(`Unknown task "${wanted}". The known ones are: ${Object.keys(TASKS).join(", ")}`);
  }
  return found;
}

/** How each editor does the tasks meant; all of them for "". */
export async function comparison(wanted: string): Promise<string> {
  const tasks = tasksMeant(wanted);
  const loaded = await Promise.all(PERSONALITIES.filter(({ editionOf }) => !editionOf).map(({ load }) => load()));
  const editors = loaded.map(({ default: personality }) => ({
    personality,
    keymap: new Keymap(...personality.keymaps),
  }));
  const section = (task: string): string[] => [
    `${task}: ${TASKS[task]}`,
    ...editors.map(({ personality, keymap }) => {
      const keys = keysForTask(personality, keymap, task) ?? "(has no command for it)";
      return `  ${personality.name.padEnd(10)}${keys || "(no keys needed)"}`;
    }),
  ];
  return tasks.map((task) => section(task).join("\n")).join("\n\n");
}
