/** Opening, saving, printing and leaving. */
import { isSameFile } from "../../../src/commands/files";
import { print } from "../../../src/commands/shell";
import type { Document } from "../../../src/editor/document";
import { Quit, Refusal } from "../../../src/editor/errors";
import { menuKeysInWords } from "../../../src/editor/menu-keys";
import { expandHome, withExtension } from "../../../src/editor/paths";
import type { Commands } from "../../../src/editor/personality";
import { awaitPipe } from "../../../src/editor/pipes";
import type { Consents } from "../../../src/editor/save-questions";
import { saveDocument } from "../../../src/editor/saving";
import { bufferOf, type State, type Xed } from "../state";
import { loadFile } from "./loading";
import { readFirstBuffer } from "./paging";

/** Shows a document that is to be saved under the name `output`. */
function showAs(editor: Xed, document: Document, output: string | undefined): void {
  const input = document.path;
  document.path = output;
  editor.show(document);
  bufferOf(editor).inputPath = input === output ? undefined : input;
}

export function openFiles(editor: Xed, input: string, output?: string): void {
  const document = loadFile(editor, input);
  showAs(editor, document, output ?? document.path);
  readFirstBuffer(editor);
}

/**
 * Puts the edit buffer before the text of another document. What was written out is dropped, as the manual warns,
 * but where it holds unsaved work that is an undo step of its own, so that it can be had back.
 */
function carryBuffer(editor: Xed, target: Document): void {
  const { text, document, state } = editor;
  const { from, to } = bufferOf(editor);
  const start = document.isModified ? 0 : from;
  if (start < to) target.text.replace(0, 0, text.view(start, to), text.oddEnds.copy(start, to));
  if (start === from) return;
  target.text.history.begin("open", 0);
  target.text.delete(0, from);
  state.information = `output dropped; ${menuKeysInWords(editor)} has undo`;
}

/** Starts over with the same files or with another. The edit buffer stays, and all of the input is still unread. */
async function reopen(editor: Xed, name: string): Promise<void> {
  const { view, document } = editor;
  const { from, size, inputPath, hasBeenSaved } = bufferOf(editor);
  const output = name === "" ? document.path : expandHome(name, editor.host.folders.home);
  if (output === undefined) throw new Refusal("no file name");
  const input = name === "" ? (inputPath ?? output) : output;
  await awaitPipe(editor, input);
  const opened = loadFile(editor, input);
  const offset = view.cursor - from;
  carryBuffer(editor, opened);
  showAs(editor, opened, output);
  const buffer = bufferOf(editor);
  buffer.cover(0, size);
  // Then the file that has been read is the one that was saved, and Q need not push it into the backup.
  buffer.hasBeenSaved = hasBeenSaved && output === document.path && buffer.inputPath === undefined;
  editor.view.cursor = offset;
}

/** NAME.bak, unless that is the input file, which is never overwritten. */
export function backupPath(editor: Xed, path: string): string {
  const usual = withExtension(path, "bak");
  const input = bufferOf(editor).inputPath ?? path;
  return isSameFile(editor.host, usual, input) ? `${path}.bak` : usual;
}

/** Writes the whole file, also what is before and after the edit buffer, and keeps the old one as a backup. */
export async function save(editor: Xed, path = editor.document.path, consents?: Consents): Promise<void> {
  if (editor.document.isReadOnly) throw new Refusal("protected");
  if (path === undefined) throw new Refusal('no file name: use O"name"');
  await saveDocument(editor, { ...consents, path, backup: backupPath(editor, path) });
  bufferOf(editor).hasBeenSaved = true;
  editor.state.information = "saved";
}

function quit(): never {
  throw new Quit();
}

/** Saving twice would put the new text into the backup as well. */
async function saveAndQuit(editor: Xed): Promise<void> {
  const { document } = editor;
  const needsNoFile = document.isReadOnly || document.path === undefined || bufferOf(editor).hasBeenSaved;
  if (document.isModified || !needsNoFile) await editor.run("save");
  quit();
}

function printBuffer(editor: Xed): Promise<void> {
  const { from, to } = bufferOf(editor);
  return print(editor, editor.text.view(from, to));
}

export const fileCommands: Commands<State> = {
  open: {
    description: "Open the files again, or the one named; the edit buffer stays",
    run: (editor, { argument }) => reopen(editor, argument),
  },
  save: { description: "Save the text, and keep the old file as .bak", run: (editor) => save(editor) },
  "save-and-quit": { description: "Save the text and quit", run: saveAndQuit },
  quit: { description: "Quit without saving", run: quit },
  print: { description: "List the edit buffer on the printer", run: printBuffer },
};
