/** All that X16 Edit remembers between keys. */
import type { Editor } from "../../src/editor/personality";
import { type Charset, ISO } from "./settings/charsets";

export interface State {
  /** An error, or an answer that was asked for. The status bar shows it until the next command. */
  message: string;
  /** Shown like a message, but it only tells what was done, so it does not hold up a command after Esc. */
  remark: string;
  /** What Esc does: on a message it only hides that. */
  escape: "starts command" | "hides message" | "awaits command";
  /** Whole lines, in the order in which they were cut or copied. */
  clipboard: Uint8Array[];
  lastSearch: string;
  /** Only ever compared with the cursor, so it need not follow edits. */
  lastFound: number | undefined;
  tabWidth: number;
  indents: boolean;
  /** Undefined while word wrap is off. */
  wrapColumn: number | undefined;
  charset: Charset;
  /** Until the user chooses a character set, a file keeps its own line ends. */
  hasChosenCharset: boolean;
  device: number;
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
    escape: "starts command",
    clipboard: [],
    lastSearch: "",
    lastFound: undefined,
    tabWidth: 4,
    indents: false,
    wrapColumn: undefined,
    charset: ISO,
    hasChosenCharset: false,
    device: 8,
    textColour: WHITE,
    backgroundColour: BLUE,
  };
}
