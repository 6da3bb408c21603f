/** All that AlphaVUE and AlphaXED remember while they run. */
import { KeyRecorder } from "../../src/commands/macros";
import type { Document } from "../../src/editor/document";
import type { Key } from "../../src/editor/keys";
import type { Command, Commands, Editor } from "../../src/editor/personality";
import type { Switch } from "../../src/editor/switches";
import { Field } from "../../src/screen/field";
import type { Grid } from "../../src/screen/grid";
import { getOrMake } from "../../src/text/tables";
import { type Block, OpenFile } from "./files/open-file";
import type { Quirks } from "./language/dialect";
import type { SearchKey } from "./search/search-key";
import type { Init, InitDialect } from "./settings/init-file";
import { defaultOptions, extensionInCapitals, MODEM_ON, type Options, SLOWEST_WITHOUT_MODEM } from "./settings/options";
import type { Request } from "./settings/switches";

export type Vue = Editor<State>;
export type KeyCommands = Commands<State>;

/** A command that is typed at the ">" prompt. */
export interface Verb {
  readonly description: string;
  /** Its argument, as the help shows it. */
  readonly usage?: string;
  /** Whether it goes back to the text when it succeeds. */
  readonly showsText?: boolean;
  readonly mustBeSpelledOut?: boolean;
  /** `argument` is all that follows the name and one blank. */
  run(editor: Vue, argument: string): unknown;
}

export type Verbs = Readonly<Record<string, Verb>>;

/** The rows of the screen that show one view. */
export interface TextWindow {
  readonly row: number;
  readonly rows: number;
}

/** The parts of the screen that are not the text. */
interface Chrome {
  /** Absent where the text has the whole screen. */
  statusLine?(editor: Vue, width: number): string;
  /** The lines above the prompt. With none, the prompt lies over the top of the text. */
  heading(editor: Vue): readonly string[];
  /** What is under the prompt while no command has left anything there. */
  menu?(editor: Vue): readonly string[];
  /** What the top right corner of the text shows. */
  corner?(editor: Vue): string;
  /** The rows of the screen that the cursor's window has, if it shares them with another. */
  window?(editor: Vue, rows: number): TextWindow;
  drawOtherWindow?(editor: Vue, grid: Grid, rows: number): void;
}

/** What a member of the family supplies. It works on the state, and the state holds it. */
export interface Dialect extends InitDialect {
  /** What AMOS calls it. */
  readonly program: string;
  readonly quirks: Quirks;
  readonly chrome: Chrome;
  readonly switches: readonly Switch[];
  readonly verbs: Verbs;
  /** Texts for HELP, beside those that are made from the tables. */
  readonly topics: Readonly<Record<string, readonly string[]>>;
  /** Tried in turn for a file name without one. */
  readonly extensions: readonly string[];
  readonly reservedExtensions: readonly string[];
  /** Its own defaults for a file with an extension, given in capitals. */
  defaults(extension: string): Partial<Options>;
  /** The control characters that `--authentic` takes out of a file as it is read. */
  strips?(editor: Vue, code: number): boolean;
  /** Has the last word on how a file starts out. */
  opened?(editor: Vue): void;
  /** Whether the cursor is in a comment of the file's language, beyond those that the options describe. */
  isInComment?(editor: Vue): boolean;
  /** A block that is marked in the text itself. */
  findBlock?(editor: Vue): Block | undefined;
  /** Runs a command line that is no command, option or macro, and says whether it could. */
  runOther?(editor: Vue, line: string): Promise<boolean>;
  /** Runs a macro that is more than a list of keys. */
  runMacro?(editor: Vue, definition: string): Promise<void>;
}

export interface Shift {
  readonly mode: "<" | ">" | "=";
  readonly columns: number;
}

export class State {
  isAtPrompt = false;
  commandLine = new Field();
  readonly pastCommands: string[] = [];
  /** Counts the commands entered since the prompt was called up. */
  commandsAtPrompt = 0;
  /** What the last command asked and answered, where that stays in sight above the prompt. */
  dialogue: readonly string[] = [];
  /** Lines under the prompt, or at the foot of the text. */
  output: readonly string[];
  /** Takes the place of the status line until the next key. */
  message = "";
  isInsertingWord = false;
  /** The column at which the latest run of typing began. */
  typingColumn = 0;
  search: SearchKey | undefined;
  lastShift: Shift | undefined;
  readonly recorder = new KeyRecorder();
  captured: readonly Key[] = [];
  /** By their names in capitals. */
  readonly macros: Map<string, string>;
  readonly files = new Map<Document, OpenFile>();

  constructor(
    readonly dialect: Dialect,
    readonly init: Init,
    readonly request: Request,
  ) {
    this.macros = new Map(init.macros);
    this.output = init.notices;
  }
}

/** What is known about the file being edited. It is made on first use, since another editor may have opened it. */
export function fileOf({ state, document, host }: Vue): OpenFile {
  return getOrMake(state.files, document, () => {
    const defaults = defaultOptions(document.path ?? "", state.dialect.defaults);
    const isSlow = (host.display.baud ?? Infinity) < SLOWEST_WITHOUT_MODEM && "MODEM" in state.dialect.settings;
    const modem = isSlow && state.init.options.modem === undefined ? MODEM_ON : {};
    return new OpenFile(document.text, { ...defaults, ...modem, ...state.init.options });
  });
}

export function optionsOf(editor: Vue): Options {
  return fileOf(editor).options;
}

/** In capitals; empty if there is none. */
export function extensionOfFile({ document }: Vue): string {
  return extensionInCapitals(document.path ?? "");
}

/** The width for formatting and centring. */
export function widthOf(editor: Vue): number {
  return optionsOf(editor).width || editor.size.columns;
}

export function showText({ state }: Vue): void {
  state.isAtPrompt = false;
  state.commandLine = new Field();
  state.dialogue = [];
  state.output = [];
}

export function showPrompt({ state }: Vue): void {
  if (!state.isAtPrompt) state.commandsAtPrompt = 0;
  state.isAtPrompt = true;
}

/** Shows a message where the present mode has room for one. */
export function tell({ state }: Vue, message: string): void {
  if (state.isAtPrompt) state.output = [message];
  else state.message = message;
}

/** The entries of a table that have the names in a blank-separated list. */
export function pick<Value>(table: Readonly<Record<string, Value>>, names: string): Record<string, Value> {
  return Object.fromEntries(names.split(" ").map((name) => [name, table[name]]));
}

/** The key's command that does what a typed command does with no argument. */
export function keyFor({ description, run }: Verb, label: string): Command<State> {
  return { label, description, run: (editor) => run(editor, "") };
}
