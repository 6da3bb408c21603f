/** The commands that XED 3.2 and its edition for Windows share. */
import { standardCommands } from "../../../src/commands/standard";
import type { Commands } from "../../../src/editor/personality";
import { deletingCommands } from "../editing/deleting";
import { marginCommands } from "../editing/margins";
import { motionCommands } from "../editing/motion";
import { scoopCommands } from "../editing/scooping";
import { typingCommands } from "../editing/typing";
import { fileCommands } from "../files/files";
import { helpCommands } from "../help/help";
import { commandModeCommands } from "../language/command-mode";
import { debuggerCommands } from "../language/debugger";
import { chartCommands } from "../prompts/chart";
import { lineCommands } from "../prompts/line-editor";
import { modeCommands } from "../settings/modes";
import type { State } from "../state";

export const commonCommands: Commands<State> = {
  ...standardCommands,
  ...motionCommands,
  ...typingCommands,
  ...deletingCommands,
  ...marginCommands,
  ...scoopCommands,
  ...modeCommands,
  ...commandModeCommands,
  ...lineCommands,
  ...debuggerCommands,
  ...fileCommands,
  ...helpCommands,
  ...chartCommands,
};
