import type { Size } from "../screen/grid";
import type { Job } from "../text/jobs";
import type { Text } from "../text/text";
import type { Document } from "./document";
import { ReadOnly, Refusal } from "./errors";
import type { Host } from "./host";
import { INSERT } from "./insert-command";
import type { KeyStream } from "./key-stream";
import type { Keymap } from "./keymap";
import type { Key } from "./keys";
import { MenuKeys } from "./menu-keys";
import type { Command, Editor, EditorHooks, Invocation, MenuPlace, Personality, Question } from "./personality";
import { ask } from "./prompt";
import type { Painter, Session } from "./session";
import { plainestKey, readStroke, type Stroke } from "./strokes";
import { View } from "./view";

const NO_KEY: Key = { name: "<Unknown>" };

/** The engine's side of the contract with a personality. `Editor` describes its members. */
export class RunningEditor<State> implements Editor<State> {
  lastCommand = "";
  /** The key table in which the next key will be looked up, also in a prompt. Undefined while any key will do. */
  awaitedMode: string | undefined;
  private strokeStart = 0;
  private readonly menuKeys = new MenuKeys(this);
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();

  constructor(
    readonly session: Session,
    readonly personality: Personality<State>,
    readonly invocation: Invocation,
    readonly state: State,
    readonly keymap: Keymap,
    readonly hooks: EditorHooks,
  ) {}

  get host(): Host {
    return this.session.host;
  }

  get keys(): KeyStream {
    return this.session.keys;
  }

  get size(): Size {
    return this.host.display.size;
  }

  get view(): View {
    return this.session.view;
  }

  set view(view: View) {
    this.session.view = view;
  }

  get views(): readonly View[] {
    return this.session.views;
  }

  get typedInStroke(): number {
    return this.keys.typedCount - this.strokeStart;
  }

  get document(): Document {
    return this.view.document;
  }

  get text(): Text {
    return this.view.text;
  }

  addView(document: Document): View {
    const view = new View(document);
    view.columns.look = this.view.columns.look;
    this.session.views.splice(this.views.indexOf(this.view) + 1, 0, view);
    return (this.view = view);
  }

  closeView(view: View): void {
    const index = this.views.indexOf(view);
    this.session.views.splice(index, 1);
    if (this.view === view) this.view = this.views.at(index - 1)!;
    view.dispose();
  }

  show(document: Document): View {
    const old = this.view;
    const view = this.addView(document);
    this.closeView(old);
    return view;
  }

  async readKey(): Promise<Key> {
    for (;;) {
      this.awaitedMode = undefined;
      const key = plainestKey(await this.composedKey());
      const place = { mode: this.personality.mode(this), isInDialogue: true };
      if (!this.menuKeys.opensMenu({ keys: [key], command: "" }, place)) return key;
      await this.hooks.menu!(this, { isInDialogue: true });
    }
  }

  readStroke(mode: string): Promise<Stroke> {
    return this.strokeAt({ mode, isInDialogue: true });
  }

  ask(question: Question): Promise<Stroke> {
    return ask(this, question);
  }

  async showing<Result>(paint: Painter, dialogue: () => Promise<Result>): Promise<Result> {
    const { painters } = this.session;
    painters.push(paint);
    try {
      return await dialogue();
    } finally {
      painters.splice(painters.lastIndexOf(paint), 1);
    }
  }

  async step(): Promise<void> {
    this.menuKeys.showInTitle();
    await this.perform(await this.strokeAt({ mode: this.personality.mode(this), isInDialogue: false }));
  }

  async perform(stroke: Stroke): Promise<void> {
    const { view } = this;
    view.text.history.begin(stroke.command, view.cursor);
    try {
      this.personality.beforeCommand?.(this, stroke);
      if (stroke.command !== "") await this.run(stroke.command, stroke);
    } finally {
      const step = view.text.history.current;
      if (step) step.cursorAfter = view.cursor;
      this.lastCommand = stroke.command;
      this.personality.settle(this);
    }
  }

  run(name: string, stroke: Partial<Stroke> = {}): unknown {
    const command = this.commandNamed(name);
    if (!command?.run) throw new Refusal(`"${name}" does nothing here`);
    if (command.edits && this.document.isReadOnly) throw new ReadOnly();
    return command.run(this, { argument: "", keys: [], key: NO_KEY, ...stroke, command: name });
  }

  commandNamed(name: string): Command<State> | undefined {
    if (Object.hasOwn(this.personality.commands, name)) return this.personality.commands[name];
    return name === "insert" ? INSERT : undefined;
  }

  async runKeys(keys: readonly Key[], times = 1): Promise<void> {
    const playback = this.keys.play(keys, { times });
    while (this.keys.isUnfinished(playback)) await this.step();
    this.keys.close(playback);
  }

  complete<Result>(job: Job<Result>): Promise<Result> {
    return this.session.complete(job);
  }

  after(milliseconds: number, action: () => void): () => void {
    const cancel = (): void => {
      clearTimeout(timer);
      this.timers.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      action();
      this.session.draw();
    }, milliseconds);
    this.timers.add(timer);
    return cancel;
  }

  dispose(): void {
    this.timers.forEach(clearTimeout);
    this.personality.close?.(this);
  }

  private async strokeAt(place: Required<MenuPlace>): Promise<Stroke> {
    const { menu, onStroke } = this.hooks;
    const source = { next: () => this.composedKey(), putBack: (key: Key) => this.keys.putBack(key) };
    for (;;) {
      this.strokeStart = this.keys.typedCount;
      this.awaitedMode = place.mode;
      const typed = await readStroke(this.keymap, place.mode, source);
      const stroke = this.menuKeys.opensMenu(typed, place) ? await menu!(this, place) : typed;
      if (!stroke) continue;
      onStroke?.(stroke);
      return stroke;
    }
  }

  private composedKey(): Promise<Key> {
    const next = async (): Promise<Key> => this.menuKeys.note((await this.session.nextKey())!);
    return this.personality.composeKey?.(this, next) ?? next();
  }
}
