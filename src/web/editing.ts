import { openMenu, switchTo } from "../classroom/menu";
import type { Document } from "../editor/document";
import type { Host } from "../editor/host";
import { followDocuments } from "../editor/journal/following";
import { createEditor, runEditor, Unwinding } from "../editor/lifecycle";
import type { Editor, EditorHooks } from "../editor/personality";
import { hasChangedOnDisk } from "../editor/saving";
import { Session } from "../editor/session";
import { type Entry, findEntry } from "../registry";
import { concatBytes } from "../text/bytes";
import { encodeFile } from "../text/file-format";
import type { Activity, Ending, Watchers } from "./activity";
import { shortName } from "./shelf";

/** A file's name as an operand that no editor takes for a switch or a line number. */
function operandsFor(file: string): string[] {
  return file === "" ? [] : [/^[-+]/.test(file) ? `./${file}` : file];
}

/** An editor on a stored file. */
export class Editing implements Activity {
  /** Undefined before it has started and after it has ended. */
  private editor: Editor | undefined;
  /** The editor to turn into before the next key. */
  private successor: Entry | undefined;

  constructor(
    public entry: Entry,
    /** The file that was opened, or empty for none. */
    private opened: string,
  ) {}

  /** The file that is being edited now. */
  get file(): string {
    const path = this.editor?.document.origin?.realPath;
    if (path !== undefined) return shortName(path);
    return this.hasBeenUsed ? (this.editor?.document.path ?? "") : this.opened;
  }

  get againLabel(): string {
    return this.file === "" ? "Start again" : `Open ${this.file} again`;
  }

  /** The texts that have unsaved changes. */
  get unsaved(): Document[] {
    return this.editor?.session.documents.filter((document) => document.isModified) ?? [];
  }

  /** The text as its file would hold it; undefined if the stored file is that text already, to the byte. */
  get unsavedBytes(): Uint8Array | undefined {
    if (!this.editor) return undefined;
    const { document, text, host } = this.editor;
    const isStored = !document.isModified && host.files.info(this.file) && !hasChangedOnDisk(host, document);
    return isStored ? undefined : concatBytes(encodeFile(text, document.format, { from: 0, to: text.length }));
  }

  /** Whether there is anything that a fresh start would not bring back, if only the cursor's place. */
  private get hasBeenUsed(): boolean {
    return (this.editor?.keys.typedCount ?? 0) > 0;
  }

  async run(host: Host, { onEditor, onStroke }: Watchers): Promise<Ending> {
    const { default: personality } = await this.entry.load();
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
      isAuthentic: false,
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
