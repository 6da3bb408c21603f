/** All that ED remembers besides the text. */
import { KeyRecorder } from "../../src/commands/macros";
import { Document } from "../../src/editor/document";
import type { Editor } from "../../src/editor/personality";
import { View } from "../../src/editor/view";
import { PLAIN, type Style } from "../../src/screen/style";
import type { Matcher } from "../../src/text/pattern/matcher";
import type { Replacer } from "../../src/text/replace-all";
import type { Look } from "../../src/text/width";
import { DeleteBuffer } from "./editing/delete-buffer";
import { Tags } from "./editing/tags";
import { ParseCache } from "./language/parse-cache";
import { CommandHistory } from "./prompts/command-history";

export type Qed = Editor<State>;

/** The options by their letters, in the order of the status line. */
export const OPTION_NAMES = {
  a: "anchor",
  b: "blank",
  c: "command",
  d: "dual",
  f: "fill",
  i: "insert",
  j: "justify",
  l: "limit",
  m: "meta",
  n: "newline",
  s: "autosave",
  t: "tabs",
  w: "wrap",
} as const;

export type OptionName = (typeof OPTION_NAMES)[keyof typeof OPTION_NAMES];
type Options = Record<OptionName, boolean>;

const ON_AT_START: readonly OptionName[] = ["anchor", "command", "meta", "wrap"];
const DEFAULT_TAB_SIZE = 4;

/** A pattern as it was given. Option m counts when it is given, and option d when it is used. */
export interface Pattern {
  readonly source: string;
  readonly hasMeta: boolean;
}

/** What cannot be shown is a question mark, as on an attached terminal. */
export function lookWithTabs(tabSize: number): Look {
  return { tabSize, symbol: () => "?" };
}

function optionsAtStart(): Options {
  return Object.fromEntries(Object.values(OPTION_NAMES).map((name) => [name, ON_AT_START.includes(name)])) as Options;
}

export class State {
  readonly options = optionsAtStart();
  /** What `oe+` saved. */
  savedOptions: Options | undefined;
  condition = false;

  /** A text of one line, so that the zap commands work on it as on any other. */
  readonly commandLine = new View(new Document());
  readonly history = new CommandHistory();
  /** Whether the command being run has itself asked for the command line. */
  keepsCommandLine = false;
  /** Covers the command line until the next key. */
  message: string | undefined;
  /** The names of the keys of the stroke that is being read. */
  strokeSoFar = "";
  /** The rows that `p` has put on the cleared screen. */
  printout: string[] | undefined;

  pattern: Pattern | undefined;
  readonly matchers = new ParseCache<Matcher>();
  readonly replacers = new ParseCache<Replacer>();

  readonly deletedLines = new DeleteBuffer();
  /** The latest last. */
  deletedCharacters: string[] = [];
  readonly tags = new Tags(this.options);

  /** Margins and the centre line count from 1. */
  leftMargin = 1;
  rightMargin = 60;
  centreLine = 3;
  fillCharacter = " ";
  look = lookWithTabs(DEFAULT_TAB_SIZE);
  /** Of the status line, the command line and the text. */
  readonly colours: Style[] = [PLAIN, PLAIN, PLAIN];

  readonly recorder = new KeyRecorder();
  /** The character that the recording is for. */
  learning: string | undefined;
  linesSinceAutosave = 0;
  shellStatus = 0;
  /** Why the last write failed, if it did. Keys typed ahead clear that error unseen, so `q` repeats it. */
  writeFault: string | undefined;
}

/** Replaces the command line, and puts its cursor at the end. */
export function setCommandLine({ commandLine }: State, line: string): void {
  commandLine.document.adjust((text) => text.replace(0, text.length, line));
  commandLine.cursor = commandLine.text.length;
}

/** Makes the command line's cursor the active one, and keeps it so after a typed command. */
export function goToCommandLine(state: State): void {
  state.options.command = true;
  state.keepsCommandLine = true;
}
