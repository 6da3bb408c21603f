import * as fs from "node:fs";
import { join } from "node:path";
import { CodeCache } from "../../src/cli/start/code-cache";
import { fromPs } from "../../src/hosts/system/process-starts";
import { attempt, naming } from "../../src/hosts/system/system-errors";
import { Sandbox } from "../support/launch";
import { RETROED, runBatch } from "../support/terminal";

const DIST = join(RETROED, "../../dist");
const AT_HOME = "~/.cache/retroed/nano.cache";
const asRoot = process.geteuid() === 0 ? test : test.skip;

describe("the code cache", () => {
  const cacheOf = (sandbox: Sandbox, bundle = "source") =>
    new CodeCache(sandbox.work, "nano", Buffer.from(bundle), sandbox.environment);
  const found = (sandbox: Sandbox, bundle?: string) => cacheOf(sandbox, bundle).find(fs.readFileSync)?.toString();

  function kept(folderMode = 0o755, sandbox = new Sandbox()) {
    fs.chmodSync(sandbox.work, folderMode);
    fs.chmodSync(sandbox.home, 0o755);
    cacheOf(sandbox).keep({ createCachedData: () => Buffer.from("code") });
    return sandbox;
  }

  test("lies beside the bundle, and serves no other bundle", () => {
    const sandbox = kept();
    expect([found(sandbox), found(sandbox, "sourcf")]).toEqual(["code", undefined]);
    expect(fs.readdirSync(sandbox.home)).toEqual([]);
  });

  test("is refused with any byte changed or missing", () => {
    const sandbox = kept();
    const whole = fs.readFileSync(sandbox.path("nano.cache"));
    for (const at of whole.keys()) {
      for (const damaged of [whole.with(at, whole[at] ^ 1), whole.subarray(0, at)]) {
        sandbox.write("nano.cache", damaged);
        expect(found(sandbox)).toBeUndefined();
      }
    }
  });

  test.each([
    [0o755, "nano.cache", 0o666],
    [0o755, ".", 0o1777],
    [0o775, AT_HOME, 0o664],
    [0o775, "~/.cache/retroed", 0o777],
    [0o775, "~/", 0o777],
  ])("is refused where others can write (%#)", (folderMode, name, mode) => {
    const sandbox = kept(folderMode);
    expect(found(sandbox)).toBe("code");
    fs.chmodSync(sandbox.path(name), mode);
    expect(found(sandbox)).toBeUndefined();
  });

  asRoot("is neither taken from another user's home nor put there", () => {
    const sandbox = kept(0o775);
    fs.chownSync(sandbox.home, 1234, 1234);
    expect(found(sandbox)).toBeUndefined();
    fs.rmSync(sandbox.path("~/.cache"), { recursive: true });
    expect(fs.readdirSync(kept(0o775, sandbox).home)).toEqual([]);
  });
});

describe("a failure prints no source", () => {
  test("a bug's stack names the source files", () => {
    const sandbox = new Sandbox({ "bug.js": "String.prototype.padEnd = () => null.length;" });
    const { status, stderr } = runBatch(sandbox, ["-r", "./bug.js", RETROED, "--list"], { command: process.execPath });
    expect([status, stderr]).toEqual([
      70,
      expect.stringMatching(/^retroed: internal error: TypeError.*(\n +at .*)+\n$/),
    ]);
    expect(stderr).toMatch(/at src\/cli\/list\.ts:\d+\n/);
  });

  test("a damaged bundle is told in one line", () => {
    const sandbox = new Sandbox({
      "retroed.js": fs.readFileSync(join(DIST, "retroed.js")),
      "bundle.js": fs.readFileSync(join(DIST, "bundle.js")).subarray(0, 9999),
      "bundle.js.map": "",
    });
    const { status, stderr } = runBatch(sandbox, ["retroed.js"], { command: process.execPath });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^retroed: .* is damaged .{0,100}\n$/)]);
  });
});

// One other character would double its size in memory. esbuild escapes all but regular expression literals.
test("the bundle is ASCII", () => {
  expect(fs.readFileSync(join(DIST, "bundle.js"), "utf8").match(/[^\0-\x7f]+/g)).toBeNull();
});

test("what the system refuses is expected, and a bug is not", () => {
  expect([attempt(() => fs.statSync("/dev/null/x")), attempt(() => fs.statSync("\0"))]).toEqual([undefined, undefined]);
  expect(() => attempt(() => fs.statSync(undefined))).toThrow('"path" argument');
  expect(() => naming("x", () => fs.closeSync(-1))).toThrow("out of range");
});

test("ps tells when a process started, where there is no /proc", () => {
  if (!fs.existsSync("/bin/ps")) return expect(fromPs(process.pid)).toBe("");
  expect(Math.abs(Number(fromPs(process.pid)) - (Date.now() - process.uptime() * 1000))).toBeLessThan(60_000);
});
