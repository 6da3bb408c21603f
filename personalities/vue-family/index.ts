/** Makes a personality of a dialect. */
import { yesOrNoCommands } from "../../src/commands/answers";
import { pagerCommands } from "../../src/commands/pager";
import { standardCommands } from "../../src/commands/standard";
import { FileError, type Refusal } from "../../src/editor/errors";
import type { KeymapData } from "../../src/editor/keymap";
import type { Personality } from "../../src/editor/personality";
import { blockCommands, blockVerbs } from "./editing/blocks";
import { deletingCommands } from "./editing/deleting";
import { historyCommands } from "./editing/edit-history";
import { formattingCommands, formattingVerbs } from "./editing/formatting";
import { goToLine } from "./editing/lines";
import { LINE, motionCommands } from "./editing/motion";
import { typingCommands } from "./editing/typing";
import { directoryVerbs } from "./files/directory";
import { backupPath, leavingVerbs } from "./files/leaving";
import { moduleCommands } from "./files/modules";
import { openFirstFile } from "./files/opening";
import { yankVerbs } from "./files/yanking";
import { HELP } from "./help/help";
import { promptKeyCommands } from "./language/command-line";
import { MACRO, macroCommands } from "./language/macros";
import { drawScreen, settleView, windowOf } from "./screen/screen";
import { replaceVerbs } from "./search/replacing";
import { searchCommands, searchVerbs } from "./search/searching";
import { readInit } from "./settings/init-file";
import { parseRequest } from "./settings/switches";
import { type Dialect, type KeyCommands, pick, State, type Verbs, type Vue } from "./state";
import { TASKS } from "./tasks";

/** The typed commands from which each dialect takes its own. */
export const VERBS: Verbs = {
  ...blockVerbs,
  ...directoryVerbs,
  ...formattingVerbs,
  ...leavingVerbs,
  ...replaceVerbs,
  ...searchVerbs,
  ...yankVerbs,
  EDIT: { description: "Go back to the text", showsText: true, run: () => undefined },
  HELP,
  LINE,
  MACRO,
};

export const ABBREVIATIONS = { F: "FINISH", G: "GO", Q: "QUIT", R: "REPLACE", S: "SEARCH", U: "UNYANK", Y: "YANK" };

const DENIED = ["EACCES", "EPERM", "EROFS"];

function wording(refusal: Refusal): string {
  if (!(refusal instanceof FileError)) return refusal.message;
  const { code, path, reason } = refusal;
  return DENIED.includes(code) ? `Access denied: ${path} - ${reason}` : `?Cannot open ${path} - ${reason}`;
}

function report({ state, host }: Vue, refusal: Refusal): void {
  const lines = wording(refusal).split("\n");
  host.display.bell();
  if (state.isAtPrompt) state.output = refusal.message === "" ? [] : lines;
  else state.message = lines.join(" ");
}

function clearMessages({ state }: Vue): void {
  state.message = "";
  if (!state.isAtPrompt) state.output = [];
}

function familyCommands(): KeyCommands {
  return {
    ...motionCommands,
    ...typingCommands,
    ...deletingCommands,
    ...blockCommands,
    ...formattingCommands,
    ...searchCommands,
    ...macroCommands,
    ...moduleCommands,
    ...historyCommands,
    ...promptKeyCommands(),
    ...yesOrNoCommands,
    ...pagerCommands,
    ...pick(standardCommands, "accept cancel undo redo suspend bell ignore"),
    refresh: { ...standardCommands.refresh, label: "refresh" },
  };
}

export function makePersonality(
  name: string,
  dialect: Dialect,
  keymaps: readonly KeymapData[],
  commands: KeyCommands,
): Personality<State> {
  return {
    name,
    keymaps,
    commands: { ...familyCommands(), ...commands },
    typedCommands: () =>
      Object.entries({ ...dialect.verbs, ...dialect.settings }).map(([name, { description }]) => [name, description]),
    switches: dialect.switches,
    tasks: TASKS,
    usage: "FILE[/SWITCH]...",
    configure(invocation, host) {
      const request = parseRequest(host, invocation.operands, dialect.switches, invocation.names);
      return new State(dialect, readInit(host, dialect, invocation, request.switches.has("trace")), request);
    },
    prepare({ session, state }) {
      session.keepsJournal &&= state.init.keepsJournal;
    },
    open: openFirstFile,
    startAt: (editor, pos) => goToLine(editor, pos, editor.view.columns.columnAt(pos)),
    mode: ({ state }) => (state.isAtPrompt ? "command" : "edit"),
    beforeCommand: clearMessages,
    settle: (editor) => settleView(editor, editor.view, windowOf(editor).rows),
    draw: drawScreen,
    report,
    backupPath: (_, path) => backupPath(path),
    close: ({ state }) => state.files.forEach(({ memory }) => memory.liftLimit()),
  };
}
