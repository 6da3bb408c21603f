/** The way from a file's bytes to a text, and back to the same bytes. */
import { NO_BYTES, startsWithBytes } from "./bytes";
import { type Encoding, isVariantMark, UTF8, windows1252 } from "./encodings";
import { commonestEnd, type LineEnd, type LoneEnd, restoreLineEnds, unifyLineEnds } from "./line-ends";
import { NO_ENDS } from "./odd-ends";
import { type Range, Text } from "./text";
import { inOrderOf, unicodeForms } from "./unicode-guess";
import { isContinuation } from "./utf8";

/** What a file has that its text does not show. */
export interface FileFormat {
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
  readonly lineEnd: LineEnd;
  /** False once the user has asked for every line to get `lineEnd`. */
  readonly keepsOddEnds: boolean;
  /** The file is not Unicode, and nobody has said which code page it is in. */
  readonly isGuess?: boolean;
}

export const NEW_FILE_FORMAT: FileFormat = {
  encoding: UTF8,
  hasByteOrderMark: false,
  lineEnd: "LF",
  keepsOddEnds: true,
};

export interface DecodeOptions {
  /** In place of the guess. */
  readonly encoding?: Encoding;
  /** The guess for a file that is not Unicode; Windows-1252 unless given. */
  readonly legacyEncoding?: (file: Uint8Array) => Encoding;
  /** Leaves CR and RS in the text as control characters. */
  readonly rawLineEnds?: boolean;
  /** Which bytes besides LF may be a file's line end. Unless given, CR may, and RS in a file that has no LF. */
  readonly loneEnds?: readonly LoneEnd[];
  /** The file's usual ending, in place of the commonest. */
  readonly lineEnd?: LineEnd;
  /** For a file with no line end at all. */
  readonly defaultLineEnd?: LineEnd;
}

export interface Decoded {
  readonly text: Text;
  readonly format: FileFormat;
}

/** In the first of some encodings that can read a file, or else as UTF-8. */
function readAs(
  file: Uint8Array,
  [encoding = UTF8, ...others]: readonly Encoding[],
): Pick<FileFormat, "encoding" | "hasByteOrderMark"> & { content: Uint8Array } {
  const hasByteOrderMark = encoding.byteOrderMark.length > 0 && startsWithBytes(file, encoding.byteOrderMark);
  const content = encoding.decode(file.subarray(hasByteOrderMark ? encoding.byteOrderMark.length : 0));
  return content ? { encoding, hasByteOrderMark, content } : readAs(file, others);
}

/**
 * Takes over `bytes`, which hold the file after `spare` bytes of room. What an encoding cannot read is kept as bytes.
 */
export function decodeFile(bytes: Uint8Array, spare = 0, options: DecodeOptions = {}): Decoded {
  const file = bytes.subarray(spare);
  const forms = options.encoding ? [inOrderOf(file, options.encoding)] : unicodeForms(file);
  const isGuess = forms.length === 0;
  const { encoding, hasByteOrderMark, content } = readAs(
    file,
    isGuess ? [(options.legacyEncoding ?? windows1252)(file)] : forms,
  );
  const usual = options.rawLineEnds ? "LF" : (options.lineEnd ?? commonestEnd(content, options.loneEnds));
  const { oddEnds, start = 0 } = options.rawLineEnds || !usual ? {} : unifyLineEnds(content, usual);
  const whole = encoding === UTF8 ? bytes : content;
  const text = new Text(whole, whole.length - content.length + start, oddEnds);
  return {
    text,
    format: {
      encoding,
      hasByteOrderMark,
      lineEnd: usual ?? options.defaultLineEnd ?? "LF",
      keepsOddEnds: true,
      isGuess,
    },
  };
}

const PIECE = 1 << 20;

/** The bytes of a file that holds a range of a text, in pieces that are valid until the next is asked for. */
export function* encodeFile(
  text: Text,
  format: FileFormat,
  range: Range = { from: 0, to: text.length },
): Generator<Uint8Array> {
  if (format.hasByteOrderMark) yield format.encoding.byteOrderMark;
  let room = NO_BYTES;
  for (let from = range.from; from < range.to;) {
    let to = Math.min(range.to, from + PIECE);
    for (let extra = 0; extra < 3 && to < range.to && isContinuation(text.byteAt(to)); extra++) to++;
    if (isVariantMark(text.codeAt(to))) to = Math.min(range.to, to + 4);
    const piece = text.view(from, to);
    const oddEnds = format.keepsOddEnds ? text.oddEnds.copy(from, to) : NO_ENDS;
    const isAsShown = format.lineEnd === "LF" && oddEnds.length === 0;
    if (!isAsShown && room.length <= 2 * piece.length) room = new Uint8Array(3 * piece.length);
    yield format.encoding.encode(isAsShown ? piece : restoreLineEnds(piece, format.lineEnd, oddEnds, room));
    from = to;
  }
}
