/** Offering the drafts and journals that editors have left of the current document, and clearing away the spent ones. */
import { equalBytes } from "../../text/bytes";
import { isCodePage } from "../../text/encodings";
import type { Decoded, FileFormat } from "../../text/file-format";
import type { Text } from "../../text/text";
import type { Host } from "../host";
import { decode } from "../loading";
import { baseName } from "../paths";
import type { Editor } from "../personality";
import { followDocuments } from "./following";
import type { Header } from "./format";
import { keepDraft } from "./mending";
import { partPath, SET_ASIDE, sparePath } from "./places";
import { type Answer, askToRecover, tellRecovered, tellUnusable } from "./questions";
import { compareFile, type Likeness, replay } from "./replay";
import { type Leftover, otherJournals, quietly, type StoredDraft, type StoredJournal, type Unreadable } from "./store";

/** In milliseconds. A file that is newer than its draft by more than this has been written by something else. */
const LONGEST_SAVE = 60_000;

const DOUBTS: Readonly<Record<Likeness, readonly string[]>> = {
  same: [],
  touched: ["The file has been touched since, but seems to be the same. Look the text over."],
  changed: [
    "The file has changed since. Recovering brings back the text as it was being edited, without those changes.",
  ],
};

function bytesOf(text: Text): Uint8Array {
  return text.view(0, text.length);
}

function isSameFormat(one: FileFormat, other: FileFormat): boolean {
  const facts = ({ encoding, hasByteOrderMark, lineEnd, keepsOddEnds }: FileFormat): string =>
    [encoding.name, hasByteOrderMark, lineEnd, keepsOddEnds].join();
  return facts(one) === facts(other);
}

function isSameEditor(one: Header, other: Header): boolean {
  return one.machine === other.machine && one.process === other.process && one.started === other.started;
}

class Offers {
  private readonly host: Host;
  private readonly name: string;
  /** After one of a kind has been recovered, the older ones are left for another time. */
  private readonly recovered = new Set<Leftover["kind"]>();

  constructor(
    private readonly editor: Editor,
    private readonly mayAsk: boolean,
  ) {
    const { path } = editor.document;
    this.host = editor.session.journals.host;
    this.name = path === undefined ? "A text with no name" : baseName(path);
  }

  async dealWith(leftover: Leftover): Promise<void> {
    const { header } = leftover;
    if (header) for (const pathOf of [partPath, sparePath]) this.remove(pathOf(header.file, header.process));
    if (leftover.kind === "draft") await this.offerDraft(leftover);
    else if (leftover.kind === "journal") await this.offerJournal(leftover);
    else await this.mention(leftover);
  }

  /** The draft stays until the text is saved, since until then it is the only whole copy on the disk. */
  private async offerDraft(draft: StoredDraft): Promise<void> {
    const { editor, host, name } = this;
    const { document, session } = editor;
    const { path, header, content } = draft;
    if (!content) return this.remove(path);
    if (header.replacesJournal) this.removeJournalsBefore(draft);
    if (this.recovered.has("draft")) return keepDraft(document, draft);
    const info = host.files.info(header.file);
    const onDisk = info?.size === content.length && quietly(() => host.files.read(header.file));
    if (onDisk && equalBytes(onDisk, content)) return this.remove(path);
    const hasChanged = (info?.modified ?? 0) > draft.modified + LONGEST_SAVE;
    const damage = `${name} may be half written: a save was cut off`;
    const about = [
      `${damage}.`,
      "The whole text was kept, with its unsaved changes.",
      ...(hasChanged ? DOUBTS.changed : []),
    ];
    const answer = this.mayAsk ? await askToRecover(editor, about) : "later";
    if (answer === "discard") return this.remove(path);
    if (answer === "later") {
      keepDraft(document, draft);
      document.loss = `${damage}, and the whole text is in ${path}.`;
      return this.mayAsk ? undefined : session.warn(`${damage}. Edit it to recover.`);
    }
    const { encoding } = document.format;
    this.restore(decode(editor, content, 0, isCodePage(encoding) ? { legacyEncoding: () => encoding } : {}), 0);
    document.loss = hasChanged ? `${name} has changed on disk since its save was cut off.` : undefined;
    keepDraft(document, draft, { isRecovered: true });
    this.recovered.add("draft");
    await tellRecovered(editor);
  }

