import { spawn } from "@lydell/node-pty";
import { readFileSync } from "node:fs";
import { bytesOf } from "../support/key-bytes";

const LIMIT = 60_000;

/** One editor on an 80x24 pseudo-terminal, timed by what it sends. */
export class Subject {
  private readonly child;
  private readonly began = performance.now();
  private seen = "";
  private onData = () => {};

  constructor([command, ...args]: string[], folder: string) {
    const env = { PATH: process.env.PATH, HOME: folder, TERM: "xterm-256color", LANG: "C.UTF-8" };
    this.child = spawn(command, args, { cwd: folder, env, name: env.TERM, cols: 80, rows: 24 });
    this.child.onData((data) => {
      this.seen = this.seen.slice(-200) + data;
      this.onData();
    });
  }

  /** Milliseconds from the keys, or with none from the launch, until the output holds `marker`. */
  until(marker: string, keys = ""): Promise<number> {
    return new Promise((resolve, reject) => {
      const bytes = bytesOf(keys);
      const timer = setTimeout(() => reject(new Error(`no "${marker}" after ${keys || "the launch"}`)), LIMIT);
      const began = keys === "" ? this.began : performance.now();
      this.seen = "";
      this.onData = () => {
        if (!this.seen.includes(marker)) return;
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

  kill(): Promise<void> {
    return new Promise((resolve) => {
      this.child.onExit(() => resolve());
      this.child.kill("SIGKILL");
    });
  }
}
