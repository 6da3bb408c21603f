/** Colours the lines of a text as they are drawn, remembering enough that an edit costs little. */
import { characterStartFrom, LONGEST_CHARACTER } from "../../text/pattern/places";
import type { Text } from "../../text/text";
import { fromBytes } from "../../text/utf8";
import type { Span } from "../style";
import { Brush, LONGEST_LINE } from "./brush";
import type { Rule } from "./rules";

/** The distance between checkpoints. It is no more than LONGEST_LINE, so a longer line can only end a block. */
const BLOCK_SIZE = 1 << 14;
/** How far above a line the end of a region is sought, which spares reading from the last checkpoint. */
const LOOKS_BEHIND = [1 << 9, BLOCK_SIZE];
const MOST_RECENT_STATES = 1000;
/** The most characters in the keys of remembered lines. */
const MOST_REMEMBERED = 1 << 22;
/** What a short line counts for, since its spans take room too. */
const LEAST_ENTRY_SIZE = 1 << 10;

/** A character for each rule, which says whether one of its regions is open at the start of a line. */
type State = string;
const [SHUT, OPEN] = "-+";

interface Checkpoint {
  readonly pos: number;
  readonly state: State;
}

interface PaintedLine {
  /** Counted from the start of the line. */
  readonly spans: readonly Span[];
  readonly stateAfter: State;
}

export class Highlighter {
  /** Stops following the text. */
  readonly dispose: () => void;
  private brushes: readonly Brush[] | undefined;
  /** In the order of their positions, from 0 up to as far as the text has been looked at. */
  private readonly checkpoints: Checkpoint[];
  /** The states at the starts of lines that were drawn lately. */
  private readonly recentStates = new Map<number, State>();
  /** By state and content, so edits need not touch it. */
  private readonly painted = new Map<string, PaintedLine>();
  private remembered = 0;
  private firstChange = Infinity;

  /** The rules' patterns must be valid. They are compiled when the first line is drawn. */
  constructor(
    private readonly text: Text,
    private readonly rules: readonly Rule[],
  ) {
    this.checkpoints = [{ pos: 0, state: SHUT.repeat(rules.length) }];
    this.dispose = text.onChange(({ from }) => (this.firstChange = Math.min(this.firstChange, from)));
  }

  /** The spans of the line that starts here; a later one shows over an earlier one. It spoils views of the text. */
  spans(lineStart: number): Span[] {
    this.forgetStaleStates();
    const state = this.recentStates.get(lineStart) ?? this.scanTo(lineStart);
    const lineEnd = this.text.lineEnd(lineStart);
    const isLong = lineEnd - lineStart > LONGEST_LINE;
    const line = this.paint(isLong ? this.headOf(lineStart) : this.text.view(lineStart, lineEnd), state);
    if (this.recentStates.size > MOST_RECENT_STATES) this.recentStates.clear();
    this.recentStates.set(lineStart, state).set(lineEnd + 1, isLong ? state : line.stateAfter);
    return line.spans.map(({ from, to, style }) => ({ from: lineStart + from, to: lineStart + to, style }));
  }

  private getBrushes(): readonly Brush[] {
    return (this.brushes ??= this.rules.map((rule) => new Brush(rule)));
  }

  /** The part of a long line that is coloured. */
  private headOf(lineStart: number): Uint8Array {
    const bytes = this.text.view(lineStart, lineStart + LONGEST_LINE);
    return bytes.subarray(0, characterStartFrom(bytes, LONGEST_LINE - LONGEST_CHARACTER));
  }

  private forgetStaleStates(): void {
    const { checkpoints, recentStates, firstChange } = this;
    if (firstChange === Infinity) return;
    checkpoints.length = this.checkpointBefore(firstChange) + 1;
    for (const pos of recentStates.keys()) if (pos > firstChange) recentStates.delete(pos);
    this.firstChange = Infinity;
  }

  /** The index of the last checkpoint at or before a position. */
  private checkpointBefore(pos: number): number {
    return this.checkpoints.findLastIndex((checkpoint) => checkpoint.pos <= pos);
  }

  /** The state at the start of a line, worked out from the nearest checkpoint. New ones are left on the way. */
  private scanTo(lineStart: number): State {
    const { text, checkpoints } = this;
    let { pos, state } = checkpoints[this.checkpointBefore(lineStart)];
    if (!this.getBrushes().some((brush) => brush.isRegion)) return state;
    for (const distance of LOOKS_BEHIND) {
      const settled = lineStart - pos > 2 * distance ? this.settledWithin(distance, lineStart) : undefined;
      if (settled) return settled;
    }
    while (pos < lineStart) {
      const inLastLine = Math.min(pos + BLOCK_SIZE, lineStart - 1);
      const lastLineStart = text.lineStart(inLastLine);
      const lastLineEnd = text.lineEnd(inLastLine);
      const to = lastLineEnd - lastLineStart > LONGEST_LINE ? lastLineStart - 1 : lastLineEnd;
      if (to >= pos) state = this.passThrough(text.view(pos, to), state);
      pos = lastLineEnd + 1;
      if (pos >= checkpoints[checkpoints.length - 1].pos + BLOCK_SIZE) checkpoints.push({ pos, state });
    }
    return state;
  }

  /** The state at the start of a line, if the lines just above lead to it whatever came before them. */
  private settledWithin(distance: number, lineStart: number): State | undefined {
    const from = this.text.lineEnd(lineStart - distance) + 1;
    if (from >= lineStart) return undefined;
    const block = this.text.view(from, lineStart - 1);
    const [ifShut, ifOpen] = [SHUT, OPEN].map((all) => this.passThrough(block, all.repeat(this.rules.length)));
    return ifShut === ifOpen ? ifShut : undefined;
  }

  private passThrough(block: Uint8Array, state: State): State {
    return this.after(state, (brush, isOpen) => brush.isRegion && brush.passThrough(block, isOpen));
  }

  private after(state: State, leavesOpen: (brush: Brush, isOpen: boolean) => boolean): State {
    return this.getBrushes()
      .map((brush, index) => (leavesOpen(brush, state[index] === OPEN) ? OPEN : SHUT))
      .join("");
  }

  private paint(line: Uint8Array, state: State): PaintedLine {
    const key = state + fromBytes(line);
    const known = this.painted.get(key);
    if (known) return known;
    const spans: Span[] = [];
    const stateAfter = this.after(state, (brush, isOpen) => brush.paint(line, isOpen, spans));
    if (this.remembered > MOST_REMEMBERED) {
      this.painted.clear();
      this.remembered = 0;
    }
    this.remembered += Math.max(LEAST_ENTRY_SIZE, key.length);
    this.painted.set(key, { spans, stateAfter });
    return { spans, stateAfter };
  }
}
