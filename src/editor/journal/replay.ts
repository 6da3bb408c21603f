/** Making a text again from its journal. */
import { equalBytes } from "../../text/bytes";
import { decodeFile, type DecodeOptions, type FileFormat } from "../../text/file-format";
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

/** How a file compares to what a journal began with. "touched" has a new stamp, and only a sample to go by. */
export type Likeness = "same" | "touched" | "changed";

interface Verdict {
  readonly likeness: Likeness;
  /** Whether the text that the changes apply to may still be had. A file that has only been added to starts with it. */
  readonly holdsBase: boolean;
}

const SAMPLE_SIZE = 1024;

/** Quick at any size. The file's digest is what shows a change; this guards against decoding it another way. */
export function sampleOf(text: Text): number {
  const bytes = new Uint8Array(SAMPLE_SIZE);
  return checksum(bytes.map((_, index) => text.byteAt(Math.floor((index * text.length) / SAMPLE_SIZE))));
}

function restoredFormat(host: Host, stored: StoredFormat | undefined, current: FileFormat): FileFormat {
  if (!stored) return current;
  const encoding = stored.encoding === current.encoding.name ? current.encoding : encodingNamed(host, stored.encoding);
  return { ...stored, encoding: encoding ?? current.encoding };
}

/** Judges by content, where the journal allows that. `opened` is the file's text as it is now. */
export async function compareFile(
  { files }: Host,
  { header, base, changes }: Contents,
  opened: Text,
): Promise<Verdict> {
  const info = files.info(header.file);
  const isCopy = base.length === undefined;
  if (base.digest !== undefined && base.size !== undefined && info?.kind === "file" && files.digest) {
    const startsSame = (await files.digest(header.file, base.size)) === base.digest;
    return { likeness: startsSame && info.size === base.size ? "same" : "changed", holdsBase: isCopy || startsSame };
  }
  const stamp = header.file.endsWith("/") ? undefined : info?.stamp;
  if (stamp === base.stamp) return { likeness: "same", holdsBase: true };
  if (!isCopy) return { likeness: "touched", holdsBase: true };
  return {
    likeness: equalBytes(changes[0].bytes, opened.view(0, opened.length)) ? "same" : "changed",
    holdsBase: true,
  };
}

/** The text that the changes apply to, unless its length or its sample tell that it is another. */
function baseText(host: Host, { header, base, formats }: Contents, current: FileFormat): Text | undefined {
  if (base.length === undefined) return new Text();
  const { encoding, lineEnd, keepsOddEnds } = restoredFormat(host, formats[0], current);
  // Unless the line ends were converted before the journal began, it says how the file was read.
  const readings: DecodeOptions[] = [keepsOddEnds ? { lineEnd } : { loneEnds: ["CR", "RS"] }, {}, { loneEnds: [] }];
  for (const reading of [...readings, { rawLineEnds: true }]) {
    const { text } = decodeFile(host.files.read(header.file).subarray(0, base.size), 0, { ...reading, encoding });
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
