/** The screen of the file browser. */
import { withSeparator } from "../../../src/editor/paths";
import { writtenWidth } from "../../../src/screen/field";
import type { Grid, Point, Size } from "../../../src/screen/grid";
import { PLAIN } from "../../../src/screen/style";
import { type FolderEntry, type FolderGrid, PARENT_ENTRY } from "../../pico-family/screen/folder-grid";
import { shortened } from "../../pico-family/screen/shortening";
import type { Nano } from "../state";
import { drawHelpLines, drawStatus, helpLinesOf } from "./footer";
import { layoutOf, styleOf } from "./layout";
import { drawTitleBar } from "./title-bar";

/** What an entry needs beside its name, and at the least. */
const ROOM_FOR_SIZE = 10;
const NARROWEST_ENTRY = 15;
const COLUMN_GAP = 2;
const UNITS = [" B", "KB", "MB", "GB"];
const UNIT_STEP = 1024;

/** A folder, and the columns that its entries are set in. */
export class Listing {
  private readonly longest: number;

  constructor(
    private readonly editor: Nano,
    readonly folder: string,
    entries: readonly FolderEntry[],
  ) {
    this.longest = entries.reduce((most, { name }) => Math.max(most, writtenWidth(name)), 0);
  }

  get entryWidth(): number {
    return Math.min(Math.max(NARROWEST_ENTRY, this.longest + ROOM_FOR_SIZE), this.editor.size.columns);
  }

  get shape(): Size {
    const columns = Math.floor((this.editor.size.columns + COLUMN_GAP) / (this.entryWidth + COLUMN_GAP));
    return { rows: layoutOf(this.editor).rows, columns };
  }
}

function describe(entry: FolderEntry): string {
  if (entry.isFolder) return entry === PARENT_ENTRY ? "(parent dir)" : "(dir)";
  if (entry.size === undefined) return "--";
  const power = UNITS.findIndex((_, index) => entry.size! < UNIT_STEP ** (index + 1));
  return power < 0 ? "(huge)" : `${String(Math.floor(entry.size / UNIT_STEP ** power)).padStart(4)} ${UNITS[power]}`;
}

/** The list is shown a page at a time. */
function firstShown(list: FolderGrid): number {
  const { rows, columns } = list.shape();
  return list.selected - (list.selected % (rows * columns));
}

/** The index of the entry in a cell of the screen, if that is in the list's part of it. */
export function entryAt(editor: Nano, listing: Listing, list: FolderGrid, at: Point): number | undefined {
  const { top, rows } = layoutOf(editor);
  const { columns } = listing.shape;
  const column = Math.min(columns - 1, Math.floor(at.column / (listing.entryWidth + COLUMN_GAP)));
  return at.row >= top && at.row < top + rows ? firstShown(list) + (at.row - top) * columns + column : undefined;
}

export function drawListing(editor: Nano, grid: Grid, listing: Listing, list: FolderGrid): void {
  const { settings } = editor.state;
  const layout = layoutOf(editor);
  const { entryWidth, shape } = listing;
  const first = firstShown(list);
  grid.clear();
  if (layout.hasTitle) drawTitleBar(editor, grid, { prefix: "DIR:", name: withSeparator(listing.folder) });
  list.entries.slice(first, first + shape.rows * shape.columns).forEach((entry, index) => {
    const row = layout.top + Math.floor(index / shape.columns);
    const column = (index % shape.columns) * (entryWidth + COLUMN_GAP);
    const style = entry === list.current ? styleOf(settings, "selected") : PLAIN;
    const info = describe(entry);
    grid.fill(row, style, column, column + entryWidth);
    grid.write(row, column, shortened(entry.name, entryWidth - info.length - 1), style);
    grid.write(row, column + entryWidth - info.length, info, style);
    if (entry === list.current && settings.showcursor) grid.cursor = { row, column };
  });
  drawStatus(editor, grid, layout.statusRow);
  drawHelpLines(grid, layout, helpLinesOf(editor, "browser"));
}
