import type { Script } from "../classroom/recording";
import { listedEditor } from "../classroom/tutor/catalogue";
import { keptIn } from "../classroom/tutor/progress";
import { scoreLines, scoreOf } from "../classroom/tutor/score";
import { runCourse } from "../classroom/tutor/tutor";
import type { Host } from "../editor/host";
import { type Entry, findEntry } from "../registry";
import type { Activity, Ending, Watchers } from "./activity";
import { CourseShelf } from "./course-shelf";
import { announce } from "./notice";

/** In place of a lesson's number: the first that is not solved. */
export const RESUME = 0;

/** A course, as --tutor runs it. */
export class Learning implements Activity {
  readonly againLabel = "Go back to the course";
  readonly size = { columns: 80 };

  constructor(
    /** The editor of the present lesson. */
    public entry: Entry,
    /** The one that is being taken, counted from 1. */
    public lesson: number,
    /** Its name on the shelf. */
    readonly course?: string,
    /** The recording that the host plays, if it does. */
    private readonly script?: Script,
  ) {}

  get subject(): string {
    return `lesson ${this.lesson}`;
  }

  async run(host: Host, watchers: Watchers): Promise<Ending> {
    const shelf = new CourseShelf(host);
    const course = await shelf.course(this.course, this.entry);
    if (this.lesson !== RESUME && !course.lessons[this.lesson - 1]) {
      announce(
        `This course has lessons 1 to ${course.lessons.length}, so it begins with the first that is not solved.`,
      );
      this.lesson = RESUME;
    }
    const firstLesson = this.lesson === RESUME ? undefined : this.lesson - 1;
    const onLesson = (index: number): void => {
      this.lesson = index + 1;
      this.entry = findEntry(course.lessons[index].editor) ?? this.entry;
    };
    const kept = await keptIn([shelf.logbook(course)]);
    onLesson(firstLesson ?? Math.max(0, scoreOf(course, kept.earlier!).indexOf(undefined)));
    await watchers.onEntry();
    const results = await runCourse(host, course, {
      ...watchers,
      ...kept,
      editors: listedEditor,
      firstLesson,
      onLesson,
      isOld: this.script?.isOld,
      awaitsTapes: this.script?.course !== undefined,
    });
    this.lesson = RESUME;
    const lines = scoreLines(course.title, course, scoreOf(course, results));
    return {
      heading: "The course has ended",
      details: [...lines, "", "Hand in gives the file for your teacher."].join("\n"),
    };
  }
}
