/** What the function and cursor keys do, in ED's own language. Each is a named command of the key table. */
import { COMMAND, KEYBOARD_INPUT, MACRO_DISABLE, NEWLINE, RECALL } from "../editing/characters";

interface Definition {
  readonly description: string;
  /** The characters that the key is translated into. Some depend on the number of rows in the text area. */
  readonly translation: string | ((rows: number) => string);
  readonly edits?: boolean;
}

/** Command lines that run out of sight. */
function hidden(...lines: string[]): string {
  return lines.map((line) => COMMAND + line + NEWLINE).join("");
}

function key(description: string, ...lines: string[]): Definition {
  return { description, translation: hidden(...lines) };
}

function editingKey(description: string, ...lines: string[]): Definition {
  return { ...key(description, ...lines), edits: true };
}

/**
 * A `y` command, a branch for each answer, and then what the answers do. No branch shares a line with a command that
 * may fail, since an error would skip it and lead into the next answer. All end past `linesAfter` more lines.
 */
function menu(prompt: string, answers: Readonly<Record<string, string>>, linesAfter = 0): string[] {
  const actions = Object.values(answers);
  const { length } = actions;
  return [
    `y"${prompt}"${Object.keys(answers).join("")} "`,
    ...actions.map((_, index) => `b${length + 1 + index}`),
    `b${2 * length + 1 + linesAfter}`,
    ...actions.flatMap((action, index) => [action, `b${2 * (length - index) - 1 + linesAfter}`]),
  ];
}

/** Whole lines are moved or copied to after `target`. */
function tagMenus(target: string): string[] {
  const shared = { s: "zp#zlw zlu", p: 'zp#zlw"$lpt"zlu' };
  const forBlock = menu("d-delete e-erase k-kopy m-move/erase M-move/delete s-save p-print ", {
    d: "zp#zls#zld zlu",
    e: "zp#zls#zle zlu",
    k: "zp#zls zlr zlu",
    m: "zp#zls#zle zlr zlu",
    M: "zp#zls#zld zlr zlu",
    ...shared,
  });
  const lineAnswers = { d: "#d zlu", k: `#k${target} zlu`, m: `#m${target} zlu`, ...shared };
  const forLines = menu("d-delete k-kopy m-move s-save p-print ", lineAnswers, forBlock.length);
  const menus = [`ol?b${forLines.length + 1}t`, ...forLines, ...forBlock];
  // With no tags, `#` is there to give its error.
  return ["zq#b3t", "#", `b${menus.length + 1}`, ...menus];
}

/** Runs a command on the tagged lines and untags them, or with no tags runs it as it is. */
function onTagsOrHere(description: string, command: string): Definition {
  return editingKey(description, "zq#b3f", `#${command} zlu`, "b2", command);
}

const BLANKS = String.raw`[ \09]*`;
const WORD = String.raw`[^ \09]*`;

const MOTION: Readonly<Record<string, Definition>> = {
  left: key("Go left one character", "%zch-1"),
  right: key("Go right one character, also past the end of the line", "%zch+1"),
  up: key("Go up one line", ".-1|zcl"),
  down: key("Go down one line", ".+1|zcl"),
  "up-four": key("Go up four lines", ".-4|zcl"),
  "down-four": key("Go down four lines", ".+4|zcl"),
  "word-left": key(
    "Go back one word, or to the end of the line above",
    "oe+om+oa+zch+0b2t",
    "zch?.?b2t",
    "zch?^..?b2f zch-1",
    `oa-zch?^${BLANKS}${WORD}?b2f zch+1b2`,
    ".-1|b1f.-1zch$zcl",
    "oe-",
  ),
  "word-right": key(
    "Go forward one word, or to the end of the line",
    `oe+om+oa-zch+0b1f zch/^${WORD}${BLANKS}/b2`,
    `.+1|b1f.+1zch1zch/^${BLANKS}/zcl`,
    "oe-",
  ),
  "line-start": key("Go to the start of the line", "%zch1"),
  "line-end": key("Go to the end of the line", "%zch$"),
  "go-to-left-margin": key("Go to the left margin", "zchl"),
  "go-to-right-margin": key("Go to the right margin", "zchr"),
  "text-start": key("Go to the first line", "1"),
  "text-end": key("Go to the last line", "$"),
  "screen-top": key("Go to the first line on the screen", "&"),
  "screen-bottom": {
    description: "Go to the last line on the screen",
    translation: (rows) => hidden(`&+${rows - 1}|`),
  },
  "page-up": { description: "Show the page before", translation: (rows) => hidden(`@-${rows}|`) },
  "page-down": { description: "Show the next page", translation: (rows) => hidden(`@+${rows}|`) },
  "scroll-up": key("Scroll back one line, keeping the cursor's row", "&-1|b1f.-1vs-1"),
  "scroll-down": key("Scroll on one line, keeping the cursor's row", ".+1|b1f.+1vs+1"),
  "centre-view": key("Bring the current line to the centre line", "vc"),
};

