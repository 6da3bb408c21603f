/** What a script from a file may do only with the user's consent. */
import { screenedFiles, type Use } from "../editor/confinement";
import { Refusal } from "../editor/errors";
import type { FileSystem, Host } from "../editor/host";
import { baseName, folderOf, isInside, joinPath, partsOf, tidyPath, withExtension } from "../editor/paths";
import { askInFull } from "./consent";

const REFUSAL = "Refused to the script (--trust allows it)";

/** Throws unless the user lets the command run. */
export function checkCommand(host: Host, command: string): string {
  if (!askInFull(host.display, `The script wants to run: ${command}`)) throw new Refusal(REFUSAL);
  return command;
}

/** What an editor makes beside a file, and removes again. */
function scratchFilesOf(file: string): string[] {
  return [joinPath(folderOf(file), `.${baseName(file)}.swp`), withExtension(file, "jrl")];
}

/** Whether a path is a file, or what editors keep beside it: note.txt, note.bak, note.txt~, .note.txt.swp. */
function belongsTo(path: string, file: string): boolean {
  return [file, `${file}~`, `${file}.save`, withExtension(file, "bak"), ...scratchFilesOf(file)].includes(path);
}

/** Decides about the files that a script would change. All paths are real ones. */
class FileRules {
  private readonly folder: string;
  /** The files that the user has named, or has let it change. */
  private readonly granted: string[];
  /** Those that were not there before it, and so are its own to change and to erase. */
  private readonly made = new Set<string>();

  constructor(
    private readonly files: FileSystem,
    named: readonly string[],
    private readonly canAsk: boolean,
    private readonly ask: (deed: string) => boolean,
  ) {
    this.folder = files.realPath(".");
    this.granted = named.map((path) => files.realPath(path));
  }

  allows(path: string, use: Use, given: string): boolean {
    const exists = this.files.info(path) !== undefined;
    const deed = use === "erase" && exists ? this.erasing(path) : this.changing(path, given, exists);
    if (deed !== undefined && !this.ask(deed)) return false;
    if (deed !== undefined) this.granted.push(path);
    if (!exists) this.made.add(path);
    return true;
  }

  /** What must be asked, if anything. */
  private erasing(path: string): string | undefined {
    const isFree = this.made.has(path) || this.granted.some((file) => scratchFilesOf(file).includes(path));
    return isFree ? undefined : `erase ${path}`;
  }

  private changing(path: string, given: string, exists: boolean): string | undefined {
    if (this.granted.some((file) => belongsTo(path, file))) return undefined;
    if (!isInside(path, this.folder)) return `change ${path}, outside this folder`;
    // A hidden name may be a link to a plain one, as well as the other way round.
    const hidden = [path, tidyPath(joinPath(this.files.currentFolder(), given))].find((one) => this.isHidden(one));
    if (hidden !== undefined) return `change ${hidden}, which is hidden`;
    return this.canAsk && exists && !this.made.has(path) ? `change ${path}, which you did not name` : undefined;
  }

  /** The lock file of a plain name is nothing that any program obeys. */
  private isHidden(path: string): boolean {
    const names = partsOf(isInside(path, this.folder) ? path.slice(this.folder.length) : path);
    if (/^\.[^.].*\.swp$/s.test(names.at(-1) ?? "")) names.pop();
    return names.some((name) => name.startsWith("."));
  }
}

/**
 * A host that asks before a shell command, before a file is erased, and before a change to one that the user did not
 * name, if that is hidden or outside the present folder or, where it `canAsk`, merely exists. It goes on asking after
 * the script has ended, since that may have left a macro behind.
 */
export function guardedHost(host: Host, namedFiles: readonly string[], { canAsk }: { canAsk: boolean }): Host {
  const { files, shell } = host;
  const rules = new FileRules(files, namedFiles, canAsk, (deed) =>
    askInFull(host.display, `The script wants to ${deed}.`),
  );
  let isConnected = false;
  return {
    ...host,
    files: screenedFiles(files, (path, use, given) =>
      use === "read" || !isConnected || rules.allows(path, use, given) ? undefined : REFUSAL,
    ),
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
