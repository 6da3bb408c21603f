/** What a case is, and holding an editor to one of its steps. README.md describes the format. */
import type { IBufferCell } from "@xterm/headless";
import type { Emulator } from "../support/emulator";
import type { Sandbox } from "../support/launch";
import type { Subject } from "./subjects";

export interface Step {
  start?: string[];
  keys?: string;
  signal?: string;
  exited?: boolean;
  screen?: string[];
  styles?: string[];
  cursor?: number[];
  rows?: Record<string, string>;
  shows?: string[];
  files?: Record<string, string | null>;
}

export interface Case {
  name: string;
  args: string[];
  files: Record<string, string>;
  steps: Step[];
}

function colourName(layer: string, isDefault: boolean, isRgb: boolean, colour: number) {
  return !isDefault && layer + (isRgb ? [colour >> 16, (colour >> 8) & 255, colour & 255].join("/") : colour);
}

function styleName(cell: IBufferCell) {
  return [
    cell.isBold() && "bold",
    cell.isDim() && "dim",
    cell.isItalic() && "italic",
    cell.isUnderline() && "underline",
    cell.isInverse() && "reverse",
    colourName("fg", cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
    colourName("bg", cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
  ]
    .filter(Boolean)
    .sort()
    .join("+");
}

/** "ROW STYLE: TEXT" for each run of styled characters, blanks left out. */
function styledRuns(emulator: Emulator) {
  return emulator.rows.flatMap((_, row) => {
    const runs: { style: string; text: string }[] = [];
    for (let column = 0; column < emulator.terminal.cols; column++) {
      const cell = emulator.cell(row, column);
      const [style, text] = [styleName(cell), cell.getChars().trim()];
      if (text === "") continue;
      if (runs.at(-1)?.style === style) runs.at(-1).text += text;
      else runs.push({ style, text });
    }
    return runs.filter(({ style }) => style).map(({ style, text }) => `${row} ${style}: ${text}`);
  });
}

function pattern(source: string) {
  return new RegExp(source.replace(/^\(\?i\)/, ""), source.startsWith("(?i)") ? "im" : "m");
}

export function expectStep(step: Step, subject: Subject, sandbox: Sandbox) {
  const { emulator } = subject;
  const { rows } = emulator;
  if (step.screen) expect(rows).toEqual(step.screen);
  if (step.styles) expect(styledRuns(emulator)).toEqual(step.styles);
  for (const source of step.shows ?? []) expect(rows.join("\n")).toMatch(pattern(source));
  for (const [row, source] of Object.entries(step.rows ?? {})) expect(rows[row]).toMatch(pattern(source));
  if (step.cursor) expect(emulator.cursor).toEqual(step.cursor);
  if (step.exited !== undefined) expect({ exited: subject.hasExited() }).toEqual({ exited: step.exited });
  for (const [name, text] of Object.entries(step.files ?? {})) {
    expect({ [name]: sandbox.read(name) ?? null }).toEqual({ [name]: text });
  }
}
