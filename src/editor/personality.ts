/**
 * The contract between the engine and an editor: the `Personality` that the one supplies, and the `Editor` that the other
 * gives it. Each names the other, so they share a file. `State` is all that a personality remembers of its own.
 */
import type { Field } from "../screen/field";
import type { Grid, Size } from "../screen/grid";
import type { Job } from "../text/jobs";
import type { Text } from "../text/text";
import type { Document } from "./document";
import type { Refusal } from "./errors";
import type { Host } from "./host";
import type { KeyStream } from "./key-stream";
import type { Keymap, KeymapData } from "./keymap";
import type { Key } from "./keys";
import type { Painter, Session } from "./session";
import type { Stroke } from "./strokes";
import type { Arguments, Switch } from "./switches";
import type { View } from "./view";

export interface Command<State = unknown> {
  /** One short sentence, for help, key cards and the docs. */
  readonly description: string;
  /** What a help bar calls it. */
  readonly label?: string;
  /** Whether it changes the text, and so is refused at once where that is read-only. */
  readonly edits?: boolean;
  /** Absent for a name that only a dialogue answers to, such as `accept`. */
  run?(editor: Editor<State>, stroke: Stroke): unknown;
}

export type Commands<State = unknown> = Readonly<Record<string, Command<State>>>;

/** How the editor was started. */
export interface Invocation extends Arguments {
  /** The name or alias by which the personality was chosen, such as "rnano". */
  readonly calledAs: string;
  /** Whether the original's limits apply. */
  readonly isAuthentic: boolean;
  /** From `+LINE,COLUMN`, which is then not among the operands. A plus sign alone stands for the last line. */
  readonly start?: { readonly line: number | undefined; readonly column: number };
}

/** A personality's own place and wording for the journal. */
export interface Recovery<State> {
  /** Where the journal of a file lies; undefined for retroed's state folder. */
  journalPath(editor: Editor<State>, file: string): string | undefined;
  /** Asks whether to restore the changes in that journal. */
  offer(editor: Editor<State>, file: string): Promise<boolean>;
  /** A document's settings, as lines to keep in its journal, and to apply to the current one when it is recovered. */
  readonly settings?: {
    describe(editor: Editor<State>, document: Document): string[];
    restore(editor: Editor<State>, lines: readonly string[]): void;
  };
}

/** How the menu and the web page present a personality from outside the package. */
export interface About {
  /** The program that it emulates, when that appeared, and where it ran. */
  readonly title?: string;
  readonly year?: string;
  readonly machine?: string;
  /** One line on what sets it apart. */
  readonly summary?: string;
  /** The name of its screen in the web page. */
  readonly look?: string;
}

export interface Personality<State = unknown> {
  /** Also names the user's keymap file. */
  readonly name: string;
  /** The key tables. Later layers override earlier ones, as an edition's do. */
  readonly keymaps: readonly KeymapData[];
  readonly commands: Commands<State>;
  /** The commands of its own language, by name and description. It tells `hooks.onTypedCommand` of each that runs. */
  readonly typedCommands?: () => readonly (readonly [name: string, description: string])[];
  readonly switches?: readonly Switch[];
  /**
   * The operands, as the usage line shows them. The engine sees to `+LINE`, and to a first file that is `-` or a pipe,
   * unless there is a plus sign here.
   */
  readonly usage?: string;
  readonly recovery?: Recovery<State>;
  readonly about?: About;
  /** For a personality from outside the package, the JSON of the course that `--tutor` gives. */
  readonly course?: unknown;
  /** Whether it sees to NO_COLOR itself, or has only colours that the user asked for. Else the engine removes them. */
  readonly keepsColour?: boolean;
  /** How it does the common tasks that editors are compared by: keys, with `{MODE:COMMAND}` for each bound one. */
  readonly tasks?: Readonly<Record<string, string>>;

