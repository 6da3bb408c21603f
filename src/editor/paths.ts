/** File names as strings. Nothing here looks at a disk. */

const UNIX = { root: /^\//, separators: /\//, lastPart: /[^/]*$/ };
/** A root is \\server\share, a drive, or just a separator, which is also what the files of lessons have. */
const WINDOWS = {
  root: /^(?:[\\/]{2}[^\\/]+[\\/][^\\/]+[\\/]?|[a-z]:[\\/]?|[\\/])/i,
  separators: /[\\/]/,
  lastPart: /[^\\/]*$/,
};

let manner = UNIX;

/** For the host to say, before anything else is done, that names and command lines are those of Windows. */
export function setWindowsManner(isOn: boolean): void {
  manner = isOn ? WINDOWS : UNIX;
}

export function hasWindowsManner(): boolean {
  return manner === WINDOWS;
}

/** Empty for a name that starts in the current folder. */
export function rootOf(path: string): string {
  return manner.root.exec(path)?.[0] ?? "";
}

export function isRoot(path: string): boolean {
  return path !== "" && path === rootOf(path);
}

/** The names after the root. */
export function partsOf(path: string): string[] {
  const parts = path.slice(rootOf(path).length).split(manner.separators);
  return parts.filter((part) => part !== "");
}

/** All before the last name, as it was written: "a/" of both "a/b" and "a/". */
export function folderPrefix(path: string): string {
  const root = rootOf(path);
  return root + path.slice(root.length).replace(manner.lastPart, "");
}

/** A folder with one separator at its end, of the kind that it has already. */
export function withSeparator(folder: string): string {
  if (manner.separators.test(folder.slice(-1))) return folder;
  if (!hasWindowsManner() || folder === "") return `${folder}/`;
  // A drive alone means its current folder.
  return /^[a-z]:$/i.test(folder) ? folder : folder + (manner.separators.exec(folder)?.[0] ?? "\\");
}

export function withoutSeparator(folder: string): string {
  const least = rootOf(folder).length;
  let end = folder.length;
  while (end > least && manner.separators.test(folder[end - 1])) end--;
  return folder.slice(0, end);
}

export function baseName(path: string): string {
  const trimmed = withoutSeparator(path);
  return trimmed.slice(folderPrefix(trimmed).length) || trimmed;
}

/** "." for a bare name. */
export function folderOf(path: string): string {
  return withoutSeparator(folderPrefix(withoutSeparator(path))) || ".";
}

/** Joins parts, of which a later one with a root starts anew. A leading "." is dropped. */
export function joinPath(...parts: string[]): string {
  return parts.reduce((path, part) => (rootOf(part) !== "" || path === "." ? part : withSeparator(path) + part));
}

/** Takes the "." and ".." out of an absolute path, with no regard to symbolic links. */
export function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of partsOf(path)) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.reduce((folder, part) => withSeparator(folder) + part, rootOf(path) || "/");
}

/** Whether one absolute path is, or lies below, another. */
export function isInside(path: string, folder: string): boolean {
  const plain = (name: string): string => (hasWindowsManner() ? name.toLowerCase().replaceAll("\\", "/") : name);
  return withSeparator(plain(path)).startsWith(withSeparator(plain(folder)));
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
  return path.split(manner.separators, 1)[0] === "~" ? home + path.slice(1) : path;
}

/**
 * cmd expands %NAME% even between quotes, so each "%" stands outside them, where what follows it is no variable's
 * name. Programs take backslashes before a quote in pairs, and two quotes for one.
 */
function quoteForCmd(word: string): string {
  if (/^[\w./\\:@-]+$/.test(word)) return word;
  const quoted = (piece: string): string => `"${piece.replace(/(\\+)(?="|$)/g, "$1$1").replaceAll('"', '""')}"`;
  return word.split("%").map(quoted).join("%");
}

/** A word as any shell takes it. csh acts on "!" even between quotes, and fish on a backslash. */
export function shellQuote(word: string): string {
  if (hasWindowsManner()) return quoteForCmd(word);
  return /^[\w./+,:@%-]+$/.test(word) ? word : `'${word.replace(/['!\\]/g, "'\\$&'")}'`;
}

/** A file name for a shell command: quoted, and never mistaken for an option, which on Windows starts with "/". */
export function quotePath(path: string): string {
  const safe = path.startsWith("-") ? "./" + path : path;
  return shellQuote(hasWindowsManner() ? safe.replaceAll("/", "\\") : safe);
}
