/** GNU nano 8.0, as the table from which the other editions differ. */
import keymap from "../../../keymaps/nano.json";
import type { Edition } from "../state";
import { tasks } from "../tasks";
import { SWITCH_ROWS } from "./switches";

const BETWEEN_CUTS = ["cut", "copy", "zap", "backspace", "delete", "record-macro", "run-macro", "expand", "other-key"];

/** The numbers are part of the name if a file has that whole name, or if a colon is escaped. */
function splitOperand(operand: string, exists: (name: string) => boolean): [name: string, numbers?: string] {
  if (operand.includes("\\:")) return [operand.replace(/\\+:/g, ":")];
  const [, name, numbers] = /^(.+?):(-?\d+(?:[:,.]-?\d+)?)$/s.exec(operand) ?? [];
  return name === undefined || exists(operand) ? [operand] : [name, numbers];
}

export const NANO_8: Edition = {
  name: "nano",
  version: "8.0",
  keymaps: [keymap],
  switches: SWITCH_ROWS,
  tasks,
  defaults: { colonparsing: true, solosidescroll: true },
  commands: {},
  wording: {},
  menus: {},
  labels: {},
  namePrefix: "",
  numbersBuffers: true,
  edgeSigns: { left: "<", right: ">", leftHalf: "]", rightHalf: "[" },
  highlightsEdgeSigns: true,
  sideways: { margin: 2, context: 6 },
  anchorSign: "⬥",
  reportsVisibleAnchors: true,
  reportsEveryToggle: false,
  keysBeforeBlanking: 20,
  blanksUnboundKeys: true,
  highlightsFinds: true,
  takesRelativeLines: false,
  takesPastedTabs: false,
  logsAnchors: false,
  scrollsByClick: false,
  listsNamesAtOnce: true,
  clearsNameToJoin: true,
  keepsNewBufferChoice: false,
  loneEnds: ["CR"],
  discardStatus: 0,
  continuesCutting: (command) => BETWEEN_CUTS.includes(command),
  splitOperand,
};
