/** Opening, inserting, writing, leaving, and saving in an emergency. */
import { insertLines } from "../../../src/commands/blocks";
import { FileError, Quit, Refusal } from "../../../src/editor/errors";
import { addFinalNewline, loadDocument, readFileText } from "../../../src/editor/loading";
import { expandHome, joinPath } from "../../../src/editor/paths";
import { awaitPipe } from "../../../src/editor/pipes";
import { saveDocument } from "../../../src/editor/saving";
import { LF } from "../../../src/text/bytes";
import { counted } from "../../../src/text/wording";
import { emergencySave } from "../../pico-family/files/emergency-save";
import { askYesNo, reporting } from "../prompts/dialogues";
import { askFileName, describeOutside, isOutOfReach, resolveName } from "../prompts/file-names";
import { Complaint, type Pico, type PicoCommands, say, sayBriefly } from "../state";

const NAMELESS = "pico";
/** QNX's record separator is a control character like any other. */
const LINE_ENDS = { loneEnds: ["CR"] } as const;
/** Errors that come of the name, before anything is written. */
const OPENING_ERRORS = ["ENOENT", "EACCES", "EPERM", "ENOTDIR", "EROFS", "ENAMETOOLONG", "ELOOP"];

/** Reads a file in some way, and words a failure as pico does. */
function reading<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    if (error.code === "ENOENT") throw new Complaint(`File "${name}" not found`);
    if (error.code === "EISDIR") throw new Complaint(`File "${name}" is a directory`);
    throw new Complaint(`Cannot read "${name}": ${error.reason}`);
  }
}

/** A file that is out of reach or cannot be read leaves the text without a name, so that it is not overwritten. */
export async function openFile(editor: Pico): Promise<void> {
  const { path: name, isViewer } = editor.state.settings;
  editor.document.isReadOnly = isViewer;
  if (name === undefined) return;
  const path = expandHome(name, editor.host.folders.home);
  if (isOutOfReach(editor, path)) return;
  await reporting(editor, () => {
    const document = reading(name, () => loadDocument(editor, path, LINE_ENDS));
    addFinalNewline(document);
    editor.show(document);
  });
}

/**
 * As in the original, the file takes the place of an empty line, an empty file counts as one such line, and nothing is
 * said of a file from the browser.
 */
async function insertFile(editor: Pico): Promise<void> {
  const label = `File to insert from ${editor.state.settings.operatingName ?? "home"} directory: `;
  const given = await askFileName(editor, { label, purpose: "insert", answer: "" });
  if (!given?.name) throw new Refusal("Cancelled");
  const path = resolveName(editor, given.name);
  if (isOutOfReach(editor, path)) throw new Refusal(`Can't insert file from ${describeOutside(editor, given.name)}`);
  await awaitPipe(editor, path);
  const bytes = reading(given.name, () => readFileText(editor, path, LINE_ENDS));
  const { text, view } = editor;
  if (text.byteAt(view.lineStart) === LF) text.delete(view.lineStart, view.lineStart + 1);
  const { from, to } = insertLines(text, view.lineStart, bytes.length > 0 ? bytes : "\n");
  view.cursor = to;
  if (!given.isPicked) say(editor, `Inserted ${counted(text.count(LF, from, to), "line")}`);
}

/** Whether the text may go to a file, after asking if that would overwrite another. */
async function mayWriteTo(editor: Pico, path: string): Promise<boolean> {
  if (isOutOfReach(editor, path)) {
    await sayBriefly(editor, `Can't write ${describeOutside(editor, path)}`);
    return false;
  }
  const info = editor.host.files.info(path);
  if (info?.kind === "folder") throw new Complaint(`File "${path}" is a directory`);
  if (!info || path === editor.document.path) return true;
  return (await askYesNo(editor, `File "${path}" exists, OVERWRITE`, "no")) === "yes";
}

async function askTarget(editor: Pico): Promise<string> {
  for (let answer = editor.document.path ?? ""; ;) {
    const name = (await askFileName(editor, { label: "File Name to write : ", purpose: "write", answer }))?.name;
    if (name === undefined) throw new Refusal("Cancelled");
    if (name === "") throw new Refusal("Cannot open file for writing: No such file or directory");
    answer = name === editor.document.path ? name : resolveName(editor, name);
    if (await mayWriteTo(editor, answer)) return answer;
  }
}

async function save(editor: Pico): Promise<void> {
  const { document, text, state } = editor;
  const path = (state.settings.isTool ? document.path : undefined) ?? (await askTarget(editor));
  try {
    await saveDocument(editor, { path, addsFinalNewline: true, mayReplace: path !== document.path });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const what = OPENING_ERRORS.includes(error.code) ? "Cannot open file for writing" : `Error writing to ${path}`;
    throw new Refusal(`${what}: ${error.reason}`);
  }
  say(editor, `Wrote ${counted(Math.max(1, text.linesInFile), "line")}`);
}

/** As in the original, a text goes on counting as changed while its mark is set, and under -t if it did before. */
async function write(editor: Pico): Promise<void> {
  const { document, view, state } = editor;
  const staysModified = view.anchor !== undefined || (state.settings.isTool && document.isModified);
  await save(editor);
  if (staysModified) document.markModified();
}

async function wantsToSave(editor: Pico): Promise<boolean> {
  const { document, state } = editor;
  if (!document.isModified) return false;
  if (state.settings.isTool && document.path !== undefined) return true;
  const answer = await askYesNo(editor, 'Save modified buffer (ANSWERING "No" WILL DESTROY CHANGES)');
  if (answer === "cancel") throw new Refusal("Exit cancelled");
  return answer === "yes";
}

async function exit(editor: Pico): Promise<never> {
  if (await wantsToSave(editor)) await save(editor);
  throw new Quit();
}

/** Saves each changed text beside its file, or in the home directory where that fails, and says where. */
export function rescue(editor: Pico): string {
  const { host, session } = editor;
  const fallback = joinPath(editor.state.settings.operatingFolder ?? host.folders.home, NAMELESS);
  const changed = session.documents.filter((document) => document.isModified);
  const notes = changed.map((document) => {
    for (const name of [document.path ?? resolveName(editor, NAMELESS), fallback]) {
      try {
        return `The text was saved in ${emergencySave(host, document, name)}`;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    return "The text could not be saved";
  });
  return notes.join("\n");
}

export const fileCommands: PicoCommands = {
  "insert-file": { description: "Insert a file above the cursor's line", edits: true, run: insertFile },
  write: { description: "Save the text", run: write },
  exit: { description: "Leave, after offering to save", run: exit },
  browse: { description: "Pick the file from a list" },
  complete: { description: "Complete the name" },
};
