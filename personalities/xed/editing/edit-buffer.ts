/**
 * XED edits a stretch of its file: what lies before it has been written out, and what lies after has not been read.
 * Here the document always holds all three parts, so saving, undo and the journal need know nothing of that.
 */
import type { Highlighter } from "../../../src/screen/highlight/highlighter";
import { CharacterIndex } from "../../../src/text/character-index";
import type { OddEnds } from "../../../src/text/line-ends";
import type { Mark } from "../../../src/text/marks";
import { clamp } from "../../../src/text/ranges";
import type { Text } from "../../../src/text/text";

/** What it takes to put one deletion back. */
interface Deletion {
  readonly from: number;
  /** The end of the space that overwrite mode left in its place. */
  readonly to: number;
  readonly bytes: Uint8Array;
  readonly oddEnds: OddEnds;
  readonly cursor: number;
}

interface Marker {
  readonly cursor: Mark;
  readonly top: Mark;
}

export class EditBuffer {
  /** The file that the text was read from, where that is not the one that it is saved to. */
  inputPath: string | undefined;
  hasBeenSaved = false;
  /** The deletions since anything else was done, and the state of the history that they led to. */
  deletions: Deletion[] = [];
  stateAfterDeletions = -1;
  /** Oldest first. */
  readonly markers: Marker[] = [];
  /** The marker that was last gone to, until the cursor is moved away. */
  visitedMarker: Marker | undefined;
  /** Where the line scoop was last started, and the first corner of a column scoop. */
  scoopStart: Mark | undefined;
  columnCorner: Mark | undefined;
  /** The colouring that was chosen for the text, and the name that it was chosen by. */
  syntax: { readonly path: string | undefined; readonly highlighter: Highlighter | undefined } | undefined;
  private readonly startMark: Mark;
  private readonly endMark: Mark;
  private readonly characters: CharacterIndex;

  constructor(private readonly text: Text) {
    this.startMark = text.mark(0);
    this.endMark = text.mark(text.length, true);
    this.characters = new CharacterIndex(text);
  }

  get from(): number {
    return this.startMark.pos;
  }

  get to(): number {
    return this.endMark.pos;
  }

  get size(): number {
    return this.to - this.from;
  }

  get hasUnread(): boolean {
    return this.to < this.text.length;
  }

  cover(from: number, to: number): void {
    this.startMark.pos = from;
    this.endMark.pos = to;
  }

  clamp(pos: number): number {
    return clamp(pos, this.from, this.to);
  }

  /** A position as XED counts it: in characters from the start of the buffer. */
  locationOf(pos: number): number {
    return this.characters.countAt(pos) - this.characters.countAt(this.from);
  }

  positionOf(location: number): number {
    return this.clamp(this.characters.positionOf(this.characters.countAt(this.from) + Math.max(0, location)));
  }

  /** Lets go of a mark and makes another, if a position is given. */
  remark(old: Mark | undefined, pos?: number): Mark | undefined {
    if (old) this.text.release(old);
    return pos === undefined ? undefined : this.text.mark(pos);
  }

  forgetDeletions(): void {
    if (this.deletions.length > 0) this.deletions = [];
  }
}
