/** An editor's life: configured, opened, fed with keys, and closed on every way out. */
import type { Document } from "./document";
import { isOutOfMemory, OUT_OF_MEMORY, OutOfKeys, Quit, Refusal } from "./errors";
import { glimpseOperand } from "./glimpse";
import type { Host } from "./host";
import { followDocuments } from "./journal/following";
import { offerRecovery } from "./journal/recovery";
import { Keymap } from "./keymap";
import { isMenuCommand } from "./menu-keys";
import { goToStart, readPipedOperand, withStart } from "./operands";
import type { Editor, EditorHooks, Invocation, Personality } from "./personality";
import { RunningEditor } from "./running-editor";
import type { Session } from "./session";
import { readUserKeymap } from "./user-keymap";

/** Leaves whatever dialogues are open, and then does something. That may give an editor to go on with. */
export class Unwinding extends Error {
  constructor(readonly action: () => Promise<Editor | void> | void) {
    super();
  }
}

/** A personality's key tables with the user's own laid over them. */
export function keymapOf(host: Pick<Host, "files" | "folders">, { name, keymaps, commands }: Personality): Keymap {
  const keymap = new Keymap(...keymaps);
  const hasCommand = (command: string): boolean =>
    command === "insert" || isMenuCommand({ commands }, command) || Object.hasOwn(commands, command);
  keymap.overlay(readUserKeymap(host, name, { modes: keymap.modes, hasCommand }));
  return keymap;
}

async function configured<State>(
  session: Session,
  personality: Personality<State>,
  invocation: Invocation,
  hooks: EditorHooks,
): Promise<Editor<State>> {
  const { host } = session;
  const editor = new RunningEditor(
    session,
    personality,
    invocation,
    await personality.configure(invocation, host),
    keymapOf(host, personality),
    hooks,
  );
  session.showsColour = personality.keepsColour || !host.environment.NO_COLOR;
  return editor;
}

/** Reads a personality's settings, the user's keymap and what is piped in. Nothing is shown yet. */
export async function createEditor<State>(
  session: Session,
  personality: Personality<State>,
  invocation: Invocation,
  hooks: EditorHooks = {},
): Promise<Editor<State>> {
  const editor = await configured(session, personality, withStart(session.host, personality, invocation), hooks);
  personality.prepare?.(editor);
  await readPipedOperand(editor);
  return editor;
}

/** Opens the files. One that cannot be opened ends the editor, unless the personality deals with that itself. */
async function open(editor: Editor): Promise<void> {
  glimpseOperand(editor);
  try {
    await editor.personality.open(editor, editor.invocation);
  } catch (error) {
    if (isOutOfMemory(error)) throw new Quit(1, OUT_OF_MEMORY);
    throw error instanceof Refusal ? new Quit(1, error.message) : error;
  }
  goToStart(editor);
  editor.personality.settle(editor);
  // Before the journals are seen to, which can wait.
  if (!editor.keys.isReady) editor.session.draw();
}

/** Leaves journals for the documents that have unsaved changes, and only for those. Says where they are. */
function keepUnsaved(editor: Editor): string {
  const { journals, documents } = editor.session;
  followDocuments(editor);
  journals.keepOnly(documents.filter((document) => document.isModified));
  return journals
    .flush()
    .map((path) => `Unsaved changes are kept in ${path}\nOpen the file again to recover them.`)
    .join("\n");
}

/** The personality may be what has failed, so its own failure must not hide the rest. */
function rescue(editor: Editor): string | undefined {
  try {
    try {
      return editor.personality.rescue?.(editor);
    } finally {
      editor.dispose();
    }
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/** A session being run by one editor after another. */
class Run {
  /** Changed texts that were out of sight when the personality changed. The new one may not know of them. */
  private inherited: Document[] = [];

  constructor(private editor: Editor) {}

  async toEnd(): Promise<Quit> {
    const { session } = this.editor;
    this.connect();
    this.editor.hooks.onEditor?.(this.editor);
    try {
      await this.attempt(() => open(this.editor));
      for (;;) await this.attempt(() => this.step());
    } catch (error) {
      if (!(error instanceof Quit || error instanceof OutOfKeys)) throw error;
      session.journals.keepOnly([]);
      this.editor.dispose();
      if (error instanceof Quit) return error;
      return session.documents.some((document) => document.isModified)
        ? new Quit(1, "The keys ran out with changes unsaved")
        : new Quit();
    }
  }

  private connect(): void {
    const { session } = this.editor;
    session.painters.unshift((grid) => this.editor.personality.draw(this.editor, grid));
    session.host.connect({
      keys: (keys) => session.keys.type(keys),
      endOfKeys: () => session.keys.end(),
      resized: () => {
        this.editor.personality.settle(this.editor);
        session.draw();
      },
      dying: () => [keepUnsaved(this.editor), rescue(this.editor)].filter((message) => message).join("\n"),
    });
  }

  private async step(): Promise<void> {
    followDocuments(this.editor);
    await offerRecovery(this.editor);
    await this.editor.step();
  }

  /** Does some work, and deals with the ways in which it may stop short without ending the editor. */
  private async attempt(work: () => void | Promise<void>): Promise<void> {
    try {
      return await work();
    } catch (thrown) {
      const { editor } = this;
      const error = isOutOfMemory(thrown) ? new Refusal(OUT_OF_MEMORY) : thrown;
      editor.keys.stopMacros();
      if (error instanceof Refusal) await this.attempt(() => editor.personality.report(editor, error));
      else if (error instanceof Unwinding) {
        await this.attempt(async () => this.goOnWith((await error.action()) ?? editor));
      } else if (!(error instanceof Quit && this.turnToInherited())) throw error;
    }
    this.editor.personality.settle(this.editor);
  }

  private goOnWith(editor: Editor): void {
    if (editor === this.editor) return;
    this.editor = editor;
    editor.hooks.onEditor?.(editor);
    this.inherited = editor.session.documents.filter((document) => document !== editor.document && document.isModified);
    editor.personality.adopt?.(editor);
  }

  /** Instead of quitting, goes on to an inherited text that is still unsaved, if there is one. */
  private turnToInherited(): boolean {
    const { editor } = this;
    const left = editor.view;
    const next = editor.views.find(
      ({ document }) => document !== left.document && document.isModified && this.inherited.includes(document),
    );
    if (!next) return false;
    this.inherited = this.inherited.filter((document) => document !== left.document);
    editor.view = next;
    for (const view of editor.views.filter(({ document }) => document === left.document)) editor.closeView(view);
    editor.personality.adopt?.(editor);
    return true;
  }
}

/** Runs the editor until it quits or a batch run's keys end, and says how it ended. */
export function runEditor(editor: Editor): Promise<Quit> {
  return new Run(editor).toEnd();
}

/** Makes an editor of another personality for the same texts, and retires this one. Throw it on with an Unwinding. */
export async function successorOf(editor: Editor, personality: Personality): Promise<Editor> {
  const { session, host } = editor;
  const invocation = { switches: [], operands: [], calledAs: personality.name, isAuthentic: false };
  const successor = await configured(session, personality, invocation, editor.hooks);
  editor.dispose();
  host.display.setMouse(false);
  for (const view of session.views) view.forgetLayout();
  personality.prepare?.(successor);
  return successor;
}
