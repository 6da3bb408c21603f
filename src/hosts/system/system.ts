/** What the terminal host and the batch host have in common: this machine. */
import { readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Host, Shell } from "../../editor/host";
import { codePage } from "./code-pages";
import { Disk } from "./disk";
import { realEnvironment, startingFolder } from "./inherited";
import { readPipe, readStandardInput } from "./pipes";
import { startCommand, type Surroundings } from "./processes";
import { attempt, codeOf } from "./system-errors";

export interface System extends Omit<Host, "display" | "connect" | "shell"> {
  readonly files: Disk;
  readonly start: Shell["start"];
  surroundings(): Surroundings;
}

function os(): typeof import("node:os") {
  return process.getBuiltinModule("node:os");
}

function isRunning(id: number): boolean {
  try {
    return Number.isInteger(id) && id > 0 && process.kill(id, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Linux gives a process's state and its starting time after its name, as the 1st and the 20th field. */
function startOf(id: number): string | undefined {
  if (!isRunning(id)) return undefined;
  const fields = attempt(() => readFileSync(`/proc/${id}/stat`, "latin1"))
    ?.replace(/^.*\) /s, "")
    .split(" ");
  return fields?.[0] === "Z" ? undefined : (fields?.[19] ?? "");
}

export function localSystem(folder = startingFolder(), environment = realEnvironment()): System {
  const home = environment.HOME || os().homedir();
  const xdg = (variable: string, fallback: string): string => {
    const given = environment[variable] ?? "";
    return join(isAbsolute(given) ? given : join(home, fallback), "retroed");
  };
  const machine = {
    folders: {
      home,
      config: xdg("XDG_CONFIG_HOME", ".config"),
      state: xdg("XDG_STATE_HOME", ".local/state"),
      temporary: environment.TMPDIR || "/tmp",
    },
    process: {
      id: process.pid,
      get user(): string {
        return attempt(() => os().userInfo().username) ?? environment.USER ?? "unknown";
      },
      get machine(): string {
        return os().hostname();
      },
      startOf,
    },
  };
  const files = new Disk(folder, machine);
  const surroundings = (): Surroundings => ({ folder: files.currentFolder(), environment });
  return {
    ...machine,
    files,
    environment,
    surroundings,
    start: (command, input, options) => startCommand(command, input, surroundings(), options),
    // Twice, because the first may come before the event loop has looked for input.
    breathe: () => new Promise((resolve) => setImmediate(() => setImmediate(resolve))),
    readStandardInput,
    readPipe: (path) => readPipe(files.absolute(path), path),
    codePage,
  };
}
