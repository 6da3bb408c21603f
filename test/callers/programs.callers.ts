/** Every editor as the $EDITOR of real programs, on a terminal. Needs git, less and visudo: `npm run test:callers`. */
import { Sandbox } from "../support/launch";
import { eventually, Pty, RETROED } from "../support/terminal";
import { EDITORS, keysFor, LINES, load } from "./support";

describe.each(EDITORS)("%s", (name) => {
  /** Runs a script that calls the editor. */
  function call(sandbox: Sandbox, script: string) {
    const environment = { EDITOR: RETROED, RETROED_AS: name, PATH: `${process.env.PATH}:/usr/sbin` };
    return new Pty(sandbox, ["-ec", script], { command: "bash", environment });
  }

  /** Once the editor shows the text, puts a line in at the cursor, and leaves as its users do. */
  async function addLine(pty: Pty, shown: string | RegExp, line: string) {
    const personality = await load(name);
    await pty.shows(shown);
    // QNX ED starts on its command line.
    pty.keys(`${name === "qed" ? keysFor(personality, "top") : ""}<Paste>${line}<Enter><EndPaste>`);
    await pty.shows(line.split(" ")[0]);
    pty.keys(keysFor(personality, "finish"));
  }

  test("writes git's commit message", async () => {
    const sandbox = new Sandbox({ "~/.gitconfig": "[user]\nname = A\nemail = a@example.org\n" });
    const pty = call(
      sandbox,
      "git init -q 'a repo'; cd 'a repo'; git commit -q --allow-empty; git log --format=%s >../log",
    );
    await addLine(pty, /Please.enter/, "Subject of it");
    expect([await pty.exit(), sandbox.read("log")]).toEqual([0, "Subject of it\n"]);
  });

  test("opens at the line that less gives", async () => {
    const lines = Array.from({ length: 99 }, (_, index) => `line${index + 1}\n`);
    const sandbox = new Sandbox({ "-a file": lines.join("") });
    const pty = await call(sandbox, "less -N +40 ./-a*").shows(/40 line40/);
    pty.keys("v");
    await eventually(() => expect(pty.screen).not.toMatch(/\d line\d/));
    await addLine(pty, /line5\d/, "Added");
    await pty.shows(/\d Added/);
    expect(await pty.keys("q").exit()).toBe(0);
    const edited = sandbox.read("-a file");
    expect([edited.replace("Added\n", ""), edited]).toEqual([lines.join(""), expect.stringMatching(/Added\nline5\d/)]);
  });

  test("edits for visudo", async () => {
    const rule = "root ALL=(ALL) ALL\n";
    const sandbox = new Sandbox({ rules: `Defaults env_reset\n${rule}` });
    const pty = call(sandbox, "visudo -f rules");
    await addLine(pty, "env_reset", "Cmnd_Alias LIST = /bin/ls");
    expect([await pty.exit(), sandbox.read("rules")]).toEqual([
      0,
      `Cmnd_Alias LIST = /bin/ls\nDefaults env_reset\n${rule}`,
    ]);
  });

  test("saves where a caller that holds the file open reads it", async () => {
    const sandbox = new Sandbox({ "tmp.Xk3/.held": LINES });
    const pty = call(sandbox, 'exec 3<tmp.Xk3/.held; "$EDITOR" +2 "$PWD/tmp.Xk3/.held"; cat <&3 >seen');
    await addLine(pty, "three", "Added");
    expect([await pty.exit(), sandbox.read("seen")]).toEqual([0, "one\nAdded\ntwo\nthree\n"]);
  });
});

test("endless input is refused within twice the size limit", async () => {
  const pty = new Pty(new Sandbox(), ["-c", 'ulimit -v 3906250; yes | "$0" -', RETROED], { command: "bash" });
  await eventually(() => expect(pty.output).not.toBe(""));
  expect([await pty.exit(), pty.output]).toEqual([1, expect.stringContaining("the limit is 2 GB")]);
});
