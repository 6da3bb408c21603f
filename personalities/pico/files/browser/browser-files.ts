/** What the browser does to files: delete, rename, copy and add. */
import { isSameFile } from "../../../../src/commands/files";
import { FileError, ReadOnly, Refusal } from "../../../../src/editor/errors";
import { baseName, expandHome, joinPath } from "../../../../src/editor/paths";
import { writeText } from "../../../../src/editor/saving";
import { Field } from "../../../../src/screen/field";
import { showHelp } from "../../help/viewer";
import { askLine, askText, askYesNo } from "../../prompts/dialogues";
import { Complaint, type Pico } from "../../state";
import type { Listing } from "./listing";

const READABLE_BY_OTHERS = 0o044;

function refuseInViewer({ state }: Pico): void {
  if (state.settings.isViewer) throw new ReadOnly();
}

/** Makes a change on the disk, and lists the directory anew with `name` selected. */
function change(listing: Listing, verb: string, name: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof FileError ? new Complaint(`${verb} Failed: ${error.reason}`) : error;
  }
  listing.open(listing.folder, baseName(name));
}

function pathIn({ editor, folder }: Listing, name: string): string {
  return joinPath(folder, expandHome(name, editor.host.folders.home));
}

/** Asks a question whose usual answer is no, and throws one of two messages unless the answer is yes. */
async function insist(editor: Pico, question: string, onNo: string, onCancel: string): Promise<void> {
  const answer = await askYesNo(editor, question, "no");
  if (answer !== "yes") throw new Refusal(answer === "no" ? onNo : onCancel);
}

async function checkTarget(editor: Pico, path: string, onNo: string, onCancel: string): Promise<void> {
  const info = editor.host.files.info(path);
  if (info?.kind === "folder") throw new Complaint(`File "${path}" is a directory`);
  if (info) await insist(editor, `File "${path}" exists! OVERWRITE`, onNo, onCancel);
}

export async function deleteFile(listing: Listing): Promise<void> {
  const { editor, grid, currentPath } = listing;
  refuseInViewer(editor);
  if (listing.current.isFolder) throw new Complaint("Can't delete a directory");
  for (const question of [`Delete file "${currentPath}"`, "File CANNOT be UNdeleted!  Really delete"]) {
    await insist(editor, question, "File Not Deleted", "Delete Cancelled");
  }
  const neighbour = grid.entries[grid.selected + 1] ?? grid.entries[grid.selected - 1];
  change(listing, "Delete", neighbour.name, () => editor.host.files.remove(currentPath));
}

export async function renameEntry(listing: Listing): Promise<void> {
  const { editor, current, currentPath } = listing;
  refuseInViewer(editor);
  if (current.name === "." || current.name === "..") throw new Complaint(`Can't rename "${current.name}"`);
  const name = await askLine(editor, "Rename file to: ", () => showHelp(editor, "browser"), current.name);
  if (name === undefined) throw new Refusal("Rename cancelled");
  if (name === "" || name === current.name) return;
  const target = pathIn(listing, name);
  await checkTarget(editor, target, "File Not Renamed", "Rename cancelled");
  change(listing, "Rename", name, () => editor.host.files.rename(currentPath, target));
}

export async function copyFile(listing: Listing): Promise<void> {
  const { editor, currentPath } = listing;
  const { files } = editor.host;
  refuseInViewer(editor);
  if (listing.current.isFolder) throw new Complaint("Can't copy a directory");
  const name = await askLine(editor, "Name of new copy: ", () => showHelp(editor, "browser"));
  if (name === undefined) throw new Refusal("Make Copy Cancelled");
  if (name === "") throw new Refusal("No destination, file not copied");
  const target = pathIn(listing, name);
  if (isSameFile(editor.host, target, currentPath)) throw new Complaint("Can't copy file on to itself!");
  await checkTarget(editor, target, "File Not Copied", "Make Copy Cancelled");
  const isPrivate = ((files.info(currentPath)?.mode ?? 0) & READABLE_BY_OTHERS) === 0;
  const copy = (): void => files.write(target, () => [files.read(currentPath)], { isPrivate });
  change(listing, "Copy", listing.current.name, copy);
}

async function askNewName(editor: Pico): Promise<{ name: string; isFolder: boolean }> {
  const field = new Field();
  for (let isFolder = false; ; isFolder = !isFolder) {
    const command = await askText(editor, {
      label: `Name of ${isFolder ? "directory" : "file"} to add: `,
      field,
      mode: "browser-add",
      items: [["toggle-add-folder", isFolder ? "Add File" : "Add Dir"]],
      help: () => showHelp(editor, "browser"),
    });
    if (command === "cancel") throw new Refusal(`Add ${isFolder ? "Directory" : "File"} Cancelled`);
    if (command !== "accept") continue;
    if (field.value !== "") return { name: field.value, isFolder };
    throw new Refusal(isFolder ? "No directory named. Add Cancelled" : "No file named.  Add Cancelled.");
  }
}

export async function addEntry(listing: Listing): Promise<void> {
  const { editor } = listing;
  const { files } = editor.host;
  refuseInViewer(editor);
  const { name, isFolder } = await askNewName(editor);
  const path = pathIn(listing, name);
  const info = files.info(path);
  if (info) throw new Complaint(`File "${path}" ${info.kind === "folder" ? "is a directory" : "already exists!"}`);
  change(listing, "Add", name, () => {
    if (isFolder) files.makeFolder(path);
    else writeText(editor.host, path, "", { mustBeNew: true });
  });
}
