/** Finding the journals and drafts that lie about, and whose they are. */
import { fromBytes } from "../../text/utf8";
import type { Document } from "../document";
import { FileError } from "../errors";
import type { Host } from "../host";
import { isTrusted } from "../init-files";
import { baseName, folderOf, joinPath } from "../paths";
import { DRAFT_VERSION, type DraftContents, parseDraft } from "./draft-format";
import { type Contents, type Header, JOURNAL_VERSION, parseJournal } from "./format";
import { draftPlaces, journalFolder, journalsBeside, keyOf, SET_ASIDE } from "./places";

type Machine = Pick<Host, "files" | "folders" | "process">;

interface Found {
  readonly path: string;
  readonly modified: number;
}

export type StoredJournal = Found & Contents & { readonly kind: "journal" };
export type StoredDraft = Found & DraftContents & { readonly kind: "draft" };
/** "empty" is what a kill leaves between making a file and writing to it. */
export type Unreadable = Found & { readonly kind: "damaged" | "newer" | "empty"; readonly header?: undefined };
export type Leftover = StoredJournal | StoredDraft | Unreadable;

const VERSIONS: Readonly<Record<string, number>> = { journal: JOURNAL_VERSION, draft: DRAFT_VERSION };

/** The result of a file operation, or undefined if it fails. */
export function quietly<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** What a document's journal is filed under: see `Header.file`. */
export function fileOf(host: Host, document: Document): string {
  return (
    document.origin?.realPath ?? (document.path ? host.files.realPath(document.path) : `${host.files.currentFolder()}/`)
  );
}

/** Whether the editor that wrote a header is still running. One on another machine is taken to have ended. */
export function isLive({ process }: Machine, header: Header): boolean {
  return header.machine === process.machine && process.startOf(header.process) === header.started;
}

export function namesIn({ files }: Machine, folder: string): string[] {
  return files.info(folder) ? (quietly(() => files.list(folder)) ?? []) : [];
}

/**
 * What lies at a path, if it is the user's own. A draft counts whatever its mode, which some file systems cannot keep,
 * since it may be all there is of its file.
 */
export function examine(host: Machine, path: string): Leftover | undefined {
  const info = host.files.info(path);
  const bytes = info?.kind === "file" && info.isOwn ? quietly(() => host.files.read(path)) : undefined;
  if (!info || !bytes) return undefined;
  const found = { path, modified: info.modified };
  const [journal, draft] = [parseJournal(bytes), parseDraft(bytes)];
  if (journal) return isTrusted(host, path) ? { ...found, ...journal, kind: "journal" } : undefined;
  if (draft) return { ...found, ...draft, kind: "draft" };
  const [, kind, version] = /^retroed (journal|draft) (\d+)/.exec(fromBytes(bytes.subarray(0, 32))) ?? [];
  return { ...found, kind: bytes.length === 0 ? "empty" : Number(version) > VERSIONS[kind] ? "newer" : "damaged" };
}

/** What lies beside a file has moved with it, if its folder was renamed or mounted elsewhere. */
function leftoversAt(host: Machine, paths: Iterable<string>, file: string): Leftover[] {
  return [...paths].flatMap((path): Leftover[] => {
    const found = examine(host, path);
    if (!found?.header) return found ? [found] : [];
    const isBeside = folderOf(path) === folderOf(file) && baseName(found.header.file) === baseName(file);
    if (isBeside) Object.assign(found.header, { file });
    return found.header.file === file ? [found] : [];
  });
}

function newestFirst(leftovers: Leftover[]): Leftover[] {
  return leftovers.sort((a, b) => b.modified - a.modified);
}

/** The journals of a file that others have left, or are writing: in the state folder, beside it, and at `ownPlace`. */
export function otherJournals(host: Machine, file: string, ownPlace?: string): Leftover[] {
  const folder = journalFolder(host);
  const prefix = `${keyOf(file)}-`;
  const filed = namesIn(host, folder).filter(
    (name) =>
      name.startsWith(prefix) && /\.journal(\.unusable)?$/.test(name) && !name.startsWith(ownPrefix(host, file)),
  );
  const beside = file.endsWith("/") ? [] : journalsBeside(file).flatMap((path) => [path, path + SET_ASIDE]);
  const found = leftoversAt(host, [...filed.map((name) => joinPath(folder, name)), ...beside], file);
  const places = new Set([ownPlace, ...found.map(({ header }) => header?.elsewhere)]);
  const paths = [...places].flatMap((path) => (path === undefined ? [] : [path, path + SET_ASIDE]));
  // A personality's own place may hold other things, which are its own affair.
  const elsewhere = leftoversAt(host, paths, file).filter(({ header }) => header);
  const isOwn = ({ header }: Leftover): boolean => header?.process === host.process.id && isLive(host, header);
  return newestFirst([...found, ...elsewhere].filter((one) => !isOwn(one)));
}

export function draftsOf(host: Machine, file: string): Leftover[] {
  return file.endsWith("/") ? [] : newestFirst(leftoversAt(host, draftPlaces(host, file).flat(), file));
}

function ownPrefix({ process }: Machine, file: string): string {
  return `${keyOf(file)}-${process.id}.${process.startOf(process.id) ?? ""}-`;
}

/** A path in the state folder that no other journal has. */
export function newJournalPath(host: Machine, file: string): string {
  return joinPath(journalFolder(host), `${ownPrefix(host, file)}${Math.random().toString(36).slice(2, 8)}.journal`);
}
