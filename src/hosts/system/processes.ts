/** Starting command lines with the user's shell. */
import type { ChildProcess, StdioOptions } from "node:child_process";
import { LARGEST_TEXT } from "../../editor/document";
import { Refusal } from "../../editor/errors";
import type { CommandOptions, RunningCommand, ShellResult } from "../../editor/host";
import { hasWindowsManner } from "../../editor/paths";
import { Collector } from "./collector";
import { killTree, usesTerminal } from "./process-tree";
import { launchable } from "./raw-names";
import { codeOf } from "./system-errors";

export interface Surroundings {
  readonly folder: string;
  readonly environment: NodeJS.ProcessEnv;
}

export interface StartedCommand extends RunningCommand {
  /** Whether it has /dev/tty open just now; undefined where that cannot be known. */
  usesTerminal(): boolean | undefined;
}

const MEGABYTE = 1_000_000;
const MOST_OUTPUT = LARGEST_TEXT / 4;
const MOST_ERRORS = 16 * MEGABYTE;
const SIGNAL_STATUS_BASE = 128;

/**
 * A script for sh that runs its arguments between real pipes. What Node calls pipes are sockets, which cannot be opened
 * as /dev/stdin or /dev/stderr. 3 carries the status out, 4 and 5 are the script's own output and errors, and 6 is the
 * pipe for errors. Ctrl-C is left to the editor, which can find the whole command only while its parents are alive.
 */
function plumbing(mergesErrors: boolean): string {
  const command = `$cat | "$@" 2>&${mergesErrors ? 1 : 6} 3>&- 4>&- 5>&- 6>&-; echo $? >&3`;
  return `trap '' INT; exec 4>&1 5>&2 2>/dev/null; cat=$(command -pv cat || echo cat)
    exit $({ { { ${command}; } | $cat >&4; } 6>&1 | $cat >&5; } 3>&1)`;
}

function shellWords(command: string, { folder, environment }: Surroundings): string[] {
  if (command.includes("\0")) throw new Refusal("A command cannot hold a NUL character");
  if (!hasWindowsManner()) return [environment.SHELL || "/bin/sh", "-c", command];
  // cmd would run the command in the folder of Windows instead.
  if (folder.startsWith("\\\\")) throw new Refusal("Commands cannot run in a network folder that has no drive letter");
  // It reads only one line, and with /v:off leaves "!" alone.
  return [environment.ComSpec || "cmd.exe", "/d", "/v:off", "/s", "/c", `"${command.replaceAll("\n", " & ")}"`];
}

function launch([program, ...args]: string[], surroundings: Surroundings, stdio: StdioOptions): ChildProcess {
  // Loaded only now: it would add several milliseconds to every start.
  const { spawn } = process.getBuiltinModule("node:child_process");
  const options = { cwd: surroundings.folder, env: surroundings.environment, stdio, windowsVerbatimArguments: true };
  try {
    return spawn(...launchable(program, args, options));
  } catch (error) {
    throw codeOf(error) === undefined ? error : cannotStart(error as Error);
  }
}

function cannotStart(error: Error): Refusal {
  return new Refusal(`Cannot start the shell: ${error.message}`);
}

function statusOf(child: ChildProcess): Promise<number> {
  const { signals } = process.getBuiltinModule("node:os").constants;
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(cannotStart(error)));
    child.on("close", (status, signal) => resolve(status ?? SIGNAL_STATUS_BASE + signals[signal!]));
  });
}

function stop(child: ChildProcess): void {
  if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) killTree(child.pid);
  for (const stream of child.stdio) stream?.destroy();
}

function resultOf(child: ChildProcess, mergesErrors: boolean): Promise<ShellResult> {
  return new Promise((resolve, reject) => {
    const [output, errors] = [new Collector(MOST_OUTPUT), new Collector(MOST_ERRORS)];
    [output, mergesErrors ? output : errors].forEach((collector, index) => {
      child.stdio[index + 1]?.on("data", (chunk: Uint8Array) => {
        if (collector.add(chunk)) return;
        stop(child);
        reject(new Refusal(`Too much output (the limit is ${collector.limit / MEGABYTE} MB): the command was stopped`));
      });
    });
    statusOf(child)
      .then((status) => ({ status, output: output.bytes(), errors: errors.bytes() }))
      .then(resolve, reject);
  });
}

/** A command ignores Ctrl-C, so it must not outlive the editor, even one that has left that signal to the system. */
function stopWithEditor(child: ChildProcess): void {
  const atExit = (): void => stop(child);
  const atInterrupt = (): void => void (stop(child), process.kill(process.pid, "SIGINT"));
  process.once("exit", atExit);
  if (process.listenerCount("SIGINT") === 0) process.once("SIGINT", atInterrupt);
  child.on("close", () => process.off("exit", atExit).off("SIGINT", atInterrupt));
}

/** Runs a command in the editor's own process group, so that it can reach the terminal as /dev/tty. */
export function startCommand(
  command: string,
  input: Uint8Array | undefined,
  surroundings: Surroundings,
  { collects = "apart" }: CommandOptions = {},
): StartedCommand {
  const words = shellWords(command, surroundings);
  const mergesErrors = collects === "together";
  const plumber = hasWindowsManner() ? [] : ["/bin/sh", "-c", plumbing(mergesErrors), "sh"];
  const child =
    collects === "nothing"
      ? launch(words, surroundings, ["pipe", "ignore", "ignore"])
      : launch([...plumber, ...words], surroundings, "pipe");
  if (collects !== "nothing") stopWithEditor(child);
  // A command is free not to read its input.
  child.stdin?.on("error", () => undefined).end(input);
  return {
    stop: () => stop(child),
    result: resultOf(child, mergesErrors),
    usesTerminal: () => child.pid !== undefined && usesTerminal(child.pid),
  };
}

/** Runs a command on this process's own output, reading from a descriptor or from nothing. */
export function runAttached(command: string, surroundings: Surroundings, input: number | "ignore"): Promise<number> {
  return statusOf(launch(shellWords(command, surroundings), surroundings, [input, "inherit", "inherit"]));
}
