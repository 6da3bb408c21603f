/** One try at one lesson: the real personality, on scratch files in memory. */
import { Quit } from "../../editor/errors";
import type { Host } from "../../editor/host";
import type { KeyStream } from "../../editor/key-stream";
import { createEditor, runEditor } from "../../editor/lifecycle";
import { menuKeysInWords } from "../../editor/menu-keys";
import type { Editor, MenuPlace, Personality } from "../../editor/personality";
import { type Painter, Session } from "../../editor/session";
import type { Stroke } from "../../editor/strokes";
import { parseSwitches } from "../../editor/switches";
import { scratchHost } from "../../hosts/memory/scratch-host";
import { type MenuItem, openMenu } from "../menu";
import { withPanel } from "../panel";
import type { Lesson } from "./course";
import { isMet } from "./goal";
import type { LessonPanel } from "./lesson-panel";

export type Outcome = "solved" | "left" | "again" | "skip" | "back" | "stop";

export interface Stage {
  readonly host: Host;
  readonly keys: KeyStream;
  readonly personality: Personality;
  readonly onStroke?: (stroke: Stroke) => void;
  readonly onEditor?: (editor: Editor) => void;
}

class LessonOver extends Quit {
  constructor(readonly outcome: Outcome) {
    super();
  }
}

export class Attempt {
  private readonly host: Host;
  private readonly session: Session;
  private readonly used = new Set<string>();
  private editor: Editor | undefined;
  /** Keys up to this count were typed before the lesson, or in the menu. */
  private uncounted: number;
  private isInMenu = false;
  private lastPainters: Painter[] | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly lesson: Lesson,
    private readonly panel: LessonPanel,
  ) {
    this.host = scratchHost(withPanel(stage.host, panel), lesson.files);
    this.uncounted = stage.keys.typedCount;
    this.session = new Session(this.host, {
      keys: stage.keys,
      keepsJournal: false,
      beforeKey: () => this.check(),
    });
  }

  async run(): Promise<Outcome> {
    const { personality, keys } = this.stage;
    const given = parseSwitches([...this.lesson.switches, this.lesson.file], personality.switches ?? []);
    const invocation = { ...given, calledAs: personality.name, isAuthentic: false };
    this.editor = await createEditor(this.session, personality, invocation, {
      menu: (editor, place) => this.menu(editor, place),
      onEditor: this.stage.onEditor,
      onStroke: (stroke) => {
        this.used.add(stroke.command);
        this.stage.onStroke?.(stroke);
      },
    });
    const { editor } = this;
    this.panel.menuKeys = () => menuKeysInWords(editor);
    keys.play(this.lesson.setup);
    const quit = await runEditor(this.editor);
    if (quit instanceof LessonOver) return quit.outcome;
    if (keys.hasRunOut) return "stop";
    this.count();
    return this.isSolved(true) ? "solved" : "left";
  }

  /** Shows the editor's last screen, with the panel as it is now. */
  draw(): void {
    if (this.lastPainters) this.session.painters.splice(0, Infinity, ...this.lastPainters);
    this.session.draw();
  }

  private count(): void {
    if (!this.isInMenu) this.panel.keys = this.stage.keys.typedCount - this.uncounted;
  }

  private isSolved(hasQuit: boolean): boolean {
    return isMet(this.lesson.goal, { editor: this.editor!, host: this.host, used: this.used, hasQuit });
  }

  private check(): void {
    this.count();
    if (this.isInMenu || this.panel.keys === 0 || !this.isSolved(false)) return;
    // Dialogues close as the lesson ends, so the screen that met the goal is kept as it stands.
    this.lastPainters = [...this.session.painters];
    throw new LessonOver("solved");
  }

  /** Asking for help costs no keys. A command that is run from the menu costs one. */
  private async menu(editor: Editor, place: MenuPlace): Promise<Stroke | undefined> {
    const ending = (label: string, outcome: Outcome): MenuItem => ({
      label,
      note: "lesson",
      choose() {
        throw new LessonOver(outcome);
      },
    });
    const items = [
      { label: "Hint", note: "lesson", choose: () => void (this.panel.showsHint = true) },
      ending("Start this lesson again", "again"),
      ending("Skip to the next lesson", "skip"),
      ending("Back to the lesson before", "back"),
      ending("Stop the course", "stop"),
    ];
    let stroke: Stroke | undefined;
    this.isInMenu = true;
    try {
      return (stroke = await openMenu(editor, place, items));
    } finally {
      this.isInMenu = false;
      this.uncounted = this.stage.keys.typedCount - this.panel.keys - (stroke ? 1 : 0);
    }
  }
}
