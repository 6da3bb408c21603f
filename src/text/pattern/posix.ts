/** POSIX extended regular expressions, with the GNU escapes and the GNU C library's error messages. */
import { CLASSES, isWordCharacter, type Member, range } from "./characters";
import { compile, type PatternOptions } from "./compile";
import {
  anchor,
  backReference,
  either,
  type Expression,
  group,
  noneOf,
  oneOf,
  PatternError,
  repeat,
  sequence,
  text,
  TOO_BIG,
} from "./expression";
import type { Matcher } from "./matcher";

const LONGEST_SOURCE = 50_000;
const LARGEST_COUNT = 32_767;
/** How deep groups, and repeats of repeats, may be nested. */
const DEEPEST = 250;
const LAST_NAMEABLE_GROUP = 9;

const BAD_REPEAT = "Invalid preceding regular expression";
const BAD_COUNT = "Invalid content of \\{\\}";
const BAD_RANGE = "Invalid range end";
const OPEN_BRACKET = "Unmatched [, [^, [:, [., or [=";
const REPEAT_SIGNS = new Set("*+?{");
const SIGNS = new Set("*+?{()[\\.^$|");

const ESCAPES: Readonly<Record<string, Expression | undefined>> = {
  "<": anchor("wordStart"),
  ">": anchor("wordEnd"),
  b: anchor("wordEdge"),
  B: anchor("notWordEdge"),
  "`": anchor("restStart"),
  "'": anchor("lineEnd"),
  w: oneOf(isWordCharacter),
  W: noneOf(isWordCharacter),
  s: oneOf(CLASSES.space),
  S: noneOf(CLASSES.space),
};

/** A leftmost-longest Matcher for the expression. Throws a PatternError. */
export function posix(source: string, options: Omit<PatternOptions, "longest"> = {}): Matcher {
  return compile(parsePosix(source).expression, { ...options, longest: true });
}

/** The tree of an expression, and how many groups it has. Throws a PatternError. */
export function parsePosix(source: string): { expression: Expression; groupCount: number } {
  if (source.length > LONGEST_SOURCE) throw new PatternError(TOO_BIG);
  const parser = new Parser([...source]);
  return { expression: parser.alternatives(0), groupCount: parser.groupCount };
}

class Parser {
  groupCount = 0;
  private at = 0;
  /** A bit for each group that a back-reference may name here: it is closed and not in another alternative. */
  private closedGroups = 0;
  /** How deeply the expression that was read last is nested. */
  private height = 0;

  constructor(private readonly source: readonly string[]) {}

  alternatives(depth: number): Expression {
    const closedBefore = this.closedGroups;
    let closedAfter = closedBefore;
    const branches: Expression[] = [];
    let height = 0;
    do {
      this.closedGroups = closedBefore;
      branches.push(this.branch(depth));
      height = Math.max(height, this.height);
      closedAfter |= this.closedGroups;
    } while (this.skip("|"));
    this.closedGroups = closedAfter;
    this.height = height;
    return either(...branches);
  }

  private peek(ahead = 0): string | undefined {
    return this.source[this.at + ahead];
  }

