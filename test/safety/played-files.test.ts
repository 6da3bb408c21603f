/** What a played file may do without --trust. */
import { mkdirSync, symlinkSync } from "node:fs";
import { askInFull } from "../../src/classroom/consent";
import { guardedHost } from "../../src/classroom/replay-guard";
import { batchHost } from "../../src/hosts/batch/batch-host";
import { MemoryDisplay } from "../../src/hosts/memory/memory-display";
import { localSystem } from "../../src/hosts/system/system";
import { Sandbox } from "../support/launch";
import { Pty, runBatch } from "../support/terminal";

const FILES = { "named.txt": "n", "named.bak": "b", other: "o", ".profile": "p", ".git/config": "c", ".named": "h" };

/** The questions that some deeds raise, when each is answered with yes. */
function questionsFor(deeds, canAsk = true) {
  const sandbox = new Sandbox(FILES);
  symlinkSync(".profile", sandbox.path("plain-link"));
  mkdirSync(sandbox.path("dotfiles"));
  symlinkSync("dotfiles/rc", sandbox.path(".rc"));
  const asked = [];
  const display = Object.assign(new MemoryDisplay(), { consent: (question) => asked.push(question) > 0 });
  const host = batchHost(localSystem(sandbox.work, sandbox.environment), display, () => {});
  const guarded = guardedHost(host, ["named.txt", ".named"], { canAsk });
  guarded.connect(undefined);
  deeds(guarded.files, (path, options) => guarded.files.write(path, () => [], options));
  return asked.map((question) =>
    question.replace(`${sandbox.work}/`, "").replace(/^The script wants to |\. +Allow it\?$/g, ""),
  );
}

test.each([
  ["a hidden file", (_, write) => write(".profile", { join: "append" }), ["change .profile, which is hidden"]],
  ["a new hidden file", (_, write) => write(".login"), ["change .login, which is hidden"]],
  ["a hidden folder", (_, write) => write(".git/config"), ["change .git/config, which is hidden"]],
  ["a link to a hidden file", (_, write) => write("plain-link"), ["change .profile, which is hidden"]],
  ["a hidden link", (_, write) => write(".rc"), ["change .rc, which is hidden"]],
  ["a hidden backup", (_, write) => write("named.txt", { backup: ".x" }), ["change .x, which is hidden"]],
  ["erasing", (files) => files.remove("other"), ["erase other"]],
  ["erasing what was named", (files) => files.remove("named.txt"), ["erase named.txt"]],
  ["renaming", (files) => files.rename("other", "named.bak"), ["erase other", "erase named.bak"]],
  ["its own new file", (files, write) => (write("new"), write("new"), files.remove("new")), []],
  ["named files", (_, write) => (write("named.txt", { backup: "named.bak" }), write(".named")), []],
  ["a lock file", (files, write) => (write(".other.swp"), files.remove(".other.swp")), []],
])("%s", (_, deeds, questions) => {
  expect([questionsFor(deeds, true), questionsFor(deeds, false)]).toEqual([questions, questions]);
});

test("an existing file that was not named is asked about once, where there is someone to ask", () => {
  const deeds = (_, write) => (write("other"), write("other"));
  expect([questionsFor(deeds, true), questionsFor(deeds, false)]).toEqual([
    ["change other, which you did not name"],
    [],
  ]);
});

test("what would hide a part of a command is spelled out, and a screen too small to ask on means no", () => {
  const asked = [];
  const display = (size) => Object.assign(new MemoryDisplay(size), { consent: (question) => asked.push(question) > 0 });
  expect(askInFull(display({ rows: 3, columns: 20 }), "a long command".repeat(9))).toBe(false);
  askInFull(display(undefined), `a\n\u202eb${" ".repeat(900)}c`);
  expect(asked.at(-1)).toBe("a<U+000A><U+202E>b<900 blanks>c  Allow it?");
});

test("the executable refuses a hidden file with nobody to ask", () => {
  const sandbox = new Sandbox({ ...FILES, "r.keys": "x<C-o><M-a>.profile<Enter>" });
  const { stdout } = runBatch(sandbox, ["--as=nano", "--batch", "--print-screen", "--play-file", "r.keys"]);
  expect([sandbox.read(".profile"), stdout]).toEqual(["p", expect.stringContaining("Refused to the script")]);
});

test("a long command is shown from its start, page by page, before it can be allowed", async () => {
  const sandbox = new Sandbox({ "r.keys": `<C-t>echo first${" filler".repeat(300)} last >made<Enter>` });
  const pty = await new Pty(sandbox, ["--as=nano", "--play-file", "r.keys"]).shows("wants to run: echo first");
  expect(pty.screen).not.toContain("Allow");
  await pty.keys("y").shows(/last >made/);
  await pty.keys("n").shows("Refused to the script");
  expect(sandbox.read("made")).toBeUndefined();
});
