/** Files in the Windows manner: one at a time, read whole, with a question before changes are dropped. */
import { appendText } from "../../../../src/commands/editing";
import { confirm } from "../../../../src/editor/dialogues";
import { Document } from "../../../../src/editor/document";
import { Cancelled, Quit, Refusal } from "../../../../src/editor/errors";
import { readFileText } from "../../../../src/editor/loading";
import { baseName, expandHome, joinPath } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import { awaitPipe } from "../../../../src/editor/pipes";
import type { Consents } from "../../../../src/editor/save-questions";
import { hasChangedOnDisk, saveDocument, writeText } from "../../../../src/editor/saving";
import { backupPath, save as saveWithBackup } from "../../files/files";
import { loadFile } from "../../files/loading";
import { codePageOf } from "../../language/character-values";
import { bufferOf } from "../../state";
import { askButton } from "../prompts/dialogues";
import { pick } from "../prompts/lists";
import { askFileName } from "../prompts/file-dialogue";
import { closeSecondView } from "../screen/panes";
import { noteRecentFile } from "../settings/memory";
import type { WinState, XedWin } from "../state";

export const END_MARK = 0x1a;
const MINUTE = 60_000;

export function askPath(editor: XedWin, title: string, ownFolder?: string): Promise<string> {
  const folder = ownFolder ?? editor.state.settings.defaultFolder;
  return askFileName(editor, title, folder === "" ? "" : joinPath(folder, ""));
}

export async function confirmReplacing(editor: XedWin, path: string): Promise<void> {
  if (editor.host.files.info(path) && !(await confirm(editor, `${path} exists. Replace it?`))) throw new Cancelled();
}

async function saveTo(editor: XedWin, path: string, consents?: Consents): Promise<void> {
  const { text, view, state } = editor;
  if (state.settings.appendsEndMark && text.byteAt(text.length - 1) !== END_MARK) {
    appendText(view, Uint8Array.of(END_MARK));
  }
  await saveWithBackup(editor, path, consents);
  noteRecentFile(editor);
}

async function saveAs(editor: XedWin): Promise<void> {
  const path = await askPath(editor, "Save As");
  const isAnother = path !== editor.document.path;
  if (isAnother) await confirmReplacing(editor, path);
  await saveTo(editor, path, { mayReplace: isAnother });
}

function save(editor: XedWin): Promise<void> {
  const { path } = editor.document;
  return path === undefined ? saveAs(editor) : saveTo(editor, path);
}

async function offerToSave(editor: XedWin): Promise<void> {
  const { isModified, path = "Untitled" } = editor.document;
  if (!isModified) return;
  const question = `Save the changes to ${baseName(path)}?`;
  const answer = await askButton(editor, "XED", [question], { y: "Yes", n: "No" });
  if (answer === undefined) throw new Cancelled();
  if (answer === "y") await save(editor);
}

function forceWindowsLineEnds(document: Document): void {
  const { format, text } = document;
  const hasOtherEnds = text.oddEnds.size > 0 || (format.lineEnd !== "CRLF" && text.lineEnd(0) < text.length);
  if (hasOtherEnds) document.loss = "Every line will end in CR LF.";
  document.convertLineEnds("CRLF");
}

export function showDocument(editor: XedWin, document: Document): void {
  if (editor.invocation.isAuthentic) forceWindowsLineEnds(document);
  document.isReadOnly = editor.session.isViewOnly;
  closeSecondView(editor);
  editor.show(document);
  noteRecentFile(editor);
}

async function open(editor: XedWin, path: string): Promise<void> {
  await offerToSave(editor);
  await awaitPipe(editor, path);
  showDocument(editor, loadFile(editor, path));
}

/** The file that a command line names or, where none does, one that the user is asked for. */
async function pathFor(editor: XedWin, title: string, named: string): Promise<string> {
  return named === "" ? askPath(editor, title) : expandHome(named, editor.host.folders.home);
}

async function reopen(editor: XedWin): Promise<void> {
  const items = editor.state.recentFiles;
  if (items.length === 0) throw new Refusal("no recent files");
  const choice = await pick(editor, { title: "Reopen", items });
  if (choice) await open(editor, items[choice.index]);
}

async function startAnew(editor: XedWin): Promise<void> {
  await offerToSave(editor);
  showDocument(editor, new Document());
}

async function quit(editor: XedWin): Promise<void> {
  await offerToSave(editor);
  throw new Quit();
}

async function appendFile(editor: XedWin, path: string): Promise<void> {
  await awaitPipe(editor, path);
  appendText(editor.view, readFileText(editor, path, { legacyEncoding: () => codePageOf(editor) }));
}

/** Saves only where no question can arise, and makes a backup only of the file as it was opened. */
async function autoSave(editor: XedWin): Promise<void> {
  const { document, host } = editor;
  const { path } = document;
  if (path === undefined || !document.isModified || hasChangedOnDisk(host, document)) return;
  try {
    const needsBackup = !bufferOf(editor).hasBeenSaved && host.files.info(path) !== undefined;
    if (needsBackup) writeText(host, backupPath(editor, path), host.files.read(path), { isPrivate: true });
    bufferOf(editor).hasBeenSaved = true;
    await saveDocument(editor);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await editor.personality.report(editor, error);
  }
  editor.session.draw();
}

/** Starts the wait for the next automatic save anew. */
export function scheduleAutoSave(editor: XedWin): void {
  const { state } = editor;
  state.cancelAutoSave?.();
  if (state.settings.autoSaveMinutes === 0) return;
  state.cancelAutoSave = editor.after(state.settings.autoSaveMinutes * MINUTE, () => {
    scheduleAutoSave(editor);
    void autoSave(editor);
  });
}

export const fileCommands: Commands<WinState> = {
  new: { description: "Start an empty text", run: startAnew },
  open: {
    description: "Open a file in place of the text",
    run: async (editor, { argument }) => open(editor, await pathFor(editor, "Open", argument)),
  },
  reopen: { description: "Open one of the last few files", run: reopen },
  "append-file": {
    description: "Append a file to the end of the text",
    edits: true,
    run: async (editor, { argument }) => appendFile(editor, await pathFor(editor, "Append", argument)),
  },
  save: { description: "Save the text, and keep the old file as .bak", run: save },
  "save-as": { description: "Save the text under another name", run: saveAs },
  quit: { description: "Quit, after offering to save any changes", run: quit },
};
