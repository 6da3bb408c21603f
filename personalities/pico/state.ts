/** All that pico remembers, and its status line. */
import { Refusal } from "../../src/editor/errors";
import type { Commands, Editor } from "../../src/editor/personality";
import type { Range } from "../../src/text/text";
import { CutBuffer } from "../pico-family/editing/cut-buffer";
import type { Settings } from "./settings/settings";

/** A message stays for this many commands. */
const MESSAGE_LIFE = 25;
const NOTICE_MILLISECONDS = 2000;

/** Undefined leaves a place empty. */
export type MenuItem = readonly [command: string, label: string] | undefined;

export interface Menu {
  readonly mode: string;
  /** Column by column, which is also the order of the function keys. */
  readonly items: readonly MenuItem[];
}

interface Justified {
  /** The state of the undo history just after it. */
  readonly historyState: number;
  /** What was marked, if it was a region. */
  readonly region: Range | undefined;
}

export interface PicoState {
  readonly settings: Settings;
  readonly cutBuffer: CutBuffer;
  message: { readonly text: string; commandsLeft: number } | undefined;
  /** The key menu of the dialogue that is going on, if one is. */
  menu: (() => Menu) | undefined;
  hasMouse: boolean;
  pattern: string;
  /** Whether searches tell capitals from small letters. */
  isExact: boolean;
  /** Forgotten when the pattern changes. */
  replacement: string;
  /** The start of the line in which the last wrap left the cursor, for as long as it stays there. */
  wrappedLine: number | undefined;
  /** The last justifying, for as long as it can be taken back. */
  justified: Justified | undefined;
  /** What the menu calls ^U. As in the original, it stays if the next key is only typed. */
  showsUnjustify: boolean;
  readonly browser: { folder: string | undefined; pattern: string; listsDotFiles: boolean; isOneColumn: boolean };
}

export type Pico = Editor<PicoState>;
export type PicoCommands = Commands<PicoState>;

export function initialState(settings: Settings): PicoState {
  return {
    settings,
    cutBuffer: new CutBuffer(),
    message: undefined,
    menu: undefined,
    hasMouse: false,
    pattern: "",
    isExact: false,
    replacement: "",
    wrappedLine: undefined,
    justified: undefined,
    showsUnjustify: false,
    browser: { folder: undefined, pattern: "", listsDotFiles: settings.listsDotFiles, isOneColumn: false },
  };
}

/** A refusal that pico rings the bell for. */
export class Complaint extends Refusal {}

export function say({ state }: Pico, text: string): void {
  state.message = { text, commandsLeft: MESSAGE_LIFE };
}

export function clearMessage({ state }: Pico): void {
  state.message = undefined;
}

/** Counts one command against the life of the message. */
export function ageMessage(editor: Pico): void {
  const { message } = editor.state;
  if (message && message.commandsLeft-- === 0) clearMessage(editor);
}

/** Shows a message that a prompt is about to cover, for a moment or until the next key. */
export async function sayBriefly(editor: Pico, text: string): Promise<void> {
  say(editor, text);
  const key = await editor.session.nextKey(NOTICE_MILLISECONDS);
  if (key) editor.keys.putBack(key);
  clearMessage(editor);
}
