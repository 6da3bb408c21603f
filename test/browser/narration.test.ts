import { fitScreen } from "../../src/hosts/browser/fitting";
import { lookNamed, LOOKS } from "../../src/hosts/browser/looks";
import { narrate } from "../../src/hosts/browser/narration";
import { PERSONALITIES } from "../../src/registry";

const scene = (row: number, ...lines: string[]) => ({ lines, cursor: { row, column: 0 } });

test.each([
  ["typing", scene(0, "one!", "two", "Line 1"), ""],
  ["a move, without the status line's count", scene(1, "one", "two", "Line 2"), "two"],
  ["a message, without its frame", scene(0, "one", "two", "─── Wrote 2 lines ───"), "Wrote 2 lines"],
  ["a prompt", scene(2, "one", "two", "Search:"), "Search:"],
  ["a scroll under the cursor", scene(0, "another line", "one", "Line 0"), "another line"],
  ["an empty row", scene(1, "one", "********", "Line 2"), "blank"],
])("a screen reader is told of %s", (_, after, told) => {
  expect(narrate(scene(0, "one", "two", "Line 1"), after)).toBe(told);
});

test("each editor names a look that exists, and one that names none gets today's", () => {
  for (const { look = "modern" } of PERSONALITIES) expect(lookNamed(look)).toBe(look);
  expect([lookNamed(undefined), lookNamed("constructor")]).toEqual(["modern", "modern"]);
});

test.each(Object.entries(LOOKS))("%s has 80 columns on a laptop, and readable type on a phone", (_, look) => {
  const laptop = fitScreen({ width: 700, height: 480 }, look, {}, 1);
  const phone = fitScreen({ width: 360, height: 420 }, look, {}, 3);
  expect([laptop.columns, laptop.rows >= 24, laptop.rows * laptop.cell.height <= 480]).toEqual([80, true, true]);
  expect([phone.columns, phone.cell.height >= 16, phone.rows * phone.cell.height <= 420]).toEqual([43, true, true]);
});
