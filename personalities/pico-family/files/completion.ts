/** Completing the name of a file. */
import { FileError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { expandHome, folderPrefix, joinPath, withSeparator } from "../../../src/editor/paths";

export interface Completion {
  /** What was typed, with as much more as all the candidates share. A lone folder ends in a slash. */
  readonly completed: string;
  /** The names that fit, unsorted and without their folder. */
  readonly candidates: readonly string[];
}

function sharedStart(first: string, second: string): string {
  const characters = [...first];
  const others = [...second];
  const difference = characters.findIndex((character, index) => character !== others[index]);
  return difference < 0 ? first : characters.slice(0, difference).join("");
}

/** A folder that cannot be read offers no names. */
function namesIn(host: Host, folder: string): string[] {
  try {
    return host.files.list(folder);
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

/** Completes a path, of which a relative one starts at `base`. */
export function completePath(host: Host, typed: string, base = "."): Completion {
  const typedFolder = folderPrefix(typed);
  const start = typed.slice(typedFolder.length);
  const folder = typedFolder === "" ? base : joinPath(base, expandHome(typedFolder, host.folders.home));
  const candidates = namesIn(host, folder).filter((name) => name.startsWith(start));
  if (candidates.length === 0) return { completed: typed, candidates };
  const shared = candidates.reduce(sharedStart);
  const isLoneFolder = candidates.length === 1 && host.files.info(joinPath(folder, shared))?.kind === "folder";
  return { completed: isLoneFolder ? withSeparator(typedFolder + shared) : typedFolder + shared, candidates };
}