  private async offerJournal(journal: StoredJournal): Promise<void> {
    const { editor, host } = this;
    const { document, text, session, personality } = editor;
    if (!host.files.info(journal.path)) return;
    if (journal.changes.length === 0) {
      return journal.isDamaged ? this.setAside(journal, "its journal is damaged") : this.remove(journal.path);
    }
    if (this.recovered.has("journal")) return;
    const { likeness, holdsBase } = await compareFile(host, journal, text);
    const replayed = holdsBase ? quietly(() => replay(host, journal, document.format)) : undefined;
    if (!replayed) return this.setAside(journal, "it has changed since");
    const isConverted = journal.formats.length > 1 && !isSameFormat(replayed.format, document.format);
    if (!isConverted && equalBytes(bytesOf(replayed.text), bytesOf(text))) return this.remove(journal.path);
    const recovery = document.path !== undefined && likeness === "same" ? personality.recovery : undefined;
    const about = [`${this.name} has unsaved changes from an editor that was cut off.`, ...DOUBTS[likeness]];
    const askInOwnWords = async (): Promise<Answer> =>
      (await recovery!.offer(editor, document.path!)) ? "recover" : "discard";
    const answer = await (recovery ? askInOwnWords() : askToRecover(editor, about));
    if (answer === "later") return;
    if (answer === "discard") return this.remove(journal.path);
    const { stamp, settings } = journal.base;
    // Saving will then ask before it overwrites what has changed.
    if (likeness === "changed" && document.origin) document.origin = { realPath: document.origin.realPath, stamp };
    this.restore(replayed, replayed.cursor);
    this.recovered.add("journal");
    if (settings?.personality === personality.name) personality.recovery?.settings?.restore(editor, settings.lines);
    // It makes way for this editor's own journal, which may want its name, but stays until that is written.
    const aside = this.putAside(journal.path);
    followDocuments(editor);
    session.journals.flush();
    if (session.journals.isWritten(document)) this.remove(aside);
    if (!recovery) await tellRecovered(editor);
  }

  private removeJournalsBefore({ header, modified }: StoredDraft): void {
    for (const journal of otherJournals(this.host, header.file)) {
      const isOutdated = journal.header && isSameEditor(header, journal.header) && journal.modified <= modified;
      if (isOutdated) this.remove(journal.path);
    }
  }

  private async mention(unreadable: Unreadable): Promise<void> {
    const { kind, path } = unreadable;
    if (kind === "empty") {
      // A journal that new may be that of an editor which is about to write it.
      if (path.endsWith(".draft") || Date.now() - unreadable.modified > LONGEST_SAVE) this.remove(path);
    } else if (kind === "newer") {
      this.editor.session.warn("A newer retroed left unsaved changes: see retroed --journals");
    } else if (this.mayAsk) await this.setAside(unreadable, `${baseName(path)} is damaged`);
  }

  private restore({ text: recovered, format }: Decoded, cursor: number): void {
    const { editor } = this;
    const { document, text, view } = editor;
    document.format = format;
    text.history.begin("recover", 0);
    text.replace(0, text.length, bytesOf(recovered), recovered.oddEnds.copy(0, recovered.length));
    view.cursor = cursor;
    editor.personality.settle(editor);
  }

  /** The user is told once. It is tried again at each opening, since the file may get its old content back. */
  private async setAside({ path }: Leftover, reason: string): Promise<void> {
    if (!path.endsWith(SET_ASIDE)) await tellUnusable(this.editor, reason, this.putAside(path));
  }

  /** Returns where it is then. */
  private putAside(path: string): string {
    if (path.endsWith(SET_ASIDE)) return path;
    return quietly(() => (this.host.files.rename(path, path + SET_ASIDE), path + SET_ASIDE)) ?? path;
  }

  private remove(path: string): void {
    quietly(() => this.host.files.remove(path));
  }
}

/** Drafts must come before journals, and the newer before the older. */
export async function dealWith(editor: Editor, leftovers: readonly Leftover[], mayAsk: boolean): Promise<void> {
  const offers = new Offers(editor, mayAsk);
  for (const leftover of leftovers) await offers.dealWith(leftover);
}
