/** Facts about all matches of an expression. */
import { either, type Expression, noneOf, repeat, text } from "./expression";
import { fitsNeedle } from "./needle";

/** More required text than this makes no search quicker. */
const LONGEST_REQUIRED = 32;
const ANY_TEXT = repeat(either(noneOf(), text("\n")));

/** The most line ends that a match can hold. */
export function mostLineBreaks(expression: Expression, groups = new Map<number, number>()): number {
  switch (expression.kind) {
    case "text":
      return expression.text.split("\n").length - 1;
    case "sequence":
      return expression.parts.reduce((sum, part) => sum + mostLineBreaks(part, groups), 0);
    case "either":
      return expression.parts.reduce((most, part) => Math.max(most, mostLineBreaks(part, groups)), 0);
    case "repeat": {
      const each = mostLineBreaks(expression.body, groups);
      return each === 0 || expression.max === 0 ? 0 : each * expression.max;
    }
    case "group": {
      const inside = mostLineBreaks(expression.body, groups);
      groups.set(expression.number, inside);
      return inside;
    }
    case "backReference":
      return groups.get(expression.number) ?? Infinity;
    default:
      return 0;
  }
}

/** More alternatives than this take longer to seek than the expression itself. */
const MOST_ALTERNATIVES = 4;

/** How many bytes a search for all of these texts can expect to pass over at a step. */
function strideOf(texts: readonly string[]): number {
  return texts.length === 0 ? 0 : 1 / texts.reduce((steps, { length }) => steps + 1 / length, 0);
}

/** A few runs of characters, each fit for a Needle, of which every match holds one. There may be none. */
export function requiredTexts(expression: Expression, ignoreCase: boolean): string[] {
  let best: string[] = [];
  let run = "";
  const consider = (texts: string[]): void => {
    if (strideOf(texts) > strideOf(best)) best = texts;
  };
  const visit = (part: Expression): void => {
    if (part.kind === "text") {
      for (const character of part.text) {
        run = fitsNeedle(character, ignoreCase) ? run + character : "";
        if (run !== "" && run.length <= LONGEST_REQUIRED) consider([run]);
      }
    } else if (part.kind === "sequence") {
      part.parts.forEach(visit);
    } else if (part.kind === "group") {
      visit(part.body);
    } else if (part.kind === "either") {
      const each = part.parts.length > MOST_ALTERNATIVES ? [] : part.parts.map((one) => requiredTexts(one, ignoreCase));
      const all = each.flat();
      if (each.every((texts) => texts.length > 0) && all.length <= MOST_ALTERNATIVES && strideOf(all) > 1) {
        consider(all);
      }
      run = "";
    } else if (part.kind !== "anchor" && part.kind !== "assertion") {
      if (part.kind === "repeat" && part.min > 0) visit(part.body);
      run = "";
    }
  };
  visit(expression);
  return best;
}

/**
 * An expression with no back-references or assertions that matches all that this one does, and more. A reference becomes
 * whatever its group could have matched anywhere.
 */
export function loosened(expression: Expression, groups = new Map<number, Expression>(), isCopy = false): Expression {
  const loosen = (part: Expression): Expression => loosened(part, groups, isCopy);
  switch (expression.kind) {
    case "sequence":
    case "either":
      return { ...expression, parts: expression.parts.map(loosen) };
    case "repeat":
      return { ...expression, body: loosen(expression.body) };
    case "group":
      if (!isCopy) groups.set(expression.number, expression.body);
      return loosen(expression.body);
    case "backReference": {
      const body = groups.get(expression.number);
      // Copies of copies could grow without bound.
      return body && !isCopy ? loosened(body, groups, true) : ANY_TEXT;
    }
    case "anchor":
      return isCopy ? text("") : expression;
    case "assertion":
      return text("");
    default:
      return expression;
  }
}

/** False if the subject plainly lacks text that every match holds, case for case. It is far cheaper than compiling. */
export function mightMatch(expression: Expression, subject: string): boolean {
  switch (expression.kind) {
    case "text":
      return subject.includes(expression.text);
    case "sequence":
      return expression.parts.every((part) => mightMatch(part, subject));
    case "either":
      return expression.parts.some((part) => mightMatch(part, subject));
    case "repeat":
      return expression.min === 0 || mightMatch(expression.body, subject);
    case "group":
      return mightMatch(expression.body, subject);
    default:
      return true;
  }
}
