/** Giving a new file, which is private so far, the owner and the rights of an old one. Both are open. */
import { fchmodSync, fchownSync, fstatSync } from "node:fs";
import { attempt } from "../system-errors";

const PERMISSION_BITS = 0o7777;
const OWNER_BITS = 0o700;

/** False if the system does not allow it. */
export function copyOwner(from: number, to: number): boolean {
  const { uid, gid } = fstatSync(from);
  return attempt(() => (fchownSync(to, uid, gid), true)) ?? false;
}

/** Node cannot reach access lists and extended attributes, but GNU's cp can. False where there is none, or it fails. */
export function copyAccessLists(from: number, to: number): boolean {
  if (process.platform === "win32") return false;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const args = ["--attributes-only", "--preserve=all", "--no-preserve=timestamps", "/dev/fd/3", "/dev/fd/4"];
  return spawnSync("cp", args, { stdio: ["ignore", "ignore", "ignore", from, to] }).status === 0;
}

export function copyMode(from: number, to: number, { isForOwnerOnly = false } = {}): void {
  attempt(() => fchmodSync(to, fstatSync(from).mode & (isForOwnerOnly ? OWNER_BITS : PERMISSION_BITS)));
}
