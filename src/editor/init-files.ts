/** Finding and reading init files, macro files and other small texts. */
import { decodeFile } from "../text/file-format";
import { FileError } from "./errors";
import type { Host } from "./host";
import { joinPath } from "./paths";

const LARGEST_SETTINGS_FILE = 16 * 1024 * 1024;
const WRITABLE_BY_OTHERS = 0o022;

/** A file's lines, the same whatever its encoding, byte-order mark and line ends. A DOS end mark is dropped. */
export function readSettingsFile(host: Pick<Host, "files">, path: string): string[] {
  if ((host.files.info(path)?.size ?? 0) > LARGEST_SETTINGS_FILE) throw new FileError(path, "EFBIG", "File too large");
  const lines = decodeFile(host.files.read(path))
    .text.string()
    .replace(/\x1a$/, "")
    .split(/[\n\r]/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** Whether a file is the user's own, and nobody else can write it. */
export function isTrusted(host: Pick<Host, "files">, path: string): boolean {
  const info = host.files.info(path);
  return info?.kind === "file" && info.isOwn && (info.mode & WRITABLE_BY_OTHERS) === 0;
}

/**
 * Looks for a file in the current folder, where it must be trusted, and then in `folders`: retroed's own unless
 * given. Its name may also be all in small letters or all in capitals.
 */
export function findInitFile(host: Host, name: string, folders = [host.folders.config]): string | undefined {
  const spellings = [name, name.toLowerCase(), name.toUpperCase()];
  const elsewhere = folders.flatMap((folder) => spellings.map((spelling) => joinPath(folder, spelling)));
  return (
    spellings.find((path) => isTrusted(host, path)) ?? elsewhere.find((path) => host.files.info(path)?.kind === "file")
  );
}
