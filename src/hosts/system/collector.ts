import { concatBytes } from "../../text/bytes";

/** Gathers a stream of unknown size. It copies nothing until the end, so one that never ends costs only the limit. */
export class Collector {
  private chunks: Uint8Array[] = [];
  private size = 0;

  constructor(readonly limit: number) {}

  get isOverflowing(): boolean {
    return this.size > this.limit;
  }

  /** Takes the chunk over. False once the limit is passed, and then all that was gathered is dropped. */
  add(chunk: Uint8Array): boolean {
    this.size += chunk.length;
    if (this.isOverflowing) this.chunks = [];
    else this.chunks.push(chunk);
    return !this.isOverflowing;
  }

  bytes(): Uint8Array {
    return concatBytes(this.chunks);
  }
}
