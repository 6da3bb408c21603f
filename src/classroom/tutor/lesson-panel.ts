import type { Grid, Size } from "../../screen/grid";
import { background, BOLD, BRIGHT, Colour, foreground, type Style } from "../../screen/style";
import { wrapWords } from "../../screen/window";
import type { Panel } from "../panel";
import type { Lesson } from "./course";

const BAR = background(Colour.cyan) | foreground(Colour.black);
const BODY = background(Colour.blue) | foreground(Colour.white + BRIGHT);
const HINT = background(Colour.blue) | foreground(Colour.yellow + BRIGHT);
const SOLVED = background(Colour.green) | foreground(Colour.black);

/** The rows under the editor that state a lesson's task and count its keys. */
export class LessonPanel implements Panel {
  keys = 0;
  showsHint = false;
  /** The keys that open the menu, in words. */
  menuKeys = (): string => "Shift-F12";
  /** Shown in place of the task once the lesson is over. */
  verdict: { readonly text: string; readonly isSolved: boolean } | undefined;

  constructor(
    private readonly lesson: Lesson,
    private readonly heading: string,
  ) {}

  /** Always with room for the hint, so that the editor's screen keeps its size. */
  rows({ columns }: Size): number {
    return (
      1 + this.wrapped(this.lesson.task, columns).length + this.wrapped(`Hint: ${this.lesson.hint}`, columns).length
    );
  }

  paint(grid: Grid, first: number): void {
    const count = ` keys ${this.keys}, par ${this.lesson.answer.length} `;
    const body = this.verdict?.isSolved ? SOLVED : BODY;
    for (let row = first; row < grid.rows; row++) grid.fill(row, row === first ? BAR : body);
    grid.write(first, 1, this.heading, BAR | BOLD);
    grid.write(first, grid.columns - count.length, count, BAR);
    const parts: [string, Style][] = this.verdict
      ? [[this.verdict.text, body]]
      : [
          [this.lesson.task, body],
          [this.showsHint ? `Hint: ${this.lesson.hint}` : `${this.menuKeys()}: hint, start again, skip, stop`, HINT],
        ];
    const lines = parts.flatMap(([text, style]) => this.wrapped(text, grid.columns).map((line) => ({ line, style })));
    lines.forEach(({ line, style }, index) => grid.write(first + 1 + index, 1, line, style));
  }

  private wrapped(text: string, columns: number): string[] {
    return text.split("\n").flatMap((line) => wrapWords(line, Math.max(1, columns - 2)));
  }
}
