import {
  accessSync,
  closeSync,
  constants,
  fdatasync,
  lstatSync,
  mkdirSync,
  openSync,
  type PathLike,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { LARGEST_TEXT } from "../../editor/document";
import { FileError } from "../../editor/errors";
import type { FileInfo, FileSystem, Host, Log, WriteOptions } from "../../editor/host";
import { draftPlaces, ownHeader } from "../../editor/journal/places";
import { folderPrefix, hasWindowsManner, isInside, rootOf } from "../../editor/paths";
import { fromBytes } from "../../text/utf8";
import { fileError } from "../file-errors";
import { withDescriptor, writeAll } from "./descriptors";
import { digestOf } from "./digest";
import { isPrivateTemporary } from "./private-files";
import { raw } from "./raw-names";
import { type Destination, safeWrite, stampOf, writeExclusively, writeStream } from "./saving/safe-write";
import { attempt, codeOf, naming } from "./system-errors";

const MOST_LINKS = 40;
const WRITABLE_BY_OTHERS = 0o022;
const AS_BYTES = { encoding: "buffer" } as const;

/** The real file system. It keeps a current folder of its own, apart from the process's. */
export class Disk implements FileSystem {
  savesByRename = false;
  private profile: readonly string[] | undefined;

  constructor(
    private folder: string,
    private readonly machine: Pick<Host, "process"> & { readonly folders: Required<Host["folders"]> },
  ) {}

  info(path: string): FileInfo | undefined {
    const full = this.raw(path);
    const stats = path === "" ? undefined : attempt(() => statSync(full, { throwIfNoEntry: false }));
    if (!stats) return undefined;
    return {
      kind: stats.isFile() ? "file" : stats.isDirectory() ? "folder" : stats.isFIFO() ? "pipe" : "device",
      size: stats.size,
      modified: stats.mtimeMs,
      stamp: stampOf(stats),
      mode: stats.mode & 0o7777 & ~(hasWindowsManner() && this.isInProfile(path) ? WRITABLE_BY_OTHERS : 0),
      isOwn: hasWindowsManner() || stats.uid === process.geteuid?.(),
      get isWritable(): boolean {
        return attempt(() => (accessSync(full, constants.W_OK), true)) ?? false;
      },
    };
  }

  read(path: string, spare = 0): Uint8Array {
    return naming(path, () => {
      const stats = statSync(this.raw(path));
      if (stats.isDirectory()) throw fileError(path, "EISDIR");
      if (!stats.isFile()) throw new FileError(path, "ENODEV", "Not a regular file");
      if (stats.size > LARGEST_TEXT) throw new FileError(path, "EFBIG", "File too large (the limit is 2 GB)");
      return withDescriptor(this.absolute(path), "r", undefined, (fd) => readAfter(spare, fd, stats.size));
    });
  }

  readStart(path: string, size: number): Uint8Array {
    return naming(path, () => withDescriptor(this.absolute(path), "r", undefined, (fd) => readAfter(0, fd, size)));
  }

  write(path: string, content: () => Iterable<Uint8Array>, options: WriteOptions = {}): void {
    naming(path, () => {
      const kind = this.info(path)?.kind;
      if (path === "") throw fileError(path, "ENOENT");
      if (options.mustBeNew) return writeExclusively(this.absolute(path), content, options.isPrivate);
      if (kind === "folder" || folderPrefix(path) === path) throw fileError(path, "EISDIR");
      if (kind === "pipe" || kind === "device") return writeStream(this.absolute(path), content);
      safeWrite(this.destination(path, options), content, { byRename: this.savesByRename, ...options });
    });
  }

  createLog(path: string): Log {
    const fd = naming(path, () => openSync(this.raw(path), "ax", 0o600));
    return {
      append(bytes) {
        naming(path, () => writeAll(fd, bytes));
        // In the background, so that keys do not wait for the disk.
        fdatasync(fd, () => undefined);
      },
      close: () => closeSync(fd),
    };
  }

  list(folder: string): string[] {
    return naming(folder, () => readdirSync(this.raw(folder), AS_BYTES).map(fromBytes));
  }

  rename(from: string, to: string): void {
    const isReplacing =
      hasWindowsManner() && this.info(to)?.kind === "file" && this.realPath(from) !== this.realPath(to);
    naming(from, () => (isReplacing ? replaceOpenFile : renameSync)(this.raw(from), this.raw(to)));
  }

  remove(path: string): void {
    const full = this.raw(path);
    naming(path, () => (lstatSync(full).isDirectory() ? rmdirSync(full) : unlinkSync(full)));
  }

  makeFolder(path: string): void {
    naming(path, () => mkdirSync(this.raw(path), { recursive: true, mode: 0o700 }));
  }

  makeTemporary(suffix = ""): string {
    const path = join(this.machine.folders.temporary, `retroed-${Math.random().toString(36).slice(2)}${suffix}`);
    naming(path, () => writeExclusively(path, () => [], true));
    return path;
  }

  realPath(path: string): string {
    return followLinks(this.absolute(path), MOST_LINKS);
  }

  currentFolder(): string {
    return this.folder;
  }

  changeFolder(path: string): void {
    naming(path, () => accessSync(raw(`${this.absolute(path)}/.`), constants.X_OK));
    if (this.info(path)?.kind === "file") throw fileError(path, "ENOTDIR");
    this.folder = this.realPath(path);
  }

  isPrivateTemporary(path: string): boolean {
    return isPrivateTemporary(this, path, this.machine.folders.temporary);
  }

  digest(path: string, size: number): Promise<string> {
    return digestOf(this.absolute(path), size).catch((error) => {
      throw fileError(path, codeOf(error) ?? "EIO");
    });
  }

  /**
   * Leaves ".." for the system to follow, since a symbolic link may come before it. None comes before a leading one,
   * which must also lead out of a folder that has been deleted. Windows takes all of them out by itself.
   */
  absolute(path: string, folder = this.folder): string {
    if (hasWindowsManner()) return resolve(folder, path);
    if (path.startsWith("/")) return path;
    return /^\.\.(\/|$)/.test(path)
      ? this.absolute(path.replace(/^\.\.\/*/, ""), dirname(folder))
      : `${folder}/${path}`;
  }

  /** Node cannot read the access lists of Windows. By their defaults, only the user's own folders are closed to others. */
  private isInProfile(path: string): boolean {
    const { home, config, state } = this.machine.folders;
    this.profile ??= [home, config, state].map((folder) => this.realPath(folder));
    const real = this.realPath(path);
    return this.profile.some((folder) => isInside(real, folder));
  }

  private destination(name: string, { backup, endJournal }: WriteOptions): Destination {
    const path = this.realPath(name);
    return {
      path,
      name,
      backup:
        backup === undefined
          ? undefined
          : { name: backup, path: join(this.realPath(dirname(backup)), basename(backup)) },
      header: { ...ownHeader(this.machine, path), replacesJournal: endJournal !== undefined },
      places: draftPlaces(this.machine, path, this.isPrivateTemporary(path)),
    };
  }

  private raw(path: string): string | Buffer {
    return raw(this.absolute(path));
  }
}

/** Windows replaces no file that is open, as a journal is, but lets it be renamed and removed. */
function replaceOpenFile(from: PathLike, to: PathLike): void {
  const aside = `${to}.${process.pid}.old`;
  renameSync(to, aside);
  try {
    renameSync(from, to);
  } catch (error) {
    renameSync(aside, to);
    throw error;
  }
  attempt(() => unlinkSync(aside));
}

/** Like realpath, but for a file that may not exist yet, or a link that leads to such a file. */
function followLinks(path: string, linksLeft: number): string {
  const real = attempt(() => fromBytes(realpathSync.native(raw(path), AS_BYTES)));
  if (real !== undefined || path === dirname(path)) return real ?? path;
  const folder = followLinks(dirname(path), linksLeft);
  const name = resolve(folder, basename(path));
  const target = linksLeft > 0 ? attempt(() => fromBytes(readlinkSync(raw(name), AS_BYTES))) : undefined;
  if (target === undefined) return name;
  const next = rootOf(target) !== "" ? target : `${folder}/${target}`;
  // A link such as /dev/fd/3 is the only way to a file that has no name, and its text only describes that.
  const isOnlyWay = folder.startsWith("/proc/") && !attempt(() => lstatSync(raw(next)));
  return isOnlyWay ? name : followLinks(next, linksLeft - 1);
}

/** Fails as a call to the system would, so that a file too large for the memory is refused like any other. */
function allocate(size: number): Uint8Array {
  try {
    return new Uint8Array(size);
  } catch (error) {
    throw error instanceof RangeError ? Object.assign(error, { code: "ENOMEM" }) : error;
  }
}

/** Reads a file into a new array, after `spare` bytes. Files such as those in /proc do not know their size. */
function readAfter(spare: number, fd: number, size: number): Uint8Array {
  const unsized = size === 0 ? readFileSync(fd) : undefined;
  const bytes = allocate(spare + (unsized?.length ?? size));
  if (unsized) bytes.set(unsized, spare);
  let filled = spare + (unsized?.length ?? 0);
  for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
    count = readSync(fd, bytes, filled, bytes.length - filled, null);
  }
  return bytes.subarray(0, filled);
}
