/** Files that appear whole, or not at all: new ones, backups, and those that are saved by rename. */
import { fchmodSync, fchownSync, renameSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import { withDescriptor } from "../descriptors";
import { raw } from "../raw-names";
import { attempt } from "../system-errors";
import { flush, flushFolder, flushingAhead, type Pieces, pour, remove } from "./blocks";

const GROUP_BITS = 0o070;
const PERMISSION_BITS = 0o7777;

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

/** Gives an open file the owner and the mode of another. Where it must keep another group, that gets no rights. */
export function copyOwnership(fd: number, { uid, gid, mode }: Stats): boolean {
  const isOwned = attempt(() => (fchownSync(fd, uid, gid), true)) ?? false;
  attempt(() => fchmodSync(fd, mode & (isOwned ? PERMISSION_BITS : 0o777 & ~GROUP_BITS)));
  return isOwned;
}
