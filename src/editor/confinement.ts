/** Restricted modes. They wrap the host, so they hold for every command, retroed's own included. */
import { FileError, Refusal } from "./errors";
import { alteredDisplay, type FileSystem, type Host } from "./host";
import { baseName, folderOf, isInside, joinPath, tidyPath } from "./paths";
import type { Session } from "./session";

export interface Confinement {
  /** Only files below this folder can be reached, whatever ".." and symbolic links lead to. */
  readonly folder?: string;
  /** Further files and folders that can be reached, such as a history file. */
  readonly alsoAllowed?: readonly string[];
  /** Decides about every path instead, given with no symbolic links in it. */
  allows?(realPath: string): boolean;
  /** No commands, and no suspending. */
  readonly forbidsShell?: boolean;
}

const RESTRICTED = "Not allowed in restricted mode";

export type Use = "read" | "change" | "erase";

/** Why a path, with no symbolic links in it and as it was `given`, may not be used; undefined if it may. */
export type Screening = (realPath: string, use: Use, given: string) => string | undefined;

/** A file system that puts every path to a screening first, except those of the temporary files that it has made. */
export function screenedFiles(files: FileSystem, screening: Screening): FileSystem {
  const temporaries = new Set<string>();
  const check = (path: string, realPath: string, use: Use): string => {
    const reason = temporaries.has(path) ? undefined : screening(realPath, use, path);
    if (reason !== undefined) throw new FileError(path, "EACCES", reason);
    return path;
  };
  const toRead = (path: string): string => check(path, files.realPath(path), "read");
  const toWrite = (path: string): string => check(path, files.realPath(path), "change");
  /** For what acts on a name itself, and not on the file that it may be a link to. */
  const toName = (path: string, use: Use = "change"): string =>
    check(path, tidyPath(joinPath(files.realPath(folderOf(path)), baseName(path))), use);
  return {
    info: (path) =>
      temporaries.has(path) || screening(files.realPath(path), "read", path) === undefined
        ? files.info(path)
        : undefined,
    read: (path, spare) => files.read(toRead(path), spare),
    write: (path, content, options) =>
      files.write(toWrite(path), content, { ...options, backup: options?.backup && toName(options.backup) }),
    createLog: (path) => files.createLog(toName(path)),
    list: (folder) => files.list(toRead(folder)),
    rename: (from, to) => files.rename(toName(from, "erase"), toName(to, "erase")),
    remove: (path) => files.remove(toName(path, "erase")),
    makeFolder: (path) => files.makeFolder(toWrite(path)),
    makeTemporary(suffix) {
      const path = files.makeTemporary(suffix);
      temporaries.add(path);
      return path;
    },
    realPath: (path) => files.realPath(path),
    currentFolder: () => files.currentFolder(),
    changeFolder: (path) => files.changeFolder(toRead(path)),
  };
}

function forbidden(): never {
  throw new Refusal(RESTRICTED);
}

/** A host that refuses what a confinement does not allow. */
export function confinedHost(host: Host, { folder, alsoAllowed = [], allows, forbidsShell }: Confinement): Host {
  const roots = [...(folder === undefined ? [] : [folder]), ...alsoAllowed].map((path) => host.files.realPath(path));
  const isAllowed =
    allows ?? ((path: string): boolean => folder === undefined || roots.some((root) => isInside(path, root)));
  const reason = folder === undefined ? RESTRICTED : `Outside of ${roots[0]}`;
  const files = screenedFiles(host.files, (path) => (isAllowed(path) ? undefined : reason));
  if (!forbidsShell) return { ...host, files };
  return {
    ...host,
    files,
    display: alteredDisplay(host.display, { suspend: forbidden }),
    shell: { start: forbidden, interact: forbidden },
  };
}

/** Confines a session for the rest of its life. */
export function confine(session: Session, confinement: Confinement): void {
  session.host = confinedHost(session.host, confinement);
}
