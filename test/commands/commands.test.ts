import fc from "fast-check";
import {
  copyRectangle,
  deleteRectangle,
  insertLines,
  insertRectangle,
  moveRange,
  shiftLine,
} from "../../src/commands/blocks";
import { breakLine, insertText, overwriteText, rewrite } from "../../src/commands/editing";
import { moveInLine, moveLines } from "../../src/commands/motion";
import { keepingCase } from "../../src/commands/replacing";
import { findJob } from "../../src/commands/search";
import { nextWordStop, wordEnds, wordStarts } from "../../src/commands/words";
import { Document } from "../../src/editor/document";
import { View } from "../../src/editor/view";
import { finish } from "../../src/text/jobs";
import { literal } from "../../src/text/pattern/literal";
import { replaceMatches } from "../../src/text/replace-all";
import { Text } from "../../src/text/text";
import { toBytes } from "../../src/text/utf8";
import { seeded } from "../support/seed";

/** Does something to a text in which "|" is the cursor, and returns it in the same form. */
function after(marked: string, action: (view: View) => unknown) {
  const view = new View(new Document(new Text(marked.replace("|", ""))));
  view.cursor = toBytes(marked.split("|")[0]).length;
  action(view);
  return `${view.text.string(0, view.cursor)}|${view.text.string(view.cursor)}`;
}

const whole = ({ text }) => ({ from: 0, to: text.length });
const FREE = { pastEnd: true, insideTab: true };

test.each<[string, string, (view: View) => unknown, string]>([
  [
    "going down keeps the column over a short line",
    "abcd|\nx\n界界界",
    (view) => moveLines(view, 1) && moveLines(view, 1),
    "abcd\nx\n界界|界",
  ],
  [
    "typing past the end pads the line",
    "abc|\nx",
    (view) => moveLines(view, 1, FREE) && insertText(view, "!"),
    "abc\nx  !|",
  ],
  [
    "typing inside a tab turns it into spaces",
    "|\tx",
    (view) => moveInLine(view, 1, FREE) && overwriteText(view, "!"),
    " !|      x",
  ],
  ["overwriting stops at the line's end", "a|é\nc", (view) => overwriteText(view, "123"), "a123|\nc"],
  ["a new line can take the indentation", "\t a|b", (view) => breakLine(view, { indents: true }), "\t a\n\t |b"],
  [
    "words start at letters",
    "|one, été",
    (view) => (view.cursor = nextWordStop(view.text, 0, 1, wordStarts())),
    "one, |été",
  ],
  [
    "words end before punctuation",
    "one, two|",
    (view) => (view.cursor = nextWordStop(view.text, 8, -1, wordEnds())),
    "one|, two",
  ],
  [
    "rewriting leaves the cursor in what stays",
    "a|b cd",
    (view) => rewrite(view.text, whole(view), "ab\ncd"),
    "a|b\ncd",
  ],
  ["inserted lines stand alone", "|a", (view) => insertLines(view.text, 1, "b"), "|a\nb\n"],
  ["a range moves forward", "a\nb\nc\n|", (view) => moveRange(view.text, { from: 0, to: 2 }, 4), "b\na\nc\n|"],
  ["shifting left never removes text", "  a|", (view) => shiftLine(view, 0, -5), "a|"],
  [
    "a rectangle is deleted",
    "|abcd\na\n\tx",
    (view) => finish(deleteRectangle(view, { lines: whole(view), left: 1, right: 3 })),
    "a|d\na\n      x",
  ],
  ["a rectangle is inserted", "|abc\n", (view) => finish(insertRectangle(view, 0, 2, ["1", "2"])), "ab|1c\n  2\n"],
])("%s", (_, before, action, expected) => expect(after(before, action)).toBe(expected));

test("a rectangle is copied as it looks", () => {
  const view = new View(new Document(new Text("abcd\na\n\tx\n界界")));
  expect(finish(copyRectangle(view, { lines: whole(view), left: 1, right: 4 }))).toEqual(["bcd", "   ", "   ", " 界"]);
});

const haystack = fc
  .array(
    fc.oneof(
      fc.constantFrom("a", "b", "ab", "\n"),
      fc.nat(900).map((size) => ".".repeat(size)),
    ),
    { maxLength: 30 },
  )
  .map((parts) => parts.join(""));
const needle = fc.constantFrom("a", "ab", "aa", "b\na", ".a");

test("searching either way agrees with a string's own search", () => {
  fc.assert(
    fc.property(haystack, needle, fc.nat(), (model, wanted, at) => {
      const from = at % (model.length + 1);
      const text = new Text(model.slice(from));
      text.insert(0, model.slice(0, from));
      const found = (direction) => finish(findJob(text, literal(wanted), { from, direction }))?.from ?? -1;
      expect([found(1), found(-1)]).toEqual([model.indexOf(wanted, from), model.lastIndexOf(wanted, from)]);
    }),
    seeded(300),
  );
});

test("replacing all agrees with a string's own, keeps marks in place, and is undone in one step", () => {
  fc.assert(
    fc.property(haystack, haystack, needle, fc.constantFrom("", "a", "xyz\n"), (head, tail, wanted, replacement) => {
      const model = `${head}#${tail}`;
      const text = new Text(model);
      const mark = text.mark(head.length, true);
      const count = finish(replaceMatches(text, literal(wanted), whole({ text }), () => replacement));
      expect([text.string(), count, text.string(mark.pos, mark.pos + 1)]).toEqual([
        model.replaceAll(wanted, replacement),
        model.split(wanted).length - 1,
        "#",
      ]);
      text.history.undo();
      expect(text.string()).toBe(model);
    }),
    seeded(300),
  );
});

test("replacing all is undone and redone whatever the size of the replacements", () => {
  const model = "a b a b a b a b\n".repeat(3);
  const text = new Text(model);
  let count = 0;
  finish(replaceMatches(text, literal("b"), whole({ text }), () => "x".repeat([0, 300, 70_000, 2][count++ % 4])));
  const replaced = text.string();
  text.history.undo();
  expect(text.string()).toBe(model);
  text.history.redo();
  expect(text.string() === replaced).toBe(true);
});

test("replacing all goes on over the borders of its windows", () => {
  const model = "one two\n".repeat(100_000);
  const text = new Text(model);
  expect(finish(replaceMatches(text, literal("two\none"), whole({ text }), () => "-"))).toBe(99_999);
  expect(text.string() === model.replaceAll("two\none", "-")).toBe(true);
});

test("a replacement can keep the case of what it replaces", () => {
  const text = new Text("print Print PRINT pRiNt");
  finish(replaceMatches(text, literal("print", { ignoreCase: true }), whole({ text }), keepingCase("show")));
  expect(text.string()).toBe("show Show SHOW show");
});
