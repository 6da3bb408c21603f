import { openMenu, switchTo } from "../classroom/menu";
import type { Document } from "../editor/document";
import { Refusal } from "../editor/errors";
import type { FileSystem, Host } from "../editor/host";
import { followDocuments } from "../editor/journal/following";
import { createEditor, runEditor, Unwinding } from "../editor/lifecycle";
import type { Editor, EditorHooks } from "../editor/personality";
import { hasChangedOnDisk } from "../editor/saving";
import { Session } from "../editor/session";
import { type Entry, findEntry } from "../registry";
import { concatBytes, NO_BYTES } from "../text/bytes";
import { encodeFile } from "../text/file-format";
import type { Activity, Ending, Watchers } from "./activity";
import { shortName } from "./shelf";

const SAVE_FIRST =
  "With the original's limits the editor may hold only a part of its file, so save with its own keys first.";

/** A file's name as an operand that no editor takes for a switch or a line number. */
function operandsFor(file: string): string[] {
  return file === "" ? [] : [/^[-+]/.test(file) ? `./${file}` : file];
}

/** An editor on a stored file. */
export class Editing implements Activity {
  /** Undefined before it has started and after it has ended. */
  private editor: Editor | undefined;
  private files: FileSystem | undefined;
  /** The editor to turn into before the next key. */
  private successor: Entry | undefined;

  constructor(
    public entry: Entry,
    /** The file that was opened, or empty for none. */
    private opened: string,
    private readonly isAuthentic: boolean,
  ) {}

  /** The file that is being edited now. */
  get file(): string {
    const path = this.editor?.document.origin?.realPath;
    if (path !== undefined) return shortName(path);
    return this.hasBeenUsed ? (this.editor?.document.path ?? "") : this.opened;
  }

  get subject(): string {
    return (this.file || "no name") + (this.unsaved.length > 0 ? " (unsaved)" : "");
  }

  get againLabel(): string {
    return this.file === "" ? "Start again" : `Open ${this.file} again`;
  }

  /** The texts that have unsaved changes. */
  get unsaved(): Document[] {
    return this.editor?.session.documents.filter((document) => document.isModified) ?? [];
  }

  /** The text as its file would hold it. One that is unchanged is the stored file, to the byte. */
  get bytes(): Uint8Array {
    const { editor, files, file, isAuthentic } = this;
    const stored = (): Uint8Array => (files?.info(file)?.kind === "file" ? files.read(file) : NO_BYTES);
    if (!editor) return stored();
    const { document, text, host } = editor;
    if (isAuthentic && document.isModified) throw new Refusal(SAVE_FIRST);
    const isStored = !document.isModified && files?.info(file) && !hasChangedOnDisk(host, document);
    if (isAuthentic || isStored) return stored();
    return concatBytes(encodeFile(text, document.format, { from: 0, to: text.length }));
  }

  /** Whether there is anything that a fresh start would not bring back, if only the cursor's place. */
  private get hasBeenUsed(): boolean {
    return (this.editor?.keys.typedCount ?? 0) > 0;
  }

  async run(host: Host, { onEditor, onStroke }: Watchers): Promise<Ending> {
    const { default: personality } = await this.entry.load();
    this.files = host.files;
    const session = new Session(host, { beforeKey: () => this.giveWayToSuccessor() });
    const hooks: EditorHooks = {
      menu: openMenu,
      onStroke,
      onEditor: (editor) => {
        this.editor = editor;
        this.entry = findEntry(editor.personality.name)!;
        onEditor(editor);
      },
    };
    const invocation = {
      switches: [],
      operands: operandsFor(this.opened),
      calledAs: this.entry.name,
      isAuthentic: this.isAuthentic,
    };
    const { status, message, command } = await runEditor(await createEditor(session, personality, invocation, hooks));
    this.retire();
    const refusal =
      command === undefined ? "" : `\nShell commands are not available here, so this did not run: ${command}`;
    return {
      heading: `${this.entry.title} has ${status === 0 ? "ended" : "stopped"}`,
      details: (message + refusal).trim(),
    };
  }

  /** Hands the texts to another editor, as the menu does. False if that one had better open the file itself. */
  turnInto(entry: Entry): boolean {
    if (!this.hasBeenUsed) return false;
    if (this.isAuthentic && this.unsaved.length > 0) throw new Refusal(SAVE_FIRST);
    if (this.isAuthentic) return false;
    this.successor = entry;
    // No key, but it wakes the editor.
    this.editor?.keys.type([]);
    return true;
  }

  /** Brings the journals of the unsaved changes up to date. The next editor to open those files will offer them. */
  keepUnsaved(): void {
    if (!this.editor) return;
    followDocuments(this.editor);
    this.editor.session.journals.flush();
  }

  stop(): void {
    const { editor, unsaved } = this;
    this.keepUnsaved();
    this.retire();
    editor?.session.journals.keepOnly(unsaved);
    editor?.dispose();
  }

  private retire(): void {
    this.opened = this.file;
    this.editor = undefined;
  }

  private giveWayToSuccessor(): void {
    const { editor, successor } = this;
    this.successor = undefined;
    if (editor && successor) throw new Unwinding(() => switchTo(editor, successor));
  }
}
