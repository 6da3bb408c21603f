/** The second editor, and scrolling that leaves the cursor where it is. */
import { scrollBy } from "../../../../src/commands/scrolling";
import type { Commands } from "../../../../src/editor/personality";
import type { View } from "../../../../src/editor/view";
import { moveVertically } from "../../editing/motion";
import { Failure } from "../../language/failure";
import { layoutOf } from "../../screen/layout";
import { type Pane, scrollToCursor } from "../../screen/text-window";
import type { WinState, XedWin } from "../state";

/** The least that the two panes and the line between them need. */
const SMALLEST_SPLIT = 3;

function otherView({ views, view }: XedWin): View | undefined {
  return views.find((other) => other !== view && other.document === view.document);
}

export function panesOf(editor: XedWin): Pane[] {
  const area = layoutOf(editor).text;
  const other = otherView(editor);
  const [start, size] = editor.state.splitsSideBySide ? (["column", "columns"] as const) : (["row", "rows"] as const);
  if (!other || area[size] < SMALLEST_SPLIT) return [{ view: editor.view, area }];
  const [first, second] = editor.views.filter((view) => view === editor.view || view === other);
  const half = Math.floor(area[size] / 2);
  return [
    { view: first, area: { ...area, [size]: half } },
    { view: second, area: { ...area, [start]: area[start] + half + 1, [size]: area[size] - half - 1 } },
  ];
}

/** Only the editor that is in use follows its cursor. */
export function settlePanes(editor: XedWin): void {
  const { state } = editor;
  state.rowsAbove = state.settings.showsMenuBar ? 1 : 0;
  const panes = panesOf(editor);
  if (!state.isScrolledAway) {
    scrollToCursor(
      editor,
      panes.find(({ view }) => view === editor.view)!,
    );
  }
  for (const { view } of panes) view.columns.look = editor.view.columns.look;
}

export function closeSecondView(editor: XedWin): void {
  const other = otherView(editor);
  if (other) editor.closeView(other);
}

function toggleSecondView(editor: XedWin): void {
  if (otherView(editor)) return closeSecondView(editor);
  const { cursor, top } = editor.view;
  Object.assign(editor.addView(editor.document), { cursor, top });
}

function goToOtherView(editor: XedWin): void {
  const other = otherView(editor);
  if (!other) throw new Failure("no second editor");
  editor.view = other;
}

/** With a fixed cursor line the text cannot scroll alone. */
export function scroll(editor: XedWin, lines: number): void {
  if (editor.state.settings.hasFixedLine) return moveVertically(editor, lines);
  scrollBy(editor.view, lines);
  editor.state.isScrolledAway = true;
}

export const paneCommands: Commands<WinState> = {
  "toggle-second-view": { description: "Show or close a second editor on the same text", run: toggleSecondView },
  "other-view": { description: "Go to the other editor", run: goToOtherView },
  "turn-split": {
    description: "Put the two editors side by side, or one above the other",
    run: ({ state }) => (state.splitsSideBySide = !state.splitsSideBySide),
  },
  "scroll-up": { description: "Scroll up a line", run: (editor) => scroll(editor, -1) },
  "scroll-down": { description: "Scroll down a line", run: (editor) => scroll(editor, 1) },
};
