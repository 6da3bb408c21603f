/** What the escape sequences of xterm and its relatives, rxvt, the Linux console and the kitty protocol mean. */
import { type Key, makeKey, type Modifiers } from "../../editor/keys";
import { DELETE } from "../../text/bytes";

const UNKNOWN = makeKey("Unknown");

const BY_LETTER: Readonly<Record<string, string>> = {
  A: "Up",
  B: "Down",
  C: "Right",
  D: "Left",
  E: "Begin",
  G: "Begin",
  F: "End",
  H: "Home",
  P: "F1",
  Q: "F2",
  R: "F3",
  S: "F4",
};

const BY_NUMBER: Readonly<Record<number, string>> = {
  1: "Home",
  2: "Ins",
  3: "Del",
  4: "End",
  5: "PgUp",
  6: "PgDn",
  7: "Home",
  8: "End",
  11: "F1",
  12: "F2",
  13: "F3",
  14: "F4",
  15: "F5",
  17: "F6",
  18: "F7",
  19: "F8",
  20: "F9",
  21: "F10",
  23: "F11",
  24: "F12",
  57427: "Begin",
};

/** A VT220's F13 to F20, which others send for eight shifted function keys in a row. */
const SHIFTED_FUNCTION_KEYS = [25, 26, 28, 29, 31, 32, 33, 34];
/** Where the terminal is not known: as PuTTY means them, but for the last, which is macOS Terminal's menu key. */
const LIKELY_SHIFTED = [3, 4, 5, 6, 7, 8, 9, 12];

/** The application keypad, from SS3 j on. */
const KEYPAD_FROM_J = "KPStar KPPlus KPComma KPMinus KPDot KPSlash KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9".split(" ");

const FIRST_KITTY_KEYPAD = 57399;
const KITTY_KEYPAD = (
  "KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9 KPDot KPSlash KPStar KPMinus KPPlus KPEnter KPEqual KPComma " +
  "Left Right Up Down PgUp PgDn Home End Ins Del Begin"
).split(" ");

const RXVT_ENDINGS: Readonly<Record<string, Modifiers>> = {
  $: { shift: true },
  "^": { ctrl: true },
  "@": { ctrl: true, shift: true },
};

function modifiersOf(parameter = 1): Modifiers {
  const bits = Math.max(0, parameter - 1);
  return { shift: (bits & 1) !== 0, alt: (bits & (2 | 8)) !== 0, ctrl: (bits & 4) !== 0 };
}

function named(name: string | undefined, modifiers: Modifiers): Key {
  return name === undefined ? UNKNOWN : makeKey(name, modifiers);
}

/** A key that the kitty protocol or modifyOtherKeys gives by its code point. */
function keyOfCode(code: number, modifiers: Modifiers): Key {
  if (code >= 0xd800 && code <= 0xf8ff) return named(KITTY_KEYPAD[code - FIRST_KITTY_KEYPAD], modifiers);
  return code <= 0x10ffff ? makeKey(String.fromCodePoint(code), modifiers) : UNKNOWN;
}

/**
 * The kitty protocol gives a key as CODE:SHIFTED:BASE, where BASE is the key in that place on a US keyboard. Commands
 * go by that on a layout without Latin letters.
 */
function kittyKey(field: string, modifiers: Modifiers): Key {
  const [code, shifted, base] = field.split(":").map((part) => (/^\d+$/.test(part) ? Number(part) : 0));
  if (code > DELETE && base > 0 && (modifiers.ctrl || modifiers.alt)) return keyOfCode(base, modifiers);
  const isShifted = shifted > 0 && modifiers.shift && !modifiers.ctrl;
  return isShifted ? keyOfCode(shifted, { alt: modifiers.alt }) : keyOfCode(code || 1, modifiers);
}

/** `button` as xterm numbers them, and the cell from 1. Dragging gives nothing. */
export function mouseKey(button: number, column: number, row: number, isRelease = false): Key | undefined {
  if (button & 32) return undefined;
  const names = button & 64 ? ["WheelUp", "WheelDown"] : ["Click", "MiddleClick", "RightClick", "Release"];
  const name = isRelease ? "Release" : names[button & 3];
  const modifiers = { shift: (button & 4) !== 0, alt: (button & 8) !== 0, ctrl: (button & 16) !== 0 };
  return name === undefined ? undefined : { ...makeKey(name, modifiers), at: { row: row - 1, column: column - 1 } };
}

/** The key for ESC [ parameters ending. Reports that are no keys give nothing. */
export function csiKey(parameters: string, ending: string, firstShiftedKey?: number): Key | undefined {
  const fields = parameters.replace(/^</, "").split(";");
  const [first = 1, second, third] = fields.map((field) => (/^\d/.test(field) ? parseInt(field, 10) : undefined));
  const modifiers = RXVT_ENDINGS[ending] ?? modifiersOf(second);
  if (parameters.startsWith("<")) return mouseKey(first, second ?? 1, third ?? 1, ending === "m");
  if (/^[?>]/.test(parameters) || ending === "I" || ending === "O") return undefined;
  if (ending === "u") return kittyKey(fields[0], modifiers);
  if (ending === "~" && first === 27 && third !== undefined) return keyOfCode(third, modifiers);
  if (ending === "~" || RXVT_ENDINGS[ending]) {
    const shifted = SHIFTED_FUNCTION_KEYS.indexOf(first);
    if (shifted < 0) return named(BY_NUMBER[first], modifiers);
    const number = firstShiftedKey === undefined ? LIKELY_SHIFTED[shifted] : firstShiftedKey + shifted;
    return makeKey(`F${number}`, { ...modifiers, shift: true });
  }
  if (ending === "Z") return makeKey("Tab", { ...modifiers, shift: true });
  if (/[a-d]/.test(ending)) return named(BY_LETTER[ending.toUpperCase()], { shift: true });
  return named(BY_LETTER[ending], modifiers);
}

/** The key for ESC O parameters ending, or undefined if that is no sequence but Alt-O and more keys. */
export function ss3Key(parameters: string, ending: string): Key | undefined {
  if (/[a-d]/.test(ending)) return makeKey(BY_LETTER[ending.toUpperCase()], { ctrl: true });
  const name =
    { M: "KPEnter", X: "KPEqual" }[ending] ??
    BY_LETTER[ending] ??
    KEYPAD_FROM_J[ending.charCodeAt(0) - "j".charCodeAt(0)];
  return name === undefined ? undefined : makeKey(name, modifiersOf(Number(parameters.split(";").at(-1) || 1)));
}
