/** QNX ED: a full-screen editor whose function and cursor keys are macros in its own command language. */
import keymap from "../../keymaps/qed.json";
import { Interrupted, type Refusal, UsageError } from "../../src/editor/errors";
import type { Host } from "../../src/editor/host";
import type { Invocation, Personality } from "../../src/editor/personality";
import { emptyDocument, openDocument } from "./files/files";
import { EDIT_MODE } from "./keys/codes";
import { commands, takeBreak } from "./keys/commands";
import { noteKey } from "./keys/prefix";
import { runLine, typedCommands } from "./language/interpreter";
import { hold, holdAndGoOn } from "./prompts/dialogues";
import { messageFor } from "./prompts/messages";
import { draw, settle } from "./screen/screen";
import { runMacroFile, takeTranslations } from "./settings/macro-file";
import { goToCommandLine, type Qed, State } from "./state";
import { tasks } from "./tasks";

/** What follows the file's name is commands. The name of a second file, as from `*.c`, must not be run as one. */
function configure({ operands }: Invocation, { files }: Host): State {
  const second = operands.slice(1).find((operand) => files.info(operand)?.kind === "file");
  if (second !== undefined) throw new UsageError(`ED edits one file at a time, and ${second} is another`);
  return new State();
}

function prepare({ session, invocation }: Qed): void {
  if (invocation.switches.some(({ name }) => name === "browse")) session.isViewOnly = true;
}

async function open(editor: Qed, { operands: [name, ...lines] }: Invocation): Promise<void> {
  editor.show(emptyDocument(editor));
  editor.document.isReadOnly = editor.session.isViewOnly;
  const fault = await runMacroFile(editor);
  if (name !== undefined) await openDocument(editor, name, { mustExist: false });
  if (fault !== undefined) await hold(editor, fault);
  for (const line of lines) await runLine(editor, line).catch((error) => holdAndGoOn(editor, error));
}

function adopt(editor: Qed): void {
  editor.state.options.command = editor.text.length === 0;
  editor.state.message = takeTranslations(editor);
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
  keepsColour: true,
  commands,
  typedCommands,
  tasks,
  usage: "[FILE [COMMAND...]]",
  switches: [{ name: "browse", flags: ["-b"], description: "Browse: refuse every change to the text" }],
  configure,
  prepare,
  open,
  adopt,
  mode: () => EDIT_MODE,
  composeKey: noteKey,
  beforeCommand({ state }) {
    state.message = undefined;
    state.strokeSoFar = "";
  },
  settle,
  draw,
  report,
};

export default qed;
