/** Keys as characters. */
import { characterOf, type Key } from "../../../src/editor/keys";

/** What a key puts into the text or into a line; undefined for keys such as the arrows. */
export function typedBy(key: Key): string | undefined {
  return (key.text ?? characterOf(key))?.replaceAll("\r", "\n");
}
