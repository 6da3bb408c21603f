import { mark, readHandIn } from "../../src/classroom/marking/hand-in";
import { listedEditor } from "../../src/classroom/tutor/catalogue";
import { parseCourseText } from "../../src/classroom/tutor/course";
import { keptIn, Logbook } from "../../src/classroom/tutor/progress";
import { scoreOf } from "../../src/classroom/tutor/score";
import { runCourse } from "../../src/classroom/tutor/tutor";
import { parseKeys } from "../../src/editor/keys";
import { batchHost } from "../../src/hosts/batch/batch-host";
import { MemoryDisplay } from "../../src/hosts/memory/memory-display";
import { scratchHost } from "../../src/hosts/memory/scratch-host";
import { localSystem } from "../../src/hosts/system/system";
import { fromBytes } from "../../src/text/utf8";

export const CUT = {
  title: "Cut",
  task: "Remove the first line.",
  hint: "Try Ctrl-K.",
  text: ["a", "b"],
  goal: { text: ["b"] },
  answer: "<C-k>",
};
export const SAVE = {
  title: "Save",
  task: "Type x, save, leave.",
  text: ["a"],
  goal: { files: { "lesson.txt": "xa\n" }, quit: true },
  answer: "x<C-x>y<Enter>",
};
export const COURSE = { version: 1, editor: "pico", title: "Mine", lessons: [CUT, SAVE] };

export const courseWith = (changes = {}) => parseCourseText(JSON.stringify({ ...COURSE, ...changes }), "c");

/** A course, and a folder in memory for its recordings. */
export class Classroom {
  readonly host;

  constructor(
    readonly course = courseWith(),
    files = {},
  ) {
    this.host = scratchHost(batchHost(localSystem()), files);
  }

  read(file: string) {
    return fromBytes(this.host.files.read(file));
  }

  /** `typing` is keys, or a function that is given the host's events and its display. */
  async sit(typing, { file = "kim.keys", student = undefined, rows = 24, columns = 80, ...options } = {}) {
    const display = new MemoryDisplay({ rows, columns });
    const connect = async (events) => {
      await (typeof typing === "string" ? events.keys(parseKeys(typing)) : typing(events, display));
      events.endOfKeys();
    };
    const host = { ...this.host, display, connect };
    const logbook = new Logbook(host, file, this.course, listedEditor, student);
    await logbook.open();
    const kept = await keptIn([logbook]);
    const results = await runCourse(host, this.course, { editors: listedEditor, ...kept, ...options });
    return { score: scoreOf(this.course, results), screen: display.grid.lines().join("\n") };
  }

  async mark(file = "kim.keys", course = this.course) {
    const marks = await mark(this.host, readHandIn(this.host, file), course, listedEditor);
    return { ...marks, score: scoreOf(course, marks.results) };
  }
}