const EDITING: Readonly<Record<string, Definition>> = {
  newline: {
    description: "Run the command line, or go to the next line (a new one in newline mode)",
    translation: NEWLINE,
  },
  tab: { description: "Type a tab", translation: "\t" },
  backspace: key("Delete the character before the cursor", "%zch-1b1f%zcd"),
  delete: key("Delete the character at the cursor, and save it", "%zcs%zcd"),
  "restore-character": key("Insert the character that was deleted last", "oe+oi+%zcr oe-"),
  "erase-line": key("Empty the line", "%zch1%zcD$"),
  "erase-to-line-end": key("Delete the rest of the line", "%zcD$"),
  "append-lines": editingKey(
    "Start adding lines after the current one, or stop",
    "on?b3t",
    "a",
    "b3",
    "on-zch1b2t.+1|b1f d.-1|zcl b2",
    "u1 d",
  ),
  "insert-lines": editingKey(
    "Start adding lines before the current one, or stop",
    "on?b3t",
    "i",
    "b2",
    "on-zch1b1t u1 d",
  ),
  "delete-line": editingKey("Delete the current line", "d"),
  "restore-after": editingKey("Bring back deleted lines after the current one", "ad"),
  "restore-before": editingKey("Bring back deleted lines before the current one", "id"),
  fill: onTagsOrHere("Fill the tagged lines, or the rest of the paragraph", "zlf"),
  centre: onTagsOrHere("Centre the tagged lines, or the current one", "zlc"),
  "split-line": editingKey("Split the line, dropping a space there", "oe+om+oa+oi+zch/^ /b1f zcd", "zcc", "oe-"),
  "split-exactly": editingKey("Split the line at the cursor", "oe+oi+zcc", "oe-"),
  "join-lines": editingKey(
    "Join the next line to this one, with a space between",
    ".+1|b4f oe+om+oa+zch$zch?^ ?b2f",
    "zch$b2",
    "zcc ",
    "oe-j",
  ),
  "join-exactly": editingKey("Join the next line to this one", ".+1|b1f zch$j"),
  "flag-overstrike": editingKey("Set or clear the line's overstrike flag", "zlo"),
  "flag-continuation": editingKey("Set or clear the line's continuation flag", "zlj"),
  "flag-paragraph": editingKey("Set or clear the line's paragraph flag", "zlp"),
};

const TAGGING: Readonly<Record<string, Definition>> = {
  tag: key("Tag or untag the line; twice quickly, start a block of columns", "zlt"),
  "toggle-tags": key("Remove all tags, or bring back the last ones", "zlu"),
  "tag-operation": key("Delete, erase, move, copy, save or print what is tagged", ...tagMenus(".")),
  "tag-operation-before": key("Work on what is tagged, putting lines before the current one", ...tagMenus(".-1")),
  "paste-saved": editingKey(
    "Paste the saved text, as lines or as a block of columns",
    ...menu("l-line paste c-column paste ", { l: ".-1r /tmp/group.member", c: "zlR" }),
  ),
};

const MARGINS: Readonly<Record<string, Definition>> = {
  "set-left-margin": key("Put the left margin at the cursor", "vl."),
  "set-right-margin": key("Put the right margin at the cursor", "vr."),
  "left-margin-left": key("Move the left margin one column left", "vl-1"),
  "left-margin-right": key("Move the left margin one column right", "vl+1"),
  "right-margin-left": key("Move the right margin one column left", "vr-1"),
  "right-margin-right": key("Move the right margin one column right", "vr+1"),
  "begin-indent": key("Move the left margin four columns right, and go there", "vl+4zchl"),
  "end-indent": key("Move the left margin four columns left, and go there", "vl-4zchl"),
};

const OPTIONS: Readonly<Record<string, Definition>> = {
  "toggle-anchor": key("Switch between stopping at the start and at the end of a match", "oa~"),
  "toggle-blank": key("Show or hide dots where there is no character", "ob~"),
  "toggle-dual": key("Switch between matching and ignoring case", "od~"),
  "toggle-fill": key("Switch filling as you type on or off", "of~"),
  "toggle-insert": key("Switch between inserting and replacing", "oi~"),
  "toggle-justify": key("Switch justifying of filled lines on or off", "oj~"),
  "toggle-limit": key("Switch the column limits of tags on or off", "ol~"),
  "toggle-meta": key("Switch meta characters in patterns on or off", "om~"),
  "toggle-autosave": key("Switch saving after every 20 lines on or off", "os~"),
  "toggle-tabs": key("Show or hide tabs", "ot~"),
  "toggle-wrap": key("Switch wrapping of searches on or off", "ow~"),
  zoom: key("Zoom the screen, which a terminal leaves to its user", "vz"),
};

const COMMANDING: Readonly<Record<string, Definition>> = {
  select: {
    description: "Go to the command line; there, run the command and stay",
    translation: hidden("oc?b2f") + NEWLINE + hidden("oc+"),
  },
  "repeat-command": { description: "Run the last command again", translation: hidden("oc+") + RECALL + NEWLINE },
  "recall-command": { description: "Bring the last command back for editing", translation: hidden("oc+") + RECALL },
  "hidden-command": { description: "Type a command out of sight, up to Enter", translation: COMMAND },
  "macro-disable": { description: "Type the next key's own code, untranslated", translation: MACRO_DISABLE },
  learn: key("Learn keys for another key, until Break", "zmKey to learn? ", `l ${KEYBOARD_INPUT}`, "zm"),
  shell: key("Start a shell", "!"),
};

/**
 * Offered in the macro file as a comment, since it empties the buffer. On the command line it spreads the definition
 * that is there over the buffer, a command to a line. In the text it gathers those lines on the command line again.
 */
export const MACRO_EDITOR = hidden(
  "om+oc?b8f",
  "u1 *d",
  "a",
  String.raw`on-0zk1u1 s/\\\\/\80/`,
  String.raw`u1 s/\\1e/\1e/`,
  String.raw`u1 *s/\80/\\\\/`,
  "0zch1 0zcD$1zch1",
  "b4",
  String.raw`u1 1,$-1s/$/\\1e/`,
  "uf 1j",
  "1zk0oc+",
);

export const DEFINITIONS = { ...MOTION, ...EDITING, ...TAGGING, ...MARGINS, ...OPTIONS, ...COMMANDING };
