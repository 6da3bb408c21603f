/** Ved 2, the OS-9 editor for the Color Computer 3: modeless, with windows for all that it asks and tells. */
import keymap from "../../keymaps/ved.json";
import {
  type Host,
  type Invocation,
  type Personality,
  Quit,
  Refusal,
  standardCommands,
  UsageError,
} from "../../src/api";
import { blockCommands } from "./editing/blocks";
import { cursorCommands } from "./editing/motion";
import { tabCommands } from "./editing/tabs";
import { editingCommands } from "./editing/typing";
import { endLineEditFor } from "./editing/undo";
import { fileCommands, openFiles } from "./files/files";
import { type Area, showHelp } from "./help/help";
import { macroCommands } from "./language/macros";
import { answerCommands, confirm, report } from "./prompts/dialogues";
import { draw, settle } from "./screen/screen";
import { statusCommands } from "./screen/status";
import { globalCommands } from "./search/searching";
import { checkWindow } from "./settings/authentic";
import { defsCommands, readDefaults, showComplaints } from "./settings/defs-file";
import { initialState, type State, type Ved } from "./state";
import { tasks } from "./tasks";
import { splitFile } from "./tools/split";

const otherCommands = { ...macroCommands, ...tabCommands, ...fileCommands, ...defsCommands, ...statusCommands };

const HELP_AREAS: readonly Area[] = [
  ["Editing commands", editingCommands],
  ["Cursor control", cursorCommands],
  ["Global commands", globalCommands],
  ["Block commands", blockCommands],
  ["Macros, tabs and miscellaneous", otherCommands],
];

function configure(invocation: Invocation, host: Host): State {
  const pieces = invocation.switches.flatMap(({ value }) => splitFile(host, value));
  if (pieces.length > 0) throw new Quit(0, pieces.join("\n"));
  if (invocation.operands.length > 2) throw new UsageError("Ved takes an infile and at most one outfile");
  const state = initialState();
  readDefaults(state, host, invocation);
  return state;
}

async function open(editor: Ved, { operands, isAuthentic }: Invocation): Promise<void> {
  if (operands.length === 0) throw new Refusal("Ved Error! A filename is needed: ved INFILE [OUTFILE]");
  if (isAuthentic) checkWindow(editor.size);
  await openFiles(editor, operands[0], operands.at(1));
  await showComplaints(editor);
}

const ved: Personality<State> = {
  name: "ved",
  usage: "INFILE [OUTFILE]",
  switches: [{ name: "split", flags: ["--split"], value: "FILE", description: "Cut FILE into pieces of 30K, and end" }],
  keymaps: [keymap],
  commands: {
    ...standardCommands,
    ...answerCommands,
    ...editingCommands,
    ...cursorCommands,
    ...globalCommands,
    ...blockCommands,
    ...otherCommands,
    help: { description: "Show a summary of the commands", run: (editor) => showHelp(editor, HELP_AREAS) },
  },
  tasks,
  configure,
  open,
  mode: () => "edit",
  beforeCommand(editor, stroke) {
    editor.state.highlight = undefined;
    endLineEditFor(editor, stroke);
  },
  settle,
  draw,
  report,
  confirm,
};

export default ved;
