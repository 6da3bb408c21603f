/** When a process started, which tells it from a later one with the same number. */
import { readFileSync } from "node:fs";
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

let ownStart: string | undefined;

/** See `Processes.startOf`. Windows has no quick way to ask. */
export function startOf(id: number): string | undefined {
  if (!isRunning(id)) return undefined;
  if (process.platform === "win32") return "";
  const ask = process.platform === "linux" || process.platform === "android" ? fromProc : fromPs;
  return id === process.pid ? (ownStart ??= ask(id)) : ask(id);
}
