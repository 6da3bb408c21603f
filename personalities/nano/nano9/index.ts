/** GNU nano 9.2: how it differs from 8.0. */
import { makeNano } from "..";
import newKeys from "../../../keymaps/nano9.json";
import { NANO_8 } from "../settings/edition";
import type { SwitchRow } from "../settings/switches";
import { macroCommands } from "./editing/macros";
import { splitOperand } from "./files/operands";

const NEW_SWITCHES: readonly SwitchRow[] = [
  ["", "newbuffer", "The same as --multibuffer"],
  ["", "whitespacedisplay", "Show spaces and tabs"],
  ["-z", "listsyntaxes", "List the names of the syntaxes"],
  ["-@", "colonparsing", "Take FILE:LINE for a line of FILE"],
  ["-1", "solosidescroll", "Scroll only the cursor's line sideways"],
];

function continuesCutting(command: string): boolean {
  return NANO_8.continuesCutting(command) || (command.startsWith("toggle-") && command !== "toggle-cut-from-cursor");
}

export default makeNano({
  ...NANO_8,
  name: "nano9",
  version: "9.2",
  keymaps: [...NANO_8.keymaps, newKeys],
  switches: [...NANO_8.switches, ...NEW_SWITCHES],
  defaults: {},
  commands: macroCommands,
  wording: {
    "File Name to Write": "Write to File",
    "File Name to Append to": "Append to File",
    "File Name to Prepend to": "Prepend to File",
    "[Case Sensitive]": "[Case sensitive]",
    "[Regexp]": "[Reg.exp.]",
  },
  menus: {
    search: "help cancel flip-case flip-regexp flip-direction flip-replace history-older history-newer",
    gotoline: "help cancel paragraph-start paragraph-end text-start text-end",
    writeout: "help cancel flip-dos-format flip-backup flip-append flip-prepend discard-buffer browse",
  },
  labels: {
    all: { "flip-case": "Case sensitive", "flip-regexp": "Reg.expression", "paragraph-start": "Start of Paragraph" },
  },
  anchorSign: "†",
  reportsVisibleAnchors: false,
  takesRelativeLines: true,
  takesPastedTabs: true,
  logsAnchors: true,
  scrollsByClick: true,
  loneEnds: [],
  discardStatus: 2,
  continuesCutting,
  splitOperand,
});
