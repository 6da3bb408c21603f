/** Searching, counting and joining plain byte arrays. */

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const DELETE = 0x7f;
export const NO_BYTES: Uint8Array = new Uint8Array(0);

type NativeSearch = (this: Uint8Array, needle: number | Uint8Array, from?: number) => number;

interface NativeBytes {
  Buffer: {
    prototype: {
      indexOf: NativeSearch;
      lastIndexOf: NativeSearch;
      latin1Slice(this: Uint8Array, from: number, to: number): string;
    };
  };
  isAscii(bytes: Uint8Array): boolean;
}

/** Node scans bytes with vector instructions, many times faster than a typed array does. Browsers go without. */
const nativeBytes = (
  globalThis as { process?: { getBuiltinModule?(name: "buffer"): NativeBytes } }
).process?.getBuiltinModule?.("buffer");
const native = nativeBytes?.Buffer.prototype;

/** Below this many bytes a plain loop beats the cost of a native call. */
const SHORT = 160;

/** The first place of `byte` in [from, to), or -1. */
export function indexOfByte(bytes: Uint8Array, byte: number, from = 0, to = bytes.length): number {
  const near = Math.min(to, from + SHORT);
  for (let at = from; at < near; at++) if (bytes[at] === byte) return at;
  if (near >= to) return -1;
  const rest = bytes.subarray(near, to);
  const found = native ? native.indexOf.call(rest, byte) : rest.indexOf(byte);
  return found < 0 ? -1 : near + found;
}

/** The last place of `byte` in [from, to), or -1. */
export function lastIndexOfByte(bytes: Uint8Array, byte: number, from = 0, to = bytes.length): number {
  const near = Math.max(from, to - SHORT);
  for (let at = to - 1; at >= near; at--) if (bytes[at] === byte) return at;
  if (near <= from) return -1;
  const rest = bytes.subarray(from, near);
  const found = native ? native.lastIndexOf.call(rest, byte) : rest.lastIndexOf(byte);
  return found < 0 ? -1 : from + found;
}

/** The first place of `needle` at or after `from`, or -1. */
export function indexOfBytes(bytes: Uint8Array, needle: Uint8Array, from = 0): number {
  if (native) return native.indexOf.call(bytes, needle, from);
  if (needle.length === 0) return from;
  for (let at = bytes.indexOf(needle[0], from); at >= 0; at = bytes.indexOf(needle[0], at + 1)) {
    if (startsWithBytes(bytes, needle, at)) return at;
  }
  return -1;
}

const ASCII_BLOCK = 65536;

/** The first place at or after `from` of a byte that is not ASCII; the end or beyond if there is none. */
export function skipAscii(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && nativeBytes?.isAscii(bytes.subarray(at, at + ASCII_BLOCK))) at += ASCII_BLOCK;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

export function startsWithBytes(bytes: Uint8Array, prefix: ArrayLike<number>, at = 0): boolean {
  for (let index = 0; index < prefix.length; index++) if (bytes[at + index] !== prefix[index]) return false;
  return true;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && startsWithBytes(a, b);
}

/** A multiple of 4 that a counter of one byte can hold. */
const BLOCK_WORDS = 252;

/** Counting by words is quickest only once it has been compiled, which a small file would have to wait for. */
const WORTH_COMPILING = 1 << 19;
let countedAsStrings = 0;

/** How often `byte` occurs in [from, to). */
export function countByte(bytes: Uint8Array, byte: number, from = 0, to = bytes.length): number {
  if (to - from < BLOCK_WORDS * 4) return countSingly(bytes, byte, from, to);
  if (native && byte === LF && (countedAsStrings += to - from) < WORTH_COMPILING) {
    const string = native.latin1Slice.call(bytes, from, to);
    return string.length - string.replace(/\n/g, "").length;
  }
  const start = from + (-(bytes.byteOffset + from) & 3);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + start, ((to - start) >>> 4) * 4);
  const pattern = Math.imul(byte, 0x01010101);
  let count = countSingly(bytes, byte, from, start) + countSingly(bytes, byte, start + words.length * 4, to);
  for (let word = 0; word < words.length; word += BLOCK_WORDS) {
    count += countInWords(words, pattern, word, Math.min(words.length, word + BLOCK_WORDS));
  }
  return count;
}

function countSingly(bytes: Uint8Array, byte: number, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (bytes[at] === byte) count++;
  return count;
}

/** Counts sixteen bytes at a time. Each byte of `lanes` is a counter of the bytes that differ from the pattern. */
function countInWords(words: Int32Array, pattern: number, from: number, to: number): number {
  let lanes = 0;
  for (let at = from; at < to; at += 4) {
    const firstHalf = nonZeroBytes(words[at] ^ pattern) + nonZeroBytes(words[at + 1] ^ pattern);
    lanes = (lanes + firstHalf + nonZeroBytes(words[at + 2] ^ pattern) + nonZeroBytes(words[at + 3] ^ pattern)) | 0;
  }
  return (to - from) * 4 - ((lanes & 255) + ((lanes >>> 8) & 255) + ((lanes >>> 16) & 255) + (lanes >>> 24));
}

/** A word with 1 in each byte where this one has anything but 0. */
function nonZeroBytes(word: number): number {
  return ((((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >>> 7) & 0x01010101;
}

/** Copies source[from, to) to `target` at `at`, without making a view for a few bytes. */
export function copyBytes(source: Uint8Array, from: number, to: number, target: Uint8Array, at: number): void {
  if (to - from > 64) target.set(source.subarray(from, to), at);
  else for (let index = from; index < to; index++) target[at++] = source[index];
}

export function concatBytes(parts: Iterable<Uint8Array>): Uint8Array {
  const builder = new ByteBuilder(Array.isArray(parts) ? parts.reduce((size, part) => size + part.length, 0) : 0);
  for (const part of parts) builder.append(part);
  return builder.view();
}

/** Up to this size a builder grows in large steps: memory that is never touched costs nothing, but copying does. */
const QUICK_GROWTH = 4 << 20;
/** Room after a large addition, so that a few bytes more do not have it copied again. */
const AFTERTHOUGHT = 4096;

/** A byte array that grows at its end. */
export class ByteBuilder {
  length = 0;
  private bytes: Uint8Array;

  constructor(capacity = 64) {
    this.bytes = new Uint8Array(capacity);
  }

  push(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** Adds a number as two bytes, the low one first. */
  pushPair(value: number): void {
    this.reserve(2);
    this.bytes[this.length++] = value;
    this.bytes[this.length++] = value >> 8;
  }

  append(source: Uint8Array, from = 0, to = source.length): void {
    this.reserve(to - from);
    copyBytes(source, from, to, this.bytes, this.length);
    this.length += to - from;
  }

  /** Appends a part of what it already holds, which is quicker than `append` since it makes no view. */
  repeat(from: number, to: number): void {
    this.reserve(to - from);
    this.bytes.copyWithin(this.length, from, to);
    this.length += to - from;
  }

  dropFront(count: number): void {
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }

  /** The bytes so far, valid until the builder next changes. */
  view(from = 0): Uint8Array {
    return this.bytes.subarray(from, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const capacity = this.bytes.length * (this.bytes.length < QUICK_GROWTH ? 8 : 2);
    const grown = new Uint8Array(Math.max(this.length + more + AFTERTHOUGHT, capacity));
    grown.set(this.view());
    this.bytes = grown;
  }
}
