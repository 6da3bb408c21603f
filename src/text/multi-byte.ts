/**
 * The Chinese, Japanese and Korean encodings, read so that writing gives back the same bytes. A byte that is no part
 * of a character reads as its stand-in. A character's second spelling reads as that character with an unseen mark.
 */
import { ByteBuilder, LF, NO_BYTES } from "./bytes";
import { type Encoding, isStandIn, isVariantMark, STAND_IN_BASE, VARIANT_MARK } from "./encodings";
import { appendCode, codeSize, decodeAt } from "./utf8";

/** One to four bytes as a number, the first being the highest. */
type Sequence = number;

/** Any reading of an encoding that gives U+FFFD for what is invalid. */
type Decoder = (bytes: Uint8Array) => string;

interface Scheme {
  readonly name: string;
  /** Its names in small letters, without dashes. */
  readonly aliases: RegExp;
  /** Whether a sequence gives way to another for the same character, although it comes first. */
  readonly yields?: (sequence: Sequence) => boolean;
}

const SCHEMES: readonly Scheme[] = [
  {
    name: "Shift_JIS",
    aliases: /^(s(hift)?jis|(cp|ms|windows)?932|windows31j|mskanji)$/,
    yields: (sequence) => sequence >= 0xed00 && sequence < 0xf000,
  },
  { name: "EUC-JP", aliases: /^(eucjp|ujis)$/ },
  { name: "GBK", aliases: /^(gbk|gb2312|euccn|(cp|ms|windows)?936)$/ },
  { name: "GB18030", aliases: /^gb18030$/, yields: (sequence) => sequence === 0x80 },
  {
    name: "Big5",
    aliases: /^(big5(hkscs)?|(cp|ms|windows)?950)$/,
    yields: (sequence) => sequence < 0xa100 || sequence === 0xa2cc || sequence === 0xa2ce,
  },
  { name: "EUC-KR", aliases: /^(euckr|uhc|ksc5601(1987)?|(cp|ms|windows)?949)$/ },
];

/** GB18030 numbers its sequences of four bytes: first for what Unicode's first plane has left, and from here for the rest. */
const FOUR_BYTES_IN_FIRST_PLANE = 39_420;
const FOUR_BYTES_BEYOND = 189_000 - 0x10000;

function fourBytes(index: number): Sequence {
  const digit = (unit: number, base: number): number => Math.floor(index / unit) % base;
  return (
    (0x81308130 + ((digit(12_600, 126) << 24) | (digit(1260, 10) << 16) | (digit(10, 126) << 8) | digit(1, 10))) >>> 0
  );
}

function codeBeyondFirstPlane(bytes: Uint8Array, at: number, sequence: Sequence): number | undefined {
  const index =
    (bytes[at] - 0x81) * 12_600 + (bytes[at + 1] - 0x30) * 1260 + (bytes[at + 2] - 0x81) * 10 + bytes[at + 3] - 0x30;
  const code = index - FOUR_BYTES_BEYOND;
  return code > 0xffff && code <= 0x10ffff && !isVariantMark(code) && fourBytes(index) === sequence ? code : undefined;
}

function appendSequence(builder: ByteBuilder, sequence: Sequence): void {
  for (let shift = 24; shift > 0; shift -= 8) if (sequence >>> shift > 0) builder.push(sequence >>> shift);
  builder.push(sequence);
}

/** Every sequence that may be a character, in order. */
function* candidates({ name }: Scheme): Generator<Sequence> {
  const pairs = function* (prefix: number): Generator<Sequence> {
    for (let pair = 0x8100; pair < 0xff00; pair++) if ((pair & 0xff) >= 0x40) yield prefix + pair;
  };
  for (let byte = 0x80; byte <= 0xff; byte++) yield byte;
  yield* pairs(0);
  if (name === "EUC-JP") yield* pairs(0x8f0000);
  for (let index = 0; name === "GB18030" && index < FOUR_BYTES_IN_FIRST_PLANE; index++) yield fourBytes(index);
}

class MultiByteEncoding implements Encoding {
  readonly name: string;
  readonly byteOrderMark = NO_BYTES;
  private readonly codes = new Map<Sequence, number>();
  /** The first spelling of a character is the one that is typed. */
  private readonly spellings = new Map<number, Sequence[]>();
  private readonly hasAllPlanes: boolean;

