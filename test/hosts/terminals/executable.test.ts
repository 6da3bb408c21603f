/** The built executable on each kind of terminal. */
import { Emulator } from "../../support/emulator";
import { Sandbox } from "../../support/launch";
import { eventually, Pty, RETROED } from "../../support/terminal";
import { OldTerminal } from "./old-terminal";
import { TERMINFO } from "./support";

const TEXT = "one\ntwo é界\n";

/** Its `output` has a character for each byte. `before` is a shell's command. */
function start(args: string[], environment = {}, before = ":") {
  const sandbox = new Sandbox({ "t.txt": TEXT });
  const words = ["-c", `${before}; exec "$0" "$@"`, RETROED, ...args, "t.txt"];
  const pty = new Pty(sandbox, words, {
    command: "/bin/sh",
    environment: { TERMINFO, ...environment },
    encoding: "latin1",
  });
  return { sandbox, pty };
}

test.each([
  ["vt52", "\x1bB\x1bC", "\x1bQ"],
  ["adm3a", "\n\x0c", "\x18"],
  ["wy50", "\n\x0c", "\x01A\r"],
  ["wy60", "\n\x0c", "\x01A\r"],
])("nano edits on a %s, with its arrows, its F2 and the menu", async (TERM, downAndRight, exit) => {
  const { sandbox, pty } = start([], { TERM });
  const screen = () => new OldTerminal(TERM).write(pty.output);
  await eventually(() => expect(screen().rows.slice(1, 3)).toEqual(["one", "two ???"]));
  pty.send(`${downAndRight}X\x1b\x1c`);
  await eventually(() => expect(screen().rows.join("\n")).toMatch(/retroed: nano[^]*>Undo/));
  expect(await pty.send(`\x03${exit}y\r`).exit()).toBe(0);
  expect(sandbox.read("t.txt")).toBe("one\ntXwo é界\n");
  expect(screen()).toMatchObject({ row: 23, column: 0, isReverse: false, graphics: undefined, wraps: TERM !== "vt52" });
});

const VT100 = /\x1b(\[[\d;]*[HJKr]|\[[1457]?m|\[\?[17][hl]|[()][B0]|[=>M])/g;

test.each([
  ["vt100", /^$/],
  ["vt220", /^(\x1b\[\?25[hl])+$/],
  ["linux", /^(\x1b\[(\?2004[hl]|[34][0-7]m))+$/],
])("XED edits on a %s, with no sequence that it lacks", async (TERM, beyondVt100) => {
  const { sandbox, pty } = start(["--as=xed"], { TERM, LANG: "C" });
  await pty.shows("two ???");
  await pty.send("\x1bOBX").shows("Xtwo");
  await pty.send("\x1csave and leave\r").exit();
  expect(sandbox.read("t.txt")).toBe("one\nXtwo é界\n");
  expect(
    pty.output
      .replace(VT100, "")
      .match(/\x1b\[?[\d;?]*.|[\x80-\xff]/g)
      ?.join("") ?? "",
  ).toMatch(beyondVt100);
});

test("a terminal with no cursor addressing is told why not, and is sent no control", async () => {
  const { pty } = start([], { TERM: "dumb" });
  expect(await pty.exit()).toBe(2);
  expect(pty.output).toMatch(/^retroed: TERM is "dumb", a terminal that cannot move its cursor[ -~\r\n]*$/);
});

test("in a Latin-1 locale the screen and the keys are Latin-1, and the file stays UTF-8", async () => {
  const { sandbox, pty } = start([], { LC_CTYPE: "de_DE.ISO-8859-1" });
  await pty.shows("two \xe9??");
  await pty.send(Buffer.from("\xdf\x18y\r", "latin1")).exit();
  expect(sandbox.read("t.txt")).toBe(`ß${TEXT}`);
});

test("a line of no size has that of LINES and COLUMNS", async () => {
  const { pty } = start([], { LINES: "10", COLUMNS: "40" }, "stty rows 0 cols 0");
  await pty.shows("^X Exit");
  expect(pty.emulator.rows.findIndex((row) => row.includes("^X Exit"))).toBe(9);
  expect(Math.max(...pty.emulator.rows.map((row) => row.length))).toBeLessThanOrEqual(40);
});

test.each([[["--as=vue", "--flow-control"]], [["--preserve"]]])(
  "with %j Ctrl-S and Ctrl-Q are the line's, also in the next editor",
  async (args) => {
    const { pty } = start(args);
    await pty.shows("two");
    await pty.keys("<S-F12>switch to qed:<Enter><S-F12>").shows("retroed: qed");
    // As keys, these two would be typed over the text, as the X is.
    await pty.keys("<C-c><C-s><C-q>X").shows(/^Xne/m);
    expect(pty.output).not.toContain("\x1b[>5u");
  },
);

test("the title names the menu and is given back, and with no alternate screen the prompt comes below the text", async () => {
  const { pty } = start([]);
  const screen = new Emulator();
  await eventually(() => expect(pty.output).toContain("menu:"));
  await pty.keys("<C-x>").exit();
  await screen.write(`${pty.output.replace(/\x1b\[\?1049[hl]/g, "")}$`);
  expect(pty.output.match(/\x1b\[2[23];2t|(?<=\x1b\]2;).*?(?=\x07)/g)).toEqual([
    "\x1b[22;2t",
    "retroed nano (menu: Shift-F12 or Esc Ctrl-\\)",
    "",
    "\x1b[23;2t",
  ]);
  expect(screen.rows.slice(-2)).toEqual([expect.stringContaining("^X Exit"), "$"]);
});

test("at 50 baud keys are obeyed before the screen is drawn, and leaving restores the terminal at once", async () => {
  const { sandbox, pty } = start(["--baud", "50"]);
  await eventually(() => expect(pty.output).toContain("\x1b[?1049h"));
  expect(pty.screen).not.toContain("^X Exit");
  expect(await pty.keys("X<C-x>y<Enter>").exit()).toBe(0);
  expect([sandbox.read("t.txt"), pty.emulator.terminal.buffer.active.type]).toEqual([`X${TEXT}`, "normal"]);
});
