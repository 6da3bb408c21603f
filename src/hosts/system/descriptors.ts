import { closeSync, openSync, writeSync } from "node:fs";
import { raw } from "./raw-names";
import { codeOf } from "./system-errors";

/** How long a full pipe or terminal may take no bytes before writing to it fails. */
const PATIENCE = 10_000;
const RETRY_DELAY = 2;

export function withDescriptor<Result>(
  path: string,
  flags: string | number,
  mode: number | undefined,
  use: (fd: number) => Result,
): Result {
  const fd = openSync(raw(path), flags, mode);
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

/** The console of Windows would read plain bytes in its code page. Node's streams give it Unicode, and at once. */
function consoleOf(fd: number): NodeJS.WriteStream | undefined {
  if (process.platform !== "win32" || fd > 2 || !process.getBuiltinModule("node:tty").isatty(fd)) return undefined;
  return fd === 2 ? process.stderr : process.stdout;
}

/** Writes every byte, at `position` or else where the descriptor is. */
export function writeAll(fd: number, bytes: Uint8Array, position?: number): void {
  const stream = consoleOf(fd);
  if (stream) return void stream.write(bytes);
  for (let done = 0, waited = 0; done < bytes.length;) {
    try {
      done += writeSync(fd, bytes, done, bytes.length - done, position === undefined ? null : position + done);
      waited = 0;
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" || (waited += RETRY_DELAY) > PATIENCE) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_DELAY);
    }
  }
}
