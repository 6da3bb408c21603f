/** The colours of quoted text and of a signature. */
import { lineHead } from "../../../src/commands/editing";
import type { Span } from "../../../src/screen/style";
import type { Text } from "../../../src/text/text";
import type { Palette } from "./palette";

const SIGNATURE_LINE = "-- ";
/** A signature is looked for this many lines up, and quote marks this many bytes in, so that drawing stays quick. */
const LONGEST_SIGNATURE = 100;
const LONGEST_QUOTE = 200;

function isInSignature(text: Text, lineStart: number): boolean {
  let start = lineStart;
  for (let count = 0; start >= 0 && count < LONGEST_SIGNATURE; count++) {
    if (lineHead(text, start, LONGEST_QUOTE) === SIGNATURE_LINE) return true;
    start = text.previousLine(start);
  }
  return false;
}

/** Each quote mark starts the colour of its level, and the last holds to the end of the line. */
function quoteSpans(text: Text, lineStart: number, { quotes }: Palette): Span[] {
  const marks = /^( *>)*/.exec(lineHead(text, lineStart, LONGEST_QUOTE))![0];
  const to = text.lineEnd(lineStart);
  return [...marks.matchAll(/>/g)].map(({ index }, level) => {
    return { from: lineStart + index, to, style: quotes[level % quotes.length] };
  });
}

export function mailSpans(text: Text, lineStart: number, palette: Palette): Span[] {
  const quoted = palette.quotes.length > 0 ? quoteSpans(text, lineStart, palette) : [];
  if (quoted.length > 0 || palette.signature === undefined || !isInSignature(text, lineStart)) return quoted;
  return [{ from: lineStart, to: text.lineEnd(lineStart), style: palette.signature }];
}
