/** Keeping a journal for every open document. */
import type { Document } from "../document";
import type { Editor } from "../personality";
import type { OwnWays } from "./journal";

export function ownWaysOf(editor: Editor, document: Document): OwnWays {
  const { name, recovery } = editor.personality;
  const path = document.path === undefined ? undefined : recovery?.journalPath(editor, document.path);
  const settings = recovery?.settings;
  return {
    place: path === undefined ? undefined : editor.session.journals.host.files.realPath(path),
    settings: settings && (() => ({ personality: name, lines: settings.describe(editor, document) })),
  };
}

/** Starts a journal for each document that needs one, and ends those that are no longer needed. */
export function followDocuments(editor: Editor): void {
  const { journals, keepsJournal, documents } = editor.session;
  const followed = keepsJournal
    ? documents.filter((document) => document.keepsJournal && (!document.isReadOnly || document.isModified))
    : [];
  journals.keepOnly(followed);
  for (const document of followed) {
    if (!journals.has(document)) journals.begin(document, ownWaysOf(editor, document));
  }
  journals.lookForNews();
}
