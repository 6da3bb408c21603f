/** All that XED remembers, and the few things in which its editions differ. */
import type { Direction } from "../../src/commands/motion";
import { LARGEST_TEXT } from "../../src/editor/document";
import type { Editor } from "../../src/editor/personality";
import type { Encoding } from "../../src/text/encodings";
import type { Text } from "../../src/text/text";
import type { EditBuffer } from "./editing/edit-buffer";
import { Scoop } from "./editing/scoop";
import { CommandLines } from "./language/command-lines";
import type { Dialect } from "./language/dialect";
import type { LineCommands } from "./prompts/line-editor";

export type Xed = Editor<State>;

export interface Edition {
  readonly dialect: Dialect;
  readonly lineCommands: LineCommands;
  readonly commandLineCount: number;
  /** Cycling comes back to this command line after the last. */
  readonly firstCycledLine: number;
  /** The most characters that Ctrl-W and Ctrl-S move. */
  readonly longestLineStep: number;
  /** What the values 128 to 255 mean, and the guess for files that are not Unicode. */
  readonly codePage: string;
  /** Shown for a space while control characters are shown. */
  readonly spaceMark: string;
  /** With `--authentic`. */
  readonly oldLimits: Limits;
}

/** In bytes. */
interface Limits {
  readonly buffer: number;
  readonly scoop: number;
}

export interface Margins {
  readonly left: number;
  readonly right: number;
  /** Of a paragraph's first line, counted from the left margin. */
  readonly indent: number;
}

/** What the user sets once and then keeps. */
export interface Settings {
  margins: Margins;
  bellColumn: number;
  ringsBell: boolean;
  wraps: boolean;
  ignoresCase: boolean;
  highlightsMatches: boolean;
  highlightsSyntax: boolean;
  /** Word motion stops where the separators start, instead of where the words do. */
  stopsAtSeparators: boolean;
  /** The text scrolls past a cursor that keeps its row. */
  hasFixedLine: boolean;
  /** The text scrolls back as soon as the cursor leaves the right edge. */
  scrollsLinearly: boolean;
  showsRuler: boolean;
  showsCommandLine: boolean;
  showsStatus: boolean;
  tabSize: number;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  margins: { left: 0, right: 72, indent: 0 },
  bellColumn: 72,
  ringsBell: true,
  wraps: false,
  ignoresCase: false,
  highlightsMatches: false,
  highlightsSyntax: true,
  stopsAtSeparators: false,
  hasFixedLine: true,
  scrollsLinearly: false,
  showsRuler: true,
  showsCommandLine: true,
  showsStatus: true,
  tabSize: 8,
};

const REAL_LIMITS: Limits = { buffer: LARGEST_TEXT, scoop: LARGEST_TEXT };

export class State {
  readonly limits: Limits;
  readonly scoop: Scoop;
  readonly lines: CommandLines;
  readonly buffers = new WeakMap<Text, EditBuffer>();
  settings: Settings = { ...DEFAULT_SETTINGS };
  /** Why the last command failed, and what else it has to say. */
  error = "";
  information = "";
  searchDirection: Direction = 1;
  overwrites = false;
  showsControls = false;
  /** Which set of box characters the keypad types; undefined while it types digits. */
  boxSet: number | undefined;
  /** Whether the terminal has shown that it tells the keypad's digits from those of the main keys. */
  hasKeypad = false;
  variable = 0;
  isDebugging = false;
  /** Rows that are taken from the text: above it by a menu bar, and below it by the debugger. */
  rowsAbove = 0;
  rowsBelow = 0;
  /** The edition's code page, once it has been needed. */
  codePage: Encoding | undefined;

  constructor(
    readonly edition: Edition,
    isAuthentic: boolean,
  ) {
    this.limits = isAuthentic ? edition.oldLimits : REAL_LIMITS;
    this.scoop = new Scoop(this.limits.scoop);
    this.lines = new CommandLines(edition.commandLineCount, edition.firstCycledLine);
  }
}
