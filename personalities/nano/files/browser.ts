/** The file browser. */
import type { Direction } from "../../../src/commands/motion";
import { Cancelled, FileError } from "../../../src/editor/errors";
import { baseName, folderOf, isRoot, joinPath } from "../../../src/editor/paths";
import type { Stroke } from "../../../src/editor/strokes";
import { Field } from "../../../src/screen/field";
import { FolderGrid, listFolder, PARENT_ENTRY } from "../../pico-family/screen/folder-grid";
import { showHelp } from "../help/viewer";
import { readAction, reportUnboundKey } from "../keys/reading";
import { ask } from "../prompts/prompt";
import { drawListing, entryAt, Listing } from "../screen/listing";
import { Alert, Importance, say, showRefusal } from "../screen/status";
import { searchLabel, takeSought } from "../search/dialogues";
import { lastSought, notFound } from "../search/searching";
import type { Nano, NanoCommands } from "../state";
import { isOutside, operatingFolder, pathOf } from "./access";
import { compareNames } from "./completion";

class Browser {
  private listing!: Listing;
  private list!: FolderGrid;

  constructor(
    private readonly editor: Nano,
    folder: string,
  ) {
    this.enter(folder);
  }

  /** The path that was chosen; undefined if the user left. */
  run(): Promise<string | undefined> {
    const { editor } = this;
    return editor.showing(
      (grid) => drawListing(editor, grid, this.listing, this.list),
      async () => {
        for (;;) {
          const stroke = await readAction(editor, "browser");
          editor.state.status.age();
          if (stroke.command === "exit") return undefined;
          try {
            const chosen = await this.obey(stroke);
            if (typeof chosen === "string") return chosen;
          } catch (error) {
            showRefusal(editor, error);
          }
        }
      },
    );
  }

  /** Lists a folder, with the entry of that name selected if there is one. */
  private enter(path: string, selected = ""): void {
    const { editor } = this;
    const { files } = editor.host;
    if (isOutside(editor, path)) throw new Alert(`Can't go outside of ${operatingFolder(editor)}`);
    try {
      const folder = files.realPath(path);
      const entries = [PARENT_ENTRY, ...listFolder(files, folder, compareNames)];
      const listing = (this.listing = new Listing(editor, folder, entries));
      this.list = new FolderGrid(entries, () => listing.shape);
      this.list.selectName(selected);
    } catch (error) {
      throw error instanceof FileError ? new Alert(`Cannot open directory: ${error.reason}`) : error;
    }
  }

  /** Returns a path if the stroke chooses a file. */
  private obey(stroke: Stroke): unknown {
    const { editor, list } = this;
    const { rows, columns } = list.shape();
    const last = list.entries.length - 1;
    const actions: Record<string, (() => unknown) | undefined> = {
      left: () => list.moveBy(-1),
      right: () => list.moveBy(1),
      up: () => list.moveRows(-1),
      down: () => list.moveRows(1),
      "word-left": () => list.moveBy(-list.column),
      "word-right": () => list.select(list.selected + columns - 1 - list.column),
      "block-up": () => list.moveRows(-(list.row % rows)),
      "block-down": () => this.moveDown(rows - 1 - (list.row % rows)),
      "page-up": () => (list.row > 0 ? list.moveRows(-Math.min(rows, list.row)) : list.select(0)),
      "page-down": () => this.moveDown(rows) || list.select(last),
      "first-file": () => list.select(0),
      "last-file": () => list.select(last),
      accept: () => this.open(),
      click: () => this.click(stroke),
      refresh: () => this.enter(this.listing.folder, list.current?.name),
      help: () => showHelp(editor, "browser"),
      search: () => this.search(1),
      "search-backward": () => this.search(-1),
      "find-next": () => this.find(lastSought(editor), 1),
      "find-previous": () => this.find(lastSought(editor), -1),
      "go-to-folder": () => this.goToFolder(),
    };
    const action = actions[stroke.command];
    return action ? action() : reportUnboundKey(editor, stroke.key);
  }

  /** Goes down in the column as far as it reaches, and says whether that moved. */
  private moveDown(most: number): boolean {
    const { list } = this;
    const count = Math.min(most, Math.floor((list.entries.length - 1 - list.selected) / list.shape().columns));
    return count > 0 && list.moveRows(count);
  }

  private open(): string | undefined {
    const { folder } = this.listing;
    const { name, isFolder } = this.list.current!;
    const path = joinPath(folder, name);
    if (name === PARENT_ENTRY.name && isRoot(folder)) throw new Alert("Can't move up a directory");
    if (name === PARENT_ENTRY.name) this.enter(folderOf(folder), baseName(folder));
    else if (isFolder || isOutside(this.editor, path)) this.enter(path);
    else return path;
    return undefined;
  }

  /** A click selects an entry, and a second one opens it. */
  private click({ key: { at } }: Stroke): string | undefined {
    const index = at && entryAt(this.editor, this.listing, this.list, at);
    if (index === this.list.selected) return this.open();
    if (index !== undefined) this.list.select(index);
    return undefined;
  }

  private async search(direction: Direction): Promise<void> {
    const { editor, list } = this;
    const field = new Field();
    const label = (): string => searchLabel(editor, [direction < 0 && "[Backwards]"]);
    const exits = ["first-file", "last-file"];
    const exit = await ask(editor, { menu: "whereisfile", label, field, history: "search", exits });
    if (exit === "accept") this.find(takeSought(editor, field.value), direction);
    else list.select(exit === "first-file" ? 0 : Infinity);
  }

  private find(sought: string, direction: Direction): void {
    const { editor, list } = this;
    const before = list.selected;
    const found = list.find((name) => name.toLowerCase().includes(sought.toLowerCase()), direction);
    if (!found) throw notFound(editor, sought);
    if (list.selected === before) say(editor, "This is the only occurrence", Importance.remark);
    else if (found.hasWrapped) say(editor, "Search Wrapped", Importance.remark);
  }

  private async goToFolder(): Promise<void> {
    const { editor } = this;
    const { folder } = this.listing;
    const field = new Field();
    const label = (): string => "Go To Directory";
    await ask(editor, { menu: "gotodir", label, field, completesFiles: true, folder });
    if (field.value === "") throw new Cancelled();
    this.enter(joinPath(folder, pathOf(editor, field.value)));
  }
}

/** Browses from the folder that an answer names or lies in, and returns the file chosen, if any. */
export function browseFrom(editor: Nano, answer: string): Promise<string | undefined> {
  const path = pathOf(editor, answer);
  const isUsable = (folder: string): boolean => editor.host.files.info(folder)?.kind === "folder";
  const folder = [path, folderOf(path)].find((one) => one !== "" && !isOutside(editor, one) && isUsable(one));
  return new Browser(editor, folder ?? ".").run();
}

export const browserCommands: NanoCommands = {
  browse: { description: "Choose the file in the file browser", label: "Browse" },
  "go-to-folder": { description: "Go to a directory by its name", label: "Go To Dir" },
  "first-file": { description: "Go to the first file in the list", label: "First File" },
  "last-file": { description: "Go to the last file in the list", label: "Last File" },
};
