/** The file browser. */
import { Refusal } from "../../../../src/editor/errors";
import {
  baseName,
  expandHome,
  folderOf,
  joinPath,
  isRoot,
  rootOf,
  withoutSeparator,
} from "../../../../src/editor/paths";
import type { Stroke } from "../../../../src/editor/strokes";
import { Field } from "../../../../src/screen/field";
import { showHelp } from "../../help/viewer";
import { askLine, askText, reporting, withMenu } from "../../prompts/dialogues";
import { Complaint, type Menu, type MenuItem, type Pico, type PicoCommands, say } from "../../state";
import { addEntry, copyFile, deleteFile, renameEntry } from "./browser-files";
import { Listing } from "./listing";

export interface Picked {
  readonly path: string;
  readonly isFolder: boolean;
}

interface BrowserCommand {
  readonly description: string;
  act(listing: Listing, stroke: Stroke): Picked | void | Promise<void>;
}

/** The commands of the text that work here too. */
const SHARED_COMMANDS = ["refresh", "suspend"];
/** The second menu's places between OTHER CMDS and Goto. */
const EMPTY_PLACES = 7;

const FIRST_MENU: readonly MenuItem[] = [
  ["browser-exit", "Exit Brwsr"],
  ["browser-select", "[Select]"],
  undefined,
  ["browser-search", "Where is"],
  ["browser-page-up", "Prev Pg"],
  ["browser-page-down", "Next Pg"],
  ["browser-delete", "Delete"],
  ["browser-rename", "Rename"],
  ["browser-copy", "Copy"],
  ["browser-add", "Add"],
];

function browserMenu({ editor, showsSecondMenu }: Listing): Menu {
  const second: MenuItem[] = [
    ...Array<MenuItem>(EMPTY_PLACES).fill(undefined),
    editor.state.settings.mayGoToFolder ? ["browser-go-to", "Goto"] : undefined,
    ["browser-one-column", "One Col"],
    ["browser-dot-files", "Dot files"],
  ];
  const rest = showsSecondMenu ? second : FIRST_MENU;
  return { mode: "browser", items: [["help", "Get Help"], ["other-menu", "OTHER CMDS"], ...rest] };
}

function openParent(listing: Listing): void {
  const { host, state } = listing.editor;
  const real = host.files.realPath(listing.folder);
  if (real === state.settings.operatingFolder) throw new Complaint("Can't visit parent in restricted mode");
  if (isRoot(real)) throw new Complaint("Can't move up a directory");
  const isPlain = rootOf(listing.folder) !== "" && !/^\.\.?$/.test(baseName(listing.folder));
  const folder = isPlain ? listing.folder : real;
  listing.open(folderOf(folder), baseName(folder));
}

function select(listing: Listing): Picked | void {
  const { name, isFolder } = listing.current;
  if (name === "..") return openParent(listing);
  if (name === ".") return { path: listing.folder, isFolder };
  if (!isFolder) return { path: listing.currentPath, isFolder };
  listing.open(listing.currentPath);
  say(listing.editor, 'Select/View " .. parent dir" to return to previous directory.');
}

/** A second click on a name selects it. */
function click(listing: Listing, { key }: Stroke): Picked | void {
  const index = key.at && listing.indexAt(key.at);
  if (index === listing.grid.selected) return select(listing);
  if (index !== undefined) listing.grid.select(index);
}

async function search({ editor, grid }: Listing): Promise<void> {
  const { browser } = editor.state;
  const field = new Field();
  const command = await askText(editor, {
    label: `File name to find ${browser.pattern === "" ? "" : `[${browser.pattern}] `}: `,
    field,
    mode: "browser-search",
    items: [
      ["browser-first", "FirstLine"],
      ["browser-last", "LastLine"],
    ],
    help: () => showHelp(editor, "browser"),
  });
  if (command === "browser-first" || command === "browser-last") {
    grid.select(command === "browser-first" ? 0 : Infinity);
    return say(editor, `Searched to ${command === "browser-first" ? "start" : "end"} of directory`);
  }
  if (command !== "accept") throw new Refusal("Whereis cancelled");
  browser.pattern = field.value || browser.pattern;
  const wanted = browser.pattern.toLowerCase();
  const isFound = wanted === "" || grid.find((name) => name.toLowerCase().includes(wanted));
  if (!isFound) throw new Refusal(`"${browser.pattern}" not found`);
}

