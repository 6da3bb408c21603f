/** Searching in the current text. Ctrl-C interrupts it. */
import type { Editor } from "../editor/personality";
import type { View } from "../editor/view";
import type { Job } from "../text/jobs";
import type { Match, Matcher } from "../text/pattern/matcher";
import { firstMatch, lastMatch } from "../text/search";
import type { Range, Text } from "../text/text";
import type { Direction } from "./motion";

export interface Search {
  /** The first place where a match may start, going in `direction`. One outside the range goes straight to wrapping. */
  readonly from: number;
  readonly direction?: Direction;
  /** Matches start inside this; the whole text unless given. */
  readonly range?: Range;
  /** Goes on from the other end. */
  readonly wraps?: boolean;
}

export interface Found extends Match {
  readonly hasWrapped: boolean;
}

/** Where a search starts that is not to find a match at the cursor. */
export function besideCursor({ text, cursor }: View, direction: Direction): number {
  return direction > 0 ? Math.max(cursor + 1, text.next(cursor)) : cursor - 1;
}

/** `find` as a job, for loops that make very many searches. */
export function* findJob(text: Text, matcher: Matcher, search: Search): Job<Found | undefined> {
  const { from, direction = 1, range = { from: 0, to: text.length } } = search;
  const look = direction > 0 ? firstMatch : lastMatch;
  const ahead = direction > 0 ? [from, range.to] : [range.from, from];
  const behind = direction > 0 ? [range.from, from - 1] : [from + 1, range.to];
  for (let pass = 0; pass < (search.wraps ? 2 : 1); pass++) {
    const [first, last] = pass === 0 ? ahead : behind;
    const match = yield* look(text, matcher, Math.max(first, range.from), Math.min(last, range.to));
    if (match) return { ...match, hasWrapped: pass > 0 };
  }
  return undefined;
}

export function find(editor: Editor, matcher: Matcher, search: Search): Promise<Found | undefined> {
  return editor.complete(findJob(editor.text, matcher, search));
}
