/** The commands that reach outside the buffer: e, f, q, r, w, x and !. */
import { isSameFile, takeAsOrigin } from "../../../src/commands/files";
import { ownShell, runCommand } from "../../../src/commands/shell";
import { FileError, Quit } from "../../../src/editor/errors";
import { folderOf } from "../../../src/editor/paths";
import { saveCopy, saveDocument } from "../../../src/editor/saving";
import type { Range } from "../../../src/text/text";
import { goToLine, rangeOf } from "../editing/lines";
import { openDocument, readCommandFile, readLines, realName, sendToService } from "../files/files";
import { hold, holdAndGoOn, waitFor } from "../prompts/dialogues";
import { EdError, LONGEST_FILE_NAME } from "../prompts/messages";
import type { Qed } from "../state";
import { type Call, endName, type Handlers, linesOf, refuseInLoop, refuseLines } from "./call";
import { putAfter } from "./line-commands";

export const fileCommands: Handlers = { e: edit, f: file, q: quit, r: read, w: write, x: executeFile, "!": shell };

/** The name that ends the line, or else the current file's. */
function readFileName(call: Call): string {
  const { editor, scanner } = call;
  endName(call);
  const name = scanner.takeRest().trim();
  if (editor.invocation.isAuthentic && name.length > LONGEST_FILE_NAME) throw new EdError("longFileName");
  if (name !== "") return name;
  if (editor.document.path === undefined) throw new EdError("noCurrentFile");
  return editor.document.path;
}

async function edit(call: Call): Promise<void> {
  const { editor, scanner } = call;
  refuseLines(call);
  refuseInLoop(call);
  const isForced = scanner.takeOneOf("e");
  const name = readFileName(call);
  if (!isForced && editor.document.isModified && editor.text.length > 0) throw new EdError("unsavedAtEdit");
  await openDocument(editor, name, { mustExist: true });
}

async function file(call: Call): Promise<void> {
  const { editor, scanner } = call;
  refuseLines(call);
  const isQuery = scanner.takeMatch(/\s*$/y) !== undefined;
  const name = readFileName(call);
  if (isQuery) await hold(editor, name);
  else editor.document.path = realName(editor, name);
}

function quit(call: Call): void {
  const { editor, scanner, scope } = call;
  refuseLines(call);
  const isForced = scanner.takeOneOf("q");
  scanner.needEnd();
  if (scope.isInGlobal) throw new EdError("syntax");
  if (!isForced && editor.document.isModified) throw new EdError("unsavedAtQuit", editor.state.writeFault);
  throw new Quit();
}

async function read(call: Call): Promise<void> {
  refuseInLoop(call);
  // In an empty buffer there is only one place for the lines, whatever is named.
  const after = call.editor.text.length === 0 ? 0 : linesOf(call, 0).last;
  putAfter(call.editor, after, await readLines(call.editor, readFileName(call)));
}

/** A bare `w` to another file is refused, since `e` may have been meant. With lines, or as `wa`, it is not. */
async function write(call: Call): Promise<void> {
  const { editor, scanner, given } = call;
  const { text, document, view } = editor;
  const isForced = scanner.takeOneOf("w") !== undefined;
  const appends = scanner.takeOneOf("a") !== undefined;
  const name = readFileName(call);
  const range = given && text.length > 0 ? rangeOf(text, linesOf(call)) : { from: 0, to: text.length };
  if (!(await sendToService(editor, name, () => text.copy(range.from, range.to), { appends }))) {
    const path = realName(editor, name);
    const isOther = document.path !== undefined && !isSameFile(editor.host, path, document.path);
    if (isOther && !isForced && !given && !appends) throw new EdError("otherFile");
    const { files, folders } = editor.host;
    if (folderOf(path) === folders.config) files.makeFolder(folders.config);
    await notingFault(editor, writeLines(editor, path, range, { appends, isForced }));
  }
  if (given) goToLine(view, given.first);
}

async function notingFault({ state }: Qed, writing: Promise<void>): Promise<void> {
  state.writeFault = undefined;
  try {
    await writing;
  } catch (error) {
    if (error instanceof FileError) state.writeFault = error.reason;
    throw error;
  }
}

/** `ww` is the manual's way to say "I am sure", so it is not asked whether to replace a file. */
async function writeLines(
  editor: Qed,
  path: string,
  range: Range,
  { appends, isForced }: { appends: boolean; isForced: boolean },
): Promise<void> {
  const { document, text, host } = editor;
  const isWhole = !appends && range.to - range.from === text.length;
  const isOwn = document.path === undefined || isSameFile(host, path, document.path);
  if (isWhole && isOwn) return void (await saveDocument(editor, { path: document.path ?? path, mayReplace: isForced }));
  await saveCopy(editor, path, { range, join: appends ? "append" : undefined, mayReplace: isForced });
  if (isWhole) document.markUnmodified();
  if (!isOwn) return;
  document.path ??= path;
  takeAsOrigin(host, document, path);
}

/** An error ends only its own line. */
async function executeFile(call: Call): Promise<void> {
  const { editor, scope, execute } = call;
  refuseLines(call);
  refuseInLoop(call);
  if (scope.isInFile) throw new EdError("nestedExecute");
  const lines = readCommandFile(editor, readFileName(call));
  for (let index = 0; index < lines.length; index++) {
    try {
      index += await execute(editor, lines[index], { isInFile: true });
    } catch (error) {
      editor.state.keepsCommandLine = true;
      await (scope.onFault ? scope.onFault(error) : holdAndGoOn(editor, error));
    }
    if (editor.session.mustGiveWay) await editor.session.giveWay();
  }
}

/** `!` lends the terminal to a command, or alone to a shell. `!!` runs a command out of sight. */
async function shell(call: Call): Promise<void> {
  const { editor, scanner } = call;
  const { host, state } = editor;
  refuseLines(call);
  const isHidden = scanner.takeOneOf("!");
  const command = scanner.takeRest().trim();
  const linger = { message: "Press Enter to go back to ED", until: () => waitFor(editor, "message") };
  if (isHidden) state.shellStatus = (await runCommand(editor, command, undefined, { collects: "nothing" })).status;
  else if (command !== "") state.shellStatus = await host.shell.interact(command, linger);
  else state.shellStatus = await host.shell.interact(ownShell(host));
}
