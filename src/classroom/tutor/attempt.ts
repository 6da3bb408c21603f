/** One try at one lesson: the real personality, on scratch files in memory. */
import { alteredDisplay, type Host } from "../../editor/host";
import { createEditor, runEditor, Unwinding } from "../../editor/lifecycle";
import { menuKeysInWords } from "../../editor/menu-keys";
import type { Editor, MenuPlace, Personality } from "../../editor/personality";
import type { Painter } from "../../editor/session";
import type { Stroke } from "../../editor/strokes";
import { parseSwitches } from "../../editor/switches";
import { scratchHost } from "../../hosts/memory/scratch-host";
import type { Size } from "../../screen/grid";
import { openMenu } from "../menu";
import type { Lesson } from "./course";
import { type Deeds, type Part, partsOf } from "./goal";
import { cue, type Inbox, type Step } from "./inbox";
import { lessonItems, LessonOver, type Outcome } from "./lesson-menu";
import type { LessonPanel } from "./lesson-panel";
import { LessonSession } from "./lesson-session";
import { Page, read } from "./page";
import { differenceIn, lacksOnlyMethod, nudge, targetLines } from "./target";

/** Who wants to know what goes on. */
export interface Watchers {
  readonly onStroke?: (stroke: Stroke) => void;
  readonly onEditor?: (editor: Editor) => void;
  /** Told the tutor's own words whenever they are drawn. */
  readonly onTask?: (text: string) => void;
}

export interface Stage extends Watchers {
  readonly host: Host;
  readonly inbox: Inbox;
  readonly personality: Personality;
  /** The editor's size in the recording that is played. */
  readonly size?: Size;
  readonly isHurried?: boolean;
  /** The keys are those of a version 1 recording, whose menu had no item for the target. */
  readonly isOld?: boolean;
  /** Whether a right result without the method ends the attempt here. */
  readonly waives?: () => boolean;
  readonly beforeStep?: (step: Step) => void;
}