  private skip(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  /** The next character, which must be there. */
  private take(complaint: string): string {
    if (this.at >= this.source.length) throw new PatternError(complaint);
    return this.source[this.at++];
  }

  /** Outside all groups, a closing parenthesis is an ordinary character. */
  private branch(depth: number): Expression {
    const parts: Expression[] = [];
    let height = 0;
    while (this.at < this.source.length && this.peek() !== "|" && (this.peek() !== ")" || depth === 0)) {
      parts.push(this.piece(depth));
      height = Math.max(height, this.height);
    }
    this.height = height;
    return sequence(...parts);
  }

  private piece(depth: number): Expression {
    this.height = 0;
    let piece = this.atom(depth);
    while (piece.kind !== "anchor" && REPEAT_SIGNS.has(this.peek() ?? "")) {
      piece = this.repeated(piece);
      this.height++;
    }
    if (this.height > DEEPEST) throw new PatternError(TOO_BIG);
    return piece;
  }

  private atom(depth: number): Expression {
    const character = this.source[this.at++];
    if (REPEAT_SIGNS.has(character)) throw new PatternError(BAD_REPEAT);
    switch (character) {
      case "(":
        return this.group(depth + 1);
      case "[":
        return this.bracket();
      case "\\":
        return this.escape(this.take("Trailing backslash"));
      case ".":
        return noneOf();
      case "^":
        return anchor("lineStart");
      case "$":
        return anchor("lineEnd");
      default:
        return text(character + this.plainRun());
    }
  }

  /** The ordinary characters that come next, short of one that is repeated. */
  private plainRun(): string {
    const { source } = this;
    let run = "";
    while (this.at < source.length && !SIGNS.has(source[this.at]) && !REPEAT_SIGNS.has(source[this.at + 1])) {
      run += source[this.at++];
    }
    return run;
  }

  private group(depth: number): Expression {
    if (depth > DEEPEST) throw new PatternError(TOO_BIG);
    const number = ++this.groupCount;
    const body = this.alternatives(depth);
    this.take("Unmatched ( or \\(");
    if (number <= LAST_NAMEABLE_GROUP) this.closedGroups |= 1 << number;
    this.height++;
    return group(number, body);
  }

  private escape(character: string): Expression {
    if (character < "1" || character > "9") return ESCAPES[character] ?? text(character);
    if (!(this.closedGroups & (1 << Number(character)))) throw new PatternError("Invalid back reference");
    return backReference(Number(character));
  }

  private repeated(body: Expression): Expression {
    const sign = this.source[this.at++];
    if (sign !== "{") return repeat(body, sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity);
    const low = this.count();
    const hasComma = this.skip(",");
    const min = low ?? 0;
    const max = hasComma ? (this.count() ?? Infinity) : low;
    if (max === undefined || min > max || !this.skip("}")) throw new PatternError(BAD_COUNT);
    if ((max === Infinity ? min : max) > LARGEST_COUNT) throw new PatternError(TOO_BIG);
    return repeat(body, min, max);
  }

  /** The number before the next comma or closing brace, if there is one. */
  private count(): number | undefined {
    let digits = "";
    while (this.peek() !== "," && this.peek() !== "}") digits += this.take("Unmatched \\{");
    if (/\D/.test(digits)) throw new PatternError(BAD_COUNT);
    return digits === "" ? undefined : Math.min(Number(digits), LARGEST_COUNT + 1);
  }

  private bracket(): Expression {
    const negated = this.skip("^");
    if (this.peek() === undefined) throw new PatternError("Invalid regular expression");
    const members = [this.bracketMember()];
    while (!this.skip("]")) {
      if (this.peek() === "-" && this.peek(1) !== "]") throw new PatternError(BAD_RANGE);
      members.push(this.bracketMember());
    }
    return negated ? noneOf(...members) : oneOf(...members);
  }

  private bracketMember(): Member {
    const first = this.bracketElement();
    if (typeof first !== "string" || this.peek() !== "-" || this.peek(1) === "]") return first;
    this.at++;
    const last = this.bracketElement();
    if (typeof last !== "string" || last.codePointAt(0)! < first.codePointAt(0)!) throw new PatternError(BAD_RANGE);
    return range(first, last);
  }

  /** A character, or a test for what cannot be the end of a range. */
  private bracketElement(): Member {
    const character = this.take(OPEN_BRACKET);
    const mark = this.peek();
    if (character !== "[" || (mark !== ":" && mark !== "." && mark !== "=")) return character;
    this.at++;
    let name = "";
    while (this.peek() !== mark || this.peek(1) !== "]") name += this.take(OPEN_BRACKET);
    this.at += 2;
    if (mark === ":") return namedClass(name);
    if ([...name].length !== 1) throw new PatternError("Invalid collation character");
    return mark === "." ? name : range(name, name);
  }
}

function namedClass(name: string): Member {
  if (!Object.hasOwn(CLASSES, name)) throw new PatternError("Invalid character class name");
  return CLASSES[name as keyof typeof CLASSES];
}
