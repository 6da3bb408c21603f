/** A command with all that it started. It shares the editor's process group, so that does not tell which they are. */
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { hasWindowsManner } from "../../editor/paths";
import { attempt, codeOf } from "./system-errors";

type Kinship = readonly [id: number, parent: number];

function fromProc(): Kinship[] {
  const ids = attempt(() => readdirSync("/proc"))?.filter((name) => /^\d+$/.test(name)) ?? [];
  return ids.flatMap((id): Kinship[] => {
    const [, parent] = /^.*\) [^Z] (\d+)/s.exec(attempt(() => readFileSync(`/proc/${id}/stat`, "latin1")) ?? "") ?? [];
    return parent === undefined ? [] : [[Number(id), Number(parent)]];
  });
}

function fromPs(): Kinship[] {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid", "-o", "ppid"], { encoding: "latin1" });
  return [...(stdout ?? "").matchAll(/^ *(\d+) +(\d+)/gm)].map(([, id, parent]) => [Number(id), Number(parent)]);
}

function allProcesses(): Kinship[] {
  const listed = fromProc();
  return listed.length > 0 ? listed : fromPs();
}

/** One that may not be looked into has changed its user, as sudo does before it asks for a password. */
function hasTerminalOpen(id: number): boolean {
  try {
    return readdirSync(`/proc/${id}/fd`).some(
      (fd) => attempt(() => readlinkSync(`/proc/${id}/fd/${fd}`)) === "/dev/tty",
    );
  } catch (error) {
    return codeOf(error) === "EACCES";
  }
}

/** Whether any of them has opened /dev/tty; undefined where the system does not tell. */
export function usesTerminal(root: number): boolean | undefined {
  const all = fromProc();
  if (all.length === 0) return undefined;
  const tree = new Set([root]);
  for (const member of tree) for (const [id, parent] of all) if (parent === member) tree.add(id);
  return [...tree].some(hasTerminalOpen);
}

/** By its whole path, since Windows would look for it in the current folder first. */
function taskkill(root: number): void {
  const program = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
  process.getBuiltinModule("node:child_process").spawnSync(program, ["/f", "/t", "/pid", String(root)]);
  attempt(() => process.kill(root));
}

/** Each is halted before its children are looked for, so that none can start another unseen. */
export function killTree(root: number): void {
  if (hasWindowsManner()) return taskkill(root);
  const found = new Set<number>();
  for (let fresh = [root]; fresh.length > 0;) {
    for (const id of fresh) {
      found.add(id);
      attempt(() => process.kill(id, "SIGSTOP"));
    }
    fresh = allProcesses().flatMap(([id, parent]) => (found.has(parent) && !found.has(id) ? [id] : []));
  }
  for (const id of found) attempt(() => process.kill(id, "SIGKILL"));
}
