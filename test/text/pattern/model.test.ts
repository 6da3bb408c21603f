import fc from "fast-check";
import { compile } from "../../../src/text/pattern/compile";
import type { Expression } from "../../../src/text/pattern/expression";
import * as build from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import { parsePosix } from "../../../src/text/pattern/posix";
import { toBytes } from "../../../src/text/utf8";
import { seeded } from "../../support/seed";
import { finish } from "./find";

const LETTERS = ["a", "a", "b", "A", " ", "\n", "é", "É", "ß", "ẞ", "😀", "\udca9"];
const PLACES = ["lineStart", "lineEnd", "wordStart", "wordEnd", "wordEdge", "notWordEdge"] as const;
const letters = (maxLength: number, minLength = 0) => fc.array(fc.constantFrom(...LETTERS), { minLength, maxLength });
const repeats = fc.constantFrom(build.repeat, build.lazyRepeat);
const offsetOf = (subject: string[], index: number) => toBytes(subject.slice(0, index).join("")).length;

const { expression } = fc.letrec<{ expression: Expression }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    letters(2, 1).map((some) => build.text(some.join(""))),
    letters(3).map((some) => build.oneOf(...some)),
    letters(2).map((some) => build.noneOf(...some)),
    fc.constantFrom(
      ...PLACES.map(build.anchor),
      build.assertion((_, at) => at % 2 === 0),
    ),
    fc.array(tie("expression"), { maxLength: 3 }).map((parts) => build.sequence(...parts)),
    fc.array(tie("expression"), { maxLength: 3 }).map((parts) => build.either(...parts)),
    fc
      .tuple(repeats, tie("expression"), fc.nat(2), fc.constantFrom(0, 1, Infinity))
      .map(([repeat, body, min, more]) => repeat(body, min, min + more)),
  ),
}));

/** Every index at which the expression can end when it starts at `at`, the preferred first. */
function ends(node: Expression, subject: string[], at: number, fold: (text: string) => string): number[] {
  const after = (part: Expression, starts: number[]) => [
    ...new Set(starts.flatMap((at) => ends(part, subject, at, fold))),
  ];
  switch (node.kind) {
    case "text": {
      const end = at + [...node.text].length;
      return fold(subject.slice(at, end).join("")) === fold(node.text) ? [end] : [];
    }
    case "set": {
      if ((subject[at] ?? "\n") === "\n") return [];
      const isMember = node.set.members.some((one) => fold(one as string) === fold(subject[at]));
      return isMember !== node.set.negated ? [at + 1] : [];
    }
    case "sequence":
      return node.parts.reduce((starts, part) => after(part, starts), [at]);
    case "either":
      return node.parts.flatMap((part) => after(part, [at]));
    case "repeat": {
      if (node.max === 0) return [at];
      const rest = { ...node, min: Math.max(0, node.min - 1), max: node.max - 1 };
      const more = after(
        rest,
        after(node.body, [at]).filter((end) => end > at || node.min > 0),
      );
      return node.min > 0 ? more : node.lazy ? [at, ...more] : [...more, at];
    }
    case "anchor":
      return isPlace(node.place, subject[at - 1] ?? "\n", subject[at] ?? "\n") ? [at] : [];
    case "assertion":
      return offsetOf(subject, at) % 2 === 0 ? [at] : [];
    default:
      throw new Error(`The model has no ${node.kind}`);
  }
}

function isPlace(place: string, before: string, after: string) {
  const [left, right] = [before, after].map((letter) => /\p{L}/u.test(letter));
  const lines = { lineStart: before === "\n", lineEnd: after === "\n" };
  const words = { wordStart: !left && right, wordEnd: left && !right };
  return { ...lines, ...words, wordEdge: left !== right, notWordEdge: left === right }[place];
}

function expected(node: Expression, subject: string[], from: number, lastStart: number, options) {
  const fold = (text: string) => (options.ignoreCase ? text.toLowerCase() : text);
  for (let start = 0; start <= subject.length; start++) {
    const offset = offsetOf(subject, start);
    const found = offset >= from && offset <= lastStart ? ends(node, subject, start, fold) : [];
    if (found.length > 0) return [offset, offsetOf(subject, options.longest ? Math.max(...found) : found[0])];
  }
  return null;
}

/** Engines differ in what they prefer once a repeat matches nothing, so the model does not judge that. */
function repeatsNothing(node: Expression): boolean {
  if (node.kind === "repeat") return canBeEmpty(node.body) || repeatsNothing(node.body);
  return "parts" in node && node.parts.some(repeatsNothing);
}

