/**
 * Leaving the keyboard to a command that wants it. The editor keeps it otherwise, since Ctrl-C would have to be a signal,
 * which also reaches the program that is waiting for the editor.
 */
import type { RunningCommand } from "../../editor/host";
import type { StartedCommand } from "../system/processes";
import type { Terminal } from "./terminal";

const LOOK_INTERVAL = 100;
const READS_TERMINAL = /<\s*\/dev\/tty\b/;

export function sharingKeyboard(terminal: Terminal, commandLine: string, command: StartedCommand): RunningCommand {
  let takeBack = READS_TERMINAL.test(commandLine) ? terminal.shareKeyboard(true) : undefined;
  const timer = setInterval(() => {
    const wantsIt = !takeBack && command.usesTerminal();
    if (wantsIt !== false) takeBack = terminal.shareKeyboard(wantsIt === true);
  }, LOOK_INTERVAL);
  const end = (): void => {
    clearInterval(timer);
    takeBack?.();
    // It may have written to the screen.
    terminal.invalidate();
  };
  return { result: command.result.finally(end), stop: () => (command.stop(), end()) };
}
