/** Reading files, and what stands here for the files and devices that QNX had. */
import { print } from "../../../src/commands/shell";
import { Document } from "../../../src/editor/document";
import { FileError } from "../../../src/editor/errors";
import { readSettingsFile } from "../../../src/editor/init-files";
import { loadDocument } from "../../../src/editor/loading";
import { expandHome, folderOf, joinPath } from "../../../src/editor/paths";
import { awaitPipe } from "../../../src/editor/pipes";
import { writeText } from "../../../src/editor/saving";
import { CR } from "../../../src/text/bytes";
import { NEW_FILE_FORMAT } from "../../../src/text/file-format";
import { breakLongLines, flagOverstrikes } from "../editing/flags";
import { copyPassage, type Passage } from "../editing/passage";
import { BOX_MACROS } from "../keys/box-macros";
import { suppliedMacroFile } from "../keys/translations";
import { hold } from "../prompts/dialogues";
import { MESSAGES } from "../prompts/messages";
import type { Qed } from "../state";

export const SAVE_FILE = "/tmp/group.member";
export const MACRO_FILE = "/cmds/ed.macros";
const BOX_FILE = "/cmds/box.macros";
const PRINTER = "$lpt";
const LIBRARY = "/cmds/";

/** The path on this system: QNX's library is retroed's settings folder, and the save file is in its private one. */
export function realName({ host: { folders } }: Qed, name: string): string {
  if (name === SAVE_FILE) return joinPath(folders.state, "ed.saved");
  if (name.startsWith(LIBRARY)) return joinPath(folders.config, name.slice(LIBRARY.length));
  return expandHome(name, folders.home);
}

/** Writes to the printer or the save file, and says whether the name was one of those. */
export async function sendToService(
  editor: Qed,
  name: string,
  content: () => Uint8Array,
  { appends = false } = {},
): Promise<boolean> {
  if (name === PRINTER) await print(editor, content());
  if (name === SAVE_FILE) {
    const path = realName(editor, name);
    editor.host.files.makeFolder(folderOf(path));
    writeText(editor.host, path, content(), { isPrivate: true, join: appends ? "append" : undefined });
  }
  return name === PRINTER || name === SAVE_FILE;
}

/** The lines of a macro file that comes with the editor, unless the user has one of that name. */
function suppliedLines(editor: Qed, name: string): readonly string[] | undefined {
  if (editor.host.files.info(realName(editor, name))) return undefined;
  if (name === MACRO_FILE) return suppliedMacroFile(editor);
  return name === BOX_FILE ? BOX_MACROS : undefined;
}

export function readCommandFile(editor: Qed, name: string): readonly string[] {
  return suppliedLines(editor, name) ?? readSettingsFile(editor.host, realName(editor, name));
}

/** The buffer that the editor starts with when it is given no file. */
export function emptyDocument({ invocation }: Qed): Document {
  return new Document(undefined, undefined, { ...NEW_FILE_FORMAT, lineEnd: invocation.isAuthentic ? "RS" : "LF" });
}

/** Reads a file as ED sees it. The flags that this sets make sure that it is written back as it was. */
async function load(editor: Qed, name: string, mustExist: boolean): Promise<Document> {
  const { isAuthentic } = editor.invocation;
  const path = realName(editor, name);
  const supplied = suppliedLines(editor, name);
  await awaitPipe(editor, path);
  const document = loadDocument(editor, path, { loneEnds: ["CR", "RS"], defaultLineEnd: isAuthentic ? "RS" : "LF" });
  if (supplied) document.adjust((text) => text.insert(0, supplied.join("\n") + "\n"));
  else if (mustExist && document.isNew) throw new FileError(path, "ENOENT", "No such file or directory");
  if (document.text.indexOf(CR, 0) >= 0) document.adjust(flagOverstrikes);
  let hasLongLines = false;
  if (isAuthentic) document.adjust((text) => (hasLongLines = breakLongLines(text)));
  if (hasLongLines) await hold(editor, MESSAGES.longLine);
  return document;
}

/** Puts a file in place of the buffer. */
export async function openDocument(editor: Qed, name: string, { mustExist }: { mustExist: boolean }): Promise<void> {
  editor.show(await load(editor, name, mustExist));
  if (editor.state.tags.lines) editor.state.tags.toggleAll();
}

/** A file's lines with their flags. They will take the line ends of the text that they are put into. */
export async function readLines(editor: Qed, name: string): Promise<Passage> {
  const { bytes, oddEnds = [] } = copyPassage((await load(editor, name, true)).text);
  return { bytes, oddEnds: [...oddEnds].filter(([, ending]) => ending === "CR" || ending === "NONE") };
}
