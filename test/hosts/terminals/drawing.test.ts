import fc from "fast-check";
import { Painter } from "../../../src/hosts/terminal/painter";
import { Grid } from "../../../src/screen/grid";
import { background, BOLD, DIM, foreground, ITALIC, PLAIN, REVERSE, UNDERLINE } from "../../../src/screen/style";
import { drawWindow } from "../../../src/screen/window";
import { Emulator } from "../../support/emulator";
import { Sandbox } from "../../support/launch";
import { seeded } from "../../support/seed";
import { COLUMNS, OldTerminal, ROWS } from "./old-terminal";
import { terminal } from "./support";

const OLD = ["vt52", "adm3a", "wy50", "wy60", "tvi925"];

function gridOf(lines: string[], style = PLAIN) {
  const grid = new Grid(ROWS, COLUMNS);
  lines.forEach((line, row) => grid.write(row, 0, line, style));
  return grid;
}

const paint = async (name: string, grid: Grid, options?) => new Painter(await terminal(name, options)).paint(grid);

/** Gives a function that sends bytes to a terminal and reads its screen. */
function screenOf(name: string) {
  if (OLD.includes(name)) {
    const old = new OldTerminal(name);
    return async (bytes: string) => {
      const { rows, row, column, cells } = old.write(bytes);
      return { rows, cursor: [row, column], reversed: cells.map(([first]) => first.isReverse) };
    };
  }
  const emulator = new Emulator();
  return async (bytes: string) => {
    await emulator.write(bytes);
    const { rows, cursor } = emulator;
    return { rows, cursor, reversed: rows.map((_, row) => !!emulator.cell(row, 0).isInverse()) };
  };
}

