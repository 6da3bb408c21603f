/** The messages, prompts and help lines of 2.7. */
import { commandsOf } from "../../keys/menus";
import type { Edition } from "../../state";

export const WORDING: Edition["wording"] = {
  "Welcome to nano.  For basic help, type Ctrl+G.": "",
  "^W = Ctrl+W    M-W = Alt+W": "",
  "No word fragment": "",
  "Justified paragraph": "",
  "Justified file": "",
  "Save modified buffer? ": 'Save modified buffer?  (Answering "No" will DISCARD changes.) ',
  " (converted from %s format)": " (Converted from %s format)",
  "File '%s' is unwritable": "Read %2 (Warning: No write permission)",
  "%s -- %s": "Switched to %s",
  "File to insert [from %s]": "File to insert [from %s] ",
  "File to insert unconverted [from %s]": "File to insert [from %s] ",
  "File to read into new buffer [from %s]": "File to insert into new buffer [from %s] ",
  "File to read unconverted into new buffer [from %s]": "File to insert into new buffer [from %s] ",
  "^/": "^_",
  "^6": "^^",
  "Nothing to undo": "Nothing in undo buffer!",
  "Nothing to redo": "Nothing to re-do!",
  "Undid %s": "Undid action (%s)",
  "Redid %s": "Redid action (%s)",
  addition: "text add",
  deletion: "text delete",
  cut: "text cut",
  paste: "text uncut",
  insertion: "text insert",
  replacement: "text replace",
};

const FIRST_IN_MAIN = `help exit write-out read-file search replace cut paste justify spell location go-to-line
  page-up page-down text-start text-end find-next match-bracket mark copy indent unindent undo redo`;
const SEARCH = "help cancel flip-case flip-regexp flip-direction flip-replace";
const ENDS_AND_HISTORY = "text-start text-end history-older history-newer";

export const MENUS: Edition["menus"] = {
  main: [FIRST_IN_MAIN, ...commandsOf("main")].join(" "),
  search: `${SEARCH} justify-all flip-go-to text-start text-end paragraph-start paragraph-end
    history-older history-newer`,
  replace: `${SEARCH} ${ENDS_AND_HISTORY}`,
  replacewith: `help cancel ${ENDS_AND_HISTORY}`,
  gotoline: "help cancel text-start text-end flip-go-to",
  insert: "help cancel flip-execute flip-new-buffer browse",
  execute: "help cancel flip-execute flip-new-buffer",
  help: "refresh exit page-up page-down text-start text-end up down",
  browser: "help exit search go-to-folder page-up page-down first-file last-file find-next left right up down refresh",
};

export const LABELS: Edition["labels"] = {
  all: {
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
    "justify-all": "FullJstify",
    "paragraph-start": "Beg of Par",
    "paragraph-end": "End of Par",
    "history-older": "PrevHstory",
    "history-newer": "NextHstory",
  },
  help: { exit: "Exit" },
  browser: { exit: "Exit" },
};
