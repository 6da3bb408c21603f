/**
 * The draft, version 1: the whole new content of a file, which is on the disk before the file is overwritten.
 *
 * The first line is "retroed draft 1 SIZE", with the size of the content in 12 digits. Dashes stand in their place
 * until all is flushed, and until then the file is untouched. The second line is a DraftHeader as JSON. The content
 * follows as it is, so `tail -n +3` gives it.
 */
import { indexOfByte, LF } from "../../text/bytes";
import { jsonOf } from "../../text/json";
import { fromBytes, toBytes } from "../../text/utf8";
import type { Header } from "./format";

export const DRAFT_VERSION = 1;
const MAGIC = `retroed draft ${DRAFT_VERSION} `;
const SIZE_DIGITS = 12;
const FIRST_LINE = new RegExp(`^${MAGIC}(\\d{${SIZE_DIGITS}}|-{${SIZE_DIGITS}})\n`);
const FIRST_LINE_SIZE = MAGIC.length + SIZE_DIGITS + 1;

export interface DraftHeader extends Header {
  /** It holds all that the same process's journal of the file does. */
  readonly replacesJournal: boolean;
}

export interface DraftContents {
  readonly header: DraftHeader;
  /** Undefined if the draft was never finished. */
  readonly content: Uint8Array | undefined;
}

/** Without a size, the line of a draft that is not yet whole. */
export function draftFirstLine(size?: number): Uint8Array {
  return toBytes(`${MAGIC}${size?.toString().padStart(SIZE_DIGITS, "0") ?? "-".repeat(SIZE_DIGITS)}\n`);
}

export function draftStart(header: DraftHeader): Uint8Array {
  return Uint8Array.from([...draftFirstLine(), ...toBytes(`${JSON.stringify(header)}\n`)]);
}

/** Undefined for anything that is not an intact draft of this version. */
export function parseDraft(bytes: Uint8Array): DraftContents | undefined {
  const [, size] = FIRST_LINE.exec(fromBytes(bytes.subarray(0, FIRST_LINE_SIZE))) ?? [];
  const start = size === undefined ? 0 : indexOfByte(bytes, LF, FIRST_LINE_SIZE) + 1;
  if (start === 0) return undefined;
  const content = size.startsWith("-") ? undefined : bytes.subarray(start);
  if (content && content.length !== Number(size)) return undefined;
  const header = jsonOf(fromBytes(bytes.subarray(FIRST_LINE_SIZE, start))) as DraftHeader | undefined;
  return typeof header?.file === "string" ? { header, content } : undefined;
}
