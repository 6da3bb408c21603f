/** Breaking all long lines with carriage returns. */
import { type Columns, type Job, LF, wrapPoint } from "../../../src/api";
import { askLine, numberBetween } from "../prompts/dialogues";
import type { Ved } from "../state";

const NARROWEST_FORMAT = 32;
const WIDEST_FORMAT = 250;

/** Breaks every line that is wider than `width`: in place of its last blanks that fit, or inside a longer word. */
function* breakLongLines(columns: Columns, width: number): Job<void> {
  const { text } = columns;
  for (let start = 0; start < text.length; yield) {
    const edge = columns.placeAt(start, width).pos;
    if (edge === text.length || text.byteAt(edge) === LF) start = edge + 1;
    else {
      const { from, to } = wrapPoint(columns, start, width, { mayOverflow: false }) ?? { from: edge, to: edge };
      start = text.byteAt(to) === LF ? to + 1 : text.replace(from, to, "\n");
    }
  }
}

export async function format(editor: Ved): Promise<void> {
  const answer = await askLine(editor, `Line width (${NARROWEST_FORMAT}..${WIDEST_FORMAT}):`);
  await editor.complete(breakLongLines(editor.view.columns, numberBetween(answer, NARROWEST_FORMAT, WIDEST_FORMAT)));
}