  /** Reads switches and init files, before there is a screen. May throw a UsageError, or a Quit with a message. */
  configure(invocation: Invocation, host: Host): State | Promise<State>;
  /** Applies the settings to the editor: key bindings, mouse, restrictions. Opens no file. */
  prepare?(editor: Editor<State>): void;
  /** Opens the files that the command line names. It may ask questions. The editor starts with one empty text. */
  open(editor: Editor<State>, invocation: Invocation): void | Promise<void>;
  /** Goes to the position that `+LINE` asks for, after `open`, where setting the cursor is not enough. */
  startAt?(editor: Editor<State>, pos: number): void;
  /** Takes up, in place of `open`, the texts that another personality was editing. */
  adopt?(editor: Editor<State>): void;
  /** The key table for the next key. */
  mode(editor: Editor<State>): string;
  /** Makes one key of several, in every mode, as Esc Esc makes Ctrl in pico. */
  composeKey?(editor: Editor<State>, next: () => Promise<Key>): Promise<Key>;
  /** Runs before each command that a key is bound to. */
  beforeCommand?(editor: Editor<State>, stroke: Stroke): void;
  /** Scrolls to the cursor. Runs after every command and resize, whether or not the screen is then drawn. */
  settle(editor: Editor<State>): void;
  /** Fills a blank grid, of any size, and places its cursor. It changes nothing, since bursts of keys skip it. */
  draw(editor: Editor<State>, grid: Grid): void;
  /** Shows why a command failed. Any macro has been stopped. */
  report(editor: Editor<State>, refusal: Refusal): void | Promise<void>;
  /** Asks one of the engine's yes-or-no questions. Without it the engine opens a window of its own. */
  confirm?(editor: Editor<State>, question: string): Promise<boolean>;
  /** Where it keeps a file's old content, if it does, for saves that are not its own doing. */
  backupPath?(editor: Editor<State>, path: string): string | undefined;
  /** Saves what it can when the process is told to end, and says where. */
  rescue?(editor: Editor<State>): string | undefined;
  /** Lets go of lock files and the like, on every way out. */
  close?(editor: Editor<State>): void;
}

/** One personality at work in a session. Every command is given one. */
export interface Editor<State = unknown> {
  readonly session: Session;
  readonly personality: Personality<State>;
  readonly invocation: Invocation;
  readonly state: State;
  readonly keymap: Keymap;
  readonly hooks: EditorHooks;
  readonly host: Host;
  readonly keys: KeyStream;
  readonly size: Size;
  readonly views: readonly View[];
  /** The current one of `views`. Setting it goes to another. */
  view: View;
  readonly document: Document;
  readonly text: Text;
  /** The command before the one that is running, so that a run of cuts or of typing can be told. */
  lastCommand: string;
  /** How many keys have been typed since the last stroke began. */
  readonly typedInStroke: number;

  /** Shows a document in a new view after the current one, and goes there. */
  addView(document: Document): View;
  /** Closes a view that is not the only one. If it was the current one, the one before takes over. */
  closeView(view: View): void;
  /** Shows a document in place of the current view. */
  show(document: Document): View;
  /** Waits for one key, whatever it is bound to. */
  readKey(): Promise<Key>;
  /** Waits for keys that make a command in a mode, and does not run it. */
  readStroke(mode: string): Promise<Stroke>;
  /** Lets the user edit a line, and returns the stroke that ends that: `accept`, `cancel` or one of the caller's. */
  ask(question: Question): Promise<Stroke>;
  /** Draws over the screen for as long as a dialogue lasts. */
  showing<Result>(paint: Painter, dialogue: () => Promise<Result>): Promise<Result>;
  /** Reads one stroke and runs its command as one undo step. A Refusal is the caller's to handle. */
  step(): Promise<void>;
  /** Runs a stroke's command as if its keys had been typed. */
  perform(stroke: Stroke): Promise<void>;
  /** Runs a command by name, as part of the one that is running. */
  run(name: string, stroke?: Partial<Stroke>): unknown;
  commandNamed(name: string): Command<State> | undefined;
  /** Types keys and waits until their commands have run. `keys.play` does not wait. */
  runKeys(keys: readonly Key[], times?: number): Promise<void>;
  /** Runs a job from the text layer to its end, or until Ctrl-C. */
  complete<Result>(job: Job<Result>): Promise<Result>;
  /** Does something after a while, and draws the screen. Returns a function that calls it off. */
  after(milliseconds: number, action: () => void): () => void;
  dispose(): void;
}

export interface Question {
  readonly mode: string;
  readonly field: Field;
  /** Draws the prompt over the screen, as a rule with `drawField`. */
  readonly paint: Painter;
  /** Earlier answers, oldest first, for `history-older` and `history-newer`. */
  readonly history?: readonly string[];
  /** The most characters that the answer may have. */
  readonly limit?: number;
}

/** What the caller of an editor lays over it, and over each that takes over from it. */
export interface EditorHooks {
  /** Opens retroed's own menu. It may give a stroke, which then counts as typed. */
  readonly menu?: (editor: Editor, place: MenuPlace) => Promise<Stroke | undefined>;
  readonly onStroke?: (stroke: Stroke) => void;
  /** Told of each of the personality's `typedCommands` that runs, so that a lesson can ask for one. */
  readonly onTypedCommand?: (name: string) => void;
  /** Told of the first editor, and of each that takes over from it. */
  readonly onEditor?: (editor: Editor) => void;
}

/** Where the menu's key was pressed. */
export interface MenuPlace {
  /** Undefined where any key was wanted. */
  readonly mode?: string;
  readonly isInDialogue: boolean;
}
