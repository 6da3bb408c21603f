/** Saving and leaving: SAVE, FINISH, GO, QUIT and ABORT. */
import { writeUnderFreeName } from "../../../src/commands/files";
import { isInstalled } from "../../../src/commands/shell";
import { FileError, Quit, Refusal } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { joinPath, withExtension } from "../../../src/editor/paths";
import { saveDocument } from "../../../src/editor/saving";
import type { LineEnd } from "../../../src/text/line-ends";
import { entryOf } from "../../../src/text/tables";
import { askLine, askYesOrNo } from "../prompts/dialogues";
import { extensionInCapitals } from "../settings/options";
import { fileOf, showText, tell, type Verbs, type Vue } from "../state";
import { commandOfScript } from "../tools/go-script";

const DISK_FULL = ["ENOSPC", "EDQUOT"];

/** What GO runs for each extension, where the program is installed. */
const PROCESSORS: Readonly<Record<string, string>> = {
  BAS: "compil",
  BP: "complp",
  C: "cc -x c",
  CBL: "cobc",
  CMD: "sh",
  CTL: "submit",
  DO: "sh",
  F77: "f77",
  FOR: "f77",
  LSP: "lisp",
  M68: "m68",
  MAC: "macro",
  PAS: "pc",
  PDL: "pdlfmt",
  TXT: "txtfmt",
};

/** The line end that LFONLY or `--authentic` asks for. Undefined keeps the file's own. */
export function wantedLineEnd(editor: Vue): LineEnd | undefined {
  const { options, isBinary } = fileOf(editor);
  if (isBinary || (options.lfOnly === undefined && !editor.invocation.isAuthentic)) return undefined;
  return options.lfOnly ? "LF" : "CRLF";
}

/** NAME.BAK, unless that is the file itself. */
export function backupPath(path: string): string {
  return withExtension(extensionInCapitals(path) === "BAK" ? `${path}.bak` : path, "bak");
}

async function pathToSave(editor: Vue): Promise<string> {
  const path = editor.document.path ?? (await askLine(editor, "Output file? "))?.trim();
  if (!path) throw new Refusal("Specification error");
  return path;
}

/** Writes the whole file, with a backup of the old one, and returns its path. */
export async function save(editor: Vue, command: string): Promise<string> {
  const { document } = editor;
  if (document.protectsFile || document.isReadOnly) {
    throw new Refusal(`?Cannot ${command} - File opened for read only`);
  }
  const path = await pathToSave(editor);
  const lineEnd = wantedLineEnd(editor);
  if (lineEnd) document.convertLineEnds(lineEnd);
  fileOf(editor).memory.unsplit();
  for (;;) {
    try {
      await saveDocument(editor, { path, backup: backupPath(path) });
      return path;
    } catch (error) {
      const isFull = error instanceof FileError && DISK_FULL.includes(error.code);
      if (!isFull || !(await askYesOrNo(editor, `${error.reason}. Attempt to SAVE again?`))) throw error;
    }
  }
}

async function saveAndStay(editor: Vue): Promise<void> {
  if (fileOf(editor).memory.isPartlyOnDisk) throw new Refusal(editor.state.dialect.messages.partlyOnDisk);
  tell(editor, `${await save(editor, "SAVE")} saved`);
}

/** Goes back to the file from which this one was called up, or else ends the editor. */
export function leave(editor: Vue, farewell = ""): void {
  if (editor.views.length === 1) throw new Quit(0, farewell);
  editor.state.files.delete(editor.document);
  editor.closeView(editor.view);
  showText(editor);
  tell(editor, farewell);
}

async function finish(editor: Vue): Promise<void> {
  await save(editor, "FINISH");
  leave(editor);
}

export function installedScript(host: Host, extension: string): string | undefined {
  const command = entryOf(PROCESSORS, extension);
  return command !== undefined && isInstalled(host, command) ? `${command} %` : undefined;
}

/** AlphaVUE uses the init file's GO only for files with the first of the default extensions. */
function scriptFor({ state, host }: Vue, path: string): string | undefined {
  const { init, dialect } = state;
  const extension = extensionInCapitals(path);
  const [usual] = init.extensions ?? (dialect.extensions.length === 1 ? dialect.extensions : []);
  const general = dialect.quirks.goesWithAnyExtension || extension === usual ? init.scripts.get("GO") : undefined;
  return init.scripts.get(`GO.${extension}`) ?? general ?? installedScript(host, extension);
}

async function go(editor: Vue, argument: string): Promise<void> {
  if (editor.views.length > 1) throw new Refusal("?The GO command is not allowed in the second level");
  const path = await save(editor, "FINISH");
  const script = scriptFor(editor, path);
  if (!script) throw new Quit();
  const command = commandOfScript(editor.host, script, path, argument);
  throw new Quit(0, `.${command}`, command);
}

/** Keeps the text as IMAGE.VUE, or IMAGE1.VUE and so on, here or else in retroed's own folder. Says where. */
export function storeImage(editor: Vue): string {
  const { host, document, invocation } = editor;
  const { memory } = fileOf(editor);
  memory.unsplit();
  const isPart = invocation.isAuthentic && memory.isPartlyOnDisk;
  const write = (folder: string): string => {
    const nameOf = (number: number): string => joinPath(folder, `IMAGE${number || ""}.VUE`);
    const path = writeUnderFreeName(host, document, nameOf, { range: isPart ? memory.range : undefined });
    const warning = isPart ? "!!Warning - file partially on disk, saving only what is in memory!!\n" : "";
    return `${warning}The text is stored in ${path}`;
  };
  try {
    return write(".");
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    host.files.makeFolder(host.folders.state);
    return write(host.folders.state);
  }
}

export const leavingVerbs: Verbs = {
  ABORT: {
    description: "Leave, keeping the text as IMAGE.VUE",
    mustBeSpelledOut: true,
    run: (editor) => leave(editor, storeImage(editor)),
  },
  FINISH: { description: "Save the file and leave", run: finish },
  GO: { description: "Save the file, leave, and process it", run: go },
  QUIT: { description: "Leave without saving", run: (editor) => leave(editor) },
  SAVE: { description: "Save the file", run: saveAndStay },
};
