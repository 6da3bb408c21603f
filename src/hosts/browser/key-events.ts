/** Keys from the browser's key events, which tell apart much that a terminal's bytes cannot. */
import { type Key, makeKey } from "../../editor/keys";
import type { Platform } from "./stand-ins";

/** What is read of a KeyboardEvent. */
export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
  getModifierState(name: string): boolean;
}

const NAMES = new Map(
  Object.entries({
    Escape: "Esc",
    Enter: "Enter",
    Tab: "Tab",
    Backspace: "BS",
    Delete: "Del",
    Insert: "Ins",
    Clear: "Begin",
    ArrowUp: "Up",
    ArrowDown: "Down",
    ArrowLeft: "Left",
    ArrowRight: "Right",
    Home: "Home",
    End: "End",
    PageUp: "PgUp",
    PageDown: "PgDn",
  }),
);

const KEYPAD_NAMES = new Map(
  Object.entries({
    "+": "KPPlus",
    "-": "KPMinus",
    "*": "KPStar",
    "/": "KPSlash",
    ".": "KPDot",
    ",": "KPComma",
    "=": "KPEqual",
    Enter: "KPEnter",
  }),
);

/** What an American keyboard has in each place besides the letters: without Shift, and with it. */
const SYMBOLS: Readonly<Record<string, string>> = {
  Digit1: "1!",
  Digit2: "2@",
  Digit3: "3#",
  Digit4: "4$",
  Digit5: "5%",
  Digit6: "6^",
  Digit7: "7&",
  Digit8: "8*",
  Digit9: "9(",
  Digit0: "0)",
  Minus: "-_",
  Equal: "=+",
  BracketLeft: "[{",
  BracketRight: "]}",
  Backslash: "\\|",
  Semicolon: ";:",
  Quote: "'\"",
  Backquote: "`~",
  Comma: ",<",
  Period: ".>",
  Slash: "/?",
  Space: "  ",
};

function isAscii(key: string): boolean {
  return /^[ -~]$/.test(key);
}

function nameOf({ key, code }: KeyPress): string | undefined {
  const onKeypad = /^\d$/.test(key) ? `KP${key}` : KEYPAD_NAMES.get(key);
  if (code.startsWith("Numpad") && onKeypad) return onKeypad;
  return /^F\d+$/.test(key) ? key : NAMES.get(key);
}

function characterInPlace({ code, shiftKey }: KeyPress): string | undefined {
  return /^Key([A-Z])$/.exec(code)?.[1].toLowerCase() ?? SYMBOLS[code]?.[shiftKey ? 1 : 0];
}

/** AltGr, and on a Mac Option, are how keyboards type characters such as @ and ł. Even as Alt, Option types the @. */
function isTyping(press: KeyPress, { isMac, isOptionAlt }: Platform): boolean {
  if (!press.ctrlKey && !press.altKey) return true;
  if (!isMac) return press.getModifierState("AltGraph");
  return !press.ctrlKey && (!isOptionAlt || (isAscii(press.key) && !/[a-z]/i.test(press.key)));
}

/** Ctrl or Alt with a character. Where that is not ASCII, as on a Russian keyboard, the key's place decides. */
function chordOf(press: KeyPress): Key | undefined {
  const { ctrlKey: ctrl, altKey: alt } = press;
  const char = (isAscii(press.key) ? press.key : characterInPlace(press))?.toLowerCase();
  if (char === undefined) return undefined;
  const shift = press.shiftKey && /[a-z]/.test(char);
  if (ctrl && shift && char === "v") return undefined;
  return makeKey(char, { ctrl, shift, alt });
}

/** Undefined for what is left to the browser: the Command key, Ctrl-Shift-V to paste, dead keys and input methods. */
export function keyOfPress(press: KeyPress, platform: Platform): Key | undefined {
  if (press.metaKey) return undefined;
  const name = nameOf(press);
  if (name !== undefined) return makeKey(name, { ctrl: press.ctrlKey, alt: press.altKey, shift: press.shiftKey });
  if (!isTyping(press, platform)) return chordOf(press);
  return [...press.key].length === 1 ? makeKey(press.key) : undefined;
}
