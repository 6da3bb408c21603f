/** Ved's patterns: plain text in which ± stands for any one character, a carriage return included. */
import { groupBytes, keepingCase } from "../../../src/commands/replacing";
import { isAlphanumeric, keepCase } from "../../../src/text/characters";
import { compile } from "../../../src/text/pattern/compile";
import { anchor, either, type Expression, noneOf, sequence, text } from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import type { Matcher } from "../../../src/text/pattern/matcher";
import type { Replacer } from "../../../src/text/replace-all";
import { asBytes } from "../../../src/text/text";
import { fromBytes } from "../../../src/text/utf8";

export const WILDCARD = "±";

function expressionOf(pattern: string): Expression {
  const anyCharacter = either(noneOf(), text("\n"));
  const pieces = pattern.split(new RegExp(`(${WILDCARD})`)).filter((piece) => piece !== "");
  return sequence(...pieces.map((piece) => (piece === WILDCARD ? anyCharacter : text(piece))));
}

export function patternMatcher(pattern: string, matchesCase: boolean): Matcher {
  const options = { ignoreCase: !matchesCase };
  return pattern.includes(WILDCARD) ? compile(expressionOf(pattern), options) : literal(pattern, options);
}

/** Matches from the carriage return before a label, so the first line never has one. */
export function labelMatcher(label: string, matchesCase: boolean): Matcher {
  const end = either(anchor("lineEnd"), noneOf(isAlphanumeric));
  return compile(sequence(text("\n"), expressionOf(label), end), { ignoreCase: !matchesCase });
}

/** A wildcard keeps the character that the match has in the same place, if the match is that long. */
function fillWildcards(replacement: string, found: string): string {
  const characters = [...found];
  return Array.from(replacement, (char, index) => (char === WILDCARD ? (characters[index] ?? "") : char)).join("");
}

/** With case-sense off, each replacement takes the case of what it replaces. */
export function replacerFor(replacement: string, matchesCase: boolean): Replacer {
  if (!replacement.includes(WILDCARD)) {
    const fixed = asBytes(replacement);
    return matchesCase ? () => fixed : keepingCase(replacement);
  }
  return (match, bytes) => {
    const found = fromBytes(groupBytes(match, bytes));
    const filled = fillWildcards(replacement, found);
    return matchesCase ? filled : keepCase(found, filled);
  };
}
