/** Keys that are typed as several: Esc for Meta, Esc Esc for Ctrl, and Esc Esc with a decimal code. */
import { characterOf, type Key, keyOfCharacter, makeKey, splitKey } from "../../../src/editor/keys";
import { keyAfterEscape } from "../../../src/editor/strokes";
import type { Nano } from "../state";

type NextKey = () => Promise<Key>;

const ESCAPE = "<Esc>";
const LARGEST_BYTE = 255;
const FUNCTION_KEYS = 12;
/** The control codes that Ctrl gives with keys other than letters. */
const CONTROLS: Readonly<Record<string, string>> = {
  " ": "\0",
  "/": "\x1f",
  "3": "\x1b",
  "4": "\x1c",
  "5": "\x1d",
  "6": "\x1e",
  "7": "\x1f",
  "8": "\x7f",
  "?": "\x7f",
};

/** Up to two more digits after the first. A key that is no digit, or makes the code too large, stands for itself. */
async function decimalCode(first: string, next: NextKey): Promise<Key> {
  let digits = first;
  while (digits.length < 3) {
    const key = await next();
    if (!/^\d$/.test(key.name) || Number((digits + key.name).padEnd(3, "0")) > LARGEST_BYTE) return key;
    digits += key.name;
  }
  return keyOfCharacter(String.fromCharCode(Number(digits)));
}

async function afterTwoEscapes(key: Key, next: NextKey): Promise<Key> {
  const { text } = key;
  if (text === undefined || text.length !== 1) return key;
  if (/[012]/.test(text)) return decimalCode(text, next);
  if (/[@-~]/.test(text)) return keyOfCharacter(String.fromCharCode(text.charCodeAt(0) & 0x1f));
  return CONTROLS[text] === undefined ? key : keyOfCharacter(CONTROLS[text]);
}

/** Before a key that sends a sequence of its own, such as an arrow, Esc counts for nothing. */
async function afterEscape(next: NextKey): Promise<Key> {
  const key = await next();
  const second = key.name === ESCAPE ? await next() : keyAfterEscape(key);
  if (second) return afterTwoEscapes(second, next);
  if (characterOf(key) === undefined) return key;
  const { base, ctrl, shift } = splitKey(key);
  return makeKey(base, { ctrl, shift, alt: true });
}

/** Shift with a function key gives F13 and on. Shift-F12 is retroed's own. */
function renamed({ state }: Nano, key: Key): Key {
  const number = Number(/^<S-F(\d+)>$/.exec(key.name)?.[1]);
  if (number < FUNCTION_KEYS) return makeKey(`F${number + FUNCTION_KEYS}`);
  if (state.settings.rebinddelete && key.name === "<BS>") return makeKey("Del");
  return state.settings.rebinddelete && key.name === "<Del>" ? makeKey("BS") : key;
}

export async function composeKey(editor: Nano, next: NextKey): Promise<Key> {
  let key = await next();
  while (key.name === ESCAPE) key = await afterEscape(next);
  return renamed(editor, key);
}
