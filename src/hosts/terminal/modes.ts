/** The modes of xterm and its like. */
import type { Mode } from "./drawing/controls";

export const ALTERNATE_SCREEN: Mode = ["\x1b[?1049h", "\x1b[?1049l"];
export const APPLICATION_KEYS: Mode = ["\x1b[?1h\x1b=", "\x1b[?1l\x1b>"];
export const NO_WRAPPING: Mode = ["\x1b[?7l", "\x1b[?7h"];
export const BRACKETED_PASTE: Mode = ["\x1b[?2004h", "\x1b[?2004l"];
export const MOUSE: Mode = ["\x1b[?1000h\x1b[?1006h", "\x1b[?1006l\x1b[?1000l"];
/** xterm's modifyOtherKeys, and the kitty protocol with shifted keys and those of the base layout. */
export const RICH_KEYS: Mode = ["\x1b[>4;1m\x1b[>5u", "\x1b[<u\x1b[>4m"];

export function windowTitle(title: string): string {
  return `\x1b]2;${title}\x07`;
}

/** Keeps the title on the terminal's stack. A terminal that has none is left with an empty title, not with ours. */
export const OWN_TITLE: Mode = ["\x1b[22;2t", `${windowTitle("")}\x1b[23;2t`];
