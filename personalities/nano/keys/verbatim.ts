/** Taking the next key as the characters that it sends, or hexadecimal digits as a Unicode code. */
import { characterOf, type Key, splitKey } from "../../../src/editor/keys";
import { keyAfterEscape, plainestKey } from "../../../src/editor/strokes";
import { pointAtMessage } from "../screen/footer";
import { Alert, Importance, say } from "../screen/status";
import type { Nano } from "../state";

const LONGEST_CODE = 6;
const HEX_DIGIT = /^[\da-f]$/i;

/** What follows Esc in the sequences that common terminals send. */
const SEQUENCES: Readonly<Record<string, string>> = {
  Up: "[A",
  Down: "[B",
  Right: "[C",
  Left: "[D",
  Home: "[H",
  End: "[F",
  Ins: "[2~",
  Del: "[3~",
  PgUp: "[5~",
  PgDn: "[6~",
  F1: "OP",
  F2: "OQ",
  F3: "OR",
  F4: "OS",
  F5: "[15~",
  F6: "[17~",
  F7: "[18~",
  F8: "[19~",
  F9: "[20~",
  F10: "[21~",
  F11: "[23~",
  F12: "[24~",
};

/** Reads past the composing of keys, so that Esc is a key like any other. */
async function nextRawKey(editor: Nano): Promise<Key> {
  return plainestKey((await editor.session.nextKey())!);
}

function sequenceOf(key: Key): string {
  const { base, shift, alt, ctrl } = splitKey(key);
  const sequence = SEQUENCES[base];
  if (sequence === undefined) return "";
  const modifiers = 1 + Number(shift) + 2 * Number(alt) + 4 * Number(ctrl);
  return modifiers === 1 ? `\x1b${sequence}` : `\x1b[${sequence.slice(1, -1) || 1};${modifiers}${sequence.at(-1)}`;
}

function charactersOf(key: Key): string {
  const second = keyAfterEscape(key);
  const afterEscape = second && characterOf(second);
  return key.text ?? characterOf(key) ?? (afterEscape === undefined ? sequenceOf(key) : `\x1b${afterEscape}`);
}

async function readCode(editor: Nano, first: string): Promise<string> {
  let digits = first;
  while (digits.length < LONGEST_CODE) {
    say(editor, `Unicode Input: ${digits.toUpperCase().padStart(LONGEST_CODE)}`, Importance.report);
    const { name } = await editor.showing(
      (grid) => pointAtMessage(editor, grid),
      () => nextRawKey(editor),
    );
    if (name === "<Enter>" || name === "<Space>") break;
    if (!HEX_DIGIT.test(name)) return "";
    digits += name;
  }
  const code = parseInt(digits, 16);
  const isValid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isValid ? String.fromCodePoint(code) : "";
}

export async function readVerbatim(editor: Nano): Promise<string> {
  const key = await nextRawKey(editor);
  const characters = HEX_DIGIT.test(key.name) ? await readCode(editor, key.name) : charactersOf(key);
  editor.state.status.clear();
  if (characters === "" || characters === "\n") throw new Alert("Invalid code");
  return characters;
}
