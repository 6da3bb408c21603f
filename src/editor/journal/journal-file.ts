import { FileError } from "../errors";
import type { Host, Log } from "../host";
import { isTrusted } from "../init-files";
import { journalStart } from "./format";
import { journalFolder, journalsBeside, ownHeader } from "./places";
import { newJournalPath, quietly } from "./store";

/**
 * A journal on the disk. It has a file in the usual place, where any personality looks, which also tells other editors
 * that the document is open. The changes go there too, unless `ownPlace` is given and free. The usual place is the
 * state folder, but for a private temporary file, whose text must not outlast its folder.
 */
export class JournalFile {
  /** Where the changes are, once there are any. */
  path: string | undefined;
  size = 0;
  isRemoved = false;
  private log: Log | undefined;
  private usualPath: string | undefined;
  private isAnnounced = false;
  private wasPrivate: boolean | undefined;

  constructor(
    private readonly host: Host,
    private readonly file: string,
    private readonly ownPlace: string | undefined,
  ) {}

  /** Merely looking at a file makes no folder, and puts nothing beside it. Failing here puts no text at risk. */
  announce(isEdited: boolean): void {
    if (this.isAnnounced || this.log) return;
    if (!isEdited && (this.isBeside() || !this.host.files.info(journalFolder(this.host)))) return;
    this.isAnnounced = true;
    // Changes that go to the usual place announce themselves.
    if (isEdited && this.ownPlace === undefined) return;
    quietly(() => this.create(this.usualPlace(), this.ownPlace).close());
  }

  append(records: Uint8Array): void {
    this.log!.append(records);
    this.size += records.length;
  }

  replace(records: Uint8Array): void {
    const { ownPlace } = this;
    const isFree = ownPlace !== undefined && !this.log && !this.host.files.info(ownPlace);
    const placed = isFree ? quietly(() => this.create(ownPlace, undefined, records)) : undefined;
    const path = placed ? ownPlace! : (this.path ?? this.usualPlace());
    const log = placed ?? this.create(path, undefined, records);
    this.log?.close();
    [this.log, this.path, this.size] = [log, path, records.length];
  }

  remove(): void {
    this.isRemoved = true;
    this.log?.close();
    for (const path of new Set([this.path, this.usualPath])) {
      if (path !== undefined) quietly(() => this.host.files.remove(path));
    }
  }

  /** Once private, always private: its tool may wipe the file while it is being edited. */
  private isBeside(): boolean {
    return (this.wasPrivate ||= !this.file.endsWith("/") && (this.host.files.isPrivateTemporary?.(this.file) ?? false));
  }

  private usualPlace(): string {
    const { host, file } = this;
    if (!this.isBeside()) host.files.makeFolder(journalFolder(host));
    this.usualPath ??= this.isBeside()
      ? journalsBeside(file).find((path) => !host.files.info(path))
      : newJournalPath(host, file);
    if (this.usualPath === undefined) throw new FileError(file, "EEXIST", "too many old ones (see retroed --journals)");
    return this.usualPath;
  }

  /** A journal that is there already stays until this one is whole, and is renamed over it. */
  private create(path: string, elsewhere: string | undefined, records?: Uint8Array): Log {
    const { files } = this.host;
    const part = files.info(path) ? `${path}.${this.host.process.id}` : path;
    const log = files.createLog(part);
    try {
      // Recovery would pass it over, as on a disk that keeps no modes.
      if (path === this.ownPlace && !isTrusted(this.host, part)) throw new FileError(path, "EPERM", "Not private");
      log.append(journalStart({ ...ownHeader(this.host, this.file), elsewhere }));
      if (records) log.append(records);
      if (part !== path) files.rename(part, path);
      return log;
    } catch (error) {
      log.close();
      quietly(() => files.remove(part));
      throw error;
    }
  }
}
