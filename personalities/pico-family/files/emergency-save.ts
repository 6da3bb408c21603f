/** Saving a text when the editor is killed or loses its terminal. */
import type { Document } from "../../../src/editor/document";
import { FileError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { writeCopy } from "../../../src/editor/saving";

const MOST_SAVES = 100_000;

/** Writes a private copy to NAME.save, or else to the first free NAME.save.1, NAME.save.2, and returns that path. */
export function emergencySave(host: Host, document: Document, name: string): string {
  for (let number = 0; ; number++) {
    const path = number === 0 ? `${name}.save` : `${name}.save.${number}`;
    try {
      writeCopy(host, document, path, { mustBeNew: true, isPrivate: true });
      return path;
    } catch (error) {
      const isTaken = error instanceof FileError && error.code === "EEXIST";
      if (!isTaken || number === MOST_SAVES) throw error;
    }
  }
}
