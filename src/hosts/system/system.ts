/** What the terminal host and the batch host have in common: this machine. */
import type { Host, Shell } from "../../editor/host";
import { setWindowsManner } from "../../editor/paths";
import { codePage, rankEncodings } from "./code-pages";
import { Disk } from "./disk";
import { homeFolder, temporaryFolder, userFolder } from "./folders";
import { realEnvironment, startingFolder } from "./inherited";
import { readPipe, readStandardInput } from "./pipes";
import { startOf } from "./process-starts";
import { startCommand, type StartedCommand, type Surroundings } from "./processes";
import { attempt } from "./system-errors";

export interface System extends Omit<Host, "display" | "connect" | "shell"> {
  readonly files: Disk;
  readonly start: (...command: Parameters<Shell["start"]>) => StartedCommand;
  surroundings(): Surroundings;
}

function os(): typeof import("node:os") {
  return process.getBuiltinModule("node:os");
}

export function localSystem(folder = startingFolder(), environment = realEnvironment()): System {
  setWindowsManner(process.platform === "win32");
  const machine = {
    folders: {
      home: homeFolder(environment),
      config: userFolder("config", environment),
      state: userFolder("state", environment),
      temporary: temporaryFolder(environment),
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
    rankEncodings,
  };
}
