/** --install-links: a way to call the launcher under each editor's name. */
import { lstatSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasWindowsManner } from "../editor/paths";
import { raw } from "../hosts/system/raw-names";
import { attempt, naming } from "../hosts/system/system-errors";
import { allEntries } from "../registry";

interface Link {
  readonly path: string;
  isInPlace(): boolean;
  make(): void;
}

function symbolicLink(path: string, launcher: string): Link {
  return {
    path,
    isInPlace: () => realpathSync.native(raw(path)) === launcher,
    make: () => symlinkSync(launcher, raw(path)),
  };
}

/** Windows runs no script through a link. cmd reads a batch file in the console's code page, not in UTF-8. */
function batchFile(path: string, launcher: string, name: string): Link {
  const profile = process.env.USERPROFILE;
  const literal = (text: string): string => text.replaceAll("%", "%%");
  const isInProfile = profile !== undefined && launcher.startsWith(`${profile}\\`);
  const script = isInProfile ? `%USERPROFILE%${literal(launcher.slice(profile.length))}` : literal(launcher);
  const content = `${/[^ -~]/.test(script) ? "@chcp 65001 >nul\r\n" : ""}@node "${script}" --as=${name} %*\r\n`;
  return {
    path,
    isInPlace: () => readFileSync(path, "utf8") === content,
    make: () => writeFileSync(path, content, { flag: "wx" }),
  };
}

/** Says what it did for each name. Nothing that is there already is touched. */
export function installLinks(folder: string, launcher: string): string[] {
  naming(folder, () => mkdirSync(raw(folder), { recursive: true }));
  return allEntries().map(({ name }) => {
    const { path, isInPlace, make } = hasWindowsManner()
      ? batchFile(join(folder, `${name}.cmd`), launcher, name)
      : symbolicLink(join(folder, name), launcher);
    if (attempt(isInPlace)) return `${path}: already linked`;
    if (naming(path, () => lstatSync(raw(path), { throwIfNoEntry: false }))) return `${path}: exists, left as it is`;
    naming(path, make);
    return `${path} -> ${launcher}`;
  });
}
