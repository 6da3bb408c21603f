/** A recording that is stopped at once is called off, and the macro before it stays. */
import { toggleRecording } from "../../editing/macros";
import { Importance, say } from "../../screen/status";
import type { Edition, Nano } from "../../state";

function recordOrCancel(editor: Nano): void {
  const { recorder } = editor.state;
  if (!recorder.isRecording || editor.lastCommand !== "record-macro") return toggleRecording(editor);
  recorder.cancel();
  say(editor, "Cancelled", Importance.remark);
}

export const macroCommands: Edition["commands"] = { "record-macro": { run: recordOrCancel } };
