/** Keys that stand for others: Esc Esc and a letter, the function keys, and clicks on the menu. */
import { spellKey } from "../../../src/commands/shortcut-bar";
import { characterOf, type Key, keyOfCharacter, makeKey, splitKey } from "../../../src/editor/keys";
import { keyAfterEscape, plainestKey } from "../../../src/editor/strokes";
import { keysAtPoint, keysOfPlace } from "../screen/menus";
import type { Pico } from "../state";

type NextKey = () => Promise<Key>;

const UNKNOWN: Key = { name: "<Unknown>" };
const UNUSED_MOUSE_KEYS = ["<Release>", "<MiddleClick>", "<RightClick>"];
const CODE_DIGITS = 3;
const LAST_CODE = 255;

const KEY_NAMES: Readonly<Record<string, string>> = {
  "<Up>": "Up Arrow",
  "<Down>": "Down Arrow",
  "<Left>": "Left Arrow",
  "<Right>": "Right Arrow",
  "<C-Up>": "Ctrl-Up Arrow",
  "<C-Down>": "Ctrl-Down Arrow",
  "<C-Left>": "Ctrl-Left Arrow",
  "<C-Right>": "Ctrl-Right Arrow",
  "<PgUp>": "Prev Page",
  "<PgDn>": "Next Page",
  "<Home>": "Home",
  "<End>": "End",
  "<Del>": "Delete",
  "<BS>": "DEL",
  "<Space>": "SPACE",
  "<C-Space>": "^@",
  "<Enter>": "^M",
  "<Tab>": "^I",
  "<Esc>": "^[",
};

/** What pico calls a key in a message. It has no name for Alt keys and other late additions to the keyboard. */
export function describeKey(key: Key): string {
  const character = characterOf(key);
  if (Object.hasOwn(KEY_NAMES, key.name)) return KEY_NAMES[key.name];
  if (character !== undefined && key.text !== undefined) return character;
  return character !== undefined || /^<F\d+>$/.test(key.name) ? spellKey(key.name) : "";
}

/** The character whose decimal code starts with `firstDigit` and goes on in the next keys. */
async function readCharacterCode(firstDigit: string, next: NextKey): Promise<Key> {
  let digits = firstDigit;
  while (digits.length < CODE_DIGITS) {
    const { text = "" } = await next();
    digits += text;
    if (!/^\d$/.test(text) || Number(digits.padEnd(CODE_DIGITS, "0")) > LAST_CODE) return UNKNOWN;
  }
  return keyOfCharacter(String.fromCharCode(Number(digits)));
}

/** What the key after Esc Esc stands for. */
function keyAfterTwoEscapes(key: Key, next: NextKey): Key | Promise<Key> {
  const { text = "" } = key;
  const { base } = splitKey(key);
  if (key.name === "<Paste>") return key;
  if (/^[0-2]$/.test(text)) return readCharacterCode(text, next);
  if (/^[3-9]$/.test(text)) return UNKNOWN;
  if (/^[a-z@[\\\]^_ ]$/i.test(text) || ["Up", "Down", "Left", "Right"].includes(base)) {
    return makeKey(base, { ctrl: true });
  }
  return text === "" ? UNKNOWN : key;
}

/** Reads on after an Esc. A second Esc arrives as Alt with the key after it when they are typed quickly. */
async function readAfterEscape(next: NextKey): Promise<Key> {
  const second = await next();
  if (second.name === "<Paste>") return second;
  const third = second.name === "<Esc>" || second.name === "<M-Esc>" ? await next() : keyAfterEscape(second);
  return third ? keyAfterTwoEscapes(plainestKey(third), next) : UNKNOWN;
}

/** The keys of the menu's command that a click, or a function key under -f, stands for; none for other keys. */
function menuKeys(editor: Pico, key: Key): Key[] {
  if (key.name === "<Click>" && key.at) return keysAtPoint(editor, key.at);
  const number = editor.state.settings.usesFunctionKeys ? /^<F(\d+)>$/.exec(key.name)?.[1] : undefined;
  return number === undefined ? [] : keysOfPlace(editor, Number(number) - 1);
}

export async function composeKey(editor: Pico, next: NextKey): Promise<Key> {
  let key = await next();
  while (UNUSED_MOUSE_KEYS.includes(key.name)) key = await next();
  if (key.name === "<Esc>") return readAfterEscape(next);
  if (key.name === "<M-Esc>") return keyAfterTwoEscapes(plainestKey(await next()), next);
  const [first = key, ...rest] = menuKeys(editor, key);
  editor.keys.putBack(...rest);
  return first;
}
