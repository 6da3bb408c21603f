/** The original's limits, which apply only with `--authentic`. */
import { type Document, type Invocation, LF, limitSize, Refusal, type Size } from "../../../src/api";

export const BUFFER_SIZE = 53_000;
const LONGEST_MACRO = 28;
const SMALLEST_WINDOW: Size = { rows: 8, columns: 30 };
const SPACE = 0x20;
const DELETE = 0x7f;

export function longestMacro({ isAuthentic }: Invocation): number {
  return isAuthentic ? LONGEST_MACRO : Infinity;
}

export function checkWindow({ rows, columns }: Size): void {
  if (rows >= SMALLEST_WINDOW.rows && columns >= SMALLEST_WINDOW.columns) return;
  throw new Refusal(`Ved needs a window of ${SMALLEST_WINDOW.rows} lines by ${SMALLEST_WINDOW.columns} columns`);
}

/** Keeps only printable ASCII and line ends. */
export function stripControls(bytes: Uint8Array): Uint8Array {
  return bytes.filter((byte) => byte === LF || (byte >= SPACE && byte < DELETE));
}

/** Applies the limits to a document that has just been read. */
export function limitDocument(document: Document): void {
  const { text } = document;
  if (text.length > BUFFER_SIZE) throw new Refusal(`${document.path}: File too large for the buffer (try --split)`);
  const stripped = stripControls(text.view(0, text.length));
  if (stripped.length < text.length) {
    document.adjust(() => text.replace(0, text.length, stripped));
    document.loss = "Tabs, control and graphics characters were removed when the file was read.";
  }
  limitSize(text, BUFFER_SIZE, "Can't expand buffer, out of memory.");
}
