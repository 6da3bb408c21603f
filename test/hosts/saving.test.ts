import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { localSystem } from "../../src/hosts/system/system";
import { toBytes } from "../../src/text/utf8";
import { Sandbox } from "../support/launch";
import { AS_PLAIN, RETROED, runBatch } from "../support/terminal";

const isRoot = process.getuid() === 0;
const NOBODY = 65534;

function setUp(files = { "t.txt": "old\n" }) {
  const sandbox = new Sandbox(files);
  const disk = localSystem(sandbox.work, sandbox.environment).files;
  const write = (path, options = {}) => disk.write(path, () => [toBytes("new "), toBytes("text\n")], options);
  return {
    sandbox,
    disk,
    write,
    stat: (name) => fs.lstatSync(sandbox.path(name)),
    names: () => fs.readdirSync(sandbox.work).sort(),
  };
}

test("keeps the mode and the owner, and gives the backup the same", () => {
  const { sandbox, write, stat, names } = setUp();
  if (isRoot) fs.chownSync(sandbox.path("t.txt"), NOBODY, NOBODY);
  fs.chmodSync(sandbox.path("t.txt"), 0o750);
  const { mode, uid, gid } = stat("t.txt");
  sandbox.write("t.bak", "older", 0o666);
  write("t.txt", { backup: "t.bak" });
  expect(names().map((name) => sandbox.read(name))).toEqual(["old\n", "new text\n"]);
  for (const name of names()) expect(stat(name)).toMatchObject({ mode, uid, gid, nlink: 1 });
});

test("writes through symbolic links, dangling ones too, but never through one at the backup's name", () => {
  const { sandbox, write, stat } = setUp({ "t.txt": "old\n", other: "other\n" });
  [
    ["t.txt", "link"],
    ["missing", "dangling"],
    ["other", "link.bak"],
  ].forEach(([to, name]) => fs.symlinkSync(to, sandbox.path(name)));
  write("link", { backup: "link.bak" });
  write("dangling");
  expect(["link", "dangling"].map((name) => stat(name).isSymbolicLink())).toEqual([true, true]);
  expect(["t.txt", "missing", "link.bak", "other"].map((name) => sandbox.read(name))).toEqual([
    "new text\n",
    "new text\n",
    "old\n",
    "other\n",
  ]);
});

test.each(["old\n", "a much longer old text\n"])("keeps hard links to a file that held %j", (old) => {
  const { sandbox, write, names } = setUp({ "t.txt": old });
  fs.linkSync(sandbox.path("t.txt"), sandbox.path("twin"));
  write("t.txt", { backup: "t.bak" });
  expect(names().map((name) => sandbox.read(name))).toEqual([old, "new text\n", "new text\n"]);
});

test("a caller that holds the file open reads the edit, and one that appends loses nothing", () => {
  const { sandbox } = setUp();
  const script = 'exec 3<t.txt 4>>t.txt; "$@" t.txt; echo later >&4; cat <&3';
  const edit = (...more) =>
    runBatch(sandbox, ["-c", script, "sh", RETROED, AS_PLAIN, "--batch", "--play", "x<C-s><C-q>", ...more], {
      command: "/bin/sh",
    }).stdout;
  expect(edit()).toBe("xold\nlater\n");
  expect([edit("--save-by-rename"), sandbox.read("t.txt")]).toEqual(["xold\nlater\nlater\n", "xxold\nlater\n"]);
  expect(fs.existsSync(sandbox.path("~/.local"))).toBe(false);
});

describe("an access list", () => {
  const hasLists = spawnSync("setfacl", ["--version"]).status === 0;

  (hasLists ? test : test.skip).each([false, true])("goes to the backup and stays (by rename: %s)", (byRename) => {
    const { sandbox, write, names } = setUp();
    const run = (program, ...args) => spawnSync(program, args, { cwd: sandbox.work, encoding: "utf8" }).stdout;
    run("setfacl", "--set", `u::rw,u:${NOBODY}:rw,g::-,o::-`, "t.txt");
    run("setfacl", "-m", "default:u:1:rw", ".");
    const before = run("getfacl", "-cn", "t.txt");
    expect(before).toContain(`user:${NOBODY}:rw-`);
    write("t.txt", { backup: "t.bak", byRename });
    expect(names().map((name) => run("getfacl", "-cn", name))).toEqual([before, before]);
  });

  test("that could not be copied leaves the backup to its owner alone", () => {
    const { sandbox, stat } = setUp();
    const args = [`PATH=${sandbox.work}`, process.execPath, `${__dirname}/../../dist/retroed.js`, "--as=nano", "-B"];
    runBatch(sandbox, [...args, "--batch", "--play", "x<C-s>", "t.txt"], { command: "env" });
    expect([sandbox.read("t.txt~"), stat("t.txt~").mode & 0o777]).toEqual(["old\n", 0o600]);
  });
});

