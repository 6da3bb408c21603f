import { countByte, LF, NO_BYTES } from "./bytes";
import { GapBuffer } from "./gap-buffer";
import { type Belongings, History } from "./history";
import { LineIndex } from "./line-index";
import { type Mark, moveMark, PositionMap } from "./marks";
import { type LineEnd, OddEndMap, type OddEnds } from "./odd-ends";
import { followRecipe, keptEnds } from "./recipe";
import { codeSize, decodeAt, decodeBefore, fromBytes, toBytes } from "./utf8";
import { isZeroWidth } from "./width";

/** The bytes from `from` up to, but without, `to`. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** One edit, as listeners see it after it is made. `removed` and `inserted` are sizes. */
export interface Change {
  readonly from: number;
  readonly removed: number;
  readonly inserted: number;
  /** What was inserted; valid only during the call. */
  readonly bytes: Uint8Array;
  /** Made when it is first read. For a large change, `text.oddEnds.copy` takes far less memory. */
  readonly oddEnds?: readonly (readonly [offset: number, end: LineEnd])[];
}

function withOddEnds(change: Change, ends: OddEnds): Change {
  let listed: Change["oddEnds"];
  return {
    ...change,
    get oddEnds() {
      return (listed ??= [...ends]);
    },
  };
}

export type Insertion = string | Uint8Array;

/** Finding the ends of a line longer than this is worth remembering. */
const LONG_LINE = 4096;
/** The lines in a larger edit are counted only if someone asks. */
const LARGE_EDIT = 1 << 18;
/** A longer run of combining marks is cut into several characters, so that no step is slow. */
const MOST_COMBINING = 32;

/**
 * An editable text. Whatever its file looks like, it is UTF-8 (invalid bytes allowed) with LF between lines.
 * Positions count bytes from 0 and lines count from 1. After a final LF comes one more, empty, line.
 */
export class Text {
  readonly history = new History((from, to, bytes, belongings) =>
    this.apply(from, to, belongings?.isRecipe ? followRecipe(bytes, this.view(from, to)) : bytes, belongings),
  );
  /** Bytes that a personality has flagged. Flags are not saved, but undo brings them back with their bytes. */
  readonly flags = new PositionMap<true>();
  /** Sees every edit first, and may throw to refuse it. Undo and redo pass it by. */
  guard: ((bytes: Uint8Array, growth: number) => void) | undefined;
  private readonly buffer: GapBuffer;
  private readonly lines: LineIndex;
  private readonly marks: Mark[] = [];
  private readonly maps: PositionMap<unknown>[] = [this.flags];
  private listeners: ((change: Change) => void)[] = [];
  private longLine: Range = { from: -1, to: -1 };

  /** Takes over the bytes given, of which the first `spare` are room to edit in. */
  constructor(
    content: Insertion = NO_BYTES,
    spare = 0,
    /** The LFs that stand for another ending than the file's usual one. */
    readonly oddEnds = new OddEndMap(),
  ) {
    this.buffer = new GapBuffer(asBytes(content), spare);
    this.lines = new LineIndex(this.buffer);
  }

  get length(): number {
    return this.buffer.length;
  }

  /** The byte at a position, or -1 outside the text. */
  byteAt(pos: number): number {
    return this.buffer.byteAt(pos);
  }

  /** The code point at a position, or -1 at the end. */
  codeAt(pos: number): number {
    const byte = this.buffer.byteAt(pos);
    return byte < 0x80 ? byte : decodeAt(this.copy(pos, Math.min(this.length, pos + 4)), 0);
  }

  /** The code point before a position, or -1 at the start. */
  codeBefore(pos: number): number {
    const byte = this.buffer.byteAt(pos - 1);
    if (byte < 0x80) return byte;
    const bytes = this.copy(Math.max(0, pos - 4), pos);
    return decodeBefore(bytes, bytes.length);
  }

  /** The position after the character at `pos`, with its combining marks. It stays put at the end. */
  next(pos: number): number {
    const code = this.codeAt(pos);
    if (code < 0) return this.length;
    let end = pos + codeSize(code);
    for (let count = 0; code !== LF && count < MOST_COMBINING && isZeroWidth(this.codeAt(end)); count++) {
      end += codeSize(this.codeAt(end));
    }
    return end;
  }

