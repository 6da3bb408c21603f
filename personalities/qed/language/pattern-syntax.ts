/** Translates ED's patterns into the engine's expressions. */
import { lastIndexOfByte, LF } from "../../../src/text/bytes";
import type { Encoding } from "../../../src/text/encodings";
import { type Member, range } from "../../../src/text/pattern/characters";
import * as tree from "../../../src/text/pattern/expression";
import { codeSize, decodeAt } from "../../../src/text/utf8";
import { type Look, widthAt } from "../../../src/text/width";
import { characterOfUnit, inEncoding, unitsOf } from "../editing/characters";
import { EdError } from "../prompts/messages";
import type { Pattern } from "../state";

/** What a pattern can refer to. */
interface Surroundings {
  readonly encoding: Encoding;
  readonly look: Look;
  /** How many characters come before the cursor in its line. */
  readonly cursorIndex: number;
}

/** A set in brackets, a column, an escape, or one character. */
const ELEMENT = /\[(?:\\.|[^\\\]])*\]|@\((?:\d+|[.t])\)|\\[0-9a-fA-F]{2}|\\.|./gsu;

export function parsePattern({ source, hasMeta }: Pattern, surroundings: Surroundings): tree.Expression {
  const literal = (unit: string): string => inEncoding(characterOfUnit(unit), surroundings.encoding);
  if (!hasMeta) return plainText(unitsOf(source).map(literal).join(""));
  const elements = source.match(ELEMENT) ?? [];
  const parts: tree.Expression[] = [];
  elements.forEach((element, index) => {
    if (element === "*") parts.push(starred(parts.pop()));
    else if (element === "^" && index === 0) parts.push(tree.anchor("lineStart"));
    else if (element === "$" && index === elements.length - 1) parts.push(tree.anchor("lineEnd"));
    else if (element === ".") parts.push(tree.noneOf());
    else if (element.startsWith("[")) parts.push(parseSet(element, literal));
    else if (element.startsWith("@(")) parts.push(parseColumn(element.slice(2, -1), surroundings));
    else parts.push(plainText(literal(element)));
  });
  return tree.sequence(...parts);
}

/** Line ends are no part of any line, so a pattern that holds one matches nothing. */
function plainText(characters: string): tree.Expression {
  return characters.includes("\n") ? tree.oneOf() : tree.text(characters);
}

function starred(body: tree.Expression | undefined): tree.Expression {
  if (!body || body.kind === "anchor") throw new EdError("invalidPattern");
  return body.kind === "repeat" ? body : tree.repeat(body);
}

function parseSet(element: string, literal: (unit: string) => string): tree.Expression {
  if (element === "[") throw new EdError("invalidPattern");
  const isNegated = element.startsWith("[^");
  const units = unitsOf(element.slice(isNegated ? 2 : 1, -1));
  const members: Member[] = [];
  for (let index = 0; index < units.length; index++) {
    const first = literal(units[index]);
    const isRange = units[index + 1] === "-" && index + 2 < units.length;
    if (isRange) index += 2;
    members.push(isRange ? range(first, literal(units[index])) : first);
  }
  return isNegated ? tree.noneOf(...members) : tree.oneOf(...members);
}

function parseColumn(name: string, { look, cursorIndex }: Surroundings): tree.Expression {
  if (name === "t") {
    const columnAt = measurer((code, column) => widthAt(code, column, look));
    return tree.assertion((bytes, at) => columnAt(bytes, at) > 0 && columnAt(bytes, at) % look.tabSize === 0);
  }
  const wanted = name === "." || Number(name) === 0 ? cursorIndex : Number(name) - 1;
  const indexAt = measurer(() => 1);
  return tree.assertion((bytes, at) => indexAt(bytes, at) === wanted);
}

/** Measures from the start of a line. It goes on from its last answer, so a pass along a long line stays linear. */
function measurer(widthOf: (code: number, column: number) => number): (bytes: Uint8Array, at: number) => number {
  let known: Uint8Array | undefined;
  let [pos, column] = [0, 0];
  return (bytes, at) => {
    if (bytes !== known || at < pos) [known, pos, column] = [bytes, lastIndexOfByte(bytes, LF, 0, at) + 1, 0];
    while (pos < at) {
      const code = decodeAt(bytes, pos);
      column = code === LF ? 0 : column + widthOf(code, column);
      pos += codeSize(code);
    }
    return column;
  };
}
