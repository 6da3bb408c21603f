/** Changing a file's own bytes. An error puts the old ones back, or else is a HalfWritten. */
import { fstatSync, ftruncateSync, futimesSync, type Stats } from "node:fs";
import { attempt, codeOf } from "../system-errors";
import { blocksOf, firstDifference, flush, flushingAhead, pour, type Stored } from "./blocks";
import { type Draft, type Drafting, withSpare } from "./draft";

/** An error after which the file could not be put back as it was. */
export class HalfWritten extends Error {
  constructor(readonly code: string) {
    super();
  }
}

/** Makes a change. If that fails, cuts the file back to its old size, and has `undo` mend the rest and say if it did. */
function changing(fd: number, old: Stats, change: () => void, undo = (): boolean => true): void {
  try {
    change();
  } catch (error) {
    if (fstatSync(fd).size > old.size) attempt(() => ftruncateSync(fd, old.size));
    if (fstatSync(fd).size !== old.size || !attempt(undo)) throw new HalfWritten(codeOf(error) ?? "EIO");
    attempt(() => flush(fd));
    attempt(() => futimesSync(fd, old.atime, old.mtime));
    throw error;
  }
}

/** Adds the draft from `from` on to a file that is open for appending, after whatever others have added meanwhile. */
export function append(fd: number, draft: Draft, from: number, begin: () => void): void {
  begin();
  changing(fd, fstatSync(fd), () => {
    pour(fd, blocksOf(draft, from, draft.size));
    flush(fd);
  });
}

/**
 * Makes a file equal to a draft, from the first block that differs. The part that grows the file goes first, so that a
 * full disk is met before anything old is touched; the part that it loses goes last, once all else is flushed.
 */
export function overwrite(fd: number, draft: Draft, drafting: Drafting, begin: () => void): void {
  const file: Stored = { fd, offset: 0 };
  const old = fstatSync(fd);
  const shared = Math.min(old.size, draft.size);
  const from = firstDifference(file, draft, 0, shared);
  const change = (): void => {
    pour(fd, blocksOf(draft, shared, draft.size), shared);
    pour(fd, flushingAhead(drafting.header.file, blocksOf(draft, from, shared)), from);
    if (draft.size < old.size) flush(fd);
    // Also what gives the file a new time where no byte differs.
    ftruncateSync(fd, draft.size);
    flush(fd);
  };
  const putBack = (spare: Stored): boolean => {
    const isOld = (): boolean => firstDifference(file, spare, from, shared) === shared;
    if (!isOld()) attempt(() => pour(fd, blocksOf(spare, from, shared), from));
    return isOld();
  };
  withSpare(
    drafting,
    from,
    () => blocksOf(file, from, shared),
    (spare) => {
      begin();
      changing(fd, old, change, () => putBack(spare));
    },
  );
}
