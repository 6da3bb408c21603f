import fc from "fast-check";
import { ScreenPattern } from "../../src/classroom/tutor/screen-pattern";
import { seeded } from "../support/seed";

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ..."a b é . \\s \\w+ \\D [^a] [a-c]* \\n ^ $ \\b \\B a{2} b*? \\x61 [^] { ] \\1 \\1 \\2 (a*) (.) (?:|a)?".split(
        " ",
      ),
    ),
    fc
      .tuple(tie("pattern"), tie("pattern"), fc.constantFrom("", "*", "+", "?", "*?", "{1,2}"))
      .map(([a, b, n]) => `(${a}|${b})${n}`),
    fc.tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("pattern")).map(([kind, body]) => `(?${kind}${body})`),
  ),
}));

test("a pattern matches what JavaScript's own matcher does", () => {
  const screen = fc.string({ unit: fc.constantFrom(..."aab é1\n"), maxLength: 8 });
  fc.assert(
    fc.property(pattern, screen, screen, (source: string, ...screens) => {
      const ours = new ScreenPattern(source);
      expect(screens.map((one) => ours.test(one))).toEqual(screens.map((one) => new RegExp(source, "m").test(one)));
    }),
    seeded(500),
  );
});

test.each([
  ["(\\w+) \\1$", "a bb bb", true],
  ["(?<word>\\w+) \\k<word>$", "a bb cc", false],
  ["^(?:😀)+$", "😀😀", true],
  ["^(\\w+) (?!\\1$)", "ebb ebb", false],
  ["^(?=(a+))\\1a", "aaa", false],
  ["(?<=\\1(a))b", "aab", true],
  ["^(a)?\\1b", "b", true],
  ["\\b(\\w+) \\1\\b", "some words ".repeat(170), false],
  ["x{1000000000}", "xxx", false],
  ["(\\w+\\s*)+Done!", `${"some words ".repeat(170)}Done.`, false],
  ["(\\w+\\s*)+Done!", `${"some words ".repeat(170)}Done!`, true],
  ["(?=[^]*!)(?<!x[^]*)Done", `${"some words\n".repeat(170)}Done!`, true],
])("%s is decided within its allowance", (source, screen, matches) => {
  const ours = new ScreenPattern(source);
  expect([ours.test(screen), ours.hasGivenUp]).toEqual([matches, false]);
});

test("a pattern that takes too much work counts as no match", () => {
  const ours = new ScreenPattern("(.+)(.+)(.+)!\\1\\2\\3|words$");
  expect([ours.test(`${"some words ".repeat(50)}words`), ours.hasGivenUp]).toEqual([false, true]);
});
