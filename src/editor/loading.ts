/** The one loader. */
import { LF } from "../text/bytes";
import { type Encoding, windows1252 } from "../text/encodings";
import { type Decoded, decodeFile, type DecodeOptions } from "../text/file-format";
import { Document } from "./document";
import { guessCodePage } from "./encoding-guess";
import { FileError } from "./errors";
import type { Editor } from "./personality";
import { isOwnPipe, STANDARD_INPUT, takeArrived } from "./pipes";

export interface LoadOptions extends DecodeOptions {
  readonly isReadOnly?: boolean;
  /** Starts with an empty text whatever the file holds, so that it is only written. */
  readonly skipsReading?: boolean;
}

/** Room to edit in, so that the first changes to a file do not copy it. It costs nothing until it is used. */
function spareFor(size: number): number {
  return 4096 + Math.floor(size / 16);
}

/** Takes over the bytes. The user is told if their code page is in doubt. */
export function decode(editor: Editor, bytes: Uint8Array, spare: number, options: DecodeOptions): Decoded {
  const legacyEncoding = (file: Uint8Array): Encoding => {
    const { encoding, isDoubtful } = guessCodePage(editor.host, file, (options.legacyEncoding ?? windows1252)(file));
    if (isDoubtful) editor.session.warn(`Read as ${encoding.name}, which is a guess. retroed's menu can reopen it.`);
    return encoding;
  };
  return decodeFile(bytes, spare, {
    ...options,
    legacyEncoding,
    encoding: editor.session.options.encoding ?? options.encoding,
  });
}

/** A document for bytes that have no file, such as standard input. It takes them over. */
export function documentOfBytes(editor: Editor, bytes: Uint8Array, options: LoadOptions = {}): Document {
  const { text, format } = decode(editor, bytes, 0, options);
  const document = new Document(text, undefined, format);
  document.isReadOnly = editor.session.isViewOnly || (options.isReadOnly ?? false);
  return document;
}

/** Only a named pipe gives the text a name. Standard input may be the only copy, so it counts as unsaved. */
function pipedDocument(editor: Editor, path: string, bytes: Uint8Array, options: LoadOptions): Document {
  const document = documentOfBytes(editor, bytes, options);
  document.isPiped = true;
  document.path = isOwnPipe(path) ? undefined : path;
  if (path === STANDARD_INPUT && bytes.length > 0 && !document.isReadOnly) document.markModified();
  return document;
}

/**
 * Reads a file into a document, to be given to `editor.show`. A missing file gives an empty one that `isNew`. A pipe
 * must have been waited for: see `awaitPipe`.
 */
export function loadDocument(editor: Editor, path: string, options: LoadOptions = {}): Document {
  const piped = takeArrived(editor.session, path);
  if (piped) return pipedDocument(editor, path, piped, options);
  const { files } = editor.host;
  const info = files.info(path);
  const spare = spareFor(info?.size ?? 0);
  let bytes: Uint8Array = new Uint8Array(4096);
  try {
    if (!options.skipsReading || info?.kind === "folder") bytes = files.read(path, spare);
  } catch (error) {
    if (!(error instanceof FileError && error.code === "ENOENT")) throw error;
  }
  const { text, format } = decode(editor, bytes, Math.min(spare, bytes.length), options);
  const document = new Document(text, path, format);
  document.origin = {
    realPath: files.realPath(path),
    stamp: info?.stamp,
    state: options.skipsReading ? undefined : text.history.state,
    isUnread: options.skipsReading,
  };
  document.isReadOnly = editor.session.isViewOnly || (options.isReadOnly ?? false);
  return document;
}

/** Reads a file, or a pipe that has been waited for, to be inserted into another. */
export function readToInsert(editor: Editor, path: string, options: DecodeOptions = {}): Decoded {
  const bytes = takeArrived(editor.session, path) ?? editor.host.files.read(path);
  return options.encoding ? decodeFile(bytes, 0, options) : decode(editor, bytes, 0, options);
}

/** A file's text, as UTF-8 with LFs, to be inserted into another. */
export function readFileText(editor: Editor, path: string, options: DecodeOptions = {}): Uint8Array {
  const { text } = readToInsert(editor, path, options);
  return text.view(0, text.length);
}

/** Ends the last line of a document that has just been loaded, as pico and nano do. */
export function addFinalNewline(document: Document): void {
  document.getsFinalNewline = true;
  if (document.text.lacksFinalNewline) document.adjust((text) => text.insert(text.length, Uint8Array.of(LF)));
}
