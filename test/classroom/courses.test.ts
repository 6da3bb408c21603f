import { checkLesson } from "../../src/classroom/marking/check";
import { builtInCourse, listedEditor, TOUR } from "../../src/classroom/tutor/catalogue";
import { LessonPanel } from "../../src/classroom/tutor/lesson-panel";
import { PERSONALITIES } from "../../src/registry";
import { Classroom } from "./support";

const EDITORS = PERSONALITIES.filter(({ course }) => course).map(({ name }) => name);
const { host } = new Classroom();

test.each([...EDITORS, TOUR])("the course %s passes the check at par, and leaves the editor 17 rows", async (name) => {
  const course = await builtInCourse(name);
  expect([course.lessons.length >= 6, course.introduction.length > 0]).toEqual([true, true]);
  for (const [index, lesson] of course.lessons.entries()) {
    const { faults, notes } = await checkLesson(host, course, index, listedEditor);
    const { rows } = new LessonPanel(lesson, "").editorSize({ rows: 24, columns: 80 });
    const remarks = [...faults, ...notes.filter((note) => !note.startsWith("the answer uses"))];
    expect([lesson.title, remarks, rows >= 17]).toEqual([lesson.title, [], true]);
  }
});

test("the tour goes through all eight editors", async () => {
  const { lessons } = await builtInCourse(TOUR);
  const order = ["xed", "vue", "qed", "ved", "pico", "alphaxed", "nano", "x16edit"];
  expect([...new Set(lessons.map(({ editor }) => editor))]).toEqual(order);
});
