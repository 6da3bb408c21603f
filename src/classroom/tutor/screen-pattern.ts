/**
 * A goal's `shows`: a regular expression in JavaScript's notation. JavaScript's own matcher can take for ever and cannot
 * be stopped, so the engine's runs it, with a fixed allowance of work that is the same on every machine.
 */
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { buildMachine } from "../../text/pattern/compile";
import {
  anchor,
  assertion,
  backReference,
  either,
  type Expression,
  group,
  oneOf,
  PatternError,
  repeat,
  sequence,
  text,
} from "../../text/pattern/expression";
import { type Job, type Machine, WORK_PER_SLICE } from "../../text/pattern/job";
import { toBytes } from "../../text/utf8";

const ALLOWANCE = 16 * WORK_PER_SLICE;

/** The groups of one machine: the whole pattern, or one look ahead or behind. */
type Groups = AST.CapturingGroup[];

function isWordByte(byte = 0): boolean {
  return /\w/.test(String.fromCharCode(byte));
}

export class ScreenPattern {
  /** Whether a screen has used up the allowance, and so has counted as no match. */
  hasGivenUp = false;
  private readonly flags: string;
  private readonly machine: Machine;
  private job: Job = { bytes: new Uint8Array(), blindAt: -1, allowance: 0 };
  /** What each look ahead or behind has found out about this screen. */
  private readonly findings: Map<number, boolean>[] = [];

  /** Throws if the pattern is malformed. */
  constructor(readonly source: string) {
    // The engine's characters are code points, and only with this flag are JavaScript's.
    this.flags = /[\u{10000}-\u{10ffff}]/u.test(source) ? "u" : "";
    const { alternatives } = new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, {
      unicode: this.flags === "u",
    });
    this.machine = this.machineFor(alternatives);
  }

  test(screen: string): boolean {
    this.job = { bytes: toBytes(screen), blindAt: -1, allowance: ALLOWANCE };
    for (const found of this.findings) found.clear();
    const isFound = this.finds(this.machine, 0, this.job.bytes.length);
    return isFound && this.job.allowance > -Infinity;
  }

  private finds(machine: Machine, from: number, lastStart: number): boolean {
    const outcome = machine(this.job, from, lastStart);
    if (typeof outcome !== "function") return outcome !== null;
    [this.hasGivenUp, this.job.allowance] = [true, -Infinity];
    return false;
  }

  private machineFor(alternatives: AST.Alternative[], ...after: Expression[]): Machine {
    return buildMachine(sequence(this.either(alternatives, []), ...after), { withoutGroups: true });
  }

  private either(alternatives: AST.Alternative[], groups: Groups): Expression {
    return either(...alternatives.map(({ elements }) => sequence(...elements.map((one) => this.element(one, groups)))));
  }

  private element(node: AST.Element, groups: Groups): Expression {
    switch (node.type) {
      case "Character":
        return text(String.fromCodePoint(node.value));
      case "Group":
        return this.either(node.alternatives, groups);
      case "CapturingGroup":
        return group(groups.push(node), this.either(node.alternatives, groups));
      case "Quantifier":
        return repeat(this.element(node.element, groups), node.min, node.max);
      case "Backreference": {
        const number = groups.indexOf(node.resolved as AST.CapturingGroup) + 1;
        if (number > 0) return backReference(number);
        throw new PatternError(
          `${node.raw} must follow its group, with no look ahead or behind around just one of them`,
        );
      }
      case "Assertion":
        return this.assertion(node);
      default: {
        const set = new RegExp(node.raw, this.flags);
        const character = oneOf((code) => set.test(String.fromCodePoint(code)));
        return set.test("\n") ? either(character, text("\n")) : character;
      }
    }
  }

  private assertion(node: AST.Assertion): Expression {
    if (node.kind === "word") {
      return assertion((bytes, at) => (isWordByte(bytes[at - 1]) !== isWordByte(bytes[at])) !== node.negate);
    }
    if (node.kind !== "lookahead" && node.kind !== "lookbehind") {
      return anchor(node.kind === "start" ? "lineStart" : "lineEnd");
    }
    const found = new Map<number, boolean>();
    this.findings.push(found);
    const look = node.kind === "lookahead" ? this.lookAhead(node, found) : this.lookBehind(node, found);
    return assertion((_, at) => look(at) !== node.negate);
  }

  private lookAhead(node: AST.LookaroundAssertion, found: Map<number, boolean>): (at: number) => boolean {
    const machine = this.machineFor(node.alternatives);
    return (at) => found.get(at) ?? found.set(at, this.finds(machine, at, at)).get(at)!;
  }

  /** One pass notes every place where the body can end, by failing there. */
  private lookBehind(node: AST.LookaroundAssertion, found: Map<number, boolean>): (at: number) => boolean {
    const noteEnd = assertion((_, at) => !found.set(at, true));
    const machine = this.machineFor(node.alternatives, noteEnd);
    return (at) => {
      if (found.size === 0) found.set(-1, this.finds(machine, 0, this.job.bytes.length));
      return found.has(at);
    };
  }
}
