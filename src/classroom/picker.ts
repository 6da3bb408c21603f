/** retroed's own windows that take input: a list that narrows as you type, and a line. */
import { rawKey } from "../editor/dialogues";
import { characterOf, type Key } from "../editor/keys";
import type { Editor } from "../editor/personality";
import { drawField, Field, writtenWidth } from "../screen/field";
import type { Grid } from "../screen/grid";
import { BOLD, DIM, PLAIN, REVERSE } from "../screen/style";
import { drawWindow } from "../screen/window";
import { clamp } from "../text/ranges";

export interface Choice {
  readonly label: string;
  /** Shown at the right, such as its keys. */
  readonly note?: string;
  /** Further words by which it can be found. */
  readonly keywords?: string;
}

export interface List<Item extends Choice> {
  readonly title: string;
  /** Lines above the list. */
  readonly heading?: readonly string[];
  readonly items: readonly Item[];
}

const WIDTH = 74;
const MOST_ROWS = 14;
const WIDEST_NOTE = 26;
const CLOSING_KEYS = ["<Esc>", "<C-c>", "<F12>", "<S-F12>"];
const MOVES: Readonly<Record<string, number>> = {
  "<Up>": -1,
  "<Down>": 1,
  // For keyboards without arrows.
  "<C-p>": -1,
  "<C-n>": 1,
  "<C-k>": -1,
  "<C-j>": 1,
  "<WheelUp>": -1,
  "<WheelDown>": 1,
  "<PgUp>": -MOST_ROWS,
  "<PgDn>": MOST_ROWS,
};

function typeInto(field: Field, key: Key): void {
  if (key.text !== undefined) field.insert(key.text.split("\n")[0]);
  else if (["\x7f", "\b"].includes(characterOf(key) ?? "")) field.replace(field.previous(), field.cursor);
}

/** Those that have all the words typed: first those whose label starts with them, then those where a word does. */
function matching<Item extends Choice>(items: readonly Item[], typed: string): Item[] {
  const wanted = typed.toLowerCase();
  const words = wanted.split(" ");
  const found = items.filter(({ label, note = "", keywords = "" }) =>
    words.every((word) => `${label} ${note} ${keywords}`.toLowerCase().includes(word)),
  );
  const rank = ({ label, note = "", keywords = "" }: Item): number => {
    if (label.toLowerCase().startsWith(wanted)) return 0;
    return ` ${label} ${note} ${keywords}`.toLowerCase().includes(` ${wanted}`) ? 1 : 2;
  };
  return found.sort((a, b) => rank(a) - rank(b));
}

function drawList(
  grid: Grid,
  { title, heading = [], items }: List<Choice>,
  field: Field,
  shown: readonly Choice[],
  chosen: number,
): void {
  const area = drawWindow(
    grid,
    { rows: heading.length + 2 + Math.min(MOST_ROWS, items.length), columns: WIDTH },
    { title },
  );
  const [left, right] = [area.column, area.column + area.columns];
  const headingRows = area.rows > heading.length + 4 ? heading.length : 0;
  const rows = Math.max(0, area.rows - headingRows - 2);
  const first = Math.max(0, chosen - rows + 1);
  heading.slice(0, headingRows).forEach((line, index) => grid.write(area.row + index, left, line, PLAIN, right));
  shown.slice(first, first + rows).forEach(({ label, note = "" }, index) => {
    const row = area.row + headingRows + 1 + index;
    const style = first + index === chosen ? REVERSE : PLAIN;
    const noteStart = right - Math.min(writtenWidth(note), WIDEST_NOTE, area.columns >> 1);
    grid.fill(row, style, left, right);
    // Some terminals cannot reverse.
    if (style === REVERSE) grid.write(row, left - 1, ">");
    grid.write(row, left, label, style, noteStart - 1);
    grid.write(row, noteStart, note, style | BOLD, right);
  });
  const count = shown.length === 0 ? "Nothing found" : `${chosen + 1} of ${shown.length}`;
  grid.write(
    area.row + area.rows - 1,
    left,
    `${count}. Type to search; Up, Down and Enter choose; Esc closes.`,
    DIM,
    right,
  );
  const column = grid.write(area.row + headingRows, left, "> ", BOLD);
  drawField(grid, field, { row: area.row + headingRows, column }, right - column);
}

/** Undefined if the list is closed with nothing chosen. */
export function pick<Item extends Choice>(editor: Editor, list: List<Item>): Promise<Item | undefined> {
  const field = new Field();
  let [shown, chosen] = [[...list.items], 0];
  return editor.showing(
    (grid) => drawList(grid, list, field, shown, chosen),
    async () => {
      for (;;) {
        const key = await rawKey(editor);
        if (CLOSING_KEYS.includes(key.name)) return undefined;
        if (key.name === "<Enter>" && shown.length > 0) return shown[chosen];
        if (MOVES[key.name]) chosen = clamp(chosen + MOVES[key.name], 0, shown.length - 1);
        else {
          typeInto(field, key);
          [shown, chosen] = [matching(list.items, field.value), 0];
        }
      }
    },
  );
}

/** Undefined if the window is closed with nothing typed. */
export function askLine(editor: Editor, title: string): Promise<string | undefined> {
  const field = new Field();
  const paint = (grid: Grid): void => {
    const area = drawWindow(grid, { rows: 1, columns: WIDTH }, { title });
    drawField(grid, field, area, area.columns);
  };
  return editor.showing(paint, async () => {
    for (let key = await rawKey(editor); !CLOSING_KEYS.includes(key.name); key = await rawKey(editor)) {
      if (key.name === "<Enter>") return field.value || undefined;
      typeInto(field, key);
    }
    return undefined;
  });
}
