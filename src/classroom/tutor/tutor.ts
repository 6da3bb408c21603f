/** A course from its first page to its last lesson. */
import { OutOfKeys } from "../../editor/errors";
import type { Host } from "../../editor/host";
import { formatKeys } from "../../editor/keys";
import { plainestKey } from "../../editor/strokes";
import { Grid } from "../../screen/grid";
import { counted } from "../../text/wording";
import { scriptLabel } from "../key-labels";
import { Attempt, type Stage, type Watchers } from "./attempt";
import type { Editors } from "./catalogue";
import { type Course, placeIn } from "./course";
import { Inbox, type Start } from "./inbox";
import type { Outcome } from "./lesson-menu";
import { LessonPanel } from "./lesson-panel";
import type { Page } from "./page";
import { bestOf, isClean, type Result, resultOf, scoreOf } from "./score";
import { Welcome } from "./welcome";

export interface TutorOptions extends Watchers, Pick<Stage, "isOld" | "isHurried"> {
  readonly editors: Editors;
  /** Counted from 0. Unless given, the first that is not solved. */
  readonly firstLesson?: number;
  /** The attempts of earlier sittings. */
  readonly earlier?: readonly Result[];
  /** Further paragraphs for the first page. */
  readonly notes?: readonly string[];
  /** The host plays recorded attempts, and the course lasts until they have all begun. */
  readonly awaitsTapes?: boolean;
  /** Rewrites what the course says, such as the names of keys. */
  readonly wording?: (text: string) => string;
  readonly onLesson?: (index: number) => void;
  /** Told of each attempt in which a key was typed. It may answer with a warning for the student. */
  readonly onResult?: (result: Result) => string | void;
}

type Choice = Outcome | "show";

const STOP_KEYS = { q: "stop", "<C-c>": "stop" } as const;
const AFTER_SOLVING = { "<Enter>": "skip", r: "again", ...STOP_KEYS } as const;
const AFTER_LEAVING = { "<Enter>": "again", n: "skip", ...STOP_KEYS } as const;
/** Milliseconds for each key of a model answer. */
const ANSWER_PACE = 450;

class Tutor {
  readonly results: Result[];
  private readonly inbox = new Inbox();
  private isOld: boolean;
  private awaitsTapes: boolean;
  private redraw = (): void => undefined;
  /** Records the attempt that is running, if one is. */
  private finish: ((outcome?: Outcome) => string | void) | undefined;

  constructor(
    private readonly host: Host,
    private readonly course: Course,
    private readonly options: TutorOptions,
  ) {
    this.results = [...(options.earlier ?? [])];
    this.isOld = options.isOld ?? false;
    this.awaitsTapes = options.awaitsTapes ?? false;
  }

  async run(): Promise<void> {
    const { inbox, course } = this;
    this.host.connect({
      keys: (typed) => inbox.add(typed),
      endOfKeys: () => inbox.end(),
      resized: () => this.redraw(),
      dying: () => this.finish?.() ?? "",
    });
    let [outcome, index] = await this.welcome();
    for (;;) {
      const isOver = outcome === "stop" || index >= course.lessons.length;
      if (isOver && !(this.awaitsTapes && (await this.choice(STOP_KEYS)) !== "stop")) return;
      const start = inbox.next?.start && inbox.take().start;
      if (start) [index, this.isOld, this.awaitsTapes] = [placeIn(course, start), !!start.isOld, !start.isLast];
      outcome = index < course.lessons.length ? await this.lesson(index, start) : "stop";
      index = outcome === "skip" ? index + 1 : outcome === "back" ? Math.max(0, index - 1) : index;
    }
  }

  private async welcome(): Promise<[Choice, number]> {
    const { course } = this;
    const { firstLesson, notes = [], wording = String } = this.options;
    const score = scoreOf(course, this.results);
    const paragraphs = [...notes, ...course.introduction.map((paragraph) => wording(paragraph))];
    const page = new Welcome(course, score, firstLesson ?? score.indexOf(undefined), paragraphs);
    this.redraw = () => this.showPage(page);
    const outcome = await this.choice({ "<Enter>": "again", ...STOP_KEYS }, (key) => {
      if (!page.scroll(key) && !this.isOld) page.choose(key);
    });
    return [outcome, page.index];
  }

  private async attemptAt(index: number, stage: Partial<Stage>): Promise<Attempt> {
    const { host, inbox, course, options, isOld } = this;
    const lesson = course.lessons[index];
    const best = bestOf(this.results, index)?.keys;
    const heading = `Lesson ${index + 1} of ${course.lessons.length}: ${lesson.title}`;
    const panel = new LessonPanel(lesson, best === undefined ? heading : `${heading} (best ${best})`, options.wording);
    const personality = await options.editors(lesson.editor);
    return new Attempt({ ...options, host, inbox, isOld, personality, ...stage }, lesson, panel);
  }

