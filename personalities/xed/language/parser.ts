/** Turns a command line into a tree of instructions, so that it is read only once however often it loops. */
import type { Direction } from "../../../src/commands/motion";
import { keyOfCharacter } from "../../../src/editor/keys";
import { caretSymbol, isUnprintable } from "../../../src/text/width";
import type { Operation, Xed } from "../state";
import { SPELLED_KEY } from "./command-lines";
import { namedOperation } from "./named-verbs";
import { parseExpression } from "./expression";
import { Scanner, type StringKind, SyntaxFault } from "./scanner";

/** Infinity for #. */
export type Count = number | "variable";

/** A `repeat` is one command with a count before it. The body of each ends with an `end`. */
export interface Block {
  readonly kind: "line" | "loop" | "repeat" | "conditional";
  readonly count: Count;
  readonly body: readonly Instruction[];
}

type Action =
  | { readonly kind: "operation"; readonly operation: Operation; readonly isEndless?: boolean }
  | { readonly kind: "block"; readonly block: Block }
  | { readonly kind: "call"; readonly line: number }
  | { readonly kind: "jump"; readonly count: Count }
  | { readonly kind: "exit" | "end" | "go" };

/** An action, and the part of its line that it was read from. */
export type Instruction = Action & { readonly from: number; readonly to: number };

export interface Program {
  readonly source: string;
  readonly block: Block;
  /** The command lines that it runs with P. */
  readonly calls: readonly number[];
}

const CLOSERS = { line: "", loop: "}", conditional: "]" };

/** Marks an operation that is all of a loop which only its failure can end, so that it can be done in one go. */
function markEndless(body: Instruction[], count: Count): Instruction[] {
  const [first, second] = body;
  const isEndless = second?.kind === "jump" ? second.count === Infinity : second?.kind === "end" && count === Infinity;
  return first.kind === "operation" && isEndless ? [{ ...first, isEndless }, ...body.slice(1)] : body;
}

class Parser {
  readonly calls: number[] = [];
  readonly scanner: Scanner;

  constructor(
    private readonly editor: Xed,
    source: string,
  ) {
    this.scanner = new Scanner(source);
  }

  /** All up to and with the closing bracket, or to the end of the line. */
  block(kind: keyof typeof CLOSERS, count: Count): Block {
    const { scanner } = this;
    const closer = CLOSERS[kind];
    const body: Instruction[] = [];
    for (;;) {
      scanner.match(/[ \x1b]*/);
      const from = scanner.index;
      if (closer === "" ? scanner.isAtEnd : scanner.accept(closer)) {
        body.push({ kind: "end", from, to: scanner.index });
        return { kind, count, body: kind === "conditional" ? body : markEndless(body, count) };
      }
      if (scanner.isAtEnd) throw new SyntaxFault(`missing ${closer}`);
      body.push(this.instruction());
    }
  }

  private instruction(): Instruction {
    const { scanner } = this;
    const from = scanner.index;
    const earlySign = this.sign();
    const count = this.count();
    const sign = earlySign ?? this.sign();
    const bracket = sign === undefined ? this.bracket(count) : undefined;
    if (bracket) return { kind: "block", block: bracket, from, to: scanner.index };
    if (sign === undefined && scanner.match(/j/i)) {
      return { kind: "jump", count: count === undefined || count === 1 ? Infinity : count, from, to: scanner.index };
    }
    const single = { ...this.action(sign), from, to: scanner.index };
    if (count === undefined || count === 1) return single;
    const body = markEndless([single, { kind: "end", from: single.to, to: single.to }], count);
    return { kind: "block", block: { kind: "repeat", count, body }, from, to: single.to };
  }

  private sign(): Direction | undefined {
    if (this.scanner.accept("+")) return 1;
    return this.scanner.accept("-") ? -1 : undefined;
  }

  private count(): Count | undefined {
    const written = this.scanner.match(/#|_|\d+/);
    if (written === undefined) return undefined;
    this.scanner.match(/ */);
    if (written === "_") return "variable";
    return written === "#" ? Infinity : Math.max(1, Number(written));
  }

  private bracket(count: Count | undefined): Block | undefined {
    const { scanner } = this;
    if (scanner.accept("{")) return scanner.nested(() => this.block("loop", count ?? 1));
    if (!scanner.accept("[")) return undefined;
    if (count !== undefined) throw new SyntaxFault("count before [");
    return scanner.nested(() => this.block("conditional", 1));
  }

  private action(sign: Direction | undefined): Action {
    const { editor, scanner } = this;
    const { dialect } = editor.state.edition;
    const symbol = scanner.match(SPELLED_KEY) ?? scanner.require(/[^\x1b]/u, "missing command");
    const verb = /^[ -~]$/.test(symbol) ? dialect.verbs[symbol.toUpperCase()] : undefined;
    if (sign !== undefined && !verb?.takesSign) throw new SyntaxFault("+ or - before no search");
    if (verb) editor.hooks.onTypedCommand?.(symbol.toUpperCase());
    if (verb) return { kind: "operation", operation: verb.parse({ editor, scanner, sign }) };
    if (symbol === "(") editor.hooks.onTypedCommand?.("expression");
    if (symbol === "(") return { kind: "operation", operation: parseExpression(scanner, dialect) };
    if (symbol === ";") return { kind: "exit" };
    if (symbol !== "p" && symbol !== "P") return this.directKey(symbol);
    const line = Number(scanner.require(/\d/, "P needs a line, 0-9"));
    this.calls.push(line);
    return { kind: "call", line };
  }

  private directKey(symbol: string): Action {
    const code = symbol.codePointAt(0)!;
    const isControl = isUnprintable(code);
    const name = isControl ? keyOfCharacter(symbol === "\n" ? "\r" : symbol).name : symbol;
    const { keymap, state } = this.editor;
    const binding = keymap.lookUp("direct", state.edition.keysInLines?.[name] ?? name);
    if (!binding) throw new SyntaxFault(`${isControl ? caretSymbol(code) : symbol} is no command`);
    if (binding.command === "run-command-line") return { kind: "go" };
    return { kind: "operation", operation: namedOperation(this.editor, binding.command, binding.argument) };
  }
}

/** Throws a SyntaxFault, having changed nothing. */
export function parseLine(editor: Xed, source: string): Program {
  const parser = new Parser(editor, source);
  return { source, block: parser.block("line", 1), calls: parser.calls };
}

/** The kind of string that the start of a line has got to, if it has got to one. */
export function openStringOf(editor: Xed, start: string): StringKind | undefined {
  const parser = new Parser(editor, start);
  try {
    parser.block("line", 1);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
  }
  return parser.scanner.openString;
}
