/** Reading a file into a buffer of its own. */
import type { Document } from "../../../src/editor/document";
import { FileError, Interrupted } from "../../../src/editor/errors";
import { addFinalNewline, loadDocument } from "../../../src/editor/loading";
import { folderOf } from "../../../src/editor/paths";
import { awaitPipe } from "../../../src/editor/pipes";
import type { View } from "../../../src/editor/view";
import type { Decoded } from "../../../src/text/file-format";
import { counted } from "../../../src/text/wording";
import { bufferOf } from "../editing/buffer";
import { applyMagic, applySyntax } from "../screen/colouring";
import { controlSymbol } from "../screen/layout";
import { Alert, Importance, say, worded } from "../screen/status";
import type { Nano } from "../state";
import { isOutside, operatingFolder } from "./access";
import { recallAnchors } from "./histories";
import { claimLock } from "./locks";

const FORMAT_NAMES: Readonly<Record<string, string | undefined>> = { CRLF: "DOS", CR: "Mac" };

/** "DOS", "Mac", or undefined for what needs no mention. */
export function formatName({ format }: Pick<Decoded, "format">): string | undefined {
  return FORMAT_NAMES[format.lineEnd];
}

/** "Read 3 lines", and from which format. The mini bar shows the size itself, so there only a format is news. */
export function reportReading(editor: Nano, decoded: Decoded): void {
  const format = formatName(decoded);
  const conversion = format === undefined ? "" : worded(editor, " (converted from %s format)", format);
  const importance = format === undefined ? Importance.routine : Importance.remark;
  say(editor, `Read ${counted(decoded.text.linesInFile, "line")}${conversion}`, importance);
}

/** Reads with nano's words for whatever goes wrong. */
export async function reading<Result>(editor: Nano, path: string, read: () => Result, waits = true): Promise<Result> {
  if (isOutside(editor, path)) throw new Alert(`Can't read file from outside of ${operatingFolder(editor)}`);
  const kind = editor.host.files.info(path)?.kind;
  if (kind === "folder") throw new Alert(`"${path}" is a directory`);
  if (kind === "device") throw new Alert(`"${path}" is a device file`);
  try {
    if (kind === "pipe" && waits) {
      say(editor, "Reading from FIFO...");
      await awaitPipe(editor, path);
    }
    return read();
  } catch (error) {
    if (error instanceof Interrupted) throw new Alert(error.message);
    if (!(error instanceof FileError)) throw error;
    throw new Alert(error.code === "ENOENT" ? `File "${path}" not found` : `Error reading ${path}: ${error.reason}`);
  }
}

/** What is wrong with the folder that a new file would go into, if anything is. */
function folderFault({ state }: Nano, path: string): string | undefined {
  const folder = folderOf(path);
  const info = state.ownHost.files.info(folder);
  if (!info) return `Directory '${folder}' does not exist`;
  if (info.kind !== "folder") return `Path '${folder}' is not a directory`;
  return info.isWritable || state.settings.view ? undefined : `Directory '${folder}' is not writable`;
}

/** Sets a view up as a buffer of nano's. */
export function takeUp(editor: Nano, view: View): void {
  view.columns.look = { symbol: controlSymbol, tabSize: editor.state.settings.tabsize };
  editor.state.hasHadManyBuffers ||= editor.views.length > 1;
  applySyntax(editor, view);
}

/** Shows a document in a new buffer, or in place of the empty one that the editor starts with. */
export function addBuffer(editor: Nano, document: Document, replacesCurrent = false): void {
  const { settings } = editor.state;
  if (!settings.nonewlines) addFinalNewline(document);
  if (settings.unix) document.convertLineEnds("LF");
  takeUp(editor, replacesCurrent ? editor.show(document) : editor.addView(document));
  editor.state.reportsSize = true;
}

function load(editor: Nano, path: string): Promise<Document> {
  const { noread } = editor.state.settings;
  const isBelowFile = editor.host.files.info(folderOf(path))?.kind === "file";
  const options = { skipsReading: noread || isBelowFile, ...editor.state.lineEndOptions };
  return reading(editor, path, () => loadDocument(editor, path, options), !noread);
}

function reportOpening(editor: Nano, document: Document, path: string): void {
  const { noread, view } = editor.state.settings;
  const info = noread ? undefined : editor.host.files.info(path);
  const fault = info ? undefined : folderFault(editor, path);
  const size = (): string => counted(document.text.linesInFile, "line");
  if (fault !== undefined) say(editor, fault, Importance.alert);
  else if (noread) return;
  else if (!info) say(editor, "New File");
  else if (!info.isWritable && !view) {
    say(editor, worded(editor, "File '%s' is unwritable", path, size()), Importance.alert);
  } else reportReading(editor, document);
}

/** Opens a file, and says whether it did: the user may decline one that is locked. */
export async function openFile(editor: Nano, path: string, replacesCurrent = false): Promise<boolean> {
  const document = await load(editor, path);
  const lock = document.isPiped ? { isGranted: true } : await claimLock(editor, path);
  if (!lock.isGranted) return false;
  reportOpening(editor, document, path);
  addBuffer(editor, document, replacesCurrent);
  bufferOf(editor.view).lockPath = lock.path;
  recallAnchors(editor);
  await applyMagic(editor);
  return true;
}
