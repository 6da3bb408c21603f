import { skipAscii } from "../../../src/text/bytes";
import type { Text } from "../../../src/text/text";
import { codeSize, decodeAt, isContinuation } from "../../../src/text/utf8";

/** How far from the cursor the remembered counts end, so that typing there leaves them valid. */
const MARGIN = 4096;

/** How many characters some bytes hold. */
function countCharacters(bytes: Uint8Array): number {
  let count = bytes.length;
  for (let at = skipAscii(bytes, 0); at < bytes.length;) {
    const size = codeSize(decodeAt(bytes, at));
    count -= size - 1;
    at = bytes[at + size] >= 0x80 ? at + size : skipAscii(bytes, at + size);
  }
  return count;
}

/** Counts the characters before and after a position, at a cost that follows how far it has moved since last time. */
export class CharacterCounter {
  /** The bytes and the characters in a stretch at the start of the text, and in one at its end. */
  private head = { size: 0, count: 0 };
  private tail = { size: 0, count: 0 };

  constructor(private readonly text: Text) {
    text.onChange(({ from, inserted }) => {
      if (from <= this.head.size) this.head = { size: 0, count: 0 };
      if (from + inserted >= text.length - this.tail.size) this.tail = { size: 0, count: 0 };
    });
  }

  before(pos: number): number {
    const end = this.boundary(Math.max(0, pos - MARGIN));
    this.head = { size: end, count: this.head.count + this.between(this.head.size, end) };
    return this.head.count + this.between(end, pos);
  }

  after(pos: number): number {
    const { length } = this.text;
    const start = this.boundary(Math.min(length, pos + MARGIN));
    this.tail = { size: length - start, count: this.tail.count + this.between(start, length - this.tail.size) };
    return this.tail.count + this.between(pos, start);
  }

  private boundary(pos: number): number {
    let start = pos;
    while (start > 0 && start > pos - 3 && isContinuation(this.text.byteAt(start))) start--;
    return start;
  }

  /** Negative if `to` comes first. */
  private between(from: number, to: number): number {
    return from <= to ? countCharacters(this.text.view(from, to)) : -this.between(to, from);
  }
}
