/** GNU nano 2.7: the keys, toggles and defaults from before version 4.0. */
import { makeNano } from "..";
import keymap from "../../../keymaps/nano.json";
import oldKeys from "../../../keymaps/nano2.json";
import { SWITCH_ROWS, type SwitchRow } from "../settings/switches";
import { oldTasks } from "../tasks";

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
  name: "nano2",
  version: "2.7.5",
  keymaps: [keymap, oldKeys],
  switches: [...SWITCH_ROWS.filter(isKept), ...OLD_SWITCHES],
  tasks: oldTasks,
  defaults: { breaklonglines: true, jumpyscrolling: true, emptyline: true, suspendable: false },
  firstShortcuts: (
    "help exit write-out read-file search replace cut paste justify spell location go-to-line " +
    "page-up page-down text-start text-end find-next match-bracket mark copy indent unindent undo redo"
  ).split(" "),
  labels: {
    help: "Get Help",
    cut: "Cut Text",
    paste: "Uncut Text",
    spell: "To Spell",
    location: "Cur Pos",
    "find-next": "WhereIs Next",
    mark: "Mark Text",
    copy: "Copy Text",
    indent: "Indent Text",
    unindent: "Unindent Text",
    browse: "To Files",
    "flip-regexp": "Regexp",
  },
});
