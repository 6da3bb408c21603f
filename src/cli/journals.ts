/** --journals and --discard-journals: what editors have left of unsaved changes, and of saves that were cut off. */
import { Quit, UsageError } from "../editor/errors";
import { isLeftoverName, journalFolder, SET_ASIDE } from "../editor/journal/places";
import { draftsOf, examine, isLive, type Leftover, namesIn, otherJournals } from "../editor/journal/store";
import { folderOf, isInside, joinPath } from "../editor/paths";
import type { System } from "../hosts/system/system";

/** All that lies in the state folder, in the temporary and the current one, and in or beside what is named. */
function findAll(system: System, named: readonly string[]): Leftover[] {
  const { files, folders } = system;
  const isFolder = (path: string): boolean => files.info(path)?.kind === "folder";
  const pathsIn = (folder: string, isWanted: (name: string) => boolean): string[] =>
    namesIn(system, folder).flatMap((name) => (isWanted(name) ? [joinPath(files.realPath(folder), name)] : []));
  const others = [
    ".",
    ...(folders.temporary === undefined ? [] : [folders.temporary]),
    ...named.map((path) => (isFolder(path) ? path : folderOf(path))),
  ];
  const paths = [
    ...pathsIn(journalFolder(system), () => true),
    ...others.flatMap((folder) => pathsIn(folder, isLeftoverName)),
  ];
  const found = paths.flatMap((path) => examine(system, path) ?? []);
  // A personality's own place may have been taken by something else since.
  const places = [
    ...found.flatMap(({ header }) => header?.elsewhere ?? []),
    ...others.flatMap((folder) => pathsIn(folder, isOwnPlace)),
  ];
  const elsewhere = places
    .flatMap((path) => examine(system, path) ?? [])
    .filter(({ kind }) => kind === "journal" || kind === "newer");
  return [...found, ...elsewhere];
}

/** The one such place that a personality has. */
function isOwnPlace(name: string): boolean {
  return /\.jrl(\.unusable)?$/i.test(name);
}

/** With no names, all. A name may be a file's, a folder's or the journal's own. */
function select(system: System, names: readonly string[]): Leftover[] {
  const named = names.map((name) => system.files.realPath(name));
  const isNamed = ({ path, header }: Leftover): boolean =>
    named.length === 0 || named.some((one) => isInside(header?.file ?? path, one) || path === one);
  const found = [
    ...findAll(system, named).filter(isNamed),
    ...named.flatMap((file) => [...draftsOf(system, file), ...otherJournals(system, file)]),
  ];
  const byPath = new Map(found.map((one) => [system.files.realPath(one.path), one]));
  return [...byPath.values()].sort((a, b) => a.modified - b.modified);
}

function stateOf(system: System, leftover: Leftover): string {
  if (leftover.header && isLive(system, leftover.header)) return `open in process ${leftover.header.process}`;
  if (leftover.kind === "draft") return leftover.content ? "save cut off" : "no changes";
  if (leftover.kind !== "journal") {
    return { damaged: "damaged", newer: "from a newer retroed", empty: "damaged" }[leftover.kind];
  }
  if (leftover.changes.length === 0) return leftover.isDamaged ? "damaged" : "no changes";
  if (leftover.path.endsWith(SET_ASIDE)) return "its file has changed";
  return leftover.isDamaged ? "unsaved changes, damaged at the end" : "unsaved changes";
}

function describe(system: System, leftover: Leftover): string {
  const { path, header, modified } = leftover;
  const local = modified - new Date(modified).getTimezoneOffset() * 60_000;
  const time = new Date(local).toISOString().slice(0, 16).replace("T", " ");
  const isGone = header !== undefined && !system.files.info(header.file);
  const file = header?.file.endsWith("/")
    ? `a text with no name in ${header.file}`
    : (header?.file ?? "an unknown file");
  return `${time}  ${file}${isGone ? " (not on the disk)" : ""}: ${stateOf(system, leftover)}\n  ${path}`;
}

export function listJournals(system: System, names: readonly string[]): Quit {
  const all = select(system, names);
  // One that only points to another would count the same changes twice.
  const listed = all.filter(({ header }) => !all.some(({ path }) => path === header?.elsewhere));
  return new Quit(0, listed.map((leftover) => describe(system, leftover)).join("\n") || "There are no journals.");
}

/** Those of running editors stay, and make the status 1. */
export function discardJournals(system: System, names: readonly string[]): Quit {
  if (names.length === 0) {
    throw new UsageError("--discard-journals needs a file, a journal or a folder; / means all. --journals lists them.");
  }
  const selected = select(system, names);
  const kept = selected.filter(({ header }) => header && isLive(system, header));
  const lines = selected.map((leftover) => {
    if (kept.includes(leftover)) return `Kept ${leftover.path}: ${stateOf(system, leftover)}`;
    system.files.remove(leftover.path);
    return `Discarded ${leftover.path}`;
  });
  if (lines.length === 0) return new Quit(1, `retroed: there are no journals of ${names.join(", ")}`);
  return new Quit(kept.length > 0 ? 1 : 0, lines.join("\n"));
}
