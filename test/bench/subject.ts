import { spawn } from "@lydell/node-pty";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bytesOf } from "../support/key-bytes";

const LIMIT = 60_000;

export const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** One editor on an 80x24 pseudo-terminal, timed by what it sends. */
export class Subject {
  /** How many bytes it has sent. */
  received = 0;
  private readonly child;
  readonly began = performance.now();
  private seen = "";
  private onData = () => {};

  constructor([command, ...args]: string[], folder: string) {
    const env = { PATH: process.env.PATH, HOME: folder, TERM: "xterm-256color", LANG: "C.UTF-8" };
    this.child = spawn(command, args, { cwd: folder, env, name: env.TERM, cols: 80, rows: 24 });
    this.child.onData((data) => {
      this.seen = this.seen.slice(-200) + data;
      this.received += Buffer.byteLength(data);
      this.onData();
    });
  }

  /** Milliseconds from the keys, or with none from the launch, until the output holds `marker`. */
  until(marker: string | RegExp, keys = ""): Promise<number> {
    return new Promise((resolve, reject) => {
      const bytes = bytesOf(keys);
      const timer = setTimeout(() => reject(new Error(`no "${marker}" after ${keys || "the launch"}`)), LIMIT);
      const began = keys === "" ? this.began : performance.now();
      this.seen = "";
      this.onData = () => {
        if (typeof marker === "string" ? !this.seen.includes(marker) : !marker.test(this.seen)) return;
        resolve(performance.now() - began);
        clearTimeout(timer);
      };
      if (bytes !== "") this.child.write(bytes);
    });
  }

  /** Types keys, and waits until the output pauses. */
  settle(keys = "", quiet = 150): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => ((this.onData = () => {}), resolve()), quiet);
      this.onData = () => timer.refresh();
      if (keys !== "") this.child.write(bytesOf(keys));
    });
  }

  /** The processor time used so far, in milliseconds. Linux only. */
  get processorTime(): number {
    const fields = readFileSync(`/proc/${this.child.pid}/stat`, "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    return (Number(fields[11]) + Number(fields[12])) * 10;
  }

  /** The most memory that it has held, in megabytes. Linux only. */
  get peakMemory(): number {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.child.pid}/status`, "latin1"))[1]) / 1024;
  }

  /** The median time from a key to its letter on the screen. */
  async keyTime(letters: string) {
    const times = [];
    for (const letter of letters) {
      await this.settle("", 10);
      times.push(await this.until(letter, letter));
    }
    return median(times);
  }

  kill(): Promise<void> {
    return new Promise((resolve) => {
      this.child.onExit(() => resolve());
      this.child.kill("SIGKILL");
    });
  }
}

/** Starts a command in a new folder, which is also its home, and gives it to `work`. */
export async function withSubject<Result>(
  command: string[],
  files: Record<string, string>,
  work: (subject: Subject) => Promise<Result>,
) {
  const folder = mkdtempSync(join(tmpdir(), "retroed-bench-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const subject = new Subject(command, folder);
  try {
    return await work(subject);
  } finally {
    await subject.kill();
    rmSync(folder, { recursive: true });
  }
}
