/** Finding a file's line ends, turning them into LFs, and turning them back. */
import { countByte, CR, indexOfByte, LF } from "./bytes";
import { LINE_ENDS, type LineEnd, NO_ENDS, OddEndMap, PackedEnds } from "./odd-ends";

export type { LineEnd, OddEnds } from "./odd-ends";

const RS = 0x1e;

export const LINE_END_BYTES: Readonly<Record<LineEnd, Uint8Array>> = {
  LF: Uint8Array.of(LF),
  CRLF: Uint8Array.of(CR, LF),
  CR: Uint8Array.of(CR),
  RS: Uint8Array.of(RS),
  NONE: Uint8Array.of(),
};

/** The bytes besides LF that can end a line by themselves. */
export type LoneEnd = "CR" | "RS";

/** A larger file is judged by this many stretches from all over it, since counting would take as long as converting. */
const SAMPLES = 64;
const SAMPLE_SIZE = 1 << 14;

function countEnds(stretches: readonly Uint8Array[]): Record<LineEnd, number> {
  const counts = { LF: 0, CRLF: 0, CR: 0, RS: 0, NONE: 0 };
  for (const bytes of stretches) {
    let pairs = 0;
    for (let at = indexOfByte(bytes, CR); at >= 0; at = indexOfByte(bytes, CR, at + 1)) {
      if (bytes[at + 1] === LF) pairs++;
      else counts.CR++;
    }
    counts.CRLF += pairs;
    counts.LF += countByte(bytes, LF) - pairs;
    counts.RS += countByte(bytes, RS);
  }
  return counts;
}

function samplesOf(bytes: Uint8Array): Uint8Array[] {
  const step = Math.floor(bytes.length / SAMPLES);
  if (step <= SAMPLE_SIZE) return [bytes];
  return Array.from({ length: SAMPLES }, (_, index) => bytes.subarray(index * step, index * step + SAMPLE_SIZE));
}

/** Undefined if there is no line end at all. Unless `loneEnds` are given, RS counts only in a file with no LF. */
export function commonestEnd(bytes: Uint8Array, loneEnds?: readonly LoneEnd[]): LineEnd | undefined {
  const firstFeed = indexOfByte(bytes, LF);
  const first = firstFeed < 0 ? undefined : bytes[firstFeed - 1] === CR ? "CRLF" : "LF";
  const allowed: readonly LoneEnd[] = loneEnds ?? (first ? ["CR"] : ["CR", "RS"]);
  const has = { CR: indexOfByte(bytes, CR) >= 0, RS: allowed.includes("RS") && indexOfByte(bytes, RS) >= 0 };
  if (!has.CR && !has.RS) return first;
  const lone = allowed.filter((end) => has[end]);
  const counts = countEnds(samplesOf(bytes));
  const ends: LineEnd[] = first === undefined ? lone : [first, "LF", "CRLF", ...lone];
  return ends.length === 0 ? undefined : ends.reduce((best, end) => (counts[end] > counts[best] ? end : best));
}

export interface Unified {
  readonly oddEnds: OddEndMap;
  /** The text starts this many bytes into the array. */
  readonly start: number;
}

/** Work is done in blocks, so that the loop is compiled whole and need not check for room. */
const BLOCK = 1 << 16;

/** 1 if two numbers from 0 up are equal, else 0. A comparison would be a branch, which mixed ends make slow. */
function same(a: number, b: number): number {
  return ((a ^ b) - 1) >>> 31;
}

/** Closes up bytes towards the end of their array, without the CR of each CRLF, and notes the odd ends on the way. */
class Joiner {
  /** Where what has been done starts. */
  start: number;
  /** Filled from its end, down to `free`. */
  odd = NO_ENDS;
  free = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly usual: LineEnd,
  ) {
    this.start = bytes.length;
  }

  run(): void {
    const { bytes } = this;
    for (let to = bytes.length; to > 0;) {
      const from = Math.max(0, to - BLOCK - (bytes[to - BLOCK - 1] === CR ? 1 : 0));
      if (this.free <= to - from) this.grow(to - from + 1, to);
      this.join(from, to);
      to = from;
    }
  }

  private join(from: number, to: number): void {
    const { bytes } = this;
    const { offsets, kinds } = this.odd;
    const [feedIsOdd, pairIsOdd] = [+(this.usual !== "LF"), +(this.usual !== "CRLF")];
    let { start, free } = this;
    for (let at = to - 1; at >= from; at--) {
      const byte = bytes[at];
      bytes[--start] = byte;
      if (byte !== LF) continue;
      const isPair = at > 0 ? same(bytes[at - 1], CR) : 0;
      at -= isPair;
      offsets[free - 1] = start;
      kinds[free - 1] = isPair;
      free -= (isPair & pairIsOdd) | (~isPair & feedIsOdd);
    }
    [this.start, this.free] = [start, free];
  }

  /** Makes room for as many as the part that is left will have, at the rate so far. */
  private grow(needed: number, left: number): void {
    const { odd, free } = this;
    const found = odd.length - free;
    this.free = 2 * needed + Math.ceil((1.125 * found * left) / (this.bytes.length - left + 1));
    this.odd = new PackedEnds(new Int32Array(this.free + found), new Uint8Array(this.free + found));
    this.odd.offsets.set(odd.offsets.subarray(free), this.free);
    this.odd.kinds.set(odd.kinds.subarray(free), this.free);
  }
}

/**
 * Turns every line end into LF, in place. LF and CRLF always end a line. A lone CR or RS does so only where it is
 * the usual ending; elsewhere it is a control character in the text.
 */
export function unifyLineEnds(bytes: Uint8Array, usual: LineEnd): Unified {
  if (usual === "LF" && indexOfByte(bytes, CR) < 0) return { oddEnds: new OddEndMap(), start: 0 };
  const joiner = new Joiner(bytes, usual);
  joiner.run();
  const { start, odd, free } = joiner;
  if (usual === "CR" || usual === "RS") {
    const [lone] = LINE_END_BYTES[usual];
    for (let at = indexOfByte(bytes, lone, start); at >= 0; at = indexOfByte(bytes, lone, at + 1)) bytes[at] = LF;
  }
  return { oddEnds: new OddEndMap(odd, free, -start), start };
}

const [SIZES, FIRST_BYTES] = [
  Uint8Array.from(LINE_ENDS, (end) => LINE_END_BYTES[end].length),
  Uint8Array.from(LINE_ENDS, (end) => LINE_END_BYTES[end][0]),
];

/** Writes each LF as `usual`, or as its odd ending. `room` must be over twice as long as the bytes. */
export function restoreLineEnds(bytes: Uint8Array, usual: LineEnd, oddEnds: PackedEnds, room: Uint8Array): Uint8Array {
  const { offsets, kinds, length } = oddEnds;
  const usualKind = LINE_ENDS.indexOf(usual);
  let size = 0;
  for (let at = 0, odd = 0, end = bytes.length; at < end; at++) {
    const byte = bytes[at];
    if (byte === LF) {
      let kind = usualKind;
      if (odd < length) {
        const isOdd = same(offsets[odd], at);
        kind ^= (0 - isOdd) & (kinds[odd] ^ usualKind);
        odd += isOdd;
      }
      room[size] = FIRST_BYTES[kind];
      room[size + 1] = LF;
      size += SIZES[kind];
    } else room[size++] = byte;
  }
  return room.subarray(0, size);
}
