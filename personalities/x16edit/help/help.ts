/** The help screen, made from the key tables and the commands' descriptions. */
import { type Grid, type Page, REVERSE, runPager, spellKey } from "../../../src/api";
import { colours } from "../screen/screen";
import type { X16Edit } from "../state";

const KEYS_WIDTH = 8;

function helpLine(direct: string, afterEscape: string, description: string): string {
  return ` ${direct.padEnd(KEYS_WIDTH)} ${afterEscape.padEnd(KEYS_WIDTH)} ${description}`;
}

/** A line for each command that has a key of its own after Esc, which is all of them but plain editing. */
function helpLines(editor: X16Edit): string[] {
  const { keymap } = editor;
  const isOwnKey = (key: string): boolean => keymap.lookUp("edit", key) === undefined;
  const ownBindings = [...keymap.bindings("command")].filter(([key]) => isOwnKey(key));
  const commands = new Set(ownBindings.map(([, { command }]) => command));
  return [...commands].map((command) => {
    const direct = keymap.keysFor("edit", command).map(spellKey).join(" ");
    const keys = [...new Set(keymap.keysFor("command", command).filter(isOwnKey).map(spellKey))];
    const afterEscape = keys.length > 2 ? `${keys[0]}..${keys.at(-1)}` : keys.join(" ");
    return helpLine(direct, afterEscape, editor.commandNamed(command)?.description ?? "");
  });
}

function drawHelp(editor: X16Edit, grid: Grid, { lines, isLast }: Page): void {
  const style = colours(editor.state);
  const heading = helpLine("Key", "Esc, key", isLast ? "X16 Edit help: Esc to leave" : "X16 Edit help: ^V for more");
  grid.clear(style);
  grid.write(0, 0, heading.padEnd(grid.columns), style | REVERSE);
  lines.forEach((line, index) => grid.write(index + 1, 0, line, style));
}

export function showHelp(editor: X16Edit): Promise<void> {
  return runPager(editor, {
    mode: "help",
    lines: () => helpLines(editor),
    rows: () => editor.size.rows - 1,
    paint: (grid, page) => drawHelp(editor, grid, page),
  });
}
