/** What a terminal's own keys send, from its terminfo entry. */
import { type Key, makeKey, parseKeys } from "../../../editor/keys";
import { ss3Key } from "../sequences";
import type { Entry } from "./entry";

/** Where two have the same sequence, the later one counts. */
const KEY_NAMES: Readonly<Record<string, string>> = {
  key_btab: "<S-Tab>",
  key_enter: "<KPEnter>",
  key_ic: "<Ins>",
  key_dc: "<Del>",
  key_ppage: "<PgUp>",
  key_npage: "<PgDn>",
  key_end: "<End>",
  key_home: "<Home>",
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`key_f${index + 1}`, `<F${index + 1}>`])),
  key_left: "<Left>",
  key_right: "<Right>",
  key_up: "<Up>",
  key_down: "<Down>",
};

const ANSI_SEQUENCE = /^\x1b[[O]./;
/** The entries of the VT52 and the VT100 lend the keypad to function keys that those terminals do not have. */
const KEYPAD = /^\x1b[O?][j-yM]$/;
const KEYPAD_ENDINGS = "jklmnopqrstuvwxyM";
/** A function key of a Wyse or a TeleVideo. With Shift its letter is a small one. */
const WYSE_FUNCTION_KEY = /^\x01[@-K]\r$/;
/** Text, and the keys that no editor can do without. */
const NO_SPECIAL_KEY = /^([ -\x7f]|[\t\r\x1b]?$)/;

/** `keepsControlKeys` leaves Ctrl-K that, where the up arrow sends the same byte. */
export function terminfoKeys(entry: Entry, keepsControlKeys: boolean): Map<string, Key> {
  const keys = new Map<string, Key>();
  // Keys that have no name here must not pass for Alt and a letter: a Wyse's Clear Line would cut nano's text.
  for (const sequence of entry.stringNames
    .filter((name) => name.startsWith("key_"))
    .map((name) => entry.string(name))) {
    if (sequence.length > 1 && !ANSI_SEQUENCE.test(sequence)) keys.set(sequence, makeKey("Unknown"));
  }
  for (const [name, notation] of Object.entries(KEY_NAMES)) {
    const sequence = entry.string(name);
    if (!KEYPAD.test(sequence) && (sequence.length > 1 || !keepsControlKeys)) {
      keys.set(sequence, parseKeys(notation)[0]);
    }
    if (WYSE_FUNCTION_KEY.test(sequence)) {
      keys.set(
        `\x01${String.fromCharCode(sequence.charCodeAt(1) | 0x20)}\r`,
        makeKey(notation.slice(1, -1), { shift: true }),
      );
    }
  }
  if ([...keys.keys()].some((sequence) => KEYPAD.test(sequence))) {
    for (const ending of KEYPAD_ENDINGS) keys.set(`\x1b?${ending}`, ss3Key("", ending)!);
  }
  // The left arrow of a Wyse is its Backspace too. Each editor has its own use for that Ctrl-H.
  keys.delete(entry.string("key_backspace"));
  return new Map([...keys].filter(([sequence]) => !NO_SPECIAL_KEY.test(sequence)));
}
