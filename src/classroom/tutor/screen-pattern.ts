/**
 * A goal's `shows`: a regular expression that means what it means to JavaScript with the flag `m`. JavaScript's own
 * matcher can take for ever and cannot be stopped, and the engine's has other rules for groups and no look around. This
 * one tries no choice twice, and has a fixed allowance of work that is the same on every machine.
 */
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { getOrMake } from "../../text/tables";

/** Steps for one screen. */
const ALLOWANCE = 300_000;

interface State {
  readonly at: number;
  /** Whether a round of a repetition has begun and has taken nothing yet, and so may not end. */
  readonly isIdle: boolean;
  /** For each group that is referred to: its text, or while it is open where it began. */
  readonly groups: readonly (string | number | null)[];
}

/** Gives the ways to go on, the preferred one first. */
type Step = (state: State) => Move[];
type Move = readonly [Step, State];
/** -1 in a look behind. */
type Direction = 1 | -1;

const MATCH: Step = () => [];

function lazily(make: () => Step): Step {
  let step: Step | undefined;
  return (state) => [[(step ??= make()), state]];
}

function changing(next: Step, change: (state: State) => Partial<State> | false): Step {
  return (state) => {
    const changed = change(state);
    return changed ? [[next, { ...state, ...changed }]] : [];
  };
}

function keyOf({ at, isIdle, groups }: State): string | number {
  const place = 2 * at + Number(isIdle);
  return groups.length === 0 ? place : place + JSON.stringify(groups);
}

export class ScreenPattern {
  /** Whether a screen has used up the allowance, and so has counted as no match. */
  hasGivenUp = false;
  private readonly referred: AST.CapturingGroup[] = [];
  private readonly simple = new Map<string, RegExp>();
  private readonly first: Step;
  private screen = "";
  private allowance = 0;
  /** What has come of each choice on this screen, by the state in which it was met. */
  private readonly outcomes = new Map<Step, Map<string | number, State | null>>();

  /** Throws if the pattern is malformed. */
  constructor(readonly source: string) {
    const pattern = new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, {});
    visitRegExpAST(pattern, {
      onCapturingGroupEnter: (group) => void (group.references.length > 0 && this.referred.push(group)),
    });
    this.first = this.either(pattern.alternatives, MATCH, 1);
  }

  test(screen: string): boolean {
    [this.screen, this.allowance] = [screen, ALLOWANCE];
    this.outcomes.clear();
    const groups = this.referred.map(() => null);
    let isFound = false;
    for (let at = 0; at <= screen.length && !isFound && this.allowance >= 0; at++) {
      isFound = this.run(this.first, { at, isIdle: false, groups }) !== null;
    }
    this.hasGivenUp ||= this.allowance < 0;
    return isFound && this.allowance >= 0;
  }

  /** The state in which the preferred match ends, or null. */
  private run(first: Step, start: State): State | null {
    // Below the moves of each choice lies a note of what has come of it.
    const waiting: (Move | ((end: State | null) => void))[] = [[first, start]];
    let end: State | null = null;
    for (let next = waiting.pop(); next && this.allowance-- > 0; next = waiting.pop()) {
      if (typeof next === "function") next(end);
      else if (end) continue;
      else if (next[0] === MATCH) end = next[1];
      else {
        const [step, state] = next;
        const moves = step(state);
        if (moves.length > 1) {
          const [ends, key] = [getOrMake(this.outcomes, step, () => new Map()), keyOf(state)];
          end = ends.get(key) ?? null;
          if (ends.has(key)) continue;
          waiting.push((outcome) => ends.set(key, outcome));
        }
        waiting.push(...moves.reverse());
      }
    }
    return end;
  }

  private either(alternatives: AST.Alternative[], next: Step, direction: Direction): Step {
    const steps = alternatives.map(({ elements }) =>
      (direction > 0 ? [...elements].reverse() : elements).reduce(
        (after, node) => this.element(node, after, direction),
        next,
      ),
    );
    return steps.length === 1 ? steps[0] : (state) => steps.map((step) => [step, state]);
  }

  private element(node: AST.Element, next: Step, direction: Direction): Step {
    switch (node.type) {
      case "Character":
        return this.taking(() => String.fromCharCode(node.value), next, direction);
      case "Backreference": {
        const index = this.referred.indexOf(node.resolved as AST.CapturingGroup);
        return this.taking(({ groups }) => (typeof groups[index] === "string" ? groups[index] : ""), next, direction);
      }
      case "Group":
      case "CapturingGroup":
        return this.group(node, next, direction);
      case "Quantifier":
        return this.repeat(node, 0, next, direction);
      case "Assertion":
        if (node.kind === "lookahead" || node.kind === "lookbehind") return this.lookAround(node, next);
        return changing(next, ({ at }) => this.holds(node.raw, at) && {});
      default:
        return changing(
          next,
          ({ at }) => this.holds(node.raw, direction > 0 ? at : at - 1) && { at: at + direction, isIdle: false },
        );
    }
  }

  /** Asks JavaScript about one class of characters or one edge, which is always quick. */
  private holds(source: string, at: number): boolean {
    const simple = getOrMake(this.simple, source, () => new RegExp(source, "my"));
    simple.lastIndex = at;
    return at >= 0 && simple.test(this.screen);
  }

  private taking(textIn: (state: State) => string, next: Step, direction: Direction): Step {
    return changing(next, (state) => {
      const text = textIn(state);
      const isThere = direction > 0 ? this.screen.startsWith(text, state.at) : this.screen.endsWith(text, state.at);
      return isThere && { at: state.at + direction * text.length, isIdle: state.isIdle && text === "" };
    });
  }

  private group(node: AST.Group | AST.CapturingGroup, next: Step, direction: Direction): Step {
    const index = this.referred.indexOf(node as AST.CapturingGroup);
    if (index < 0) return this.either(node.alternatives, next, direction);
    const setting = (after: Step, value: (state: State) => string | number): Step =>
      changing(after, (state) => ({ groups: state.groups.map((old, one) => (one === index ? value(state) : old)) }));
    const close = setting(next, ({ at, groups }) => this.screen.substring(groups[index] as number, at));
    return setting(this.either(node.alternatives, close, direction), ({ at }) => at);
  }

  /** What is left of a repetition after some rounds. Each round forgets the groups inside it. */
  private repeat(node: AST.Quantifier, rounds: number, next: Step, direction: Direction): Step {
    if (rounds === node.max) return next;
    const isOptional = rounds >= node.min;
    const isInside = this.referred.map(({ start }) => start >= node.start && start < node.end);
    const rest = lazily(() =>
      isOptional && node.max === Infinity ? choice : this.repeat(node, rounds + 1, next, direction),
    );
    const end = changing(rest, ({ isIdle }) => !(isOptional && isIdle) && {});
    const round = changing(this.element(node.element, end, direction), ({ isIdle, groups }) => ({
      isIdle: isIdle || isOptional,
      groups: groups.map((held, index) => (isInside[index] ? null : held)),
    }));
    const choice: Step = (state) => (node.greedy ? [round, next] : [next, round]).map((step) => [step, state]);
    return isOptional ? choice : round;
  }

  private lookAround(node: AST.LookaroundAssertion, next: Step): Step {
    const body = this.either(node.alternatives, MATCH, node.kind === "lookahead" ? 1 : -1);
    return changing(next, (state) => {
      const found = this.run(body, state);
      return node.negate ? !found && {} : found !== null && { groups: found.groups };
    });
  }
}
