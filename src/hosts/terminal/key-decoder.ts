import { type Key, keyOfCharacter, makeKey, pasteKey, splitKey } from "../../editor/keys";
import { ByteBuilder, CR, DELETE, indexOfBytes, LF, SPACE } from "../../text/bytes";
import { codeSize, decodeAt, fromBytes, isContinuation, sizeFromLead, toBytes } from "../../text/utf8";
import { csiKey, mouseKey, ss3Key } from "./sequences";

const ESC = 0x1b;
const PASTE_START = "\x1b[200~";
const PASTE_END = toBytes("\x1b[201~");
const LONGEST_SEQUENCE = 48;
const LONGEST_CHARACTER = 4;
const UNFINISHED = /^\x1b{1,2}(\[[0-?]*|\[\[|\[M.{0,2}|O[\d;]*)?$/s;
/** What may be the start of a sequence, but also one or two keys that were typed. */
const AMBIGUOUS = /^(\x1b+(\[|O\d*)?|\x1b?[\0-\x1f][ -~]?)$/;

/** Milliseconds of silence after which Esc is a key of its own. */
const ESCAPE_TIME = 50;
/** The same for what can only be the start of a sequence or a character, and for a paste that lacks its end. */
const SEQUENCE_TIME = 1000;
const PASTE_TIME = 5000;

/** A key, if the bytes meant one, and how many bytes that took. */
interface Token {
  readonly key?: Key;
  readonly size: number;
}

/** Gives U+FFFD for bytes that make no character. */
type Decode = (bytes: Uint8Array) => string;

export interface Dialect {
  /** The function key that sends `ESC [ 25 ~` with Shift, if that is known. */
  readonly firstShiftedKey?: number;
  /** The terminal's own keys, which go before the built-in rules. */
  readonly sequences?: ReadonlyMap<string, Key>;
  /** For a locale whose characters are not UTF-8. */
  readonly decode?: Decode;
}

function withAlt({ key, size }: Token): Token {
  if (!key || key.at) return { key: makeKey("Esc"), size: 1 };
  const { base, ctrl, alt, shift } = splitKey(key);
  return alt || base === "Esc"
    ? { key: makeKey("Esc"), size: 1 }
    : { key: makeKey(base, { ctrl, shift, alt: true }), size: size + 1 };
}

/** Turns a terminal's bytes into keys, however the bytes are split between reads. */
export class KeyDecoder {
  private readonly pending = new ByteBuilder();
  /** Inside a paste, how much of it has been searched for its end. */
  private searched: number | undefined;
  /** The longest first. */
  private readonly listed: [sequence: string, key: Key][];
  private readonly firstBytes: ReadonlySet<number>;

  constructor(private readonly dialect: Dialect = {}) {
    this.listed = [...(dialect.sequences ?? [])].sort(([a], [b]) => b.length - a.length);
    this.firstBytes = new Set([ESC, ...this.listed.map(([sequence]) => sequence.charCodeAt(0))]);
  }

  /** How long to wait for more bytes before calling `flush`; undefined if nothing is held back. */
  get patience(): number | undefined {
    if (this.searched !== undefined) return PASTE_TIME;
    if (this.pending.length === 0) return undefined;
    return AMBIGUOUS.test(fromBytes(this.pending.view())) ? ESCAPE_TIME : SEQUENCE_TIME;
  }

  feed(bytes: Uint8Array): Key[] {
    this.pending.append(bytes);
    return this.decode(false);
  }

  /** Takes what is held back as it stands. */
  flush(): Key[] {
    return this.decode(true);
  }

  private decode(isFinal: boolean): Key[] {
    const bytes = this.pending.view();
    const keys: Key[] = [];
    let at = 0;
    while (at < bytes.length || (isFinal && this.searched !== undefined)) {
      const token =
        this.searched === undefined ? this.token(bytes, at, isFinal) : this.paste(bytes.subarray(at), isFinal);
      if (!token) break;
      if (token.key) keys.push(token.key);
      at += token.size;
    }
    if (at > 0) this.pending.dropFront(at);
    return keys;
  }

  private paste(bytes: Uint8Array, isFinal: boolean): Token | undefined {
    const end = indexOfBytes(bytes, PASTE_END, this.searched);
    this.searched = end < 0 && !isFinal ? Math.max(0, bytes.length - PASTE_END.length) : undefined;
    if (this.searched !== undefined) return undefined;
    const pasted = end < 0 ? bytes : bytes.subarray(0, end);
    // Terminals send CR for a line end, and changing those in a string takes half the time of a large paste.
    for (let at = pasted.indexOf(CR); at >= 0; at = pasted.indexOf(CR, at + 1)) {
      if (pasted[at + 1] !== LF) pasted[at] = LF;
    }
    return {
      key: pasteKey((this.dialect.decode ?? fromBytes)(pasted)),
      size: end < 0 ? bytes.length : end + PASTE_END.length,
    };
  }

  /** Undefined if more bytes may change the answer. */
  private token(bytes: Uint8Array, at: number, isFinal: boolean): Token | undefined {
    if (!this.firstBytes.has(bytes[at])) return this.character(bytes, at, isFinal);
    const text = String.fromCharCode(...bytes.subarray(at, at + LONGEST_SEQUENCE));
    if (text.startsWith(PASTE_START)) {
      this.searched = 0;
      return { size: PASTE_START.length };
    }
    if (!isFinal && text.length < LONGEST_SEQUENCE && this.isUnfinished(text)) return undefined;
    const sequence = this.sequence(text);
    if (sequence) return sequence;
    if (bytes[at] !== ESC) return this.character(bytes, at, isFinal);
    if (text.length === 1 || text.startsWith(PASTE_START, 1)) return { key: makeKey("Esc"), size: 1 };
    const following =
      this.sequence(text.slice(1)) ?? (text[1] === "\x1b" ? { size: 1 } : this.character(bytes, at + 1, isFinal));
    return following && withAlt(following);
  }

  private isUnfinished(text: string): boolean {
    const starts = text[0] === "\x1b" ? [text, text.slice(1)] : [text];
    const mayGrow = (start: string): boolean =>
      start !== "" && this.listed.some(([sequence]) => sequence !== start && sequence.startsWith(start));
    return starts.some(mayGrow) || (UNFINISHED.test(text) && !this.dialect.sequences?.has(text));
  }

  private sequence(text: string): Token | undefined {
    const listed = this.listed.find(([sequence]) => text.startsWith(sequence));
    if (listed) return { key: listed[1], size: listed[0].length };
    const consoleKey = /^\x1b\[\[([A-E])/.exec(text);
    if (consoleKey) return { key: makeKey(`F${"ABCDE".indexOf(consoleKey[1]) + 1}`), size: 4 };
    if (/^\x1b\[M.{3}/s.test(text)) {
      return { key: mouseKey(text.charCodeAt(3) - 32, text.charCodeAt(4) - 32, text.charCodeAt(5) - 32), size: 6 };
    }
    const csi = /^\x1b\[([0-?]*)([$@-~])/.exec(text);
    if (csi) return { key: csiKey(csi[1], csi[2], this.dialect.firstShiftedKey), size: csi[0].length };
    const ss3 = /^\x1bO([\d;]*)([A-z])/.exec(text);
    const key = ss3 && ss3Key(ss3[1], ss3[2]);
    return key ? { key, size: ss3[0].length } : undefined;
  }

  private character(bytes: Uint8Array, at: number, isFinal: boolean): Token | undefined {
    const { decode } = this.dialect;
    return decode && bytes[at] > DELETE ? legacyCharacter(bytes, at, isFinal, decode) : character(bytes, at, isFinal);
  }
}

function character(bytes: Uint8Array, at: number, isFinal: boolean): Token | undefined {
  const isCutShort =
    bytes[at] >= 0x80 && at + sizeFromLead(bytes[at]) > bytes.length && bytes.subarray(at + 1).every(isContinuation);
  if (isCutShort && !isFinal) return undefined;
  const code = decodeAt(bytes, at);
  return { key: keyOfCharacter(String.fromCodePoint(code)), size: codeSize(code) };
}

/** A character in a set other than UTF-8. A byte that begins none stays that byte. */
function legacyCharacter(bytes: Uint8Array, at: number, isFinal: boolean, decode: Decode): Token | undefined {
  for (let size = 1; size <= LONGEST_CHARACTER; size++) {
    if (at + size > bytes.length && !isFinal) return undefined;
    const char = decode(bytes.subarray(at, at + size));
    if (!char.includes("\ufffd")) return { key: keyOfCharacter(String.fromCodePoint(char.codePointAt(0)!)), size };
    if (bytes[at + size] < SPACE) break;
  }
  return { key: keyOfCharacter(fromBytes(bytes.subarray(at, at + 1))), size: 1 };
}
