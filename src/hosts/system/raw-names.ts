/**
 * File names are bytes. In our strings a byte XX that is no part of a UTF-8 character is U+DCXX, as in a text. Node
 * would write that as U+FFFD, and so reach another file: every name that goes to the system passes through here.
 */
import type { SpawnOptions } from "node:child_process";
import { statSync } from "node:fs";
import { shellQuote } from "../../editor/paths";
import { toBytes } from "../../text/utf8";
import { startingFolder } from "./inherited";
import { attempt } from "./system-errors";

const RAW_BYTES = /[\udc80-\udcff]+/gu;

function hasRawBytes(name = ""): boolean {
  return name.search(RAW_BYTES) >= 0;
}

function withBytes(path: string): string | Buffer {
  return hasRawBytes(path) ? Buffer.from(toBytes(path)) : path;
}

let isShutIn: boolean | undefined;

/** The starting folder's own path may lead through one that is closed, as after sudo -u. Then only "." reaches it. */
function reachable(path: string): string {
  const folder = startingFolder();
  isShutIn ??= !attempt(() => (statSync(withBytes(folder), { throwIfNoEntry: false }), true));
  return isShutIn && `${path}/`.startsWith(`${folder}/`) ? `.${path.slice(folder.length)}` : path;
}

/** A path as `node:fs` must be given it. */
export function raw(path: string): string | Buffer {
  return withBytes(reachable(path));
}

/** A word for sh in valid UTF-8, which gives the other bytes by their numbers. */
function spelledOut(word: string): string {
  const octal = (run: string): string => [...toBytes(run)].map((byte) => `\\${byte.toString(8)}`).join("");
  return shellQuote(word).replace(RAW_BYTES, (run) => `'"$(printf '${octal(run)}')"'`);
}

/** The arguments for `spawn`. That takes only strings, so where there are other bytes sh is started to put them back. */
export function launchable<Options extends SpawnOptions & { cwd?: string }>(
  program: string,
  args: readonly string[],
  options: Options,
): [program: string, args: string[], options: Options] {
  // The folder that this process is in can be inherited even if it has been deleted.
  const cwd = options.cwd === startingFolder() ? undefined : options.cwd;
  const variables = Object.entries(options.env ?? {}).filter(
    ([name, value]) => /^[A-Za-z_]\w*$/.test(name) && hasRawBytes(value),
  );
  if (variables.length === 0 && ![program, cwd, ...args].some(hasRawBytes)) {
    return [program, [...args], { ...options, cwd }];
  }
  const steps = [
    ...(cwd === undefined ? [] : [`cd ${spelledOut(cwd)}`]),
    ...variables.map(([name, value]) => `export ${name}=${spelledOut(value!)}`),
    `exec ${[program, ...args].map(spelledOut).join(" ")}`,
  ];
  return ["/bin/sh", ["-c", steps.join(" && ")], { ...options, cwd: undefined }];
}
