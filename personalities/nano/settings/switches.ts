/** The command-line options. Each has the name of the setting that it gives. */
import type { Switch } from "../../../src/editor/switches";

/** The short flag if there is one, the long name, what it does, and what its value is called if it takes one. */
export type SwitchRow = readonly [short: string, name: string, description: string, value?: string];

export const SWITCH_ROWS: readonly SwitchRow[] = [
  ["-A", "smarthome", "Make Home go to the first non-blank character first"],
  ["-B", "backup", "Keep the previous version of a saved file as NAME~"],
  ["-C", "backupdir", "Keep numbered backups in this folder", "DIR"],
  ["-D", "boldtext", "Use bold in place of reverse video"],
  ["-E", "tabstospaces", "Type spaces in place of a tab"],
  ["-F", "multibuffer", "Read files into buffers of their own"],
  ["-G", "locking", "Use lock files, as vim does"],
  ["-H", "historylog", "Remember searches, replacements and commands"],
  ["-I", "ignorercfiles", "Read no nanorc"],
  ["-J", "guidestripe", "Draw a stripe down this column", "COLUMN"],
  ["-K", "rawsequences", "Do without the mouse; key sequences are always read directly"],
  ["-L", "nonewlines", "Add no newline to the end of a text"],
  ["-M", "trimblanks", "Drop the blanks at which a line is wrapped"],
  ["-N", "noconvert", "Leave DOS and Mac line ends in the text"],
  ["-O", "bookstyle", "Let any indented line start a paragraph"],
  ["-P", "positionlog", "Remember where the cursor was in each file"],
  ["-Q", "quotestr", "Match the quoting of a line with this expression", "REGEX"],
  ["-R", "restricted", "Reach only the files named here, and run no programs"],
  ["-S", "softwrap", "Show long lines on several rows"],
  ["-T", "tabsize", "Put tab stops this far apart", "COLUMNS"],
  ["-U", "quickblank", "Clear a message at the next key"],
  ["-V", "version", "Show which nano this is"],
  ["-W", "wordbounds", "Count punctuation as part of a word"],
  ["-X", "wordchars", "Count these characters as part of a word", "CHARACTERS"],
  ["-Y", "syntax", "Colour every buffer with this syntax", "NAME"],
  ["-Z", "zap", "Let Backspace and Delete erase the marked region"],
  ["-a", "atblanks", "Soft-wrap at blanks"],
  ["-b", "breaklonglines", "Break a line that grows too long while typing"],
  ["-c", "constantshow", "Always show the position of the cursor"],
  ["-d", "rebinddelete", "Swap Backspace and Delete"],
  ["-e", "emptyline", "Leave the row under the title bar empty"],
  ["-f", "rcfile", "Read this nanorc and no other", "FILE"],
  ["-g", "showcursor", "Show the cursor in the browser and in help"],
  ["-h", "help", "Show this help"],
  ["-i", "autoindent", "Indent a new line like the one before"],
  ["-j", "jumpyscrolling", "Scroll by half a screen"],
  ["-k", "cutfromcursor", "Cut from the cursor to the end of the line"],
  ["-l", "linenumbers", "Number the lines"],
  ["-m", "mouse", "Use the mouse"],
  ["-n", "noread", "Only write the files; do not read them"],
  ["-o", "operatingdir", "Reach only files below this folder", "DIR"],
  ["-p", "preserve", "Leave ^Q and ^S to the terminal"],
  ["-q", "indicator", "Show a scrollbar"],
  ["-r", "fill", "Wrap and justify to this width", "COLUMNS"],
  ["-s", "speller", "Check spelling with this program", "PROGRAM"],
  ["-t", "saveonexit", "Save on exit without asking"],
  ["-u", "unix", "Save with Unix line ends"],
  ["-v", "view", "Allow no changes"],
  ["-w", "nowrap", "Do not break long lines"],
  ["-x", "nohelp", "Hide the two help lines"],
  ["-y", "afterends", "Stop at the ends of words when going right"],
  ["-!", "magic", "Also choose a syntax by what the file program says"],
  ["-%", "stateflags", "Show some states in the title bar"],
  ["-_", "minibar", "Show a bar at the bottom in place of the title bar"],
  ["-0", "zero", "Show nothing but the text"],
  ["-/", "modernbindings", "Use the keys of most modern programs"],
];

export function switchesOf(rows: readonly SwitchRow[]): Switch[] {
  return rows.map(([short, name, description, value]) => {
    const deprecated = name === "softwrap" && short !== "-$" ? ["-$"] : [];
    return { name, flags: [...(short === "" ? [] : [short]), ...deprecated, `--${name}`], description, value };
  });
}
