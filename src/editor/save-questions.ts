/** What the user is asked before a file is written, where that could lose something. */
import { getOrMake } from "../text/tables";
import { confirm } from "./dialogues";
import type { Document, Origin } from "./document";
import { Cancelled } from "./errors";
import type { FileInfo, Host } from "./host";
import { baseName } from "./paths";
import type { Editor } from "./personality";
import type { Session } from "./session";

/** The questions that a personality has already asked in its own words. */
export interface Consents {
  /** About a file that `hasChangedOnDisk`. */
  readonly mayOverwriteChanges?: boolean;
  /** About replacing an existing file that the text was not read from. */
  readonly mayReplace?: boolean;
}

/** The stamps of the files that a session has written, by their real paths. */
const copies = new WeakMap<Session, Map<string, string | undefined>>();
/** The stamp of a file that a failed save has put back. Its time is then right only to the millisecond. */
const stampsPutBack = new WeakMap<Origin, string>();

export function noteCopy({ host: { files }, session }: Editor, path: string): void {
  getOrMake(copies, session, () => new Map()).set(files.realPath(path), files.info(path)?.stamp);
}

/** `before` is the document's own file, as it was before a save that failed. */
export function noteFailure({ files }: Host, { origin }: Document, before: FileInfo): void {
  const now = origin && files.info(origin.realPath);
  if (now?.size === before.size && Math.abs(now.modified - before.modified) <= 1) stampsPutBack.set(origin!, now.stamp);
}

/** Whether something else has written a document's file since it was read or saved. A file that is gone has not. */
export function hasChangedOnDisk(host: Host, { origin, path: own }: Document, path = own): boolean {
  if (path === undefined || origin?.realPath !== host.files.realPath(path)) return false;
  const info = host.files.info(path);
  return info?.kind === "file" && info.stamp !== origin.stamp && info.stamp !== stampsPutBack.get(origin);
}

/** Whether a file holds something that was neither read into a document nor written by this session. */
function isUnread({ host: { files }, session }: Editor, document: Document, path: string): boolean {
  const [info, realPath] = [files.info(path), files.realPath(path)];
  if (info?.kind !== "file" || info.size === 0 || copies.get(session)?.get(realPath) === info.stamp) return false;
  return document.origin?.realPath !== realPath || document.origin.isUnread === true;
}

export async function insist(editor: Editor, warning: string): Promise<void> {
  if (!(await confirm(editor, `${warning} Save anyway?`))) throw new Cancelled();
}

/** Throws Cancelled unless what a file holds may be replaced. Says whether that holds whatever it has become. */
export async function checkReplacing(
  editor: Editor,
  document: Document,
  path: string,
  consents: Consents,
): Promise<boolean> {
  const { host, session } = editor;
  const name = baseName(path);
  if (isUnread(editor, document, path)) {
    const question = `${name} exists, and was never read. Replace it?`;
    if (!consents.mayReplace && !(await confirm(editor, question))) throw new Cancelled();
    return true;
  }
  if (hasChangedOnDisk(host, document, path)) {
    if (!consents.mayOverwriteChanges) await insist(editor, `${name} has changed on disk since it was read.`);
    return true;
  }
  const other = session.journals.otherEditorOf(path);
  if (other !== undefined) await insist(editor, `${name} is open in another retroed (process ${other}).`);
  return false;
}
