/**
 * UTF-8 that loses nothing. A byte XX that is no part of a valid character reads as the lone surrogate U+DCXX,
 * and that surrogate is written as the byte again, so any bytes survive a trip through a string.
 */
import { ByteBuilder } from "./bytes";

const RAW_BYTE_BASE = 0xdc00;

/** Whether a code point stands for an invalid byte, which is then `code & 0xff`. */
export function isRawByte(code: number): boolean {
  return code >= RAW_BYTE_BASE + 0x80 && code <= RAW_BYTE_BASE + 0xff;
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** How many bytes a code point takes. */
export function codeSize(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code >= 0x10000 ? 4 : isRawByte(code) ? 1 : 3;
}

/** How many bytes a character that starts with this byte should have. */
export function sizeFromLead(byte: number): number {
  return byte < 0xc2 || byte > 0xf4 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/** The code point that starts at `at`, reading no further than `end`. */
export function decodeAt(bytes: Uint8Array, at: number, end = bytes.length): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  const size = sizeFromLead(lead);
  if (size === 1 || at + size > end) return RAW_BYTE_BASE + lead;
  let code = lead & (0xff >> (size + 1));
  for (let index = at + 1; index < at + size; index++) {
    if (!isContinuation(bytes[index])) return RAW_BYTE_BASE + lead;
    code = (code << 6) | (bytes[index] & 0x3f);
  }
  const isValid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) && codeSize(code) === size;
  return isValid ? code : RAW_BYTE_BASE + lead;
}

/** The code point that ends just before `at`, reading no further back than `start`. */
export function decodeBefore(bytes: Uint8Array, at: number, start = 0): number {
  if (bytes[at - 1] < 0x80) return bytes[at - 1];
  let lead = at - 1;
  while (lead > start && lead > at - 4 && isContinuation(bytes[lead])) lead--;
  const code = decodeAt(bytes, lead, at);
  return lead + codeSize(code) === at ? code : RAW_BYTE_BASE + bytes[at - 1];
}

export function appendCode(builder: ByteBuilder, code: number): void {
  const size = codeSize(code);
  if (size === 1) return builder.push(code & 0xff);
  builder.push(((0xff00 >> size) & 0xff) | (code >> (6 * (size - 1))));
  for (let shift = 6 * (size - 2); shift >= 0; shift -= 6) builder.push(0x80 | ((code >> shift) & 0x3f));
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const SHORT = 48;

export function toBytes(text: string): Uint8Array {
  if (text.length > SHORT && !/[\udc80-\udcff]/u.test(text)) return encoder.encode(text);
  const builder = new ByteBuilder(text.length);
  for (const char of text) appendCode(builder, char.codePointAt(0)!);
  return builder.view();
}

export function fromBytes(bytes: Uint8Array): string {
  const quick = decoder.decode(bytes);
  if (!quick.includes("\ufffd")) return quick;
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const code = decodeAt(bytes, at);
    text += String.fromCodePoint(code);
    at += codeSize(code);
  }
  return text;
}
