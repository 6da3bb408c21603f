/** GNU nano 2.7.5: how it differs from 8.0. */
import { makeNano } from "..";
import oldKeys from "../../../keymaps/nano2.json";
import { REVERSE } from "../../../src/screen/style";
import { NANO_8 } from "../settings/edition";
import type { SwitchRow } from "../settings/switches";
import { oldTasks } from "../tasks";
import { cuttingCommands } from "./editing/cutting";
import { indentingCommands } from "./editing/indenting";
import { justifyingCommands } from "./editing/justifying";
import { motionCommands } from "./editing/motion";
import { paragraphs } from "./editing/paragraphs";
import { describePosition, reportCommands } from "./editing/reports";
import { endWrapping, typingCommands } from "./editing/typing";
import { LABELS, MENUS, WORDING } from "./screen/wording";
import { searchCommands } from "./search/searching";

const OLD_SWITCHES: readonly SwitchRow[] = [
  ["-O", "morespace", "Use the row under the title bar for the text"],
  ["-S", "smooth", "Scroll by a row instead of by half a screen"],
  ["-$", "softwrap", "Show long lines on several rows"],
  ["-K", "rebindkeypad", "Do without the mouse; key sequences are always read directly"],
  ["-k", "cut", "Cut from the cursor to the end of the line"],
  ["-q", "quiet", "Do not mention mistakes in a nanorc"],
  ["-t", "tempfile", "Save on exit without asking"],
  ["-z", "suspend", "Let ^Z suspend the editor"],
];

const isKept = ([short]: SwitchRow): boolean => !OLD_SWITCHES.some(([other]) => other === short);

export default makeNano({
  ...NANO_8,
  name: "nano2",
  version: "2.7.5",
  keymaps: [...NANO_8.keymaps, oldKeys],
  switches: [...NANO_8.switches.filter(isKept), ...OLD_SWITCHES],
  tasks: oldTasks,
  defaults: {
    breaklonglines: true,
    jumpyscrolling: true,
    emptyline: true,
    suspendable: false,
    solosidescroll: true,
    quotestr: "^([ \t]*[#:>|}])+",
    colours: { error: REVERSE, spotlight: REVERSE },
  },
  commands: {
    ...motionCommands,
    ...typingCommands,
    ...cuttingCommands,
    ...indentingCommands,
    ...justifyingCommands,
    ...reportCommands,
    ...searchCommands,
  },
  wording: WORDING,
  menus: MENUS,
  labels: LABELS,
  namePrefix: "File:",
  numbersBuffers: false,
  edgeSigns: { left: "$", right: "$", leftHalf: " ", rightHalf: " " },
  highlightsEdgeSigns: false,
  sideways: { margin: 1, context: 7 },
  reportsEveryToggle: true,
  keysBeforeBlanking: 26,
  blanksUnboundKeys: false,
  highlightsFinds: false,
  listsNamesAtOnce: false,
  clearsNameToJoin: false,
  keepsNewBufferChoice: true,
  beforeCommand: endWrapping,
  describePosition,
  paragraphs,
});
