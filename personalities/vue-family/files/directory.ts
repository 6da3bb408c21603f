/** DIR, TYPE and ERASE: looking after other files without leaving this one. */
import { isSameFile } from "../../../src/commands/files";
import { Refusal } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { readSettingsFile } from "../../../src/editor/init-files";
import { baseName, extensionOf, folderOf, joinPath } from "../../../src/editor/paths";
import { finish } from "../../../src/text/jobs";
import { compile } from "../../../src/text/pattern/compile";
import { anchor, noneOf, repeat, sequence, text } from "../../../src/text/pattern/expression";
import { firstMatch } from "../../../src/text/search";
import { entryOf } from "../../../src/text/tables";
import { Text } from "../../../src/text/text";
import { inColumns, list } from "../prompts/dialogues";
import { tell, type Verbs, type Vue } from "../state";
import { otherFile, pathOf } from "./file-names";

export const BLOCK_SIZE = 512;

/** Whether a name fits a pattern with * and ?, in either case. A name with no extension has an empty one. */
function nameTest(pattern: string): (name: string) => boolean {
  const wildcards = { "*": repeat(noneOf()), "?": noneOf() };
  const parts = Array.from(pattern, (char) => entryOf(wildcards, char) ?? text(char));
  const matcher = compile(sequence(anchor("lineStart"), ...parts, anchor("lineEnd")), { ignoreCase: true });
  return (name) => finish(firstMatch(new Text(name.includes(".") ? name : name + "."), matcher, 0, 0)) !== null;
}

/** The paths that a specification with wildcards names, in order. Hidden files must be asked for by their dot. */
export function matchingFiles(editor: Vue, specification: string, extension: string): string[] {
  const { files } = editor.host;
  const given = pathOf(editor, specification.trim()) || ".";
  const path = files.info(given)?.kind === "folder" ? joinPath(given, "*") : given;
  const [folder, pattern] = [folderOf(path), baseName(path)];
  const fits = nameTest(pattern.includes(".") ? pattern : `${pattern}.${extension}`);
  const names = files.list(folder).filter((name) => (!name.startsWith(".") || pattern.startsWith(".")) && fits(name));
  return names.sort().map((name) => joinPath(folder, name));
}

function blocksOf(host: Host, path: string): number {
  return Math.ceil((host.files.info(path)?.size ?? 0) / BLOCK_SIZE);
}

/** `extension` is the one for a specification that has none. */
export function listFiles(editor: Vue, specification: string, extension = "*"): Promise<void> {
  const { host, size } = editor;
  const paths = matchingFiles(editor, specification, extension);
  if (paths.length === 0) throw new Refusal("%No such files");
  const width = paths.reduce((widest, path) => Math.max(widest, baseName(path).length), 0);
  const entries = paths.map((path) => {
    const blocks = host.files.info(path)?.kind === "folder" ? "/" : String(blocksOf(host, path));
    return `${baseName(path).padEnd(width)} ${blocks.padStart(5)}  `;
  });
  const total = paths.reduce((sum, path) => sum + blocksOf(host, path), 0);
  return list(editor, [...inColumns(entries, size.columns), `Total of ${paths.length} files in ${total} blocks`]);
}

export function listFilesOfSameKind(editor: Vue, specification: string): Promise<void> {
  return listFiles(editor, specification, extensionOf(editor.document.path ?? ""));
}

export async function typeFile(editor: Vue, specification: string): Promise<void> {
  await list(editor, readSettingsFile(editor.host, otherFile(editor, specification)));
}

/** Removes a file, which must be in the current folder. A specification with a device or an account means another. */
export function eraseHere({ host }: Vue, path: string, specification: string): void {
  const { files } = host;
  const isElsewhere = /[:[]/.test(specification) || !isSameFile(host, folderOf(path), ".");
  if (isElsewhere || files.info(path)?.kind === "folder") {
    throw new Refusal("Access denied: only files in this account can be erased");
  }
  files.remove(path);
}

function eraseFile(editor: Vue, specification: string): void {
  if (/[*?]/.test(specification)) throw new Refusal("Specification error");
  const path = otherFile(editor, specification);
  eraseHere(editor, path, specification);
  tell(editor, `${path} erased`);
}

export const directoryVerbs: Verbs = {
  DIR: { description: "List files", usage: "[files]", run: (editor, argument) => listFiles(editor, argument) },
  ERASE: { description: "Erase a file", usage: "file", mustBeSpelledOut: true, run: eraseFile },
  TYPE: { description: "Show a file", usage: "file", run: typeFile },
};
