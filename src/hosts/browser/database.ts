/** The IndexedDB database that holds the files, and the way into it from localStorage. */
import { type IDBPDatabase, openDB } from "idb";
import { withoutExtension } from "../../editor/paths";
import { equalBytes } from "../../text/bytes";
import type { StoredEntry } from "../memory/memory-files";
import { type Change, PENDING_PREFIX, readItems, RELEASE_PREFIX } from "./local-items";

const NAME = "retroed";
/** Version 1 of the storage was localStorage. */
const VERSION = 2;

/** One store: entries by their absolute paths. */
export type Database = IDBPDatabase<{ entries: { key: string; value: StoredEntry } }>;

/** Undefined if the browser denies it. */
export async function openDatabase(): Promise<Database | undefined> {
  try {
    const database: Database = await openDB(NAME, VERSION, {
      upgrade: (fresh) => void fresh.createObjectStore("entries"),
      blocking: () => database.close(),
    });
    return database;
  } catch (error) {
    if (error instanceof DOMException || typeof indexedDB === "undefined") return undefined;
    throw error;
  }
}

export async function readAll(database: Database): Promise<Map<string, StoredEntry>> {
  const { store } = database.transaction("entries");
  const [paths, entries] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return new Map(paths.map((path, index) => [path, entries[index]]));
}

/** Writes all of the changes or none, and says which. */
export async function writeAll(database: Database, changes: ReadonlyMap<string, Change>): Promise<boolean> {
  try {
    const transaction = database.transaction("entries", "readwrite", { durability: "strict" });
    const { store, done } = transaction;
    const requests = [...changes].map(async ([path, { bytes, modified, isRemoval }]) => {
      await (isRemoval ? store.delete(path) : store.put({ bytes, modified }, path));
    });
    // Else it would wait for this page to take the answers, and the page may be closing.
    transaction.commit();
    await Promise.all([done, ...requests]);
    return true;
  } catch (error) {
    if (error instanceof DOMException) return false;
    throw error;
  }
}

export function withSuffix(name: string, suffix: string): string {
  const stem = withoutExtension(name);
  return stem + suffix + name.slice(stem.length);
}

function isSame({ bytes }: StoredEntry, other: StoredEntry): boolean {
  return bytes && other.bytes ? equalBytes(bytes, other.bytes) : bytes === other.bytes;
}

/**
 * What localStorage adds to the entries. An old copy of the page may have been used since the files were moved, so a file
 * of the release never replaces one that differs, but gets a number: note-2.txt.
 */
export function leftovers(
  storage: Storage | undefined,
  entries: ReadonlyMap<string, StoredEntry>,
): Map<string, Change> {
  const pending = [...readItems(storage, PENDING_PREFIX)];
  const changes = new Map(pending.filter(([path, { modified }]) => modified >= (entries.get(path)?.modified ?? 0)));
  const released = readItems(storage, RELEASE_PREFIX);
  for (const [wanted, entry] of released) {
    for (let number = 1; ; number++) {
      const path = number === 1 ? wanted : withSuffix(wanted, `-${number}`);
      const rival = changes.get(path) ?? entries.get(path) ?? (number > 1 ? released.get(path) : undefined);
      if (!rival) changes.set(path, entry);
      if (!rival || isSame(rival, entry)) break;
    }
  }
  return changes;
}
