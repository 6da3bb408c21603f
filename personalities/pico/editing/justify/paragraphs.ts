/** What pico takes for a paragraph: lines that share their leading spaces and quote marks. */
import { paragraphAround } from "../../../../src/commands/fill";
import { skipWhile } from "../../../../src/commands/motion";
import { LF, SPACE, TAB } from "../../../../src/text/bytes";
import { isBlank } from "../../../../src/text/characters";
import type { Job } from "../../../../src/text/jobs";
import type { Range, Text } from "../../../../src/text/text";
import { toBytes } from "../../../../src/text/utf8";

export class Paragraphs {
  private readonly quoteMark: Uint8Array;

  constructor(
    private readonly text: Text,
    quote: string,
  ) {
    this.quoteMark = toBytes(quote.trim());
  }

  /** Where the spaces and quote marks that start a line end. */
  prefixEnd(lineStart: number): number {
    const { text, quoteMark } = this;
    for (let pos = lineStart; ; pos += quoteMark.length) {
      while (text.byteAt(pos) === SPACE) pos++;
      if (quoteMark.length === 0 || quoteMark.some((byte, index) => text.byteAt(pos + index) !== byte)) return pos;
    }
  }

  prefixOf(lineStart: number): string {
    const end = this.prefixEnd(lineStart);
    return end === lineStart ? "" : this.text.string(lineStart, end);
  }

  /** The lines of the paragraph around a position, without the last line end; undefined between paragraphs. */
  private around(pos: number): Job<Range | undefined> {
    return paragraphAround(this.text, pos, {
      isBetween: (lineStart) => this.isBetween(lineStart),
      startsNew: (lineStart) => this.startsNew(lineStart),
    });
  }

  /** The paragraph around a position, or else the next one. */
  *atOrAfter(pos: number): Job<Range | undefined> {
    let start = this.text.lineStart(pos);
    for (; start >= 0 && this.isBetween(start); yield) start = this.text.nextLine(start);
    return start < 0 ? undefined : yield* this.around(start);
  }

  /** The paragraph around a position, or else the one before. */
  *atOrBefore(pos: number): Job<Range | undefined> {
    let start = this.text.lineStart(pos);
    for (; start >= 0 && this.isBetween(start); yield) start = this.text.previousLine(start);
    return start < 0 ? undefined : yield* this.around(start);
  }

  private isBetween(lineStart: number): boolean {
    const code = this.text.codeAt(skipWhile(this.text, this.prefixEnd(lineStart), 1, isBlank));
    return code === LF || code < 0;
  }

  /** Whether a line is inside the same block of equal prefixes as the line above. A tab always starts a new one. */
  private continuesBlock(lineStart: number): boolean {
    const above = this.text.previousLine(lineStart);
    if (above < 0 || this.isBetween(above) || this.startsWithTab(lineStart)) return false;
    return this.prefixOf(above) === this.prefixOf(lineStart);
  }

  private startsWithTab(lineStart: number): boolean {
    return this.text.byteAt(this.prefixEnd(lineStart)) === TAB;
  }

  /** Lines with no prefix also go on from a single line that is only indented. */
  private startsNew(lineStart: number): boolean {
    if (this.continuesBlock(lineStart)) return false;
    const above = this.text.previousLine(lineStart);
    if (above < 0 || this.prefixOf(lineStart) !== "" || this.startsWithTab(lineStart)) return true;
    return this.prefixOf(above).trim() !== "" || this.continuesBlock(above);
  }
}
