/* eslint-disable @typescript-eslint/no-require-imports -- the packages are loaded on demand, and needed at once */
import { Refusal } from "../../editor/errors";
import type { Host } from "../../editor/host";
import { type Encoding, singleByteEncoding } from "../../text/encodings";
import { multiByteEncoding } from "../../text/multi-byte";

/** These are outside the bundle, so a running editor can lose them. */
function installed<Package>(load: () => Package): Package {
  try {
    return load();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    throw new Refusal("Code pages cannot be loaded: retroed has been moved or removed since it started");
  }
}

/** A multi-byte code page, or a single-byte one by any name that iconv-lite knows for it. */
export function codePage(name: string): Encoding | undefined {
  const iconv = installed(() => require("iconv-lite") as typeof import("iconv-lite"));
  const multiByte = multiByteEncoding(name, (standard) => (bytes) => iconv.decode(Buffer.from(bytes), standard));
  if (multiByte || !iconv.encodingExists(name)) return multiByte;
  const characters = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), name);
  const isSingleByte =
    characters.length === 256 && iconv.encode("\u4e00", name).length === 1 && characters[0x0a] === "\n";
  return isSingleByte ? singleByteEncoding(name.toUpperCase(), (byte) => characters.charCodeAt(byte)) : undefined;
}

export const rankEncodings: Host["rankEncodings"] = (sample) =>
  installed(() => require("chardet") as typeof import("chardet")).analyse(sample);
