/**
 * The numbered command lines. A line is a string of the keys that were typed, without the Esc before it and the two
 * after it. Enter is LF, as in the text, and a key that sends no character is spelled out: `<F5>`, `<M-w>`.
 */
import { Field } from "../../../src/screen/field";
import { rangeBetween } from "../../../src/text/ranges";
import type { Range } from "../../../src/text/text";

export const ESC = "\x1b";
export const SPELLED_KEY = /<(?:(?:[CMS]-)+(?:\w+|.)|F\d+|Up|Down|Left|Right|Home|End|PgUp|PgDn|Ins|Del)>/;

export class CommandLine extends Field {
  /** The other end of the highlight, if there is one. */
  anchor: number | undefined;
  overwrites = false;
  /** Its earlier values, latest last, and those that undoing has left. */
  readonly past: string[] = [];
  readonly future: string[] = [];

  get selection(): Range | undefined {
    const { anchor = this.cursor, cursor } = this;
    return anchor === cursor ? undefined : rangeBetween(anchor, cursor);
  }

  override set(value: string): void {
    this.replace(0, this.value.length, value);
  }

  override replace(from: number, to: number, text = ""): string {
    if (from < to || text !== "") {
      this.past.push(this.value);
      this.future.length = 0;
    }
    this.anchor = undefined;
    return super.replace(from, to, text);
  }

  /** Steps over a key that is spelled out as over one character. */
  override next(index = this.cursor): number {
    const spelled = new RegExp(`^${SPELLED_KEY.source}`).exec(this.value.slice(index));
    return spelled ? index + spelled[0].length : super.next(index);
  }

  override previous(index = this.cursor): number {
    const spelled = new RegExp(`${SPELLED_KEY.source}$`).exec(this.value.slice(0, index));
    return spelled ? spelled.index : super.previous(index);
  }

  travel(way: "undo" | "redo"): void {
    const [source, target] = way === "undo" ? [this.past, this.future] : [this.future, this.past];
    const value = source.pop();
    if (value === undefined) return;
    target.push(this.value);
    this.anchor = undefined;
    super.set(value);
  }
}

export class CommandLines {
  readonly all: readonly CommandLine[];
  number: number;
  /** Whether the current line is being typed. */
  isEditing = false;
  private cycles = true;

  constructor(
    count: number,
    private readonly firstCycled: number,
  ) {
    this.all = Array.from({ length: count }, () => new CommandLine());
    this.number = firstCycled;
  }

  get current(): CommandLine {
    return this.all[this.number];
  }

  /** Clears a line for typing: the next one while cycling is on. */
  startNew(): void {
    if (this.cycles) this.number = this.number + 1 < this.all.length ? this.number + 1 : this.firstCycled;
    this.current.set("");
  }

  /** Goes to a neighbouring line, and turns cycling on. */
  step(by: number): void {
    this.number = (this.number + by + this.all.length) % this.all.length;
    this.cycles = true;
  }

  /** Goes to a line and stays there. */
  select(number: number): void {
    this.number = number;
    this.cycles = false;
  }
}
