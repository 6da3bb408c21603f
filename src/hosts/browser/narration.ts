/** What a screen reader is told of a change on the screen. Editors draw their messages anywhere, so it goes by the rows. */
import { cellText, type Grid, type Point } from "../../screen/grid";

export interface Scene {
  readonly lines: readonly string[];
  readonly cursor?: Point;
}

/** More changed rows than this are a new screen or a scroll, and not a message. */
const MOST_ROWS = 4;
/** A change of so few characters in the cursor's row is typing, which the screen reader echoes itself. */
const MOST_TYPED = 3;
/** Rules, boxes and rows of asterisks. */
const DECORATION = /[\u2500-\u259f]+|([^\p{L}\p{N}\s])\1{3,}/gu;

function spoken(line: string): string {
  return line.replace(DECORATION, " ").replace(/\s+/g, " ").trim();
}

/** So that a status line is not read out for each move of the cursor. */
function withoutCounts(line: string): string {
  return line.replace(/\d+/g, "0");
}

/** The cursor's row, before the cursor and from it on. */
export function aroundCursor({ codes, columns, cursor }: Grid): [string, string] {
  if (!cursor) return ["", ""];
  const cells = Array.from(codes.subarray(cursor.row * columns, (cursor.row + 1) * columns), cellText);
  return [cells.slice(0, cursor.column).join(""), cells.slice(cursor.column).join("").trimEnd()];
}

/** The rows that say something new, and the cursor's if it has gone to another. Empty for plain typing. */
export function narrate(before: Scene, after: Scene): string {
  const row = after.cursor?.row ?? -1;
  const [old, lines] = [before.lines.map(spoken), after.lines.map(spoken)];
  const known = new Set(old.map(withoutCounts));
  const news = lines.filter((line, index) => line !== "" && index !== row && !known.has(withoutCounts(line)));
  const [left, reached] = [old[row] ?? "", lines[row] ?? ""];
  const isEdited = differences(left, reached) <= MOST_TYPED;
  const hasArrived = row >= 0 && (row !== before.cursor?.row || !isEdited);
  const messages = news.length <= MOST_ROWS ? news : [...news.slice(0, MOST_ROWS), "and more on the screen"];
  return [...(hasArrived ? [reached || "blank"] : []), ...messages].join(". ");
}

/** The length of what lies between the common start and the common end of two lines. */
function differences(one: string, other: string): number {
  const shortest = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < shortest && one[start] === other[start]) start++;
  while (start + end < shortest && one.at(-1 - end) === other.at(-1 - end)) end++;
  return Math.max(one.length, other.length) - start - end;
}
