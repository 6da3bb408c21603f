/** The rules by which text is coloured. Their patterns are POSIX extended expressions. */
import { buildMachine } from "../../text/pattern/compile";
import type { Machine } from "../../text/pattern/job";
import { parsePosix } from "../../text/pattern/posix";
import type { Style } from "../style";

/** Colours each match within a line. */
interface LineRule {
  readonly style: Style;
  readonly pattern: string;
  readonly ignoreCase?: boolean;
}

/** Colours from each `start` through the next `end`, over any number of lines; without one, to the end of the text. */
interface RegionRule {
  readonly style: Style;
  readonly start: string;
  readonly end: string;
  readonly ignoreCase?: boolean;
}

/** Each rule is applied to the whole text with no regard to the others, and a later one paints over an earlier one. */
export type Rule = LineRule | RegionRule;

const machines = new Map<string, Machine>();

/** Compiles a pattern, once for all texts. Throws a PatternError. */
export function machineFor(pattern: string, ignoreCase = false): Machine {
  const key = (ignoreCase ? "i" : "-") + pattern;
  let machine = machines.get(key);
  if (!machine) {
    machine = buildMachine(parsePosix(pattern).expression, { ignoreCase, longest: true, withoutGroups: true });
    machines.set(key, machine);
  }
  return machine;
}
