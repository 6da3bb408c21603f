/**
 * A text as Ved shows it, with its markers among the characters. The markers are only marks on the real text, so
 * saving, undo and the journal never meet them. Positions here count the markers too; "real" ones do not.
 */
import type { Change, Insertion, Mark, Range, Text, TextReader } from "../../../../src/api";

/** A marker reads as a high surrogate, which no text can hold. */
export const BEGIN_BLOCK = 0xd800;
export const END_BLOCK = 0xd801;
export const POSITION = 0xd802;
export type Marker = typeof BEGIN_BLOCK | typeof END_BLOCK | typeof POSITION;

/** A marker takes as many positions as its code would take bytes, and starts with the byte that it would. */
const MARKER_SIZE = 3;
const MARKER_BYTE = 0xed;
const NO_BYTES = new Uint8Array();

export function isMarker(code: number): boolean {
  return code >= BEGIN_BLOCK && code <= POSITION;
}

/** A marker and its position. */
export type Placement = readonly [marker: Marker, pos: number];

export class MarkedText implements TextReader {
  /** In the order of the text, which also settles the order of markers that stand side by side. */
  private readonly marks: { readonly marker: Marker; readonly mark: Mark }[] = [];
  private readonly listeners = new Set<(change: Change) => void>();

  constructor(private readonly real: Text) {
    real.onChange((change) => this.followReal(change));
  }

  get length(): number {
    return this.real.length + this.marks.length * MARKER_SIZE;
  }

  get placements(): Placement[] {
    return this.marks.map(({ marker }, index) => [marker, this.startOf(index)]);
  }

  positionOf(marker: Marker): number | undefined {
    return this.placements.find(([placed]) => placed === marker)?.[1];
  }

  toReal(pos: number): number {
    let real = pos;
    for (let index = 0; index < this.marks.length; index++) {
      real -= Math.max(0, Math.min(MARKER_SIZE, pos - this.startOf(index)));
    }
    return real;
  }

  toRealRange({ from, to }: Range): Range {
    return { from: this.toReal(from), to: this.toReal(to) };
  }

  /** Where a real position is: before any markers that stand there, or as much as `behind` further on. -1 stays. */
  fromReal(real: number, behind = 0): number {
    const before = this.marks.filter(({ mark }) => mark.pos < real).length;
    const there = this.marks.filter(({ mark }) => mark.pos === real).length;
    return real + before * MARKER_SIZE + Math.min(behind, there * MARKER_SIZE);
  }

  byteAt(pos: number): number {
    return this.markerAt(pos) ? MARKER_BYTE : this.real.byteAt(this.toReal(pos));
  }

  codeAt(pos: number): number {
    return this.markerAt(pos) ?? this.real.codeAt(this.toReal(pos));
  }

  next(pos: number): number {
    if (this.markerAt(pos)) return pos + MARKER_SIZE;
    return pos >= this.length ? this.length : this.fromReal(this.real.next(this.toReal(pos)));
  }

  previous(pos: number): number {
    if (this.markerAt(pos - MARKER_SIZE)) return pos - MARKER_SIZE;
    return pos === 0 ? 0 : this.fromReal(this.real.previous(this.toReal(pos)), Infinity);
  }

  lineStart(pos: number): number {
    return this.fromReal(this.real.lineStart(this.toReal(pos)));
  }

  lineEnd(pos: number): number {
    return this.fromReal(this.real.lineEnd(this.toReal(pos)), Infinity);
  }

  nextLine(pos: number): number {
    return this.fromReal(this.real.nextLine(this.toReal(pos)));
  }

  previousLine(pos: number): number {
    return this.fromReal(this.real.previousLine(this.toReal(pos)));
  }

  /** A change only tells which stretch may differ: it carries no bytes. */
  onChange(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Replaces characters and markers alike, and returns the position after what was inserted. */
  replace(from: number, to: number, insertion: Insertion): number {
    const real = this.toRealRange({ from, to });
    const covered = this.placements.filter(([, pos]) => pos >= from && pos < to);
    const following = this.marks.filter(({ mark }, index) => mark.pos === real.to && this.startOf(index) >= to);
    const end = this.real.replace(real.from, real.to, insertion);
    for (const { mark } of following) mark.pos = end;
    for (const [marker] of covered) this.remove(marker);
    return from + end - real.from;
  }

  /** Inserts a marker in place of any older one of its kind, and returns the position after it. */
  place(marker: Marker, pos: number): number {
    const from = (this.positionOf(marker) ?? Infinity) < pos ? pos - MARKER_SIZE : pos;
    this.remove(marker);
    const index = this.placements.filter(([, other]) => other < from).length;
    this.marks.splice(index, 0, { marker, mark: this.real.mark(this.toReal(from)) });
    this.announce(from, 0, MARKER_SIZE);
    return from + MARKER_SIZE;
  }

  remove(marker: Marker): void {
    const index = this.marks.findIndex((placed) => placed.marker === marker);
    if (index < 0) return;
    const from = this.startOf(index);
    this.real.release(this.marks.splice(index, 1)[0].mark);
    this.announce(from, MARKER_SIZE, 0);
  }

  /** Makes these the only markers. */
  reset(placements: readonly Placement[] = []): void {
    for (const [marker] of this.placements) this.remove(marker);
    for (const [marker, pos] of placements) this.place(marker, pos);
  }

  private startOf(index: number): number {
    return this.marks[index].mark.pos + index * MARKER_SIZE;
  }

  private markerAt(pos: number): Marker | undefined {
    for (let index = 0; index < this.marks.length; index++) {
      if (this.startOf(index) === pos) return this.marks[index].marker;
    }
    return undefined;
  }

  /** The markers that touch a change count as part of it, since they may end up on either side. */
  private followReal({ from, removed, inserted }: Change): void {
    const start = this.fromReal(from);
    const size = this.fromReal(from + inserted, Infinity) - start;
    this.announce(start, size - inserted + removed, size);
  }

  private announce(from: number, removed: number, inserted: number): void {
    for (const listener of this.listeners) listener({ from, removed, inserted, bytes: NO_BYTES });
  }
}
