/* eslint-disable @typescript-eslint/no-require-imports -- the packages are loaded on demand, and needed at once */
import type { Host } from "../../editor/host";
import { type Encoding, singleByteEncoding } from "../../text/encodings";
import { multiByteEncoding } from "../../text/multi-byte";

/** A multi-byte code page, or a single-byte one by any name that iconv-lite knows for it. */
export function codePage(name: string): Encoding | undefined {
  const iconv = require("iconv-lite") as typeof import("iconv-lite");
  const multiByte = multiByteEncoding(name, (standard) => (bytes) => iconv.decode(Buffer.from(bytes), standard));
  if (multiByte || !iconv.encodingExists(name)) return multiByte;
  const characters = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), name);
  const isSingleByte =
    characters.length === 256 && iconv.encode("\u4e00", name).length === 1 && characters[0x0a] === "\n";
  return isSingleByte ? singleByteEncoding(name.toUpperCase(), (byte) => characters.charCodeAt(byte)) : undefined;
}

export const rankEncodings: Host["rankEncodings"] = (sample) =>
  (require("chardet") as typeof import("chardet")).analyse(sample);
