/** X16 Edit, the Commander X16's editor, version 0.3.1. It is modeless, but for the key after Esc or a message. */
import keymap from "../../keymaps/x16edit.json";
import { Cancelled, FileError, type Personality, standardCommands, type Stroke, UsageError } from "../../src/api";
import { editingCommands } from "./editing/typing";
import { statusOf } from "./files/disk-status";
import { fileCommands, startBuffer } from "./files/files";
import { showHelp } from "./help/help";
import { answerCommands, confirm } from "./prompts/dialogues";
import { draw, settle } from "./screen/screen";
import { searchCommands } from "./search/searching";
import { settingCommands } from "./settings/settings";
import { initialState, type State, type X16Edit } from "./state";
import { tasks } from "./tasks";

function mode({ state }: X16Edit): string {
  if (state.message !== "") return "message";
  return state.awaitsCommand ? "command" : "edit";
}

/** After Esc, a key that is no command leaves the editor waiting for one. */
function beforeCommand({ state }: X16Edit, { command }: Stroke): void {
  if (command !== "") state.awaitsCommand = false;
  state.message = "";
  state.remark = "";
}

const x16edit: Personality<State> = {
  name: "x16edit",
  usage: "[FILE]",
  keymaps: [keymap],
  commands: {
    ...standardCommands,
    ...answerCommands,
    ...editingCommands,
    ...searchCommands,
    ...fileCommands,
    ...settingCommands,
    help: { description: "Show the help screen", label: "Get Help", run: showHelp },
    escape: { description: "Take a command key", run: ({ state }) => (state.awaitsCommand = true) },
    "hide-message": { description: "Hide the message", run: () => undefined },
  },
  tasks,
  configure({ operands }) {
    if (operands.length > 1) throw new UsageError("X16 Edit takes one file at most");
    return initialState();
  },
  open: (editor, { operands }) => startBuffer(editor, operands.at(0)),
  mode,
  beforeCommand,
  settle,
  draw,
  confirm,
  report({ state }, refusal) {
    if (refusal instanceof Cancelled) return;
    // The Esc that opens retroed's menu would leave a prompt in the message's place.
    state.awaitsCommand = false;
    state.message = refusal instanceof FileError ? statusOf(refusal) : refusal.message;
  },
};

export default x16edit;
