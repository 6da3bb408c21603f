import { Quit, Refusal, UsageError } from "../editor/errors";
import { Keymap } from "../editor/keymap";
import type { Editor } from "../editor/personality";
import type { Stroke } from "../editor/strokes";
import { type BrowserHost, browserHost, type Machine } from "../hosts/browser/browser-host";
import { XtermScreen } from "../hosts/browser/xterm-screen";
import { Grid } from "../screen/grid";
import type { Ending } from "./activity";
import { find } from "./dom";
import { Editing } from "./editing";
import { KeyCard } from "./key-card";
import { keysLabel } from "./key-labels";
import type { Learning } from "./learning";

function endingOf(error: unknown): Ending {
  if (error instanceof Quit || error instanceof UsageError || error instanceof Refusal) {
    return { heading: "The editor could not start", details: error.message };
  }
  console.error(error);
  return { heading: "retroed has failed", details: `${error}\nOpen the file again to recover any unsaved changes.` };
}

/** One screen with its caption and keys, and whatever runs on it. */
export class Pane {
  readonly element = find(".pane", find<HTMLTemplateElement>("#pane").content).cloneNode(true) as HTMLElement;
  private readonly screen: XtermScreen;
  private readonly card: KeyCard;
  /** Undefined while nothing is running. */
  private host: BrowserHost | undefined;
  private editor: Editor | undefined;

  constructor(
    private readonly machine: Machine,
    public activity: Editing | Learning,
    /** Called whenever its editor, file or lesson may have changed. */
    private readonly onChange: () => void,
  ) {
    find("main").append(this.element);
    this.screen = new XtermScreen(this.part(".glass"), () => this.part(".spare-keys [tabindex='0']").focus());
    this.card = new KeyCard(this.element, (keys) => {
      this.screen.type(keys);
      this.focus();
    });
    this.part(".again").onclick = () => this.start(this.activity);
    this.part(".tube").onclick = () => this.focus();
  }

  /** Runs an activity in place of the one before, and takes the keyboard. */
  start(activity: Editing | Learning): void {
    this.stop();
    this.activity = activity;
    this.editor = undefined;
    this.host = browserHost(this.machine, this.screen, () => this.refresh());
    this.screen.show(new Grid(0, 0));
    this.part(".stroke").textContent = "";
    this.showEnding(undefined);
    this.focus();
    void this.run(this.host);
  }

  stop(): void {
    try {
      if (this.activity instanceof Editing) this.activity.stop();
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

  private part(selector: string): HTMLElement {
    return find(selector, this.element);
  }

  private async run(host: BrowserHost): Promise<void> {
    const { activity } = this;
    const { default: personality } = await activity.entry.load();
    this.card.describe(personality, new Keymap(...personality.keymaps));
    const watchers = {
      onEditor: (editor: Editor) => this.follow(editor),
      onStroke: (stroke: Stroke) => this.showStroke(stroke),
    };
    const ending = await activity.run(host, watchers).catch(endingOf);
    if (host !== this.host) return;
    const hadKeyboard = this.element.contains(document.activeElement);
    this.editor = undefined;
    this.showEnding(ending);
    this.stop();
    this.refresh();
    if (hadKeyboard) this.focus();
  }

  private follow(editor: Editor): void {
    this.editor = editor;
    this.card.describe(editor.personality, editor.keymap);
  }

  private refresh(): void {
    const { activity, editor } = this;
    const state = activity instanceof Editing && activity.unsaved.length > 0 ? " (unsaved)" : "";
    const subject = activity instanceof Editing ? (activity.file || "no name") + state : `lesson ${activity.lesson}`;
    this.part(".title").textContent = this.element.ariaLabel = activity.entry.title;
    this.part(".subject").textContent = subject;
    if (editor) this.card.follow(editor.personality.mode(editor));
    this.onChange();
  }

  /** Names the last command that was typed, for an audience that cannot see the keyboard. */
  private showStroke({ keys, key, command }: Stroke): void {
    if (this.editor?.typedInStroke === 0) return;
    const isTyping = keys.length === 1 && key.text !== undefined;
    const description = this.editor?.commandNamed(command)?.description ?? "";
    this.part(".stroke").textContent = isTyping ? "" : `${keysLabel(keys)}  ${description}`;
  }

  private showEnding(ending: Ending | undefined): void {
    this.part(".ending").hidden = !ending;
    this.part(".glass").inert = !!ending;
    this.part(".ending h3").textContent = ending?.heading ?? "";
    this.part(".ending pre").textContent = ending?.details ?? "";
    this.part(".again").textContent = this.activity.againLabel;
  }
}
