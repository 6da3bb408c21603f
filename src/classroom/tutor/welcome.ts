import { clamp } from "../../text/ranges";
import type { Course } from "./course";
import { Page } from "./page";
import { type Score, scoreLines, solvedIn } from "./score";

const CHOOSING: Readonly<Record<string, number>> = { "<Left>": -1, "<Right>": 1 };

/** The first page of a course: what is solved, the introduction, and the choice of a lesson to begin with. */
export class Welcome extends Page {
  constructor(
    private readonly course: Course,
    score: Score,
    /** Counted from 0. */
    public index: number,
    paragraphs: readonly string[],
  ) {
    const solved = solvedIn(score) > 0 ? [scoreLines("So far", course, score).join("\n")] : [];
    super(course.title, [...solved, ...paragraphs].flatMap((paragraph) => ["", paragraph]).slice(1), "");
    this.choose("");
  }

  choose(key: string): void {
    const { lessons } = this.course;
    this.index = clamp(this.index + (CHOOSING[key] ?? 0), 0, lessons.length - 1);
    const chosen = `Lesson ${this.index + 1}: ${lessons[this.index].title}. Left and Right choose another.\n`;
    this.foot = `${lessons.length > 1 ? chosen : ""}No real file is touched. Enter begins, Q leaves.`;
  }
}
