/** Running other programs. Put file names into their command lines with `quotePath`. */
import { Refusal } from "../editor/errors";
import type { Host, ShellResult } from "../editor/host";
import { joinPath, quotePath } from "../editor/paths";
import type { Editor } from "../editor/personality";
import { writeText } from "../editor/saving";
import { concatBytes } from "../text/bytes";
import { decodeFile } from "../text/file-format";
import { asBytes, type Insertion } from "../text/text";
import { fromBytes } from "../text/utf8";

const BREAK_CHECK_INTERVAL = 50;
const EXECUTABLE = 0o111;

/** Runs a command away from the terminal, and collects what it prints. Ctrl-C stops it. */
export async function runCommand(editor: Editor, command: string, input?: Insertion): Promise<ShellResult> {
  const running = editor.host.shell.start(command, input === undefined ? undefined : asBytes(input).slice());
  let timer: ReturnType<typeof setInterval> | undefined;
  const interruption = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      try {
        editor.session.checkForBreak();
      } catch (error) {
        running.stop();
        reject(error);
      }
    }, BREAK_CHECK_INTERVAL);
  });
  try {
    editor.session.draw();
    return await Promise.race([running.result, interruption]);
  } finally {
    clearInterval(timer);
  }
}

/** Lends the terminal to a command, and returns its status. With a `pause` message, its output stays until a key. */
export function runInteractively(editor: Editor, command: string, pause?: string): Promise<number> {
  if (pause === undefined) return editor.host.shell.interact(command);
  return editor.host.shell.interact(command, { message: pause, until: () => editor.readKey() });
}

/** The command line that starts the user's own shell. */
export function ownShell(host: Host): string {
  return quotePath(host.environment.SHELL || "/bin/sh");
}

/** All that a command printed, its errors last, as lines. */
export function printedLines({ output, errors }: ShellResult): string[] {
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
  const folders = (host.environment.PATH ?? "").split(":").filter((folder) => folder !== "");
  return folders.some((folder) => ((host.files.info(joinPath(folder, program))?.mode ?? 0) & EXECUTABLE) !== 0);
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
