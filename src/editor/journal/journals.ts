import type { Document } from "../document";
import { FileError, isOutOfMemory, OUT_OF_MEMORY } from "../errors";
import type { Host } from "../host";
import type { Header } from "./format";
import { Journal, type OwnWays } from "./journal";
import { isLive, otherJournals } from "./store";

/** Milliseconds from a change until it is written, and until writing is tried again after it failed. */
const DELAY = 300;
const RETRY_DELAY = 30_000;

/** The journals of a session. */
export class Journals {
  private readonly open = new Map<Document, Journal>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasFailed = false;

  constructor(
    /** Never a confined one: the state folder lies outside any operating directory. */
    readonly host: Host,
    private readonly onFailure: (reason: string) => void,
  ) {}

  has(document: Document): boolean {
    return this.open.has(document);
  }

  isWritten(document: Document): boolean {
    return this.open.get(document)?.isWritten ?? false;
  }

  /** Follows a document from its present text on, in place of any journal that it had. */
  begin(document: Document, ownWays: OwnWays): void {
    this.end(document);
    this.open.set(document, new Journal(this.host, document, ownWays, () => this.schedule(DELAY)));
    this.schedule(DELAY);
  }

  /** Removes the journals of documents that are not among these, or that have been saved. */
  keepOnly(documents: readonly Document[]): void {
    for (const [document, journal] of this.open) {
      if (journal.isOutdated || !documents.includes(document)) this.end(document);
    }
    if (this.open.size === 0) this.cancel();
  }

  /** Sees to it that what has changed beside the texts, such as an encoding, is written too. */
  lookForNews(): void {
    for (const journal of this.open.values()) if (journal.mayHaveNews) this.schedule(DELAY);
  }

  /** Writes all that is new at once, and returns where the unsaved changes lie. */
  flush(): string[] {
    this.cancel();
    for (const journal of this.open.values()) {
      try {
        journal.flush();
      } catch (error) {
        if (!(error instanceof FileError || isOutOfMemory(error))) throw error;
        if (!this.hasFailed) this.onFailure(error instanceof FileError ? error.reason : OUT_OF_MEMORY);
        this.hasFailed = true;
        this.schedule(RETRY_DELAY);
      }
    }
    return [...this.open].flatMap(([document, { file }]) => (document.isModified ? (file.path ?? []) : []));
  }

  /** The number of another retroed process that has a file open, if there is one. */
  otherEditorOf(path: string): number | undefined {
    return this.otherHeaders(path).find((header) => isLive(this.host, header))?.process;
  }

  /** Whether a process that had a file open was a retroed that has since been cut off. */
  wasCutOff(process: number, path: string): boolean {
    return this.otherHeaders(path).some((header) => header.process === process && !isLive(this.host, header));
  }

  end(document: Document): void {
    this.open.get(document)?.discard();
    this.open.delete(document);
  }

  private otherHeaders(path: string): Header[] {
    return otherJournals(this.host, this.host.files.realPath(path)).flatMap(({ header }) => header ?? []);
  }

  private schedule(delay: number): void {
    this.timer ??= setTimeout(() => this.flush(), delay);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
