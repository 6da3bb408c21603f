/** Esc waits for its next key without limit, so the status line shows that it does. */
import type { Key } from "../../../src/editor/keys";
import { keyAfterEscape } from "../../../src/editor/strokes";
import type { Qed } from "../state";
import { EDIT_MODE } from "./codes";

/** Passes a key on, and remembers it as part of its stroke. An unbound Alt key is Esc, and its other key comes again. */
export async function noteKey(editor: Qed, next: () => Promise<Key>): Promise<Key> {
  const { state, keymap } = editor;
  if (editor.typedInStroke === 0) state.strokeSoFar = "";
  const key = await next();
  state.strokeSoFar += keyAfterEscape(key) && !keymap.lookUp(EDIT_MODE, key.name) ? "<Esc>" : key.name;
  return key;
}

/** The keys that wait for another, as in "Esc a"; undefined if none do. */
export function waitingKeys({ state: { strokeSoFar }, keymap }: Qed): string | undefined {
  const isWaiting = strokeSoFar !== "" && keymap.isPrefix(EDIT_MODE, strokeSoFar);
  return isWaiting ? strokeSoFar.replace(/[<>]+/g, " ").trim() : undefined;
}
