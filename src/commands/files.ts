/** Telling whether two names mean one file, through whatever links, and finding a name that means none. */
import type { Document } from "../editor/document";
import { FileError } from "../editor/errors";
import type { Host } from "../editor/host";
import { writeCopy } from "../editor/saving";
import type { Range } from "../text/text";

const MOST_NAMES = 100_000;

export function isSameFile({ files }: Host, path: string, other: string | undefined): boolean {
  return other !== undefined && files.realPath(path) === files.realPath(other);
}

/** Whether a path names the file that a document was read from or last saved to. */
export function isOriginOf({ files }: Host, document: Document, path: string): boolean {
  return files.realPath(path) === document.origin?.realPath;
}

/** Counts a file, as it is on disk now, as the one that a document came from. */
export function takeAsOrigin({ files }: Host, document: Document, path: string, { isUnread = false } = {}): void {
  document.origin = { realPath: files.realPath(path), stamp: files.info(path)?.stamp, isUnread };
}

/** Writes a private copy under the first name that is free, of those numbered from 0, and returns that path. */
export function writeUnderFreeName(
  host: Host,
  document: Document,
  nameOf: (number: number) => string,
  { range }: { range?: Range } = {},
): string {
  for (let number = 0; ; number++) {
    try {
      writeCopy(host, document, nameOf(number), { range, mustBeNew: true, isPrivate: true });
      return nameOf(number);
    } catch (error) {
      const isTaken = error instanceof FileError && error.code === "EEXIST";
      if (!isTaken || number === MOST_NAMES) throw error;
    }
  }
}
