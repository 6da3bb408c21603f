import { keysLabel } from "../classroom/key-labels";
import { Quit, Refusal, UsageError } from "../editor/errors";
import { Keymap } from "../editor/keymap";
import type { Key } from "../editor/keys";
import type { Editor, Personality } from "../editor/personality";
import { RunningEditor } from "../editor/running-editor";
import type { Stroke } from "../editor/strokes";
import { type BrowserHost, browserHost, type Machine } from "../hosts/browser/browser-host";
import { CLASSIC_SIZE } from "../hosts/browser/fitting";
import { isTouchScreen } from "../hosts/browser/keyboard";
import { type Look, lookNamed, LOOKS } from "../hosts/browser/looks";
import { XtermScreen } from "../hosts/browser/xterm-screen";
import { findEntry } from "../registry";
import type { Activity, Ending } from "./activity";
import { find } from "./dom";
import { KeyCard } from "./key-card";
import { withStandIns } from "./key-labels";
import { KeyRow } from "./key-row";
import { Reader } from "./reader";
import type { Settings } from "./settings";

function endingOf(error: unknown): Ending {
  if (error instanceof Quit || error instanceof UsageError || error instanceof Refusal) {
    return { heading: "The editor could not start", details: error.message };
  }
  console.error(error);
  return { heading: "retroed has failed", details: `${error}\nOpen the file again to recover any unsaved changes.` };
}

/** What the panes of a page share. */
export interface Surroundings {
  readonly machine: Machine;
  readonly settings: Settings;
  /** Called whenever a pane's editor, file or lesson may have changed. */
  onChange(): void;
}

/** One screen with its caption and keys, and whatever runs on it. */
export class Pane {
  readonly element = find(".pane", find<HTMLTemplateElement>("#pane").content).cloneNode(true) as HTMLElement;
  private readonly screen: XtermScreen;
  private readonly card: KeyCard;
  private readonly row: KeyRow;
  /** Undefined while nothing is running. */
  private host: BrowserHost | undefined;
  private editor: Editor | undefined;

  constructor(
    private readonly page: Surroundings,
    public activity: Activity,
    /** Tells it from the others, if there are any. */
    private readonly number?: number,
  ) {
    const { element } = this;
    const reader = new Reader(element);
    const target = { platform: page.settings, press: (keys: readonly Key[], by: boolean) => this.press(keys, by) };
    find("#panes").append(element);
    this.screen = new XtermScreen(this.part(".glass"), page.settings, {
      leave: () => this.leaveScreen(),
      shown: (grid) => reader.follow(grid),
    });
    this.card = new KeyCard(element, target);
    this.row = new KeyRow(element, this.screen.keyboard, target);
    // On a phone the task is in sight, and may have to be scrolled.
    if (isTouchScreen()) this.part(".task").tabIndex = 0;
    this.part(".again").onclick = () => (this.activity.again ? this.activity.again() : this.start(this.activity));
    this.part(".tube").onclick = () => void (getSelection()?.type === "Range" || this.focus());
  }

  /** Runs an activity in place of the one before, and takes the keyboard. */
  start(activity: Activity): void {
    this.screen.clear();
    this.restart(activity);
    this.focus();
  }

  /** Like `start`, but leaves the keyboard where it is, and the old screen until there is a new one. */
  restart(activity = this.activity): void {
    const hadKeyboard = this.part(".ending").contains(document.activeElement);
    this.stop();
    this.activity = activity;
    this.editor = undefined;
    this.host = browserHost(this.page.machine, this.screen, () => this.refresh());
    this.part(".stroke").textContent = this.part(".task").textContent = "";
    this.showEnding(undefined);
    if (hadKeyboard) this.focus();
    void this.run(this.host);
  }

  stop(): void {
    try {
      this.activity.stop?.();
    } finally {
      this.host?.disconnect();
      this.host = undefined;
    }
  }

  focus(): void {
    if (this.host) this.screen.focus();
    else this.part(".again").focus();
  }

  remove(): void {
    this.stop();
    this.screen.dispose();
    this.element.remove();
  }

  /** Follows a change of the settings. */
  applySettings(): void {
    void this.dress();
    if (this.editor) this.describe(this.editor.personality, this.editor.keymap);
    this.refresh();
  }

  private part(selector: string): HTMLElement {
    return find(selector, this.element);
  }

