import { Grid, type Size } from "../../screen/grid";
import { background, BOLD, BRIGHT, Colour, foreground, type Style } from "../../screen/style";
import { wrapWords } from "../../screen/window";
import type { Lesson } from "./course";

const BAR = background(Colour.cyan) | foreground(Colour.black);
const BODY = background(Colour.blue) | foreground(Colour.white + BRIGHT);
const HINT = background(Colour.blue) | foreground(Colour.white + BRIGHT) | BOLD;
const SOLVED = background(Colour.green) | foreground(Colour.black);

/** A lesson never has a larger screen than this, so that paging and filling do the same for everyone. */
const STANDARD: Size = { rows: 24, columns: 80 };

function wrapped(text: string, columns: number): string[] {
  return text.split("\n").flatMap((line) => wrapWords(line, Math.max(1, columns - 2)));
}

/** Always with room for the hint, so that the editor's screen keeps its size. */
function panelRows(task: string, hint: string, columns: number): number {
  return 1 + wrapped(task, columns).length + wrapped(`Hint: ${hint}`, columns).length;
}

/** The editor always keeps at least half the rows. */
function editorRows({ rows, columns }: Size, task: string, hint: string): number {
  return rows - Math.min(panelRows(task, hint, columns), rows >> 1);
}

/** Whether all of the task and the hint can be seen on a standard screen. */
export function fitsPanel({ task, hint }: Lesson): boolean {
  return panelRows(task, hint, STANDARD.columns) <= STANDARD.rows >> 1;
}

/** The rows under the editor that state a lesson's task and count its keys. */
export class LessonPanel {
  keys = 0;
  /** The keys that open the menu, in words. */
  menuKeys = (): string => "Shift-F12";
  showsHint = false;
  /** Why work that looks right is not accepted. */
  nudge = "";
  /** Shown in place of the task once the lesson is over. */
  verdict: { readonly text: string; readonly isSolved: boolean } | undefined;
  readonly task: string;
  private readonly hint: string;

  constructor(
    private readonly lesson: Lesson,
    private readonly heading: string,
    readonly wording = (text: string): string => text,
  ) {
    [this.task, this.hint] = [wording(lesson.task), wording(lesson.hint)];
  }

  /** All that it says but the count. */
  get text(): string {
    return `${this.heading}. ${this.verdict?.text ?? `${this.task} ${this.advice}`}`;
  }

  private get advice(): string {
    if (this.nudge !== "") return `${this.wording(this.nudge)}. ${this.menuKeys()}: target`;
    return this.showsHint ? `Hint: ${this.hint}` : `${this.menuKeys()}: hint, target, start again, skip, stop`;
  }

  /** What is left for the editor on a screen of that size. */
  editorSize(screen: Size): Size {
    const columns = Math.min(screen.columns, STANDARD.columns);
    const standard = editorRows(STANDARD, this.lesson.task, this.lesson.hint);
    return { rows: Math.min(standard, editorRows({ rows: screen.rows, columns }, this.task, this.hint)), columns };
  }

  /** The editor's screen with the panel below it. A replay may have a size that must be cut to fit. */
  compose(editor: Grid, screen: Size): Grid {
    const grid = new Grid(screen.rows, screen.columns);
    const [rows, columns] = [Math.min(editor.rows, screen.rows - 1), Math.min(editor.columns, screen.columns)];
    for (let row = 0; row < rows; row++) {
      const start = row * editor.columns;
      grid.codes.set(editor.codes.subarray(start, start + columns), row * grid.columns);
      grid.styles.set(editor.styles.subarray(start, start + columns), row * grid.columns);
    }
    const { cursor, cursorShape } = editor;
    Object.assign(grid, {
      cursor: cursor && cursor.row < rows && cursor.column < columns ? cursor : undefined,
      cursorShape,
    });
    this.paint(grid, rows, columns);
    return grid;
  }

  private paint(grid: Grid, first: number, columns: number): void {
    const count = ` keys ${this.keys}, par ${this.lesson.par} `;
    const body = this.verdict?.isSolved ? SOLVED : BODY;
    const styled = (text: string, style: Style): [string, Style][] =>
      wrapped(text, columns).map((line) => [line, style]);
    const room = grid.rows - first - 1;
    const advice = styled(this.advice, HINT).slice(0, this.showsHint || this.nudge ? Infinity : 1);
    // Where there is no room for both, advice matters more than the end of a task, which the target's page repeats.
    const task = styled(this.task, body).slice(0, Math.max(1, room - advice.length));
    const lines = this.verdict ? styled(this.verdict.text, body).slice(-room) : [...task, ...advice];
    const end = first + Math.max(1 + lines.length, panelRows(this.task, this.hint, columns));
    for (let row = first; row < end; row++) grid.fill(row, row === first ? BAR : body, 0, columns);
    grid.write(first, 1, this.heading, BAR | BOLD, columns);
    grid.write(first, columns - count.length, count, BAR);
    lines.forEach(([line, style], index) => grid.write(first + 1 + index, 1, line, style));
  }
}
