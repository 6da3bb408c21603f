/** The box of Open and Save As: a name to type, over a list of the folder that the name is in. */
import { required } from "../../../../src/commands/answers";
import { Cancelled, FileError } from "../../../../src/editor/errors";
import type { Host } from "../../../../src/editor/host";
import { baseName, expandHome, joinPath } from "../../../../src/editor/paths";
import { drawField, Field } from "../../../../src/screen/field";
import type { Grid, Point } from "../../../../src/screen/grid";
import { UNDERLINE } from "../../../../src/screen/style";
import { drawWindow } from "../../../../src/screen/window";
import { clamp } from "../../../../src/text/ranges";
import type { XedWin } from "../state";
import { BOX_WIDTH } from "./dialogues";
import { drawItems, itemAt, NO_ITEMS } from "./lists";

const LIST_ROWS = 12;
const ROWS_ABOVE_LIST = 3;
const STEPS: Readonly<Record<string, number>> = { up: -1, down: 1, "page-up": -LIST_ROWS, "page-down": LIST_ROWS };

interface Listing {
  /** As it was typed: empty, or with a slash at its end. */
  readonly folder: string;
  readonly names: readonly string[];
}

function isFolder({ files, folders }: Host, path: string): boolean {
  return files.info(expandHome(path, folders.home))?.kind === "folder";
}

function withoutRegardToCase(one: string, other: string): number {
  return one.toLowerCase() < other.toLowerCase() ? -1 : 1;
}

/** Folders come first, and end in a slash. Hidden names are left out, as in Windows, but can be typed. */
function listFolder(host: Host, folder: string): string[] {
  if (!isFolder(host, folder || ".")) return [];
  try {
    const names = host.files.list(expandHome(folder || ".", host.folders.home)).filter((name) => !name.startsWith("."));
    const folders = new Set(names.sort(withoutRegardToCase).filter((name) => isFolder(host, folder + name)));
    return [...["..", ...folders].map((name) => `${name}/`), ...names.filter((name) => !folders.has(name))];
  } catch (error) {
    // A file may still be opened in a folder that cannot be listed.
    if (error instanceof FileError) return [];
    throw error;
  }
}

function typedFolder(path: string): string {
  return path === "" || joinPath(path, "") === path ? path : path.slice(0, -baseName(path).length);
}

class FileBox {
  readonly field: Field;
  private listed: Listing | undefined;
  /** While the field holds a name that was picked, the list stays on that name's folder. */
  private picked: string | undefined;
  private shown = NO_ITEMS;

  constructor(
    private readonly host: Host,
    private readonly title: string,
    start: string,
  ) {
    this.field = new Field(start);
  }

  private get listing(): Listing {
    const { value } = this.field;
    const folder = this.listed && value === this.picked ? this.listed.folder : typedFolder(value);
    if (this.listed?.folder !== folder) this.listed = { folder, names: listFolder(this.host, folder) };
    return this.listed;
  }

  /** The first name that starts with what has been typed, or -1. */
  private get selected(): number {
    const { folder, names } = this.listing;
    const typed = this.field.value.slice(folder.length);
    if (names.includes(typed)) return names.indexOf(typed);
    return typed === "" ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(typed.toLowerCase()));
  }

  draw(grid: Grid): void {
    const box = drawWindow(grid, { rows: ROWS_ABOVE_LIST + LIST_ROWS, columns: BOX_WIDTH }, { title: this.title });
    const list = { ...box, row: box.row + ROWS_ABOVE_LIST, rows: Math.max(0, box.rows - ROWS_ABOVE_LIST) };
    this.shown = { ...list, first: drawItems(grid, list, this.listing.names, this.selected) };
    grid.write(box.row, box.column, "File name:");
    drawField(grid, this.field, { ...box, row: box.row + Math.min(1, box.rows - 1) }, box.columns, UNDERLINE);
  }

  step(by: number): void {
    this.pick(clamp(this.selected + by, 0, this.listing.names.length - 1));
  }

  /** Picks the name under the mouse, and says whether it had been picked already. */
  click(at: Point): boolean {
    const { value } = this.field;
    return this.pick(itemAt(this.shown, at)) === value;
  }

  enterFolder(): void {
    this.field.set(joinPath(this.field.value, ""));
    this.picked = undefined;
  }

  private pick(index: number): string | undefined {
    const { folder, names } = this.listing;
    if (names[index] === undefined) return undefined;
    this.field.set((this.picked = folder + names[index]));
    return this.picked;
  }
}

/** Accepting a folder goes into it. Throws Cancelled on Esc or an empty name. */
export async function askFileName(editor: XedWin, title: string, start: string): Promise<string> {
  const { host } = editor;
  const box = new FileBox(host, title, start);
  const { field } = box;
  for (;;) {
    const { command, key } = await editor.ask({ mode: "file-prompt", field, paint: (grid) => box.draw(grid) });
    if (command === "cancel") throw new Cancelled();
    if (Object.hasOwn(STEPS, command)) box.step(STEPS[command]);
    else if (command === "accept" || (key.at && box.click(key.at))) {
      if (!isFolder(host, required(field.value))) return expandHome(field.value, host.folders.home);
      box.enterFolder();
    }
  }
}
