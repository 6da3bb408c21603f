/** Reading and writing the buffer, and leaving it. */
import { isOriginOf } from "../../../src/commands/files";
import { Document } from "../../../src/editor/document";
import { Cancelled, Quit, Refusal } from "../../../src/editor/errors";
import { loadDocument } from "../../../src/editor/loading";
import type { Commands } from "../../../src/editor/personality";
import { awaitPipe } from "../../../src/editor/pipes";
import { saveDocument } from "../../../src/editor/saving";
import { limitSize } from "../../../src/editor/size-limit";
import { CR, LF } from "../../../src/text/bytes";
import { firstForeignCode, UTF8 } from "../../../src/text/encodings";
import { askRequired, confirm } from "../prompts/dialogues";
import { ISO, isoEncoding } from "../settings/charsets";
import type { State, X16Edit } from "../state";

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

/** Turns a buffer to UTF-8 for a character that ISO 8859-15 lacks. Not in PETSCII, whose bytes that would change. */
function widenWhenNeeded({ state }: X16Edit, document: Document): void {
  const { guard } = document.text;
  document.text.guard = (bytes, growth) => {
    if (state.charset === ISO && firstForeignCode(bytes, document.format.encoding) !== undefined) {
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
  if (editor.invocation.isAuthentic) limitSize(document.text, AUTHENTIC_MEMORY, "Memory full");
  editor.show(document);
}

async function writeFile(editor: X16Edit): Promise<void> {
  const { document, state, host } = editor;
  const path = await askRequired(editor, "File to write", document.path);
  const isAnotherFile = host.files.info(path) && !isOriginOf(host, document, path);
  if (isAnotherFile && !(await confirm(editor, "File exists. Overwrite?"))) throw new Cancelled();
  if (state.hasChosenCharset || editor.invocation.isAuthentic) document.convertLineEnds(state.charset.lineEnd);
  await saveDocument(editor, { path });
}

async function offerToSave(editor: X16Edit): Promise<void> {
  if (editor.document.isModified && (await confirm(editor, "Save the modified buffer?"))) await writeFile(editor);
}

async function openFile(editor: X16Edit): Promise<void> {
  await offerToSave(editor);
  const path = await askRequired(editor, "File to open");
  if (!editor.host.files.info(path)) throw new Refusal("File not found");
  await awaitPipe(editor, path);
  startBuffer(editor, path);
}

export const fileCommands: Commands<State> = {
  "write-file": { description: "Write the buffer to a file", label: "Write Out", run: writeFile },
  "open-file": { description: "Open a file in place of the buffer", label: "Open File", run: openFile },
  "new-buffer": {
    description: "Start a new, empty buffer",
    async run(editor) {
      await offerToSave(editor);
      startBuffer(editor);
    },
  },
  exit: {
    description: "Exit from the program",
    label: "Exit",
    async run(editor) {
      await offerToSave(editor);
      throw new Quit();
    },
  },
};
