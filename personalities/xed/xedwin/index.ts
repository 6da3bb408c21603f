/** XED for Windows, by Larry Fish: an edition laid over XED 3.2. */
import commonKeymap from "../../../keymaps/xed.json";
import keymap from "../../../keymaps/xedwin.json";
import { Document, LARGEST_TEXT } from "../../../src/editor/document";
import { Refusal, UsageError } from "../../../src/editor/errors";
import type { Invocation, Personality } from "../../../src/editor/personality";
import type { Stroke } from "../../../src/editor/strokes";
import { backupPath } from "../files/files";
import { loadFile } from "../files/loading";
import { commonCommands } from "../keys/commands";
import { typedCommandsOf } from "../language/machine";
import { clearMessages, report } from "../screen/messages";
import type { Edition } from "../state";
import { selectionCommands } from "./editing/selection";
import { trailOf, undoCommands } from "./editing/undo";
import { fileCommands, showDocument } from "./files/files";
import { keyCommands } from "./keys/commands";
import { mouseCommands } from "./keys/mouse";
import { dialect } from "./language/dialect";
import { dialogueCommands } from "./prompts/dialogues";
import { lineCommands } from "./prompts/line-commands";
import { menuCommands } from "./prompts/menu";
import { paneCommands, settlePanes } from "./screen/panes";
import { drawScreen } from "./screen/screen";
import { findCommands } from "./search/find";
import { recall, remember } from "./settings/memory";
import { savedSettings, settingsCommands, useSettings } from "./settings/settings";
import { FACTORY_SETTINGS, WinState, type XedWin } from "./state";
import { tasks } from "./tasks";
import { detailsCommands } from "./tools/details";
import { formatCommands } from "./tools/format";
import { macroCommands } from "./tools/macros";
import { mergeCommands } from "./tools/merge";
import { pairCommands } from "./tools/pairs";
import { programCommands } from "./tools/programs";
import { spellingCommands } from "./tools/spelling";

const EDITION: Edition = {
  dialect,
  lineCommands,
  // In a saved macro, Alt with these letters is Ctrl-Shift with them, and opens no menu.
  keysInLines: { "<M-f>": "<C-S-f>", "<M-o>": "<C-S-o>", "<M-v>": "<C-S-v>" },
  commandLineCount: 32,
  firstCycledLine: 0,
  longestLineStep: Infinity,
  codePage: "windows-1252",
  spaceMark: "_",
  oldLimits: { buffer: LARGEST_TEXT, scoop: 100_000 },
};

const LINE_SWITCH = "/#";

/** The line number may come before or after the file. */
function parseOperands({ operands }: Invocation): { path: string | undefined; line: number } {
  const paths = [...operands];
  const index = paths.indexOf(LINE_SWITCH);
  const [, line = ""] = index < 0 ? [LINE_SWITCH, "1"] : paths.splice(index, 2);
  if (!/^\d+$/.test(line)) throw new UsageError(`${LINE_SWITCH} needs a line number`);
  if (paths.length > 1) throw new UsageError("XED for Windows opens one file at a time");
  return { path: paths[0], line: Number(line) };
}

function configure(invocation: Invocation): WinState {
  parseOperands(invocation);
  return new WinState(EDITION, invocation.isAuthentic);
}

/** Settings that cannot be read must not keep anyone from their file. */
function prepare(editor: XedWin): void {
  recall(editor);
  try {
    useSettings(editor, savedSettings(editor));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    useSettings(editor, FACTORY_SETTINGS);
    report(editor, error);
  }
}

function open(editor: XedWin, invocation: Invocation): void {
  const { path, line } = parseOperands(invocation);
  showDocument(editor, path === undefined ? new Document() : loadFile(editor, path));
  editor.view.cursor = editor.text.startOfLine(line);
}

/** Letting go of the mouse button belongs to the click before it, whose message stays. */
function beforeCommand(editor: XedWin, { command }: Stroke): void {
  const { state, view } = editor;
  if (command !== "mouse-release") clearMessages(editor);
  if (view.anchor === undefined) [state.selectsColumns, state.mouseColumns] = [false, undefined];
  state.isScrolledAway = false;
  trailOf(editor).note(view);
}

const xedwin: Personality<WinState> = {
  name: "xedwin",
  keymaps: [commonKeymap, keymap],
  typedCommands: () => typedCommandsOf(dialect),
  commands: {
    ...commonCommands,
    ...lineCommands,
    ...keyCommands,
    ...selectionCommands,
    ...undoCommands,
    ...paneCommands,
    ...mouseCommands,
    ...menuCommands,
    ...dialogueCommands,
    ...fileCommands,
    ...settingsCommands,
    ...formatCommands,
    ...findCommands,
    ...pairCommands,
    ...spellingCommands,
    ...detailsCommands,
    ...mergeCommands,
    ...macroCommands,
    ...programCommands,
  },
  switches: [{ name: "line", flags: [LINE_SWITCH], value: "LINE", description: "Start at this line" }],
  usage: "[FILE]",
  tasks,
  configure,
  prepare,
  open,
  mode: () => "direct",
  beforeCommand,
  settle: settlePanes,
  draw: drawScreen,
  report,
  backupPath,
  close: remember,
};

export default xedwin;
