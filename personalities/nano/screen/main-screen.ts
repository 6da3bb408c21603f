/** The screen while text is being edited. */
import type { Grid } from "../../../src/screen/grid";
import { describePosition } from "../editing/reports";
import type { Nano } from "../state";
import { drawEditWindow } from "./edit-window";
import { drawHelpLines, drawMessage, drawStatus, helpLinesOf } from "./footer";
import { layoutOf } from "./layout";
import { drawMiniBar } from "./mini-bar";
import { Importance } from "./status";
import { bufferTitle, drawTitleBar } from "./title-bar";

/** Whether the status row has another use, so that messages only pass over it. */
function sharesStatusRow({ state, size }: Nano): boolean {
  return state.settings.minibar || state.settings.zero || size.rows === 1;
}

/** Whether a message that matters enough covers a shared status row. */
export function hasPassingMessage(editor: Nano): boolean {
  const { status } = editor.state;
  return sharesStatusRow(editor) && status.isFresh && status.importance > Importance.routine;
}

function drawStatusRow(editor: Nano, grid: Grid, row: number): void {
  const { settings, status } = editor.state;
  if (hasPassingMessage(editor)) drawStatus(editor, grid);
  else if (settings.zero || grid.rows === 1) return;
  else if (settings.minibar) drawMiniBar(editor, grid, row);
  else if (settings.constantshow && !status.isFresh) {
    drawMessage(editor, grid, row, describePosition(editor), Importance.report);
  } else drawStatus(editor, grid);
}

export function drawMainScreen(editor: Nano, grid: Grid): void {
  const layout = layoutOf(editor);
  if (layout.hasTitle) drawTitleBar(editor, grid, bufferTitle(editor));
  drawEditWindow(editor, grid);
  drawStatusRow(editor, grid, layout.statusRow);
  if (layout.hasHelpLines) drawHelpLines(grid, layout, helpLinesOf(editor, "main"));
}
