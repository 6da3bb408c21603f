/** The mouse on the ruler: dragging the margins' marks, and drawing a guide through the text. */
import { checkedMargins } from "../../editing/margins";
import { Failure } from "../../language/failure";
import type { Margins } from "../../settings/settings";
import type { XedWin } from "../state";

function markColumns({ left, right, indent }: Margins): Margins {
  return { left, right, indent: left + indent };
}

function toggleGuide({ state }: XedWin, column: number): void {
  state.guide = state.guide === column ? undefined : column;
}

/** With no indent, its mark lies on the left margin's, which is then the one taken. */
export function clickRuler(editor: XedWin, column: number): void {
  const marks = markColumns(editor.state.settings.margins);
  editor.state.drag = (["left", "right", "indent"] as const).find((mark) => marks[mark] === column);
  if (!editor.state.drag) toggleGuide(editor, column);
}

export function dropRulerMark(editor: XedWin, mark: keyof Margins, column: number): void {
  const { settings } = editor.state;
  const { margins } = settings;
  if (column === markColumns(margins)[mark]) return toggleGuide(editor, column);
  const moved = checkedMargins({ ...margins, [mark]: mark === "indent" ? column - margins.left : column });
  if (!moved) throw new Failure("bad margins");
  settings.margins = moved;
}
