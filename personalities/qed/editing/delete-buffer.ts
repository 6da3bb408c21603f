import { concatBytes } from "../../../src/text/bytes";
import { type Passage, splitOffLastLine } from "./passage";

/** The line delete buffer: a stack of lines that were deleted one by one, or else one block. */
export class DeleteBuffer {
  /** The next to be restored is last. Lines deleted one by one may share a passage, until they are wanted. */
  private passages: Passage[] = [];
  private holdsBlock = false;

  /** All of its lines, from the one that would be restored first. */
  get bytes(): Uint8Array {
    const pieces = this.holdsBlock ? this.passages : [...this.passages].reverse().flatMap(lastToFirst);
    return concatBytes(pieces.map(({ bytes }) => bytes));
  }

  /** Adds a block, or else lines that count as deleted one by one from the first. */
  add(passage: Passage, isBlock: boolean): void {
    if (isBlock || this.holdsBlock) this.purge();
    this.passages.push(passage);
    this.holdsBlock = isBlock;
  }

  /** Adds lines after those that it holds, and makes one block of all. */
  extend(bytes: Uint8Array): void {
    this.add({ bytes: concatBytes([this.bytes, bytes]) }, true);
  }

  /** Hands over the line that was deleted last, or the block. It stays here if `put` throws. */
  restore(put: (passage: Passage) => void): void {
    const top = this.passages.at(-1);
    if (!top) return;
    const [rest, latest] = this.holdsBlock ? [undefined, top] : splitOffLastLine(top);
    put(latest);
    this.passages.pop();
    if (rest) this.passages.push(rest);
  }

  purge(): void {
    this.passages = [];
  }
}

function lastToFirst(passage: Passage): Passage[] {
  const lines: Passage[] = [];
  for (let rest: Passage | undefined = { bytes: passage.bytes }; rest;) {
    const [before, line] = splitOffLastLine(rest);
    lines.push(line);
    rest = before;
  }
  return lines;
}
