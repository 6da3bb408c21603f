/** An original editor's own command-line switches. */
import { UsageError } from "./errors";

/** One switch. One that is named "help" prints the usage. */
export interface Switch {
  readonly name: string;
  /**
   * Its spellings: "-k", "--fill", or a word with one dash such as "-version". Others, such as "/R", are only listed.
   */
  readonly flags: readonly string[];
  /** What its value is called in the help, if it takes one. */
  readonly value?: string;
  /** The value may be left out, so it must be attached: -r40. */
  readonly isValueOptional?: boolean;
  readonly description: string;
}

export interface GivenSwitch {
  readonly name: string;
  readonly value: string;
}

export interface Arguments {
  /** In the order given. */
  readonly switches: readonly GivenSwitch[];
  /** Everything else in its order: file names, `+12`, `NOTE.TXT/R`, `-`. */
  readonly operands: readonly string[];
  /** Those of them that came after `--`. */
  readonly names?: readonly string[];
}

/** Parses as getopt does: short switches may be joined, long ones shortened, and "--" ends them. */
export function parseSwitches(words: readonly string[], known: readonly Switch[]): Arguments {
  const rest = [...words];
  const switches: GivenSwitch[] = [];
  const operands: string[] = [];
  const names: string[] = [];
  const byFlag = (flag: string): Switch | undefined => known.find(({ flags }) => flags.includes(flag));
  const take = (found: Switch, flag: string, attached: string | undefined): void => {
    const value = attached ?? (found.value && !found.isValueOptional ? rest.shift() : "");
    if (value === undefined) throw new UsageError(`${flag} needs a value (${found.value})`);
    if (value !== "" && !found.value) throw new UsageError(`${flag} takes no value`);
    switches.push({ name: found.name, value });
  };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const whole = byFlag(word);
    if (word === "--") names.push(...rest.splice(0));
    else if (!word.startsWith("-") || word === "-") operands.push(word);
    else if (whole) take(whole, word, undefined);
    else if (word.startsWith("--")) {
      const [flag, attached] = word.split(/=(.*)/s);
      take(byFlag(flag) ?? byStartOfFlag(flag, known), flag, attached);
    } else {
      const found = byFlag(word.slice(0, 2));
      if (!found) throw new UsageError(`Unknown option ${word.slice(0, 2)}`);
      take(found, word.slice(0, 2), found.value ? word.slice(2) : undefined);
      if (!found.value) rest.unshift("-" + word.slice(2));
    }
  }
  return { switches, operands: [...operands, ...names], names };
}

function byStartOfFlag(start: string, known: readonly Switch[]): Switch {
  const found = known.filter(({ flags }) => flags.some((flag) => flag.startsWith(start)));
  if (found.length !== 1) throw new UsageError(`${found.length === 0 ? "Unknown" : "Ambiguous"} option ${start}`);
  return found[0];
}
