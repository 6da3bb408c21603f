/** File names as strings, with "/" between their parts. Nothing here looks at a disk. */

export function baseName(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, "").replace(/^.*\/(?=.)/s, "");
}

/** "." for a bare name. */
export function folderOf(path: string): string {
  const trimmed = path.replace(/(?<=[^/])\/+$/, "");
  const slash = trimmed.lastIndexOf("/");
  return slash < 0 ? "." : trimmed.slice(0, slash) || "/";
}

/** Joins parts, of which a later absolute one starts anew. A leading "." is dropped. */
export function joinPath(...parts: string[]): string {
  return parts.reduce((path, part) =>
    part.startsWith("/") || path === "." ? part : `${path.replace(/\/$/, "")}/${part}`,
  );
}

/** Takes the "." and ".." out of an absolute path, with no regard to symbolic links. */
export function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return "/" + parts.join("/");
}

/** Whether one absolute path is, or lies below, another. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.replace(/\/?$/, "/"));
}

/** Without its dot; empty if there is none. A leading dot starts no extension. */
export function extensionOf(path: string): string {
  return /.\.([^.]*)$/s.exec(baseName(path))?.[1] ?? "";
}

export function withoutExtension(path: string): string {
  return /.\./s.test(baseName(path)) ? path.slice(0, path.lastIndexOf(".")) : path;
}

/** Swaps the extension for another, in the case of the file's name: NOTE.BAK, note.bak. */
export function withExtension(path: string, extension: string): string {
  const name = baseName(path);
  const isUpperCase = name === name.toUpperCase() && name !== name.toLowerCase();
  return `${withoutExtension(path)}.${isUpperCase ? extension.toUpperCase() : extension.toLowerCase()}`;
}

export function expandHome(path: string, home: string): string {
  return path === "~" || path.startsWith("~/") ? home + path.slice(1) : path;
}

/** A word as any shell takes it. csh acts on "!" even between quotes, and fish on a backslash. */
export function shellQuote(word: string): string {
  return /^[\w./+,:@%-]+$/.test(word) ? word : `'${word.replace(/['!\\]/g, "'\\$&'")}'`;
}

/** A file name for a shell command: quoted, and never mistaken for an option. */
export function quotePath(path: string): string {
  return shellQuote(path.startsWith("-") ? "./" + path : path);
}
