/**
 * Emoji that are several code points. The grid gives each of those its own cells, but a terminal may join them into one
 * picture, and only if they come with nothing between them. No terminal says which it does.
 */
import { cellText, CONTINUED, type Grid } from "../../../screen/grid";

const FIRST_FLAG_LETTER = 0x1f1e6;
const JOINING = /\u200d|\ufe0f|[\u{1f1e6}-\u{1f1ff}]|[\u{1f3fb}-\u{1f3ff}]/u;
const SKIN_TONE = /^[\u{1f3fb}-\u{1f3ff}]/u;
const FLAG_LETTER = /^[\u{1f1e6}-\u{1f1ff}]/u;

function before(codes: Uint32Array, index: number): number {
  return codes[index - 1] === CONTINUED ? index - 2 : index - 1;
}

/** The index of the first cell of the picture that a cell belongs to. */
export function pictureStart({ codes, columns }: Grid, index: number): number {
  const rowStart = index - (index % columns);
  const textAt = (at: number): string => (at < rowStart ? "" : cellText(codes[at]));
  let start = codes[index] === CONTINUED ? index - 1 : index;
  let flagLetters = 0;
  while (FLAG_LETTER.test(textAt(start - flagLetters))) flagLetters++;
  if (flagLetters > 0) return start - ((flagLetters - 1) % 2);
  while (start > rowStart && (SKIN_TONE.test(textAt(start)) || textAt(before(codes, start)).endsWith("\u200d"))) {
    start = before(codes, start);
  }
  return start;
}

/** The index of the cell from which on a row's columns depend on the terminal; Infinity if there is none. */
export function firstJoin(grid: Grid, row: number): number {
  const { codes, columns } = grid;
  for (let index = row * columns; index < (row + 1) * columns; index++) {
    if (codes[index] >= FIRST_FLAG_LETTER && JOINING.test(cellText(codes[index]))) return pictureStart(grid, index);
  }
  return Infinity;
}
