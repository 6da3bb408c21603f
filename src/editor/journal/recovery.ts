/** Keeping a journal for every open document, and offering what an earlier editor left in one. */
import { equalBytes } from "../../text/bytes";
import { notify } from "../dialogues";
import { baseName } from "../paths";
import type { Editor, Recovery } from "../personality";
import type { View } from "../view";
import { replay, type Replayed } from "./replay";
import { fileOf, isLive, otherJournals, quietly, type StoredJournal } from "./store";

type Answer = "recover" | "discard" | "later";

const ANSWERS: Readonly<Record<string, Answer>> = {
  y: "recover",
  Y: "recover",
  "<Enter>": "recover",
  n: "discard",
  N: "discard",
  "<Esc>": "later",
  "<C-c>": "later",
};

const FILE_HAS_CHANGED =
  "The file has changed since. Recovering brings back the text as it was being edited, without those changes.";

const examined = new WeakSet<object>();

function ownPlaceOf(editor: Editor, { document }: View): string | undefined {
  const path =
    document.path === undefined ? undefined : editor.personality.recovery?.journalPath(editor, document.path);
  return path === undefined ? undefined : editor.session.journals.host.files.realPath(path);
}

/** Starts a journal for each document that needs one, and ends those that are no longer needed. */
export function followDocuments(editor: Editor): void {
  const { journals, keepsJournal, views } = editor.session;
  const followed = keepsJournal
    ? views.filter(({ document }) => document.keepsJournal && (!document.isReadOnly || document.isModified))
    : [];
  journals.keepOnly(followed.map(({ document }) => document));
  for (const view of followed) {
    if (!journals.has(view.document)) journals.begin(view.document, ownPlaceOf(editor, view));
  }
}

/** Offers to recover the current document, the first time that it is seen. */
export async function offerRecovery(editor: Editor): Promise<void> {
  const { document, view, session } = editor;
  if (examined.has(document) || !session.keepsJournal || !document.keepsJournal || document.isReadOnly) return;
  examined.add(document);
  if (session.options.offersRecovery === false) return;
  if (document.isModified || (document.path === undefined && view.text.length > 0)) return;
  const { host } = session.journals;
  for (const journal of otherJournals(host, fileOf(host, document), ownPlaceOf(editor, view))) {
    if (isLive(host, journal.header)) continue;
    if (document.isModified && journal.changes.length > 0) continue;
    await deal(editor, journal);
  }
}

async function deal(editor: Editor, journal: StoredJournal): Promise<void> {
  const { document, text, session } = editor;
  const { host } = session.journals;
  const remove = (): void => quietly(() => host.files.remove(journal.path));
  if (journal.changes.length === 0) {
    return journal.isDamaged ? setAside(editor, journal, "its journal is damaged") : remove();
  }
  const replayed = quietly(() => replay(host, journal, document.format));
  if (!replayed) return setAside(editor, journal, "it has changed since");
  if (equalBytes(replayed.text.view(0, replayed.text.length), text.view(0, text.length))) return remove();
  const hasFileChanged = journal.base?.stamp !== document.origin?.stamp;
  const recovery = document.path === undefined || hasFileChanged ? undefined : editor.personality.recovery;
  const answer = await (recovery ? askInOwnWords(editor, recovery) : ask(editor, hasFileChanged));
  if (answer === "later") return;
  if (answer === "recover") restore(editor, replayed, journal.base?.stamp);
  remove();
  followDocuments(editor);
  session.journals.flush();
  if (answer === "recover" && !recovery) await isEnter(editor, "Recovered, but not yet saved. Press Enter.");
}

function restore(editor: Editor, { text: recovered, format, cursor }: Replayed, stamp: string | undefined): void {
  const { document, text, view } = editor;
  document.format = format;
  // If the file has changed since, saving will now ask before it overwrites that.
  if (document.origin && document.origin.stamp !== stamp) {
    document.origin = { realPath: document.origin.realPath, stamp };
  }
  text.history.begin("recover", 0);
  text.replace(0, text.length, recovered.view(0, recovered.length), recovered.oddEnds.within(0, recovered.length));
  view.cursor = cursor;
  editor.personality.settle(editor);
}

async function askInOwnWords(editor: Editor, recovery: Recovery<unknown>): Promise<Answer> {
  return (await recovery.offer(editor, editor.document.path!)) ? "recover" : "discard";
}

async function ask(editor: Editor, hasFileChanged: boolean): Promise<Answer> {
  const { path } = editor.document;
  const name = path === undefined ? "A text with no name" : baseName(path);
  const lines = [
    `${name} has unsaved changes from an editor that was cut off.`,
    ...(hasFileChanged ? [FILE_HAS_CHANGED] : []),
    "Y or Enter recovers them, N discards them, Esc keeps them for later.",
    "",
    "Recover? ",
  ];
  let answer: Answer | undefined;
  while (!answer) answer = ANSWERS[(await notify(editor, lines)).name];
  const isKept =
    answer === "discard" && !(await isEnter(editor, "Enter discards them for good. Any other key keeps them."));
  return isKept ? "later" : answer;
}

/**
 * Shows a line until a key. Enter is taken, so that it does not land in the text; any other key does its usual work.
 */
async function isEnter(editor: Editor, line: string): Promise<boolean> {
  const key = await notify(editor, [line]);
  if (key.name !== "<Enter>") editor.keys.putBack(key);
  return key.name === "<Enter>";
}

async function setAside(editor: Editor, { path }: StoredJournal, reason: string): Promise<void> {
  const kept = `${path}.unusable`;
  quietly(() => editor.session.journals.host.files.rename(path, kept));
  await notify(editor, [
    `This file had unsaved changes, but ${reason}, so they cannot be recovered.`,
    `What was typed is kept in ${kept}`,
    "",
    "Press Enter. ",
  ]);
}
