import { rawKey } from "../../editor/dialogues";
import type { Editor } from "../../editor/personality";
import { writtenWidth } from "../../screen/field";
import type { Grid } from "../../screen/grid";
import { BOLD, DIM, PLAIN } from "../../screen/style";
import { drawWindow, wrapWords } from "../../screen/window";
import { clamp } from "../../text/ranges";

const WIDEST = 74;
const MORE = "(Space or Down: more)";
const END = "(Up: back)";

/** A window of prose that scrolls if it is long, above a foot that stays in sight. */
export class Page {
  private top = 0;
  /** As last drawn. */
  private shown = { rows: 1, lastTop: 0 };

  constructor(
    private readonly title: string,
    public lines: readonly string[],
    public foot: string,
  ) {}

  get text(): string {
    return [this.title, ...this.lines, this.foot].join("\n");
  }

  /** False for a key that does not scroll. */
  scroll(key: string): boolean {
    const { rows, lastTop } = this.shown;
    const steps: Record<string, number> = { "<Up>": -1, "<Down>": 1, "<PgUp>": -rows, "<PgDn>": rows, "<Space>": rows };
    if (!steps[key]) return false;
    this.top = Math.max(0, Math.min(this.top, lastTop) + steps[key]);
    return true;
  }

  draw(grid: Grid): void {
    const wrap = (text: string): string[] =>
      text.split("\n").flatMap((line) => wrapWords(line, clamp(grid.columns - 6, 1, WIDEST)));
    const [lines, foot] = [this.lines.flatMap(wrap), wrap(this.foot)];
    const columns = [`  ${this.title}`, ...lines, ...foot].reduce(
      (most, line) => Math.max(most, writtenWidth(line)),
      0,
    );
    const area = drawWindow(
      grid,
      { rows: lines.length + 1 + foot.length, columns: columns + 1 },
      { title: this.title },
    );
    const rows = Math.max(0, area.rows - 1 - foot.length);
    this.shown = { rows, lastTop: lines.length - rows };
    const top = Math.min(this.top, this.shown.lastTop);
    const write = (row: number, line: string, style = PLAIN): number =>
      grid.write(area.row + row, area.column, line, style, area.column + area.columns);
    lines.slice(top, top + rows).forEach((line, row) => write(row, line));
    if (rows < lines.length) write(rows, top < this.shown.lastTop ? MORE : END, DIM);
    foot.forEach((line, index) => {
      grid.cursor = { row: area.row + rows + 1 + index, column: write(rows + 1 + index, line, BOLD) + 1 };
    });
  }
}

/** Shows a page until a key that does not scroll it. */
export function read(editor: Editor, page: Page): Promise<void> {
  return editor.showing(
    (grid) => page.draw(grid),
    async () => {
      while (page.scroll((await rawKey(editor)).name));
    },
  );
}