test.each([...OLD, "vt100", "linux"])("a %s shows each grid of a series that scrolls and fills rows", async (name) => {
  const capabilities = await terminal(name);
  const hasReverse = !["vt52", "adm3a", "tvi925"].includes(name);
  const line = fc.tuple(fc.constantFrom(1, 9, 79, 80), fc.constantFrom(PLAIN, REVERSE, background(4)));
  const frame = fc.record({ by: fc.integer({ min: -3, max: 3 }), changed: fc.nat(39), line, column: fc.nat(79) });
  const lines = fc.array(line, { minLength: 40, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(lines, fc.array(frame, { minLength: 6 }), fc.nat(2), async (lines, frames, bars) => {
      const [painter, send] = [new Painter(capabilities), screenOf(name)];
      await send(capabilities.modes.map(([on]) => on).join(""));
      let top = 8;
      for (const { by, changed, line, column } of frames) {
        top = Math.max(0, Math.min(16, top + by));
        lines[changed] = line;
        const grid = gridOf(Array(ROWS).fill("bar"));
        for (let row = bars; row < ROWS - bars; row++) {
          const [length, style] = lines[top + row];
          grid.fill(row);
          grid.write(row, 0, `${top + row}.`.repeat(40).slice(0, length), name === "linux" ? style & REVERSE : style);
        }
        grid.cursor = { row: changed % ROWS, column: column || 1 };
        const shown = await send(painter.paint(grid));
        const reversed = shown.rows.map((_, row) => hasReverse && grid.styleAt(row, 0) !== PLAIN);
        // It cannot insert, so writing its last cell would scroll the screen.
        if (name === "adm3a") grid.write(ROWS - 1, COLUMNS - 1, " ");
        expect(shown.reversed).toEqual(reversed);
        expect([shown.rows, shown.cursor]).toEqual([grid.lines(), [changed % ROWS, column || 1]]);
      }
    }),
    seeded(6),
  );
});

test.each([...OLD, "vt100"])("a %s scrolls instead of painting every row again", async (name) => {
  const painter = new Painter(await terminal(name));
  const from = (first: number) =>
    gridOf(["title", ...Array.from({ length: 22 }, (_, row) => `${first + row} `.repeat(9)), "bar"]);
  const whole = painter.paint(from(10)).replaceAll("\0", "");
  expect(painter.paint(from(11)).replaceAll("\0", "").length).toBeLessThan(whole.length / 4);
});

test.each([
  ["adm3a", "+---+", "|   |"],
  ["vt52", "+───+", "|   |"],
  ["wy50", "┌───┐", "│   │"],
  ["wy60", "┌───┐", "│   │"],
  ["vt100", "┌───┐", "│   │"],
  ["vt220", "┌───┐", "│   │"],
  ["xterm-256color", "┌───┐", "│   │"],
])("in the C locale a %s draws a frame with what it has", async (name, top, side) => {
  const capabilities = await terminal(name, { environment: { LANG: "C" } });
  const grid = gridOf(["é界e\u0301."]);
  drawWindow(grid, { rows: 1, columns: 1 }, { style: REVERSE });
  const bytes = capabilities.modes.map(([on]) => on).join("") + new Painter(capabilities).paint(grid);
  const { rows } = await screenOf(name)(bytes);
  expect([rows[0], rows[10].trim(), rows[11].trim()]).toEqual(["????.", top, side]);
  expect(bytes).toMatch(/^[\0-\x7f]*$/);
});

test.each([
  ["vt100", "1 4 7"],
  ["linux", "1 31 44"],
  ["xterm-direct", "0;1;2;4;38;5;196;104"],
  ["screen-256color", "0;1;2;4;38;5;196;104"],
  ["vt420-with-no-entry", "0;1;4;7"],
  ["pc-console", "31 41"],
])("a %s gets only the colours and attributes that it has", async (name, codes) => {
  const grid = gridOf(["x"], BOLD | DIM | ITALIC | UNDERLINE | foreground(196) | background(12));
  expect(Array.from((await paint(name, grid)).matchAll(/\[([\d;]+)m/g), ([, code]) => code).join(" ")).toBe(codes);
});

test("text stays readable where two colours become one", async () => {
  expect(await paint("linux", gridOf(["x"], foreground(12) | background(4)))).toContain("\x1b[37m\x1b[44mx");
  expect(await paint("linux", gridOf(["x"], foreground(8)))).not.toContain("\x1b[30m");
});

test("an entry's eight-bit characters are sent as they are", async () => {
  expect(await paint("pc-console", gridOf(["─│"]), { environment: { LANG: "C" } })).toContain("\xc4\xb3");
});

test.each([
  ["wy60", { line: "speed 9600 baud;" }, 107],
  ["wy60", { line: "speed 9600 baud;", baud: 300 }, 4],
  ["wy60", { line: "speed 9600 baud;", hasFlowControl: true }, 0],
  ["vt100", { line: "speed 9600 baud;" }, 54],
  ["vt100", { line: "speed 38400 baud;" }, 0],
  ["adm3a", { line: "speed 19200 baud;", hasFlowControl: true }, 3],
])("a %s with %j is given %i bytes' time to clear", async (name, options, count) => {
  expect((await terminal(name, options)).controls.clear).toMatch(new RegExp(`^[^\0$]+\0{${count}}$`));
});

test("an address is worked out as ncurses does it, and a Hazeltine gets no tilde but its controls", async () => {
  const { controls, glyphOf } = await terminal("hazeltine");
  expect([controls.moveTo(105, 33), glyphOf(0x7e).bytes]).toEqual(["~AA0\\^", "-"]);
});

test("a line of seven bits stays one", async () => {
  expect((await terminal("vt100", { line: "parenb cs7 -cstopb\nistrip" })).lineSettings).toEqual(["cs7", "istrip"]);
  expect((await terminal("vt100", { line: "cs8 -istrip" })).lineSettings).toEqual([]);
});

test("a terminal that cannot be used is refused with the reason, and an unknown one is taken for an xterm", async () => {
  const { work } = new Sandbox({ "c/cut-short": Uint8Array.of(0x1a, 1, 99, 0, 0, 0, 0, 0, 0, 0, 0, 0) });
  await expect(terminal("dumb")).rejects.toThrow("cannot move its cursor");
  await expect(terminal("wy-with-no-entry")).rejects.toThrow("No terminfo entry");
  await expect(terminal("cut-short", { environment: { TERMINFO: work } })).rejects.toThrow("cut-short is damaged");
  for (const name of ["", "new-emulator", "../v/vt52"]) expect((await terminal(name)).controls.colours).toBe(256);
});
