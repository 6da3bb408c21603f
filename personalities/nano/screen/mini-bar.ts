/** The bar that takes the place of the title bar and sits on the status row. */
import { writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { codeSize, isRawByte } from "../../../src/text/utf8";
import { isZeroWidth } from "../../../src/text/width";
import { counted, hex } from "../../../src/text/wording";
import { shortened } from "../../pico-family/screen/shortening";
import type { Nano } from "../state";
import { styleOf } from "./layout";
import { bufferNumber, stateFlags } from "./title-bar";

/** Where each item starts, or for the position where it ends, counted from the right edge. */
const FROM_RIGHT = { position: 27, code: 23, flags: 13, percentage: 6 };
const NAME_COLUMN = 2;
const MOST_CODES = 3;

/** The code of the character under the cursor, and those of the first marks that combine with it. */
function characterCodes({ text, view }: Nano): string {
  const code = text.codeAt(view.cursor);
  if (code < 0) return "  ----";
  if (isRawByte(code)) return `  0x${hex(code & 0xff, 2)}`;
  const codes = [code];
  let pos = view.cursor + codeSize(code);
  for (; codes.length < MOST_CODES && isZeroWidth(text.codeAt(pos)); pos += codeSize(text.codeAt(pos))) {
    codes.push(text.codeAt(pos));
  }
  return "U+" + codes.map((one) => hex(one, 4)).join("|");
}

function tally(editor: Nano): string {
  if (editor.state.reportsSize) return ` (${counted(editor.text.linesInFile, "line")})`;
  return editor.views.length > 1 ? ` ${bufferNumber(editor)}` : "";
}

export function drawMiniBar(editor: Nano, grid: Grid, row: number): void {
  const { document, view, text } = editor;
  const { settings } = editor.state;
  const { columns } = grid;
  const style = styleOf(settings, "mini");
  const name = document.path ?? "(nameless)";
  const indent = writtenWidth(name) + FROM_RIGHT.position - 8 > columns ? 0 : NAME_COLUMN;
  grid.fill(row, style);
  const label = shortened(name, columns - 2) + (document.isModified ? " *" : "  ") + tally(editor);
  const used = grid.write(row, indent, label, style);
  const place = (fromRight: number, item: string): void => {
    if (columns - fromRight > used) grid.write(row, columns - fromRight, item, style);
  };
  const codes = characterCodes(editor);
  const hasMarks = settings.constantshow && codes.includes("|");
  if (settings.stateflags && !hasMarks) place(FROM_RIGHT.flags, stateFlags(editor));
  if (settings.constantshow) {
    const position = `${view.line},${view.column + 1}`;
    place(FROM_RIGHT.position + position.length, position);
    place(FROM_RIGHT.code, codes);
  }
  place(FROM_RIGHT.percentage, `${Math.floor((100 * view.line) / text.lineCount)}%`.padStart(4));
}
