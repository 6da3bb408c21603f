/** Finds a fixed run of characters quickly, in either case if need be. */
import { indexOfByte, startsWithBytes } from "../bytes";
import { codeSize, isRawByte, toBytes } from "../utf8";
import { caseVariants } from "./characters";

/** This much is searched with the skip table first, since native calls do not pay when matches lie close. */
const NEAR = 512;
const FIRST_CHUNK = 128;
const LARGEST_CHUNK = 1 << 16;
/** A byte that turns up more often than once in so many is not worth hunting for. */
const RARE = 256;
const TOO_COMMON = -2;
const LONGEST_SKIP = 255;
/** The bits of two bytes that make their hash. No two pairs of small letters share one. */
const PAIR_BITS = 0x1f7f;

/** Whether a Needle can hold this character: it is valid, and all its forms are equally long. */
export function fitsNeedle(character: string, ignoreCase: boolean): boolean {
  const code = character.codePointAt(0)!;
  return !isRawByte(code) && (!ignoreCase || caseVariants(code).every((other) => codeSize(other) === codeSize(code)));
}

export interface Seeker {
  /** The first place in [from, lastStart] where what it seeks starts, or -1. */
  find(bytes: Uint8Array, from: number, lastStart: number): number;
}

/** Seeks the first of several needles. Chunks start small, so that an absent one costs no more than the way there. */
export function anyOf(needles: readonly Needle[]): Seeker {
  if (needles.length === 1) return needles[0];
  const find = (bytes: Uint8Array, first: number, lastStart: number): number => {
    for (
      let from = first, size = FIRST_CHUNK;
      from <= lastStart;
      from += size, size = Math.min(4 * size, LARGEST_CHUNK)
    ) {
      const last = Math.min(lastStart, from + size - 1);
      const places = needles.map((needle) => needle.find(bytes, from, last)).filter((place) => place >= 0);
      if (places.length > 0) return Math.min(...places);
    }
    return -1;
  };
  return { find };
}

export class Needle implements Seeker {
  readonly length: number;
  /** For each character, its forms in UTF-8. */
  private readonly forms: Uint8Array[][];
  /** For each offset, the bytes that may stand there. */
  private readonly choices: number[][];
  /** An ASCII needle is compared with just its two spellings, which are the same if case counts. */
  private readonly isAscii: boolean;
  private readonly lower: Uint8Array;
  private readonly upper: Uint8Array;
  /**
   * Horspool's method, on pairs of bytes: by the hash of the pair under the needle's end, one more than the distance to
   * move on. It is 0 for a pair that the needle lacks, which allows a whole stride.
   */
  private readonly skips = new Uint8Array(PAIR_BITS + 1);
  private readonly stride: number;
  /** The offset of the last pair. A needle of one byte pairs it with itself. */
  private readonly lastPair: number;
  /** The offset whose bytes are hunted with the native search. It moves on whenever they prove common. */
  private pivot = 0;

  /** `characters` is not empty, and each of them passes `fitsNeedle`. */
  constructor(characters: string, ignoreCase: boolean) {
    this.forms = Array.from(characters, (character) => formsOf(character, ignoreCase));
    this.choices = this.forms.flatMap(bytesByOffset);
    this.length = this.choices.length;
    this.isAscii = this.length === this.forms.length;
    this.lower = toBytes(ignoreCase ? characters.toLowerCase() : characters);
    this.upper = toBytes(ignoreCase ? characters.toUpperCase() : characters);
    this.stride = Math.max(1, Math.min(this.length - 1, LONGEST_SKIP));
    this.lastPair = Math.max(0, this.length - 2);
    for (let distance = this.stride - 1; distance >= 0; distance--) {
      const seconds = this.choices[this.length - 1 - distance];
      for (const first of this.choices[this.lastPair - distance]) {
        for (const second of seconds) this.skips[((first << 8) | second) & PAIR_BITS] = distance + 1;
      }
    }
  }

