/** X16 Edit, the Commander X16's editor, as of December 2020. It is modeless, but for the one key after Esc. */
import keymap from "../../keymaps/x16edit.json";
import { standardCommands } from "../../src/commands/standard";
import { Cancelled, UsageError } from "../../src/editor/errors";
import type { Personality } from "../../src/editor/personality";
import { editingCommands } from "./editing/typing";
import { fileCommands, startBuffer } from "./files/files";
import { showHelp } from "./help/help";
import { answerCommands, confirm } from "./prompts/dialogues";
import { draw, settle } from "./screen/screen";
import { searchCommands } from "./search/searching";
import { settingCommands } from "./settings/settings";
import { initialState, type State, type X16Edit } from "./state";
import { tasks } from "./tasks";

/** Any key hides the message. Esc on a message does no more than that. */
function beforeCommand({ state }: X16Edit): void {
  state.escape = state.message === "" ? "starts command" : "hides message";
  state.message = "";
  state.remark = "";
}

function escape({ state }: X16Edit): void {
  if (state.escape === "hides message") return;
  state.escape = "awaits command";
  state.remark = "Ready for a command key (Esc to abort)";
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
    escape: { description: "Hide the message, or else take a command key", run: escape },
  },
  tasks,
  configure({ operands }) {
    if (operands.length > 1) throw new UsageError("X16 Edit takes one file at most");
    return initialState();
  },
  open: (editor, { operands }) => startBuffer(editor, operands.at(0)),
  mode: ({ state }) => (state.escape === "awaits command" ? "command" : "edit"),
  beforeCommand,
  settle,
  draw,
  confirm,
  report({ state }, refusal) {
    state.message = refusal instanceof Cancelled ? "" : refusal.message;
  },
};

export default x16edit;