function canBeEmpty(node: Expression): boolean {
  if (node.kind === "sequence") return node.parts.every(canBeEmpty);
  if (node.kind === "either") return node.parts.some(canBeEmpty);
  if (node.kind === "repeat") return node.min === 0 || canBeEmpty(node.body);
  return node.kind !== "text" && node.kind !== "set";
}

/** Each of these leaves the matches as they are, but brings in another machine. */
const DISGUISES: [string, (node: Expression) => Expression][] = [
  ["as it is", (node) => node],
  ["in a group", (node) => build.group(1, node)],
  [
    "with an assertion",
    (node) =>
      build.sequence(
        node,
        build.assertion(() => true),
      ),
  ],
  ["with a back-reference", (node) => build.sequence(build.group(1, build.text("")), node, build.backReference(1))],
];

test.each(DISGUISES)("an expression %s matches as a naive model says", (_, disguise) => {
  const options = fc.record({ ignoreCase: fc.boolean(), longest: fc.boolean() });
  const cases = fc.tuple(expression, letters(8), fc.nat(4), fc.nat(16), options);
  const property = fc.property(cases, ([node, subject, from, span, how]) => {
    fc.pre(how.longest || !repeatsNothing(node));
    const match = finish(compile(disguise(node), how).find(toBytes(subject.join("")), from, from + span));
    expect(match && [match.from, match.to]).toEqual(expected(node, subject, from, from + span, how));
  });
  fc.assert(property, seeded(1500));
});

test("a literal matches as the model says", () => {
  const cases = fc.tuple(letters(3), letters(12), fc.nat(4), fc.nat(20), fc.boolean());
  const property = fc.property(cases, ([word, subject, from, span, ignoreCase]) => {
    const match = finish(literal(word.join(""), { ignoreCase }).find(toBytes(subject.join("")), from, from + span));
    const wanted = expected(build.text(word.join("")), subject, from, from + span, { ignoreCase });
    expect(match && [match.from, match.to]).toEqual(wanted);
  });
  fc.assert(property, seeded(1500));
});

test("matches far into a text are found wherever the range starts and ends", () => {
  const unit = fc.constantFrom("a", "b", "ab", "aB", "-", "-\n", "c");
  const stretch = fc.tuple(unit, fc.constantFrom(1, 1, 3, 70, 700, 5000)).map(([some, count]) => some.repeat(count));
  const subjects = fc.array(stretch, { maxLength: 12 }).map((all) => all.join(""));
  const words = fc.stringMatching(/^[abc-]{1,5}$/);
  const property = fc.property(words, subjects, fc.nat(999), fc.nat(30000), (word, subject, from, span) => {
    const find = (matcher) => finish(matcher.find(toBytes(subject), from, from + span))?.from ?? -1;
    const inRange = (index: number) => (index <= from + span ? index : -1);
    const index = subject.toLowerCase().indexOf(word, from);
    expect(find(literal(word, { ignoreCase: true }))).toBe(inRange(index));
    expect(find(literal(word))).toBe(inRange(subject.indexOf(word, from)));
    const restOfLine = build.sequence(build.repeat(build.noneOf()), build.text(word));
    const start = index < 0 ? -1 : Math.max(from, subject.lastIndexOf("\n", index) + 1);
    expect(find(compile(restOfLine, { ignoreCase: true }))).toBe(inRange(start));
  });
  fc.assert(property, seeded(500));
});

test("back-references and alternatives find in a long text what JavaScript's expressions do", () => {
  const source = fc.constantFrom(
    "(a+)b\\1",
    "\\b([ab]+) \\1\\b",
    "(^a|b)\\1c",
    "(a)(b\\1)\\2",
    "(abc|bca)c+$",
    "(abc|cc a)",
  );
  const unit = fc.constantFrom("a", "A", "b", "c", " ", "\n", "ab", "ba", "-".repeat(300));
  const subject = fc.array(unit, { maxLength: 60, size: "max" }).map((units) => units.join(""));
  const property = fc.property(source, subject, fc.boolean(), (written, text, ignoreCase) => {
    const match = finish(compile(parsePosix(written).expression, { ignoreCase }).find(toBytes(text), 0, text.length));
    const wanted = new RegExp(written, ignoreCase ? "im" : "m").exec(text);
    expect(match && [match.from, match.to]).toEqual(wanted && [wanted.index, wanted.index + wanted[0].length]);
  });
  fc.assert(property, seeded(1000));
});
