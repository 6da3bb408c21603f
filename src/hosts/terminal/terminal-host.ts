/** The host for a real terminal, and what happens when the process is told to end. */
import { isatty } from "node:tty";
import { UsageError } from "../../editor/errors";
import type { Host, HostEvents, RunningCommand } from "../../editor/host";
import { printError } from "../system/output";
import { runAttached } from "../system/processes";
import type { System } from "../system/system";
import { type Capabilities, XTERM } from "./capabilities";
import { findKeyboard } from "./keyboard";
import { Terminal } from "./terminal";

const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 } as const;
const SIGNAL_STATUS_BASE = 128;
/** EX_SOFTWARE of sysexits.h. */
const INTERNAL_ERROR_STATUS = 70;

export interface TerminalHost extends Host {
  readonly display: Terminal;
}

function guardExits(terminal: Terminal, events: HostEvents): () => void {
  let isDying = false;
  const die = (status: number, cause?: string): void => {
    if (isDying) return;
    isDying = true;
    try {
      terminal.leave();
      if (cause) printError(cause);
      printError(events.dying());
    } finally {
      process.exit(status);
    }
  };
  for (const [signal, number] of Object.entries(FATAL_SIGNALS)) {
    // Ctrl-C and Ctrl-\ in a program that has borrowed the terminal reach this process too.
    const isFromKeyboard = signal === "SIGINT" || signal === "SIGQUIT";
    process.on(signal, () => {
      if (signal === "SIGINT" && terminal.isShared) events.keys([{ name: "<C-c>" }]);
      else if (!(isFromKeyboard && terminal.isLent)) die(SIGNAL_STATUS_BASE + number);
    });
  }
  process.on("SIGTSTP", () => void (terminal.isLent ? process.kill(process.pid, "SIGSTOP") : terminal.suspend()));
  process.on("SIGCONT", () => terminal.enterAgain());
  process.on("uncaughtException", (error) =>
    die(INTERNAL_ERROR_STATUS, `retroed: internal error: ${error?.stack ?? error}`),
  );
  process.on("exit", () => terminal.leave());
  return () => die(SIGNAL_STATUS_BASE + FATAL_SIGNALS.SIGHUP);
}

/** Starts a command that can read the keyboard, as /dev/tty, until it ends or is stopped. */
function startSharing(terminal: Terminal, command: string, start: () => RunningCommand): RunningCommand {
  const takeBack = terminal.shareKeyboard(command.includes("/dev/tty"));
  try {
    const { result, stop } = start();
    return { result: result.finally(takeBack), stop: () => (stop(), takeBack()) };
  } catch (error) {
    takeBack();
    throw error;
  }
}

/** The commonest terminals are known without reading terminfo, which saves a few milliseconds. */
async function capabilitiesOf(name = ""): Promise<Capabilities> {
  return /^(xterm|tmux|screen)-256color$/.test(name) ? XTERM : (await import("./terminfo")).readCapabilities(name);
}

export async function terminalHost(system: System): Promise<TerminalHost> {
  const keyboard = isatty(1) ? findKeyboard() : undefined;
  const terminal = new Terminal(keyboard ?? 0, await capabilitiesOf(system.environment.TERM));
  return {
    ...system,
    display: terminal,
    connect(events) {
      if (keyboard === undefined) {
        throw new UsageError("A terminal is needed. To edit without one, use --batch with --play.");
      }
      terminal.connect(events, guardExits(terminal, events));
    },
    shell: {
      start: (command, input, options) => startSharing(terminal, command, () => system.start(command, input, options)),
      interact: (command, linger) =>
        terminal.lend(() => runAttached(command, system.surroundings(), keyboard ?? "ignore"), linger),
    },
  };
}
