/** From what is typed for a file, in the manner of AMOS or of Unix, to a path. */
import { Refusal } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { baseName, expandHome, extensionOf, folderPrefix, joinPath, withExtension } from "../../../src/editor/paths";
import { extensionInCapitals } from "../settings/options";
import type { Vue } from "../state";

const AMOS_NAME = /^[A-Za-z0-9$]{1,6}(\.[A-Za-z0-9$]{0,3})?$/;
/** DSK2:NAME.EXT[20,4], of which the device or the account may be left out. */
const AMOS_SPECIFICATION = /^(?:[A-Za-z]{3}\d*:)?([^[\]/:]*?)\s*(?:\[\s*\d+\s*,\s*(\d+)\s*\])?$/;

/** A device is dropped. A library account, [n,0], is retroed's own folder, and any other the current one. */
export function pathOf({ host, state }: Vue, specification: string): string {
  if (host.files.info(specification)) return specification;
  if (/^(MEM|RES)\d*:/i.test(specification)) {
    throw new Refusal(`?Cannot ${state.dialect.program} or UNYANK file with MEM: or RES: device name`);
  }
  const [, name, programmer] = AMOS_SPECIFICATION.exec(specification) ?? [];
  if (name === undefined) return expandHome(specification, host.folders.home);
  return programmer !== undefined && Number(programmer) === 0 ? joinPath(host.folders.config, name) : name;
}

/** The paths that a name may stand for. A dot at its end says that it has no extension. */
function completions(path: string, extensions: readonly string[]): string[] {
  if (/[^.]\.$/.test(path.slice(folderPrefix(path).length))) return [path.slice(0, -1)];
  if (baseName(path).includes(".")) return [path];
  return extensions.map((extension) => (extension === "" ? path : withExtension(path, extension)));
}

/** AMOS knows no letter case, so a name may be on disk in capitals or in small letters. */
function spellings(path: string): string[] {
  const name = baseName(path);
  const folder = path.slice(0, path.length - name.length);
  const [small, capital] = [name.toLowerCase(), name.toUpperCase()];
  const mixed = [small, capital].map((whole) => name.replace(/\.[^.]*$/, "") + /(\.[^.]*)?$/.exec(whole)![0]);
  return [name, ...mixed, capital, small].map((spelling) => folder + spelling);
}

function firstFile(host: Host, paths: readonly string[]): string | undefined {
  return paths.find((path) => ["file", "pipe"].includes(host.files.info(path)?.kind ?? ""));
}

/** The file that is there under exactly that name or with one of the extensions, or else the one to make. */
export function completePath(host: Host, path: string, extensions: readonly string[]): string {
  const candidates = completions(path, extensions);
  return firstFile(host, [path, ...candidates.flatMap(spellings)]) ?? candidates[0];
}

/** The file that a command names. Its extension is that of the file being edited, unless it has one. */
export function otherFile(editor: Vue, argument: string): string {
  const path = pathOf(editor, argument.trim());
  if (path === "") throw new Refusal("Specification error");
  return completePath(editor.host, path, [extensionOf(editor.document.path ?? "")]);
}

/** With `--authentic`, refuses a name that AMOS would, and marks where it goes wrong. */
export function checkName({ invocation, state }: Vue, path: string, { isBinary = false } = {}): void {
  if (!invocation.isAuthentic) return;
  const { program, reservedExtensions } = state.dialect;
  const [name, extension] = [baseName(path), extensionInCapitals(path)];
  if (!AMOS_NAME.test(name)) {
    const fault = [...name].findIndex((_, index) => !AMOS_NAME.test(name.slice(0, index + 1)));
    throw new Refusal(`${name}\n${" ".repeat(Math.max(0, fault))}^Specification error`);
  }
  if (!isBinary && reservedExtensions.includes(extension)) {
    throw new Refusal(`?Cannot ${program} or UNYANK file with .${extension} extension.`);
  }
}
