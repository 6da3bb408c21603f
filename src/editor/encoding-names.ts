import {
  type Encoding,
  singleByteEncoding,
  UTF16_BE,
  UTF16_LE,
  UTF32_BE,
  UTF32_LE,
  UTF8,
  windows1252,
} from "../text/encodings";
import type { Host } from "./host";

/** The encoding that a user means by a name, in any case and with or without dashes. */
export function encodingNamed(host: Host, name: string): Encoding | undefined {
  switch (name.toLowerCase().replace(/[-_ ]/g, "")) {
    case "utf8":
      return UTF8;
    case "utf16":
      return { ...UTF16_LE, isOrderOpen: true };
    case "utf16le":
      return UTF16_LE;
    case "utf16be":
      return UTF16_BE;
    case "utf32":
      return { ...UTF32_LE, isOrderOpen: true };
    case "utf32le":
      return UTF32_LE;
    case "utf32be":
      return UTF32_BE;
    case "latin1":
    case "iso88591":
      return singleByteEncoding("Latin-1", (byte) => byte);
    case "windows1252":
    case "cp1252":
      return windows1252();
    default:
      return host.codePage(name);
  }
}