  find(bytes: Uint8Array, from: number, lastStart: number): number {
    const end = Math.min(lastStart, bytes.length - this.length) + 1;
    const near = Math.min(end, from + NEAR);
    const found = this.skipThrough(bytes, from, near);
    return found >= 0 || near === end ? found : this.findFar(bytes, near, end);
  }

  /** Chunks start small, so that looking for a form that is absent costs no more than the way to the match. */
  private findFar(bytes: Uint8Array, from: number, end: number): number {
    const pairs = this.length > 1 ? new DataView(bytes.buffer, bytes.byteOffset, bytes.length) : undefined;
    for (let size = 4 * NEAR; from < end; size = Math.min(2 * size, LARGEST_CHUNK)) {
      const to = Math.min(end, from + size);
      let found = this.hunt(bytes, from, to);
      if (found === TOO_COMMON) {
        this.pivot = (this.pivot + 1) % this.length;
        found = this.skipThrough(bytes, from, to, pairs);
      }
      if (found >= 0) return found;
      from = to;
    }
    return -1;
  }

  /** `pairs` shows the same bytes, and pays for its making only on a long way. */
  private skipThrough(bytes: Uint8Array, from: number, to: number, pairs?: DataView): number {
    const { skips, stride, lastPair } = this;
    const last = this.length - 1;
    for (let at = from; at < to;) {
      const skip = skips[((bytes[at + lastPair] << 8) | bytes[at + last]) & PAIR_BITS];
      if (skip === 0) at = pairs ? passOver(pairs, at + stride + lastPair, to, stride, skips) - lastPair : at + stride;
      else if (skip > 1) at += skip - 1;
      else if (this.standsAt(bytes, at)) return at;
      else at++;
    }
    return -1;
  }

  private hunt(bytes: Uint8Array, from: number, to: number): number {
    const { pivot } = this;
    let found = -1;
    for (const byte of this.choices[pivot]) {
      const end = (found < 0 ? to : found) + pivot;
      let misses = 0;
      let hit = indexOfByte(bytes, byte, from + pivot, end);
      while (hit >= 0 && !this.standsAt(bytes, hit - pivot)) {
        if (++misses > 4 + (hit - from) / RARE) return TOO_COMMON;
        hit = indexOfByte(bytes, byte, hit + 1, end);
      }
      if (hit >= 0) found = hit - pivot;
    }
    return found;
  }

  private standsAt(bytes: Uint8Array, at: number): boolean {
    if (!this.isAscii) return this.formsStandAt(bytes, at);
    const { lower, upper } = this;
    for (let offset = 0; offset < lower.length; offset++) {
      const byte = bytes[at + offset];
      if (byte !== lower[offset] && byte !== upper[offset]) return false;
    }
    return true;
  }

  /** Beyond ASCII, bytes from two forms of a character may make up quite another one. */
  private formsStandAt(bytes: Uint8Array, at: number): boolean {
    for (const options of this.forms) {
      if (!options.some((form) => startsWithBytes(bytes, form, at))) return false;
      at += options[0].length;
    }
    return true;
  }
}

/** Where nearly all the time goes: takes two strides at once while both land on pairs that the needle lacks. */
function passOver(pairs: DataView, from: number, to: number, stride: number, skips: Uint8Array): number {
  let at = from;
  while (at + stride < to) {
    if (skips[pairs.getUint16(at) & PAIR_BITS] | skips[pairs.getUint16(at + stride) & PAIR_BITS]) break;
    at += 2 * stride;
  }
  return at;
}

function formsOf(character: string, ignoreCase: boolean): Uint8Array[] {
  if (!ignoreCase) return [toBytes(character)];
  return caseVariants(character.codePointAt(0)!).map((code) => toBytes(String.fromCodePoint(code)));
}

function bytesByOffset(forms: Uint8Array[]): number[][] {
  return Array.from(forms[0], (_, offset) => [...new Set(forms.map((form) => form[offset]))]);
}
