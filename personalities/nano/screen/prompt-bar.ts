/** The status row while it holds a question. */
import { spacesToTabStop } from "../../../src/commands/tabs";
import { type Field, writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { clipEnd, stringWidth } from "../../../src/text/width";
import type { Nano } from "../state";
import { styleOf } from "./layout";

/** A label is cut so as to leave this many columns for its colon and the answer. */
const ROOM_FOR_ANSWER = 5;

/** Which column of an answer that starts at `base` is shown first, when its cursor is in this column of it. */
function answerPageStart(column: number, base: number, columns: number): number {
  if (column === 0 || base + column < columns - 1) return 0;
  const stride = columns - base - 2;
  return stride > 0 ? column - 1 - ((column - 1) % stride) : column - 1;
}

/** Where the answer starts on the screen, which of its columns is shown there, and which has the cursor. */
function placeAnswer(editor: Nano, label: string, field: Field): Record<"base" | "start" | "cursor", number> {
  const { columns } = editor.size;
  const base = writtenWidth(clipEnd(label, columns - ROOM_FOR_ANSWER)) + 2;
  const cursor = stringWidth(field.beforeCursor, editor.view.columns.look);
  return { base, cursor, start: answerPageStart(cursor, base, columns) };
}

/** The index in an answer of the character that is drawn in a column of the screen. */
export function answerIndexAt(editor: Nano, label: string, field: Field, column: number): number {
  const { base, start } = placeAnswer(editor, label, field);
  return clipEnd(field.value, start + column - base, editor.view.columns.look).length;
}

/** An answer with its tabs widened, and its blanks marked if those of the text are. */
function shownAnswer({ view, state: { settings } }: Nano, answer: string): string {
  const [tabMark, spaceMark] = settings.whitespacedisplay ? settings.whitespace : "  ";
  const tabAfter = (done: string): string =>
    tabMark + spacesToTabStop(stringWidth(done), view.columns.look.tabSize).slice(1);
  const pieces = answer.replaceAll(" ", () => spaceMark).split("\t");
  return pieces.reduce((done, piece) => done + tabAfter(done) + piece);
}

export function drawPromptBar(editor: Nano, grid: Grid, row: number, label: string, field: Field): void {
  const { settings, edition } = editor.state;
  const style = styleOf(settings, "prompt");
  const { base, start, cursor } = placeAnswer(editor, label, field);
  const answer = shownAnswer(editor, field.value);
  grid.fill(row, style);
  grid.write(row, base - start, answer, style);
  grid.write(row, 0, `${clipEnd(label, base - 2)}:${start > 0 ? edition.edgeSigns.left : " "}`, style);
  const isCut = base + writtenWidth(answer) - start > grid.columns;
  if (isCut) grid.write(row, grid.columns - 1, edition.edgeSigns.right, style);
  grid.cursor = { row, column: base + cursor - start };
}

/** A question that one key answers. */
export function drawQuestion(editor: Nano, grid: Grid, row: number, question: string): void {
  const style = styleOf(editor.state.settings, "prompt");
  grid.fill(row, style);
  grid.cursor = { row, column: grid.write(row, 0, question, style, grid.columns - 1) };
}