  constructor(scheme: Scheme, decoder: Decoder) {
    this.name = scheme.name;
    this.hasAllPlanes = scheme.name === "GB18030";
    const all = [...candidates(scheme)];
    const { yields = () => false } = scheme;
    const sequences = [...all.filter((sequence) => !yields(sequence)), ...all.filter(yields)];
    const lines = new ByteBuilder();
    for (const sequence of sequences) {
      appendSequence(lines, sequence);
      lines.push(LF);
    }
    for (let code = 0; code < 0x80; code++) this.spellings.set(code, [code]);
    const characters = decoder(lines.view()).split("\n");
    sequences.forEach((sequence, index) => this.learn(sequence, characters[index] ?? ""));
  }

  holds(code: number): boolean {
    if (this.spellings.has(code) || isStandIn(code) || isVariantMark(code)) return true;
    return this.hasAllPlanes && code > 0xffff;
  }

  decode(bytes: Uint8Array): Uint8Array {
    const builder = new ByteBuilder(bytes.length + (bytes.length >>> 1));
    for (let at = 0; at < bytes.length;) {
      if (bytes[at] < 0x80) builder.push(bytes[at++]);
      else at = this.readCharacter(bytes, at, builder) ?? readInvalid(bytes, at, builder);
    }
    return builder.view();
  }

  encode(bytes: Uint8Array): Uint8Array {
    const builder = new ByteBuilder(bytes.length);
    for (let at = 0; at < bytes.length;) {
      const code = decodeAt(bytes, at);
      at += codeSize(code);
      const next = bytes[at] >= 0xf0 ? decodeAt(bytes, at) : 0;
      const spellings = this.spellings.get(code);
      if (spellings) {
        appendSequence(builder, (isVariantMark(next) && spellings[next - VARIANT_MARK + 1]) || spellings[0]);
      } else if (isStandIn(code)) builder.push(code - STAND_IN_BASE);
      else if (!isVariantMark(code)) appendSequence(builder, fourBytes(code + FOUR_BYTES_BEYOND));
    }
    return builder.view();
  }

  /** Leaves out what is not one character, and what could be taken for a stand-in. */
  private learn(sequence: Sequence, character: string): void {
    const code = character.codePointAt(0) ?? 0xfffd;
    const isReplacement = code === 0xfffd && !(this.hasAllPlanes && sequence === 0x8431a437);
    if (isReplacement || character !== String.fromCodePoint(code) || isStandIn(code)) return;
    this.codes.set(sequence, code);
    this.spellings.set(code, [...(this.spellings.get(code) ?? []), sequence]);
  }

  /** Returns where the character ends; undefined if none starts here. */
  private readCharacter(bytes: Uint8Array, from: number, builder: ByteBuilder): number | undefined {
    for (let at = from, sequence = 0; at < from + 4 && at < bytes.length;) {
      sequence = sequence * 256 + bytes[at++];
      const listed = this.codes.get(sequence);
      const code =
        listed ?? (this.hasAllPlanes && at === from + 4 ? codeBeyondFirstPlane(bytes, from, sequence) : undefined);
      if (code === undefined) continue;
      const variant = this.spellings.get(code)?.indexOf(sequence) ?? 0;
      if (variant < 0 || (variant > 0 && !isVariantMark(VARIANT_MARK + variant - 1))) return undefined;
      appendCode(builder, code);
      if (variant > 0) appendCode(builder, VARIANT_MARK + variant - 1);
      return at;
    }
    return undefined;
  }
}

/** A pair with no character is passed over whole, so that what follows is not read out of step. */
function readInvalid(bytes: Uint8Array, at: number, builder: ByteBuilder): number {
  const end = at + (bytes[at] > 0x80 && bytes[at] < 0xff && bytes[at + 1] >= 0x80 ? 2 : 1);
  for (const byte of bytes.subarray(at, end)) appendCode(builder, STAND_IN_BASE + byte);
  return end;
}

/** The encoding by a name, if it is one of these. `decoderFor` is given its standard name. */
export function multiByteEncoding(name: string, decoderFor: (name: string) => Decoder): Encoding | undefined {
  const scheme = SCHEMES.find(({ aliases }) => aliases.test(name.toLowerCase().replace(/[-_ ]/g, "")));
  return scheme && new MultiByteEncoding(scheme, decoderFor(scheme.name));
}
