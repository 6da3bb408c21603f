import { type Encoding, singleByteEncoding, windows1252 } from "../../text/encodings";
import { multiByteEncoding } from "../../text/multi-byte";

const CP437_FROM_0X80 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

/** Undefined for a name that the browser does not know. */
function decoderFor(name: string): TextDecoder | undefined {
  try {
    return new TextDecoder(name);
  } catch (error) {
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}

/** The browser's own code pages, and that of DOS, which it lacks. */
export function codePage(name: string): Encoding | undefined {
  if (/^(cp|windows-?)1252$/i.test(name)) return windows1252();
  if (/^cp437$/i.test(name)) {
    return singleByteEncoding("CP437", (byte) => (byte < 0x80 ? byte : CP437_FROM_0X80.charCodeAt(byte - 0x80)));
  }
  const multiByte = multiByteEncoding(name, (standard) => (bytes) => new TextDecoder(standard).decode(bytes));
  const decoder = multiByte ? undefined : decoderFor(name);
  if (!decoder || !/^(ibm|iso-8859|koi8|windows|(x-)?mac)/.test(decoder.encoding)) return multiByte;
  return singleByteEncoding(name.toUpperCase(), (byte) => decoder.decode(Uint8Array.of(byte)).charCodeAt(0));
}
