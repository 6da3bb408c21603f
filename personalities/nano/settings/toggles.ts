/** Switching settings on and off while editing. */
import { Refusal } from "../../../src/editor/errors";
import type { Command } from "../../../src/editor/personality";
import { rowsForHelpLines } from "../screen/layout";
import { Importance, say } from "../screen/status";
import type { Nano, NanoCommands, NanoState } from "../state";
import type { Flag } from "./settings";

/** The command, its flag, and what the status bar calls it. */
const TOGGLES: readonly [command: string, flag: Flag, subject: string][] = [
  ["toggle-interface", "zero", "Hidden interface"],
  ["toggle-help-lines", "nohelp", "Help mode"],
  ["toggle-position", "constantshow", "Constant cursor position display"],
  ["toggle-soft-wrap", "softwrap", "Soft wrapping of overlong lines"],
  ["toggle-line-numbers", "linenumbers", "Line numbering"],
  ["toggle-whitespace", "whitespacedisplay", "Whitespace display"],
  ["toggle-colours", "nosyntax", "Color syntax highlighting"],
  ["toggle-smart-home", "smarthome", "Smart home key"],
  ["toggle-auto-indent", "autoindent", "Auto indent"],
  ["toggle-cut-from-cursor", "cutfromcursor", "Cut to end"],
  ["toggle-hard-wrap", "breaklonglines", "Hard wrapping of overlong lines"],
  ["toggle-tabs-to-spaces", "tabstospaces", "Conversion of typed tabs to spaces"],
  ["toggle-mouse", "mouse", "Mouse support"],
  ["toggle-more-space", "emptyline", "Use of one more line for editing"],
  ["toggle-smooth-scrolling", "jumpyscrolling", "Smooth scrolling"],
  ["toggle-backup", "backup", "Backup files"],
  ["toggle-multibuffer", "multibuffer", "Reading file into separate buffer"],
  ["toggle-no-conversion", "noconvert", "No conversion from DOS/Mac format"],
  ["toggle-suspension", "suspendable", "Suspension"],
];

/** The flags whose subject is enabled when they are off. */
const NEGATIVE: readonly Flag[] = ["nohelp", "nosyntax", "emptyline", "jumpyscrolling"];
const SHOWN_AS_STATE: readonly Flag[] = ["autoindent", "breaklonglines", "softwrap"];
const SEEN_AT_ONCE: readonly Flag[] = ["nohelp", "linenumbers", "whitespacedisplay"];

function checkToggle({ state: { settings }, size }: Nano, flag: Flag): void {
  if (flag === "nohelp" && size.rows < rowsForHelpLines(settings)) throw new Refusal("Too tiny");
  if (flag === "constantshow" && size.rows === 1) throw new Refusal("Not possible");
  if (flag === "backup" && settings.restricted) throw new Refusal("This function is disabled in restricted mode");
}

/** Whether the change shows so plainly that no message is needed. */
function isEvident({ state: { settings, edition } }: Nano, flag: Flag): boolean {
  if (edition.reportsEveryToggle) return false;
  if (flag === "zero" || flag === "constantshow") return true;
  if (settings.stateflags && settings.minibar && !settings.zero && SHOWN_AS_STATE.includes(flag)) return true;
  return (settings.minibar || settings.zero) && SEEN_AT_ONCE.includes(flag);
}

function toggle(editor: Nano, flag: Flag, subject: string): void {
  const { state, host } = editor;
  const { settings, status } = state;
  checkToggle(editor, flag);
  // The position needs the status bar, so asking for it brings a hidden interface back.
  if (flag === "constantshow" && settings.zero) Object.assign(settings, { zero: false, constantshow: true });
  else settings[flag] = !settings[flag];
  state.landing = "edge";
  state.keepsSelection = true;
  if (flag === "mouse") host.display.setMouse(settings.mouse && !settings.rawsequences);
  if (flag === "zero" || flag === "constantshow") status.clear();
  const isEnabled = settings[flag] !== NEGATIVE.includes(flag);
  if (!isEvident(editor, flag)) say(editor, `${subject} ${isEnabled ? "enabled" : "disabled"}`, Importance.remark);
}

export const toggleCommands: NanoCommands = Object.fromEntries(
  TOGGLES.map(([name, flag, subject]): [string, Command<NanoState>] => [
    name,
    { description: `${subject}: on or off`, run: (editor) => toggle(editor, flag, subject) },
  ]),
);
