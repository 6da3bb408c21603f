/** The times at which ED waits: for a held message to be cleared, and for one character. */
import { readBoundCommand } from "../../../src/commands/answers";
import { Interrupted } from "../../../src/editor/errors";
import { characterOfStroke, EDIT_MODE } from "../keys/codes";
import { drawMessage } from "../screen/screen";
import { goToCommandLine, type Qed } from "../state";

/** Waits for a key that a mode binds. The large plus and Break also lead to the command line. */
export async function waitFor(editor: Qed, mode: "message" | "pause"): Promise<string> {
  const command = await readBoundCommand(editor, mode);
  if (command === "select" || command === "break") goToCommandLine(editor.state);
  return command;
}

/** Shows a message on the command line until Enter is pressed. */
export async function hold(editor: Qed, message: string): Promise<void> {
  editor.personality.settle(editor);
  await editor.showing(
    (grid) => drawMessage(grid, editor.state, message),
    () => waitFor(editor, "message"),
  );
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
