/** Completing a file name at a prompt, and listing the names that would fit. */
import { folderPrefix, joinPath } from "../../../src/editor/paths";
import { type Field, writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { compareByCode } from "../../../src/text/wording";
import { completePath } from "../../pico-family/files/completion";
import type { FolderEntry } from "../../pico-family/screen/folder-grid";
import type { Layout } from "../screen/layout";
import type { Nano } from "../state";
import { pathOf } from "./access";
import { userHomes } from "./homes";

const COLUMN_GAP = 2;

/** Alphabetical with no regard to case. */
export function compareNames(first: string, second: string): number {
  return compareByCode(first.toLowerCase(), second.toLowerCase()) || compareByCode(first, second);
}

/** Completes "~us" to "~user/" if only one user fits, and returns all that do. */
function completeUserName({ state }: Nano, field: Field): string[] {
  const names = [...userHomes(state.ownHost).keys()].map((user) => `~${user}`);
  const fitting = names.filter((name) => name.startsWith(field.value));
  if (fitting.length === 1) field.set(`${fitting[0]}/`);
  return fitting.sort(compareNames);
}

/** Completes the answer as far as all names agree, and returns those names, folders first. */
export function completeFileName(editor: Nano, field: Field, base?: string): string[] {
  if (field.cursor < field.value.length) return [];
  const users = /^~[^/]*$/.test(field.value) ? completeUserName(editor, field) : [];
  if (users.length > 0) return users;
  const typedFolder = folderPrefix(field.value);
  const folder = joinPath(base ?? ".", pathOf(editor, typedFolder) || ".");
  const { completed, candidates } = completePath(editor.host, field.value.slice(typedFolder.length), folder);
  const entryFor = (name: string): Omit<FolderEntry, "size"> => ({
    name,
    isFolder: editor.host.files.info(joinPath(folder, name))?.kind === "folder",
  });
  field.set(typedFolder + completed);
  const entries = candidates.map(entryFor);
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compareNames(a.name, b.name));
  return entries.map(({ name }) => name);
}

/** Lists names in columns in an emptied edit window. */
export function drawCandidates(
  { state }: Nano,
  grid: Grid,
  { top, statusRow }: Layout,
  names: readonly string[],
): void {
  const longest = names.reduce((most, name) => Math.max(most, writtenWidth(name)), 0);
  const width = Math.min(longest, grid.columns - 1) + COLUMN_GAP;
  const columns = Math.max(1, Math.floor((grid.columns + 1) / width));
  const rows = Math.min(Math.ceil(names.length / columns), Math.max(1, statusRow - top));
  const shown = names.length > rows * columns ? [...names.slice(0, rows * columns - 1), "(more)"] : names;
  for (let row = top; row < statusRow; row++) grid.fill(row);
  const firstRow = state.edition.listsNamesAtOnce ? Math.max(top, statusRow - 1 - rows) : top;
  shown.forEach((name, index) => grid.write(firstRow + Math.floor(index / columns), (index % columns) * width, name));
}
