/** All of nano's commands, and what happens around each of them. */
import { yesOrNoCommands } from "../../../src/commands/answers";
import { standardCommands } from "../../../src/commands/standard";
import type { Command } from "../../../src/editor/personality";
import { promptCommands } from "../../../src/editor/prompt";
import type { Stroke } from "../../../src/editor/strokes";
import { anchorCommands } from "../editing/anchors";
import { bufferOf } from "../editing/buffer";
import { cuttingCommands } from "../editing/cutting";
import { finishEdit, undoCommands } from "../editing/edits";
import { indentingCommands } from "../editing/indenting";
import { justifyingCommands } from "../editing/justifying";
import { macroCommands } from "../editing/macros";
import { motionCommands } from "../editing/motion";
import { mouseCommands } from "../editing/mouse";
import { reportCommands } from "../editing/reports";
import { scrollingCommands } from "../editing/scrolling";
import { sidewaysCommands } from "../editing/sideways";
import { typingCommands } from "../editing/typing";
import { completionCommands } from "../editing/word-completion";
import { browserCommands } from "../files/browser";
import { bufferCommands } from "../files/buffers";
import { insertingCommands } from "../files/inserting";
import { updateLock } from "../files/locks";
import { writingCommands } from "../files/writing";
import { helpCommands } from "../help/viewer";
import { searchCommands } from "../search/dialogues";
import { toggleCommands } from "../settings/toggles";
import type { Edition, Nano, NanoCommands, NanoState } from "../state";
import { formattingCommands } from "../tools/formatting";
import { lintingCommands } from "../tools/linting";
import { spellingCommands } from "../tools/spelling";
import { reportUnboundKey } from "./reading";
import { functionStroke } from "./strings";

/** These end a selection made with Shift even where they cannot move the cursor. */
const MOTIONS = [...Object.keys(motionCommands), "up", "down", "page-up", "page-down", "type"];
const META_KEY = /^<M-(.|lt|Space)>$/;

/** Runs the function that a bound string names, or says that a key does nothing. */
function otherKey(editor: Nano, stroke: Stroke): Promise<void> | void {
  const called = functionStroke("main", stroke);
  return called ? editor.perform(called) : reportUnboundKey(editor, stroke.key);
}

const dialogueCommands: NanoCommands = {
  ...promptCommands,
  cancel: { description: "Cancel", label: "Cancel" },
  "history-older": { description: "Recall the answer before", label: "Older" },
  "history-newer": { description: "Recall the answer after", label: "Newer" },
  "complete-answer": { description: "Complete the file name, or the answer from earlier ones" },
  "field-cut": { description: "Delete the rest of the answer, or at its end all of it" },
  "field-copy": { description: "Copy the answer" },
  "field-paste": { description: "Paste the first line of what was cut or copied" },
  ...yesOrNoCommands,
  all: { description: "Answer yes for all that remain" },
};

/** Forgets what lasts only until the next key. */
export function beforeCommand(editor: Nano, { command, key }: Stroke): void {
  const { state } = editor;
  if (key.name === "<Release>") return;
  state.cancelTimer?.();
  state.status.age();
  state.landing = "centre";
  state.keepsSelection = state.reportsSize = false;
  state.exitStatus = 0;
  state.isCutting &&= state.edition.continuesCutting(command);
  state.knowsMeta ||= META_KEY.test(key.name);
  state.edition.beforeCommand?.(editor, command);
}

/** Runs a command, and then puts right what it leaves behind: the last line, a soft mark, an old highlight. */
async function runWithAftermath(editor: Nano, stroke: Stroke, run: Required<Command<NanoState>>["run"]): Promise<void> {
  const { view, state } = editor;
  const buffer = bufferOf(view);
  const { cursor } = view;
  const { spotlight, offer } = state;
  const isHelpAtPrompt = stroke.command === "help" && stroke.argument !== "";
  const line = buffer.includedLine === undefined ? undefined : view.line;
  state.offer = undefined;
  try {
    await (offer?.commands.includes(stroke.command) ? offer.take() : run(editor, stroke));
  } finally {
    if (state.spotlight === spotlight && !isHelpAtPrompt) state.spotlight = undefined;
    finishEdit(editor);
    updateLock(editor);
    const hasMoved = view.cursor !== cursor || MOTIONS.includes(stroke.command);
    if (buffer.isMarkSoft && hasMoved && !state.keepsSelection) view.anchor = undefined;
    if (line !== undefined && view.line !== line) buffer.includedLine = undefined;
  }
}

function withAftermath(command: Command<NanoState>): Command<NanoState> {
  const { run } = command;
  return run ? { ...command, run: (editor, stroke) => runWithAftermath(editor, stroke, run) } : command;
}

export function allCommands(edition: Edition): NanoCommands {
  const own: NanoCommands = {
    ...motionCommands,
    ...scrollingCommands,
    ...sidewaysCommands,
    ...typingCommands,
    ...cuttingCommands,
    ...undoCommands,
    ...indentingCommands,
    ...justifyingCommands,
    ...completionCommands,
    ...anchorCommands,
    ...reportCommands,
    ...macroCommands,
    ...mouseCommands,
    ...searchCommands,
    ...bufferCommands,
    ...writingCommands,
    ...insertingCommands,
    ...browserCommands,
    ...spellingCommands,
    ...formattingCommands,
    ...lintingCommands,
    ...helpCommands,
    ...toggleCommands,
    refresh: { ...standardCommands.refresh, label: "Refresh" },
    "other-key": { description: "Say that the key is not bound", run: otherKey },
  };
  const wrapped = Object.keys({ ...own, ...edition.commands }).map((name) => [
    name,
    withAftermath({ ...own[name], ...edition.commands[name] }),
  ]);
  return { ...dialogueCommands, ignore: standardCommands.ignore, ...Object.fromEntries(wrapped) };
}
