/** The search history and the position log, in nano's own files and formats. */
import { FileError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { readSettingsFile } from "../../../src/editor/init-files";
import { joinPath } from "../../../src/editor/paths";
import { writeText } from "../../../src/editor/saving";
import { bufferOf } from "../editing/buffer";
import { remember } from "../prompts/prompt";
import type { Place } from "../search/places";
import type { HistoryKind, Nano } from "../state";

const SEARCH_HISTORY = "search_history";
const POSITION_LOG = "filepos_history";
const MOST_POSITIONS = 200;
/** The lists in the order of the file, where an empty line ends each. */
const KINDS: readonly HistoryKind[] = ["search", "replace", "execute"];

/** ~/.nano for those who have it from older versions, and otherwise the XDG place. */
function stateFolder({ files, folders, environment }: Host): string {
  const old = joinPath(folders.home, ".nano");
  if (files.info(old)?.kind === "folder") return old;
  return joinPath(environment.XDG_DATA_HOME || joinPath(folders.home, ".local/share"), "nano");
}

/** A file that is missing or unreadable has no lines. */
function readLines({ state: { ownHost } }: Nano, name: string): string[] {
  try {
    return readSettingsFile(ownHost, joinPath(stateFolder(ownHost), name));
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

/** A failure is mentioned when the editor ends. */
function writeLines({ state: { ownHost, nanorc } }: Nano, name: string, lines: readonly string[]): void {
  const folder = stateFolder(ownHost);
  try {
    ownHost.files.makeFolder(folder);
    writeText(ownHost, joinPath(folder, name), lines.map((line) => `${line}\n`).join(""), { isPrivate: true });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    nanorc.mistakes.push(`Error writing ${error.message}`);
  }
}

export function loadHistories(editor: Nano): void {
  if (!editor.state.settings.historylog) return;
  let list = 0;
  for (const line of readLines(editor, SEARCH_HISTORY)) {
    if (line === "") list++;
    else if (list < KINDS.length) remember(editor, KINDS[list], line);
  }
  editor.state.hasNewAnswers = false;
}

export function saveHistories(editor: Nano): void {
  const { settings, histories, hasNewAnswers } = editor.state;
  if (!settings.historylog || !hasNewAnswers) return;
  editor.state.hasNewAnswers = false;
  writeLines(
    editor,
    SEARCH_HISTORY,
    KINDS.flatMap((kind) => [...histories[kind], ""]),
  );
}

/** The current file's name in the log, where a NUL stands for a line feed; undefined if nothing is logged. */
function loggedName({ state, document, host }: Nano): string | undefined {
  if (!state.settings.positionlog || document.path === undefined) return undefined;
  return host.files.realPath(document.path).replaceAll("\n", "\0");
}

interface Entry {
  /** The numbers of the anchored lines, each with a space after it. nano writes them since 8.5. */
  readonly anchors: string;
  readonly name: string | undefined;
  readonly place: Place;
}

function parseEntry(entry: string): Entry {
  const [, anchors = "", name, line, column] = /^((?:\d+ )*)(.*) (\d+) (\d+)$/s.exec(entry) ?? [];
  return { anchors, name, place: { line: Number(line), column: Number(column) } };
}

/** What was logged when the current file was last closed. */
function recalledEntry(editor: Nano): Entry | undefined {
  const name = loggedName(editor);
  if (name === undefined) return undefined;
  return readLines(editor, POSITION_LOG)
    .map(parseEntry)
    .findLast((entry) => entry.name === name);
}

export function recalledPlace(editor: Nano): Place | undefined {
  return recalledEntry(editor)?.place;
}

export function recallAnchors(editor: Nano): void {
  const { view, text, state } = editor;
  const numbers = state.edition.logsAnchors ? recalledEntry(editor)?.anchors.match(/\d+/g) : undefined;
  const lines = (numbers ?? []).map(Number).filter((line) => line <= text.lineCount);
  bufferOf(view).anchors = lines.map((line) => text.mark(text.startOfLine(line)));
}

/** An edition that logs no anchors keeps those that another has logged. */
function anchorsToLog(editor: Nano): string {
  const { view, text, state } = editor;
  if (!state.edition.logsAnchors) return recalledEntry(editor)?.anchors ?? "";
  const lines = [...new Set(bufferOf(view).anchors.map(({ pos }) => text.lineAt(pos)))].sort((a, b) => a - b);
  return lines.map((line) => `${line} `).join("");
}

/** The log is read afresh, since other editors may have added to it. The very start of a file is not worth logging. */
export function logPosition(editor: Nano): void {
  const name = loggedName(editor);
  if (name === undefined) return;
  const { view } = editor;
  const anchors = anchorsToLog(editor);
  const old = readLines(editor, POSITION_LOG);
  const entries = old.filter((entry) => parseEntry(entry).name !== name);
  if (view.cursor > 0 || anchors !== "") entries.push(`${anchors}${name} ${view.line} ${view.column + 1}`);
  else if (entries.length === old.length) return;
  writeLines(editor, POSITION_LOG, entries.slice(-MOST_POSITIONS));
}
