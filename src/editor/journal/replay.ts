/** Making a text again from its journal. */
import { decodeFile, type FileFormat } from "../../text/file-format";
import { Text } from "../../text/text";
import { encodingNamed } from "../encoding-names";
import type { Host } from "../host";
import { checksum, type Contents, type StoredFormat } from "./format";

export interface Replayed {
  readonly text: Text;
  readonly format: FileFormat;
  /** After the last change. */
  readonly cursor: number;
}

const SAMPLE_SIZE = 1024;

/** Quick at any size. The file's stamp is what shows a change; this guards against decoding it another way. */
export function sampleOf(text: Text): number {
  const bytes = new Uint8Array(SAMPLE_SIZE);
  return checksum(bytes.map((_, index) => text.byteAt(Math.floor((index * text.length) / SAMPLE_SIZE))));
}

function restoredFormat(host: Host, stored: StoredFormat | undefined, current: FileFormat): FileFormat {
  if (!stored) return current;
  const encoding = stored.encoding === current.encoding.name ? current.encoding : encodingNamed(host, stored.encoding);
  return { ...stored, encoding: encoding ?? current.encoding };
}

/** The text that the changes apply to, if it can still be had exactly. */
function baseText(host: Host, { header, base = {}, formats }: Contents, current: FileFormat): Text | undefined {
  if (base.length === undefined) return new Text();
  if (host.files.info(header.file)?.stamp !== base.stamp) return undefined;
  const { encoding } = restoredFormat(host, formats[0], current);
  for (const rawLineEnds of [false, true]) {
    const { text } = decodeFile(host.files.read(header.file), 0, { encoding, rawLineEnds });
    if (text.length === base.length && sampleOf(text) === base.sample) return text;
  }
  return undefined;
}

/** Undefined if the changes were made to a file that is no longer as it was. */
export function replay(host: Host, contents: Contents, current: FileFormat): Replayed | undefined {
  const text = baseText(host, contents, current);
  if (!text) return undefined;
  let cursor = 0;
  for (const { from, removed, bytes, oddEnds } of contents.changes) {
    if (from + removed > text.length) break;
    cursor = text.replace(from, from + removed, bytes, oddEnds);
  }
  return { text, cursor, format: restoredFormat(host, contents.formats.at(-1), current) };
}
