/** Saving a text when the editor is killed or loses its terminal. */
import { writeUnderFreeName } from "../../../src/commands/files";
import type { Document } from "../../../src/editor/document";
import type { Host } from "../../../src/editor/host";

/** Writes a private copy to NAME.save, or else to the first free NAME.save.1, NAME.save.2, and returns that path. */
export function emergencySave(host: Host, document: Document, name: string): string {
  return writeUnderFreeName(host, document, (number) => (number === 0 ? `${name}.save` : `${name}.save.${number}`));
}
