/** When a process started, which tells it from a later one with the same number. */
import { constants, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./folders";
import { attempt, codeOf } from "./system-errors";

const HIGHEST_ID = 2 ** 31 - 1;

function isRunning(id: number): boolean {
  try {
    return Number.isInteger(id) && id > 0 && id <= HIGHEST_ID && process.kill(id, 0);
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return codeOf(error) === "EPERM";
  }
}

/** Linux gives a process's state and its starting time after its name, as the 1st and the 20th field. */
function fromProc(id: number): string | undefined {
  const fields = attempt(() => readFileSync(`/proc/${id}/stat`, "latin1"))
    ?.replace(/^.*\) /s, "")
    .split(" ");
  return fields?.[0] === "Z" ? undefined : (fields?.[19] ?? "");
}

/** For macOS and the BSDs. */
export function fromPs(id: number): string | undefined {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const options = { env: { LC_ALL: "C", TZ: "UTC" }, encoding: "latin1" } as const;
  const { stdout } = spawnSync("/bin/ps", ["-o", "stat=", "-o", "lstart=", "-p", String(id)], options);
  const [, state, time] = /^\s*(\S+)\s+(.+)/.exec(stdout ?? "") ?? [];
  return state?.startsWith("Z") ? undefined : String((time && Date.parse(`${time} UTC`)) || "");
}

/** The flag with which Windows removes a file when its process ends, however that happens. */
const TEMPORARY = 0x40;

/** Windows has no quick way to ask, so each editor leaves the time in a file for as long as it runs. */
function fromMark(id: number): string {
  const path = join(temporaryFolder(process.env), `retroed-${id}.started`);
  if (id === process.pid) {
    const { O_WRONLY, O_CREAT, O_TRUNC } = constants;
    attempt(() => writeSync(openSync(path, O_WRONLY | O_CREAT | O_TRUNC | TEMPORARY), String(Date.now())));
  }
  return attempt(() => readFileSync(path, "latin1")) ?? "";
}

const WAYS: Partial<Record<NodeJS.Platform, typeof fromPs>> = { linux: fromProc, android: fromProc, win32: fromMark };

let ownStart: string | undefined;

/** See `Processes.startOf`. */
export function startOf(id: number): string | undefined {
  if (!isRunning(id)) return undefined;
  const ask = WAYS[process.platform] ?? fromPs;
  return id === process.pid ? (ownStart ??= ask(id)) : ask(id);
}
