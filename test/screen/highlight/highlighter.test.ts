import fc from "fast-check";
import { Highlighter } from "../../../src/screen/highlight/highlighter";
import { languageOf, LANGUAGES } from "../../../src/screen/highlight/languages";
import { headerOf } from "../../../src/screen/highlight/recognise";
import type { Rule } from "../../../src/screen/highlight/rules";
import { Text } from "../../../src/text/text";
import { seeded } from "../../support/seed";

const COMMENT = { style: 1, start: "/\\*", end: "\\*/" };
const QUOTE = { style: 2, start: "'", end: "'" };

function stylesOf(highlighter: Highlighter, text: Text, start: number) {
  const styles = new Array(text.lineEnd(start) - start).fill(0);
  for (const { from, to, style } of highlighter.spans(start)) styles.fill(style, from - start, to - start);
  return styles;
}

/** The text with a digit for each coloured byte and a dot for each other one. */
function paint(content: string, ...rules: Rule[]) {
  const text = new Text(content);
  const highlighter = new Highlighter(text, rules);
  const lines = content.split("\n").map((_, index) => stylesOf(highlighter, text, text.startOfLine(index + 1)));
  return lines.map((styles) => styles.map((style) => style || ".").join("")).join("\n");
}

test.each([
  ["a*", "baab a", ".11..1"],
  ["^a", "aaa", "1.."],
  ["\\<a", "aaa baa", "111...."],
  ["\\`a", "aaba", "11.."],
  ["\\<|b", "aab éb", "..1...1"],
])("the pattern %s colours %j as nano does", (pattern, content, wanted) => {
  expect(paint(content, { style: 1, pattern })).toBe(wanted);
});

test.each([
  ["'", "'", "a'b'c'd\ne\nf'g", ".111.11\n1\n11."],
  ["/\\*", "\\*/", "/*/ */ */ /*\nx", "111111....11\n1"],
  ["^a", "^b", "ab\nc\nbac", "11\n1\n1.."],
  ["a", "$", "cab\ne", ".11\n."],
  ["a", "^$", "ca\ne\n\nf", ".1\n1\n\n."],
  ["$", "b", "cab\nebc\nf", "...\n11.\n1"],
  ["x*", "y*", "ab xxyy c", "...1111.."],
])("the region from %s to %s colours %j as nano does", (start, end, content, wanted) => {
  expect(paint(content, { style: 1, start, end })).toBe(wanted);
});

test("a later rule paints over an earlier one, even with the plain style", () => {
  const rules = [COMMENT, { style: 2, pattern: "b.", ignoreCase: true }, { style: 0, pattern: "c" }];
  expect(paint("/*aBc*/", ...rules)).toBe("1112.11");
});

test("only the start of a long line is coloured, but a region further on still opens", () => {
  const [first, second] = paint(`${"a".repeat(3000)}/*\nb`, { style: 2, pattern: "a" }, COMMENT).split("\n");
  expect(first).toBe(`${"2".repeat(2000)}${".".repeat(1000)}11`);
  expect(second).toBe("1");
});

test("a rule that blows up is given up for that line only", () => {
  const rules = [
    { style: 1, pattern: "(a*)*\\1[bc]" },
    { style: 2, pattern: "!" },
  ];
  const hard = Array.from({ length: 30 }, (_, index) => `${"a".repeat(40 + index)}!\n`).join("");
  expect(paint(`${hard}aab`, ...rules)).toBe(`${hard.replaceAll("a", ".").replaceAll("!", "2")}111`);
});

test("a key at the end of a large text looks at little of it", () => {
  const text = new Text("a /* b\nc */ d\n".repeat(50_000));
  const highlighter = new Highlighter(text, [COMMENT]);
  const start = text.length - 7;
  highlighter.spans(start);
  text.insert(start, "x");
  const view = jest.spyOn(text, "view");
  expect(highlighter.spans(start)).toEqual([{ from: start, to: start + 5, style: 1 }]);
  expect(view.mock.calls).toEqual([[start, start + 7]]);
});

test("after any edits and jumps, a line looks as when the text is painted from the top", () => {
  const manyLines = `${"b".repeat(900)}\n`.repeat(25);
  const pieces = fc.constantFrom("/*", "*/", "'", "\n", "a\n", "", manyLines, "c".repeat(40_000));
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 9000), pieces, fc.nat());
  const edits = fc.array(edit, { maxLength: 25, size: "max" });
  const property = fc.property(edits, (steps) => {
    const text = new Text();
    const highlighter = new Highlighter(text, [COMMENT, QUOTE]);
    for (const [place, removed, piece, look] of steps) {
      const from = place % (text.length + 1);
      text.replace(from, Math.min(text.length, from + removed), piece);
      const start = text.lineStart(look % (text.length + 1));
      const fresh = new Highlighter(text, [COMMENT, QUOTE]);
      for (let line = 0; line < start; line = text.nextLine(line)) fresh.spans(line);
      expect(highlighter.spans(start)).toEqual(fresh.spans(start));
      fresh.dispose();
    }
  });
  fc.assert(property, seeded(30));
});

test.each([
  ["c", "/a/b.h", "x = 1; /* note */", "note"],
  ["sh", "/a/run", "#!/bin/bash\nx $HOME", "$HOME"],
  ["python", "/a/b.py", 'x """\nnote\n"""', "note"],
  ["javascript", "/a/b.ts", "x = `note`", "note"],
  ["json", "/a/b.json", 'x {"note": 1}', "note"],
  ["markdown", "/a/b.md", "x\n```\nnote\n```", "note"],
  ["nanorc", "/a/.nanorc", "x\nset tabsize 4", "tabsize"],
])("the built-in language %s is recognised and coloured", (name, path, content, word) => {
  const text = new Text(content);
  const language = languageOf(path, headerOf(text))!;
  const highlighter = new Highlighter(text, language.rules);
  const styleAt = (pos: number) => stylesOf(highlighter, text, text.lineStart(pos))[pos - text.lineStart(pos)];
  expect(language).toBe(LANGUAGES.find((one) => one.name === name));
  expect(styleAt(content.indexOf("x"))).toBe(0);
  expect(styleAt(content.indexOf(word))).not.toBe(0);
});
