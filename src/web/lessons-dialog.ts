/** The student's desk: the courses, what is solved, a name, and the file to hand in. */
import { TOUR } from "../classroom/tutor/catalogue";
import type { Course } from "../classroom/tutor/course";
import { forgetProgress } from "../classroom/tutor/progress";
import { type Score, scoreOf, solvedIn, standing } from "../classroom/tutor/score";
import { Refusal, UsageError } from "../editor/errors";
import type { Host } from "../editor/host";
import { type Place, queryOf } from "./address";
import { CourseShelf } from "./course-shelf";
import { button, element, find } from "./dom";
import { RESUME } from "./learning";
import { bytesOf, download } from "./transfer";

const LONGEST_NAME = 80;

export class LessonsDialog {
  private readonly dialog = find<HTMLDialogElement>("#lessons");
  private readonly shelf: CourseShelf;
  private readonly courses = element("select", { onchange: () => this.choose(this.courses.value || undefined) });
  private readonly student = element("input", { autocomplete: "name", maxLength: LONGEST_NAME });
  private readonly chooser = element("input", { type: "file", accept: ".json,application/json", hidden: true });
  private readonly start = button("Start", () => this.begin(RESUME), { className: "primary" });
  private readonly status = element("p", { id: "lessons-status", role: "status" });
  /** Where the page was when the dialog opened. */
  private place!: Place;
  private shown!: { name: string | undefined; course: Course; score: Score };

  constructor(
    private readonly host: Host,
    private readonly go: (place: Place) => void,
  ) {
    this.shelf = new CourseShelf(host);
    const { student, chooser } = this;
    student.oninput = () => void this.orTell(() => void (this.shelf.student = student.value));
    student.onkeydown = ({ key }) => void (key === "Enter" && this.start.focus());
    chooser.onchange = () => {
      const [file] = chooser.files ?? [];
      chooser.value = "";
      if (file) void this.orTell(async () => this.list(await this.shelf.add(file.name, await bytesOf(file))));
    };
    const row = (...parts: Node[]): HTMLElement => element("div", { className: "lessons-row" }, ...parts);
    const open = button("Open a course file…", () => chooser.click());
    const handIn = button("Download the hand-in", () => this.handIn());
    const reset = button("Reset progress", () => this.reset());
    find("#lesson-list").before(
      row(element("label", {}, "Course ", this.courses), open, chooser),
      row(element("label", {}, "Your name ", student)),
      row(this.start, handIn, reset),
      this.status,
    );
  }

  /** Opens on the course that is being taken, else on the teacher's, else on the editor's. */
  async show(place: Place): Promise<void> {
    this.place = place;
    this.student.value = this.shelf.student;
    const names = await this.shelf.namesFor(place.editor);
    const wanted = place.lesson !== undefined ? place.course : names[0] === TOUR ? undefined : names[0];
    await this.orTell(() => this.list(names.includes(wanted) ? wanted : names.at(-1)));
    this.dialog.showModal();
    (this.shown?.name !== undefined && this.student.value === "" ? this.student : this.start).focus();
  }

  private choose(name: string | undefined): void {
    void this.orTell(() => this.list(name));
  }

  /** The page's own line for messages lies behind the dialog. */
  private async orTell(action: () => void | Promise<void>): Promise<void> {
    this.status.textContent = "";
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof UsageError)) throw error;
      this.status.textContent = error.message;
    }
  }

  private async list(name: string | undefined): Promise<void> {
    const { shelf } = this;
    const { editor } = this.place;
    const course = await shelf.course(name, editor);
    const score = scoreOf(course, await shelf.logbook(course).solutions());
    const options = (await shelf.namesFor(editor)).map(async (other) =>
      element("option", { value: other ?? "", selected: other === name }, (await shelf.course(other, editor)).title),
    );
    this.courses.replaceChildren(...(await Promise.all(options)));
    this.shown = { name, course, score };
    this.start.textContent = solvedIn(score) > 0 ? "Go on" : "Start";
    find("#lessons-title").textContent = `${course.title}: ${solvedIn(score)} of ${score.length} solved`;
    find("#lesson-list").replaceChildren(...course.lessons.map((_, index) => this.item(index)));
  }

  /** A link, which a teacher can copy and hand out. */
  private item(index: number): HTMLElement {
    const { title, par } = this.shown.course.lessons[index];
    const keys = this.shown.score[index];
    const onclick = (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.begin(index + 1);
    };
    const link = element("a", { href: queryOf(this.placeOf(index + 1)), onclick }, title);
    return element(
      "li",
      {},
      link,
      " ",
      element("small", {}, keys === undefined ? "" : `solved: ${standing(keys, par)}`),
    );
  }

  private placeOf(lesson: number): Place {
    return { editor: this.place.editor, course: this.shown.name, lesson };
  }

  private get isBeingTaken(): boolean {
    return this.place.lesson !== undefined && this.place.course === this.shown.name;
  }

  private begin(lesson: number): void {
    this.dialog.close();
    this.go(this.placeOf(lesson));
  }

  private handIn(): void {
    if (this.shelf.student === "") {
      this.status.textContent = "Give your name first, so that your teacher knows whose work it is.";
      return this.student.focus();
    }
    const { course, score } = this.shown;
    const { name, bytes } = this.shelf.handIn(course);
    download(name, bytes);
    this.status.textContent = `${name} holds ${solvedIn(score)} of ${score.length} solved. Give it to your teacher.`;
  }

  private reset(): void {
    const { course, name } = this.shown;
    if (!confirm(`Forget all your work on "${course.title}" in this browser? It cannot be handed in after that.`)) {
      return;
    }
    forgetProgress(this.host, course);
    if (this.isBeingTaken) this.go(this.placeOf(RESUME));
    this.choose(name);
  }
}
