/** The one saver. */
import { LF } from "../text/bytes";
import { UTF8 } from "../text/encodings";
import { encodeFile, type FileFormat } from "../text/file-format";
import { LINE_END_BYTES } from "../text/line-ends";
import { asBytes, type Insertion, type Range } from "../text/text";
import { confirm } from "./dialogues";
import { type Document, refuseForeignCharacters } from "./document";
import { Cancelled, FileError, Refusal } from "./errors";
import type { Host, WriteOptions } from "./host";
import { followDocuments } from "./journal/recovery";
import { baseName } from "./paths";
import type { Editor } from "./personality";

export interface CopyOptions extends WriteOptions {
  /** The whole text unless given. */
  readonly range?: Range;
  /** The document's own unless given. */
  readonly format?: FileFormat;
  /** Ends the last line in the file, though it has no LF in the text. */
  readonly addsFinalNewline?: boolean;
}

export interface SaveOptions extends Pick<CopyOptions, "backup" | "isPrivate" | "addsFinalNewline"> {
  /** The current one unless given. */
  readonly document?: Document;
  /** Its own unless given. The document takes this name. */
  readonly path?: string;
  /** The personality has itself asked about a file that `hasChangedOnDisk`. */
  readonly mayOverwriteChanges?: boolean;
}

/** Whether something else has written a document's file since it was read or saved. A file that is gone has not. */
export function hasChangedOnDisk(host: Host, document: Document, path = document.path): boolean {
  if (path === undefined || document.origin?.realPath !== host.files.realPath(path)) return false;
  const info = host.files.info(path);
  return info?.kind === "file" && info.stamp !== document.origin.stamp;
}

/**
 * Writes a text, or part of it, with no questions. The document keeps its name and stays modified. Returns the size.
 */
export function writeCopy(host: Host, document: Document, path: string, options: CopyOptions = {}): number {
  const { text } = document;
  if (document.protectsFile && host.files.realPath(path) === document.origin?.realPath) {
    throw new FileError(path, "EACCES", "Opened for reading only");
  }
  const range = options.range ?? { from: 0, to: text.length };
  const wanted = options.format ?? document.format;
  const followsText = options.join === "append" && (host.files.info(path)?.size ?? 0) > 0;
  const format = { ...wanted, hasByteOrderMark: wanted.hasByteOrderMark && !followsText };
  const lacksNewline = range.to > range.from && text.byteAt(range.to - 1) !== LF;
  if (format.encoding !== UTF8) refuseForeignCharacters(text.view(range.from, range.to), format);
  let size = 0;
  function* content(): Generator<Uint8Array> {
    size = 0;
    for (const piece of pieces()) {
      size += piece.length;
      yield piece;
    }
  }
  function* pieces(): Generator<Uint8Array> {
    yield* encodeFile(text, format, range);
    if (options.addsFinalNewline && lacksNewline) yield format.encoding.encode(LINE_END_BYTES[format.lineEnd]);
  }
  host.files.write(path, content, options);
  return size;
}

/** Writes a small file that is no document, such as a settings file. */
export function writeText(host: Host, path: string, content: Insertion, options?: WriteOptions): void {
  host.files.write(path, () => [asBytes(content)], options);
}

/** What the user should know before a document is written to a path. */
function warnings(editor: Editor, document: Document, path: string, options: SaveOptions): string[] {
  const hasChanged = !options.mayOverwriteChanges && hasChangedOnDisk(editor.host, document, path);
  const otherEditor = editor.session.journals.otherEditorOf(path);
  return [
    ...(hasChanged ? [`${baseName(path)} has changed on disk since it was read.`] : []),
    ...(otherEditor === undefined || hasChanged
      ? []
      : [`${baseName(path)} is open in another retroed (process ${otherEditor}).`]),
    ...(document.loss === undefined ? [] : [document.loss]),
  ];
}

async function insist(editor: Editor, warning: string): Promise<void> {
  if (!(await confirm(editor, `${warning} Save anyway?`))) throw new Cancelled();
}

async function writeWithBackup(
  editor: Editor,
  document: Document,
  path: string,
  options: SaveOptions,
): Promise<number> {
  try {
    return writeCopy(editor.host, document, path, options);
  } catch (error) {
    if (!(error instanceof FileError) || error.path !== options.backup) throw error;
    await insist(editor, `Cannot make the backup: ${error.reason}.`);
    return writeCopy(editor.host, document, path, { ...options, backup: undefined });
  }
}

/**
 * Saves a whole document, and returns the size of its file. Where that could lose something the user is asked first,
 * and "no" throws Cancelled. If it throws, the old file is whole and the document is still modified.
 */
export async function saveDocument(editor: Editor, options: SaveOptions = {}): Promise<number> {
  const { document = editor.document, path = document.path } = options;
  if (path === undefined || path === "") throw new Refusal("The text has no file name");
  for (const warning of warnings(editor, document, path, options)) await insist(editor, warning);
  const { files } = editor.host;
  const size = await writeWithBackup(editor, document, path, options);
  document.path = path;
  document.loss = undefined;
  document.markUnmodified();
  const info = files.info(path);
  const isExact =
    info?.kind === "file" &&
    document.text.oddEnds.size === 0 &&
    !(options.addsFinalNewline && document.text.lacksFinalNewline);
  document.origin = {
    realPath: files.realPath(path),
    stamp: info?.stamp,
    state: isExact ? document.text.history.state : undefined,
  };
  followDocuments(editor);
  return size;
}
