import { constants } from "node:os";
import { Sandbox } from "../support/launch";
import { AS_PLAIN, eventually, Pty, RETROED } from "../support/terminal";

async function start(text = "one\ntwo\n", options = {}) {
  const sandbox = new Sandbox({ "t.txt": text });
  return { sandbox, pty: await new Pty(sandbox, [AS_PLAIN, "t.txt"], options).shows("t.txt") };
}

/** A shell that runs the editor and then shows whether the terminal's settings are as before. */
function underShell(sandbox: Sandbox) {
  const script = `before=$(stty -g); "$0" "$1" t.txt; test "$before" = "$(stty -g)" && echo "restored $?"; read x`;
  return new Pty(sandbox, ["-c", script, RETROED, AS_PLAIN], { command: "/bin/sh" });
}

function expectUsualModes({ emulator: { terminal } }: Pty) {
  const usual = { bracketedPasteMode: false, applicationKeypadMode: false, wraparoundMode: true };
  return eventually(() => expect([terminal.buffer.active.type, terminal.modes]).toMatchObject(["normal", usual]));
}

test.each(["xterm-256color", "no-such-terminal"])("edits and saves with TERM=%s", async (TERM) => {
  const { sandbox, pty } = await start("one\ntwo\n", { environment: { TERM } });
  await pty.keys("<Down>界<Paste>a<C-q>b<EndPaste>").shows("界a^Qbtwo");
  expect(await pty.keys("<C-s><C-q>").exit()).toBe(0);
  expect(sandbox.read("t.txt")).toBe("one\n界a\x11btwo\n");
  await expectUsualModes(pty);
});

test.each([
  ["quitting", "<C-q>"],
  ["an internal error", "<C-x>b"],
])("restores the terminal after %s", async (_, keys) => {
  const pty = await underShell(new Sandbox({ "t.txt": "one\n" })).shows("t.txt");
  await pty.keys(keys).shows("restored 0");
  await expectUsualModes(pty);
});

test.each([
  ["SIGTERM", 143],
  ["SIGHUP", 129],
  ["SIGINT", 130],
  ...["SIGUSR1", "SIGUSR2", "SIGALRM", "SIGXCPU"].map((signal) => [signal, 128 + constants.signals[signal]]),
])("restores the terminal on %s", async (signal, status) => {
  const { pty } = await start();
  expect(await pty.signal(signal).exit()).toBe(status);
  await expectUsualModes(pty);
});

test("a lost connection ends the editor as a hang-up, not as a crash", async () => {
  const { pty } = await start();
  pty.hangUp();
  expect(await pty.exit()).toBe(129);
});

test("escape sequences in a text or a file name are shown, not obeyed", async () => {
  const name = "a\x1b]0;name\x07";
  const pty = await new Pty(new Sandbox({ [name]: "\x1b]0;text\x07\x1b[2J" }), [AS_PLAIN, name]).shows(
    "^[]0;text^G^[[2J",
  );
  expect(pty.screen).toContain("a^[]0;name^G");
  expect(pty.output).not.toContain("\x1b]0");
});

test("follows the window down to a single row and back", async () => {
  const { pty } = await start();
  pty.resize(1, 2);
  await pty.keys("<Down>x").shows(/^t\.$/);
  pty.resize(5, 40);
  await eventually(() => expect(pty.emulator.rows[4]).toBe("t.txt *"));
  expect(pty.screen).toContain("xtwo");
});

test("suspends to the shell, and comes back with its screen and its keys", async () => {
  const pty = await new Pty(new Sandbox({ "t.txt": "one\n" }), ["-i"], {
    command: "/bin/sh",
    environment: { PS1: "ready> " },
  }).shows("ready>");
  await pty.keys(`${RETROED} ${AS_PLAIN} t.txt<Enter>`).shows(/^one/);
  await pty.keys("<C-t>").shows("Stopped");
  await expectUsualModes(pty);
  await pty.keys("fg<Enter>").shows(/^one/);
  await pty.keys("x").shows(/^xone/);
});

test("lends the keyboard to a command, whose Ctrl-C does not end the editor", async () => {
  const { pty } = await start();
  await pty.keys("<C-x>!echo $((6*7)); read word; echo got $word; sleep 60<Enter>").shows("42");
  await pty.keys("this<Enter>").shows("got this");
  await pty.keys("<C-c>").shows("Press a key");
  await pty.keys(" x").shows(/^xone/);
});

test("Ctrl-C stops a macro that never ends", async () => {
  const { pty } = await start();
  await pty.keys("<C-x>(<Left><C-x>e<C-x>)<C-x>e<C-c>").shows("Interrupted");
  await pty.keys("x").shows(/^xone/);
});
