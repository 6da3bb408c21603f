/** Commands that the editor runs: their pipes, their terminal, and their end. */
import { existsSync } from "node:fs";
import { quotePath } from "../../src/editor/paths";
import { localSystem } from "../../src/hosts/system/system";
import { fromBytes, toBytes } from "../../src/text/utf8";
import { Sandbox } from "../support/launch";
import { eventually, Pty, RETROED } from "../support/terminal";

async function run(command, input = "", options = {}, environment = {}) {
  const sandbox = new Sandbox();
  const system = localSystem(sandbox.work, { ...sandbox.environment, ...environment });
  const { status, output, errors } = await system.start(command, toBytes(input), options).result;
  return [status, fromBytes(output), fromBytes(errors)];
}

test("a command's input, output and errors are pipes, which it can open by name", async () => {
  const command = "sleep 0.05; sort /dev/stdin >/dev/stdout; echo oh >/dev/stderr; test -p /dev/stdin && exit 3";
  expect(await run(command, "b\na\n")).toEqual([3, "a\nb\n", "oh\n"]);
});

test("errors can be had in their order among the output", async () => {
  expect(await run("echo 1; echo 2 >/dev/stderr; echo 3", "", { collects: "together" })).toEqual([0, "1\n2\n3\n", ""]);
});

test("a signal shows in the status, and input may be left unread", async () => {
  expect((await run("kill -TERM $$", "x".repeat(1 << 20)))[0]).toBe(143);
});

test("the pipes need nothing on the PATH", async () => {
  expect(await run("read word; echo $word", "tide\n", {}, { PATH: "/nowhere" })).toEqual([0, "tide\n", ""]);
});

test.each(["/bin/sh", "/bin/bash", "/bin/tcsh"].filter(existsSync))(
  "%s takes a quoted name as it is",
  async (SHELL) => {
    const name = "it's a!b \\ $HOME `x`";
    expect(await run(`/usr/bin/env printf %s ${quotePath(name)}`, "", {}, { SHELL })).toEqual([0, name, ""]);
  },
);

test("endless errors are refused too", async () => {
  await expect(run("yes >&2")).rejects.toThrow("Too much output (the limit is 16 MB)");
});

test("on a terminal, a command reads the keyboard, Ctrl-C ends all of it, and keys typed ahead are kept", async () => {
  const sandbox = new Sandbox({ "t.txt": "text\n" });
  const pty = await new Pty(sandbox, ["-c", '"$@"; exit 7', "sh", RETROED, "--as=nano", "t.txt"], {
    command: "/bin/sh",
  }).shows("text");
  await pty.keys("<C-t>read word </dev/tty; echo got $word<Enter>").shows("Executing");
  await pty.keys("tide<Enter>").shows("got tide");

  pty.keys("<C-t>sh -c 'echo $$ >pid; exec sleep 60' | cat<Enter>");
  await eventually(() => expect(sandbox.read("pid")).toMatch(/\d\n/));
  await pty.keys("<C-c>").shows("Cancelled");
  await eventually(() => expect(localSystem().process.startOf(Number(sandbox.read("pid")))).toBeUndefined());

  await pty.keys("<C-t>until [ -e go ]; do sleep 0.02; done<Enter>").shows("Executing");
  pty.keys("ahead<Enter><C-s>");
  sandbox.write("go", "");
  await eventually(() => expect(sandbox.read("t.txt")).toBe("got tide\nahead\ntext\n"));

  await pty.keys("<C-t>yes<Enter>").shows("Too much output (the limit is 500 MB)");
  // The caller has had no signal from that Ctrl-C.
  expect(await pty.keys("<C-x>").exit()).toBe(7);
});

test("a script that opens the terminal gets the keys from then on, and Ctrl-C still ends it", async () => {
  const ask = "exec </dev/tty; until stty -a | grep -q ' icrnl'; do sleep 0.02; done; echo asking >/dev/tty; read word";
  const pty = new Pty(new Sandbox({ "ask.sh": `${ask}; echo got $word` }), ["--as=nano"]);
  await (await pty.shows("Exit")).keys("<C-t>sh ask.sh<Enter>").shows("asking");
  await pty.keys("tide<Enter>").shows("got tide");
  await pty.keys("<C-t>sh ask.sh<Enter>").shows("asking");
  await pty.keys("<C-c>").shows("Cancelled");
  expect((await pty.keys("typed").shows("typed")).screen).not.toContain("asking");
});

test.each([
  ["SIGTERM", []],
  ["SIGINT", ["--batch"]],
])("a command ends with an editor that gets %s %j", async (signal, more) => {
  const sandbox = new Sandbox();
  const pty = new Pty(sandbox, ["--as=nano", ...more, "--play", "<C-t>trap '' HUP; echo $$ >pid; exec sleep 9<Enter>"]);
  await eventually(() => expect(sandbox.read("pid")).toMatch(/\d\n/));
  await pty.signal(signal).exit();
  await eventually(() => expect(localSystem().process.startOf(Number(sandbox.read("pid")))).toBeUndefined());
});