  /** The position of the character before `pos`. It stays put at the start. */
  previous(pos: number): number {
    let start = pos;
    for (let count = 0; start > 0 && count <= MOST_COMBINING; count++) {
      const code = this.codeBefore(start);
      start -= codeSize(code);
      if (!isZeroWidth(code) || this.byteAt(start - 1) === LF) break;
    }
    return start;
  }

  /** A range without copying it: valid only until the next edit or `view`. */
  view(from: number, to: number): Uint8Array {
    return this.buffer.view(from, to);
  }

  /** A range as two views, which costs nothing at any size. */
  halves(from: number, to: number): [Uint8Array, Uint8Array] {
    return this.buffer.halves(from, to);
  }

  /** The start of a range, as far as it lies in one piece. Unlike `view`, it leaves earlier views valid. */
  piece(from: number, to: number): Uint8Array {
    return this.buffer.piece(from, to);
  }

  copy(from: number, to: number): Uint8Array {
    return this.buffer.copy(from, to);
  }

  string(from = 0, to = this.length): string {
    return fromBytes(this.view(from, to));
  }

  /** The first place of a byte in [from, to), or -1. */
  indexOf(byte: number, from: number, to = this.length): number {
    return this.buffer.indexOf(byte, from, to);
  }

  count(byte: number, from: number, to: number): number {
    return this.buffer.count(byte, from, to);
  }

  lineStart(pos: number): number {
    if (pos >= this.longLine.from && pos <= this.longLine.to) return this.longLine.from;
    const from = this.buffer.lastIndexOf(LF, 0, pos) + 1;
    if (pos - from > LONG_LINE) this.longLine = { from, to: this.findLineEnd(pos) };
    return from;
  }

  /** The position of the line's LF, or the end of the text. */
  lineEnd(pos: number): number {
    if (pos >= this.longLine.from && pos <= this.longLine.to) return this.longLine.to;
    const to = this.findLineEnd(pos);
    if (to - pos > LONG_LINE) this.longLine = { from: this.buffer.lastIndexOf(LF, 0, pos) + 1, to };
    return to;
  }

  /** The start of the following line, or -1 if there is none. */
  nextLine(pos: number): number {
    const end = this.lineEnd(pos);
    return end < this.length ? end + 1 : -1;
  }

  /** The start of the line above, or -1 if there is none. */
  previousLine(pos: number): number {
    const start = this.lineStart(pos);
    return start > 0 ? this.lineStart(start - 1) : -1;
  }

  /** The line around a position, without its LF. */
  lineString(pos: number): string {
    return this.string(this.lineStart(pos), this.lineEnd(pos));
  }

  lineAt(pos: number): number {
    return this.lines.lineAt(pos);
  }

  /** Where a line starts. Numbers out of range give the first or the last line. */
  startOfLine(line: number): number {
    return this.lines.startOfLine(line);
  }

  /** One more than the number of LFs. */
  get lineCount(): number {
    return this.lines.lineCount;
  }

  /** Whether the last line has characters but no LF. */
  get lacksFinalNewline(): boolean {
    return this.length > 0 && this.byteAt(this.length - 1) !== LF;
  }

  /** The number of lines as people count them: without the empty one after a final LF. */
  get linesInFile(): number {
    return this.lineCount - (this.lacksFinalNewline ? 0 : 1);
  }

  insert(pos: number, insertion: Insertion): number {
    return this.replace(pos, pos, insertion);
  }

  delete(from: number, to: number): void {
    this.replace(from, to, NO_BYTES);
  }

  /** The one way to change a text. Returns the position after what was inserted. */
  replace(from: number, to: number, insertion: Insertion, oddEnds?: OddEnds): number {
    if (!(from >= 0 && from <= to && to <= this.length)) {
      throw new RangeError(`No range ${from}-${to} in ${this.length} bytes`);
    }
    const bytes = asBytes(insertion);
    if (from === to && bytes.length === 0) return from;
    this.guard?.(bytes, bytes.length - (to - from));
    this.apply(from, to, bytes.length > 0 && this.buffer.owns(bytes) ? bytes.slice() : bytes, oddEnds && { oddEnds });
    return from + bytes.length;
  }

