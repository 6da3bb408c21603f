/** All that nano remembers, apart from what belongs to one buffer. */
import { KeyRecorder } from "../../src/commands/macros";
import type { Host } from "../../src/editor/host";
import type { KeymapData } from "../../src/editor/keymap";
import type { Commands, Editor } from "../../src/editor/personality";
import type { Range } from "../../src/text/text";
import { CutBuffer } from "../pico-family/editing/cut-buffer";
import { Status } from "./screen/status";
import type { Nanorc } from "./settings/nanorc";
import type { Settings } from "./settings/settings";
import type { SwitchRow } from "./settings/switches";

export type Nano = Editor<NanoState>;
export type NanoCommands = Commands<NanoState>;

/** What differs between versions of nano. */
export interface Edition {
  readonly name: string;
  readonly version: string;
  readonly keymaps: readonly KeymapData[];
  readonly switches: readonly SwitchRow[];
  readonly tasks: Readonly<Record<string, string>>;
  readonly defaults?: Partial<Settings>;
  /** The commands that come first in the main help lines, if not the usual ones. */
  readonly firstShortcuts?: readonly string[];
  /** What the help lines call commands, if not the usual. */
  readonly labels?: Readonly<Record<string, string>>;
}

export type HistoryKind = "search" | "replace" | "execute";

/** Where a cursor that has left the screen comes back: in the middle, or just over the nearer edge. */
type Landing = "centre" | "edge";

export class NanoState {
  readonly status = new Status();
  readonly cutBuffer = new CutBuffer();
  readonly recorder = new KeyRecorder();
  /** Earlier answers, oldest first. */
  readonly histories: Record<HistoryKind, string[]> = { search: [], replace: [], execute: [] };
  /** Keys that were bound after the key table was read, latest first. Help shows them before the others. */
  readonly reboundKeys: { readonly mode: string; readonly key: string }[] = [];
  /** In restricted mode, the real paths of the files that may be reached. */
  readonly permittedFiles = new Set<string>();
  /** The syntax that the command line asks for. */
  syntaxName: string | undefined;
  standardInput: Uint8Array | undefined;
  /** Whether the files on the command line are still being opened. */
  isStarting = false;
  /** Whether the histories hold something that their file does not. */
  hasNewAnswers = false;
  lastSearch = "";
  /** A match that is highlighted. It is dropped by the next command, so it need not follow edits. */
  spotlight: Range | undefined;
  landing: Landing = "centre";
  /** Whether the next cut adds to the cut buffer. */
  isCutting = false;
  /** Whether the command that is running leaves a selection made with Shift in place. */
  keepsSelection = false;
  /** Whether the title bar shows buffer numbers, as it does once there has been more than one. */
  hasHadManyBuffers = false;
  /** Whether the mini bar shows the size of the buffer. */
  reportsSize = true;
  /** Calls off the timer that ends a highlight or a passing message. */
  cancelTimer: (() => void) | undefined;

  constructor(
    readonly edition: Edition,
    readonly settings: Settings,
    readonly nanorc: Nanorc,
    /** Not confined to the operating directory: for nano's own history and syntax files only. */
    readonly ownHost: Host,
  ) {}
}
