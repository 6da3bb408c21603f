/** All that X16 Edit remembers between keys. */
import type { Editor } from "../../src/api";
import { type Charset, ISO } from "./settings/charsets";

export interface State {
  /** Shown in the status bar. The next key hides it, and does nothing else. */
  message: string;
  /** Shown like a message, but the next key does its work: it is retroed's, and the original shows nothing there. */
  remark: string;
  /** Whether Esc has been pressed. */
  awaitsCommand: boolean;
  /** The start of the line that is scrolled sideways. Only ever compared, so it need not follow edits. */
  scrolledLine: number;
  /** Whole lines, in the order in which they were cut or copied. */
  clipboard: Uint8Array[];
  tabWidth: number;
  indents: boolean;
  wraps: boolean;
  /** Counted from 1. A line holds one character fewer. */
  wrapColumn: number;
  charset: Charset;
  /** Until the user chooses a character set, a file keeps its own line ends. */
  hasChosenCharset: boolean;
  device: number;
  /** Why the last write failed, if it did. A hand that hides the disk status by habit has not seen that. */
  writeFault?: string;
  /** Places in the X16's palette. */
  textColour: number;
  backgroundColour: number;
}

export type X16Edit = Editor<State>;

const WHITE = 1;
const BLUE = 6;

export function initialState(): State {
  return {
    message: "",
    remark: "",
    awaitsCommand: false,
    scrolledLine: 0,
    clipboard: [],
    tabWidth: 4,
    indents: false,
    wraps: false,
    wrapColumn: 80,
    charset: ISO,
    hasChosenCharset: false,
    device: 8,
    textColour: WHITE,
    backgroundColour: BLUE,
  };
}
