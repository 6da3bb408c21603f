/**
 * The journal file, version 1: the line "retroed journal 1", then records. A record is a kind (1 byte), a size
 * (4 bytes), that many bytes, and a checksum of those three (4 bytes). Numbers are little-endian.
 *
 * - H, first and once: a Header as JSON.
 * - B, before any change: a Base as JSON. Later ones add to it.
 * - F: the file's format as JSON, whenever that changes.
 * - C: a change. Its place, the size removed and the number of odd line ends (4 bytes each); for each of those its
 *   offset (4 bytes) and kind (1 byte); then the bytes inserted.
 *
 * Reading stops at the first record that is cut short or fails its checksum.
 */
import { ByteBuilder, startsWithBytes } from "../../text/bytes";
import { jsonOf } from "../../text/json";
import type { LineEnd, OddEnds } from "../../text/line-ends";
import { fromBytes, toBytes } from "../../text/utf8";

export const JOURNAL_VERSION = 1;
const MAGIC = `retroed journal ${JOURNAL_VERSION}\n`;
const LINE_ENDS: readonly LineEnd[] = ["LF", "CRLF", "CR", "RS", "NONE"];
const HEAD_SIZE = 5;
const CHANGE_HEAD_SIZE = 12;
const ODD_END_SIZE = 5;

/** Whose journal it is. */
export interface Header {
  /** The real path of the file, or of the folder with a "/" after it for a text that has no name. */
  readonly file: string;
  readonly machine: string;
  readonly process: number;
  /** Tells that process from a later one with the same number. */
  readonly started: string;
  /** Where the changes are, if a personality keeps them in a place of its own. */
  readonly elsewhere?: string;
}

/** What the changes start from: an empty text, or else the file, if `length` is given. */
export interface Base {
  /** The file's stamp when it was read; absent if there was no file. */
  readonly stamp?: string;
  readonly length?: number;
  /** A checksum of bytes from all over the text. */
  readonly sample?: number;
  /** The size of the file as it was read, and its SHA-256. They follow a moment after the first change, if at all. */
  readonly size?: number;
  readonly digest?: string;
  readonly settings?: Settings;
}

/** What a personality wants back with the text, in its own words. */
export interface Settings {
  readonly personality: string;
  readonly lines: readonly string[];
}

export interface StoredFormat {
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
  readonly lineEnd: LineEnd;
  readonly keepsOddEnds: boolean;
}

export interface StoredChange {
  readonly from: number;
  readonly removed: number;
  readonly bytes: Uint8Array;
  readonly oddEnds?: OddEnds;
}

export interface Contents {
  readonly header: Header;
  readonly base: Base;
  /** Oldest first. */
  readonly formats: readonly StoredFormat[];
  readonly changes: readonly StoredChange[];
  /** Whether there is more in the file than could be read. */
  readonly isDamaged: boolean;
}

/** FNV-1a. */
export function checksum(bytes: Uint8Array, from = 0, to = bytes.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >>> 0;
}

function numberAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

/** Collects records. Their checksums are left until they are written, off the way of a key. */
export class RecordWriter {
  private readonly builder = new ByteBuilder();

  get size(): number {
    return this.builder.length;
  }

  json(kind: "H" | "B" | "F", value: Header | Base | StoredFormat): void {
    const bytes = toBytes(JSON.stringify(value));
    this.open(kind, bytes.length);
    this.close(bytes);
  }

  change({ from, removed, bytes, oddEnds = [] }: StoredChange): void {
    this.open("C", CHANGE_HEAD_SIZE + oddEnds.length * ODD_END_SIZE + bytes.length);
    this.number(from);
    this.number(removed);
    this.number(oddEnds.length);
    for (const [offset, end] of oddEnds) {
      this.number(offset);
      this.builder.push(LINE_ENDS.indexOf(end));
    }
    this.close(bytes);
  }

  finish(): Uint8Array {
    const bytes = this.builder.view();
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    for (let at = 0; at < bytes.length;) {
      const end = at + HEAD_SIZE + numberAt(bytes, at + 1);
      view.setUint32(end, checksum(bytes, at, end), true);
      at = end + 4;
    }
    return bytes;
  }

  private open(kind: string, size: number): void {
    this.builder.push(kind.charCodeAt(0));
    this.number(size);
  }

  private close(bytes: Uint8Array): void {
    this.builder.append(bytes);
    this.number(0);
  }

  private number(value: number): void {
    for (let shift = 0; shift < 32; shift += 8) this.builder.push(value >>> shift);
  }
}

/** The first bytes of a journal. */
export function journalStart(header: Header): Uint8Array {
  const records = new RecordWriter();
  records.json("H", header);
  return Uint8Array.from([...toBytes(MAGIC), ...records.finish()]);
}

function* intactRecords(bytes: Uint8Array): Generator<[kind: string, body: Uint8Array]> {
  for (let at = MAGIC.length; at + HEAD_SIZE <= bytes.length;) {
    const end = at + HEAD_SIZE + numberAt(bytes, at + 1);
    if (end + 4 > bytes.length || numberAt(bytes, end) !== checksum(bytes, at, end)) return;
    yield [String.fromCharCode(bytes[at]), bytes.subarray(at + HEAD_SIZE, end)];
    at = end + 4;
  }
}

function isWholeChange(body: Uint8Array): boolean {
  return body.length >= CHANGE_HEAD_SIZE && body.length >= CHANGE_HEAD_SIZE + numberAt(body, 8) * ODD_END_SIZE;
}

function parseChange(body: Uint8Array): StoredChange {
  const count = numberAt(body, 8);
  const oddEnds = Array.from({ length: count }, (_, index) => {
    const at = CHANGE_HEAD_SIZE + index * ODD_END_SIZE;
    return [numberAt(body, at), LINE_ENDS[body[at + 4]] ?? "LF"] as const;
  });
  return {
    from: numberAt(body, 0),
    removed: numberAt(body, 4),
    oddEnds,
    bytes: body.subarray(CHANGE_HEAD_SIZE + count * ODD_END_SIZE),
  };
}

/** Undefined for anything that is not a journal of this version. */
export function parseJournal(bytes: Uint8Array): Contents | undefined {
  if (!startsWithBytes(bytes, toBytes(MAGIC))) return undefined;
  const objects: Record<string, unknown[]> = { H: [], B: [], F: [] };
  const changes: StoredChange[] = [];
  let unread = bytes.length - MAGIC.length;
  for (const [kind, body] of intactRecords(bytes)) {
    if (kind === "C") {
      if (!isWholeChange(body)) break;
      changes.push(parseChange(body));
    } else {
      const object = kind in objects ? jsonOf(fromBytes(body)) : undefined;
      if (object === undefined) break;
      objects[kind].push({ ...object });
    }
    unread -= HEAD_SIZE + body.length + 4;
  }
  const [header] = objects.H as Header[];
  if (typeof header?.file !== "string") return undefined;
  return {
    header,
    base: Object.assign({}, ...objects.B) as Base,
    formats: objects.F as StoredFormat[],
    changes,
    isDamaged: unread > 0,
  };
}
