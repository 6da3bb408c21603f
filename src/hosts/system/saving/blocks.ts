/** Moving bytes between open files a block at a time, so that saving takes no memory to speak of at any size. */
import { close, closeSync, fdatasync, fsyncSync, openSync, readSync, unlinkSync } from "node:fs";
import { withDescriptor, writeAll } from "../descriptors";
import { raw } from "../raw-names";
import { attempt, codeOf } from "../system-errors";

export type Pieces = Iterable<Uint8Array>;

/** Some content as it lies in an open file: its byte 0 is, or would be, at `offset`. */
export interface Stored {
  readonly fd: number;
  readonly offset: number;
}

export const PRIVATE = 0o600;
const BLOCK = 1 << 18;
const FLUSH_STRIDE = 8 << 20;
/** What file systems say that have nothing to flush to, such as /proc and some network ones. */
const CANNOT_FLUSH = ["EINVAL", "ENOTSUP", "ENOSYS"];

/** Each block is valid until the next is asked for. They end early where the file does. */
export function* blocksOf({ fd, offset }: Stored, from: number, to: number): Generator<Buffer> {
  const block = Buffer.allocUnsafe(Math.max(0, Math.min(BLOCK, to - from)));
  for (let at = from; at < to;) {
    const count = readSync(fd, block, 0, Math.min(block.length, to - at), offset + at);
    if (count === 0) return;
    yield block.subarray(0, count);
    at += count;
  }
}

/** Writes at `position`, or else where the descriptor is, and returns the size. */
export function pour(fd: number, pieces: Pieces, position?: number): number {
  let size = 0;
  for (const piece of pieces) {
    writeAll(fd, piece, position === undefined ? undefined : position + size);
    size += piece.length;
  }
  return size;
}

/**
 * Passes on pieces that are being written to a file, and has the disk start on them meanwhile, so that little is left
 * for `flush`. That is done through descriptors of its own, since the system tells each of an error only once.
 */
export function* flushingAhead(path: string, pieces: Pieces): Generator<Uint8Array> {
  let unflushed = 0;
  for (const piece of pieces) {
    yield piece;
    if ((unflushed += piece.length) < FLUSH_STRIDE) continue;
    unflushed = 0;
    const fd = attempt(() => openSync(raw(path), "r"));
    if (fd !== undefined) fdatasync(fd, () => release(fd));
  }
}

/** The start of the first block in which two contents differ, or `to`. */
export function firstDifference(one: Stored, other: Stored, from: number, to: number): number {
  const others = blocksOf(other, from, to);
  let at = from;
  for (const block of blocksOf(one, from, to)) {
    const twin = others.next();
    if (twin.done || !block.equals(twin.value)) break;
    at += block.length;
  }
  return at;
}

export function flush(fd: number): void {
  try {
    fsyncSync(fd);
  } catch (error) {
    if (!CANNOT_FLUSH.includes(codeOf(error) ?? "")) throw error;
  }
}

/** Makes a new name last. Not every system lets a folder be opened. */
export function flushFolder(folder: string): void {
  attempt(() => withDescriptor(folder, "r", undefined, fsyncSync));
}

export function remove(path: string): void {
  attempt(() => unlinkSync(raw(path)));
}

/** Closes a file that has been removed, in the background, since giving back the room of a large one takes a while. */
export function release(fd: number): void {
  // On Windows its name may stay taken until then, and the next save needs it.
  if (process.platform === "win32") closeSync(fd);
  else close(fd, () => undefined);
}
