import ved from "../../personalities/ved";
import { sheetOf } from "../../personalities/ved/editing/sheet/sheet";
import type { State } from "../../personalities/ved/state";
import { edit, type LaunchOptions, type Running } from "../support/launch";

export async function after(text: string, keys: string, options: LaunchOptions = {}) {
  return (await edit(ved, text, options)).keys(keys);
}

/** The text with "|" at the cursor, and the markers as "[", "]" and "^". */
export function marked({ editor }: Running<State>) {
  const { text, cursor } = sheetOf(editor);
  let shown = "";
  for (let pos = 0; pos < text.length; pos = text.next(pos)) {
    const code = text.codeAt(pos);
    shown += (pos === cursor ? "|" : "") + ("[]^"[code - 0xd800] ?? String.fromCodePoint(code));
  }
  return cursor === text.length ? `${shown}|` : shown;
}

/** Each row is a title, a text, keys, and the marked text that they leave. */
export function testEdits(rows: string[][]) {
  test.each(rows)("%s", async (_, text, keys, expected) => {
    expect(marked(await after(text, keys))).toBe(expected);
  });
}

export const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join("");
/** On it, "one two three four five" takes three rows. */
export const NARROW = { size: { rows: 8, columns: 10 } };
