import { builtInCourse } from "../../src/classroom/tutor/catalogue";
import { parseKeys } from "../../src/editor/keys";
import { Classroom, courseWith, CUT, SAVE } from "./support";

const screenAfter = async (keys, lessons = [CUT, SAVE], options = {}) =>
  (await new Classroom(courseWith({ lessons })).sit(keys, options)).screen;
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

describe("a lesson", () => {
  test("hints on request, and counts no key that is spent on help", async () => {
    expect(await screenAfter("<Enter>")).toMatch(
      /Lesson 1 of 2: Cut +keys 0, par 1\n Remove the first line.\n.*: hint/,
    );
    expect(await screenAfter("<Enter><Down><S-F12><Enter>")).toMatch(/keys 1, par 1\n.*\n Hint: Try Ctrl-K./);
    expect(await screenAfter("<Enter><Down><S-F12>target<Enter><Down><Esc><Up><C-k>")).toContain("Solved in 3 keys");
  });

  test("says why a result that looks right is refused", async () => {
    expect(await screenAfter("<Enter><C-k><C-e> ")).toContain("Solved");
    expect(await screenAfter("<Enter><Down><C-e> <Up><C-k>")).toContain("Looks right, but blanks");
    expect(await screenAfter("<Enter><Down><C-e> <Up><C-k><S-F12>target<Enter>")).toMatch(
      /To do: make the text.*yours +1 \|b· .*target +1 \|b /s,
    );
    const lesson = { ...CUT, goal: { text: ["b"], used: ["cut"] } };
    expect(await screenAfter("<Enter><C-d><C-d>", [lesson])).toContain("Right result, but use Ctrl-K");
  });

  test("is not solved by leaving early, and says what was missing", async () => {
    expect(await screenAfter("<Enter><C-x>", [SAVE])).toContain("ended before the task was done: save lesson.txt");
    expect(await screenAfter("<Enter><C-x>t", [SAVE])).toMatch(/yours +1 \|a .*target +1 \|xa/s);
    expect(await screenAfter(`<Enter><C-x><Enter>${SAVE.answer}`, [SAVE])).toContain("Solved in 4 keys");
  });

  test("plays the model answer if there is one, which is no attempt of the student's", async () => {
    const { screen, score } = await new Classroom().sit("<Enter><Down><Up><C-k>a");
    expect([screen, score]).toEqual([expect.stringMatching(/\nb\n.*Model answer: Ctrl-K/s), [3, undefined]]);
    expect(await screenAfter("<Enter><C-k>a", [{ ...CUT, answer: undefined, par: 1 }])).not.toMatch(/model answer/i);
  });

  test.each([
    ["vue", 5, "TERN<Enter>Tern<C-w><C-w><C-w><C-w>tern", "use GLOBAL"],
    ["xed", 8, "<Esc><Esc>1<C-s>2<C-s>3<C-s>4", "use loop"],
    ["pico", 8, "> <Down><C-a>> ", "use Ctrl-^"],
  ])("%s %d is not passed by a wrong method", async (name, lesson, keys, reason) => {
    const classroom = new Classroom(await builtInCourse(name));
    const { screen, score } = await classroom.sit(`<Enter>${keys}`, { firstLesson: lesson - 1 });
    expect([screen, score[lesson - 1]]).toEqual([expect.stringContaining(`Right result, but ${reason}`), undefined]);
  });
});

test("a host's names for keys are used wherever the tutor names one, and change no mark", async () => {
  const lesson = { ...CUT, task: "Ctrl-K. ".repeat(9), goal: { text: ["b"], used: ["cut"] } };
  const classroom = new Classroom(courseWith({ lessons: [lesson] }));
  const said = [];
  const options = { wording: (text) => text.replaceAll("Ctrl-K", "Ctrl-Alt-K"), onTask: (text) => said.push(text) };
  for (const keys of ["<C-d><C-d>", "<S-F12>target<Enter>", "<C-k>a"]) {
    await classroom.sit(`<Enter>${keys}`, options);
    expect(said.at(-1)).toMatch(/(use|answer:) Ctrl-Alt-K/);
  }
  expect((await classroom.mark()).score).toEqual([1]);
});

