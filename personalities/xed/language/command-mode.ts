/** Choosing, typing and running command lines, and moving them to and from the text. */
import { find } from "../../../src/commands/search";
import type { Commands } from "../../../src/editor/personality";
import { literal } from "../../../src/text/pattern/literal";
import { insert } from "../editing/edits";
import { editCommandLine } from "../prompts/line-editor";
import { pointAtLineNumber } from "../screen/status-line";
import { bufferOf, type State, type Xed } from "../state";
import { ESC } from "./command-lines";
import { debugLine } from "./debugger";
import { Failure } from "./failure";
import { Machine, runToEnd } from "./machine";

const END_OF_LINE = ESC + ESC;

function runCommandLine(editor: Xed): Promise<void> {
  const { isDebugging, lines } = editor.state;
  const source = lines.current.value;
  return isDebugging && source !== "" ? debugLine(editor, source) : runToEnd(editor, new Machine(editor, source));
}

async function editAndRun(editor: Xed): Promise<void> {
  if (await editCommandLine(editor)) await runCommandLine(editor);
}

async function selectCommandLine(editor: Xed): Promise<void> {
  const { text = "" } = await editor.showing(pointAtLineNumber, () => editor.readKey());
  if (!/^\d$/.test(text)) throw new Failure("not 0-9");
  editor.state.lines.select(Number(text));
}

async function copyToCommandLine(editor: Xed): Promise<void> {
  const { cursor } = editor.view;
  const end = await find(editor, literal(END_OF_LINE), { from: cursor, range: bufferOf(editor) });
  if (!end) throw new Failure("no Esc Esc ahead");
  editor.state.lines.current.set(editor.text.string(cursor, end.from).replace(/^\x1b/, ""));
}

function copyFromCommandLine(editor: Xed): void {
  const { value } = editor.state.lines.current;
  if (value === "") throw new Failure("no command line");
  insert(editor, value + END_OF_LINE);
}

export const commandModeCommands: Commands<State> = {
  "command-mode": {
    description: "Type a new command line",
    run(editor) {
      editor.state.lines.startNew();
      return editAndRun(editor);
    },
  },
  "edit-command-line": { description: "Edit the current command line", run: editAndRun },
  "run-command-line": { description: "Run the current command line again", run: runCommandLine },
  "previous-command-line": { description: "Get the command line before", run: ({ state }) => state.lines.step(-1) },
  "next-command-line": { description: "Get the command line after", run: ({ state }) => state.lines.step(1) },
  "select-command-line": { description: "Select a command line, 0-9, and stop cycling", run: selectCommandLine },
  "copy-to-command-line": { description: "Copy text, up to two Escs, into the command line", run: copyToCommandLine },
  "copy-from-command-line": {
    description: "Copy the command line into the text",
    edits: true,
    run: copyFromCommandLine,
  },
};
