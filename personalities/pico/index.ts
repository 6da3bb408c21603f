/** UW Pico 5.09. */
import keymap from "../../keymaps/pico.json";
import { revealCursor } from "../../src/commands/scrolling";
import { standardCommands } from "../../src/commands/standard";
import { confine } from "../../src/editor/confinement";
import { Quit } from "../../src/editor/errors";
import type { Personality } from "../../src/editor/personality";
import type { Stroke } from "../../src/editor/strokes";
import { STANDARD_LOOK } from "../../src/text/width";
import { paragraphCommands } from "./editing/justify/justify";
import { endUnjustifyOffer } from "./editing/justify/unjustify";
import { motionCommands } from "./editing/motion";
import { editingCommands } from "./editing/typing";
import { browserCommands } from "./files/browser/browser";
import { fileCommands, openFile, rescue } from "./files/files";
import { showHelp } from "./help/viewer";
import { composeKey, describeKey } from "./keys/composing";
import { askYesNo, report } from "./prompts/dialogues";
import { middleRow, textRows } from "./screen/layout";
import { drawColourChart } from "./screen/palette";
import { drawScreen } from "./screen/screen";
import { searchCommands } from "./search/searching";
import { readSettings } from "./settings/settings";
import { SWITCHES } from "./settings/switches";
import { ageMessage, clearMessage, Complaint, initialState, type Pico, type PicoState, say } from "./state";
import { TASKS } from "./tasks";
import { watchMailbox } from "./tools/new-mail";
import { spellingCommands } from "./tools/spelling";

/** After these a wrap starts a line of its own again, even if the cursor has not left its line. */
const ENDS_WRAPPING = ["up", "down", "page-up", "page-down"];
/** The commands that may go on in the column that Up and Down aim for. */
const KEEPS_GOAL = ["up", "down", "search"];

function refuseKey(_editor: Pico, { key }: Stroke): never {
  throw new Complaint(`Unknown Command: ${describeKey(key)}`);
}

function suspend(editor: Pico, stroke: Stroke): Promise<void> {
  if (!editor.state.settings.maySuspend) refuseKey(editor, stroke);
  return editor.host.display.suspend('Use "fg" to return to Pico');
}

function refresh(editor: Pico): void {
  clearMessage(editor);
  editor.state.showsUnjustify = false;
  editor.host.display.invalidate();
}

function setMouse({ state, host }: Pico, isOn: boolean): void {
  state.hasMouse = isOn;
  host.display.setMouse(isOn);
}

/** The original takes $DISPLAY as the sign of a terminal that has a mouse. Here -m is believed too. */
function toggleMouse(editor: Pico): void {
  const { state, host } = editor;
  if (!state.settings.usesMouse && !host.environment.DISPLAY) {
    return say(editor, "Xterm mouse tracking still off ($DISPLAY variable set?)");
  }
  setMouse(editor, !state.hasMouse);
  say(editor, `Xterm mouse tracking ${state.hasMouse ? "on" : "off"}!`);
}

function prepare(editor: Pico): void {
  const { session, host } = editor;
  const { settings } = editor.state;
  if (settings.isViewer) session.isViewOnly = true;
  if (settings.rebindsDelete) editor.keymap.bind("edit", "<BS>", "delete");
  if (settings.mailSeconds !== undefined) watchMailbox(editor, settings.mailSeconds);
  if (settings.operatingFolder !== undefined) confine(session, { folder: settings.operatingFolder });
  setMouse(editor, settings.usesMouse);
  if (settings.keepsFlowControl) host.display.setFlowControl(true);
}

async function open(editor: Pico): Promise<void> {
  if (!editor.state.settings.showsColourChart) return openFile(editor);
  await editor.showing(drawColourChart, () => editor.readKey());
  throw new Quit();
}

function beforeCommand(editor: Pico, { command }: Stroke): void {
  const { state, view } = editor;
  ageMessage(editor);
  if (state.justified) state.showsUnjustify = command === "type" || command === "unknown";
  if (state.wrappedLine !== view.lineStart || ENDS_WRAPPING.includes(command)) state.wrappedLine = undefined;
  if (!KEEPS_GOAL.includes(command)) view.goal = undefined;
  if (command !== "uncut") endUnjustifyOffer(editor);
}

/** A join may have left the top in the middle of its line. */
function settle(editor: Pico): void {
  const { view, text } = editor;
  view.top = text.lineStart(view.top);
  revealCursor(view, textRows(editor), middleRow(editor));
}

const pico: Personality<PicoState> = {
  name: "pico",
  keymaps: [keymap],
  keepsColour: true,
  switches: SWITCHES,
  usage: "[FILE]",
  tasks: TASKS,
  commands: {
    ...standardCommands,
    ...motionCommands,
    ...editingCommands,
    ...paragraphCommands,
    ...searchCommands,
    ...spellingCommands,
    ...fileCommands,
    ...browserCommands,
    help: { description: "Show help", run: (editor) => showHelp(editor, "editor") },
    refresh: { description: "Draw the screen again", run: refresh },
    suspend: { description: "Go back to the shell for a while (with -z)", run: suspend },
    "toggle-mouse": { description: "Use the mouse, or leave it to the terminal", run: toggleMouse },
    unknown: { description: "Say that the key does nothing", run: refuseKey },
    "answer-yes": { description: "Answer yes" },
    "answer-no": { description: "Answer no" },
  },
  configure: (invocation, host) => initialState(readSettings(invocation, host)),
  prepare,
  open,
  adopt: ({ views }) => views.forEach((view) => (view.columns.look = STANDARD_LOOK)),
  mode: () => "edit",
  composeKey,
  beforeCommand,
  settle,
  draw: drawScreen,
  report,
  confirm: async (editor, question) => (await askYesNo(editor, question.replace(/\?$/, ""), "no")) === "yes",
  rescue,
};

export default pico;
