/** AlphaXED 1.0, Alpha Micro's editor for programmers. */
import keymap from "../../keymaps/alphaxed.json";
import { insertLines } from "../../src/commands/blocks";
import { lineStartFrom } from "../../src/commands/motion";
import { Refusal } from "../../src/editor/errors";
import type { Personality } from "../../src/editor/personality";
import { makePersonality } from "../vue-family";
import { goToLine } from "../vue-family/editing/lines";
import { windowOf } from "../vue-family/screen/screen";
import type { KeyCommands, State, Vue } from "../vue-family/state";
import { entering, TASKS } from "../vue-family/tasks";
import { braceCommands } from "./editing/braces";
import { convertCommands } from "./editing/convert";
import { labelCommands } from "./editing/labels";
import { recovery } from "./files/journal";
import { contextHelpCommands } from "./help/context-help";
import { XED } from "./language/dialect";
import { optionMenuCommands } from "./prompts/option-menu";
import { settleOtherWindow, unsplitScreen, windowCommands } from "./screen/windows";
import { errorCommands } from "./tools/compile";

function goToRow(editor: Vue, row: number): void {
  goToLine(editor, lineStartFrom(editor.text, editor.view.top, row));
}

const commands: KeyCommands = {
  ...braceCommands,
  ...contextHelpCommands,
  ...convertCommands,
  ...errorCommands,
  ...labelCommands,
  ...optionMenuCommands,
  ...windowCommands,
  "screen-top": { description: "Go to the first line on the screen", run: (editor) => goToRow(editor, 0) },
  "screen-bottom": {
    description: "Go to the last line on the screen",
    run: (editor) => goToRow(editor, windowOf(editor).rows - 1),
  },
  "page-break": {
    description: "Insert a line with a form feed, for the printer",
    edits: true,
    run: ({ text, view }) => insertLines(text, view.lineStart, "\f"),
  },
  "not-implemented": {
    description: "Say that the key has no function",
    run() {
      throw new Refusal("?Function key not implemented");
    },
  },
};

const base = makePersonality("alphaxed", XED, [keymap], commands);

const alphaxed: Personality<State> = {
  ...base,
  recovery,
  tasks: { ...TASKS, quit: entering("Q!") },
  settle(editor) {
    base.settle(editor);
    settleOtherWindow(editor);
  },
  close(editor) {
    unsplitScreen(editor);
    base.close?.(editor);
  },
};

export default alphaxed;
