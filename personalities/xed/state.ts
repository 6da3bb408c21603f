/** All that XED remembers, and the few things in which its editions differ. */
import type { Direction } from "../../src/commands/motion";
import { LARGEST_TEXT } from "../../src/editor/document";
import type { Editor } from "../../src/editor/personality";
import type { Stroke } from "../../src/editor/strokes";
import type { Encoding } from "../../src/text/encodings";
import type { Expression } from "../../src/text/pattern/expression";
import { getOrMake } from "../../src/text/tables";
import type { Text } from "../../src/text/text";
import { EditBuffer } from "./editing/edit-buffer";
import { Scoop } from "./editing/scoop";
import { type CommandLine, CommandLines } from "./language/command-lines";
import type { Scanner, StringKind } from "./language/scanner";
import { DEFAULT_SETTINGS, type Settings } from "./settings/settings";

export type Xed = Editor<State>;

/** One command of a line, ready to run. It fails by throwing. */
export interface Operation {
  /** For the debugger. */
  readonly description: string;
  /** What it looks for and what it inserts, for the Find and Replace dialogues to offer. */
  readonly strings?: Readonly<Partial<Record<StringKind, string>>>;
  run(editor: Xed): unknown;
  /** Does what `run` would if it were repeated until it failed, but more quickly. */
  runUntilFailure?(editor: Xed): unknown;
}

export interface Context {
  readonly editor: Xed;
  /** Just past the command's letter. */
  readonly scanner: Scanner;
  /** The + or - before it. */
  readonly sign: Direction | undefined;
}

export interface Verb {
  /** How it is written and what it does, for the help. */
  readonly forms: readonly (readonly [form: string, meaning: string])[];
  readonly takesSign?: boolean;
  parse(context: Context): Operation;
}

/** What an edition's macro language is made of, apart from its loops and conditionals. */
export interface Dialect {
  /** By their capital letters. */
  readonly verbs: Readonly<Record<string, Verb>>;
  /** The factors of expressions that are one character. */
  readonly factors: Readonly<Record<string, { readonly meaning: string; value(editor: Xed): number }>>;
  /** By the keys that stand for them in a search string. */
  readonly wildcards: Readonly<Record<string, { readonly meaning: string; expression(): Expression }>>;
  /** What a comparison that holds is worth. */
  readonly truth: number;
  readonly hasNot: boolean;
}

/** How typing a line ends. */
export type Ending = "run" | "leave";

interface LineCommand {
  readonly description: string;
  /** `previous` names the command before it. */
  edit(editor: Xed, line: CommandLine, stroke: Stroke, previous: string): Ending | void | Promise<Ending | void>;
}

export type LineCommands = Readonly<Record<string, LineCommand>>;

export interface Edition {
  readonly dialect: Dialect;
  readonly lineCommands: LineCommands;
  /** Keys that stand for others inside a command line, where their own meaning would be of no use. */
  readonly keysInLines?: Readonly<Record<string, string>>;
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

export function bufferOf({ state, text }: Xed): EditBuffer {
  return getOrMake(state.buffers, text, () => new EditBuffer(text));
}

export function freeSpace(editor: Xed): number {
  return Math.max(0, editor.state.limits.buffer - bufferOf(editor).size);
}
