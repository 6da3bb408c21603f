/** nano's menus: what each can do, in the order in which the help lines and the help texts list it. */
import { getOrMake } from "../../../src/text/tables";

const SEARCH = "help cancel flip-case flip-regexp flip-direction flip-replace history-older history-newer";

const CONTENTS: Readonly<Record<string, string>> = {
  main: `help exit write-out read-file search replace cut paste execute justify location go-to-line undo redo mark
    copy match-bracket search-backward find-previous find-next left right word-left word-right line-start line-end
    up down scroll-up scroll-down scroll-left scroll-right block-up block-down paragraph-start paragraph-end top-row
    bottom-row page-up page-down text-start text-end previous-buffer next-buffer tab newline backspace delete
    delete-word-left delete-word-right cut-to-text-end justify-all word-count verbatim indent unindent comment
    complete-word record-macro run-macro zap anchor previous-anchor next-anchor spell lint format suspend refresh
    centre cycle save toggle-interface toggle-help-lines toggle-position toggle-soft-wrap toggle-line-numbers
    toggle-whitespace toggle-colours toggle-smart-home toggle-auto-indent toggle-cut-from-cursor toggle-hard-wrap
    toggle-tabs-to-spaces toggle-mouse toggle-more-space toggle-smooth-scrolling toggle-backup toggle-multibuffer
    toggle-no-conversion toggle-suspension`,
  search: `${SEARCH} flip-go-to`,
  replace: SEARCH,
  replacewith: "help cancel history-older history-newer",
  gotoline: "help cancel paragraph-start paragraph-end text-start text-end flip-go-to",
  writeout: "help cancel flip-dos-format flip-mac-format flip-append flip-prepend flip-backup browse discard-buffer",
  insert: "help cancel flip-new-buffer flip-convert flip-execute browse",
  execute: `help cancel history-older history-newer flip-new-buffer flip-pipe spell lint justify-all format
    cut-to-text-end suspend`,
  spell: "help cancel",
  whereisfile: "help cancel history-older history-newer first-file last-file",
  gotodir: "help cancel",
  findinhelp: "cancel history-older history-newer",
  help: "refresh exit search search-backward find-previous find-next up down page-up page-down text-start text-end",
  browser: `help exit go-to-folder refresh search search-backward find-previous find-next left right up down page-up
    page-down first-file last-file word-left word-right block-up block-down`,
  linter: "help cancel page-up page-down",
  yesno: "cancel",
};

export const MENUS = Object.keys(CONTENTS);
export const PROMPT_MENUS = MENUS.filter((menu) => !["main", "help", "browser", "linter", "yesno"].includes(menu));

const lists = new Map<string, readonly string[]>();

/** The commands of a menu, in order. An edition's menus may take the place of some. */
export function commandsOf(menu: string, others: Readonly<Record<string, string>> = {}): readonly string[] {
  const words = others[menu] ?? CONTENTS[menu];
  return getOrMake(lists, words, () => words.split(/\s+/));
}
