/** GNU nano 8.0, and the putting together of its parts for any edition. */
import { FileError, type Refusal } from "../../src/editor/errors";
import type { Personality } from "../../src/editor/personality";
import { applyRestrictions } from "./files/access";
import { rescueBuffers } from "./files/buffers";
import { loadHistories, saveHistories } from "./files/histories";
import { releaseLock } from "./files/locks";
import { takeUp } from "./files/opening";
import { openOperands } from "./files/operands";
import { backupPath } from "./files/writing";
import { allCommands, beforeCommand } from "./keys/commands";
import { composeKey } from "./keys/composing";
import { applyRebindings } from "./keys/rebinding";
import { choose } from "./prompts/question";
import { mentionMistakes } from "./screen/colouring";
import { layoutOf } from "./screen/layout";
import { drawMainScreen, hasPassingMessage } from "./screen/main-screen";
import { Importance, showRefusal } from "./screen/status";
import { cursorRow, revealCursor, scrollCursorTo } from "./screen/viewport";
import { configure } from "./settings/configure";
import { NANO_8 } from "./settings/edition";
import { switchesOf } from "./settings/switches";
import type { Edition, Nano, NanoState } from "./state";

/** How long a highlighted match or a passing message stays, in milliseconds. */
const LINGERING = { usual: 1500, quick: 800 };

function prepare(editor: Nano): void {
  const { settings } = editor.state;
  applyRebindings(editor);
  applyRestrictions(editor);
  loadHistories(editor);
  editor.host.display.setMouse(settings.mouse);
  if (settings.preserve) editor.host.display.setFlowControl(true);
}

/** Has a highlighted match and a passing message go by themselves. Reports and alerts wait for a key. */
function startFading(editor: Nano): void {
  const { state } = editor;
  const { status } = state;
  const isLasting = status.importance === Importance.report || status.importance === Importance.alert;
  const messageFades = hasPassingMessage(editor) && !isLasting;
  if (!messageFades && !state.spotlight) return;
  state.cancelTimer?.();
  state.cancelTimer = editor.after(state.settings.quickblank ? LINGERING.quick : LINGERING.usual, () => {
    if (messageFades) status.clear();
    state.spotlight = undefined;
  });
}

/** An alert stays fresh through the keys of retroed's menu, and would hide why that could not save. */
function report(editor: Nano, refusal: Refusal): void {
  if (refusal instanceof FileError) editor.state.status.clear();
  showRefusal(editor, refusal);
}

/** Without an interface a message lies over the last row, so the cursor is kept off that. */
function settle(editor: Nano): void {
  const lastRow = layoutOf(editor).rows - 1;
  revealCursor(editor);
  const isCovered = editor.state.settings.zero && hasPassingMessage(editor) && cursorRow(editor) === lastRow;
  if (isCovered) scrollCursorTo(editor, lastRow - 1);
  startFading(editor);
}

function adopt(editor: Nano): void {
  editor.views.forEach((view) => takeUp(editor, view));
  mentionMistakes(editor);
}

function close(editor: Nano): void {
  editor.views.forEach((view) => releaseLock(editor, view));
  saveHistories(editor);
}

export function makeNano(edition: Edition): Personality<NanoState> {
  return {
    name: edition.name,
    keymaps: edition.keymaps,
    keepsColour: true,
    commands: allCommands(edition),
    switches: switchesOf(edition.switches),
    tasks: edition.tasks,
    usage: "[[+LINE[,COLUMN] | +/STRING] FILE]...",
    configure: (invocation, host) => configure(edition, invocation, host),
    prepare,
    open: (editor, { operands }) => openOperands(editor, operands),
    adopt,
    mode: () => "main",
    composeKey,
    beforeCommand,
    settle,
    draw: drawMainScreen,
    report,
    confirm: async (editor, question) => (await choose(editor, `${question} `)) === "yes",
    backupPath,
    rescue: rescueBuffers,
    close,
  };
}

export default makeNano(NANO_8);
