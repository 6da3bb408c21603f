/** Finding, reading and writing Ved..Defs. retroed's own folder stands in for OS-9's execution directory. */
import {
  clipEnd,
  type Commands,
  FileError,
  findInitFile,
  type Host,
  type Invocation,
  joinPath,
  readSettingsFile,
  writeText,
} from "../../../src/api";
import { choose, confirm, tell } from "../prompts/dialogues";
import type { State, Ved } from "../state";
import { longestMacro } from "./authentic";
import { formatDefs, parseDefs } from "./defs-format";

const DEFS_FILE = "Ved..Defs";
const MOST_COMPLAINTS = 8;
const LONGEST_QUOTE = 30;

/** With no file to be found, the defaults stay as they are. */
export function readDefaults(state: State, host: Host, invocation: Invocation): void {
  const path = findInitFile(host, DEFS_FILE);
  if (path === undefined) return;
  try {
    const lines = readSettingsFile(host, path);
    const { defaults, faults } = parseDefs(lines, longestMacro(invocation));
    state.defaults = defaults;
    state.complaints = faults.map(({ line, reason }) => {
      return `${path} line ${line}: ${reason}: ${clipEnd(lines[line - 1], LONGEST_QUOTE)}`;
    });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    state.complaints = [error.message];
  }
}

export async function showComplaints(editor: Ved): Promise<void> {
  const complaints = editor.state.complaints.splice(0);
  const others = complaints.splice(MOST_COMPLAINTS).length;
  if (others > 0) complaints.push(`and ${others} more`);
  if (complaints.length > 0) await tell(editor, ["Ved Error!", ...complaints]);
}

async function reloadDefaults(editor: Ved): Promise<void> {
  if (!(await confirm(editor, "Reload the defaults: are you sure?"))) return;
  readDefaults(editor.state, editor.host, editor.invocation);
  await showComplaints(editor);
}

/** The file is private, since one that others can write would not be read from the current folder. */
async function saveDefaults(editor: Ved): Promise<void> {
  const { host, state } = editor;
  const place = await choose(editor, "defaults", "Save the defaults to the <D>ata or <E>xecution directory? ");
  if (place === "") return;
  const folder = place === "to-data-folder" ? "." : host.folders.config;
  if (!host.files.info(folder)) host.files.makeFolder(folder);
  writeText(host, joinPath(folder, DEFS_FILE), formatDefs(state.defaults), { isPrivate: true });
}

export const defsCommands: Commands<State> = {
  "save-defaults": { description: "Save the modes, tabs and macros to Ved..Defs", run: saveDefaults },
  "reload-defaults": { description: "Read Ved..Defs again", run: reloadDefaults },
  "to-data-folder": { description: "Save in the current folder" },
  "to-execution-folder": { description: "Save in retroed's own folder" },
};
