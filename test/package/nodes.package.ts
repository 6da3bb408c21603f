/** One tarball, installed outside the checkout, on each Node. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { Sandbox } from "../support/launch";
import { eventually, Pty, runBatch } from "../support/terminal";
import { fetched, npm, outside, pack, removeOutside, run, SLOW } from "./support";

const SUPPORTED = ["20.19.0", "20", "22.12.0", "24"];
const REFUSED = ["12", "18", "21.7", "22.2", "22.11"];

const prefix = join(outside, "prefix");
const command = join(prefix, "bin/retroed");
const dist = join(prefix, "lib/node_modules/retroed/dist");
const cache = join(dist, "nano-batch.cache");
let tarball: string;

const nodeOf = (version: string) => join(fetched(`node-linux-${process.arch}`, version), "bin/node");
const on = (node: string) => ({ command, environment: { PATH: `${dirname(node)}:${process.env.PATH}` } });
const install = () => npm(["install", "--global", "--prefix", prefix, tarball]);
const stampOf = (path: string) => fs.statSync(path, { bigint: true }).ctimeNs;

function edits(how: object, sandbox = new Sandbox()) {
  sandbox.write("t.txt", "one\n");
  const result = runBatch(sandbox, ["--as=nano", "--batch", "--play", "é <C-x>y<Enter>", "t.txt"], how);
  expect([result.status, result.stderr, sandbox.read("t.txt")]).toEqual([0, "", "é one\n"]);
}

beforeAll(() => {
  [...SUPPORTED, ...REFUSED].forEach(nodeOf);
  tarball = pack();
  install();
}, SLOW);
afterAll(removeOutside);

test("the tarball holds no cache", () => {
  expect(run("tar", ["-tzf", tarball])).not.toMatch(/\.cache$/m);
});

describe.each(SUPPORTED)("Node %s", (version) => {
  test("edits with no cache, and then with its own", () => {
    fs.rmSync(cache, { force: true });
    edits(on(nodeOf(version)));
    const made = stampOf(cache);
    edits(on(nodeOf(version)));
    expect(stampOf(cache)).toBe(made);
  });

  test.each(SUPPORTED.filter((other) => other !== version))("replaces a cache of Node %s", (other) => {
    edits(on(nodeOf(other)));
    const foreign = stampOf(cache);
    edits(on(nodeOf(version)));
    expect(stampOf(cache)).not.toBe(foreign);
  });

  test.each([
    ["empty", (bytes) => bytes.subarray(0, 0)],
    ["cut short", (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ["overwritten in the middle", (bytes) => bytes.fill(0xa5, 5000, bytes.length >> 1)],
  ])("replaces a cache that is %s", (_, damage) => {
    edits(on(nodeOf(version)));
    const damaged = damage(fs.readFileSync(cache));
    fs.writeFileSync(cache, damaged);
    edits(on(nodeOf(version)));
    expect(fs.readFileSync(cache).equals(damaged)).toBe(false);
  });

  test.each(["xterm-256color", "vt100"])("edits on a terminal of type %s", async (TERM) => {
    const sandbox = new Sandbox({ "t.txt": "one\n" });
    const { environment } = on(nodeOf(version));
    const pty = new Pty(sandbox, ["--as=pico", "t.txt"], { command, environment: { ...environment, TERM } });
    await pty.shows(/^one$/m);
    await pty.keys("new <C-x>").shows("Save modified buffer");
    await pty.keys("y").shows("File Name to write");
    expect([await pty.keys("<Enter>").exit(), sandbox.read("t.txt")]).toEqual([0, "new one\n"]);
    expect(pty.output.includes("\x1b[?1049h")).toBe(TERM !== "vt100");
  });

  test("loads the packages that are not in the bundle, with no warning", () => {
    const sandbox = new Sandbox({ "t.txt": Uint8Array.of(0xc4, 0xc1, 0x0a) });
    const retroed = (...args: string[]) => runBatch(sandbox, args, on(nodeOf(version)));
    expect(retroed("--help")).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("--play") });
    expect(retroed("--batch", "--print-screen", "--encoding=koi8-r", "t.txt").stdout).toMatch(/^да$/m);
  });
});

test.each(REFUSED)("Node %s is refused in one line, by the command and by the launcher", (version) => {
  for (const start of [command, join(dist, "../bin/retroed")]) {
    expect(runBatch(new Sandbox(), ["--help"], { ...on(nodeOf(version)), command: start })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(`^retroed needs Node 20.19 .*; this is Node ${version}[.\\d]*\\.\n$`),
    });
  }
});

test("a Node that is updated in place does not get the cache of the one before", () => {
  const node = join(outside, "node");
  for (const version of ["20", "20.19.0", "20"]) {
    fs.copyFileSync(nodeOf(version), node);
    edits(on(node));
  }
});

test("where the package takes no cache, one is kept at home, or none", () => {
  const sandbox = new Sandbox();
  fs.rmSync(cache, { force: true });
  fs.mkdirSync(cache);
  edits({ command, environment: { XDG_CACHE_HOME: "/dev/null/none" } }, sandbox);
  edits({ command }, sandbox);
  fs.rmdirSync(cache);
  expect(fs.readdirSync(sandbox.path("~/.cache/retroed"))).toEqual(["nano-batch.cache"]);
});

test("a link chooses its editor, and keeps a cache of its own", async () => {
  const sandbox = new Sandbox({ "t.txt": "one\n" });
  runBatch(sandbox, ["--install-links", "links"], { command });
  const pico = runBatch(sandbox, ["--batch", "--print-screen", "t.txt"], { command: sandbox.path("links/pico") });
  expect(pico.stdout).toContain("PICO");
  await new Pty(sandbox, ["t.txt"], { command: sandbox.path("links/xed") }).shows("Rem:");
  await eventually(() => expect(fs.existsSync(join(dist, "xed.cache"))).toBe(true));
});

test("a running editor outlives the removal of its package", async () => {
  const sandbox = new Sandbox({ "t.txt": "one\n" });
  const pty = await new Pty(sandbox, ["--as=nano", "t.txt"], { command }).shows(/^one$/m);
  npm(["uninstall", "--global", "--prefix", prefix, "retroed"]);
  await pty.keys("new <S-F12>").shows(/switch/i);
  await pty.keys("<C-c><C-x>").shows("Save modified buffer");
  expect([await pty.keys("y<Enter>").exit(), sandbox.read("t.txt")]).toEqual([0, "new one\n"]);
  install();
});

test("the commands of busybox are enough", async () => {
  const sandbox = new Sandbox({ "t.txt": "b\na\n" });
  run("busybox", ["--install", "-s", sandbox.home]);
  fs.symlinkSync(process.execPath, sandbox.path("~/node"));
  const environment = { PATH: sandbox.home, SHELL: sandbox.path("~/sh") };
  const words = [join(dist, "../bin/retroed"), "--as=nano", "-B", "t.txt"];
  const pty = await new Pty(sandbox, words, { command: environment.SHELL, environment }).shows(/^b\na$/m);
  await pty.keys("<C-t>|sort<Enter>").shows(/^a\nb$/m);
  expect(await pty.keys("<C-s><C-x>").exit()).toBe(0);
  expect([sandbox.read("t.txt"), sandbox.read("t.txt~")]).toEqual(["a\nb\n", "b\na\n"]);
});
