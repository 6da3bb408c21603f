/** Leafing through lines of help, or of a listing. */
import type { Commands, Editor } from "../editor/personality";
import type { Stroke } from "../editor/strokes";
import type { Grid } from "../screen/grid";

/** The names that pagers answer to. A personality with pagers adds these to its commands. */
export const pagerCommands: Commands = {
  "pager-line-down": { description: "Scroll down one line" },
  "pager-line-up": { description: "Scroll up one line" },
  "pager-page-down": { description: "Show the next page" },
  "pager-page-up": { description: "Show the page before" },
  "pager-first": { description: "Show the first page" },
  "pager-last": { description: "Show the last page" },
  "pager-close": { description: "Go back" },
};

/** What a pager shows now. */
export interface Page {
  readonly lines: readonly string[];
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

export interface Pager {
  readonly mode: string;
  /** Asked anew for each key, like `rows`, so that both can follow the size of the screen. */
  lines(): readonly string[];
  rows(): number;
  /** How many lines two pages share. */
  readonly overlap?: number;
  /** Paging on from the last page closes the pager. */
  readonly closesAtEnd?: boolean;
  paint(grid: Grid, page: Page): void;
  /** Takes any other stroke, and says whether to close. */
  other?(stroke: Stroke): boolean | Promise<boolean>;
}

export function runPager(editor: Editor, pager: Pager): Promise<void> {
  let top = 0;
  const rows = (): number => Math.max(1, pager.rows());
  const page = (): Page => {
    const lines = pager.lines();
    return { lines: lines.slice(top, top + rows()), isFirst: top === 0, isLast: top + rows() >= lines.length };
  };
  return editor.showing(
    (grid) => pager.paint(grid, page()),
    async () => {
      for (;;) {
        const stroke = await editor.readStroke(pager.mode);
        const { isLast } = page();
        const stride = Math.max(1, rows() - (pager.overlap ?? 0));
        const tops: Record<string, number | undefined> = {
          "pager-line-down": isLast ? top : top + 1,
          "pager-line-up": top - 1,
          "pager-page-down": isLast ? top : top + stride,
          "pager-page-up": top - stride,
          "pager-first": 0,
          "pager-last": pager.lines().length - rows(),
        };
        const wanted = tops[stroke.command];
        const runsOffEnd = stroke.command === "pager-page-down" && isLast;
        if (stroke.command === "pager-close" || (runsOffEnd && pager.closesAtEnd)) return;
        if (wanted !== undefined) top = Math.max(0, wanted);
        else if (await pager.other?.(stroke)) return;
      }
    },
  );
}
