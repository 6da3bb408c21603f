import fc from "fast-check";
import { XTERM } from "../../src/hosts/terminal/capabilities";
import { ansiControls } from "../../src/hosts/terminal/drawing/ansi";
import { Painter } from "../../src/hosts/terminal/painter";
import { Grid } from "../../src/screen/grid";
import { background, BOLD, foreground, PLAIN, REVERSE } from "../../src/screen/style";
import { stringWidth } from "../../src/text/width";
import { Emulator } from "../support/emulator";
import { seeded } from "../support/seed";

function gridOf(lines: string[], columns = 40) {
  const grid = new Grid(lines.length, columns);
  lines.forEach((line, row) => grid.write(row, 0, line));
  grid.cursor = { row: 0, column: 0 };
  return grid;
}

test("a terminal shows each grid of a random series", async () => {
  const row = fc.tuple(
    fc.string({ unit: fc.constantFrom("a", "b", " ", "界", "e\u0301", "\x1b"), maxLength: 9 }),
    fc.constantFrom(PLAIN, REVERSE),
  );
  const frame = fc.record({ by: fc.integer({ min: -3, max: 3 }), changed: fc.nat(19), row, column: fc.nat(9) });
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 20, maxLength: 20 }),
      fc.array(frame, { maxLength: 8 }),
      async (rows, frames) => {
        const [painter, emulator] = [new Painter(XTERM), new Emulator(8, 10)];
        await emulator.write("\x1b[?7lrubbish");
        let top = 6;
        for (const { by, changed, row, column } of frames) {
          top = Math.max(0, Math.min(12, top + by));
          rows[changed] = row;
          const grid = gridOf(["title", ...Array(6).fill(""), "status bar"], 10);
          rows.slice(top, top + 6).forEach(([text, style], index) => grid.write(index + 1, 0, text, style));
          grid.cursor = { row: changed % 8, column };
          await emulator.write(painter.paint(grid));
          expect([emulator.rows, emulator.cursor]).toEqual([grid.lines(), [changed % 8, column]]);
          expect([1, 3, 6].map((at) => !!emulator.cell(at, 0).isInverse())).toEqual(
            [1, 3, 6].map((at) => grid.styleAt(at, 0) === REVERSE),
          );
        }
      },
    ),
    seeded(60),
  );
});

test("sends nothing for the same grid, little for one character, and only the new row when scrolling", () => {
  const lines = Array.from({ length: 21 }, (_, index) => `${index} `.repeat(12));
  const painter = new Painter(XTERM);
  painter.paint(gridOf(lines.slice(0, 20)));
  expect(painter.paint(gridOf(lines.slice(0, 20)))).toBe("");
  expect(painter.paint(gridOf(lines.slice(1, 21))).length).toBeLessThan(70);
  expect(painter.paint(gridOf(["X" + lines[1].slice(1), ...lines.slice(2)]))).toBe("X\r");
});

test("no control character in a text reaches the terminal", () => {
  const painted = new Painter(XTERM).paint(gridOf(["\x1b]0;title\x07\x9b2J\u202e"]));
  expect(painted.replace(/\x1b\[[\d;]*[mrHJ]/g, "")).toBe("^[]0;title^G\ufffd2J\ufffd");
});

test("colours are brought down to those that the terminal has", () => {
  const style = BOLD | foreground(196) | background(12);
  expect([256, 16, 8, 0].map((colours) => ansiControls(colours).style(style, PLAIN))).toEqual([
    "\x1b[0;1;38;5;196;104m",
    "\x1b[0;1;91;104m",
    "\x1b[0;1;31;44m",
    "\x1b[0;1m",
  ]);
});

test.each(["👨‍👩‍👧", "👍🏽", "🇵🇱", "🏳️‍🌈"])(
  "%s and what follows it are sent unbroken, and the cursor goes past it",
  (emoji) => {
    const painter = new Painter(XTERM);
    const withCursorAt = (line: string, column: number) =>
      Object.assign(gridOf([line]), { cursor: { row: 0, column } });
    expect(painter.paint(withCursorAt(`a${emoji}b`, 0))).toContain(`a${emoji}b`);
    expect(painter.paint(withCursorAt(`a${emoji}b`, 2))).toBe("\x1b[1;2H");
    expect(painter.paint(withCursorAt(`a${emoji}b`, 2 + stringWidth(emoji)))).toBe(`${emoji}b`);
    expect(painter.paint(withCursorAt(`a${emoji}c`, 0))).toContain(`\x1b[1;2H\x1b[K${emoji}c`);
    expect(painter.paint(withCursorAt("abc", 0))).toContain("\x1b[Kbc");
  },
);
