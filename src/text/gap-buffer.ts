import { copyBytes, countByte, indexOfByte, lastIndexOfByte, NO_BYTES } from "./bytes";

const SMALLEST_GAP = 4096;

/** Bytes in one array, with a movable gap where the edits happen. Positions never count the gap. */
export class GapBuffer {
  length: number;
  private gapStart = 0;
  private gapSize: number;

  /** Takes over `bytes`. Its first `spare` bytes become the gap, so a file is never copied after it is read. */
  constructor(
    private bytes: Uint8Array = NO_BYTES,
    spare = 0,
  ) {
    this.gapSize = spare;
    this.length = bytes.length - spare;
  }

  /** The byte at a position, or -1 outside the buffer. */
  byteAt(pos: number): number {
    if (pos < 0 || pos >= this.length) return -1;
    return this.bytes[pos < this.gapStart ? pos : pos + this.gapSize];
  }

  /** A range as one array, without copying it. Valid until the next `replace` or `view`. */
  view(from: number, to: number): Uint8Array {
    if (from < this.gapStart && this.gapStart < to) {
      this.moveGap(this.gapStart - from <= to - this.gapStart ? from : to);
    }
    const offset = to <= this.gapStart ? 0 : this.gapSize;
    return this.bytes.subarray(from + offset, to + offset);
  }

  /** As much of a range as comes before any gap in it. */
  piece(from: number, to: number): Uint8Array {
    return this.view(from, from < this.gapStart ? Math.min(to, this.gapStart) : to);
  }

  /** A range as the parts before and after the gap, which stays where it is. */
  halves(from: number, to: number): [Uint8Array, Uint8Array] {
    const split = this.splitOf(from, to);
    return [this.bytes.subarray(from, split), this.bytes.subarray(split + this.gapSize, to + this.gapSize)];
  }

  copy(from: number, to: number): Uint8Array {
    const split = this.splitOf(from, to);
    const result = new Uint8Array(to - from);
    copyBytes(this.bytes, from, split, result, 0);
    copyBytes(this.bytes, split + this.gapSize, to + this.gapSize, result, split - from);
    return result;
  }

  indexOf(byte: number, from: number, to: number): number {
    const split = this.splitOf(from, to);
    const before = indexOfByte(this.bytes, byte, from, split);
    if (before >= 0) return before;
    const after = indexOfByte(this.bytes, byte, split + this.gapSize, to + this.gapSize);
    return after < 0 ? -1 : after - this.gapSize;
  }

  lastIndexOf(byte: number, from: number, to: number): number {
    const split = this.splitOf(from, to);
    const after = lastIndexOfByte(this.bytes, byte, split + this.gapSize, to + this.gapSize);
    return after >= 0 ? after - this.gapSize : lastIndexOfByte(this.bytes, byte, from, split);
  }

  count(byte: number, from: number, to: number): number {
    const split = this.splitOf(from, to);
    return (
      countByte(this.bytes, byte, from, split) + countByte(this.bytes, byte, split + this.gapSize, to + this.gapSize)
    );
  }

  /** Whether `bytes` is a view of this buffer, which an edit would move. */
  owns(bytes: Uint8Array): boolean {
    return bytes.buffer === this.bytes.buffer;
  }

  /** Makes room to grow. If the memory is refused, nothing has changed. */
  reserve(growth: number): void {
    if (growth <= this.gapSize) return;
    const [before, after] = this.halves(0, this.length);
    this.bytes = new Uint8Array(this.length + growth + Math.max(SMALLEST_GAP, Math.floor(this.length / 4)));
    this.gapSize = this.bytes.length - this.length;
    this.bytes.set(before);
    this.bytes.set(after, this.gapStart + this.gapSize);
  }

  replace(from: number, to: number, inserted: Uint8Array): void {
    const growth = inserted.length - (to - from);
    this.reserve(growth);
    this.moveGap(this.splitOf(from, to));
    copyBytes(inserted, 0, inserted.length, this.bytes, from);
    this.gapStart = from + inserted.length;
    this.gapSize -= growth;
    this.length += growth;
  }

  /** The place in a range that is nearest to the gap. */
  private splitOf(from: number, to: number): number {
    return Math.max(from, Math.min(to, this.gapStart));
  }

  private moveGap(pos: number): void {
    const { bytes, gapStart, gapSize } = this;
    if (pos < gapStart) bytes.copyWithin(pos + gapSize, pos, gapStart);
    else if (pos > gapStart) bytes.copyWithin(gapStart, gapStart + gapSize, pos + gapSize);
    this.gapStart = pos;
  }
}
