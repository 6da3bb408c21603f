/** Conversions of strings, for the Format menu. */
import { swapCase } from "../../../../src/text/characters";
import { compareByCode } from "../../../../src/text/wording";

export type Conversion = (text: string) => string;

/** Is given the lines of a text in turn, since a sentence may run on from one to the next. */
function sentenceCase(): Conversion {
  let isAtStart = true;
  return (line) =>
    line.toLowerCase().replace(/[\p{L}\p{N}]|[.!?](?=["')\]]*(?:\s|$))/gu, (found) => {
      const converted = isAtStart ? found.toUpperCase() : found;
      isAtStart = ".!?".includes(found);
      return converted;
    });
}

function titleCase(line: string): string {
  return line.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}]['’]?)\p{L}/gu, (letter) => letter.toUpperCase());
}

export const CASES: Readonly<Record<string, () => Conversion>> = {
  "Upper Case": () => (line) => line.toUpperCase(),
  "Lower Case": () => (line) => line.toLowerCase(),
  "Sentence Case": sentenceCase,
  "Title Case": () => titleCase,
  "Toggle Case": () => swapCase,
};

/** Takes out comments and tags. A "<" that starts no tag stays, and so do entities. */
export function withoutHtml(html: string): string {
  return html.replace(/<!--(?:(?!<!--).)*?-->|<[/!?a-z][^<>]*>/gis, "");
}

/** In the order of the characters' codes, but with no regard to case. */
export function sortedLines(lines: string): string {
  const keyed = lines.split("\n").map((line) => ({ line, key: line.toLowerCase() }));
  keyed.sort((a, b) => compareByCode(a.key, b.key));
  return keyed.map(({ line }) => line).join("\n");
}

/** n~ becomes ñ, and a vowel with an apostrophe gets its accent. */
export function withSpanishLetters(line: string): string {
  return line.replace(/n~|[aeiou]'/gi, ([letter, mark]) => (letter + (mark === "~" ? "\u0303" : "\u0301")).normalize());
}

/** The characters that are no letter with an accent, each followed by what it becomes. */
const SEVEN_BIT_FORMS =
  '‘` ’\' “" ”" ¡! ¢cents £pounds ¥y ¦| §s ¨" ©(c) ªa «<< ¬-- \u00ad-- ®(R) ¯_ °degrees ±+/- ²2 ³3 ´" µu ¶P ·. ¸, ' +
  "¹1 º0 »>> ¼1/4 ½1/2 ¾3/4 ¿? ÆAE ÐD ×X Ø0 Þp ßb æae ðo ÷/ øo þp";

/** Gives each character above 127 its nearest ASCII form, or a space. */
export function sevenBits(): Conversion {
  const forms = new Map(SEVEN_BIT_FORMS.split(" ").map((pair) => [pair[0], pair.slice(1)]));
  const nearest = (character: string): string => {
    return forms.get(character) ?? /^[a-z]/i.exec(character.normalize("NFD"))?.[0] ?? " ";
  };
  return (line) => line.normalize().replace(/[^\0-\x7f]/gu, nearest);
}
