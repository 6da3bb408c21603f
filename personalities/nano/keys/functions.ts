/** The names by which a nanorc calls commands, and the menus in which each can be bound. */
import { entryOf } from "../../../src/text/tables";
import { commandsOf, MENUS, PROMPT_MENUS } from "./menus";

/** The commands for a function. Where there are several, a menu gets the one that it has. */
const FUNCTIONS: Readonly<Record<string, string>> = {
  menu: "menu",
  help: "help",
  cancel: "cancel",
  exit: "exit",
  writeout: "write-out",
  savefile: "save",
  insert: "read-file",
  whereis: "search",
  wherewas: "search-backward",
  findprevious: "find-previous",
  findnext: "find-next",
  replace: "replace",
  cut: "cut field-cut",
  copy: "copy field-copy",
  paste: "paste field-paste",
  zap: "zap",
  chopwordleft: "delete-word-left",
  chopwordright: "delete-word-right",
  cutrestoffile: "cut-to-text-end",
  mark: "mark",
  location: "location",
  wordcount: "word-count",
  execute: "execute",
  speller: "spell",
  formatter: "format",
  linter: "lint",
  justify: "justify",
  fulljustify: "justify-all",
  indent: "indent",
  unindent: "unindent",
  comment: "comment",
  complete: "complete-word",
  left: "left field-left",
  right: "right field-right",
  up: "up",
  down: "down",
  scrollup: "scroll-up",
  scrolldown: "scroll-down",
  scrollleft: "scroll-left",
  scrollright: "scroll-right",
  center: "centre",
  cycle: "cycle",
  prevword: "word-left field-word-left",
  nextword: "word-right field-word-right",
  home: "line-start field-start",
  end: "line-end field-end",
  beginpara: "paragraph-start",
  endpara: "paragraph-end",
  prevblock: "block-up",
  nextblock: "block-down",
  toprow: "top-row",
  bottomrow: "bottom-row",
  pageup: "page-up",
  pagedown: "page-down",
  firstline: "text-start",
  lastline: "text-end",
  gotoline: "go-to-line",
  findbracket: "match-bracket",
  anchor: "anchor",
  prevanchor: "previous-anchor",
  nextanchor: "next-anchor",
  prevbuf: "previous-buffer",
  nextbuf: "next-buffer",
  verbatim: "verbatim",
  tab: "tab complete-answer",
  enter: "newline accept",
  delete: "delete field-delete",
  backspace: "backspace field-backspace",
  recordmacro: "record-macro",
  runmacro: "run-macro",
  undo: "undo",
  redo: "redo",
  refresh: "refresh",
  suspend: "suspend",
  casesens: "flip-case",
  regexp: "flip-regexp",
  backwards: "flip-direction",
  older: "history-older",
  newer: "history-newer",
  flipreplace: "flip-replace",
  flipgoto: "flip-go-to",
  flipexecute: "flip-execute",
  flippipe: "flip-pipe",
  flipnewbuffer: "flip-new-buffer",
  flipconvert: "flip-convert",
  dosformat: "flip-dos-format",
  macformat: "flip-mac-format",
  append: "flip-append",
  prepend: "flip-prepend",
  backup: "flip-backup toggle-backup",
  discardbuffer: "discard-buffer",
  browser: "browse",
  gotodir: "go-to-folder",
  firstfile: "first-file",
  lastfile: "last-file",
  nohelp: "toggle-help-lines",
  zero: "toggle-interface",
  constantshow: "toggle-position",
  softwrap: "toggle-soft-wrap",
  linenumbers: "toggle-line-numbers",
  whitespacedisplay: "toggle-whitespace",
  nosyntax: "toggle-colours",
  smarthome: "toggle-smart-home",
  autoindent: "toggle-auto-indent",
  cutfromcursor: "toggle-cut-from-cursor",
  breaklonglines: "toggle-hard-wrap",
  tabstospaces: "toggle-tabs-to-spaces",
  mouse: "toggle-mouse",
  morespace: "toggle-more-space",
  smoothscroll: "toggle-smooth-scrolling",
  multibuffer: "toggle-multibuffer",
  noconvert: "toggle-no-conversion",
  suspendable: "toggle-suspension",
};

/** Other names for a function, most of them from earlier versions. */
const SYNONYMS: Readonly<Record<string, string>> = {
  back: "left",
  backupfile: "backup",
  constupdate: "constantshow",
  copytext: "copy",
  curpos: "location",
  cuttoend: "cutfromcursor",
  cutwordleft: "chopwordleft",
  cutwordright: "chopwordright",
  dontreplace: "flipreplace",
  forward: "right",
  gototext: "flipgoto",
  newbuffer: "flipnewbuffer",
  nexthistory: "newer",
  nextline: "down",
  nextpage: "pagedown",
  nowrap: "breaklonglines",
  prevhistory: "older",
  prevline: "up",
  prevpage: "pageup",
  searchagain: "findnext",
  suspendenable: "suspendable",
  tofiles: "browser",
  tospell: "speller",
  uncut: "paste",
};

const OLD_MENUS: Readonly<Record<string, string>> = { extcmd: "execute", replace2: "replacewith" };

/** What a prompt can do besides what its help lines show. */
const AT_EVERY_PROMPT = [
  "accept",
  "complete-answer",
  "verbatim",
  "refresh",
  "toggle-help-lines",
  "field-left",
  "field-right",
  "field-word-left",
  "field-word-right",
  "field-start",
  "field-end",
  "field-backspace",
  "field-delete",
  "field-cut",
  "field-copy",
  "field-paste",
];

/** What a menu can do besides what its help shows. */
const UNLISTED: Readonly<Record<string, readonly string[]>> = {
  browser: ["accept", "toggle-help-lines"],
  yesno: ["refresh", "toggle-help-lines"],
  linter: ["accept"],
  execute: ["flip-execute"],
  search: ["text-start", "text-end", "paragraph-start", "paragraph-end", "justify-all"],
  replace: ["text-start", "text-end"],
  replacewith: ["text-start", "text-end"],
};

/** The commands that a function stands for; undefined if there is no such function. */
export function commandsFor(name: string): string[] | undefined {
  return entryOf(FUNCTIONS, entryOf(SYNONYMS, name) ?? name)?.split(" ");
}

/** The menus that a name stands for; undefined if there is no such menu. */
export function menusFor(name: string): readonly string[] | undefined {
  if (name === "all") return MENUS;
  const menu = entryOf(OLD_MENUS, name) ?? name;
  return MENUS.includes(menu) ? [menu] : undefined;
}

/** The one of some commands that a menu has, if any. */
export function commandIn(menu: string, commands: readonly string[]): string | undefined {
  const available = ["menu", ...commandsOf(menu), ...(UNLISTED[menu] ?? [])];
  if (PROMPT_MENUS.includes(menu)) available.push(...AT_EVERY_PROMPT);
  return commands.find((command) => available.includes(command));
}
