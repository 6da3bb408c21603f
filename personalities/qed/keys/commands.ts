/** The named commands of the key table. All but a few are translations, from keys/definitions.ts. */
import { standardCommands } from "../../../src/commands/standard";
import { joinRun } from "../../../src/commands/undo";
import { characterOf } from "../../../src/editor/keys";
import type { Command, Commands } from "../../../src/editor/personality";
import type { Stroke } from "../../../src/editor/strokes";
import { unescape } from "../editing/characters";
import { pasteText, typeCharacter } from "../editing/typing";
import { goToCommandLine, type Qed, setCommandLine, type State } from "../state";
import { DEFINITIONS } from "./definitions";
import { expand, expandSupplied } from "./expansion";
import { finishLearning, replay } from "./learning";
import { translationOf } from "./translations";

function suppliedCommands(): Commands<State> {
  const entries = Object.entries(DEFINITIONS).map(([name, { description, edits }]): [string, Command<State>] => [
    name,
    { description, edits, run: (editor, stroke) => expandSupplied(editor, translationOf(editor, stroke)!) },
  ]);
  return Object.fromEntries(entries);
}

/** Types the argument, or else the key's character. Keys that have none, and unknown sequences, do nothing. */
function type(editor: Qed, { argument, keys, key, command }: Stroke): void {
  const typed = argument || (keys.length === 1 ? characterOf(key) : undefined);
  joinRun(editor, command);
  for (const char of typed ?? "") typeCharacter(editor, char);
}

/** Ends learn mode, or else leaves the editor in command state. */
export async function takeBreak(editor: Qed): Promise<void> {
  if (!(await finishLearning(editor))) goToCommandLine(editor.state);
}

export const commands: Commands<State> = {
  ...standardCommands,
  ...suppliedCommands(),
  type: { description: "Type the character at the active cursor", run: type },
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    run: (editor, { key }) => pasteText(editor, key.text ?? ""),
  },
  break: { description: "Stop a command, end learn mode, or go to the command line", run: takeBreak },
  "recall-older": {
    description: "Bring back the command before the one that was last recalled",
    run({ state }) {
      goToCommandLine(state);
      setCommandLine(state, state.history.recallOlder());
    },
  },
  accept: { description: "Go on" },
  "as-key": {
    description: "Act as the console key that is named",
    run: (editor, stroke) => expand(editor, translationOf(editor, stroke)!, true),
  },
  translate: {
    description: "Stand for the characters that follow, as after t",
    run: (editor, { argument }) => expand(editor, unescape(argument), true),
  },
  "translate-once": {
    description: "Stand for the characters that follow, not translated again, as after T",
    run: (editor, { argument }) => expand(editor, unescape(argument), false),
  },
  replay: {
    description: "Type the learned characters that follow",
    run: (editor, { argument }) => replay(editor, unescape(argument)),
  },
};
