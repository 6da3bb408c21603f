/** The times at which ED waits: for a held message to be cleared, and for one character. */
import { readBoundCommand } from "../../../src/commands/answers";
import { Interrupted, Refusal } from "../../../src/editor/errors";
import { characterOfStroke, EDIT_MODE } from "../keys/codes";
import { drawMessage } from "../screen/screen";
import { goToCommandLine, type Qed } from "../state";
import { messageFor } from "./messages";

/** Waits for a key that a mode binds. The large plus and Break also lead to the command line. */
export async function waitFor(editor: Qed, mode: "message" | "pause"): Promise<string> {
  const command = await readBoundCommand(editor, mode);
  if (command === "select" || command === "break") goToCommandLine(editor.state);
  return command;
}

function showUntilCleared(editor: Qed, message: string): Promise<string> {
  editor.state.message = undefined;
  editor.personality.settle(editor);
  return editor.showing(
    (grid) => drawMessage(grid, editor.state, message),
    () => waitFor(editor, "message"),
  );
}

/** Shows a message on the command line until Enter is pressed. */
export async function hold(editor: Qed, message: string): Promise<void> {
  await showUntilCleared(editor, message);
}

/**
 * Holds the error of one line of a macro or a file, whose other lines may then run. Break there stops them.
 * So does any error among learned keys, which would otherwise be used up in clearing it.
 */
export async function holdAndGoOn(editor: Qed, error: unknown): Promise<void> {
  if (!(error instanceof Refusal) || error instanceof Interrupted || editor.keys.isPlaying) throw error;
  if ((await showUntilCleared(editor, messageFor(error))) === "break") throw new Interrupted();
}

/** Takes one character from the keyboard, untranslated. A prompt covers the command line meanwhile. */
export function readCharacter(editor: Qed, prompt = editor.state.message): Promise<string> {
  editor.personality.settle(editor);
  return editor.showing(
    (grid) => prompt !== undefined && drawMessage(grid, editor.state, prompt),
    async () => {
      for (;;) {
        const stroke = await editor.readStroke(EDIT_MODE);
        if (stroke.command === "break") throw new Interrupted();
        const char = characterOfStroke(stroke);
        if (char !== undefined) return char;
      }
    },
  );
}