/** A relative name starts in the home directory, or in that of -o. */
async function goToFolder(listing: Listing, stroke: Stroke): Promise<void> {
  const { editor } = listing;
  const { host, state } = editor;
  if (!state.settings.mayGoToFolder) return void editor.run("unknown", stroke);
  const name = await askLine(editor, "Directory to go to: ", () => showHelp(editor, "browser"));
  if (name === undefined) throw new Refusal("Goto cancelled");
  const base = state.settings.operatingFolder ?? host.folders.home;
  const folder = name === "" ? base : joinPath(base, expandHome(name, host.folders.home));
  if (host.files.info(folder)?.kind !== "folder") throw new Complaint(`Not a directory: "${folder}"`);
  listing.open(withoutSeparator(folder));
}

function toggle(listing: Listing, option: "isOneColumn" | "listsDotFiles"): void {
  const { browser } = listing.editor.state;
  browser[option] = !browser[option];
  listing.open(listing.folder);
}

function ringUnless({ editor }: Listing, hasMoved: boolean): void {
  if (!hasMoved) editor.host.display.bell();
}

const COMMANDS: Readonly<Record<string, BrowserCommand>> = {
  "browser-left": { description: "Go to the name before", act: (list) => ringUnless(list, list.grid.moveBy(-1)) },
  "browser-right": { description: "Go to the next name", act: (list) => ringUnless(list, list.grid.moveBy(1)) },
  "browser-up": { description: "Go up one row", act: ({ grid }) => void grid.moveRows(-1) },
  "browser-down": { description: "Go down one row", act: (list) => ringUnless(list, list.grid.moveRows(1)) },
  "browser-row-start": {
    description: "Go to the start of the row",
    act: ({ grid }) => grid.select(grid.selected - grid.column),
  },
  "browser-row-end": {
    description: "Go to the end of the row",
    act: ({ grid }) => grid.select((grid.row + 1) * grid.shape().columns - 1),
  },
  "browser-page-up": { description: "Show the page before", act: (listing) => listing.turnPage(-1) },
  "browser-page-down": { description: "Show the next page", act: (listing) => listing.turnPage(1) },
  "browser-select": { description: "Take the file, or open the directory", act: select },
  "browser-click": { description: "Go to a name, or select it", act: click },
  "browser-search": { description: "Search for a name", act: search },
  "browser-go-to": { description: "Go to a directory by its name (with -j)", act: goToFolder },
  "browser-delete": { description: "Delete the file", act: deleteFile },
  "browser-rename": { description: "Rename the file or directory", act: renameEntry },
  "browser-copy": { description: "Copy the file", act: copyFile },
  "browser-add": { description: "Make an empty file or directory", act: addEntry },
  "browser-one-column": { description: "List in one column, or not", act: (list) => toggle(list, "isOneColumn") },
  "browser-dot-files": { description: "Show or hide dot files", act: (list) => toggle(list, "listsDotFiles") },
};

async function perform(listing: Listing, stroke: Stroke): Promise<Picked | void> {
  const { editor } = listing;
  if (Object.hasOwn(COMMANDS, stroke.command)) return COMMANDS[stroke.command].act(listing, stroke);
  if (stroke.command === "help") return showHelp(editor, "browser");
  if (stroke.command === "other-menu") listing.showsSecondMenu = !listing.showsSecondMenu;
  else await editor.run(SHARED_COMMANDS.includes(stroke.command) ? stroke.command : "unknown", stroke);
}

/** Lets the user pick a file, or a directory if that `mayPickFolder`, starting at a name in a directory. */
export function browse(
  editor: Pico,
  folder: string,
  name: string,
  mayPickFolder: boolean,
): Promise<Picked | undefined> {
  const listing = new Listing(editor, mayPickFolder);
  const talk = async (): Promise<Picked | undefined> => {
    for (;;) {
      const stroke = await editor.readStroke("browser");
      if (stroke.command === "browser-exit") return undefined;
      const picked = await reporting(editor, () => perform(listing, stroke));
      if (picked) return picked;
      listing.settle();
    }
  };
  listing.open(folder, name);
  const menu = (): Menu => browserMenu(listing);
  return editor.showing(
    (grid) => listing.draw(grid),
    () => withMenu(editor, menu, talk),
  );
}

export const browserCommands: PicoCommands = {
  ...COMMANDS,
  "browser-exit": { description: "Leave the browser" },
  "browser-first": { description: "Go to the first name" },
  "browser-last": { description: "Go to the last name" },
  "toggle-add-folder": { description: "Make a directory, or a file again" },
};
