/** The edition's own small files: JSON objects with a version. */
import { Refusal } from "../../../../src/editor/errors";
import type { Host } from "../../../../src/editor/host";
import { readSettingsFile } from "../../../../src/editor/init-files";
import { baseName, folderOf, joinPath } from "../../../../src/editor/paths";
import { writeText } from "../../../../src/editor/saving";
import { jsonOf } from "../../../../src/text/json";
import type { NamedLine } from "../state";

const STORE_VERSION = 1;

type Store = Readonly<Record<string, unknown>>;

export function ownFolder(host: Host): string {
  return joinPath(host.folders.config, "xedwin");
}

export function badStore(path: string, what: string): Refusal {
  return new Refusal(`${baseName(path)}: ${what}`);
}

export function isObject(value: unknown): value is Store {
  return typeof value === "object" && value !== null;
}

export function readStore(host: Host, path: string): Store {
  const store = jsonOf(readSettingsFile(host, path).join("\n"));
  if (store === undefined) throw badStore(path, "not JSON");
  if (!isObject(store) || store.version !== STORE_VERSION) throw badStore(path, `not version ${STORE_VERSION}`);
  return store;
}

export function writeStore(host: Host, path: string, store: object): void {
  if (!host.files.info(folderOf(path))) host.files.makeFolder(folderOf(path));
  writeText(host, path, JSON.stringify({ version: STORE_VERSION, ...store }, undefined, 2) + "\n", { isPrivate: true });
}

function isNamedLine(value: unknown): value is NamedLine {
  return isObject(value) && typeof value.name === "string" && typeof value.line === "string";
}

export function readNamedLines(host: Host, path: string): NamedLine[] {
  const { lines } = readStore(host, path);
  if (!Array.isArray(lines) || !lines.every(isNamedLine)) throw badStore(path, "bad list of lines");
  return lines;
}