  /** Gives the screen the look of the editor that is on it, and the speed of the line. */
  private dress(): Promise<void> {
    const { isPlain, isBare, baud } = this.page.settings;
    const { size } = this.activity;
    const entry = (this.editor && findEntry(this.editor.personality.name)) ?? this.activity.entry;
    const name = isPlain ? "plain" : lookNamed(entry.look);
    const look: Look = LOOKS[name];
    const rows = size?.rows ?? look.rows ?? CLASSIC_SIZE.rows;
    this.screen.setBaud(baud);
    return this.screen.setLook(look, { size, showsWhole: isBare && !!size }, () => {
      const shape = {
        "--screen-ink": look.ink,
        "--screen-paper": look.paper,
        "--aspect": (CLASSIC_SIZE.columns * look.cell) / rows,
      };
      for (const [property, value] of Object.entries(shape)) this.element.style.setProperty(property, String(value));
      this.element.dataset.look = name;
      this.part(".plate").textContent = look.title;
    });
  }

  private async run(host: BrowserHost): Promise<void> {
    const { activity } = this;
    const onEntry = async (): Promise<void> => {
      const [{ default: personality }] = await Promise.all([activity.entry.load(), this.dress()]);
      if (host === this.host) this.describe(personality, new Keymap(...personality.keymaps));
    };
    await onEntry();
    if (host !== this.host) return;
    const watchers = {
      onEntry,
      onEditor: (editor: Editor) => void (host === this.host && this.follow(editor)),
      onStroke: (stroke: Stroke) => this.showStroke(stroke),
      onTask: (text: string) => setText(this.part(".task"), text),
      wording: (text: string) => withStandIns(text, this.page.settings),
    };
    const ending = await activity.run(host, watchers).catch(endingOf);
    if (host !== this.host) return;
    const hadKeyboard = this.part(".tube").contains(document.activeElement);
    this.editor = undefined;
    this.showEnding(ending);
    this.stop();
    this.refresh();
    if (hadKeyboard) this.focus();
  }

  private follow(editor: Editor): void {
    this.editor = editor;
    this.describe(editor.personality, editor.keymap);
    void this.dress();
  }

  private describe(personality: Personality, keymap: Keymap): void {
    this.card.describe(personality, keymap);
    this.row.describe(keymap);
  }

  private press(keys: readonly Key[], byPointer: boolean): void {
    this.screen.keyboard.endWord();
    this.screen.type(keys);
    // On a touch screen the focus would bring up the keyboard, over the card.
    if (!(byPointer && isTouchScreen())) this.focus();
  }

  private leaveScreen(): void {
    const stops = document.querySelectorAll<HTMLElement>("button:not([tabindex='-1'], :disabled), input, a[href]");
    const visible = [...stops].filter((stop) => stop.offsetParent !== null);
    const isAfter = (stop: Node): boolean =>
      !!(this.part(".glass").compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING);
    const next = visible.find(isAfter) ?? visible.at(0);
    if (next) next.focus();
    else this.part(".title").focus();
  }

  private refresh(): void {
    const { activity, editor } = this;
    const { baud } = this.screen;
    const { title } = (editor && findEntry(editor.personality.name)) ?? activity.entry;
    const notes = [activity.subject, editor?.invocation.isAuthentic && "authentic", baud && `${baud} baud`];
    this.element.ariaLabel = this.number ? `Screen ${this.number}: ${title}` : title;
    setText(this.part(".title"), title);
    setText(this.part(".subject"), notes.filter(Boolean).join(" · "));
    if (editor instanceof RunningEditor) {
      const own = editor.personality.mode(editor);
      this.card.follow(editor.awaitedMode ?? own, (editor.awaitedMode ?? own) !== own);
    }
    this.page.onChange();
  }

  /** Names the last command that was typed, for an audience that cannot see the keyboard. */
  private showStroke({ keys, key, command }: Stroke): void {
    if (this.editor?.typedInStroke === 0) return;
    const isTyping = keys.length === 1 && key.text !== undefined;
    const description = this.editor?.commandNamed(command)?.description ?? "";
    this.part(".stroke").textContent = isTyping
      ? ""
      : withStandIns(`${keysLabel(keys)}  ${description}`, this.page.settings);
  }

  private showEnding(ending: Ending | undefined): void {
    this.part(".ending").hidden = !ending;
    this.part(".glass").inert = !!ending;
    this.part(".ending h3").textContent = ending?.heading ?? "";
    this.part(".ending pre").textContent = ending?.details ?? "";
    this.part(".again").textContent = this.activity.againLabel;
  }
}

/** Only if it differs, since a screen reader may read out whatever is written. */
function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
