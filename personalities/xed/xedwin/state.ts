/** What XED for Windows remembers besides all that XED does. */
import type { Editor } from "../../../src/editor/personality";
import { NO_BYTES } from "../../../src/text/bytes";
import type { Text } from "../../../src/text/text";
import { DEFAULT_SETTINGS, type Margins, type Settings } from "../settings/settings";
import { State } from "../state";
import type { Trail } from "./editing/trail";

export type XedWin = Editor<WinState>;

/** A saved macro or an attached program. */
export interface NamedLine {
  readonly name: string;
  readonly line: string;
}

export interface WinSettings extends Settings {
  showsMenuBar: boolean;
  showsCursorLine: boolean;
  usesMouse: boolean;
  reopenListSize: number;
  appendsEndMark: boolean;
  /** 0 for never. */
  autoSaveMinutes: number;
  /** Empty for the current folder, and for retroed's own. */
  defaultFolder: string;
  macroFolder: string;
  /** A file of words; empty for the system's spell checker. */
  dictionary: string;
  skipsWordsWithDigits: boolean;
  skipsCapitalWords: boolean;
  marginPresets: readonly Margins[];
}

export const FACTORY_SETTINGS: Readonly<WinSettings> = {
  ...DEFAULT_SETTINGS,
  hasFixedLine: false,
  highlightsSyntax: false,
  ringsBell: false,
  showsMenuBar: true,
  showsCursorLine: false,
  usesMouse: true,
  reopenListSize: 8,
  appendsEndMark: false,
  autoSaveMinutes: 0,
  defaultFolder: "",
  macroFolder: "",
  dictionary: "",
  skipsWordsWithDigits: true,
  skipsCapitalWords: true,
  marginPresets: [
    DEFAULT_SETTINGS.margins,
    { left: 0, right: 60, indent: 0 },
    { left: 0, right: 79, indent: 0 },
    { left: 8, right: 64, indent: 4 },
  ],
};

const GLOBAL_COUNT = 10;

export class WinState extends State {
  override settings: WinSettings = { ...FACTORY_SETTINGS };
  readonly globals = new Array<number>(GLOBAL_COUNT).fill(0);
  readonly trails = new WeakMap<Text, Trail>();
  clipboard = NO_BYTES;
  /** Whether the highlight is a rectangle. */
  selectsColumns = false;
  /** The columns of its anchor and of its cursor where the mouse gave them, which may lie past the ends of their lines. */
  mouseColumns: readonly [anchor: number, cursor: number] | undefined;
  /** The text has been scrolled without the cursor, which may be out of sight until the next command. */
  isScrolledAway = false;
  /** What the mouse is dragging while its button is down: out a highlight, one to another place, or a mark of the ruler. */
  drag: "highlight" | "columns" | "move" | "copy" | keyof Margins | undefined;
  /** The column of the dotted line that a click on the ruler draws through the text. */
  guide: number | undefined;
  splitsSideBySide = false;
  /** Latest first. */
  recentFiles: readonly string[] = [];
  macros: NamedLine[] = [];
  macroFile = "";
  pair = { begin: "begin", end: "end" };
  readonly ignoredWords = new Set<string>();
  /** The command line and the status of each attached program that has been run. */
  readonly toolLog: string[] = [];
  cancelAutoSave: (() => void) | undefined;
}

/** For what the shared language calls with the state of XED 3.2, though only this edition can reach it. */
export function winStateOf({ state }: Editor<State>): WinState {
  return state as WinState;
}
