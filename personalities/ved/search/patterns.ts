/** Ved's patterns: plain text in which ± stands for any one character, a carriage return included. */
import {
  fromBytes,
  groupBytes,
  keepCase,
  keepingCase,
  literal,
  type Matcher,
  regex,
  type Replacer,
} from "../../../src/api";

export const WILDCARD = "±";

/** The pattern as a regular expression. */
function sourceOf(pattern: string): string {
  return pattern.replace(/[*+?{()[\\.^$|]/g, "\\$&").replaceAll(WILDCARD, "(.|\n)");
}

export function patternMatcher(pattern: string, matchesCase: boolean): Matcher {
  const options = { ignoreCase: !matchesCase, withoutGroups: true };
  return pattern.includes(WILDCARD) ? regex(sourceOf(pattern), options) : literal(pattern, options);
}

/** Matches from the carriage return before a label, so the first line never has one. */
export function labelMatcher(label: string, matchesCase: boolean): Matcher {
  return regex(`\n${sourceOf(label)}($|[^[:alnum:]])`, { ignoreCase: !matchesCase, withoutGroups: true });
}

/** A wildcard keeps the character that the match has in the same place, if the match is that long. */
function fillWildcards(replacement: string, found: string): string {
  const characters = [...found];
  return Array.from(replacement, (char, index) => (char === WILDCARD ? (characters[index] ?? "") : char)).join("");
}

const WORD = /[^\s-]+/g;

/** A word such as McCoy is in none of the three cases, but still passes on its first capital. */
function keepWordCase(found: string, replacement: string): string {
  const cased = keepCase(found, replacement);
  return /^\P{L}*\p{Lu}/u.test(found) ? cased.replace(/\p{L}/u, (first) => first.toUpperCase()) : cased;
}

/** A phrase in mixed case gives each word the case of the one in its place. Further words follow the last. */
function keepPhraseCase(found: string, replacement: string): string {
  const words = found.match(WORD)?.filter((word) => /\p{L}/u.test(word)) ?? [];
  if (words.length < 2 || found === found.toUpperCase()) return keepWordCase(found, replacement);
  let index = 0;
  return replacement.replace(WORD, (word) => keepWordCase(words[Math.min(index++, words.length - 1)], word));
}

/** With case-sense off, each replacement takes the case of what it replaces. */
export function replacerFor(replacement: string, matchesCase: boolean): Replacer {
  const inCase = matchesCase ? (_: string, typed: string): string => typed : keepPhraseCase;
  if (!replacement.includes(WILDCARD)) return keepingCase(replacement, inCase);
  return (match, bytes) => {
    const found = fromBytes(groupBytes(match, bytes));
    return inCase(found, fillWildcards(replacement, found));
  };
}
