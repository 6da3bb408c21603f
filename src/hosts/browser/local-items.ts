/**
 * Files as items of localStorage, which is small but is written at once. Release 0.1.0 kept all files there, and a page
 * that is closing leaves there what the database may not have taken yet.
 */
import type { StoredEntry } from "../memory/memory-files";

/** An item's key is one of these and a path. The number is the version of the storage. */
export const RELEASE_PREFIX = "retroed.1.file:";
export const PENDING_PREFIX = "retroed.2.pending:";
/** An item's value is a time, and then nothing for a folder, "-" for a removal, or ":" and a character for each byte. */
const VALUE = /^(\d+)(:|-$|$)/;
const MOST_ARGUMENTS = 8192;
/** No browser gives a site more characters than this. */
const LARGEST_ITEM = 5 << 20;

/** What became of a path. */
export interface Change extends StoredEntry {
  readonly isRemoval?: boolean;
}

function encode({ bytes, modified, isRemoval }: Change): string {
  if (!bytes) return modified + (isRemoval ? "-" : "");
  let value = `${modified}:`;
  for (let at = 0; at < bytes.length; at += MOST_ARGUMENTS) {
    value += String.fromCharCode(...bytes.subarray(at, at + MOST_ARGUMENTS));
  }
  return value;
}

function decode(value: string): Change | undefined {
  const [head, time, kind] = VALUE.exec(value) ?? [];
  if (head === undefined) return undefined;
  if (kind === "-") return { modified: Number(time), isRemoval: true };
  const bytes = new Uint8Array(value.length - head.length).map((_, at) => value.charCodeAt(head.length + at));
  return { modified: Number(time), bytes: kind ? bytes : undefined };
}

/** The storage, unless the browser denies it. */
export function findStorage(): Storage | undefined {
  try {
    return localStorage ?? undefined;
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return undefined;
  }
}

/** Whether the storage took the item. */
export function store(storage: Storage | undefined, key: string, value: string): boolean {
  try {
    storage?.setItem(key, value);
    return storage !== undefined;
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return false;
  }
}

/** Whether the storage took the change. */
export function storePending(storage: Storage | undefined, path: string, change: Change): boolean {
  return (change.bytes?.length ?? 0) < LARGEST_ITEM && store(storage, PENDING_PREFIX + path, encode(change));
}

/** The items that have a prefix, by their paths. */
export function readItems(storage: Storage | undefined, prefix: string): Map<string, Change> {
  const items = new Map<string, Change>();
  for (const key of Object.keys(storage ?? {}).filter((key) => key.startsWith(prefix))) {
    const change = decode(storage?.getItem(key) ?? "");
    if (change) items.set(key.slice(prefix.length), change);
  }
  return items;
}
