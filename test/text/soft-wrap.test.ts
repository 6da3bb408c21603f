import fc from "fast-check";
import { Columns } from "../../src/text/columns";
import { SoftWrap, type WrapRule } from "../../src/text/soft-wrap";
import { Text } from "../../src/text/text";
import { seeded } from "../support/seed";

function rowsOf(wrap: SoftWrap) {
  const rows = [];
  for (let row = wrap.rowAt(0) as ReturnType<SoftWrap["nextRow"]>; row; row = wrap.nextRow(row)) rows.push(row);
  return rows;
}

function spans(content: string, rule: WrapRule) {
  return rowsOf(new SoftWrap(new Columns(new Text(content)), rule))
    .map(({ from, to }) => `${from}-${to}`)
    .join(" ");
}

test.each([
  ["breaks at the edge", "abcdefghijkl", false, "0-5 5-10 10-12"],
  ["gives a full line a row for the cursor", "abcde\nf", false, "0-5 5-5 0-1"],
  ["keeps a wide character whole", "abcd中", false, "0-4 4-6"],
  ["splits a tab", "ab\tc", false, "0-5 5-9"],
  ["breaks after the last blank", "ab cdef g", true, "0-3 3-8 8-9"],
  ["breaks a long word at the edge", "abcdefg h", true, "0-5 5-9"],
])("%s", (_, content, atBlanks, wanted) => {
  expect(spans(content, { width: 5, atBlanks })).toBe(wanted);
});

test("going up visits the same rows as going down", () => {
  const wrap = new SoftWrap(new Columns(new Text("one two three\n\nfour\tfive")), { width: 4, atBlanks: true });
  const rows = rowsOf(wrap);
  expect(rows.slice(1).map((row) => wrap.previousRow(row))).toEqual(rows.slice(0, -1));
  expect(wrap.previousRow(rows[0])).toBeUndefined();
});

test("remembered break points follow edits", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "b", "c", " ", "\t", "\n", "long"), maxLength: 40 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { maxLength: 12 });
  const property = fc.property(edits, fc.integer({ min: 1, max: 12 }), fc.boolean(), (changes, width, atBlanks) => {
    const text = new Text();
    const wrap = new SoftWrap(new Columns(text), { width, atBlanks });
    for (const [place, size, inserted] of changes) {
      const from = place % (text.length + 1);
      text.replace(from, Math.min(text.length, from + size), inserted);
      expect(rowsOf(wrap)).toEqual(rowsOf(new SoftWrap(new Columns(new Text(text.string())), { width, atBlanks })));
    }
  });
  fc.assert(property, seeded(300));
});
