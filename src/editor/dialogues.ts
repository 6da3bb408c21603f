/** The engine's own questions, which look and work the same in every personality. */
import { drawNotice } from "../screen/window";
import type { Key } from "./keys";
import type { Editor } from "./personality";
import { plainestKey } from "./strokes";

const TITLE = "retroed";

/** The next key as it comes, past the personality's own reading of it, in which Esc may be only a prefix. */
export async function rawKey(editor: Editor): Promise<Key> {
  return plainestKey((await editor.session.nextKey())!);
}

/** Shows lines in a window until a key is pressed, and returns the key. */
export function notify(editor: Editor, lines: readonly string[]): Promise<Key> {
  return editor.showing(
    (grid) => drawNotice(grid, lines, { title: TITLE }),
    () => rawKey(editor),
  );
}

/** Asks a yes-or-no question, in the personality's own manner if it has one. A macro cannot answer it. */
export async function confirm(editor: Editor, question: string): Promise<boolean> {
  editor.keys.stopMacros();
  if (editor.personality.confirm) return editor.personality.confirm(editor, question);
  for (;;) {
    const { name } = await notify(editor, [`${question} (Y/N) `]);
    if (["y", "Y"].includes(name)) return true;
    if (["n", "N", "<Esc>", "<C-c>"].includes(name)) return false;
  }
}
