/** QNX ED: a full-screen editor whose function and cursor keys are macros in its own command language. */
import keymap from "../../keymaps/qed.json";
import { Interrupted, Refusal, UsageError } from "../../src/editor/errors";
import type { Invocation, Personality } from "../../src/editor/personality";
import { emptyDocument, MACRO_FILE, openDocument, readCommandFile, realName } from "./files/files";
import { EDIT_MODE } from "./keys/codes";
import { commands, takeBreak } from "./keys/commands";
import { runLine } from "./language/interpreter";
import { takeTranslation } from "./language/macro-commands";
import { hold } from "./prompts/dialogues";
import { messageFor } from "./prompts/messages";
import { draw, settle } from "./screen/screen";
import { goToCommandLine, type Qed, State } from "./state";
import { tasks } from "./tasks";

function hasMacroFile(editor: Qed): boolean {
  return editor.host.files.info(realName(editor, MACRO_FILE)) !== undefined;
}

/** The words for something that went wrong in the user's macro file. */
function macroFault(error: unknown): string {
  if (!(error instanceof Refusal)) throw error;
  return `ed.macros: ${messageFor(error)}`;
}

async function open(editor: Qed, { operands: [name] }: Invocation): Promise<void> {
  editor.show(emptyDocument(editor));
  let fault: string | undefined;
  try {
    if (hasMacroFile(editor)) await runLine(editor, `x ${MACRO_FILE}`);
  } catch (error) {
    fault = macroFault(error);
  }
  if (name !== undefined) await openDocument(editor, name, { mustExist: false });
  if (fault !== undefined) await hold(editor, fault);
}

/** Takes only the translations from the macro file, since its other commands would now change the user's text. */
function adopt(editor: Qed): void {
  editor.state.options.command = editor.text.length === 0;
  try {
    if (hasMacroFile(editor)) for (const line of readCommandFile(editor, MACRO_FILE)) takeTranslation(editor, line);
  } catch (error) {
    editor.state.message = macroFault(error);
  }
}

async function report(editor: Qed, refusal: Refusal): Promise<void> {
  editor.state.message = undefined;
  if (!(refusal instanceof Interrupted)) return hold(editor, messageFor(refusal));
  await takeBreak(editor);
  goToCommandLine(editor.state);
}

const qed: Personality<State> = {
  name: "qed",
  keymaps: [keymap],
  commands,
  tasks,
  usage: "[FILE]",
  configure({ operands }) {
    if (operands.length > 1) throw new UsageError("ED edits one file at a time");
    return new State();
  },
  open,
  adopt,
  mode: () => EDIT_MODE,
  beforeCommand: ({ state }) => (state.message = undefined),
  settle,
  draw,
  report,
};

export default qed;
