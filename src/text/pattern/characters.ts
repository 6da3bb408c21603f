/** Sets of characters, the POSIX classes, and which characters differ only in case. */
import { LF } from "../bytes";

export type CharacterTest = (code: number) => boolean;

/** Part of a set: each character of a string, or all code points that pass a test. */
export type Member = string | CharacterTest;

export interface CharacterSet {
  readonly members: readonly Member[];
  readonly negated: boolean;
}

export const ASCII_LIMIT = 0x80;
const ASCII_CASE_BIT = 0x20;

/** The characters from `first` to `last`, in the order of their code points. */
export function range(first: string, last: string): CharacterTest {
  const low = first.codePointAt(0)!;
  const high = last.codePointAt(0)!;
  return (code) => code >= low && code <= high;
}

/** Unicode properties take milliseconds to compile, so they wait for the first character that needs them. */
function characterClass(ascii: RegExp, beyondAscii?: string): CharacterTest {
  let wide: RegExp | undefined;
  return (code) => {
    if (code < ASCII_LIMIT) return ascii.test(String.fromCharCode(code));
    if (beyondAscii === undefined) return false;
    wide ??= new RegExp(beyondAscii, "u");
    return wide.test(String.fromCodePoint(code));
  };
}

const LETTER = "[\\p{Alphabetic}\\p{Nd}]";
const BLANK = "[\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u205f\\u3000]";
const CONTROL = "[\\p{Cc}\\u2028\\u2029]";
const PRINTABLE = `(?!${CONTROL})[^\\p{Cs}\\p{Cn}]`;

/** The named classes as a UTF-8 locale has them. Invalid bytes are in none. */
export const CLASSES = {
  alnum: characterClass(/[A-Za-z0-9]/, LETTER),
  alpha: characterClass(/[A-Za-z]/, LETTER),
  blank: characterClass(/[ \t]/, BLANK),
  cntrl: characterClass(/[\0-\x1f\x7f]/, CONTROL),
  digit: characterClass(/[0-9]/),
  graph: characterClass(/[!-~]/, `(?!${BLANK})${PRINTABLE}`),
  lower: characterClass(/[a-z]/, "\\p{Lowercase}"),
  print: characterClass(/[ -~]/, PRINTABLE),
  punct: characterClass(/[!-/:-@[-`{-~]/, `(?!${BLANK}|${LETTER})${PRINTABLE}`),
  space: characterClass(/[ \t-\r]/, `${BLANK}|[\\u2028\\u2029]`),
  upper: characterClass(/[A-Z]/, "\\p{Uppercase}"),
  xdigit: characterClass(/[0-9A-Fa-f]/),
} as const;

export const isWordCharacter = characterClass(/\w/, LETTER);

/** Letters that are no plain pair of upper and lower case. Those that would join an ASCII letter are left apart. */
const LARGER_FAMILIES = ["σςΣ", "ßẞ", "åÅ\u212b", "ωΩ\u2126", "θΘϴ", "\u00b5μΜ", "ǆǅǄ", "ǉǈǇ", "ǌǋǊ", "ǳǲǱ"];

/** The character itself, and all that differ from it only in case. */
export function caseVariants(code: number): number[] {
  const character = String.fromCodePoint(code);
  const family = code < ASCII_LIMIT ? undefined : LARGER_FAMILIES.find((letters) => letters.includes(character));
  if (family) return Array.from(family, (letter) => letter.charCodeAt(0));
  const lower = character.toLowerCase();
  const upper = character.toUpperCase();
  const isPair = lower !== upper && lower.toUpperCase() === upper && upper.toLowerCase() === lower;
  if (!isPair || (character !== lower && character !== upper)) return [code];
  return [lower.codePointAt(0)!, upper.codePointAt(0)!];
}

export function differOnlyInCase(code: number, other: number): boolean {
  const couldBe = code >= ASCII_LIMIT || (code ^ other) === ASCII_CASE_BIT;
  return couldBe && caseVariants(other).includes(code);
}

/** The test for one given character. */
export function characterTest(wanted: number, ignoreCase: boolean): CharacterTest {
  if (!ignoreCase) return (code) => code === wanted;
  let variants: number[] | undefined;
  return (code) => code === wanted || (variants ??= caseVariants(wanted)).includes(code);
}

/** The test for a set, which remembers its answers for ASCII. */
export function setTest({ members, negated }: CharacterSet, ignoreCase: boolean): CharacterTest {
  const isMember = (code: number): boolean => members.some((member) => holds(member, code));
  const accepts = (code: number): boolean =>
    code !== LF && (ignoreCase ? caseVariants(code).some(isMember) : isMember(code)) !== negated;
  const known = new Array<boolean | undefined>(ASCII_LIMIT);
  return (code) => (code < ASCII_LIMIT ? (known[code] ??= accepts(code)) : accepts(code));
}

function holds(member: Member, code: number): boolean {
  if (typeof member !== "string") return member(code);
  for (const character of member) if (character.codePointAt(0) === code) return true;
  return false;
}
