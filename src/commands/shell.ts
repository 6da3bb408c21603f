/** Running other programs. Put file names into their command lines with `quotePath`. */
import { Refusal } from "../editor/errors";
import type { CommandOptions, Host, ShellResult } from "../editor/host";
import { hasWindowsManner, joinPath, quotePath } from "../editor/paths";
import type { Editor } from "../editor/personality";
import { writeText } from "../editor/saving";
import { untilBreak } from "../editor/waiting";
import { concatBytes } from "../text/bytes";
import { decodeFile } from "../text/file-format";
import { asBytes, type Insertion } from "../text/text";
import { fromBytes } from "../text/utf8";

const EXECUTABLE = 0o111;
/** Lines as strings take many times the room of their bytes. */
const MOST_LISTED = 4_000_000;

/** Runs a command between pipes, and collects what it prints. Ctrl-C stops it. */
export async function runCommand(
  editor: Editor,
  command: string,
  input?: Insertion,
  options?: CommandOptions,
): Promise<ShellResult> {
  const { host, session } = editor;
  const bytes = input === undefined ? undefined : asBytes(input).slice();
  const result = await untilBreak(session, host.shell.start(command, bytes, options));
  // The terminal signals Ctrl-C to the command too, which may have been the quicker to end.
  session.checkForBreak();
  return result;
}

/** Lends the terminal to a command, and returns its status. With a `pause` message, its output stays until a key. */
export function runInteractively(editor: Editor, command: string, pause?: string): Promise<number> {
  if (pause === undefined) return editor.host.shell.interact(command);
  return editor.host.shell.interact(command, { message: pause, until: () => editor.readKey() });
}

/** The command line that starts the user's own shell. */
export function ownShell(host: Host): string {
  return hasWindowsManner() ? '"%ComSpec%"' : quotePath(host.environment.SHELL || "/bin/sh");
}

/** All that a command printed, its errors last, as lines. */
export function printedLines({ output, errors }: ShellResult): string[] {
  if (output.length + errors.length > MOST_LISTED) throw new Refusal("Too much output to list (the limit is 4 MB)");
  const printed = decodeFile(concatBytes([output, errors])).text.string();
  return printed === "" ? [] : printed.replace(/\n$/, "").split("\n");
}

/** The program that a command line starts. */
export function programOf(command: string): string {
  return command.trim().split(/\s+/)[0];
}

/** Whether the program that a command line starts is on the PATH. */
export function isInstalled(host: Host, command: string): boolean {
  const program = programOf(command);
  const { PATH = "", PATHEXT = ".COM;.EXE;.BAT;.CMD" } = host.environment;
  const folders = PATH.split(hasWindowsManner() ? ";" : ":").filter((folder) => folder !== "");
  const isProgram = (path: string): boolean =>
    hasWindowsManner()
      ? PATHEXT.split(";").some((extension) => host.files.info(path + extension))
      : ((host.files.info(path)?.mode ?? 0) & EXECUTABLE) !== 0;
  return folders.some((folder) => isProgram(joinPath(folder, program)));
}

/** Lends a private temporary file with some content to `use`, and removes it afterwards. */
export async function withTemporaryFile<Result>(
  host: Host,
  content: Insertion,
  suffix: string,
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const path = host.files.makeTemporary(suffix);
  try {
    writeText(host, path, content);
    return await use(path);
  } finally {
    if (host.files.info(path)) host.files.remove(path);
  }
}

/** Sends text to the printer. */
export async function print(editor: Editor, content: Insertion): Promise<void> {
  const { status, errors } = await runCommand(editor, "lp", content);
  if (status === 0) return;
  const [complaint] = fromBytes(errors).trim().split("\n");
  throw new Refusal(`Cannot print: ${complaint || `lp ended with status ${status}`}`);
}
