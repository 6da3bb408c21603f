import type { StoredEntry } from "../memory/memory-files";
import { type Database, leftovers, readAll, writeAll } from "./database";
import { type Change, PENDING_PREFIX, RELEASE_PREFIX, storePending } from "./local-items";

/** Tabs tell each other here which paths they have changed. */
const CHANNEL = "retroed.2";

/**
 * The entries of a MemoryFiles, with the database behind them. Editors read and write at once and IndexedDB does not, so
 * all entries are held in memory, and the changes of one command follow in one transaction.
 */
export class StoredEntries extends Map<string, StoredEntry> {
  /** Whether the database has refused the last changes. They are tried again with the next. */
  isFull = false;
  private readonly unstored = new Map<string, Change>();
  private readonly channel = new BroadcastChannel(CHANNEL);
  private writing = Promise.resolve();
  private isDue = false;

  constructor(
    /** Without one, the entries last as long as the page. */
    private readonly database: Database | undefined,
    private readonly storage: Storage | undefined,
    /** Called when `isFull` has changed. */
    private readonly onRoom: (isFull: boolean) => void,
  ) {
    super();
  }

  /** Reads the database, and moves into it what lies in localStorage. */
  async load(): Promise<void> {
    const { database } = this;
    if (database) {
      this.channel.onmessage = ({ data }: MessageEvent<string[]>) => void this.refresh(database, data);
      for (const [path, entry] of await readAll(database)) super.set(path, entry);
      addEventListener("storage", ({ key, newValue }) => {
        if (key?.startsWith(PENDING_PREFIX) && newValue !== null) void this.takeLeftovers();
      });
    }
    await this.takeLeftovers();
  }

  override set(path: string, entry: StoredEntry): this {
    this.note(path, entry);
    return super.set(path, entry);
  }

  override delete(path: string): boolean {
    this.note(path, { modified: Math.max(Date.now(), this.get(path)?.modified ?? 0), isRemoval: true });
    return super.delete(path);
  }

  /** Resolves once the changes so far have been written or refused, and says whether there was room. */
  async flush(): Promise<boolean> {
    await this.writing;
    return !this.isFull;
  }

  /** Removes entries in a transaction of their own, which makes room even while other changes find none. */
  async purge(paths: readonly string[]): Promise<void> {
    const { database } = this;
    const removals = new Map(paths.map((path) => [path, { modified: 0, isRemoval: true }]));
    if (database) this.writing = this.writing.then(async () => void (await writeAll(database, removals)));
    for (const path of paths) this.delete(path);
    await this.writing;
  }

  /** For a page that may be closing, and cannot wait. Says whether everything is now kept somewhere. */
  keepAtOnce(): boolean {
    if (!this.database) return false;
    const changes = [...this.unstored];
    // A removal may be half of a renaming, so it is noted only once all that is new has been.
    const inOrder = changes.toSorted(([, a], [, b]) => Number(!!a.isRemoval) - Number(!!b.isRemoval));
    return inOrder.every(([path, change]) => storePending(this.storage, path, change));
  }

  private note(path: string, change: Change): void {
    const { database } = this;
    if (!database) return;
    this.unstored.set(path, change);
    if (!this.isDue) this.writing = this.writing.then(() => this.write(database));
    this.isDue = true;
  }

  private async write(database: Database): Promise<void> {
    this.isDue = false;
    const changes = new Map(this.unstored);
    const isWritten = await writeAll(database, changes);
    if (isWritten) {
      for (const [path, change] of changes) {
        if (this.unstored.get(path) !== change) continue;
        this.unstored.delete(path);
        this.storage?.removeItem(PENDING_PREFIX + path);
      }
      this.channel.postMessage([...changes.keys()]);
    }
    if (this.isFull === isWritten) this.onRoom((this.isFull = !isWritten));
  }

  /** The items are removed only once the database has them, and only if they have not been written again since. */
  private async takeLeftovers(): Promise<void> {
    const { storage } = this;
    const items = Object.entries(storage ?? {}).filter(
      ([key]) => key.startsWith(RELEASE_PREFIX) || key.startsWith(PENDING_PREFIX),
    );
    for (const [path, change] of leftovers(storage, this)) {
      if (change.isRemoval) this.delete(path);
      else this.set(path, change);
    }
    if (!this.database || !(await this.flush())) return;
    for (const [key, value] of items) if (storage?.getItem(key) === value) storage?.removeItem(key);
  }

  /** Takes up what another tab has written or removed. */
  private async refresh(database: Database, paths: readonly string[]): Promise<void> {
    const { store } = database.transaction("entries");
    const entries = await Promise.all(paths.map((path) => store.get(path)));
    for (const [index, path] of paths.entries()) {
      const entry = entries[index];
      // An open log knows its entry by identity, so one that has not changed is kept.
      if (this.unstored.has(path) || entry?.modified === this.get(path)?.modified) continue;
      if (entry) super.set(path, entry);
      else super.delete(path);
    }
  }
}
