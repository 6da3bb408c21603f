/** pico's command line. */
import type { Switch } from "../../../src/editor/switches";

/** What can be given colours, by the letters that its two switches start with. */
export const COLOURED_PARTS = {
  nt: "the text",
  rt: "highlighted text",
  tb: "the title bar",
  kl: "the labels of the key menu",
  kn: "the keys of the key menu",
  st: "messages",
  pr: "prompts",
  q1: "text quoted once",
  q2: "text quoted twice",
  q3: "text quoted three times",
  sb: "a signature",
} as const;

const UTF8_ONLY = "Accepted; the terminal is taken to speak UTF-8";

/** A switch's name, its flag, what its value is called if it takes one, and what it does. */
type Row = readonly [name: string, flag: string, value: string | undefined, description: string];

const ROWS: readonly Row[] = [
  ["dot-files", "-a", undefined, "List dot files in the file browser"],
  ["replace", "-b", undefined, "Accepted; replacing is always on"],
  ["rebind-delete", "-d", undefined, "Make Backspace delete the character at the cursor"],
  ["complete", "-e", undefined, "Complete names with Tab when inserting a file, too"],
  ["function-keys", "-f", undefined, "Give the key menu's commands to F1 to F12"],
  ["browser-cursor", "-g", undefined, "Keep the cursor at the selected name in the file browser"],
  ["help", "-h", undefined, "Show this help"],
  ["browser-go-to", "-j", undefined, "Allow Goto in the file browser"],
  ["cut-from-cursor", "-k", undefined, "Make ^K cut from the cursor to the end of the line"],
  ["mouse", "-m", undefined, "Use the mouse"],
  ["operating-folder", "-o", "DIR", "Reach only the files in and below DIR"],
  ["flow-control", "-p", undefined, "Leave ^S and ^Q to the terminal"],
  ["terminfo-wins", "-q", undefined, "Accepted; the usual key sequences and terminfo's both work"],
  ["quote", "-Q", "STRING", 'Keep this quote string, such as "> ", when justifying'],
  ["fill", "-r", "COLUMNS", "Wrap and justify at this width"],
  ["speller", "-s", "PROGRAM", "Hand the text to this program to check its spelling"],
  ["tool", "-t", undefined, "Save without asking, on ^O and on exit"],
  ["view", "-v", undefined, "Only view the file"],
  ["no-wrap", "-w", undefined, "Do not wrap lines while typing"],
  ["word-separators", "-W", "CHARS", "End words at these characters, too"],
  ["no-menu", "-x", undefined, "Hide the key menu"],
  ["suspend", "-z", undefined, "Allow ^Z to suspend"],
  ["version", "-version", undefined, "Print the version of pico"],
  ["display-charset", "-dcs", "CHARSET", UTF8_ONLY],
  ["keyboard-charset", "-kcs", "CHARSET", UTF8_ONLY],
  ["system-charsets", "-syscs", undefined, UTF8_ONLY],
  ["locale-characters", "-setlocale_ctype", undefined, UTF8_ONLY],
  ["plain-order", "-no_setlocale_collate", undefined, "Sort the file browser by character code"],
  ["colour-chart", "-color_code", undefined, "Show the numbers of the colours"],
  ["colours", "-ncolors", "COUNT", "Use 8, 16 or 256 colours"],
  ...Object.entries(COLOURED_PARTS).flatMap(([part, what]): Row[] => [
    [`${part}fc`, `-${part}fc`, "COLOUR", `Foreground of ${what}`],
    [`${part}bc`, `-${part}bc`, "COLOUR", `Background of ${what}`],
  ]),
];

export const SWITCHES: readonly Switch[] = [
  {
    name: "mail",
    flags: ["-n"],
    value: "SECONDS",
    isValueOptional: true,
    description: "Look for new mail every 180 seconds, or as given",
  },
  ...ROWS.map(([name, flag, value, description]) => ({ name, flags: [flag], value, description })),
];

/** The switches that were given, by name. Of two with one name, the later counts. */
export type Given = ReadonlyMap<string, string>;
