/** Looking for what earlier editors have left of a document. What deals with that is loaded only if there is any. */
import type { Document } from "../document";
import type { Editor } from "../personality";
import { ownWaysOf } from "./following";
import { draftsOf, fileOf, isLive, otherJournals } from "./store";

/** The documents that have been looked into, and whether that took in their journals. */
const examined = new WeakMap<Document, boolean>();

/** Offers to recover the current document, the first time that it is seen. A draft matters even with no journals. */
export async function offerRecovery(editor: Editor): Promise<void> {
  const { document, text, session } = editor;
  const keepsJournal = session.keepsJournal && document.keepsJournal && !document.isReadOnly;
  if (examined.get(document) === true || examined.get(document) === keepsJournal) return;
  examined.set(document, keepsJournal);
  if (document.path === undefined && text.length > 0) return;
  const { host } = session.journals;
  const file = fileOf(host, document);
  const mayAsk = session.options.offersRecovery !== false && !document.isReadOnly && !document.isModified;
  const leftovers = [
    ...draftsOf(host, file),
    ...(mayAsk && keepsJournal ? otherJournals(host, file, ownWaysOf(editor, document).place) : []),
  ].filter(({ header }) => !header || !isLive(host, header));
  if (leftovers.length > 0) await (await import("./offers")).dealWith(editor, leftovers, mayAsk);
}
