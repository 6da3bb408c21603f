/** The copies that make it safe to overwrite a file: of the new content for a kill, and of the old for an error. */
import { closeSync, lstatSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { FileError } from "../../../editor/errors";
import { type DraftHeader, draftFirstLine, draftStart } from "../../../editor/journal/draft-format";
import { sparePath } from "../../../editor/journal/places";
import { baseName } from "../../../editor/paths";
import { fileError } from "../../file-errors";
import { writeAll } from "../descriptors";
import { raw } from "../raw-names";
import { attempt, codeOf } from "../system-errors";
import { flush, flushFolder, flushingAhead, type Pieces, pour, PRIVATE, release, remove, type Stored } from "./blocks";

export interface Drafting {
  readonly header: DraftHeader;
  /** Names for the draft, folder by folder, the best first. */
  readonly places: readonly (readonly string[])[];
}

export interface Draft extends Stored {
  readonly path: string;
  readonly size: number;
}

const NO_ROOM = ["ENOSPC", "EDQUOT"];
const FOLDER_IS_CLOSED = ["EACCES", "EPERM", "EROFS", "ENOENT", "ENOTDIR", "EEXIST", "EINVAL", "ENAMETOOLONG"];

/** Does something in the first place that allows it. If none does, a lack of room is the more telling error. */
function inFirstPlace<Result>({ header, places }: Drafting, act: (names: readonly string[]) => Result): Result {
  const errors: unknown[] = [];
  for (const names of places) {
    try {
      if (errors.length > 0) mkdirSync(raw(dirname(names[0])), { recursive: true, mode: 0o700 });
      return act(names);
    } catch (error) {
      if (![...NO_ROOM, ...FOLDER_IS_CLOSED].includes(codeOf(error) ?? "")) throw error;
      errors.push(error);
    }
  }
  throw (
    errors.find((error) => NO_ROOM.includes(codeOf(error)!)) ??
    new FileError(baseName(header.file), codeOf(errors[0])!, "No folder can take its draft, not even $TMPDIR")
  );
}

/** Makes a private file and leaves it open, unless filling it fails. */
function create<Result>(path: string, fill: (fd: number) => Result): Result {
  const fd = openSync(raw(path), "wx+", PRIVATE);
  try {
    return fill(fd);
  } catch (error) {
    remove(path);
    closeSync(fd);
    throw error;
  }
}

/** A draft that counts as unfinished until it is sealed. */
export function writeDraft(drafting: Drafting, content: () => Pieces): Draft {
  const start = draftStart(drafting.header);
  return inFirstPlace(drafting, (names) => {
    const path = names.find((name) => !attempt(() => lstatSync(raw(name))));
    if (path === undefined) throw fileError(names[0], "EEXIST");
    return create(path, (fd) => {
      writeAll(fd, start);
      const size = pour(fd, flushingAhead(path, content()));
      return { path, fd, offset: start.length, size };
    });
  });
}

export function seal({ fd, path, size }: Draft): void {
  flush(fd);
  writeAll(fd, draftFirstLine(size), 0);
  flush(fd);
  flushFolder(dirname(path));
}

/** Lends `use` a copy of the old content from `from` on. It has no name and is not flushed, since it dies with us. */
export function withSpare(drafting: Drafting, from: number, old: () => Pieces, use: (spare: Stored) => void): void {
  const { file, process } = drafting.header;
  const fd = inFirstPlace(drafting, ([name]) => {
    const path = sparePath(file, process, dirname(name));
    remove(path);
    return create(path, (fd) => (remove(path), pour(fd, old()), fd));
  });
  try {
    use({ fd, offset: -from });
  } finally {
    release(fd);
  }
}
