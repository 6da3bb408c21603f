import { concatBytes, NO_BYTES } from "../../../src/text/bytes";
import { OddEndMap, type OddEnds } from "../../../src/text/odd-ends";
import type { Range, Text } from "../../../src/text/text";

/** Text that was cut or copied. Cuts in a row add up, and lines keep their own endings when they are pasted. */
export class CutBuffer {
  private pieces: Uint8Array[] = [];
  private oddEnds = new OddEndMap();
  private size = 0;

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get bytes(): Uint8Array {
    if (this.pieces.length > 1) this.pieces = [concatBytes(this.pieces)];
    return this.pieces[0] ?? NO_BYTES;
  }

  clear(): void {
    this.pieces = [];
    this.oddEnds = new OddEndMap();
    this.size = 0;
  }

  /** Adds bytes after those that are there. */
  add(bytes: Uint8Array, oddEnds: OddEnds = []): void {
    this.oddEnds.add(this.size, oddEnds);
    this.pieces.push(bytes);
    this.size += bytes.length;
  }

  /** Adds a range of a text, and leaves the text as it is. */
  copy(text: Text, { from, to }: Range): void {
    this.add(text.copy(from, to), text.oddEnds.copy(from, to));
  }

  /** Moves a range of a text here. */
  cut(text: Text, range: Range): void {
    this.copy(text, range);
    text.delete(range.from, range.to);
  }

  /** Puts everything in the place of a range, and returns the position after it. */
  pasteOver(text: Text, { from, to }: Range): number {
    return text.replace(from, to, this.bytes, this.oddEnds.copy(0, this.size));
  }
}
