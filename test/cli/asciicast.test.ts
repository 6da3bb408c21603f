import { readdirSync } from "node:fs";
import { Terminal } from "@xterm/headless";
import { Sandbox } from "../support/launch";
import { runBatch } from "../support/terminal";

const RECORDING = "#retroed-recording 1 as=pico\nab<C-w>";

function exported(sandbox: Sandbox, ...more: string[]) {
  const { status, stderr } = runBatch(sandbox, ["--play-file", "r.keys", "--asciicast", "r.cast", ...more, "t.txt"]);
  const [header, ...events] = sandbox
    .read("r.cast")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { status, stderr, header, events };
}

async function screenAt(events: [number, string, string][], time: number) {
  const terminal = new Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  const output = events.flatMap(([at, , bytes]) => (at <= time ? [bytes] : [])).join("");
  await new Promise<void>((resolve) => terminal.write(output, resolve));
  return Array.from({ length: 24 }, (_, row) => terminal.buffer.active.getLine(row).translateToString(true)).join("\n");
}

test("--asciicast has a screen for each key at its time, and a slow line spreads them out", async () => {
  const sandbox = new Sandbox({ "r.keys": RECORDING, "t.txt": "żółw\n" });
  const { status, stderr, header, events } = exported(sandbox, "--speed=2");
  expect([status, stderr, header]).toMatchObject([0, "", { version: 2, width: 80, height: 24 }]);
  expect(await screenAt(events, 0)).toMatch(/^żółw/m);
  expect(await screenAt(events, 1)).toMatch(/^ażółw/m);
  expect(await screenAt(events, 2)).toMatch(/^abżółw.*Search/ms);
  const slow = exported(sandbox, "--baud=300").events;
  expect(await screenAt(slow, 2)).not.toMatch("Exit");
  expect(await screenAt(slow, Infinity)).toBe(await screenAt(events, Infinity));
});

test("--asciicast replaces no other file", () => {
  const sandbox = new Sandbox({ "t.txt": "mine\n" });
  const { status, stderr } = runBatch(sandbox, ["--play", "a", "--asciicast", "t.txt"]);
  expect([status, stderr, sandbox.read("t.txt")]).toEqual([2, expect.stringMatching("not an asciicast"), "mine\n"]);
});

test("--asciicast shows a save and what follows from it, and changes no file", async () => {
  const keys = "x<C-o><Enter><C-o><C-h><C-h><C-h>new<Enter>y<C-r>t.txt<Enter><C-r><C-t>";
  const sandbox = new Sandbox({ "r.keys": `#retroed-recording 1 as=nano\n${keys}`, "t.txt": "mine\n" });
  const { status, events } = exported(sandbox, "--speed=1", "-B");
  expect([status, sandbox.read("t.txt"), readdirSync(sandbox.work).sort()]).toEqual([
    0,
    "mine\n",
    ["r.cast", "r.keys", "t.txt"],
  ]);
  expect(await screenAt(events, 3)).toMatch("Wrote 1 line");
  expect(await screenAt(events, 19)).toMatch(/^xxmine\nmine/m);
  expect(await screenAt(events, Infinity)).toMatch(/t\.new.*t\.txt.*t\.txt~/s);
});
