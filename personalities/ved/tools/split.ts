/** VSplit: cuts a file into pieces that the original's buffer could hold. Joined in order, they are the file again. */
import { FileError, type Host, LF, writeText } from "../../../src/api";

const PIECE_SIZE = 30 * 1024;
const CR = 0x0d;
const LONGEST_CHARACTER = 4;

/** After the last line end that fits, or in a longer line between two characters. */
function endOfPiece(bytes: Uint8Array, from: number): number {
  let limit = from + PIECE_SIZE;
  if (limit >= bytes.length) return bytes.length;
  if (bytes[limit - 1] === CR && bytes[limit] === LF) limit--;
  const lineEnd = bytes.subarray(from, limit).findLastIndex((byte) => byte === LF || byte === CR);
  if (lineEnd >= 0) return from + lineEnd + 1;
  let end = limit;
  while (end > limit - LONGEST_CHARACTER && bytes[end] >> 6 === 0b10) end--;
  return end;
}

/** Writes FILE1, FILE2 and so on, and returns their names. If one of them exists, none is written. */
export function splitFile(host: Host, path: string): string[] {
  const bytes = host.files.read(path);
  const pieces: Uint8Array[] = [];
  for (let from = 0; from < bytes.length || pieces.length === 0; from += pieces[pieces.length - 1].length) {
    pieces.push(bytes.subarray(from, endOfPiece(bytes, from)));
  }
  const names = pieces.map((_, index) => `${path}${index + 1}`);
  const taken = names.find((name) => host.files.info(name));
  if (taken !== undefined) throw new FileError(taken, "EEXIST", "File exists");
  pieces.forEach((piece, index) => writeText(host, names[index], piece, { mustBeNew: true }));
  return names;
}
