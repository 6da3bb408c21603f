/** Switching between buffers, closing them, and leaving the editor. */
import type { Direction } from "../../../src/commands/motion";
import { Quit, Refusal } from "../../../src/editor/errors";
import { baseName } from "../../../src/editor/paths";
import type { View } from "../../../src/editor/view";
import { counted } from "../../../src/text/wording";
import { emergencySave } from "../../pico-family/files/emergency-save";
import { agrees, warnBriefly } from "../prompts/question";
import { say, worded } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { refuseIfRestricted } from "./access";
import { logPosition, saveHistories } from "./histories";
import { releaseLock } from "./locks";
import { formatName } from "./opening";
import { type Outcome, writeBuffer } from "./writing";

export function mentionBuffer(editor: Nano): void {
  const name = baseName(editor.document.path ?? "New Buffer");
  const format = formatName(editor.document);
  editor.state.reportsSize = true;
  const size = `${counted(editor.text.linesInFile, "line")}${format ? ` (${format})` : ""}`;
  say(editor, worded(editor, "%s -- %s", name, size));
}

function neighbour({ views, view }: Nano, direction: Direction): View {
  return views.at((views.indexOf(view) + direction) % views.length)!;
}

function switchBuffer(editor: Nano, direction: Direction): void {
  if (editor.views.length === 1) throw new Refusal("No more open file buffers");
  editor.view = neighbour(editor, direction);
  mentionBuffer(editor);
}

/** Closes the buffer whatever its state, and after the last one ends the editor. */
function closeBuffer(editor: Nano): void {
  const { view } = editor;
  logPosition(editor);
  saveHistories(editor);
  releaseLock(editor, view);
  if (editor.views.length === 1) throw new Quit(editor.state.exitStatus, editor.state.nanorc.mistakes.join("\n"));
  editor.view = neighbour(editor, 1);
  editor.closeView(view);
  mentionBuffer(editor);
}

async function saveBeforeClosing(editor: Nano): Promise<Outcome> {
  const { saveonexit } = editor.state.settings;
  const hasName = editor.document.path !== undefined;
  if (saveonexit && !hasName) await warnBriefly(editor, "No file name");
  if (saveonexit && hasName) return writeBuffer(editor, { isExiting: true, asks: false });
  const wantsSaving = await agrees(editor, "Save modified buffer? ");
  return wantsSaving ? writeBuffer(editor, { isExiting: true, asks: true }) : "discarded";
}

async function exit(editor: Nano): Promise<void> {
  const { isModified, isReadOnly } = editor.document;
  if (isModified && !isReadOnly && (await saveBeforeClosing(editor)) === "declined") return;
  closeBuffer(editor);
}

async function write(editor: Nano, asks: boolean): Promise<void> {
  if ((await writeBuffer(editor, { isExiting: false, asks })) === "discarded") closeBuffer(editor);
}

async function suspend(editor: Nano): Promise<void> {
  refuseIfRestricted(editor);
  if (!editor.state.settings.suspendable) throw new Refusal("Suspension is not enabled");
  editor.state.status.clear();
  await editor.host.display.suspend('Use "fg" to return to nano.');
}

/** Writes each modified buffer to NAME.save when the editor is killed, and says where. */
export function rescueBuffers({ state, session, host }: Nano): string {
  const modified = state.settings.restricted ? [] : session.documents.filter((document) => document.isModified);
  const reports = modified.map((document) => {
    const name = document.path ?? `nano.${host.process.id}`;
    try {
      return `Buffer written to ${emergencySave(host, document, name)}`;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return `Buffer not written to ${error.message}`;
    }
  });
  return reports.join("\n");
}

export const bufferCommands: NanoCommands = {
  exit: { description: "Close the buffer, browser or help; after the last, leave", label: "Exit", run: exit },
  "write-out": {
    description: "Write the buffer or the marked region to a file",
    label: "Write Out",
    edits: true,
    run: (editor) => write(editor, true),
  },
  save: {
    description: "Save the buffer without asking for a name",
    label: "Save",
    edits: true,
    run: (editor) => write(editor, false),
  },
  "previous-buffer": {
    description: "Switch to the buffer before",
    label: "Prev File",
    run: (editor) => switchBuffer(editor, -1),
  },
  "next-buffer": {
    description: "Switch to the next buffer",
    label: "Next File",
    run: (editor) => switchBuffer(editor, 1),
  },
  suspend: { description: "Suspend the editor, and go back to the shell", label: "Suspend", run: suspend },
  "explain-suspend": {
    description: "Tell how to suspend the editor",
    run(editor) {
      throw new Refusal(`To suspend, type ${editor.state.settings.modernbindings ? "^E" : "^T"}^Z`);
    },
  },
};
