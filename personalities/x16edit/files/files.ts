/** Reading and writing the buffer, and leaving it. */
import {
  awaitPipe,
  Cancelled,
  type Command,
  type Commands,
  Document,
  type Encoding,
  FileError,
  fromBytes,
  LF,
  limitSize,
  loadDocument,
  Quit,
  Refusal,
  saveDocument,
  UTF8,
} from "../../../src/api";
import { askText, choose } from "../prompts/dialogues";
import { ISO, isoEncoding } from "../settings/charsets";
import type { State, X16Edit } from "../state";
import { DISK_OK, FILE_NOT_FOUND } from "./disk-status";

const CR = 0x0d;

export const BLOCK_SIZE = 251;
/** 512 kB of banked RAM, in pages of 256 bytes that hold a block each. */
export const AUTHENTIC_MEMORY = 2048 * BLOCK_SIZE;

/** Reads a file as the X16 does: every byte is a character, and every CR a line break, even before an LF. */
function loadAuthentically(editor: X16Edit, path: string): Document {
  const document = loadDocument(editor, path, { encoding: isoEncoding(), rawLineEnds: true });
  const bytes = document.text.copy(0, document.text.length);
  if (bytes.includes(CR) && bytes.includes(LF)) document.loss = "CR and LF have both become line breaks.";
  document.adjust((text) =>
    text.replace(
      0,
      text.length,
      bytes.map((byte) => (byte === CR ? LF : byte)),
    ),
  );
  return document;
}

function load(editor: X16Edit, path: string): Document {
  if (editor.invocation.isAuthentic) return loadAuthentically(editor, path);
  return loadDocument(editor, path, { legacyEncoding: isoEncoding });
}

function holdsAll(encoding: Encoding, bytes: Uint8Array): boolean {
  return encoding === UTF8 || [...new Set(fromBytes(bytes))].every((char) => encoding.holds(char.codePointAt(0)!));
}

/** Turns a buffer to UTF-8 for a character that ISO 8859-15 lacks. Not in PETSCII, whose bytes that would change. */
function widenWhenNeeded({ state }: X16Edit, document: Document): void {
  const { guard } = document.text;
  document.text.guard = (bytes, growth) => {
    if (state.charset === ISO && !holdsAll(document.format.encoding, bytes)) {
      document.format = { ...document.format, encoding: UTF8 };
      state.remark = "Not in ISO 8859-15: the buffer is now UTF-8";
    }
    guard?.(bytes, growth);
  };
}

/** What is not yet on disk starts as ISO 8859-15, unless the user has named an encoding. */
function chooseEncoding(editor: X16Edit, document: Document): void {
  const { encoding } = editor.session.options;
  document.format = { ...document.format, encoding: encoding ?? isoEncoding() };
  if (!encoding && !editor.invocation.isAuthentic) widenWhenNeeded(editor, document);
}

/** Takes up a file, or without one an empty buffer. */
export function startBuffer(editor: X16Edit, path?: string): void {
  const document = path === undefined ? new Document() : load(editor, path);
  if (document.isNew) chooseEncoding(editor, document);
  if (editor.invocation.isAuthentic) limitSize(document.text, AUTHENTIC_MEMORY, "MEMORY FULL");
  editor.state.writeFault = undefined;
  editor.show(document);
}

async function askFileName(editor: X16Edit, label: string, offered?: string): Promise<string> {
  const path = await askText(editor, label, offered);
  if (path === "") throw new Cancelled();
  return path;
}

/** Asks before it writes over any file, the buffer's own included. */
async function writeFile(editor: X16Edit): Promise<void> {
  const { document, state, host } = editor;
  const path = await askFileName(editor, "WRITE TO FILE NAME", document.path);
  if (host.files.info(path) && (await choose(editor, "question", "FILE EXISTS. OVERWRITE (Y/N)?")) !== "yes") return;
  if (state.hasChosenCharset || editor.invocation.isAuthentic) document.convertLineEnds(state.charset.lineEnd);
  state.writeFault = undefined;
  try {
    await saveDocument(editor, { path, mayReplace: true });
  } catch (error) {
    if (error instanceof FileError) state.writeFault = error.reason;
    throw error;
  }
  state.message = DISK_OK;
}

async function openFile(editor: X16Edit): Promise<void> {
  const path = await askFileName(editor, "OPEN FILE NAME");
  if (!editor.host.files.info(path)) throw new Refusal(FILE_NOT_FOUND);
  await awaitPipe(editor, path);
  startBuffer(editor, path);
  editor.state.message = DISK_OK;
}

function exit(): never {
  throw new Quit();
}

/** A way to leave the buffer. If the user would rather save it first, that is all that happens. */
function leaving(purpose: string, leave: (editor: X16Edit) => unknown): Command<State>["run"] {
  return async (editor) => {
    const { writeFault } = editor.state;
    const question = `BUFFER MODIFIED${writeFault ? ` (${writeFault})` : ""}. SAVE BEFORE ${purpose}? (Y/N)`;
    const saves = editor.document.isModified && (await choose(editor, "question", question)) === "yes";
    await (saves ? writeFile : leave)(editor);
  };
}

export const fileCommands: Commands<State> = {
  "write-file": { description: "Write the buffer to a file", label: "Write Out", run: writeFile },
  "open-file": {
    description: "Open a file in place of the buffer",
    label: "Open File",
    run: leaving("OPEN FILE", openFile),
  },
  "new-buffer": { description: "Start a new, empty buffer", run: leaving("CREATE NEW BUFFER", startBuffer) },
  exit: { description: "Exit from the program", label: "Exit", run: leaving("EXIT", exit) },
};
