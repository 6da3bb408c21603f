/** ".command": AMOS's commands for files and the time are imitated, and all others go to the shell. */
import { printedLines, runCommand, runInteractively } from "../../../src/commands/shell";
import { Refusal } from "../../../src/editor/errors";
import { extensionOf } from "../../../src/editor/paths";
import { entryOf } from "../../../src/text/tables";
import { eraseHere, listFiles, matchingFiles, typeFile } from "../../vue-family/files/directory";
import { list } from "../../vue-family/prompts/dialogues";
import { tell, type Vue } from "../../vue-family/state";
import { editAtNextLevel } from "../files/other-files";

type SystemCommand = (editor: Vue, argument: string) => unknown;

function eraseFiles(editor: Vue, argument: string): Promise<void> {
  const { host, document } = editor;
  if (argument.trim() === "") throw new Refusal("Specification error");
  const found = matchingFiles(editor, argument, extensionOf(document.path ?? ""));
  const paths = found.filter((path) => host.files.info(path)?.kind === "file");
  if (host.files.info(argument.trim())?.kind === "folder" || paths.length === 0) throw new Refusal("%No such files");
  for (const path of paths) eraseHere(editor, path, argument);
  return list(editor, [...paths, `Total of ${paths.length} files erased`]);
}

function tellTime(editor: Vue): void {
  tell(editor, new Date().toLocaleTimeString("en-US", { hour: "2-digit", minute: "2-digit", second: "2-digit" }));
}

function refuse(): never {
  throw new Refusal("?This AMOS command is not allowed");
}

const AMOS_COMMANDS: Readonly<Record<string, SystemCommand>> = {
  DIR: (editor, argument) => listFiles(editor, argument),
  DSKANA: refuse,
  ERASE: eraseFiles,
  LOG: refuse,
  MONTST: refuse,
  TIME: tellTime,
  TYPE: typeFile,
  VUE: editAtNextLevel,
  XED: editAtNextLevel,
};

/** What follows the dot. After "!" the command gets the terminal, as a full-screen program needs. */
export async function runSystemCommand(editor: Vue, line: string): Promise<void> {
  const [, name, argument] = /^(\S*)\s*(.*)$/s.exec(line)!;
  const isShellsTime = name === "time" && argument !== "";
  const imitated = isShellsTime ? undefined : entryOf(AMOS_COMMANDS, name.toUpperCase());
  if (imitated) await imitated(editor, argument);
  else if (line.startsWith("!")) await runInteractively(editor, line.slice(1), "Type CR to continue -");
  else await list(editor, printedLines(await runCommand(editor, line)));
}