test.each([false, true])("a file with no name is saved through its descriptor (by rename: %s)", (byRename) => {
  const { sandbox, disk, write, names } = setUp();
  const fd = fs.openSync(sandbox.path("t.txt"), "r");
  fs.unlinkSync(sandbox.path("t.txt"));
  write(`/dev/fd/${fd}`, { byRename });
  const isPrivate = disk.isPrivateTemporary(disk.realPath(`/dev/fd/${fd}`));
  expect([fs.readFileSync(fd, "utf8"), names(), isPrivate]).toEqual(["new text\n", [], true]);
  fs.closeSync(fd);
});

test("saving by rename gives way to a hard link", () => {
  const { sandbox, write } = setUp();
  fs.linkSync(sandbox.path("t.txt"), sandbox.path("twin"));
  write("t.txt", { byRename: true });
  expect(sandbox.read("twin")).toBe("new text\n");
});

test("what another process adds while the draft is made is not overwritten", () => {
  const { sandbox, disk } = setUp();
  const content = () => (fs.appendFileSync(sandbox.path("t.txt"), "theirs\n"), [toBytes("mine\n")]);
  expect(() => disk.write("t.txt", content, { expectedStamp: disk.info("t.txt").stamp })).toThrow("meanwhile");
  expect(() => disk.write("t.txt", content, { join: "prepend" })).toThrow("meanwhile");
  disk.write("t.txt", content, { join: "append" });
  expect(sandbox.read("t.txt")).toBe("old\ntheirs\ntheirs\ntheirs\nmine\n");
});

test("a save that changes no byte still gives the file a new time", () => {
  const { sandbox, write, stat } = setUp({ "t.txt": "new text\n" });
  fs.utimesSync(sandbox.path("t.txt"), 1, 1);
  write("t.txt");
  expect(stat("t.txt").mtimeMs).toBeGreaterThan(1000);
});

test("appends, prepends, and can insist on a new file", () => {
  const { sandbox, write } = setUp();
  write("t.txt", { join: "append" });
  write("t.txt", { join: "prepend" });
  expect(() => write("t.txt", { mustBeNew: true })).toThrow("File exists");
  expect(sandbox.read("t.txt")).toBe("new text\nold\nnew text\n");
});

test("until the last byte is written, the file and its backup are the old ones", () => {
  const { sandbox, disk, names } = setUp({ "t.txt": "old\n", "t.bak": "older\n" });
  function* content() {
    yield toBytes("half");
    expect(sandbox.read("t.txt")).toBe("old\n");
    throw Object.assign(new Error(), { code: "ENOSPC" });
  }
  expect(() => disk.write("t.txt", content, { backup: "t.bak" })).toThrow("t.txt: No space left on device");
  expect(names().map((name) => sandbox.read(name))).toEqual(["older\n", "old\n"]);
});

test.each([false, true])("a size limit leaves the file whole and the editor open (hard link: %s)", (hasTwin) => {
  const old = "x".repeat(400);
  const { sandbox } = setUp({ "t.txt": old });
  if (hasTwin) fs.linkSync(sandbox.path("t.txt"), sandbox.path("twin"));
  const args = [
    RETROED,
    AS_PLAIN,
    "--batch",
    "--print-screen",
    "--play",
    `<Paste>${"y".repeat(3000)}<EndPaste><C-s>`,
    "t.txt",
  ];
  const { stdout, status } = runBatch(sandbox, ["-c", 'ulimit -f 1; exec "$@"', "sh", ...args], { command: "/bin/sh" });
  expect([status, sandbox.read("t.txt")]).toEqual([1, old]);
  expect(stdout).toContain("t.txt * t.txt: File too large");
});

