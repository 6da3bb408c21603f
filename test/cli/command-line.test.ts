import { readFileSync, readlinkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { PERSONALITIES } from "../../src/registry";
import { Sandbox } from "../support/launch";
import { AS_PLAIN, RETROED, runBatch } from "../support/terminal";

const SCREEN = ["--batch", "--print-screen"];

test("the personality comes from --as, else the link's name, else RETROED_AS, else it is nano", () => {
  const sandbox = new Sandbox();
  symlinkSync(RETROED, sandbox.path("pico"));
  const title = (args, options) => runBatch(sandbox, [...SCREEN, ...args], options).stdout.split("\n")[0];
  const link = { command: sandbox.path("pico"), environment: { RETROED_AS: "nano" } };
  expect(title(["--as", "nano"], link)).toContain("GNU nano");
  expect(title([], link)).toContain("UW PICO");
  expect(title([], { environment: { RETROED_AS: "pico" } })).toContain("UW PICO");
  expect(title([], {})).toContain("GNU nano");
});

test("--list, --version and --help answer without a terminal", () => {
  const printed = (...args) => runBatch(new Sandbox(), args).stdout;
  expect(
    printed("--list")
      .trim()
      .split("\n")
      .map((line) => line.split(" ")[0]),
  ).toEqual(PERSONALITIES.map(({ name }) => name));
  expect(printed("--version")).toBe(`retroed ${version}\n`);
  expect(printed("--as=pico", "--help")).toMatch(/--install-links[^]*Switches of pico:[^]*-k/);
});

test("the man page and the usage page name every option", () => {
  const page = (name) => readFileSync(join(__dirname, "../../docs", name), "utf8").replaceAll("\\-", "-");
  const options = runBatch(new Sandbox(), [AS_PLAIN, "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(options).toContain("--authentic");
  for (const name of ["retroed.1", "usage.md"]) {
    expect(options.filter((option) => !page(name).includes(option))).toEqual([]);
  }
});

test("--install-links overwrites nothing, and can be run twice", () => {
  const sandbox = new Sandbox({ "bin/nano": "mine" });
  expect(runBatch(sandbox, ["--install-links", "bin"]).stdout).toContain("bin/nano: exists, left as it is");
  expect(runBatch(sandbox, ["--install-links", "bin"]).stdout).toContain("bin/pico: already linked");
  expect([sandbox.read("bin/nano"), readlinkSync(sandbox.path("bin/pico"))]).toEqual(["mine", RETROED]);
});

test("--batch fails if the keys leave changes unsaved", () => {
  const sandbox = new Sandbox({ "-t 'x'.txt": "one\n", keys: "'quoted'\r\n<C-s>\r\n" });
  const run = (...args) => runBatch(sandbox, [AS_PLAIN, "--batch", ...args, "--", "-t 'x'.txt"]);
  expect(run("--play=--x")).toMatchObject({ status: 1, stderr: "The keys ran out with changes unsaved\n" });
  expect(run("--play", '"a"', "--play-file", "keys").status).toBe(0);
  expect(sandbox.read("-t 'x'.txt")).toBe(`"a"'quoted'one\n`);
});

test("--encoding overrides the guess", () => {
  const sandbox = new Sandbox({ "t.txt": "\udcc9\udccd" });
  expect(runBatch(sandbox, [AS_PLAIN, ...SCREEN, "--encoding=cp437", "--play", "╗<C-s>", "t.txt"]).stdout).toMatch(
    /^╗╔═\n/,
  );
  expect(sandbox.read("t.txt")).toBe("\udcbb\udcc9\udccd");
});

test.each([
  [["--as=emacs"], "The known ones are: pico, nano"],
  [["--as=pico", "t.txt"], "A terminal is needed"],
  [["--as=pico", "-Y"], "Unknown option -Y"],
  [["--batch", "--play", "<Entr>"], "Unknown key <Entr>"],
  [["--batch", "--play"], "--play needs a value"],
  [["--batch", "--play-file", "missing"], "missing: No such file or directory"],
  [["--batch", "--encoding=klingon"], 'Unknown encoding "klingon"'],
  [["--as=./empty.js"], "./empty.js is not a personality: it lacks name"],
  [[AS_PLAIN, "--batch", "."], "Is a directory"],
])("%j is a clear error", (args, message) => {
  const { status, stderr, stdout } = runBatch(new Sandbox({ "empty.js": "" }), args);
  expect([status > 0, stdout]).toEqual([true, ""]);
  expect(stderr).toContain(message);
});
