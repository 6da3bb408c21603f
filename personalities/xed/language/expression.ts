/** Expressions: parsed once into functions, and worked out in 32 bits. */
import { Interrupted } from "../../../src/editor/errors";
import { typedBy } from "../keys/characters";
import type { Dialect, Operation, Xed } from "../state";
import { valueOfCode } from "./character-values";
import { Failure } from "./failure";
import { type Scanner, SyntaxFault } from "./scanner";

/** `keys` holds a keystroke for each K. */
type Value = (editor: Xed, keys: readonly number[]) => number;
type Operators = Readonly<Record<string, (left: number, right: number) => number | boolean>>;

function divisor(value: number): number {
  if (value === 0) throw new Failure("divide by 0");
  return value;
}

const OR: Operators = { "!": (left, right) => left | right };
const AND: Operators = { "&": (left, right) => left & right };
const COMPARISONS: Operators = {
  ">=": (left, right) => left >= right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  "<": (left, right) => left < right,
  "=": (left, right) => left === right,
  "#": (left, right) => left !== right,
};
const SUMS: Operators = { "+": (left, right) => left + right, "-": (left, right) => left - right };
const PRODUCTS: Operators = {
  "*": Math.imul,
  "/": (left, right) => left / divisor(right),
  "\\": (left, right) => left % divisor(right),
};

const NO_KEYS: readonly number[] = [];

/** The low 32 bits of a number, which may have a "0x" or a minus before it. */
export function wrapNumber(digits: string): number {
  return Number(BigInt.asIntN(32, BigInt(digits)));
}

class ExpressionParser {
  keyCount = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly dialect: Dialect,
  ) {}

  /** What follows an opening parenthesis, with the closing one. */
  enclosed(): Value {
    const value = this.scanner.nested(() => this.chain(OR, () => this.chain(AND, () => this.negation())));
    if (!this.accept(")")) throw new SyntaxFault("missing )");
    return value;
  }

  private accept(characters: string): boolean {
    this.scanner.match(/ */);
    return this.scanner.accept(characters);
  }

  /** Operands that are joined by operators of one rank, from left to right. */
  private chain(operators: Operators, operand: () => Value): Value {
    const { truth } = this.dialect;
    const nextSymbol = (): string | undefined => Object.keys(operators).find((symbol) => this.accept(symbol));
    const first = operand();
    const rest: { apply: Operators[string]; value: Value }[] = [];
    for (let symbol = nextSymbol(); symbol; symbol = nextSymbol()) {
      rest.push({ apply: operators[symbol], value: operand() });
    }
    if (rest.length === 0) return first;
    return (editor, keys) => {
      let total = first(editor, keys);
      for (const { apply, value } of rest) {
        const result = apply(total, value(editor, keys));
        total = result === true ? truth : Number(result) | 0;
      }
      return total;
    };
  }

  private negation(): Value {
    const { hasNot, truth } = this.dialect;
    if (!hasNot || !this.accept("~")) return this.chain(COMPARISONS, () => this.sum());
    const value = this.scanner.nested(() => this.negation());
    return (editor, keys) => (value(editor, keys) === 0 ? truth : 0);
  }

  private sum(): Value {
    return this.chain(SUMS, () => this.chain(PRODUCTS, () => this.factor()));
  }

  private factor(): Value {
    if (this.accept("(")) return this.enclosed();
    if (this.accept("+")) return this.scanner.nested(() => this.factor());
    if (this.accept("-")) {
      const value = this.scanner.nested(() => this.factor());
      return (editor, keys) => -value(editor, keys) | 0;
    }
    return this.character() ?? this.number() ?? this.namedFactor();
  }

  /** The Windows help prints ^a as <^a>, so that is taken too. */
  private character(): Value | undefined {
    const isBracketed = this.accept("<^");
    if (!isBracketed && !this.accept("^")) return undefined;
    const code = this.scanner.require(/./su, "missing character after ^").codePointAt(0)!;
    if (isBracketed) this.scanner.require(/>/, "missing >");
    return (editor) => valueOfCode(editor, code);
  }

  private number(): Value | undefined {
    const isHex = this.accept("$");
    const digits = isHex ? "0x" + this.scanner.require(/[\da-f]+/i, "missing hex number") : this.scanner.match(/\d+/);
    if (digits === undefined) return undefined;
    const value = wrapNumber(digits);
    return () => value;
  }

  private namedFactor(): Value {
    const symbol = this.scanner.take().toUpperCase();
    if (symbol === "K") {
      const index = this.keyCount++;
      return (_, keys) => keys[index];
    }
    const factor = this.dialect.factors[symbol];
    if (!factor) throw new SyntaxFault("missing value in ( )");
    return factor.value;
  }
}

/** Ctrl-C is Break here too, or a loop that waits for keys could not be stopped. */
async function readKeystrokes(editor: Xed, count: number): Promise<number[]> {
  const values: number[] = [];
  editor.personality.settle(editor);
  while (values.length < count) {
    const key = await editor.readKey();
    if (key.name === "<C-c>") throw new Interrupted();
    values.push(valueOfCode(editor, typedBy(key)?.codePointAt(0) ?? 0));
  }
  return values;
}

/** Parses what follows an opening parenthesis. */
export function parseExpression(scanner: Scanner, dialect: Dialect): Operation {
  const parser = new ExpressionParser(scanner, dialect);
  const value = parser.enclosed();
  const description = "Work out the expression, and put its value in the Variable";
  const assign = (editor: Xed, keys = NO_KEYS): void => {
    editor.state.variable = value(editor, keys);
  };
  if (parser.keyCount === 0) return { description, run: assign };
  return { description, run: async (editor) => assign(editor, await readKeystrokes(editor, parser.keyCount)) };
}
