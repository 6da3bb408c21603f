/**
 * The line ends of a text that are not of its usual kind. Every other line of a large file may have one, so they are
 * kept in typed arrays, at five bytes each.
 */

/** RS is QNX's record separator. NONE is only ever an odd ending: a break that is shown but not written. */
export type LineEnd = "LF" | "CRLF" | "CR" | "RS" | "NONE";

/** In packed form an ending is its index here. */
export const LINE_ENDS: readonly LineEnd[] = ["LF", "CRLF", "CR", "RS", "NONE"];

/** The LFs in some bytes that stand for another ending than the usual one, by their offsets, in order. */
export interface OddEnds extends Iterable<readonly [offset: number, end: LineEnd]> {
  readonly length: number;
}

export class PackedEnds implements OddEnds {
  constructor(
    readonly offsets: Int32Array,
    readonly kinds: Uint8Array,
  ) {}

  get length(): number {
    return this.offsets.length;
  }

  *[Symbol.iterator](): Iterator<[number, LineEnd]> {
    for (let index = 0; index < this.length; index++) yield [this.offsets[index], LINE_ENDS[this.kinds[index]]];
  }
}

export const NO_ENDS = new PackedEnds(new Int32Array(0), new Uint8Array(0));

function packed(ends: OddEnds): PackedEnds {
  if (ends instanceof PackedEnds) return ends;
  return new PackedEnds(
    Int32Array.from(ends, ([offset]) => offset),
    Uint8Array.from(ends, ([, end]) => LINE_ENDS.indexOf(end)),
  );
}

const SMALLEST_GAP = 64;

/** Follows edits as a `PositionMap` does. Its arrays have a gap where the last edit was, and reading leaves that alone. */
export class OddEndMap {
  private positions: Int32Array;
  private kinds: Uint8Array;
  private gapStart = 0;

  /** Takes over the arrays. They hold entries from `gapEnd` on, and each position after the gap lacks `shift`. */
  constructor(
    { offsets, kinds } = NO_ENDS,
    private gapEnd = 0,
    private shift = 0,
  ) {
    [this.positions, this.kinds] = [offsets, kinds];
  }

  get size(): number {
    return this.positions.length - (this.gapEnd - this.gapStart);
  }

  get(pos: number): LineEnd | undefined {
    const index = this.countBefore(pos);
    return this.positionAt(index) === pos ? LINE_ENDS[this.kinds[this.slotOf(index)]] : undefined;
  }

  set(pos: number, end: LineEnd): void {
    this.delete(pos);
    this.add(pos, [[0, end]]);
  }

  delete(pos: number): void {
    this.edited(pos, pos + 1, 0);
  }

  clear(): void {
    this.edited(0, Infinity, 0);
  }

  /** The first position at or after `pos` that has one, or Infinity. */
  next(pos: number): number {
    return this.positionAt(this.countBefore(pos));
  }

  /** The last position before `pos` that has one, or -1. */
  previous(pos: number): number {
    const index = this.countBefore(pos);
    return index > 0 ? this.positionAt(index - 1) : -1;
  }

  /** Those in [from, to), each with its distance from `from`. For a large range, `copy` takes far less memory. */
  within(from: number, to: number): [offset: number, end: LineEnd][] {
    return [...this.copy(from, to)];
  }

  copy(from: number, to: number): PackedEnds {
    const first = this.countBefore(from);
    const count = this.countBefore(to) - first;
    if (count <= 0) return NO_ENDS;
    const [offsets, kinds] = [new Int32Array(count), new Uint8Array(count)];
    const { positions } = this;
    const copyPart = (start: number, end: number, slot: number, shift: number): void => {
      for (let index = start; index < end; index++) offsets[index] = positions[slot + index - start] + shift;
      kinds.set(this.kinds.subarray(slot, slot + end - start), start);
    };
    const beforeGap = Math.max(0, Math.min(count, this.gapStart - first));
    copyPart(0, beforeGap, first, 0 - from);
    copyPart(beforeGap, count, this.slotOf(first + beforeGap), this.shift - from);
    return new PackedEnds(offsets, kinds);
  }

  /** Adds those of some bytes that have just been inserted at `from`. */
  add(from: number, ends: OddEnds): void {
    if (ends.length === 0) return;
    this.moveGap(this.countBefore(from));
    if (this.gapEnd - this.gapStart < ends.length) this.grow(ends.length);
    const { offsets, kinds, length } = packed(ends);
    const { positions, gapStart } = this;
    for (let index = 0; index < length; index++) positions[gapStart + index] = from + offsets[index];
    this.kinds.set(kinds, gapStart);
    this.gapStart += length;
  }

  edited(from: number, to: number, growth: number): void {
    if (this.size === 0) return;
    const first = this.countBefore(from);
    const removed = this.countBefore(to) - first;
    this.moveGap(first);
    this.gapEnd += removed;
    this.shift = (this.shift + growth) | 0;
  }

  private slotOf(index: number): number {
    return index < this.gapStart ? index : index + this.gapEnd - this.gapStart;
  }

  private positionAt(index: number): number {
    if (index < this.gapStart) return this.positions[index];
    return index < this.size ? (this.positions[this.slotOf(index)] + this.shift) | 0 : Infinity;
  }

  private countBefore(pos: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.positionAt(middle) < pos) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private moveGap(index: number): void {
    const { positions, kinds, shift, gapStart } = this;
    const size = this.gapEnd - gapStart;
    for (let at = gapStart; at < index; at++) positions[at] = positions[at + size] + shift;
    for (let at = gapStart - 1; at >= index; at--) positions[at + size] = positions[at] - shift;
    if (index > gapStart) kinds.copyWithin(gapStart, gapStart + size, index + size);
    else if (index < gapStart) kinds.copyWithin(index + size, index, gapStart);
    [this.gapStart, this.gapEnd] = [index, index + size];
  }

  private grow(needed: number): void {
    const { positions, kinds, gapStart, gapEnd, size } = this;
    const gap = needed + SMALLEST_GAP + (size >> 2);
    [this.positions, this.kinds, this.gapEnd] = [
      new Int32Array(size + gap),
      new Uint8Array(size + gap),
      gapStart + gap,
    ];
    this.positions.set(positions.subarray(0, gapStart));
    this.positions.set(positions.subarray(gapEnd), this.gapEnd);
    this.kinds.set(kinds.subarray(0, gapStart));
    this.kinds.set(kinds.subarray(gapEnd), this.gapEnd);
  }
}
