import type { FileSystem } from "../../editor/host";
import { folderOf, joinPath } from "../../editor/paths";
import { MemoryFiles } from "./memory-files";

/** Real files, with every change to them kept in memory. Only temporary files, which commands read, are really written. */
export function rehearsedFiles(real: FileSystem): FileSystem {
  const copies = new MemoryFiles();
  const copied = new Set<string>();
  const temporaries = new Set<string>();
  const isCopied = (path: string): boolean => copied.has(real.realPath(path));
  /** Brings a path into memory, with its folders and its content, and gives its name there. */
  const copy = (given: string): string => {
    const path = real.realPath(given);
    if (copied.has(path)) return path;
    copied.add(path);
    const kind = real.info(path)?.kind;
    if (real.info(folderOf(path))?.kind === "folder") copies.makeFolder(folderOf(path));
    if (kind === "folder") copies.makeFolder(path);
    if (kind === "file") copies.write(path, () => [real.read(path)]);
    return path;
  };
  return {
    info: (path) => (isCopied(path) ? copies.info(copy(path)) : real.info(path)),
    read: (path, spare) => (isCopied(path) ? copies.read(copy(path), spare) : real.read(path, spare)),
    write: (path, content, options) =>
      temporaries.has(path)
        ? real.write(path, content, options)
        : copies.write(copy(path), content, { ...options, backup: options?.backup && copy(options.backup) }),
    createLog: (path) => copies.createLog(copy(path)),
    list(folder) {
      const place = real.realPath(folder);
      const made = copies.info(place) ? copies.list(place) : [];
      const found = made.length > 0 && !real.info(folder) ? [] : real.list(folder);
      return [...new Set([...found.filter((name) => !copied.has(joinPath(place, name))), ...made])];
    },
    rename: (from, to) => copies.rename(copy(from), copy(to)),
    remove: (path) => (temporaries.has(path) ? real.remove(path) : copies.remove(copy(path))),
    makeFolder: (path) => copies.makeFolder(copy(path)),
    makeTemporary(suffix) {
      const path = real.makeTemporary(suffix);
      temporaries.add(path);
      return path;
    },
    realPath: (path) => real.realPath(path),
    currentFolder: () => real.currentFolder(),
    changeFolder: (path) => real.changeFolder(path),
  };
}
