/** What a file browser lists, and how its selection moves through the rows and columns of the list. */
import type { Direction } from "../../../src/commands/motion";
import type { FileSystem } from "../../../src/editor/host";
import { joinPath } from "../../../src/editor/paths";
import type { Size } from "../../../src/screen/grid";
import { clamp } from "../../../src/text/ranges";

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  /** Undefined for a link that leads nowhere. */
  readonly size: number | undefined;
}

export const PARENT_ENTRY: FolderEntry = { name: "..", isFolder: true, size: undefined };

/** A folder's entries without "." and "..": the folders first, and each kind in the order of `compareNames`. */
export function listFolder(
  files: FileSystem,
  folder: string,
  compareNames: (first: string, second: string) => number,
): FolderEntry[] {
  const entries = files.list(folder).map((name) => {
    const info = files.info(joinPath(folder, name));
    return { name, isFolder: info?.kind === "folder", size: info?.size };
  });
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compareNames(a.name, b.name));
}

/** A selection among entries that fill a grid row by row. */
export class FolderGrid {
  selected = 0;

  constructor(
    public entries: readonly FolderEntry[],
    /** How many rows and columns of entries the screen has room for. Asked anew, so that it follows resizing. */
    readonly shape: () => Size,
  ) {}

  get current(): FolderEntry | undefined {
    return this.entries[this.selected];
  }

  get row(): number {
    return Math.floor(this.selected / this.shape().columns);
  }

  get column(): number {
    return this.selected % this.shape().columns;
  }

  /** Selects the entry at an index, or the nearest that there is. */
  select(index: number): void {
    this.selected = clamp(index, 0, this.entries.length - 1);
  }

  /** Selects the entry of that name if there is one, and says whether there is. */
  selectName(name: string): boolean {
    const index = this.entries.findIndex((entry) => entry.name === name);
    if (index >= 0) this.selected = index;
    return index >= 0;
  }

  /** Moves by a number of entries if there is one that far away, and says whether it moved. */
  moveBy(count: number): boolean {
    const isThere = this.entries[this.selected + count] !== undefined;
    if (isThere) this.selected += count;
    return isThere;
  }

  /** Moves straight down by `count` rows, or up if it is negative, and says whether it moved. */
  moveRows(count: number): boolean {
    return this.moveBy(count * this.shape().columns);
  }

  /** Selects the next entry whose name passes a test, going round the list and ending with the current one. */
  find(test: (name: string) => boolean, direction: Direction = 1): { hasWrapped: boolean } | undefined {
    const count = this.entries.length;
    for (let step = 1; step <= count; step++) {
      const unwrapped = this.selected + step * direction;
      const index = (unwrapped + count) % count;
      if (!test(this.entries[index].name)) continue;
      this.selected = index;
      return { hasWrapped: index !== unwrapped };
    }
    return undefined;
  }
}
