/** Questions that are answered with one key: yes, no, all or cancel. */
import { Cancelled } from "../../../src/editor/errors";
import type { Grid } from "../../../src/screen/grid";
import { readAction } from "../keys/reading";
import { keysOf } from "../keys/shortcuts";
import { spellKey } from "../keys/spelling";
import { barLayout, drawHelpLines, type HelpLines, pointAtMessage } from "../screen/footer";
import { layoutOf } from "../screen/layout";
import { drawQuestion } from "../screen/prompt-bar";
import { Importance, say, worded } from "../screen/status";
import type { Nano } from "../state";

export type Answer = "yes" | "no" | "all" | "cancel";

const SLOT_WIDTH = 16;
const WARNING_PAUSE = 1500;

function choices(editor: Nano, offersAll: boolean): HelpLines {
  const [cancel = "<C-c>"] = keysOf(editor, "yesno", "cancel");
  const shortcuts = [
    { key: "y", spelling: " Y", label: "Yes" },
    { key: "n", spelling: " N", label: "No" },
    offersAll ? { key: "a", spelling: " A", label: "All" } : undefined,
    { key: cancel, spelling: spellKey(cancel), label: "Cancel" },
  ];
  return { shortcuts, bar: barLayout(editor, Math.min(SLOT_WIDTH, editor.size.columns >> 1)) };
}

export function choose(editor: Nano, question: string, { offersAll = false } = {}): Promise<Answer> {
  const answers: Answer[] = offersAll ? ["yes", "no", "all", "cancel"] : ["yes", "no", "cancel"];
  const paint = (grid: Grid): void => {
    const layout = layoutOf(editor);
    drawQuestion(editor, grid, layout.statusRow, worded(editor, question));
    drawHelpLines(grid, layout, choices(editor, offersAll));
  };
  editor.state.status.clear();
  return editor.showing(paint, async () => {
    for (;;) {
      const { command } = await readAction(editor, "yesno", () => choices(editor, offersAll));
      if (command === "discard-buffer") editor.state.exitStatus = editor.state.edition.discardStatus;
      const answer = command === "discard-buffer" ? "no" : answers.find((known) => known === command);
      if (answer) return answer;
      editor.host.display.bell();
    }
  });
}

/** Shows an error for a moment over empty help lines, before a question takes its place. */
export async function warnBriefly(editor: Nano, text: string): Promise<void> {
  const paint = (grid: Grid): void => {
    drawHelpLines(grid, layoutOf(editor), { shortcuts: [], bar: barLayout(editor, SLOT_WIDTH) });
    pointAtMessage(editor, grid);
  };
  say(editor, text, Importance.alert);
  await editor.showing(paint, () => editor.session.pause(WARNING_PAUSE));
  editor.state.status.clear();
}

/** Asks for yes or no. Cancel throws Cancelled. */
export async function agrees(editor: Nano, question: string): Promise<boolean> {
  const answer = await choose(editor, question);
  if (answer === "cancel") throw new Cancelled();
  return answer === "yes";
}
