/** Knowing the files that password tools make for an editor, and wipe afterwards. */
import { statfsSync } from "node:fs";
import type { FileSystem } from "../../editor/host";
import { folderOf, isInside } from "../../editor/paths";
import { raw } from "./raw-names";
import { attempt } from "./system-errors";

const TEMPORARY_FOLDERS = ["/tmp", "/var/tmp", "/dev/shm", "/run", "/var/folders"];
/** Linux's numbers for tmpfs, ramfs and /proc, which leads to the files that have no name. */
const IN_MEMORY = [0x01021994, 0x858458f6, 0x9fa0];
const RIGHTS_OF_OTHERS = 0o077;

/** In memory a private folder is enough, since a tool may leave it to the editor to make the file. */
export function isPrivateTemporary(files: FileSystem, file: string, temporaryFolder: string): boolean {
  const isPrivate = (path: string): boolean => ((files.info(path)?.mode ?? RIGHTS_OF_OTHERS) & RIGHTS_OF_OTHERS) === 0;
  const folder = folderOf(file);
  if (IN_MEMORY.includes(attempt(() => statfsSync(raw(folder)).type) ?? 0)) return isPrivate(file) || isPrivate(folder);
  return isPrivate(file) && [temporaryFolder, ...TEMPORARY_FOLDERS].some((one) => isInside(file, files.realPath(one)));
}
