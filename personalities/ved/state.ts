/** All that Ved remembers between keys, apart from the markers, which belong to a text. */
import type { Editor, Range } from "../../src/api";
import type { Placement } from "./editing/sheet/marked-text";
import { type Defaults, internalDefaults } from "./settings/defs-format";

/** How things stood before the user began to edit the line. */
export interface LineEdit {
  readonly cursor: number;
  readonly markers: readonly Placement[];
  /** States of the text's history: before the edit, and after its latest key. */
  readonly before: number;
  readonly after: number;
}

interface Replacement {
  readonly pattern: string;
  readonly replacement: string;
  /** The command of the answer: `replace-next`, `replace-all` or `replace-prompted`. */
  readonly manner: string;
}

/** A macro that is running, and how things stood when it was called. */
export interface Call {
  readonly name: string;
  /** The bytes before the cursor, and from it on. */
  readonly behind: number;
  readonly ahead: number;
  /** Whether it is a further round of a loop. */
  readonly isRepeat: boolean;
}

export interface State {
  defaults: Defaults;
  /** What is wrong with Ved..Defs, until that has been shown. */
  complaints: string[];
  lineEdit?: LineEdit;
  /** The word or line that was last deleted. */
  deleted: Uint8Array;
  /** The state of the text's history just after that. */
  stateAfterDeleting?: number;
  lastPattern?: string;
  lastReplacement?: Replacement;
  /** A match, in the real text, that is shown until the next key. */
  highlight?: Range;
  /** The outermost first. Those past the key stream's depth have ended. */
  calls: Call[];
  /** Whether the macro that is running has searched. */
  hasSearched: boolean;
  number: number;
  increment: number;
}

export type Ved = Editor<State>;

export function initialState(): State {
  const defaults = internalDefaults();
  return {
    defaults,
    complaints: [],
    deleted: new Uint8Array(),
    calls: [],
    hasSearched: false,
    number: 0,
    increment: 1,
  };
}
