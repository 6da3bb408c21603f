/** The help viewer: a few words about a menu, and its keys as they are bound now. */
import type { Direction } from "../../../src/commands/motion";
import { Field, writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { wrapWords } from "../../../src/screen/window";
import { clamp } from "../../../src/text/ranges";
import { readAction } from "../keys/reading";
import { keysOf, listedCommands, spellingIn } from "../keys/shortcuts";
import { ask } from "../prompts/prompt";
import { drawHelpLines, drawStatus, helpLinesOf } from "../screen/footer";
import { type Layout, layoutOf, styleOf } from "../screen/layout";
import { showRefusal } from "../screen/status";
import { drawTitleBar } from "../screen/title-bar";
import { searchLabel, takeSought } from "../search/dialogues";
import { lastSought, notFound } from "../search/searching";
import type { Nano, NanoCommands } from "../state";
import { HELP_TEXTS } from "./texts";

const WIDEST_PROSE = 74;
const NARROWEST_PROSE = 24;
const SECOND_KEY_COLUMN = 7;
const DESCRIPTION_COLUMN = 17;
const PAGE_OVERLAP = 2;

function keyLines(editor: Nano, menu: string, command: string): string[] {
  const [first, second] = keysOf(editor, menu, command).map((key) => spellingIn(editor, menu, key));
  if (first === undefined) return [];
  const keys = `${first} `.padEnd(SECOND_KEY_COLUMN) + (second === undefined ? "" : `(${second}) `);
  const width = Math.max(NARROWEST_PROSE, editor.size.columns - DESCRIPTION_COLUMN - 1);
  const rows = wrapWords(editor.commandNamed(command)?.description ?? "", width);
  return rows.map((row, index) => (index === 0 ? keys : "").padEnd(DESCRIPTION_COLUMN) + row);
}

function helpLines(editor: Nano, menu: string): string[] {
  const width = clamp(editor.size.columns - 2, NARROWEST_PROSE, WIDEST_PROSE);
  const indented = (words: string): string[] => wrapWords(words, width).map((row) => ` ${row}`);
  const prose = HELP_TEXTS[menu].paragraphs.flatMap((words) => [...indented(words), ""]);
  return ["", ...prose, ...listedCommands(editor, menu).flatMap((command) => keyLines(editor, menu, command))];
}

class Viewer {
  private top = 0;
  private match: { line: number; index: number; length: number } | undefined;

  constructor(
    private readonly editor: Nano,
    private readonly menu: string,
  ) {}

  /** The help lines and the title are shown even to those who have hidden them. */
  private get layout(): Layout {
    return layoutOf(this.editor, { ...this.editor.state.settings, zero: false, nohelp: false });
  }

  paint(grid: Grid): void {
    const { editor, layout, match, top } = this;
    const lines = helpLines(editor, this.menu);
    grid.clear();
    if (layout.hasTitle) drawTitleBar(editor, grid, { name: HELP_TEXTS[this.menu].title });
    lines.slice(top, top + layout.rows).forEach((line, index) => grid.write(layout.top + index, 0, line));
    if (editor.state.settings.showcursor) grid.cursor = { row: layout.top, column: 0 };
    if (match && match.line >= top && match.line < top + layout.rows) {
      const column = writtenWidth(lines[match.line]?.slice(0, match.index) ?? "");
      const style = styleOf(editor.state.settings, "spotlight");
      grid.restyle(layout.top + match.line - top, column, column + match.length, style);
    }
    drawStatus(editor, grid, layout.statusRow);
    drawHelpLines(grid, layout, helpLinesOf(editor, "help"));
  }

  async run(): Promise<void> {
    const { editor } = this;
    for (;;) {
      const { command } = await readAction(editor, "help");
      editor.state.status.clear();
      if (command === "exit") return;
      try {
        await this.obey(command);
      } catch (error) {
        showRefusal(editor, error);
      }
    }
  }

  private obey(command: string): unknown {
    const page = Math.max(1, this.layout.rows - PAGE_OVERLAP);
    const actions: Record<string, (() => unknown) | undefined> = {
      up: () => this.scrollTo(this.top - 1),
      down: () => this.scrollTo(this.top + 1),
      "page-up": () => this.scrollTo(this.top - page),
      "page-down": () => this.scrollTo(this.top + page),
      "text-start": () => this.scrollTo(0),
      "text-end": () => this.scrollTo(Infinity),
      search: () => this.search(1),
      "search-backward": () => this.search(-1),
      "find-next": () => this.find(lastSought(this.editor), 1),
      "find-previous": () => this.find(lastSought(this.editor), -1),
    };
    return actions[command]?.();
  }

  private scrollTo(line: number): void {
    this.top = clamp(line, 0, helpLines(this.editor, this.menu).length - this.layout.rows);
  }

  private async search(direction: Direction): Promise<void> {
    const { editor } = this;
    const field = new Field();
    const label = (): string => searchLabel(editor, [direction < 0 && "[Backwards]"]);
    await ask(editor, { menu: "findinhelp", label, field, history: "search", layout: () => this.layout });
    this.find(takeSought(editor, field.value), direction);
  }

  /** Goes to the next line that holds a string, in any case, round the end of the text. */
  private find(sought: string, direction: Direction): void {
    const lines = helpLines(this.editor, this.menu);
    const start = this.match?.line ?? this.top;
    for (let step = 1; step <= lines.length; step++) {
      const line = (start + step * direction + lines.length) % lines.length;
      const index = lines.at(line)!.toLowerCase().indexOf(sought.toLowerCase());
      if (index < 0) continue;
      this.match = { line, index, length: writtenWidth(sought) };
      if (line < this.top || line >= this.top + this.layout.rows) this.scrollTo(line - (this.layout.rows >> 1));
      return;
    }
    throw notFound(this.editor, sought);
  }
}

export async function showHelp(editor: Nano, menu: string): Promise<void> {
  if (!HELP_TEXTS[menu]) return editor.host.display.bell();
  const viewer = new Viewer(editor, menu);
  editor.state.status.clear();
  await editor.showing(
    (grid) => viewer.paint(grid),
    () => viewer.run(),
  );
}

/** A prompt gives its menu as the argument, since the viewer has a prompt of its own and so cannot be called by it. */
export const helpCommands: NanoCommands = {
  help: {
    description: "Show help",
    label: "Help",
    run: (editor, { argument }) => showHelp(editor, argument || "main"),
  },
};
