import type { FileFormat } from "../../text/file-format";
import type { Document, Origin } from "../document";
import { FileError, isOutOfMemory } from "../errors";
import type { Host } from "../host";
import { type Base, RecordWriter, type Settings } from "./format";
import { JournalFile } from "./journal-file";
import { sampleOf } from "./replay";
import { fileOf } from "./store";

/** A text up to this size is copied into its journal, so that it can be recovered whatever becomes of its file. */
const LARGEST_COPIED = 1 << 20;
/** A journal that is this much larger than twice its text is replaced by a copy of the text. */
const MOST_SLACK = 64 << 20;
/**
 * Past this many bytes of changes at once, a text that is quickly copied is copied, after the command that made them.
 */
const MANY_CHANGES = 1 << 17;
const QUICKLY_COPIED = 16 << 20;

/** What a personality does in its own way. */
export interface OwnWays {
  /** Where the changes go, if that is free. */
  readonly place?: string;
  readonly settings?: () => Settings;
}

/** The journal of one document, from its loading or its last save. */
export class Journal {
  readonly file: JournalFile;
  private readonly origin: Origin | undefined;
  private readonly stopListening: () => void;
  /** Undefined when the next write must be a copy of the whole text. */
  private pending: RecordWriter | undefined;
  private format: FileFormat | undefined;
  /** As last written, in JSON. */
  private settings: string | undefined;
  /** The size and the digest of the file; empty while they are being found. */
  private content: Base | undefined;
  private needsDigest = false;
  private hasNews: boolean;

  constructor(
    private readonly host: Host,
    private readonly document: Document,
    private readonly ownWays: OwnWays,
    private readonly onNews: () => void,
  ) {
    const { text, origin } = document;
    const isLarge = text.length > LARGEST_COPIED;
    this.origin = origin;
    this.file = new JournalFile(host, fileOf(host, document), ownWays.place);
    this.hasNews = document.isModified;
    if (!isLarge) this.pending = this.copyOfText();
    else if (origin?.state === text.history.state) {
      this.pending = this.start({ length: text.length, sample: sampleOf(text) });
    }
    this.stopListening = text.onChange(({ from, removed, inserted, bytes }) => {
      if (this.isCopyBetter(inserted)) this.pending = undefined;
      try {
        this.pending?.change({ from, removed, bytes, oddEnds: text.oddEnds.copy(from, from + inserted) });
      } catch (error) {
        if (!isOutOfMemory(error)) throw error;
        this.pending = undefined;
      }
      // The copy of a small text, as it was read, is enough to judge its file by.
      this.needsDigest ||= isLarge || !this.pending;
      this.noteNews();
    });
  }

  /** Whether the document has been saved since, which leaves this journal with nothing to do. */
  get isOutdated(): boolean {
    return this.document.origin !== this.origin;
  }

  /** Whether the disk has every change so far. */
  get isWritten(): boolean {
    return !this.hasNews;
  }

  /** Whether there may be something to write though the text is as it was. */
  get mayHaveNews(): boolean {
    return this.document.isModified && (this.document.format !== this.format || this.ownWays.settings !== undefined);
  }

  /** Writes what is new. If that throws, what was written before stays, and a later call starts afresh. */
  flush(): void {
    this.hasNews ||= this.mayHaveNews && (this.document.format !== this.format || this.newSettings() !== undefined);
    if (this.document.path !== undefined) this.file.announce(this.hasNews);
    if (!this.hasNews) return;
    if (this.needsDigest && !this.content) void this.measureFile();
    const isFresh = !this.pending || this.file.path === undefined;
    const records = this.pending ?? this.copyOfText();
    this.noteFormat(records);
    this.noteSettings(records);
    this.pending = undefined;
    if (isFresh) this.file.replace(records.finish());
    else this.file.append(records.finish());
    this.pending = new RecordWriter();
    this.hasNews = false;
  }

  /** Stops following the document and removes the journal. */
  discard(): void {
    this.stopListening();
    this.file.remove();
  }

  private noteNews(): void {
    if (!this.hasNews) this.onNews();
    this.hasNews = true;
  }

  /** Hashes the file, away from the keys. If it is not as it was read, only a copy of the text can be recovered. */
  private async measureFile(): Promise<void> {
    const { files } = this.host;
    const { realPath = "", stamp } = this.origin ?? {};
    const isAsRead = (): boolean => files.info(realPath)?.stamp === stamp;
    this.content = {};
    if (stamp === undefined || !files.digest) return;
    await this.host.breathe();
    try {
      const size = files.info(realPath)?.size ?? 0;
      if (isAsRead()) this.content = { size, digest: await files.digest(realPath, size) };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
    if (this.file.isRemoved) return;
    if (isAsRead()) this.pending?.json("B", this.content);
    else [this.content, this.pending] = [{}, undefined];
    this.noteNews();
  }

  /** Whether to write the whole text next time, in place of the changes so far and one more of this size. */
  private isCopyBetter(size: number): boolean {
    const { length } = this.document.text;
    const unwritten = (this.pending?.size ?? 0) + size;
    if (unwritten > MANY_CHANGES && length <= QUICKLY_COPIED) return true;
    return unwritten + this.file.size > MOST_SLACK + 2 * length;
  }

  private start(base: Base): RecordWriter {
    const records = new RecordWriter();
    records.json("B", { ...base, ...this.content, stamp: this.origin?.stamp });
    this.format = this.settings = undefined;
    this.noteFormat(records);
    return records;
  }

  private copyOfText(): RecordWriter {
    const { text } = this.document;
    const records = this.start({});
    records.change({
      from: 0,
      removed: 0,
      bytes: text.view(0, text.length),
      oddEnds: text.oddEnds.copy(0, text.length),
    });
    return records;
  }

  private noteFormat(records: RecordWriter): void {
    const { format } = this.document;
    if (format !== this.format) records.json("F", { ...format, encoding: format.encoding.name });
    this.format = format;
  }

  private newSettings(): Settings | undefined {
    const settings = this.ownWays.settings?.();
    return JSON.stringify(settings) === this.settings ? undefined : settings;
  }

  private noteSettings(records: RecordWriter): void {
    const settings = this.newSettings();
    if (!settings) return;
    records.json("B", { settings });
    this.settings = JSON.stringify(settings);
  }
}
