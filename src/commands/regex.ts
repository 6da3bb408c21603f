/** Regular expressions as the user types them. */
import { Refusal } from "../editor/errors";
import { PatternError } from "../text/pattern/expression";
import type { Matcher } from "../text/pattern/matcher";
import { posix } from "../text/pattern/posix";

export interface RegexOptions {
  readonly ignoreCase?: boolean;
  /** Groups may be left out of the matches, which is several times quicker. */
  readonly withoutGroups?: boolean;
}

/** A Matcher for a POSIX extended regular expression. One that is malformed is refused, with the reason. */
export function regex(source: string, options: RegexOptions = {}): Matcher {
  try {
    return posix(source, options);
  } catch (error) {
    throw error instanceof PatternError ? new Refusal(error.message) : error;
  }
}
