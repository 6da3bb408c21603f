/** The codes that the keys of a QNX console send, by which `t` and `l` know them. */
import {
  characterOf,
  type Key,
  keyOfCharacter,
  makeKey,
  type Modifiers,
  parseKeys,
  splitKey,
} from "../../../src/editor/keys";
import type { Stroke } from "../../../src/editor/strokes";
import { characterWithCode } from "../editing/characters";

/** The key table of the text area and the command line alike. */
export const EDIT_MODE = "edit";

const FUNCTION_KEYS = ["F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9", "F10"];
const KEYPAD = "Home Up PgUp KPMinus Left Begin Right KPPlus End Down PgDn Ins Del".split(" ");
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** Keys whose codes follow one another, with the code of the first. A code's second key stands in for its first. */
const RUNS: readonly (readonly [firstCode: number, bases: readonly string[], modifiers?: Modifiers])[] = [
  [0x80, ["Tab"], { shift: true }],
  [0x81, FUNCTION_KEYS],
  [0x8b, FUNCTION_KEYS, { shift: true }],
  [0x95, FUNCTION_KEYS, { ctrl: true }],
  [0x9f, ["Tab"], { ctrl: true }],
  [0xa0, KEYPAD],
  [0xa7, ["Enter"], { alt: true }],
  [0xb0, KEYPAD, { ctrl: true }],
  [0xb3, ["-"], { ctrl: true }],
  [0xc0, KEYPAD, { alt: true }],
  [0xd1, FUNCTION_KEYS, { alt: true }],
  [0xe1, LETTERS, { alt: true }],
  [0xff, ["BS"], { alt: true }],
];

let codesByName: Map<string, string> | undefined;

/** The character of each key that has a code above 7F, by the key's name. */
export function consoleCodes(): ReadonlyMap<string, string> {
  codesByName ??= new Map(
    RUNS.flatMap(([firstCode, bases, modifiers]) =>
      bases.map((base, index) => [makeKey(base, modifiers).name, characterWithCode(firstCode + index)] as const),
    ),
  );
  return codesByName;
}

export function characterOfKey(key: Key): string | undefined {
  return consoleCodes().get(key.name) ?? characterOf(key);
}

/** The names of the keys that send a character. */
export function keysSending(char: string): string[] {
  const names = [...consoleCodes()].filter(([, sent]) => sent === char).map(([name]) => name);
  return names.length > 0 ? names : [keyOfCharacter(char).name];
}

/** The character that some keys send. A terminal's sequence sends that of its console key, and Esc is also Alt. */
export function characterOfStroke({ command, argument, keys, key }: Stroke): string | undefined {
  const own = keys.length === 1 ? characterOfKey(key) : undefined;
  if (own !== undefined) return own;
  if (command === "as-key") return parseKeys(argument).map(characterOfKey)[0];
  const { base, ctrl, shift } = splitKey(key);
  return keys.length === 2 ? consoleCodes().get(makeKey(base, { ctrl, shift, alt: true }).name) : undefined;
}
