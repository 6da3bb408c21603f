/**
 * What this process was started with: its words, its environment and its folder. Node reads each invalid byte in them
 * as U+FFFD, so the real bytes are taken from /proc, or else found among the names on the disk.
 */
import { readdirSync, readFileSync, readlinkSync, realpathSync } from "node:fs";
import { UsageError } from "../../editor/errors";
import { fromBytes, toBytes } from "../../text/utf8";
import { attempt } from "./system-errors";

const LOST = "\ufffd";
const AS_BYTES = { encoding: "buffer" } as const;

function bytesOf(name: string): Buffer {
  return Buffer.from(toBytes(name));
}

/** The one string among some that Node would read as `lossy`. */
function originalOf(lossy: string, candidates: readonly string[]): string | undefined {
  const found = candidates.filter((candidate) => bytesOf(candidate).toString() === lossy);
  return found.length === 1 ? found[0] : undefined;
}

function stringsIn(path: string): string[] {
  const bytes = attempt(() => readFileSync(path));
  return bytes ? fromBytes(bytes).split("\0").slice(0, -1) : [];
}

/** Undefined unless each part that has lost bytes fits exactly one name in its folder. */
function foundOnDisk(lossy: string): string | undefined {
  let path = "";
  for (const part of lossy.split("/")) {
    const names = (): Buffer[] => attempt(() => readdirSync(bytesOf(path || "."), AS_BYTES)) ?? [];
    const name = part.includes(LOST) ? originalOf(part, names().map(fromBytes)) : part;
    if (name === undefined) return undefined;
    path += `${name}/`;
  }
  return path.slice(0, -1);
}

/** A word whose bytes cannot be told is refused, since it might name another file than was meant. */
function recoveredWord(word: string): string {
  const [, option, name] = /^(--[\w-]+=|)(.*)$/s.exec(word)!;
  const found = foundOnDisk(name);
  if (found === undefined) throw new UsageError(`${word}: not UTF-8, and this system does not tell what its bytes are`);
  return option + found;
}

/** The last words of the command line, as they really were. */
export function realWords(words: readonly string[], proc = "/proc"): readonly string[] {
  if (process.platform === "win32" || !words.some((word) => word.includes(LOST))) return words;
  const listed = stringsIn(`${proc}/self/cmdline`).slice(-words.length);
  return words.map((word, index) => originalOf(word, listed.slice(index, index + 1)) ?? recoveredWord(word));
}

export function realEnvironment(): NodeJS.ProcessEnv {
  const lossy = Object.entries(process.env).filter(([, value]) => value?.includes(LOST));
  if (lossy.length === 0) return process.env;
  const listed = stringsIn("/proc/self/environ");
  const real = lossy.map(([name, value = ""]) => [
    name,
    originalOf(`${name}=${value}`, listed)?.slice(name.length + 1) ?? foundOnDisk(value) ?? value,
  ]);
  return { ...process.env, ...Object.fromEntries(real) };
}

let folder: string | undefined;

/** One that has been deleted is "/its/path (deleted)", as Linux calls it, where nothing can be found or made. */
export function startingFolder(): string {
  if (folder !== undefined) return folder;
  const plain = attempt(() => process.cwd());
  if (plain !== undefined && !plain.includes(LOST)) return (folder = plain);
  const bytes =
    attempt(() => realpathSync.native(".", AS_BYTES)) ?? attempt(() => readlinkSync("/proc/self/cwd", AS_BYTES));
  return (folder = bytes ? fromBytes(bytes) : `${realEnvironment().PWD ?? "/folder"} (deleted)`);
}
