/** The places in a line that `zch`, `zcD` and `zce` can name. */
import { moveToColumn } from "../../../src/commands/motion";
import type { View } from "../../../src/editor/view";
import type { Match, Matcher } from "../../../src/text/pattern/matcher";
import { toBytes } from "../../../src/text/utf8";
import { EdError, LONGEST_LINE } from "../prompts/messages";
import type { Qed } from "../state";
import type { Call } from "./call";
import { readPattern } from "./patterns";

export interface Location {
  /** Moves a cursor there, along its line. False if it would have left the line, or a pattern is not found. */
  reach(view: View): boolean;
  /** Whether a stretch that ends there takes in the character there. */
  readonly isIncluded?: boolean;
}

/** The cursor stops this far past the end of a line, so that a mistyped number cannot make a huge one. */
const FURTHEST_OVERHANG = 100_000;
/** A backward pattern sees this many bytes, since they must all be turned round. */
const FURTHEST_LOOK_BACK = 16_384;

export function isOnCharacter(view: View): boolean {
  return view.cursor < view.lineEnd;
}

export function readLocation({ editor, scanner }: Call): Location {
  const { state } = editor;
  const kind = scanner.takeOneOf("+-$lr/?");
  if (kind === "$") return { reach: (view) => goTo(view, view.lineEnd) };
  if (kind === "l") return { reach: (view) => goToMargin(view, state.leftMargin) };
  if (kind === "r") return { reach: (view) => goToMargin(view, state.rightMargin), isIncluded: true };
  if (kind === "/" || kind === "?") {
    const matcher = readPattern(editor, scanner, kind);
    return { reach: (view) => (kind === "/" ? matchForward : matchBackward)(view, matcher, state.options.anchor) };
  }
  const number = scanner.takeNumber();
  if (number === undefined) throw new EdError("syntax");
  if (kind === "-") return { reach: (view) => stepBack(view, number) && isOnCharacter(view) };
  if (kind === "+") return { reach: (view) => stepOn(editor, view, number) };
  return { reach: (view) => goToIndex(editor, view, number), isIncluded: true };
}

function goTo(view: View, pos: number): boolean {
  view.cursor = pos;
  return isOnCharacter(view);
}

function goToMargin(view: View, margin: number): boolean {
  moveToColumn(view, view.lineStart, margin - 1, { pastEnd: true });
  return isOnCharacter(view);
}

function goToIndex(editor: Qed, view: View, index: number): boolean {
  view.cursor = view.lineStart;
  return stepOn(editor, view, Math.max(0, index - 1)) && index > 0;
}

function stepOn({ invocation }: Qed, view: View, count: number): boolean {
  const { text, lineStart, lineEnd, overhang } = view;
  let [pos, left] = [view.cursor, count];
  for (; left > 0 && pos < lineEnd; left--) pos = text.next(pos);
  view.cursor = pos;
  const room = invocation.isAuthentic ? LONGEST_LINE - 1 - [...text.string(lineStart, pos)].length : FURTHEST_OVERHANG;
  if (room < 0) stepBack(view, -room);
  else view.overhang = Math.min(overhang + left, room);
  return isOnCharacter(view);
}

/** Says whether the line had room for all the steps. */
function stepBack(view: View, count: number): boolean {
  const { text, lineStart, overhang } = view;
  let [pos, left] = [view.cursor, count - overhang];
  for (; left > 0 && pos > lineStart; left--) pos = text.previous(pos);
  view.cursor = pos;
  view.overhang = Math.max(0, -left);
  return left <= 0;
}

function matchIn(line: Uint8Array, matcher: Matcher): Match | null {
  let outcome = matcher.find(line, 0, line.length);
  while (typeof outcome === "function") outcome = outcome();
  return outcome;
}

/** The pattern sees a line that starts at the cursor. */
function matchForward(view: View, matcher: Matcher, isAnchored: boolean): boolean {
  const { text, cursor, lineEnd } = view;
  const match = matchIn(text.view(cursor, lineEnd), matcher);
  if (match) view.cursor = cursor + (isAnchored ? match.from : match.to);
  return match !== null;
}

/** The pattern sees a line that starts at the cursor and runs backwards. */
function matchBackward(view: View, matcher: Matcher, isAnchored: boolean): boolean {
  const { text, cursor, lineStart } = view;
  const end = isOnCharacter(view) ? text.next(cursor) : cursor;
  const reversed = [...text.string(Math.max(lineStart, end - FURTHEST_LOOK_BACK), end)].reverse().join("");
  const match = matchIn(toBytes(reversed), matcher);
  if (!match) return false;
  const after = end - (isAnchored ? match.from : match.to);
  view.cursor = after > lineStart ? text.previous(after) : lineStart;
  return after > lineStart;
}
