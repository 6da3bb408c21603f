/** All that nano remembers, apart from what belongs to one buffer. */
import { KeyRecorder } from "../../src/commands/macros";
import type { Host } from "../../src/editor/host";
import type { KeymapData } from "../../src/editor/keymap";
import type { Command, Commands, Editor } from "../../src/editor/personality";
import type { DecodeOptions } from "../../src/text/file-format";
import type { Job } from "../../src/text/jobs";
import type { LoneEnd } from "../../src/text/line-ends";
import type { Range } from "../../src/text/text";
import { CutBuffer } from "../pico-family/editing/cut-buffer";
import { Status } from "./screen/status";
import type { Nanorc } from "./settings/nanorc";
import type { Settings } from "./settings/settings";
import type { SwitchRow } from "./settings/switches";

export type Nano = Editor<NanoState>;
export type NanoCommands = Commands<NanoState>;

/** What differs between versions of nano. `settings/edition.ts` has the values for 8.0. */
export interface Edition {
  readonly name: string;
  readonly version: string;
  readonly keymaps: readonly KeymapData[];
  readonly switches: readonly SwitchRow[];
  readonly tasks: Readonly<Record<string, string>>;
  readonly defaults: Partial<Settings>;
  /** Its own, in place of those of the same names. What one leaves out, such as its label, stays. */
  readonly commands: Readonly<Record<string, Partial<Command<NanoState>>>>;
  /** Its words for the messages and prompts of 8.0, where %s is a part that varies. Empty words are not shown. */
  readonly wording: Readonly<Record<string, string>>;
  /** What a menu lists, where that is not what `keys/menus.ts` has. */
  readonly menus: Readonly<Record<string, string>>;
  /** What the help lines call commands, by menu or for `all`. */
  readonly labels: Readonly<Record<string, Readonly<Record<string, string>>>>;

  /** What stands in the title bar before the name of a file. */
  readonly namePrefix: string;
  /** Whether several buffers are numbered in the title bar, and the first is named at the start. */
  readonly numbersBuffers: boolean;
  /** For a line that goes on past the left or the right edge, and for the half of a wide character beside that. */
  readonly edgeSigns: Readonly<Record<"left" | "right" | "leftHalf" | "rightHalf", string>>;
  readonly highlightsEdgeSigns: boolean;
  /** How near the right edge the cursor makes its line scroll alone, and how many columns then stay before it. */
  readonly sideways: { readonly margin: number; readonly context: number };
  readonly anchorSign: string;
  /** Whether what is done with an anchor is reported though the margin shows it. */
  readonly reportsVisibleAnchors: boolean;
  readonly reportsEveryToggle: boolean;
  readonly keysBeforeBlanking: number;
  /** Whether the message about an unbound key goes at the next key. */
  readonly blanksUnboundKeys: boolean;
  readonly highlightsFinds: boolean;
  /** Whether Go To Line takes ++N and --N. */
  readonly takesRelativeLines: boolean;
  /** Whether the tabs in what is pasted at a prompt are kept. */
  readonly takesPastedTabs: boolean;
  readonly logsAnchors: boolean;
  /** Whether a click in the scrollbar goes to that part of the buffer. */
  readonly scrollsByClick: boolean;
  /** Whether file names are listed at the first Tab and near the prompt, or at the second and from the top. */
  readonly listsNamesAtOnce: boolean;
  /** Whether choosing Append or Prepend takes the buffer's own name out of the answer. */
  readonly clearsNameToJoin: boolean;
  /** Whether New Buffer stays switched for later readings. */
  readonly keepsNewBufferChoice: boolean;
  /** What may end the lines of a file without a line feed. */
  readonly loneEnds: readonly LoneEnd[];
  /** The exit status after the key that discards a buffer. */
  readonly discardStatus: number;

  /** Whether a command leaves a run of cuts unbroken. */
  continuesCutting(command: string): boolean;
  beforeCommand?(editor: Nano, command: string): void;
  describePosition?(editor: Nano): string;
  /** Parts an operand into the name of a file and the numbers of a line and a column, as in NAME:12:3. */
  splitOperand(operand: string, exists: (name: string) => boolean): [name: string, numbers?: string];
  /** Its own idea of paragraphs. */
  readonly paragraphs?: {
    starts(editor: Nano, lineStart: number): boolean;
    /** What justifying puts before each line but the first. */
    followingLead(editor: Nano, paragraph: Range): Job<string>;
    /** Where in the cursor's line wrapping may first break it, and what it puts before the overflow. */
    wrapping(editor: Nano): { firstWord: number; lead: string };
  };
}

export type HistoryKind = "search" | "replace" | "execute";

/** Where a cursor that has left the screen comes back: in the middle, or just over the nearer edge. */
type Landing = "centre" | "edge";

/** Something that the very next key can do in place of its command. */
interface Offer {
  /** The help lines show the label for the first of them. */
  readonly commands: readonly string[];
  readonly label: string;
  take(): void;
}

export class NanoState {
  readonly status = new Status();
  readonly cutBuffer = new CutBuffer();
  readonly recorder = new KeyRecorder();
  /** Earlier answers, oldest first. */
  readonly histories: Record<HistoryKind, string[]> = { search: [], replace: [], execute: [] };
  /** Keys that were bound after the key table was read, latest first. Help shows them before the others. */
  readonly reboundKeys: { readonly mode: string; readonly key: string; readonly spelling?: string }[] = [];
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
  /** Whether a key has been typed with Meta, which shows that the help lines are understood. */
  knowsMeta = false;
  /** How many times in a row the cursor's line has been cycled round the screen. */
  cycles = 0;
  /** The status to end with, if the command that is running closes the last buffer. */
  exitStatus = 0;
  offer: Offer | undefined;
  /** Calls off the timer that ends a highlight or a passing message. */
  cancelTimer: (() => void) | undefined;

  constructor(
    readonly edition: Edition,
    readonly settings: Settings,
    readonly nanorc: Nanorc,
    /** Not confined to the operating directory: for nano's own history and syntax files only. */
    readonly ownHost: Host,
  ) {}

  /** How the line ends of what is read are taken. */
  get lineEndOptions(): DecodeOptions {
    return { rawLineEnds: this.settings.noconvert, loneEnds: this.edition.loneEnds };
  }
}
