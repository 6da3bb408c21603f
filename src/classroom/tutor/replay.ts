/** Running recorded keys again, with no screen, no real file and no shell. Every mark comes from here. */
import type { Host } from "../../editor/host";
import { MemoryDisplay } from "../../hosts/memory/memory-display";
import type { Recording } from "../recording";
import { Attempt, type Stage } from "./attempt";
import type { Editors } from "./catalogue";
import { type Course, placeIn } from "./course";
import { Inbox, type Step } from "./inbox";
import { LessonOver, type Outcome } from "./lesson-menu";
import { LessonPanel } from "./lesson-panel";
import { type Result, resultOf } from "./score";
import { runCourse } from "./tutor";
import type { Tape } from "./work";

/** Milliseconds for all of a recording, and for an attempt that is not said to be solved. */
const RECORDING_TIME = 30_000;
const UNSOLVED_TIME = 3_000;

/** Replays in one course, within one limit of time. What is cut off counts as not solved. */
export class Replay {
  isCutOff = false;
  private readonly deadline = Date.now() + RECORDING_TIME;

  constructor(
    private readonly host: Host,
    private readonly course: Course,
    private readonly editors: Editors,
  ) {}

  /** Runs steps in one lesson. `onScreen` is given the screen before each step, and the last. */
  async attempt(
    index: number,
    { steps, isSolved, ...stage }: Pick<Tape, "steps" | "isSolved"> & Pick<Stage, "size" | "isOld">,
    onScreen?: (display: MemoryDisplay, step?: Step) => void,
  ): Promise<{ attempt: Attempt; outcome: Outcome }> {
    const lesson = this.course.lessons[index];
    const personality = await this.editors(lesson.editor);
    const display = new MemoryDisplay();
    const host = this.limited(display, isSolved ? RECORDING_TIME : UNSOLVED_TIME);
    const show = (step?: Step): void => {
      if (!onScreen) return;
      attempt.draw();
      onScreen(display, step);
    };
    const attempt = new Attempt(
      { ...stage, host, personality, inbox: new Inbox(steps), isHurried: true, beforeStep: show },
      lesson,
      new LessonPanel(lesson, `Lesson ${index + 1}: ${lesson.title}`),
    );
    const outcome = await attempt.run();
    show();
    return { attempt, outcome };
  }

  /** The attempts of a recording, but for those in other courses and those that `isWanted` turns down. */
  async results({ script, sittings }: Recording, isWanted: (tape: Tape) => boolean = () => true): Promise<Result[]> {
    const { course } = this;
    const results = script ? await this.wholeCourse(script.keys, (script.lesson || 1) - 1) : [];
    const tapes = sittings.flatMap((sitting) => (sitting.course === course.title ? sitting.tapes : []));
    for (const tape of tapes.filter(isWanted)) {
      const index = placeIn(course, tape);
      if (index >= course.lessons.length) continue;
      if (Date.now() > this.deadline) this.isCutOff = true;
      else {
        const { attempt, outcome } = await this.attempt(index, tape);
        results.push({ ...resultOf(attempt, outcome, index, tape.id), tape });
      }
    }
    return results;
  }

  /** Version 1 has the keys of the tutor's own pages too, and does not say where an attempt ends. */
  private async wholeCourse(keys: readonly Step[], firstLesson: number): Promise<Result[]> {
    const { course, editors } = this;
    if (firstLesson >= course.lessons.length) return [];
    const host: Host = {
      ...this.limited(new MemoryDisplay(), RECORDING_TIME),
      connect(events) {
        events.keys(keys);
        events.endOfKeys();
      },
    };
    return runCourse(host, course, { editors, firstLesson, isOld: true, isHurried: true });
  }

  private limited(display: MemoryDisplay, milliseconds: number): Host {
    const deadline = Math.min(this.deadline, Date.now() + milliseconds);
    const breathe = async (): Promise<void> => {
      if (Date.now() <= deadline) return this.host.breathe();
      this.isCutOff = true;
      throw new LessonOver("stop");
    };
    return { ...this.host, display, breathe };
  }
}