  private async lesson(index: number, start: Start | undefined): Promise<Choice> {
    const { course, inbox, options } = this;
    // A version 1 recording goes on as if the lesson had ended, if it did so before the course asked for a method.
    const waives = (): boolean => this.isOld && course.version > 1 && this.keyName in AFTER_SOLVING;
    const attempt = await this.attemptAt(index, { size: start?.size, waives });
    options.onLesson?.(index);
    this.redraw = () => attempt.fitScreen();
    const finish = (outcome?: Outcome): string | void => {
      if (attempt.steps.every(({ size }) => size)) return;
      this.results.push(resultOf(attempt, outcome, index, course.lessons[index].id));
      return options.onResult?.(this.results.at(-1)!);
    };
    this.finish = finish;
    const outcome = await attempt.run();
    this.finish = undefined;
    const warning = finish(outcome);
    this.host.display.setMouse(false);
    this.redraw = () => attempt.draw();
    if (inbox.next?.start) return "again";
    if (outcome === "left") return this.afterLeaving(attempt);
    return outcome === "solved" || outcome === "waived" ? this.afterSolving(index, attempt, warning || "") : outcome;
  }

  private async afterLeaving(attempt: Attempt): Promise<Choice> {
    const offer = "Enter: again. T: target. N: next lesson. Q: stop.";
    const text = `The editor ended before the task was done: ${attempt.misses[0]}.\n${offer}`;
    attempt.panel.verdict = { isSolved: false, text };
    const choice = await this.choice({ ...AFTER_LEAVING, t: "show" });
    if (choice !== "show") return choice;
    const page = attempt.targetPage();
    page.foot = offer.replace("T: target. ", "");
    this.redraw = () => this.showPage(page);
    return this.choice(AFTER_LEAVING, (key) => page.scroll(key));
  }

  private async afterSolving(index: number, attempt: Attempt, warning: string): Promise<Choice> {
    const { lessons } = this.course;
    const { answer, par } = lessons[index];
    const result = this.results.at(-1);
    const hasAnswer = answer !== undefined && !this.isOld;
    const next = index + 1 < lessons.length ? "next lesson" : "finish";
    const offer = `Enter: ${next}. R: again. ${hasAnswer ? "A: model answer. " : ""}Q: stop.`;
    const how = !result || isClean(result) ? "" : result.hasPasted ? ", with a paste" : ", in another editor";
    const solved = `Solved in ${counted(attempt.panel.keys, "key")}${how}; par is ${par}.`;
    const text = `${attempt.misses.length > 0 ? `Not solved: ${attempt.misses[0]}.` : solved} ${warning}`;
    attempt.panel.verdict = { isSolved: true, text: `${text.trim()}\n${offer}` };
    for (;;) {
      const choice = await this.choice(hasAnswer ? { ...AFTER_SOLVING, a: "show" } : AFTER_SOLVING);
      if (choice !== "show") return choice;
      await this.playAnswer(index, offer);
    }
  }

  /** Any key plays the rest at once. */
  private async playAnswer(index: number, offer: string): Promise<void> {
    const answer = this.course.lessons[index].answer!;
    const inbox = new Inbox();
    const attempt = await this.attemptAt(index, { inbox, isHurried: true });
    const tell = (count: number, rest: string): void => {
      const keys = attempt.panel.wording(scriptLabel(formatKeys(answer.slice(0, count))));
      attempt.panel.verdict = { isSolved: true, text: `Model answer: ${keys}\n${rest}` };
    };
    this.redraw = () => attempt.draw();
    const feed = async (): Promise<void> => {
      for (const [count, key] of answer.entries()) {
        tell(count, "Any key: the rest at once.");
        await this.inbox.arrival(ANSWER_PACE);
        inbox.add([key]);
      }
      tell(answer.length, offer);
      inbox.end();
    };
    await Promise.all([feed(), attempt.run()]);
    this.host.display.setMouse(false);
  }

  private showPage(page: Page): void {
    const { display } = this.host;
    const grid = new Grid(display.size.rows, display.size.columns);
    page.draw(grid);
    display.show(grid);
    this.options.onTask?.(page.text);
  }

  /** Of the key that comes next, with a letter in its small form. */
  private get keyName(): string {
    const { name = "" } = this.inbox.next ? plainestKey(this.inbox.next) : {};
    return name.length === 1 ? name.toLowerCase() : name;
  }

  /** Waits for one of some keys, or for a recorded attempt to start. */
  private async choice(choices: Readonly<Record<string, Choice>>, onOther?: (key: string) => void): Promise<Choice> {
    const { inbox } = this;
    while (!inbox.next?.start) {
      if (!this.options.isHurried) this.redraw();
      await inbox.arrival();
      if (!inbox.next || inbox.next.start) continue;
      const key = this.keyName;
      inbox.take();
      if (choices[key]) return choices[key];
      onOther?.(key);
    }
    return "again";
  }
}

/** Returns all attempts, with the earlier ones. */
export async function runCourse(host: Host, course: Course, options: TutorOptions): Promise<Result[]> {
  const tutor = new Tutor(host, course, options);
  try {
    await tutor.run();
  } catch (error) {
    if (!(error instanceof OutOfKeys)) throw error;
  }
  return tutor.results;
}
