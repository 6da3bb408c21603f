/** Attempts as series of screens, which a report can show with no editor of its own. */
import type { Host } from "../../editor/host";
import { formatKeys } from "../../editor/keys";
import { cellText, type Grid } from "../../screen/grid";
import { REVERSE, type Style } from "../../screen/style";
import type { Editors } from "../tutor/catalogue";
import type { Course } from "../tutor/course";
import { Replay } from "../tutor/replay";
import type { Result } from "../tutor/score";
import { formatTape } from "../tutor/work";

const MOST_STEPS = 2000;
const LONGEST_LABEL = 40;

/** The key that led to a screen, and then a row's number and its content's for each row that changed. */
type Frame = [key: string, ...changes: number[]];

/** Gives each distinct value a number, so that it is stored once. */
class Pool<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<unknown, number>();

  numberOf(value: Value, name: unknown = value): number {
    if (!this.numbers.has(name)) this.numbers.set(name, this.values.push(value) - 1);
    return this.numbers.get(name)!;
  }
}

function isSameRow(a: Grid, b: Grid, row: number): boolean {
  for (let at = row * a.columns; at < (row + 1) * a.columns; at++) {
    if (a.codes[at] !== b.codes[at] || a.styles[at] !== b.styles[at]) return false;
  }
  return true;
}

export class Films {
  readonly styles = new Pool<Style>();
  /** Each is its stretches of one style: a text, its style's number, and so on. */
  readonly rows = new Pool<(string | number)[]>();
  readonly films: Frame[][] = [];
  private readonly made = new Map<string, number>();

  constructor(
    private readonly host: Host,
    private readonly editors: Editors,
  ) {}

  /** The number of an attempt's film. */
  async of(course: Course, { index, tape, keys }: Result): Promise<number> {
    const name = `${course.title} ${index} ${formatTape(tape)}`;
    if (this.made.has(name)) return this.made.get(name)!;
    const frames: Frame[] = [];
    let [before, label]: [Grid | undefined, string] = [undefined, ""];
    const shown = { ...tape, isSolved: keys !== undefined, steps: tape.steps.slice(0, MOST_STEPS) };
    await new Replay(this.host, course, this.editors).attempt(index, shown, ({ grid }, step) => {
      if (grid.cursor) grid.styles[grid.cursor.row * grid.columns + grid.cursor.column] ^= REVERSE;
      frames.push([label, ...this.changes(before, grid)]);
      [before, label] = [grid, !step || step.size ? "(resized)" : formatKeys([step]).slice(0, LONGEST_LABEL)];
    });
    if (tape.steps.length > MOST_STEPS) frames.push([`(only ${MOST_STEPS} keys are shown)`]);
    this.made.set(name, this.films.push(frames) - 1);
    return this.films.length - 1;
  }

  private changes(before: Grid | undefined, grid: Grid): number[] {
    const changes: number[] = [];
    for (let row = 0; row < grid.rows; row++) {
      if (!before || !isSameRow(before, grid, row)) changes.push(row, this.rowOf(grid, row));
    }
    return changes;
  }

  private rowOf({ codes, styles, columns }: Grid, row: number): number {
    const stretches: (string | number)[] = [];
    let text = "";
    for (let at = row * columns, end = at + columns; at < end; at++) {
      text += cellText(codes[at]);
      if (at + 1 < end && styles[at + 1] === styles[at]) continue;
      stretches.push(text, this.styles.numberOf(styles[at]));
      text = "";
    }
    return this.rows.numberOf(stretches, stretches.join("\0"));
  }
}