export class Attempt {
  readonly firstSize: Size;
  readonly used = new Set<string>();
  /** The other editors that the student turned to. */
  readonly switchedTo = new Set<string>();
  hasPasted = false;
  wasMetAtStart = false;
  private size: Size;
  private readonly session: LessonSession;
  private readonly host: Host;
  private readonly parts: readonly Part[];
  private unmet: readonly Part[] = [];
  private editor: Editor | undefined;
  private hasQuit = false;
  /** So many keys were typed in the menu. */
  private uncounted = 0;
  private isInMenu = false;
  /** The page that the menu has opened. */
  private target: Page | undefined;
  private lastNudge = "";
  private lastPainters: Painter[] | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly lesson: Lesson,
    readonly panel: LessonPanel,
  ) {
    const { host, inbox, isHurried = false } = stage;
    this.size = this.firstSize = stage.size ?? panel.editorSize(host.display.size);
    this.parts = partsOf(lesson.goal);
    this.host = scratchHost({ ...host, display: this.display(), connect: () => undefined }, lesson.files);
    this.session = new LessonSession(this.host, {
      inbox,
      isHurried,
      isLive: !isHurried && !stage.size,
      check: () => this.check(),
      beforeStep: (step) => this.beforeStep(step),
      resize: (size) => this.resize(size),
    });
  }

  /** All that has happened in it, for a recording. */
  get steps(): readonly Step[] {
    return this.session.steps;
  }

  get isOld(): boolean {
    return this.stage.isOld ?? false;
  }

  /** What is still to be done, in words. */
  get misses(): string[] {
    return this.unmet.map((part) => this.panel.wording(part.wording(this.deeds)));
  }

  /** The lines in which texts and files differ from their targets. */
  get differences(): string[] {
    return this.unmet.flatMap((part) => differenceIn(part, this.deeds));
  }

  private get deeds(): Deeds {
    return { editor: this.editor!, host: this.host, used: this.used, hasQuit: this.hasQuit };
  }

  async run(): Promise<Outcome> {
    const { personality, onEditor, onStroke } = this.stage;
    const given = parseSwitches([...this.lesson.switches, this.lesson.file], personality.switches ?? []);
    const invocation = { ...given, calledAs: personality.name, isAuthentic: false };
    const editor = await createEditor(this.session, personality, invocation, {
      menu: (editor, place) => this.menu(editor, place),
      onEditor: (editor) => {
        if (editor.personality.name !== personality.name) this.switchedTo.add(editor.personality.name);
        this.editor = editor;
        onEditor?.(editor);
      },
      onTypedCommand: (name) => this.used.add(name),
      onStroke: (stroke) => {
        this.used.add(stroke.command);
        onStroke?.(stroke);
      },
    });
    this.panel.menuKeys = () => menuKeysInWords(this.editor ?? editor);
    this.session.keys.play(this.lesson.setup);
    const quit = await runEditor(editor);
    if (quit instanceof LessonOver) return quit.outcome;
    if (this.stage.inbox.hasRunOut) return "stop";
    this.hasQuit = true;
    return this.judge() ?? "left";
  }

  /** Shows the editor's last screen, with the panel as it is now. */
  draw(): void {
    if (this.lastPainters) this.session.painters.splice(0, Infinity, ...this.lastPainters);
    this.session.draw();
  }

  /** The screen has changed its size. The editor follows between two keys, where a replay can do the same. */
  fitScreen(): void {
    const { host, inbox, size } = this.stage;
    if (!size) inbox.add([cue({ size: this.panel.editorSize(host.display.size) })]);
    this.draw();
  }

  targetPage(): Page {
    const lines = [
      ...targetLines(this.parts, this.unmet, this.deeds, this.panel.wording),
      "",
      `The task: ${this.panel.task}`,
    ];
    return new Page("The target", lines, "Enter or Esc goes back.");
  }

  private display(): Host["display"] {
    const { host, onTask } = this.stage;
    const size = (): Size => this.size;
    return alteredDisplay(host.display, {
      get size(): Size {
        return size();
      },
      show: (grid) => {
        host.display.show(this.panel.compose(grid, host.display.size));
        onTask?.((this.target ?? this.panel).text);
      },
    });
  }

  private resize(size: Size): boolean {
    if (size.rows === this.size.rows && size.columns === this.size.columns) return false;
    this.size = size;
    this.editor!.personality.settle(this.editor!);
    return true;
  }

  private beforeStep(step: Step): void {
    if (step.start) throw new LessonOver("again");
    this.hasPasted ||= step.name === "<Paste>" && !this.isInMenu;
    this.stage.beforeStep?.(step);
  }

  private judge(): Outcome | undefined {
    const { deeds, parts } = this;
    this.panel.keys = this.session.keys.typedCount - this.uncounted;
    this.unmet = parts.filter((part) => !part.isMet(deeds));
    if (this.unmet.length === 0) return "solved";
    return lacksOnlyMethod(parts, this.unmet) && this.stage.waives?.() ? "waived" : undefined;
  }

  private check(): void {
    if (this.isInMenu) return;
    const outcome = this.judge();
    if (this.panel.keys === 0) return void (this.wasMetAtStart ||= outcome === "solved");
    const latest = nudge(this.parts, this.unmet, this.deeds);
    if (latest !== this.lastNudge) this.panel.nudge = this.lastNudge = latest;
    if (!outcome) return;
    // Dialogues close as the lesson ends, so the screen that met the goal is kept as it stands.
    this.lastPainters = [...this.session.painters];
    throw new LessonOver(outcome);
  }

  /** Asking for help costs no keys. A command that is run from the menu costs one. */
  private async menu(editor: Editor, place: MenuPlace): Promise<Stroke | undefined> {
    let cost = 0;
    this.isInMenu = true;
    try {
      const showHint = (): void => void Object.assign(this.panel, { showsHint: true, nudge: "" });
      const showTarget = (): void => void (this.target = this.targetPage());
      const stroke = await openMenu(editor, place, lessonItems(showHint, this.isOld ? undefined : showTarget));
      if (this.target) await read(editor, this.target);
      cost = stroke ? 1 : 0;
      return stroke;
    } catch (error) {
      cost = error instanceof Unwinding && !this.isOld ? 1 : 0;
      throw error;
    } finally {
      [this.isInMenu, this.target] = [false, undefined];
      this.uncounted = this.session.keys.typedCount - this.panel.keys - cost;
    }
  }
}
