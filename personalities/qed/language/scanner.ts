import { EdError } from "../prompts/messages";

const LARGEST_NUMBER = 2 ** 40;
/** A later code point takes two places in a string. */
const LAST_SINGLE_UNIT = 0xffff;

/** Reads a command line from left to right. */
export class Scanner {
  private at = 0;

  constructor(private readonly line: string) {}

  /** The next character, which is not taken; empty at the end. */
  get next(): string {
    if (this.isAtEnd) return "";
    const code = this.line.codePointAt(this.at)!;
    return code > LAST_SINGLE_UNIT ? String.fromCodePoint(code) : this.line[this.at];
  }

  get isAtEnd(): boolean {
    return this.at >= this.line.length;
  }

  rewind(): void {
    this.at = 0;
  }

  take(): string {
    const { next } = this;
    this.at += next.length;
    return next;
  }

  /** Takes the next character if it is one of these, and returns it. */
  takeOneOf(characters: string): string | undefined {
    return !this.isAtEnd && characters.includes(this.line[this.at]) ? this.line[this.at++] : undefined;
  }

  /** Takes what a sticky expression matches here. */
  takeMatch(expression: RegExp): string | undefined {
    expression.lastIndex = this.at;
    const found = expression.exec(this.line)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  takeRest(): string {
    const rest = this.line.slice(this.at);
    this.at = this.line.length;
    return rest;
  }

  takeNumber(): number | undefined {
    const start = this.at;
    while (this.takeOneOf("0123456789"));
    return this.at === start ? undefined : Math.min(LARGEST_NUMBER, Number(this.line.slice(start, this.at)));
  }

  needNumber(): number {
    const number = this.takeNumber();
    if (number === undefined) throw new EdError("syntax");
    return number;
  }

  skipBlanks(): void {
    while (this.takeOneOf(" \t"));
  }

  /** Refuses anything more on the line. */
  needEnd(): void {
    this.skipBlanks();
    if (!this.isAtEnd) throw new EdError("syntax");
  }

  /** Takes a pattern or a replacement, as it is written, and its closing delimiter. Brackets may hide a delimiter. */
  takeUntil(delimiter: string, hasBrackets = false): string {
    const start = this.at;
    while (this.next !== delimiter) {
      if (hasBrackets && this.next === "[" && this.takeMatch(/\[(?:\\.|[^\\\]])*\]/suy)) continue;
      if (this.take() === "\\") this.take();
      if (this.isAtEnd) break;
    }
    const found = this.line.slice(start, this.at);
    if (this.take() === "") throw new EdError("invalidPattern");
    return found;
  }

  /** Takes a text and its closing double quote. */
  takeUntilQuote(): string {
    const quoted = this.takeMatch(/[^"]*"/y);
    if (quoted === undefined) throw new EdError("syntax");
    return quoted.slice(0, -1);
  }
}
