/** The status line, whose fields close up, and then make way for a message, as room runs out. */
import { baseName } from "../../../src/editor/paths";
import { writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { background, BOLD, Colour, foreground, PLAIN, type Style } from "../../../src/screen/style";
import type { Range } from "../../../src/text/text";
import { isScooping } from "../editing/scooping";
import { boxOfKey } from "../editing/typing";
import { bufferOf, freeSpace, type Xed } from "../state";

export interface StatusField {
  /** Empty for a field that has nothing to show. */
  readonly text: string;
  readonly style?: Style;
  /** Where the line is too long, the field with the highest number goes first. Those with none stay. */
  readonly spare?: number;
  /** What a click on it runs. */
  readonly command?: string;
}

const ERROR_STYLE = BOLD | foreground(Colour.red);
const WARNING_STYLE = foreground(Colour.black) | background(Colour.yellow);
const MESSAGE_WIDTH = 9;
const LINE_NUMBER_LABEL = "Cmd:";
const CENTRE_OF_KEYPAD = "5";

function widthOf(fields: readonly StatusField[], gap: number): number {
  return fields.reduce((sum, { text }) => sum + writtenWidth(text) + gap, -gap);
}

function fieldsThatFit(fields: readonly StatusField[], width: number): StatusField[] {
  const kept = fields.filter(({ text }) => text !== "");
  for (const field of kept.filter(({ spare }) => spare).sort((a, b) => b.spare! - a.spare!)) {
    if (widthOf(kept, 1) > width) kept.splice(kept.indexOf(field), 1);
  }
  return kept;
}

/** The first field is the message. Its usual room keeps the others from shifting whenever it changes. */
export function placeFields(fields: readonly StatusField[], width: number): (StatusField & Range)[] {
  const kept = fieldsThatFit(fields, width);
  const others = kept.slice(1);
  const gap = Math.max(widthOf(others, 2) + MESSAGE_WIDTH + 2, widthOf(kept, 2)) <= width ? 2 : 1;
  const secondColumn = Math.min(MESSAGE_WIDTH + gap, width - widthOf(others, gap));
  let column = 0;
  return kept.map((field) => {
    const placed = { ...field, from: column, to: column + writtenWidth(field.text) };
    column = Math.max(secondColumn, placed.to + gap);
    return placed;
  });
}

export function drawStatusLine(grid: Grid, row: number, fields: readonly StatusField[]): void {
  for (const { from, text, style } of placeFields(fields, grid.columns)) grid.write(row, from, text, style);
}

/** Puts the cursor on the number of the command line, where the status line shows that. */
export function pointAtLineNumber(grid: Grid): void {
  const row = grid.rows - 1;
  const column = grid.lines()[row].indexOf(LINE_NUMBER_LABEL);
  if (column >= 0) grid.cursor = { row, column: column + LINE_NUMBER_LABEL.length };
}

type CommonField = "message" | "line" | "scoop" | "case" | "direction" | "mode" | "box" | "at" | "column" | "modified";

/** The fields that every edition has. */
export function commonFields(editor: Xed): Record<CommonField, StatusField> {
  const { state, view, document } = editor;
  const { scoop, overwrites } = state;
  const mode = overwrites ? { text: "OVR", style: WARNING_STYLE } : { text: "ins" };
  return {
    message: state.error === "" ? { text: "ok" } : { text: state.error, style: ERROR_STYLE },
    line: { text: LINE_NUMBER_LABEL + state.lines.number, spare: 2 },
    scoop: { text: `Scoop:${scoop.free}`, style: isScooping(editor) ? WARNING_STYLE : PLAIN, spare: 5 },
    case: { text: state.settings.ignoresCase ? "S=s" : "S#s", spare: 3, command: "toggle-search-case" },
    direction: { text: state.searchDirection > 0 ? "->" : "<-", spare: 3, command: "reverse-search" },
    mode: { ...mode, spare: 2, command: "toggle-overwrite" },
    box: { text: boxOfKey(state, CENTRE_OF_KEYPAD) ?? "", spare: 2, command: "next-box-set" },
    at: { text: `At:${bufferOf(editor).locationOf(view.cursor)}`, spare: 1 },
    column: { text: `Col:${view.column}`, spare: 1 },
    modified: { text: document.isModified ? "Mod" : "", spare: 1 },
  };
}

function fileNames(editor: Xed): string {
  const paths = [bufferOf(editor).inputPath, editor.document.path];
  return paths.flatMap((path) => (path === undefined ? [] : [baseName(path)])).join(" ");
}

const USUAL_WIDTH = 80;

/** The ten fields of XED 3.2, and on a wide screen the names of the files. */
export function statusFields(editor: Xed): StatusField[] {
  const { error, information } = editor.state;
  const common = commonFields(editor);
  return [
    error === "" && information !== "" ? { text: information, style: BOLD } : common.message,
    common.line,
    common.scoop,
    common.case,
    common.direction,
    common.mode,
    common.box,
    { text: `Rem:${freeSpace(editor)}`, spare: 6 },
    common.at,
    common.column,
    common.modified,
    { text: editor.size.columns > USUAL_WIDTH ? fileNames(editor) : "", spare: 7 },
  ];
}
