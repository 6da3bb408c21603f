/** The directory that the file browser shows, and how it is laid out. */
import { FileError } from "../../../../src/editor/errors";
import { joinPath } from "../../../../src/editor/paths";
import { writtenWidth } from "../../../../src/screen/field";
import type { Grid, Point, Size } from "../../../../src/screen/grid";
import { compareByCode } from "../../../../src/text/wording";
import { type FolderEntry, FolderGrid, listFolder, PARENT_ENTRY } from "../../../pico-family/screen/folder-grid";
import { FIRST_TEXT_ROW, statusRow, textRows } from "../../screen/layout";
import { clearTextArea, drawStatus, drawTitle } from "../../screen/screen";
import { browserTitle } from "../../screen/title";
import { clearMessage, Complaint, type Pico } from "../../state";

const THIS_FOLDER: FolderEntry = { name: ".", isFolder: true, size: undefined };
const NOTES: Readonly<Record<string, string>> = { ".": "(SELECT dir)", "..": "(parent dir)" };
const NARROWEST_CELL = ".. (parent dir)".length;
/** What a cell needs beside the longest name. */
const ROOM_FOR_NOTE = 10;
const CELL_GAP = 2;
const SIZE_UNITS = ["KB", "MB", "GB", "TB"];
const UNIT_FACTOR = 1000;

/** In at most three digits, such as 999 B, 1.2 KB or 12 MB. */
function sizeText(size: number): string {
  if (size < UNIT_FACTOR) return `${size} B`;
  let amount = size / UNIT_FACTOR;
  let unit = 0;
  for (; Math.round(amount) >= UNIT_FACTOR && unit < SIZE_UNITS.length - 1; unit++) amount /= UNIT_FACTOR;
  const tenths = Math.round(amount * 10);
  return `${tenths < 100 ? (tenths / 10).toFixed(1) : Math.round(amount)} ${SIZE_UNITS[unit]}`;
}

function noteFor({ name, isFolder, size }: FolderEntry): string {
  if (Object.hasOwn(NOTES, name)) return NOTES[name];
  if (isFolder) return "(dir)";
  return size === undefined ? "--" : sizeText(size);
}

export class Listing {
  folder = "";
  showsSecondMenu = false;
  readonly grid = new FolderGrid([], () => this.shape);
  private topRow = 0;
  private longestName = 0;

  constructor(
    readonly editor: Pico,
    private readonly offersOwnFolder: boolean,
  ) {}

  /** There always is one, since ".." is always listed. */
  get current(): FolderEntry {
    return this.grid.current!;
  }

  get currentPath(): string {
    return joinPath(this.folder, this.current.name);
  }

  private get cellWidth(): number {
    return Math.min(this.editor.size.columns, Math.max(NARROWEST_CELL, this.longestName + ROOM_FOR_NOTE));
  }

  private get shape(): Size {
    const { editor } = this;
    const fitting = Math.floor(editor.size.columns / (this.cellWidth + CELL_GAP));
    return { rows: textRows(editor), columns: editor.state.browser.isOneColumn ? 1 : Math.max(1, fitting) };
  }

  /** Two pages share a row. */
  private get stride(): number {
    return Math.max(1, this.shape.rows - 1);
  }

  /** The first row in sight: the last one used if the selection still shows, or else the start of its page. */
  private get top(): number {
    const { row } = this.grid;
    return row >= this.topRow && row < this.topRow + this.shape.rows ? this.topRow : row - (row % this.stride);
  }

  /** Lists a directory, with `name` selected if it is there. If that fails, the old list stays. */
  open(folder: string, name = ""): void {
    const { browser } = this.editor.state;
    const entries = this.read(folder).filter((entry) => browser.listsDotFiles || !entry.name.startsWith("."));
    this.folder = browser.folder = folder;
    this.grid.entries = [...(this.offersOwnFolder ? [THIS_FOLDER] : []), PARENT_ENTRY, ...entries];
    this.longestName = entries.reduce((longest, entry) => Math.max(longest, writtenWidth(entry.name)), 0);
    this.topRow = 0;
    this.showsSecondMenu = false;
    clearMessage(this.editor);
    if (!this.grid.selectName(name)) this.grid.select(0);
  }

  /** Keeps the page that is shown, for as long as the selection is on it. */
  settle(): void {
    this.topRow = this.top;
  }

  /** Turns a page and selects the start of its second row. With no page to turn to, goes to that end of the list. */
  turnPage(direction: 1 | -1): void {
    const { rows, columns } = this.shape;
    const { top, grid } = this;
    const isAtEnd = direction > 0 ? (top + rows) * columns >= grid.entries.length : top === 0;
    if (isAtEnd) return grid.select(direction * Infinity);
    this.topRow = Math.max(0, top + direction * this.stride);
    grid.select((this.topRow + Math.min(1, rows - 1)) * columns);
  }

  /** The index of the entry at a place on the screen, if one is there. */
  indexAt(at: Point): number | undefined {
    const { rows, columns } = this.shape;
    const row = at.row - FIRST_TEXT_ROW;
    const column = Math.floor(at.column / (this.cellWidth + CELL_GAP));
    const index = (this.top + row) * columns + column;
    return row >= 0 && row < rows && column < columns && index < this.grid.entries.length ? index : undefined;
  }

  draw(screen: Grid): void {
    const { editor, grid } = this;
    const { rows, columns } = this.shape;
    const first = this.top * columns;
    drawTitle(editor, screen, browserTitle(this.folder, screen.columns));
    clearTextArea(editor, screen);
    grid.entries.slice(first, first + rows * columns).forEach((_, offset) => this.drawEntry(screen, first + offset));
    drawStatus(editor, screen);
    const parked = { row: statusRow(editor), column: 0 };
    screen.cursor = editor.state.settings.showsBrowserCursor ? this.cellOf(grid.selected) : parked;
  }

  private read(folder: string): FolderEntry[] {
    const { host, state } = this.editor;
    try {
      return listFolder(host.files, folder, state.settings.sortsByLocale ? new Intl.Collator().compare : compareByCode);
    } catch (error) {
      throw error instanceof FileError ? new Complaint(`Can't open "${folder}": ${error.reason}`) : error;
    }
  }

  private cellOf(index: number): Point {
    const { columns } = this.shape;
    const row = FIRST_TEXT_ROW + Math.floor(index / columns) - this.top;
    return { row, column: (index % columns) * (this.cellWidth + CELL_GAP) };
  }

  private drawEntry(screen: Grid, index: number): void {
    const { palette } = this.editor.state.settings;
    const entry = this.grid.entries[index];
    const style = index === this.grid.selected ? palette.highlight : palette.text;
    const { row, column } = this.cellOf(index);
    const end = column + this.cellWidth;
    const note = noteFor(entry);
    screen.fill(row, style, column, end);
    const afterName = screen.write(row, column, entry.name, style, end);
    if (afterName + note.length < end) screen.write(row, end - note.length, note, style);
  }
}
