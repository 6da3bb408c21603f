/** XED 3.2, by Larry Fish, Richard Ottosen and Loren Blaney. */
import keymap from "../../keymaps/xed.json";
import type { Personality } from "../../src/editor/personality";
import { backupPath } from "./files/files";
import { pageTo, pagingCommands } from "./files/paging";
import { commonCommands } from "./keys/commands";
import { typedCommandsOf } from "./language/machine";
import { dialect } from "./language/verbs";
import { lineCommands } from "./prompts/line-editor";
import { layoutOf } from "./screen/layout";
import { clearMessages, report } from "./screen/messages";
import { drawScreen } from "./screen/screen";
import { scrollToCursor } from "./screen/text-window";
import { applySwitches, openOperands, SWITCHES, USAGE } from "./settings/switches";
import { type Edition, State } from "./state";
import { tasks } from "./tasks";

const EDITION: Edition = {
  dialect,
  lineCommands,
  commandLineCount: 20,
  firstCycledLine: 10,
  longestLineStep: 255,
  codePage: "cp437",
  spaceMark: "·",
  oldLimits: { buffer: 64_000, scoop: 99_999 },
};

const xed: Personality<State> = {
  name: "xed",
  keymaps: [keymap],
  commands: { ...commonCommands, ...pagingCommands },
  typedCommands: () => typedCommandsOf(dialect),
  switches: SWITCHES,
  usage: USAGE,
  tasks,
  configure: ({ isAuthentic }) => new State(EDITION, isAuthentic),
  prepare: applySwitches,
  open: openOperands,
  startAt(editor, pos) {
    pageTo(editor, Math.min(pos + 1, editor.text.length));
    editor.view.cursor = pos;
  },
  mode: () => "direct",
  beforeCommand: clearMessages,
  settle: (editor) => scrollToCursor(editor, { view: editor.view, area: layoutOf(editor).text }),
  draw: drawScreen,
  report,
  backupPath,
};

export default xed;
