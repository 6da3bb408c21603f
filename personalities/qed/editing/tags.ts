import type { Lines } from "./lines";

/** The columns [left, right), from 0, to which a tag is limited. */
export interface Limits {
  readonly left: number;
  readonly right: number;
}

const NO_LIMITS: Limits = { left: 0, right: Infinity };
/** Two tags in one place within this many milliseconds start a block. */
const DOUBLE_PRESS = 500;

/** Two numbers in order, of which the nearer has been replaced by a third. */
function stretch(low: number, high: number, value: number): [number, number] {
  return value - low < high - value ? [value, high] : [low, value];
}

/** At most two tagged lines. As in the original they are numbers, which do not follow the text. */
export class Tags {
  private numbers: number[] = [];
  private columns = NO_LIMITS;
  private former = { numbers: this.numbers, columns: NO_LIMITS, isLimited: false };
  private lastPress = { time: -Infinity, line: 0, column: 0 };

  /** Whether the limits apply is option l, which the user can also set. */
  constructor(private readonly options: { limit: boolean }) {}

  get lines(): Lines | undefined {
    const { numbers } = this;
    return numbers.length === 0 ? undefined : { first: Math.min(...numbers), last: Math.max(...numbers) };
  }

  get limits(): Limits | undefined {
    return this.options.limit ? this.columns : undefined;
  }

  /** Tags or untags a line, starts a block there, or moves the block's nearest corner there. */
  press(line: number, column: number, time: number): void {
    const { lastPress, limits } = this;
    const isSamePlace = lastPress.line === line && lastPress.column === column;
    const isDouble = isSamePlace && time - lastPress.time <= DOUBLE_PRESS;
    this.lastPress = { time, line, column };
    if (limits && this.lines) this.moveNearerLimit(limits, column);
    else if (limits || isDouble) this.startBlock(column);
    else if (this.numbers.includes(line)) {
      this.numbers = this.numbers.filter((other) => other !== line);
      return;
    }
    this.add(line);
  }

  /** Tags a line. A third tag replaces the nearer of the two. */
  add(line: number): void {
    const { lines, numbers } = this;
    if (numbers.includes(line)) return;
    this.numbers = lines && numbers.length > 1 ? stretch(lines.first, lines.last, line) : [...numbers, line];
  }

  /** Removes the tags, or brings back the last ones if there are none. */
  toggleAll(): void {
    const { numbers, columns, former, options } = this;
    this.lastPress.time = -Infinity;
    if (numbers.length > 0) {
      this.former = { numbers, columns, isLimited: options.limit };
      [this.numbers, this.columns, options.limit] = [[], NO_LIMITS, false];
    } else [this.numbers, this.columns, options.limit] = [former.numbers, former.columns, former.isLimited];
  }

  private startBlock(column: number): void {
    this.options.limit = true;
    this.columns = { left: column, right: Infinity };
  }

  private moveNearerLimit({ left, right }: Limits, column: number): void {
    const [first, last] = stretch(left, right === Infinity ? left : right - 1, column);
    this.columns = { left: first, right: last + 1 };
  }
}
