/** The one saver. */
import { LF } from "../text/bytes";
import { UTF8 } from "../text/encodings";
import { encodeFile, type FileFormat } from "../text/file-format";
import { LINE_END_BYTES } from "../text/line-ends";
import { asBytes, type Insertion, type Range } from "../text/text";
import { type Document, refuseForeignCharacters } from "./document";
import { FileError, Refusal } from "./errors";
import type { Host, WriteOptions } from "./host";
import { followDocuments } from "./journal/following";
import { isHalfWritten, noteMended } from "./journal/mending";
import type { Editor } from "./personality";
import { checkReplacing, type Consents, insist, noteCopy, noteFailure } from "./save-questions";

export { hasChangedOnDisk } from "./save-questions";

export interface CopyOptions extends WriteOptions {
  /** The whole text unless given. */
  readonly range?: Range;
  /** The document's own unless given. */
  readonly format?: FileFormat;
  /** Ends the last line in the file, though it has no LF in the text. */
  readonly addsFinalNewline?: boolean;
}

export interface SaveCopyOptions extends CopyOptions, Consents {
  /** The current one unless given. */
  readonly document?: Document;
}

export interface SaveOptions extends Consents, Pick<CopyOptions, "backup" | "isPrivate" | "addsFinalNewline"> {
  /** The current one unless given. */
  readonly document?: Document;
  /** Its own unless given. The document takes this name. */
  readonly path?: string;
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

/** Writes a small file that is no document, such as a settings file. By rename, as nobody would be offered a draft. */
export function writeText(host: Host, path: string, content: Insertion, options?: WriteOptions): void {
  host.files.write(path, () => [asBytes(content)], { byRename: true, ...options });
}

/**
 * Like `writeCopy`, but first asks wherever that could lose something, and "no" throws Cancelled: before it replaces a
 * file that was never read, has changed, or is open elsewhere, and if the backup cannot be made.
 */
export async function saveCopy(editor: Editor, path: string, options: SaveCopyOptions = {}): Promise<number> {
  const { host } = editor;
  const { document = editor.document } = options;
  const before = host.files.info(path);
  const isForfeit = options.join !== undefined || (await checkReplacing(editor, document, path, options));
  const isOwnFile = !isForfeit && document.origin?.realPath === host.files.realPath(path);
  try {
    const size = writeCopy(host, document, path, { ...options, expectedStamp: isOwnFile ? before?.stamp : undefined });
    if (!options.join) noteCopy(editor, path);
    return size;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    if (isOwnFile && error.code === "ECHANGED") {
      return saveCopy(editor, path, { ...options, mayOverwriteChanges: false });
    }
    if (isOwnFile && before) noteFailure(host, document, before);
    if (error.path !== options.backup || error.path === path) throw error;
    await insist(editor, `Cannot make the backup: ${error.reason}.`);
    return saveCopy(editor, path, { ...options, backup: undefined, mayReplace: true, mayOverwriteChanges: isForfeit });
  }
}

/**
 * Saves a whole document, and returns the size of its file. Where that could lose something the user is asked first,
 * and "no" throws Cancelled. If it throws, the old file is whole and the document is still modified.
 */
export async function saveDocument(editor: Editor, options: SaveOptions = {}): Promise<number> {
  const { document = editor.document, path = document.path } = options;
  if (path === undefined || path === "") throw new Refusal("The text has no file name");
  if (document.loss !== undefined) await insist(editor, document.loss);
  const { files } = editor.host;
  const { journals } = editor.session;
  const isMending = isHalfWritten(document, files.realPath(path));
  // A half-written file must not take the place of the backup that was made before it.
  const backup = isMending && options.backup !== undefined && files.info(options.backup) ? undefined : options.backup;
  const endJournal = (): void => {
    journals.end(document);
    if (isMending) noteMended(journals.host, document);
  };
  const size = await saveCopy(editor, path, { ...options, document, backup, endJournal });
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
