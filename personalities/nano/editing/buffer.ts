/** What nano remembers about each open buffer. It is made when first needed, so any view can be taken up. */
import type { View } from "../../../src/editor/view";
import type { Highlighter } from "../../../src/screen/highlight/highlighter";
import type { Mark } from "../../../src/text/marks";
import { SoftWrap } from "../../../src/text/soft-wrap";
import { getOrMake } from "../../../src/text/tables";
import type { Syntax } from "../screen/syntax/definition";
import { CharacterCounter } from "./character-counter";

/** The latest edit, for as long as the next may join it in one undo step. */
interface OpenEdit {
  readonly kind: string;
  /** Where the next edit must be made in order to join. */
  readonly pos?: number;
}

class BufferState {
  readonly wrap: SoftWrap;
  readonly characters: CharacterCounter;
  /** Each lies somewhere in an anchored line. */
  anchors: Mark[] = [];
  /** With soft wrap, the column of the top line at which the screen starts. */
  topColumn = 0;
  /** The row of the edit window that the cursor was last on. */
  cursorRow = 0;
  /** Whether the mark was set with Shift, and so goes when the cursor moves without it. */
  isMarkSoft = false;
  /** The number of a last marked line that stays part of the region though its edge is now at the line's start. */
  includedLine: number | undefined;
  /** The start of the line that the last hard wrap made. Only that line takes in further overflow. */
  spillage: Mark | undefined;
  openEdit: OpenEdit | undefined;
  syntax: Syntax | undefined;
  highlighter: Highlighter | undefined;
  lockPath: string | undefined;
  /** Whether the lock file says that the buffer is modified. */
  isLockModified = false;

  constructor(view: View) {
    this.wrap = new SoftWrap(view.columns, { width: 1 });
    this.characters = new CharacterCounter(view.text);
  }
}

const states = new WeakMap<View, BufferState>();

export function bufferOf(view: View): BufferState {
  return getOrMake(states, view, () => new BufferState(view));
}