test("a long introduction shows its top, and scrolls to its end", async () => {
  const classroom = new Classroom(courseWith({ introduction: Array.from({ length: 30 }, (_, n) => `Part ${n}.`) }));
  expect((await classroom.sit("")).screen).toMatch(/Part 0\..*more.*Enter begins/s);
  expect((await classroom.sit("    ")).screen).toMatch(/Part 29\..*Enter begins/s);
});

describe("a recording of a course", () => {
  test("goes on where it stopped, and keeps the best", async () => {
    const classroom = new Classroom();
    await classroom.sit("<Enter><C-k>");
    expect((await classroom.sit("")).screen).toMatch(/So far: 1 of 2 solved.*Lesson 2: Save/s);
    await classroom.sit(`<Left><Enter><Down><Up><C-k><Enter>${SAVE.answer}`);
    expect((await classroom.mark()).score).toEqual([1, 4]);
  });

  test("is not added to for another course", async () => {
    const work = '#retroed-recording 2 as=pico\n{"course":"Other","began":""}\n';
    const classroom = new Classroom(courseWith(), { "kim.keys": work });
    await expect(classroom.sit("")).rejects.toThrow('holds work on "Other"');
    expect(classroom.read("kim.keys")).toBe(work);
  });

  test("marks as the student saw it on a small screen that changes its size", async () => {
    const text = Array.from({ length: 99 }, (_, n) => `${n}`);
    const classroom = new Classroom(courseWith({ lessons: [{ ...CUT, text, goal: { shows: "^30$" } }] }));
    const typing = async (events, display) => {
      events.keys(parseKeys("<Enter><C-v>"));
      await sleep(20);
      display.size = { rows: 14, columns: 60 };
      events.resized();
      events.keys(parseKeys("<C-v>".repeat(30)));
    };
    const { score } = await classroom.sit(typing, { rows: 18, columns: 40 });
    const standard = await classroom.sit("<Enter>" + "<C-v>".repeat(30), { file: "lee.keys" });
    const large = await classroom.sit("<Enter>" + "<C-v>".repeat(30), { file: "max.keys", rows: 60, columns: 200 });
    expect(score[0]).toBeGreaterThan(standard.score[0]);
    expect([(await classroom.mark()).score, large.score]).toEqual([score, standard.score]);
  });

  test("marks as the student saw it when two presses were slow, at no cost for the pause", async () => {
    const classroom = new Classroom(await builtInCourse("qed"));
    const typing = async (events) => {
      events.keys(parseKeys("<Enter><F7>"));
      await sleep(100);
      const now = Date.now;
      jest.spyOn(Date, "now").mockImplementation(() => now() + 600);
      events.keys(parseKeys("<F7><Down><F7><Up><F7><End><F8>m"));
    };
    const { score } = await classroom.sit(typing, { firstLesson: 3 });
    jest.restoreAllMocks();
    expect([score[3], (await classroom.mark()).score[3]]).toEqual([9, 9]);
  });

  test("marks as the student saw it when Ctrl-C stopped an endless loop", async () => {
    const classroom = new Classroom(await builtInCourse("xed"));
    const typing = async (events) => {
      events.keys(parseKeys("<Enter><Esc>#{<C-a><C-q>}<Esc><Esc>"));
      await sleep(150);
      events.keys(parseKeys("<C-c><C-e><C-s><C-s><C-n>the "));
    };
    const { score } = await classroom.sit(typing);
    expect(classroom.read("kim.keys")).toContain('{"break":true}');
    expect([score[0] > 7, (await classroom.mark()).score]).toEqual([true, score]);
  });
});
