/** A screen without its colours, for NO_COLOR and for terminals that have none. */
import type { Grid } from "./grid";
import { ATTRIBUTES, backgroundOf, REVERSE } from "./style";

/** The terminal's own background if any cell has that, and otherwise the commonest. */
function paperOf(styles: Uint32Array): number {
  const counts = new Map<number, number>();
  for (const style of styles) {
    const colour = backgroundOf(style);
    if (colour < 0) return colour;
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? -1;
}

/**
 * Takes the colours from the rows from `firstRow` on. What stood out by its background is reversed, so that a selection
 * or a bar stays visible; but not under the cursor, which reversing would hide.
 */
export function removeColour({ styles, columns, cursor }: Grid, firstRow = 0): void {
  const first = firstRow * columns;
  const paper = paperOf(styles.subarray(first));
  const underCursor = cursor && cursor.row * columns + cursor.column;
  for (let index = first; index < styles.length; index++) {
    const standsOut = backgroundOf(styles[index]) !== paper && index !== underCursor;
    styles[index] = (styles[index] & ATTRIBUTES) | (standsOut ? REVERSE : 0);
  }
}
