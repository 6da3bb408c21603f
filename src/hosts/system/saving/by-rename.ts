/** Files that appear whole, or not at all: new ones, backups, and those that are saved by rename. */
import { renameSync } from "node:fs";
import { dirname } from "node:path";
import { withDescriptor } from "../descriptors";
import { raw } from "../raw-names";
import { flush, flushFolder, flushingAhead, type Pieces, pour, remove } from "./blocks";

/** Writes a file that must not exist yet. `finish` may set its attributes. If that fails, nothing is left. */
export function writeNew(path: string, pieces: Pieces, mode: number, finish?: (fd: number) => void): void {
  withDescriptor(path, "wx", mode, (fd) => {
    try {
      pour(fd, flushingAhead(path, pieces));
      finish?.(fd);
      flush(fd);
    } catch (error) {
      remove(path);
      throw error;
    }
  });
}

/** Has `build` make a file at `part`, which is this process's own name, and puts that in the place of `path`. */
export function install(part: string, path: string, build: () => void): void {
  remove(part);
  try {
    build();
    renameSync(raw(part), raw(path));
  } catch (error) {
    remove(part);
    throw error;
  }
  flushFolder(dirname(path));
}
