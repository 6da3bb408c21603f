/** The encodings that a file may have, each a lossless round trip to UTF-8. */
import { ByteBuilder, NO_BYTES } from "./bytes";
import { appendCode, codeSize, decodeAt, isRawByte } from "./utf8";

export interface Encoding {
  readonly name: string;
  readonly byteOrderMark: Uint8Array;
  /** The same text as UTF-8, or undefined if writing that back would not give these bytes. */
  decode(bytes: Uint8Array): Uint8Array | undefined;
  /** Takes whole UTF-8 characters, all of which it `holds`. */
  encode(bytes: Uint8Array): Uint8Array;
  holds(code: number): boolean;
  /** The byte order is left to each file to show. */
  readonly isOrderOpen?: boolean;
}

export const UTF8: Encoding = {
  name: "UTF-8",
  byteOrderMark: Uint8Array.of(0xef, 0xbb, 0xbf),
  decode: (bytes) => bytes,
  encode: (bytes) => bytes,
  holds: () => true,
};

function forEachCode(bytes: Uint8Array, visit: (code: number) => void): void {
  for (let at = 0; at < bytes.length;) {
    const code = decodeAt(bytes, at);
    visit(code);
    at += codeSize(code);
  }
}

/** The first character in UTF-8 bytes that an encoding cannot hold. */
export function firstForeignCode(bytes: Uint8Array, encoding: Encoding): number | undefined {
  let foreign: number | undefined;
  if (encoding !== UTF8) forEachCode(bytes, (code) => void (foreign ??= encoding.holds(code) ? undefined : code));
  return foreign;
}

function utf16(name: string, isLittleEndian: boolean): Encoding {
  const [low, high] = isLittleEndian ? [0, 1] : [1, 0];
  const pushUnit = (builder: ByteBuilder, unit: number): void => {
    builder.push(isLittleEndian ? unit & 0xff : unit >> 8);
    builder.push(isLittleEndian ? unit >> 8 : unit & 0xff);
  };
  return {
    name,
    byteOrderMark: isLittleEndian ? Uint8Array.of(0xff, 0xfe) : Uint8Array.of(0xfe, 0xff),
    holds: (code) => !isRawByte(code),
    decode(bytes) {
      if (bytes.length % 2 !== 0) return undefined;
      const builder = new ByteBuilder(bytes.length >>> 1);
      for (let at = 0; at < bytes.length; at += 2) {
        let code = bytes[at + low] | (bytes[at + high] << 8);
        if (code >= 0xd800 && code <= 0xdfff) {
          at += 2;
          const second = bytes[at + low] | (bytes[at + high] << 8);
          if (code > 0xdbff || second < 0xdc00 || second > 0xdfff) return undefined;
          code = 0x10000 + ((code - 0xd800) << 10) + (second - 0xdc00);
        }
        appendCode(builder, code);
      }
      return builder.view();
    },
    encode(bytes) {
      const builder = new ByteBuilder(bytes.length * 2);
      forEachCode(bytes, (code) => {
        if (code > 0xffff) pushUnit(builder, 0xd800 + ((code - 0x10000) >> 10));
        pushUnit(builder, code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
      });
      return builder.view();
    },
  };
}

export const UTF16_LE = utf16("UTF-16LE", true);
export const UTF16_BE = utf16("UTF-16BE", false);

function utf32(name: string, isLittleEndian: boolean): Encoding {
  const encode = (bytes: Uint8Array): Uint8Array => {
    const view = new DataView(new ArrayBuffer(bytes.length * 4));
    let size = 0;
    forEachCode(bytes, (code) => view.setUint32((size += 4) - 4, code, isLittleEndian));
    return new Uint8Array(view.buffer, 0, size);
  };
  return {
    name,
    byteOrderMark: isLittleEndian ? Uint8Array.of(0xff, 0xfe, 0, 0) : Uint8Array.of(0, 0, 0xfe, 0xff),
    holds: (code) => !isRawByte(code),
    decode(bytes) {
      if (bytes.length % 4 !== 0) return undefined;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const builder = new ByteBuilder(bytes.length >>> 2);
      for (let at = 0; at < bytes.length; at += 4) {
        const code = view.getUint32(at, isLittleEndian);
        if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
        appendCode(builder, code);
      }
      return builder.view();
    },
    encode,
  };
}

export const UTF32_LE = utf32("UTF-32LE", true);
export const UTF32_BE = utf32("UTF-32BE", false);

export function isCodePage({ byteOrderMark }: Encoding): boolean {
  return byteOrderMark.length === 0;
}

/** In a text from a code page, U+F7XX stands in for the byte XX where that is no character. */
export const STAND_IN_BASE = 0xf700;
/** After a character, the last four variation selectors stand for its second to fifth spelling in a code page. */
export const VARIANT_MARK = 0xe01ec;

export function isStandIn(code: number): boolean {
  return code >> 8 === STAND_IN_BASE >> 8;
}

export function isVariantMark(code: number): boolean {
  return code >> 2 === VARIANT_MARK >> 2;
}

/** A code page. A byte with no character, or with the same one as an earlier byte, reads as its stand-in. */
export function singleByteEncoding(name: string, codeOfByte: (byte: number) => number): Encoding {
  const byteOfCode = new Map<number, number>();
  const codes = Array.from({ length: 256 }, (_, byte) => {
    const wanted = codeOfByte(byte);
    const code = wanted === 0xfffd || byteOfCode.has(wanted) ? STAND_IN_BASE + byte : wanted;
    byteOfCode.set(code, byte);
    return code;
  });
  return {
    name,
    byteOrderMark: NO_BYTES,
    holds: (code) => byteOfCode.has(code),
    decode(bytes) {
      const builder = new ByteBuilder(bytes.length);
      for (let at = 0; at < bytes.length; at++) appendCode(builder, codes[bytes[at]]);
      return builder.view();
    },
    encode(bytes) {
      const builder = new ByteBuilder(bytes.length);
      forEachCode(bytes, (code) => builder.push(codes[code] === code ? code : byteOfCode.get(code)!));
      return builder.view();
    },
  };
}

/** Windows-1252 is Latin-1 with characters in place of most of its second set of controls, so it reads both. */
export function windows1252(): Encoding {
  const from0x80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
  return singleByteEncoding("Windows-1252", (byte) =>
    byte >= 0x80 && byte < 0xa0 ? from0x80.charCodeAt(byte - 0x80) : byte,
  );
}
