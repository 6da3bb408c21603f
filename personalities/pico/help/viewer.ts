/** Showing help in place of the text. */
import { type Page, runPager } from "../../../src/commands/pager";
import type { Grid } from "../../../src/screen/grid";
import { wrapWords } from "../../../src/screen/window";
import { clamp } from "../../../src/text/ranges";
import { describeKey } from "../keys/composing";
import { reporting, withMenu } from "../prompts/dialogues";
import { FIRST_TEXT_ROW, PAGE_OVERLAP, statusRow, textRows } from "../screen/layout";
import { drawMenu } from "../screen/menus";
import { clearTextArea, drawStatus } from "../screen/screen";
import { clearMessage, type Menu, type MenuItem, type Pico } from "../state";
import { HELP_TEXTS, type HelpTopic } from "./texts";

const INDENT = "    ";
const WIDEST_PROSE = 70;
const KEYS_WIDTH = 22;
/** The menu's places between Exit Help and the paging keys. */
const EMPTY_PLACES = 4;

/** One line for each command of a mode that has a key to name, made from the key table. */
function keyLines(editor: Pico, mode: string): string[] {
  const { keymap } = editor;
  const commands = new Set([...keymap.bindings(mode).values()].map(({ command }) => command));
  return [...commands].flatMap((command) => {
    const names = keymap.keysFor(mode, command).map((name) => describeKey({ name }));
    const keys = [...new Set(names)].filter((name) => name !== "").slice(0, 2);
    if (keys.length === 0) return [];
    return [INDENT + keys.join(", ").padEnd(KEYS_WIDTH) + editor.commandNamed(command)?.description];
  });
}

function helpLines(editor: Pico, topic: HelpTopic): string[] {
  const { title, paragraphs, modes } = HELP_TEXTS[topic];
  const width = clamp(editor.size.columns - INDENT.length, 1, WIDEST_PROSE);
  const prose = paragraphs.flatMap((paragraph) => [...wrapWords(paragraph, width).map((line) => INDENT + line), ""]);
  return [title, "", ...prose, ...modes.flatMap((mode) => [...keyLines(editor, mode), ""]), "End of Help."];
}

function helpMenu({ isFirst, isLast }: Pick<Page, "isFirst" | "isLast">): Menu {
  const items: MenuItem[] = [
    undefined,
    ["pager-close", "Exit Help"],
    ...Array<MenuItem>(EMPTY_PLACES).fill(undefined),
    isFirst ? undefined : ["pager-page-up", "Prev Pg"],
    isLast ? undefined : ["pager-page-down", "Next Pg"],
  ];
  return { mode: "help", items };
}

function drawPage(editor: Pico, grid: Grid, { lines }: Page): void {
  clearTextArea(editor, grid);
  lines.forEach((line, index) => grid.write(FIRST_TEXT_ROW + index, 0, line, editor.state.settings.palette.text));
  grid.cursor = { row: statusRow(editor), column: drawStatus(editor, grid) };
}

export async function showHelp(editor: Pico, topic: HelpTopic): Promise<void> {
  await withMenu(
    editor,
    () => helpMenu({ isFirst: false, isLast: false }),
    () =>
      runPager(editor, {
        mode: "help",
        lines: () => helpLines(editor, topic),
        rows: () => textRows(editor),
        overlap: PAGE_OVERLAP,
        paint(grid, page) {
          drawPage(editor, grid, page);
          drawMenu(editor, grid, helpMenu(page));
        },
        async other(stroke) {
          if (["refresh", "unknown"].includes(stroke.command)) {
            await reporting(editor, () => editor.run(stroke.command, stroke));
          }
          return false;
        },
      }),
  );
  clearMessage(editor);
}