test("writes to a named pipe, and does not wait for one that nobody reads", () => {
  const { sandbox, write } = setUp();
  spawnSync("mkfifo", [sandbox.path("pipe")]);
  expect(() => write("pipe")).toThrow("Nothing is reading from it");
  const reader = fs.openSync(sandbox.path("pipe"), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  write("pipe");
  expect(fs.readFileSync(reader, "utf8")).toBe("new text\n");
  fs.closeSync(reader);
});

describe("for a user who is not root", () => {
  /** Root may write anything, so as root the editor is loaded first and then becomes nobody. */
  function saveAsUser(sandbox: Sandbox) {
    fs.chmodSync(sandbox.root, 0o777);
    sandbox.write(
      "~/drop.js",
      `module.exports = (api) => { const made = require(${JSON.stringify(AS_PLAIN.slice(5))})(api); if (${isRoot}) { process.setgid(${NOBODY}); process.setuid(${NOBODY}); } return made; };`,
    );
    return runBatch(sandbox, [
      `--as=${sandbox.path("~/drop.js")}`,
      "--batch",
      "--print-screen",
      "--play",
      "x<C-s>",
      "t.txt",
    ]).stdout;
  }

  test.each([
    ["cannot be written", 0o555],
    ["can", 0o777],
  ])("a writable file is saved in a folder that %s, and keeps its owner", (_, mode) => {
    const { sandbox, stat, names } = setUp();
    fs.chmodSync(sandbox.path("t.txt"), 0o666);
    fs.chmodSync(sandbox.work, mode);
    const screen = saveAsUser(sandbox);
    fs.chmodSync(sandbox.work, 0o755);
    expect(screen).toContain("Saved 5 bytes");
    expect([sandbox.read("t.txt"), stat("t.txt").uid, names()]).toEqual(["xold\n", process.getuid(), ["t.txt"]]);
  });

  /** With a copy of the executable, since the user may be unable to reach the checkout. */
  function inShellAsUser(sandbox: Sandbox, line: string) {
    fs.cpSync(`${__dirname}/../../dist`, sandbox.path("~/dist"), {
      recursive: true,
      filter: (path) => !/dist.(web|types)$/.test(path),
    });
    spawnSync("chmod", ["-R", "a+rwX", sandbox.root]);
    const script = `retroed() { "$0" ~/dist/retroed.js --batch --print-screen "$@"; }; ${line}`;
    const user = isRoot ? { uid: NOBODY, gid: NOBODY } : {};
    const options = { cwd: sandbox.work, env: sandbox.environment, encoding: "utf8", ...user };
    return spawnSync("/bin/sh", ["-c", script, process.execPath], options).stdout;
  }

  test("a file is edited in a current folder that lies below a closed one", () => {
    const { sandbox } = setUp();
    const enter = "mkdir -p shut/in; cd shut/in; echo old >f; ln -s f link; chmod 0 ..";
    inShellAsUser(sandbox, `${enter}; retroed --as=nano -B --play 'x<C-s>' link; chmod 755 ..`);
    expect([sandbox.read("shut/in/f"), sandbox.read("shut/in/link~")]).toEqual(["xold\n", "old\n"]);
  });

  test.each([
    ["chmod 444 f", "", "f: Permission denied"],
    ["chmod 555 .", "XDG_STATE_HOME=/dev/null TMPDIR=/dev/null", "No folder can take its draft"],
  ])("after %s the menu says why it cannot save", (change, variables, message) => {
    const { sandbox } = setUp();
    const keys = "<S-F12>type a tab<Enter><S-F12>save and leave<Enter>";
    const line = `mkdir d; cd d; echo old >f; ${change}; ${variables} retroed --as=nano2 --play '${keys}' f; chmod 755 .`;
    expect([inShellAsUser(sandbox, line), sandbox.read("d/f")]).toEqual([expect.stringContaining(message), "old\n"]);
  });

  test("a read-only file is not replaced, though its folder would allow that", () => {
    const { sandbox } = setUp();
    fs.chmodSync(sandbox.path("t.txt"), 0o444);
    fs.chmodSync(sandbox.work, 0o777);
    expect(saveAsUser(sandbox)).toContain("Permission denied");
    expect(sandbox.read("t.txt")).toBe("old\n");
  });
});

test("refuses a folder, a device, a pipe and a huge file without reading them", () => {
  const { sandbox, disk } = setUp();
  spawnSync("mkfifo", [sandbox.path("pipe")]);
  fs.truncateSync(sandbox.path("t.txt"), 3e9);
  expect(() => disk.read(".")).toThrow("Is a directory");
  expect(() => disk.read("/dev/zero")).toThrow("Not a regular file");
  expect(() => disk.read("pipe")).toThrow("Not a regular file");
  expect(() => disk.read("t.txt")).toThrow("the limit is 2 GB");
});

test("a file that does not fit in the memory is refused, and editing goes on", () => {
  const { sandbox } = setUp({ "t.txt": "old\n", big: "" });
  fs.truncateSync(sandbox.path("big"), 1.9e9);
  const args = [RETROED, "--as=nano", "--batch", "--print-screen", "--play", "x<C-r>big<Enter>", "t.txt"];
  const { stdout } = runBatch(sandbox, ["-c", 'ulimit -d 1000000; exec "$@"', "sh", ...args], { command: "/bin/sh" });
  expect(stdout).toMatch(/xold[^]*big: Cannot allocate memory/);
});
