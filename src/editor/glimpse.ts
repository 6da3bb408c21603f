/** The top of a large file, shown while the whole of it is read. Keys wait meanwhile. */
import { decodeFile } from "../text/file-format";
import { Document } from "./document";
import { FileError } from "./errors";
import type { Editor } from "./personality";

/** A smaller file is read before anyone could see the difference. */
const SLOW_TO_READ = 16 << 20;
/** More than a screen shows, and a whole number of units in any form of Unicode. */
const GLIMPSE_SIZE = 1 << 16;

/** Draws one screen, and leaves the editor with an empty text again, so that the part can never be saved. */
export function glimpseOperand(editor: Editor): void {
  const { host, session, invocation, personality } = editor;
  const [path, ...others] = invocation.operands;
  const isPlain = path !== undefined && others.length === 0 && !invocation.start && !editor.keys.isReady;
  if (!isPlain || !host.files.readStart || (host.files.info(path)?.size ?? 0) < SLOW_TO_READ) return;
  try {
    const { text, format } = decodeFile(host.files.readStart(path, GLIMPSE_SIZE), 0, {
      encoding: session.options.encoding,
    });
    editor.show(new Document(text, path, format));
  } catch (error) {
    // Opening the file meets the same fault, and reports it in the personality's words.
    if (error instanceof FileError) return;
    throw error;
  }
  personality.settle(editor);
  session.draw();
  editor.show(new Document());
}
