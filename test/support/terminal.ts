/** Runs the built executable on a pseudo-terminal, and reads its screen through a terminal emulator. */
import { spawn } from "@lydell/node-pty";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Emulator } from "./emulator";
import { bytesOf } from "./key-bytes";
import { afterTest, type Sandbox } from "./launch";

export const RETROED = join(__dirname, "../../bin/retroed");
export const AS_PLAIN = `--as=${join(__dirname, "plain-editor.js")}`;

const PATIENCE = 15_000;

/** Retries an assertion until it holds. */
export async function eventually(assertion: () => unknown) {
  for (
    const deadline = Date.now() + PATIENCE;
    Date.now() < deadline;
    await new Promise((resolve) => setTimeout(resolve, 10))
  ) {
    try {
      return void (await assertion());
    } catch {
      // Not yet.
    }
  }
  await assertion();
}

export class Pty {
  readonly emulator = new Emulator();
  /** All that the program has sent. */
  output = "";
  status: number | undefined;
  private readonly child;

  constructor(sandbox: Sandbox, args: string[], { command = RETROED, environment = {}, encoding = "utf8" } = {}) {
    const env = { ...sandbox.environment, TERM: "xterm-256color", ...environment };
    this.child = spawn(command, args, { cwd: sandbox.work, env, name: env.TERM, cols: 80, rows: 24, encoding });
    this.child.onData((data) => {
      this.output += data;
      void this.emulator.write(data);
    });
    this.child.onExit(({ exitCode, signal }) => (this.status = signal ? 128 + signal : exitCode));
    afterTest(() => this.status ?? this.signal("SIGKILL"));
  }

  get screen() {
    return this.emulator.rows.join("\n");
  }

  keys(script: string) {
    return this.send(bytesOf(script));
  }

  send(bytes: string | Buffer) {
    this.child.write(bytes);
    return this;
  }

  signal(name: string) {
    this.child.kill(name);
    return this;
  }

  /** Closes the terminal, as a lost connection does. */
  hangUp() {
    this.child.destroy();
  }

  resize(rows: number, columns: number) {
    this.emulator.terminal.resize(columns, rows);
    this.child.resize(columns, rows);
  }

  async shows(pattern: string | RegExp) {
    await eventually(() => expect(this.screen).toMatch(pattern));
    return this;
  }

  async exit() {
    await eventually(() => expect(this.status).toBeDefined());
    await this.emulator.write("");
    return this.status;
  }
}

/** Runs the executable with no terminal. */
export function runBatch(sandbox: Sandbox, args: string[], { command = RETROED, environment = {}, input = "" } = {}) {
  return spawnSync(command, args, {
    cwd: sandbox.work,
    env: { ...sandbox.environment, ...environment },
    encoding: "utf8",
    input,
  });
}
