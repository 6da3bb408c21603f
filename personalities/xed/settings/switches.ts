/** The system's command line: switches with a slash, and the names of the input and output files. */
import { Quit, UsageError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { parseKeys } from "../../../src/editor/keys";
import { isPlainName } from "../../../src/editor/operands";
import type { Invocation } from "../../../src/editor/personality";
import type { Switch } from "../../../src/editor/switches";
import { openFiles } from "../files/files";
import { ESC } from "../language/command-lines";
import type { Xed } from "../state";
import { showStatusLines } from "./modes";

export const USAGE = "[INPUT [OUTPUT]]";

export const SWITCHES: readonly Switch[] = [
  { name: "line-feeds", flags: ["/L"], description: "Save with line feeds alone at the ends of lines" },
  { name: "non-scrolling", flags: ["/N"], description: "Move the cursor over the text, not the text past the cursor" },
  { name: "full-screen", flags: ["/F"], description: "Hide the ruler, the command line and the status line" },
  { name: "protect", flags: ["/P"], description: "Only view the text" },
  { name: "quiet", flags: ["/Q"], description: "Never ring the bell" },
  { name: "command", flags: ["/C"], value: "LINE", description: "Run a command line, with ` for Esc and ^ for Enter" },
  { name: "usage", flags: ["/?"], description: "Show these switches" },
];

interface Start {
  /** The value of each switch that was given, by its name. */
  readonly given: ReadonlyMap<string, string>;
  readonly paths: readonly string[];
}

function usageText(): string {
  const lines = SWITCHES.map(({ flags, value = "", description }) => `  ${flags[0]} ${value.padEnd(5)} ${description}`);
  return [`Usage: xed [SWITCHES] ${USAGE}`, ...lines].join("\n");
}

/** A word such as /N is a switch, unless there is such a file or it comes after `--`. */
function parseStart(invocation: Invocation, host: Host): Start {
  const rest = [...invocation.operands];
  const given = new Map<string, string>();
  const paths: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const flag = word.toUpperCase();
    const found = isPlainName(host, invocation, word) ? undefined : SWITCHES.find(({ flags }) => flags.includes(flag));
    const value = found?.value ? rest.shift() : "";
    if (value === undefined) throw new UsageError(`${word} needs a command line`);
    if (found) given.set(found.name, value);
    else paths.push(word);
  }
  if (given.has("usage")) throw new Quit(0, usageText());
  if (paths.length > 2) throw new UsageError("XED takes an input file and an output file, and no more");
  return { given, paths };
}

export function applySwitches(editor: Xed): void {
  const { given } = parseStart(editor.invocation, editor.host);
  const { settings } = editor.state;
  settings.hasFixedLine = !given.has("non-scrolling");
  settings.ringsBell = !given.has("quiet");
  showStatusLines(settings, !given.has("full-screen"));
  if (given.has("protect")) editor.session.isViewOnly = true;
}

export function openOperands(editor: Xed): void {
  const { given, paths } = parseStart(editor.invocation, editor.host);
  if (paths.length > 0) openFiles(editor, paths[0], paths[1]);
  editor.document.isReadOnly = editor.session.isViewOnly;
  if (given.has("line-feeds")) editor.document.convertLineEnds("LF");
  const line = given.get("command");
  if (line === undefined) return;
  editor.state.lines.current.set(
    line
      .replaceAll("`", ESC)
      .replaceAll("^", "\n")
      .replace(/\x1b+$/, ""),
  );
  // As a key, so that an error in the line is shown like any other, and does not end the editor.
  editor.keys.putBack(...parseKeys(editor.keymap.keysFor("direct", "run-command-line")[0] ?? ""));
}
