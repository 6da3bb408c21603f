/** What happens when the process is told to end or to stop: the terminal is restored and unsaved work is kept. */
import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import type { HostEvents } from "../../editor/host";
import { printError } from "../system/output";
import type { Terminal } from "./terminal";

/**
 * All that end a process and can be caught, but for those of a fault (SEGV, BUS, FPE, ILL), which would strike again
 * before a handler could run. Node ignores PIPE and XFSZ, and would answer USR1 by opening its debugger. A name that
 * the system does not have is no signal to Node.
 */
const FATAL_SIGNALS = "HUP INT QUIT TERM ABRT TRAP SYS USR1 USR2 ALRM VTALRM PROF XCPU IO PWR STKFLT BREAK".split(" ");
const SIGNAL_STATUS_BASE = 128;
/** EX_SOFTWARE of sysexits.h. */
const INTERNAL_ERROR_STATUS = 70;

function statusOf(signal: string): number {
  return SIGNAL_STATUS_BASE + process.getBuiltinModule("node:os").constants.signals[signal as NodeJS.Signals];
}

function fatalSignals(): string[] {
  const isProfiled = /-prof\b/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  return FATAL_SIGNALS.filter((name) => name !== "PROF" || !isProfiled).map((name) => `SIG${name}`);
}

/** Returns what to call when the terminal has gone. */
export function guardExits(terminal: Terminal, events: HostEvents): () => void {
  const descriptors = [0, 1, 2].filter(isatty);
  let isDying = false;
  const die = (status: number, cause?: string): void => {
    if (isDying) return;
    isDying = true;
    try {
      try {
        terminal.leave();
      } finally {
        if (cause) printError(cause);
        printError(events.dying());
      }
    } finally {
      // Node aborts at its exit if it cannot restore a terminal that is still open, as after a hang-up.
      descriptors.filter((fd) => !isatty(fd)).forEach((fd) => closeSync(fd));
      process.exit(status);
    }
  };
  for (const signal of fatalSignals()) {
    // Ctrl-C and Ctrl-\ in a program that has borrowed the terminal reach this process too.
    const isFromKeyboard = signal === "SIGINT" || signal === "SIGQUIT";
    process.on(signal, () => {
      if (signal === "SIGINT" && terminal.isShared) events.keys([{ name: "<C-c>" }]);
      else if (!(isFromKeyboard && terminal.isLent)) die(statusOf(signal));
    });
  }
  process.on("SIGTSTP", () => void (terminal.isLent ? process.kill(process.pid, "SIGSTOP") : terminal.suspend()));
  process.on("SIGCONT", () => terminal.enterAgain());
  process.on("uncaughtException", (error) =>
    die(INTERNAL_ERROR_STATUS, `retroed: internal error: ${error?.stack ?? error}`),
  );
  process.on("exit", () => terminal.leave());
  return () => die(statusOf("SIGHUP"));
}
