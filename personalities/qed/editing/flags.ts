/**
 * The flags that a line may have. Each belongs to the line's end. Overstrike and continuation are line ends of
 * another kind, so they are saved with the text. A paragraph flag is not.
 */
import { stepTowards } from "../../../src/commands/motion";
import { CR, LF } from "../../../src/text/bytes";
import type { LineEnd } from "../../../src/text/line-ends";
import type { Text } from "../../../src/text/text";
import { LONGEST_LINE } from "../prompts/messages";
import { endLastLine } from "./lines";

export type Flag = "overstrike" | "continuation" | "paragraph";

const ENDINGS = { overstrike: "CR", continuation: "NONE" } as const;
const SYMBOLS: Readonly<Partial<Record<LineEnd, string>>> = { CR: "←", NONE: "↔" };

export function startsParagraph(text: Text, lineStart: number): boolean {
  return text.flags.size > 0 && text.flags.get(text.lineEnd(lineStart)) === true;
}

/** What is shown after the end of a line. */
export function flagSymbols(text: Text, lineStart: number): string {
  const ending = text.oddEnds.get(text.lineEnd(lineStart)) ?? "LF";
  return (startsParagraph(text, lineStart) ? "¶" : "") + (SYMBOLS[ending] ?? "");
}

/** Writes a line's end anew, since only a change of the text is undone. */
function rewriteEnd(text: Text, end: number, ending: LineEnd | undefined, isParagraph: boolean): void {
  text.replace(end, end + 1, "\n", ending && [[0, ending]]);
  if (isParagraph) text.flags.set(end, true);
}

export function toggleFlag(text: Text, lineStart: number, flag: Flag): void {
  const end = text.lineEnd(lineStart);
  if (end === text.length) endLastLine(text);
  const ending = text.oddEnds.get(end);
  const isParagraph = startsParagraph(text, lineStart);
  if (flag === "paragraph") rewriteEnd(text, end, ending, !isParagraph);
  else rewriteEnd(text, end, ending === ENDINGS[flag] ? undefined : ENDINGS[flag], isParagraph);
}

/** Makes each carriage return in a text that has just been read the end of an overstruck line. */
export function flagOverstrikes(text: Text): void {
  for (let at = text.indexOf(CR, 0); at >= 0; at = text.indexOf(CR, at + 1)) {
    text.replace(at, at + 1, Uint8Array.of(LF), [[0, ENDINGS.overstrike]]);
  }
}

/** Where the line that starts at a position passes the original's limit, if it does. */
export function overflowOf(text: Text, lineStart: number): number | undefined {
  const end = text.lineEnd(lineStart);
  if (end - lineStart <= LONGEST_LINE) return undefined;
  const at = stepTowards(text, lineStart, end, LONGEST_LINE);
  return at < end ? at : undefined;
}

/** Breaks the lines that pass the original's limit into continued ones, and says whether there were any. */
export function breakLongLines(text: Text): boolean {
  const { length } = text;
  for (let start = 0; start >= 0;) {
    const overflow = overflowOf(text, start);
    if (overflow === undefined) start = text.nextLine(start);
    else start = text.replace(overflow, overflow, "\n", [[0, ENDINGS.continuation]]);
  }
  return text.length > length;
}
