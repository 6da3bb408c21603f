/** Telling from a file's bytes whether it is Unicode, and in which form. */
import { indexOfByte, skipAscii, startsWithBytes } from "./bytes";
import { type Encoding, UTF16_BE, UTF16_LE, UTF32_BE, UTF32_LE, UTF8 } from "./encodings";
import { codeSize, decodeAt, isRawByte } from "./utf8";

const WIDE_SAMPLE = 1024;
const ENOUGH_EVIDENCE = 1000;
/** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
const WIDE_FORMS = [
  [UTF32_LE, UTF32_BE],
  [UTF16_LE, UTF16_BE],
];

function hasMark(bytes: Uint8Array, { byteOrderMark }: Encoding): boolean {
  return startsWithBytes(bytes, byteOrderMark);
}

/** The wide forms that a file's zero bytes speak for. */
function unmarkedForms(bytes: Uint8Array): Encoding[] {
  const sample = bytes.subarray(0, WIDE_SAMPLE);
  if (!sample.includes(0)) return [];
  const zeros = [0, 0, 0, 0];
  sample.forEach((byte, at) => (zeros[at % 4] += byte === 0 ? 1 : 0));
  const units = sample.length / 4;
  const isUtf32 = (low: number, third: number, high: number): boolean =>
    units >= 2 && zeros[high] === units && zeros[third] >= units / 2 && zeros[low] < units / 4;
  const isUtf16 = (low: number, high: number): boolean =>
    zeros[high] + zeros[high + 2] > Math.max(2, sample.length / 3) && zeros[low] + zeros[low + 2] === 0;
  if (isUtf32(0, 2, 3) || isUtf32(3, 1, 0)) return [isUtf32(0, 2, 3) ? UTF32_LE : UTF32_BE];
  return isUtf16(0, 1) ? [UTF16_LE] : isUtf16(1, 0) ? [UTF16_BE] : [];
}

function isMostlyInvalid(bytes: Uint8Array): boolean {
  let [valid, invalid] = [0, 0];
  for (let at = skipAscii(bytes, 0); at < bytes.length && valid + invalid < ENOUGH_EVIDENCE;) {
    const code = decodeAt(bytes, at);
    if (isRawByte(code)) invalid++;
    else valid++;
    at = skipAscii(bytes, at + codeSize(code));
  }
  return invalid > 2 * valid;
}

/**
 * The forms to try, by the byte-order mark, else by zero bytes. Otherwise a file is UTF-8, unless it has no zero byte
 * and over twice as many invalid bytes as valid multi-byte characters: then it is in a code page, and there are none.
 */
export function unicodeForms(bytes: Uint8Array): Encoding[] {
  const marked = [UTF8, ...WIDE_FORMS.flat()].filter((encoding) => hasMark(bytes, encoding));
  const forms = marked.length > 0 ? marked : unmarkedForms(bytes);
  return forms.length > 0 || (isMostlyInvalid(bytes) && indexOfByte(bytes, 0) < 0) ? forms : [UTF8];
}

/** An encoding that was asked for, in the byte order of the file's mark, or of its zeros if the name left that open. */
export function inOrderOf(bytes: Uint8Array, encoding: Encoding): Encoding {
  const orders = WIDE_FORMS.find((forms) => forms.some(({ name }) => name === encoding.name)) ?? [];
  const byZeros = encoding.isOrderOpen ? unmarkedForms(bytes) : [];
  return orders.find((form) => hasMark(bytes, form)) ?? orders.find((form) => byZeros.includes(form)) ?? encoding;
}
