/** The infile and the outfile, saving, quitting, and the way out to the system. */
import {
  type Commands,
  type Document,
  expandHome,
  FileError,
  isOriginOf,
  loadDocument,
  ownShell,
  print,
  Quit,
  quotePath,
  readFileText,
  Refusal,
  runInteractively,
  saveDocument,
  takeAsOrigin,
  writeCopy,
} from "../../../src/api";
import { sheetOf } from "../editing/sheet/sheet";
import { askLine, askRequired, choose, confirm } from "../prompts/dialogues";
import { limitDocument, stripControls } from "../settings/authentic";
import type { State, Ved } from "../state";

function load(editor: Ved, path: string): Document {
  const document = loadDocument(editor, path);
  if (editor.invocation.isAuthentic) limitDocument(document);
  return document;
}

export function readInsertion(editor: Ved, path: string): Uint8Array {
  const bytes = readFileText(editor, path);
  return editor.invocation.isAuthentic ? stripControls(bytes) : bytes;
}

/** Reads the infile. With an outfile, that is the text's own file from the start, so nothing can write the infile. */
export async function openFiles(editor: Ved, infile: string, outfile: string | undefined): Promise<void> {
  const document = load(editor, infile);
  if (document.isNew && !(await confirm(editor, `${infile} does not exist. Okay to use that filename?`))) {
    throw new Quit();
  }
  if (outfile !== undefined) {
    document.path = outfile;
    takeAsOrigin(editor.host, document, outfile, { isUnread: !isOriginOf(editor.host, document, outfile) });
  }
  editor.show(document);
}

/** OS-9's name for the printer. */
export function isPrinter(path: string): boolean {
  return path.toLowerCase() === "/p";
}

/** Asks before a file that exists is overwritten. */
export async function mayWrite(editor: Ved, path: string): Promise<boolean> {
  const exists = editor.host.files.info(path)?.kind === "file";
  return !exists || confirm(editor, `${path} exists. Overwrite it: are you sure?`);
}

/** Saves under the current name, and says whether it did. After ALT-H that name may be another file's. */
async function saveOwnFile(editor: Ved): Promise<boolean> {
  const path = editor.document.path ?? (await askRequired(editor, "Filename:"));
  const isAnother = !isOriginOf(editor.host, editor.document, path);
  if (isAnother && !(await mayWrite(editor, path))) return false;
  await saveDocument(editor, { path, mayReplace: isAnother });
  return true;
}

/** A new name gets a copy, and the text keeps its own. Declining to overwrite starts over. */
async function save(editor: Ved): Promise<void> {
  const { document, host, text } = editor;
  const path = await askLine(editor, "Save to file:", { heading: `<ENTER> saves to ${document.path ?? "a new file"}` });
  if (path === "") await saveOwnFile(editor);
  else if (isPrinter(path)) await print(editor, text.view(0, text.length));
  else if (!(await mayWrite(editor, path))) await save(editor);
  else if (document.path === undefined || isOriginOf(host, document, path)) {
    await saveDocument(editor, { path, mayReplace: true });
  } else writeCopy(host, document, path);
}

/** Only N declines to save, so a slip of the finger loses nothing. */
async function quit(editor: Ved): Promise<void> {
  const declines = (await choose(editor, "question", "Quit: save the file? (Y/N) ")) === "no";
  const isSettled = declines ? confirm(editor, "Quit without saving: are you sure?") : saveOwnFile(editor);
  if (await isSettled) throw new Quit();
}

/** Ved asks nothing first, so the file is read into the same document, where retroed's undo can take it back. */
function reload(editor: Ved): void {
  const { document, text } = editor;
  if (document.path === undefined) throw new Refusal("The text has no file name");
  const fresh = load(editor, document.path);
  if (fresh.isNew) throw new FileError(document.path, "ENOENT", "No such file or directory");
  const { length } = fresh.text;
  document.format = fresh.format;
  text.replace(0, text.length, fresh.text.view(0, length), fresh.text.oddEnds.copy(0, length));
  document.origin = fresh.origin && { ...fresh.origin, state: text.history.state };
  document.loss = fresh.loss;
  document.markUnmodified();
  sheetOf(editor).text.reset();
  editor.view.cursor = 0;
}

/** With no command, the shell takes commands until it is left. */
async function shell(editor: Ved): Promise<void> {
  const command = await askLine(editor, "OS9>", { quote: quotePath });
  await runInteractively(editor, command.trim() === "" ? ownShell(editor.host) : command, "Press any key");
}

async function changeFolder(editor: Ved): Promise<void> {
  const { files, folders } = editor.host;
  const path = await askRequired(editor, "New data directory:", { heading: files.currentFolder() });
  files.changeFolder(expandHome(path, folders.home));
}

export const fileCommands: Commands<State> = {
  save: { description: "Save the file, or a copy, and go on", run: save },
  quit: { description: "Quit, with or without saving", run: quit },
  reload: { description: "Read the file again", edits: true, run: reload },
  shell: { description: "Run a command, or a shell", run: shell },
  "change-folder": { description: "Change the data directory", run: changeFolder },
};