  /** `replace` for a range that no mark or map holds on to, with a recipe for undo to keep in place of the old bytes. */
  replaceByRecipe(from: number, to: number, bytes: Uint8Array, recipe: Uint8Array): void {
    this.guard?.(bytes, bytes.length - (to - from));
    const old = this.oddEnds.copy(from, to);
    if (old.length === 0) this.apply(from, to, bytes, undefined, recipe);
    else this.apply(from, to, bytes, { oddEnds: keptEnds(recipe, old) }, recipe);
  }

  /** A position that follows edits until it is released. For thousands of them, `positionMap` is quicker. */
  mark(pos: number, advances = false): Mark {
    const mark = { pos, advances };
    this.marks.push(mark);
    return mark;
  }

  release(mark: Mark): void {
    const index = this.marks.lastIndexOf(mark);
    if (index >= 0) this.marks.splice(index, 1);
  }

  positionMap<Value>(): PositionMap<Value> {
    const map = new PositionMap<Value>();
    this.maps.push(map);
    return map;
  }

  /** The first position at or after `pos` that a mark or a map holds on to, or Infinity. */
  nextHeld(pos: number): number {
    let nearest = Infinity;
    for (const mark of this.marks) if (mark.pos >= pos) nearest = Math.min(nearest, mark.pos);
    for (const map of this.maps) nearest = Math.min(nearest, map.next(pos));
    return nearest;
  }

  /** Calls `listener` after each change, until the function returned is called. */
  onChange(listener: (change: Change) => void): () => void {
    this.listeners = [...this.listeners, listener];
    return () => (this.listeners = this.listeners.filter((other) => other !== listener));
  }

  private findLineEnd(pos: number): number {
    const end = this.buffer.indexOf(LF, pos, this.length);
    return end < 0 ? this.length : end;
  }

  private belongingsOf(from: number, to: number): Belongings | undefined {
    const { oddEnds, flags } = this;
    if (oddEnds.next(from) >= to && flags.next(from) >= to) return undefined;
    return { oddEnds: oddEnds.copy(from, to), flags: flags.within(from, to) };
  }

  private apply(from: number, to: number, bytes: Uint8Array, belongings?: Belongings, recipe?: Uint8Array): void {
    const oddEnds = belongings?.oddEnds;
    const growth = bytes.length - (to - from);
    // What may fail for lack of memory comes before the change.
    this.buffer.reserve(growth);
    const removed = from === to ? NO_BYTES : this.buffer.view(from, to);
    const isLarge = removed.length + bytes.length > LARGE_EDIT;
    const newLines = isLarge ? undefined : countByte(bytes, LF) - countByte(removed, LF);
    if (recipe) this.history.record(from, bytes.length, recipe, { isRecipe: true, ...this.belongingsOf(from, to) });
    else this.history.record(from, bytes.length, removed, this.belongingsOf(from, to));
    this.buffer.replace(from, to, bytes);
    if (newLines === undefined) this.lines.forgetFrom(from);
    else this.lines.edited(from, to, growth, newLines);
    this.followLongLine(from, to, growth, newLines !== 0);
    for (const mark of this.marks) moveMark(mark, from, to, growth);
    for (const map of this.maps) map.edited(from, to, growth);
    this.oddEnds.edited(from, to, growth);
    if (oddEnds) this.oddEnds.add(from, oddEnds);
    if (belongings?.flags) for (const [offset] of belongings.flags) this.flags.set(from + offset, true);
    const plain = { from, removed: to - from, inserted: bytes.length, bytes };
    const change = oddEnds ? withOddEnds(plain, oddEnds) : plain;
    for (const listener of this.listeners) listener(change);
  }

  private followLongLine(from: number, to: number, growth: number, isSplit: boolean): void {
    const line = this.longLine;
    if (from > line.to) return;
    if (to < line.from) this.longLine = { from: line.from + growth, to: line.to + growth };
    else if (from >= line.from && to <= line.to && !isSplit) this.longLine = { from: line.from, to: line.to + growth };
    else this.longLine = { from: -1, to: -1 };
  }
}

/** What layout and motion need of a text, so that they also work on one that is seen with something added. */
export type TextReader = Pick<
  Text,
  | "length"
  | "byteAt"
  | "codeAt"
  | "next"
  | "previous"
  | "lineStart"
  | "lineEnd"
  | "nextLine"
  | "previousLine"
  | "onChange"
> &
  Partial<Pick<Text, "piece">>;

export function asBytes(insertion: Insertion): Uint8Array {
  return typeof insertion === "string" ? toBytes(insertion) : insertion;
}
