/** What a script from a file may do only with the user's consent. */
import { screenedFiles } from "../editor/confinement";
import { Refusal } from "../editor/errors";
import type { Host } from "../editor/host";
import { baseName, folderOf, isInside, joinPath, withExtension } from "../editor/paths";

const REFUSAL = "Refused to the script (--trust allows it)";

/** Throws unless the user lets the command run. */
export function checkCommand(host: Host, command: string): string {
  if (!host.display.consent(`The script wants to run: ${command}  Allow it?`)) throw new Refusal(REFUSAL);
  return command;
}

/** Whether a path is a file, or what editors keep beside it: note.txt, note.bak, note.txt~, .note.txt.swp. */
function belongsTo(path: string, file: string): boolean {
  const lock = joinPath(folderOf(file), `.${baseName(file)}.swp`);
  const companions = ["bak", "jrl"].map((extension) => withExtension(file, extension));
  return [file, `${file}~`, `${file}.save`, lock, ...companions].includes(path);
}

/**
 * A host that asks before a shell command, and before a change to a file outside the present folder that the user
 * did not name. It goes on asking after the script has ended, since that may have left a macro behind.
 */
export function guardedHost(host: Host, namedFiles: readonly string[]): Host {
  const { files, shell } = host;
  const folder = files.realPath(".");
  const named = namedFiles.map((path) => files.realPath(path));
  const allowed = new Set<string>();
  let isConnected = false;
  const refusal = (path: string, isChange: boolean): string | undefined => {
    if (
      !isChange ||
      !isConnected ||
      isInside(path, folder) ||
      allowed.has(path) ||
      named.some((file) => belongsTo(path, file))
    ) {
      return undefined;
    }
    if (!host.display.consent(`The script wants to change ${path}, outside this folder. Allow it?`)) return REFUSAL;
    allowed.add(path);
    return undefined;
  };
  return {
    ...host,
    files: screenedFiles(files, refusal),
    shell: {
      start: (command, input, options) => shell.start(checkCommand(host, command), input, options),
      interact: (command, linger) => shell.interact(checkCommand(host, command), linger),
    },
    connect(events) {
      isConnected = true;
      host.connect(events);
    },
  };
}
