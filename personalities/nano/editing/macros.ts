/** Recording keys and playing them again. */
import { Refusal } from "../../../src/editor/errors";
import { expandString } from "../keys/strings";
import { Importance, say } from "../screen/status";
import type { Nano, NanoCommands } from "../state";

export function toggleRecording(editor: Nano): void {
  const { recorder } = editor.state;
  if (recorder.isRecording) recorder.finish(editor);
  else recorder.start(editor);
  say(editor, recorder.isRecording ? "Recording a macro..." : "Stopped recording", Importance.remark);
}

function runMacro(editor: Nano): void {
  const { recorder } = editor.state;
  recorder.refuseWhileRecording(editor, "Cannot run macro while recording");
  if (recorder.keys.length === 0) throw new Refusal("Macro is empty");
  editor.keys.play(recorder.keys);
}

export const macroCommands: NanoCommands = {
  "record-macro": { description: "Start or stop recording a macro", label: "Record", run: toggleRecording },
  "run-macro": { description: "Run the macro that was last recorded", label: "Run Macro", run: runMacro },
  expand: {
    description: "Type the string that follows the command's name, running the functions in braces",
    run: (editor, { argument }) => expandString(editor, argument),
  },
};
