import { type Course, parseCourse } from "../classroom/tutor/course";
import { runCourse, scoreReport } from "../classroom/tutor/tutor";
import { Refusal } from "../editor/errors";
import type { Host } from "../editor/host";
import { type Entry, findEntry } from "../registry";
import type { Activity, Ending, Watchers } from "./activity";
import { announce } from "./notice";

/** An edition has the course of the editor that it is laid over. */
export async function courseOf({ name, editionOf }: Entry): Promise<Course> {
  const data = await findEntry(editionOf ?? name)?.course?.();
  if (!data) throw new Refusal(`${name} has no course.`);
  return parseCourse(data.default, name);
}

/** An editor's course, as --tutor runs it. */
export class Learning implements Activity {
  readonly againLabel = "Take the course again";

  constructor(
    readonly entry: Entry,
    /** The one that is being taken, counted from 1. */
    public lesson: number,
  ) {}

  async run(host: Host, watchers: Watchers): Promise<Ending> {
    const course = await courseOf(this.entry);
    if (!course.lessons[this.lesson - 1]) {
      announce(`This course has lessons 1 to ${course.lessons.length}, so it begins with the first.`);
      this.lesson = 1;
    }
    const { default: personality } = await findEntry(course.editor)!.load();
    const onLesson = (index: number): void => void (this.lesson = index + 1);
    const score = await runCourse(host, course, personality, { ...watchers, firstLesson: this.lesson - 1, onLesson });
    this.lesson = 1;
    return { heading: "The course has ended", details: scoreReport(course.title, course, score) };
  }
}
