/** The system refuses memory long before a text has reached its limit. */
import { Sandbox } from "../support/launch";
import { RETROED, runBatch } from "../support/terminal";

const TEXT = "The tide goes out.\n".repeat(1_000_000);
const PASTING = `<M-a><M-/><M-6>${"<C-u>".repeat(30)}`;

function withLittleMemory(sandbox: Sandbox, keys: string) {
  const args = [RETROED, "-I", "--batch", "--print-screen", "--play", keys, "t.txt"];
  return runBatch(sandbox, ["-c", 'ulimit -d 400000; exec "$@"', "sh", ...args], { command: "/bin/sh" });
}

test("a text that cannot grow says so", () => {
  expect(withLittleMemory(new Sandbox({ "t.txt": TEXT }), PASTING).stdout).toContain("[ Not enough memory ]");
});

test("it is whole afterwards, and can be edited and saved", () => {
  const sandbox = new Sandbox({ "t.txt": TEXT });
  const { status } = withLittleMemory(sandbox, `${PASTING}<M-u>end<C-s><C-x>`);
  const copies = sandbox.read("t.txt").split(TEXT);
  expect([status, copies.length > 2, copies.join("")]).toEqual([0, true, "end\n"]);
});
