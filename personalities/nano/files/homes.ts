/** The home folders that "~" and "~user" stand for at the start of a name. */
import { FileError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { readSettingsFile } from "../../../src/editor/init-files";
import { expandHome } from "../../../src/editor/paths";

const USER_LIST = "/etc/passwd";
const HOME_FIELD = 5;

/** The home of each local user, by name. A machine without a readable list has no users. */
export function userHomes(host: Pick<Host, "files">): Map<string, string> {
  try {
    const entries = readSettingsFile(host, USER_LIST).map((line) => line.split(":"));
    return new Map(entries.filter((fields) => fields[HOME_FIELD]).map((fields) => [fields[0], fields[HOME_FIELD]]));
  } catch (error) {
    if (error instanceof FileError) return new Map();
    throw error;
  }
}

/** A name that starts with an unknown user stays as it is. */
export function expandTilde(host: Pick<Host, "files" | "folders">, name: string): string {
  const [, user, rest] = /^~([^/\\]+)(.*)$/s.exec(name) ?? [];
  const home = user === undefined ? undefined : userHomes(host).get(user);
  return home === undefined ? expandHome(name, host.folders.home) : home + rest;
}
