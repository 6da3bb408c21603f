/** Spots that part of the screen has only moved up or down. */
import { Grid } from "../../../screen/grid";

/** The rows from `top` to `bottom`, both included, move up by `by` rows, or down if it is negative. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly by: number;
}

/** Scrolling costs about as many bytes as this many rows that need no painting would save. */
const LEAST_SAVING = 2;

/** A number for each row. Different rows that get the same one cost only a useless scroll, never a wrong screen. */
function fingerprints({ codes, styles, rows, columns }: Grid): number[] {
  const prints: number[] = [];
  for (let row = 0; row < rows; row++) {
    let print = 0;
    for (let index = row * columns; index < (row + 1) * columns; index++) {
      print = (Math.imul(print, 31) + codes[index] + styles[index] * 7) | 0;
    }
    prints.push(print);
  }
  return prints;
}

/** The scroll that leaves the fewest rows to paint, if any is worth it. */
export function findScroll(before: Grid, after: Grid): Scroll | undefined {
  const [shown, wanted, [blank]] = [before, after, new Grid(1, after.columns)].map(fingerprints);
  let best: Scroll | undefined;
  let bestSaving = LEAST_SAVING - 1;
  for (let by = 1 - wanted.length; by < wanted.length; by++) {
    for (let first = 0; first < wanted.length && by !== 0; first++) {
      let [last, saving] = [first, 0];
      for (; last < wanted.length && wanted[last] === shown[last + by]; last++) {
        if (wanted[last] !== shown[last] && wanted[last] !== blank) saving++;
      }
      const scroll = { top: Math.min(first, first + by), bottom: Math.max(last, last + by) - 1, by };
      if (saving > bestSaving) saving -= rowsSpoiled(scroll, shown, wanted, blank);
      if (saving > bestSaving) [best, bestSaving] = [scroll, saving];
      first = last;
    }
  }
  return best;
}

/** How many of the rows that a scroll empties were right already. */
function rowsSpoiled(
  { top, bottom, by }: Scroll,
  shown: readonly number[],
  wanted: readonly number[],
  blank: number,
): number {
  const first = by > 0 ? bottom - by + 1 : top;
  return wanted.slice(first, first + Math.abs(by)).filter((row, index) => row !== blank && row === shown[first + index])
    .length;
}
