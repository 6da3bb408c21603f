/** Reading a macro's DO ... OD and IF ... FI. */
import { Refusal } from "../../../src/editor/errors";

/** Whether the text at the cursor starts with something, or does not. */
export interface Condition {
  readonly text: string;
  readonly isEqual: boolean;
}

export type Step =
  | { readonly kind: "keys"; readonly keys: string }
  | { readonly kind: "times"; readonly count: number; readonly body: Step[] }
  | { readonly kind: "until" | "if"; readonly condition: Condition; readonly body: Step[] };

const SYNTAX_ERROR = "Macro syntax error - macro definition ignored";
const BAD_CONDITION = "?Macro conditional expression syntax error";
const ESCAPE = "\x1b";

/** After Esc a keyword is a command, in either case. Among typed text it must be in capitals and look the part. */
const COMMAND_KEYWORD = /^\x1b *(DO|IF|OD|FI)(?![a-z0-9]) */i;
const BARE_OPENER = /^ *(DO(?= +(?:\d|@|UNTIL\b))|IF(?= +@)) +/;
const BARE_CLOSER = /^ *(OD|FI)(?![A-Za-z0-9])/;

class Reader {
  private at = 0;
  private wordMayStart = true;

  constructor(
    private readonly source: string,
    private readonly eoln: string,
  ) {}

  /** The steps up to a closing keyword, or up to the end if none is expected. */
  steps(closer?: "OD" | "FI"): Step[] {
    const steps: Step[] = [];
    for (;;) {
      const { keys, keyword } = this.keysUpToKeyword(closer !== undefined);
      if (keys !== "") steps.push({ kind: "keys", keys });
      if (keyword === "DO" || keyword === "IF") steps.push(this.construct(keyword));
      else if (keyword !== closer) throw new Refusal(SYNTAX_ERROR);
      else {
        this.skipSeparator();
        return steps;
      }
    }
  }

  private keysUpToKeyword(isInside: boolean): { keys: string; keyword?: string } {
    const start = this.at;
    for (; this.at < this.source.length; this.at++) {
      const end = this.at;
      const char = this.source[end];
      const mayBeBare = this.wordMayStart || char === " ";
      const found =
        (char === ESCAPE && this.take(COMMAND_KEYWORD)) ||
        (mayBeBare && (this.take(BARE_OPENER) || (isInside && this.take(BARE_CLOSER))));
      if (found) return { keys: this.source.slice(start, end), keyword: found[1].toUpperCase() };
      this.wordMayStart = char <= " " || char === this.eoln;
    }
    return { keys: this.source.slice(start) };
  }

  private construct(keyword: "DO" | "IF"): Step {
    const count = keyword === "DO" ? this.take(/^\d+/) : null;
    if (count) {
      this.skipSeparator();
      return { kind: "times", count: Number(count[0]), body: this.steps("OD") };
    }
    if (keyword === "DO") this.take(/^UNTIL */i);
    const condition = this.condition();
    this.skipSeparator();
    return { kind: keyword === "DO" ? "until" : "if", condition, body: this.steps(keyword === "DO" ? "OD" : "FI") };
  }

  private condition(): Condition {
    const [, operator, text] = this.take(/^@ *([^"\s]*) *"([^"]+)"/) ?? [];
    if (text === undefined) throw new Refusal(BAD_CONDITION);
    if (operator !== "=" && operator !== "!=") throw new Refusal("Invalid relational op in macro conditional");
    return { text, isEqual: operator === "=" };
  }

  /** One blank, or the RETURN that enters a command, belongs to the keyword before it. */
  private skipSeparator(): void {
    if ([" ", this.eoln].includes(this.source[this.at])) this.at++;
    this.wordMayStart = true;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.source.slice(this.at));
    this.at += found?.[0].length ?? 0;
    return found;
  }
}

/** Throws a Refusal that says what is wrong. */
export function parseProgram(definition: string, eoln: string): Step[] {
  return new Reader(definition, eoln).steps();
}

/** A macro file's lines as one definition. Line breaks and indentation are only layout. */
export function joinLines(lines: readonly string[]): string {
  if (lines.length === 1) return lines[0];
  const isKeywordLine = (line: string): boolean => BARE_OPENER.test(line) || /^(OD|FI)$/.test(line);
  return lines.map((line) => (isKeywordLine(line.trim()) ? ` ${line.trim()} ` : line.trimStart())).join("");
}
