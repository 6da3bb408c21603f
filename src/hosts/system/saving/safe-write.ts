/**
 * Writing a file so that nothing is lost at any moment.
 *
 * An existing file keeps its identity, and with it its links, its attributes and whoever has it open: it is overwritten
 * in place, once a draft with the whole new content is on the disk. If a kill leaves the draft behind, the next opening
 * offers it. Renaming a new file over the old needs no draft, but is wrong where the file has other hard links, where
 * its owner cannot be given away, where it is a mount point, and where its folder cannot be written.
 */
import { constants, fchmodSync, fstatSync, futimesSync, type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { FileError } from "../../../editor/errors";
import type { WriteOptions } from "../../../editor/host";
import { partPath } from "../../../editor/journal/places";
import { fileError } from "../../file-errors";
import { withDescriptor } from "../descriptors";
import { raw } from "../raw-names";
import { attempt, codeOf, naming } from "../system-errors";
import { copyAccessLists, copyMode, copyOwner } from "./attributes";
import { blocksOf, type Pieces, pour, PRIVATE, release, remove } from "./blocks";
import { install, writeNew } from "./by-rename";
import { type Drafting, seal, writeDraft } from "./draft";
import { append, HalfWritten, overwrite } from "./in-place";

type Content = () => Pieces;

export interface Destination extends Drafting {
  /** With no symbolic links in it. */
  readonly path: string;
  /** What to call it in an error. */
  readonly name: string;
  readonly backup?: { readonly path: string; readonly name: string };
}

const PUBLIC = 0o666;
const SPECIAL_BITS = 0o7000;
const CANNOT_RENAME = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV"];

/** By file, the draft of a save that failed and left it half written. It stays until a later save succeeds. */
const keptDrafts = new Map<string, string>();

export function stampOf({ ino, size, mtimeMs }: Stats): string {
  return `${ino}:${size}:${mtimeMs}`;
}

/** The save of a file that exists, and is open. */
class Replacement {
  private readonly old: Stats;

  constructor(
    private readonly fd: number,
    private readonly destination: Destination,
    private readonly content: Content,
    private readonly options: WriteOptions,
  ) {
    this.old = fstatSync(fd);
  }

  /** False, with the file untouched, where renaming is wrong. */
  byRename(): boolean {
    const { path, name, header } = this.destination;
    if (this.old.nlink !== 1 || this.options.join === "append") return false;
    const part = partPath(path, header.process);
    const finish = (fd: number): void => {
      if (!copyOwner(this.fd, fd)) throw fileError(name, "EPERM");
      copyAccessLists(this.fd, fd);
      copyMode(this.fd, fd);
    };
    try {
      this.makeBackup();
      install(part, path, () => (writeNew(part, this.wholeContent(), PRIVATE, finish), this.checkUnchanged()));
    } catch (error) {
      if (CANNOT_RENAME.includes(codeOf(error) ?? "")) return false;
      throw error;
    }
    this.options.endJournal?.();
    return true;
  }

  inPlace(): void {
    const { fd, old, destination, options } = this;
    const draft = writeDraft(destination, () => this.wholeContent());
    const begin = (): void => {
      this.makeBackup();
      seal(draft);
      this.checkUnchanged();
    };
    try {
      if (options.join === "append") append(fd, draft, old.size, begin);
      else overwrite(fd, draft, destination, begin);
      options.endJournal?.();
    } catch (error) {
      if (!(error instanceof HalfWritten)) throw error;
      keptDrafts.set(destination.path, draft.path);
      const { reason } = fileError(destination.name, error.code);
      throw new FileError(destination.name, error.code, `${reason}. It is half written: save it again`);
    } finally {
      if (keptDrafts.get(destination.path) !== draft.path) remove(draft.path);
      release(draft.fd);
      // Writing takes the set-user-ID and set-group-ID bits away.
      if (old.mode & SPECIAL_BITS) attempt(() => fchmodSync(fd, old.mode));
    }
  }

  private oldContent(): Pieces {
    return blocksOf({ fd: this.fd, offset: 0 }, 0, this.old.size);
  }

  private *wholeContent(): Generator<Uint8Array> {
    if (this.options.join === "append") yield* this.oldContent();
    yield* this.content();
    if (this.options.join === "prepend") yield* this.oldContent();
  }

  /** Copying a large file takes long enough for another process to write to it. */
  private checkUnchanged(): void {
    const { path, name } = this.destination;
    const expected = this.options.join === "prepend" ? stampOf(this.old) : this.options.expectedStamp;
    if (expected !== undefined && expected !== stampOf(statSync(raw(path)))) {
      throw new FileError(name, "ECHANGED", "Something else wrote to it meanwhile");
    }
  }

  /** By rename, so that the backup before stays until this one is whole, and no link in its place is followed. */
  private makeBackup(): void {
    const { old } = this;
    const { path, backup, header } = this.destination;
    if (!backup || backup.path === path || keptDrafts.has(path)) return;
    const part = partPath(path, header.process, dirname(backup.path));
    const finish = (fd: number): void => {
      // With another group, or without its access list, the same mode could let more people read it.
      const isAlike = copyOwner(this.fd, fd) && copyAccessLists(this.fd, fd);
      copyMode(this.fd, fd, { isForOwnerOnly: !isAlike });
      attempt(() => futimesSync(fd, old.atime, old.mtime));
    };
    naming(backup.name, () => install(part, backup.path, () => writeNew(part, this.oldContent(), PRIVATE, finish)));
  }
}

export function safeWrite(destination: Destination, content: Content, options: WriteOptions): void {
  const { path, header } = destination;
  if (!statSync(raw(path), { throwIfNoEntry: false })) {
    const part = partPath(path, header.process);
    install(part, path, () => writeExclusively(part, content, options.isPrivate));
    return options.endJournal?.();
  }
  const earlier = keptDrafts.get(path);
  withDescriptor(path, options.join === "append" ? "a+" : "r+", undefined, (fd) => {
    const replacement = new Replacement(fd, destination, content, options);
    if (!(options.byRename && replacement.byRename())) replacement.inPlace();
  });
  if (earlier === undefined || options.join) return;
  remove(earlier);
  keptDrafts.delete(path);
}

/** Writes a file that must not exist yet. */
export function writeExclusively(path: string, content: Content, isPrivate = false): void {
  writeNew(path, content(), isPrivate ? PRIVATE : PUBLIC);
}

/** Writes to a pipe or a device. A pipe that nobody reads is an error, not a wait. */
export function writeStream(path: string, content: Content): void {
  withDescriptor(path, constants.O_WRONLY | constants.O_NONBLOCK, undefined, (fd) => pour(fd, content()));
}
