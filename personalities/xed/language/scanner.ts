import { Refusal } from "../../../src/editor/errors";
import { ESC } from "./command-lines";

/** A command line that cannot be understood. Nothing of it is run. */
export class SyntaxFault extends Refusal {
  constructor(reason: string) {
    super(`syntax error: ${reason}`);
  }
}

export type StringKind = "search" | "text";

const DEEPEST_NESTING = 100;

/** Reads a command line from left to right. */
export class Scanner {
  index = 0;
  /** The first string that the line ended in, with no Esc after it. */
  openString: StringKind | undefined;
  private depth = 0;

  constructor(readonly source: string) {}

  get isAtEnd(): boolean {
    return this.index >= this.source.length;
  }

  /** The next character; empty at the end. */
  take(): string {
    return this.match(/./su) ?? "";
  }

  /** Passes these characters if they come next. */
  accept(characters: string): boolean {
    const isNext = this.source.startsWith(characters, this.index);
    if (isNext) this.index += characters.length;
    return isNext;
  }

  /** Passes and returns what a pattern matches just here. */
  match(pattern: RegExp): string | undefined {
    const sticky = new RegExp(pattern, pattern.flags + "y");
    sticky.lastIndex = this.index;
    const found = sticky.exec(this.source)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  /** As `match`, for what must come next. */
  require(pattern: RegExp, complaint: string): string {
    const found = this.match(pattern);
    if (found === undefined) throw new SyntaxFault(complaint);
    return found;
  }

  /** All up to the next Esc, which is passed too. */
  string(kind: StringKind): string {
    const found = this.match(/[^\x1b]*/)!;
    if (!this.accept(ESC)) this.openString ??= kind;
    return found;
  }

  /** A file name in quotes, if one comes next. */
  fileName(): string | undefined {
    if (!this.accept('"')) return undefined;
    const name = this.require(/[^"\x1b\0]+/, "missing file name");
    this.require(/"/, 'missing "');
    return name;
  }

  /** Parses what is inside a bracket. */
  nested<Result>(parse: () => Result): Result {
    if (++this.depth > DEEPEST_NESTING) throw new SyntaxFault("nested too deep");
    const result = parse();
    this.depth--;
    return result;
  }
}
