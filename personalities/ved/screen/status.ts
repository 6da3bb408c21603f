/** The two status windows. */
import { type Commands, LARGEST_TEXT } from "../../../src/api";
import { fileName } from "../language/expansion";
import { tell } from "../prompts/dialogues";
import { BUFFER_SIZE } from "../settings/authentic";
import type { State, Ved } from "../state";

const LABEL_WIDTH = 14;

async function showTable(editor: Ved, title: string, table: Readonly<Record<string, string | number>>): Promise<void> {
  await tell(
    editor,
    Object.entries(table).map(([label, value]) => `${label}:`.padEnd(LABEL_WIDTH) + value),
    title,
  );
}

function showStatus(editor: Ved): Promise<void> {
  const { text, view, host, invocation } = editor;
  return showTable(editor, "Status", {
    File: fileName(editor),
    Directory: host.files.currentFolder(),
    Lines: text.linesInFile,
    Bytes: text.length,
    Free: (invocation.isAuthentic ? BUFFER_SIZE : LARGEST_TEXT) - text.length,
    "Cursor line": view.line,
    Column: view.column + 1,
  });
}

function showSettings(editor: Ved): Promise<void> {
  const { defaults, number, increment } = editor.state;
  const onOrOff = (isOn: boolean): string => (isOn ? "ON" : "OFF");
  return showTable(editor, "Settings", {
    Wordwrap: onOrOff(defaults.wraps),
    Overstrike: onOrOff(defaults.overstrikes),
    "Auto-indent": onOrOff(defaults.indents),
    "Case-sense": onOrOff(defaults.matchesCase),
    Tabs: defaults.tabs.map((stop) => stop + 1).join(" "),
    Macros: [...defaults.macros.keys()].sort().join(" "),
    Number: number,
    Increment: increment,
  });
}

export const statusCommands: Commands<State> = {
  "show-status": { description: "Show the file's status", run: showStatus },
  "show-settings": { description: "Show the current settings", run: showSettings },
};
