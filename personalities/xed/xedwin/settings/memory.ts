/** What is kept from one run to the next unasked: the last command line, and the files to reopen. */
import { Refusal } from "../../../../src/editor/errors";
import { joinPath } from "../../../../src/editor/paths";
import type { XedWin } from "../state";
import { readStore, writeStore } from "./stores";

/** The line that ended the editor would end the next one too. */
const LEAVING_LINE = /^[qt]?$/i;

function memoryPath({ host }: XedWin): string {
  return joinPath(host.folders.state, "xedwin.json");
}

/** Losing these conveniences is not worth a message. */
function quietly(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

export function recall(editor: XedWin): void {
  quietly(() => {
    const { commandLine, recentFiles } = readStore(editor.host, memoryPath(editor));
    if (typeof commandLine === "string") editor.state.lines.current.set(commandLine);
    if (Array.isArray(recentFiles)) editor.state.recentFiles = recentFiles.filter((path) => typeof path === "string");
  });
}

export function remember(editor: XedWin): void {
  const { lines, recentFiles } = editor.state;
  const oldestFirst = [...lines.all.slice(lines.number + 1), ...lines.all.slice(0, lines.number + 1)];
  const commandLine = oldestFirst.findLast(({ value }) => !LEAVING_LINE.test(value))?.value ?? "";
  quietly(() => writeStore(editor.host, memoryPath(editor), { commandLine, recentFiles }));
}

/** Puts the current file at the head of the Reopen list. */
export function noteRecentFile({ state, document, host }: XedWin): void {
  if (document.path === undefined || document.isNew) return;
  const path = host.files.realPath(document.path);
  state.recentFiles = [path, ...state.recentFiles.filter((other) => other !== path)];
  state.recentFiles = state.recentFiles.slice(0, state.settings.reopenListSize);
}
