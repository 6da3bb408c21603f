/** Reading a file, which is taken to be in the edition's code page unless it is Unicode or plainly something else. */
import type { Document } from "../../../src/editor/document";
import { loadDocument } from "../../../src/editor/loading";
import { type Encoding, UTF8, windows1252 } from "../../../src/text/encodings";
import type { Text } from "../../../src/text/text";
import { fromBytes } from "../../../src/text/utf8";
import { codePageOf } from "../language/character-values";
import type { Xed } from "../state";

const SAMPLE_SIZE = 16_384;
const [FIRST_BOX, LAST_BOX] = [0xb0, 0xdf];
/** What code page 437 makes of the small accented letters of Windows, apart from signs that do stand in its words. */
// Not a literal, which the bundler leaves unescaped: that would double the size of the bundle in memory.
const SIGN_IN_WORD = new RegExp("(?<=[a-z])[αΓπΣστΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈∙·√ⁿ]", "giu");

function sampleOf(text: Text): Uint8Array {
  return text.view(0, text.next(text.previous(Math.min(text.length, SAMPLE_SIZE))));
}

/** Some pairs of a PC's box characters happen to be valid UTF-8, which can mislead the guess for a small drawing. */
function isDrawing(sample: Uint8Array): boolean {
  const isAllBoxes = sample.every((byte) => byte < 0x80 || (byte >= FIRST_BOX && byte <= LAST_BOX));
  return isAllBoxes && /[\udc80-\udcff]/u.test(fromBytes(sample));
}

/** Latin-1 that is read as code page 437 has Greek letters and signs for its accents: "cafΘ". */
function isWindowsProse(sample: string): boolean {
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return count(SIGN_IN_WORD) > count(/[^\0-\x7f]/gu) / 2;
}

/** The encoding that the start of a text speaks for, if that is not the one that it was read in. */
function betterEncoding({ text, format }: Document, codePage: () => Encoding): Encoding | undefined {
  const hasBoxes = (): boolean => codePage().holds("┼".charCodeAt(0));
  if (format.encoding === UTF8) return isDrawing(sampleOf(text)) && hasBoxes() ? codePage() : undefined;
  return format.encoding === codePage() && isWindowsProse(fromBytes(sampleOf(text))) ? windows1252() : undefined;
}

export function loadFile(editor: Xed, path: string): Document {
  const legacyEncoding = (): Encoding => codePageOf(editor);
  const guessed = loadDocument(editor, path, { legacyEncoding });
  const encoding = guessed.isPiped ? undefined : betterEncoding(guessed, legacyEncoding);
  return encoding ? loadDocument(editor, path, { encoding }) : guessed;
}
