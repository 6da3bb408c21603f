import { readFileSync } from "node:fs";
import { checkLesson } from "../../src/classroom/marking/check";
import { csvOf } from "../../src/classroom/marking/csv";
import { readHandIn } from "../../src/classroom/marking/hand-in";
import { remarksOnLikeness } from "../../src/classroom/marking/likeness";
import { builtInCourse, listedEditor } from "../../src/classroom/tutor/catalogue";
import { parseCourseText } from "../../src/classroom/tutor/course";
import { writeText } from "../../src/editor/saving";
import { Classroom, courseWith, CUT, SAVE } from "./support";

const released = (name) => readFileSync(`${__dirname}/../fixtures/release-0.1.0/classroom/${name}`, "utf8");
const BOTH = `<Enter><C-k><Enter>${SAVE.answer}`;

async function worked(keys = BOTH, change = (text) => text) {
  const classroom = new Classroom();
  await classroom.sit(keys);
  writeText(classroom.host, "kim.keys", change(classroom.read("kim.keys")));
  return classroom;
}

describe("what the release wrote", () => {
  const course = parseCourseText(released("course.json"), "c");

  test("marks as it did, with the keys typed in menus", async () => {
    const classroom = new Classroom(course, { "kim.keys": released("menus.keys") });
    expect(await classroom.mark()).toMatchObject({ score: [2, 2, 4], remarks: [] });
  });

  test("is continued, and stays whole", async () => {
    const classroom = new Classroom(course, { "kim.keys": released("third.keys") });
    await classroom.sit("<Enter><C-k>");
    expect(classroom.read("kim.keys").startsWith(released("third.keys"))).toBe(true);
    expect((await classroom.mark()).score).toEqual([1, undefined, 4]);
  });

  test.each(["pico", "nano", "vue", "alphaxed", "qed", "xed", "ved", "x16edit"])("solves all of %s", async (name) => {
    const course = await builtInCourse(name);
    const { score } = await new Classroom(course, { "kim.keys": released(`${name}.keys`) }).mark();
    expect(score).toEqual(course.lessons.map(({ par }) => par));
  });

  test("loses only the lesson whose method has since been asked for", async () => {
    const { score, remarks } = await new Classroom(await builtInCourse("vue"), { k: released("overtyped.keys") }).mark(
      "k",
    );
    expect([score.slice(4, 6), remarks]).toEqual([[undefined, 4], ["the right result without the method in lesson 5"]]);
  });
});

test.each([
  ["", "the file is empty"],
  ["PK\x03\x04\0\0", "binary data"],
  ["Dear teacher,\nthe dog ate it.", "not a recording"],
  ['{"title": "Mine"}', "For a course, write --tutor=k"],
  ["#retroed-recording 1 as=pico\nhello", "not recorded in a course"],
  ["#retroed-recording 1 as=pico lesson=1\n", "holds no work"],
  ["#retroed-recording 1 as=pico lesson=1\n<Enter>\0\0\0", "damaged at line 2"],
  ["#retroed-recording 1 as=vue lesson=1\n<Enter>", "recorded in vue, but the course is for pico"],
  ["#retroed-recording 1 as=pico lesson=7\n<Enter>", "another course"],
  ['#retroed-recording 2 as=pico\n{"cour', "damaged at line 2"],
  ["#retroed-recording 3\n", "need a newer retroed"],
])("%j is not marked, and the reason is given", async (content, reason) => {
  await expect(new Classroom(courseWith(), { k: content }).mark("k")).rejects.toThrow(reason);
});

test("work on another course is told from work on a rearranged or reworded one", async () => {
  const classroom = await worked();
  const markIn = (changes) => classroom.mark("kim.keys", courseWith(changes));
  await expect(markIn({ title: "Other" })).rejects.toThrow('another course: "Mine", not "Other"');
  await expect(markIn({ lessons: [{ ...CUT, goal: { text: "x" } }] })).rejects.toThrow("of the same title");
  expect(await markIn({ lessons: [SAVE, { ...CUT, task: "Cut. ".repeat(50) }] })).toMatchObject({
    score: [4, 1],
    remarks: [],
  });
  expect((await markIn({ lessons: [{ ...CUT, text: ["z", "b"] }, SAVE] })).remarks).toEqual([
    "recorded for another version of lesson 1",
  ]);
});

test.each([
  ["a claim", "<Enter>x", (text) => text.replace("false", "true"), [undefined, undefined], "calls lesson 1 solved"],
  ["damage", BOTH, (text) => text.slice(0, -9), [1, undefined], "damaged at line 4"],
  [
    "a paste",
    "<Enter><S-F12>skip<Enter><Paste>x<EndPaste><C-x>y<Enter>",
    undefined,
    [undefined, 4],
    "pasted text in lesson 2",
  ],
  ["a switch", "<Enter><S-F12>switch to nano:<Enter><C-k>", undefined, [2, undefined], "switched to nano in lesson 1"],
])("%s is remarked on", async (_, keys, change, score, remark) => {
  expect(await (await worked(keys, change)).mark()).toMatchObject({
    score,
    remarks: [expect.stringContaining(remark)],
  });
});

test("identical keys and copied sittings are remarked on, whatever the names", async () => {
  const classroom = await worked();
  writeText(classroom.host, "copy.keys", classroom.read("kim.keys"));
  await classroom.sit("<Enter><Down>", { file: "copy.keys", student: "Max" });
  await classroom.sit(BOTH, { file: "same.keys", rows: 20 });
  await classroom.sit("<Enter><Up><C-k>", { file: "own.keys" });
  const handIns = ["copy.keys", "same.keys", "own.keys", "kim.keys"].map((file) => readHandIn(classroom.host, file));
  expect([...remarksOnLikeness(handIns).values()].slice(0, 3)).toEqual([
    ["a sitting is copied from or to kim.keys"],
    ["identical keys to kim.keys"],
    [],
  ]);
});

test("names stay text in the CSV", () => {
  const names = ["=1+1", "@x", " -2", "007", "3-4", "1E5", "true", 'Lee, "Z"', "a;=b", "Zoë"];
  const csv = csvOf(names.map((student) => ({ student, results: [], remarks: [] })));
  expect(csv.split("\r\n").map((row) => row.replace(/,{4}$/, ""))).toEqual([
    "\ufeffstudent,course,solved,total keys,remarks",
    ...["'=1+1", "'@x", "' -2", "'007", "'3-4", "'1E5", "'true", '"Lee, ""Z"""', '"a;=b"', "Zoë", ""],
  ]);
});

test.each([
  [{ answer: "<C-d>" }, /does not solve it.*extra +1 \|/s],
  [{ goal: { text: ["a", "b"] } }, /holds at the start/],
  [{ editor: "vue", goal: { used: ["global"] } }, /unknown command "global". Is it GLOBAL/],
  [{ switches: ["-Y"] }, /does not start: Unknown option -Y/],
  [{ goal: { shows: "(\\w+\\s*)+Done!" } }, /does not solve it/],
  [{ goal: { shows: "([^]+)([^]+)([^]+)\\3\\2\\1Exit" } }, /too much work/],
])("the check finds the fault in %j", async (changes, fault) => {
  const course = courseWith({ lessons: [{ ...CUT, ...changes }] });
  expect((await checkLesson(new Classroom().host, course, 0, listedEditor)).faults.join("\n")).toMatch(fault);
});

test("an attempt that never ends is cut off, and the next is still marked", async () => {
  const classroom = new Classroom(courseWith({ editor: "xed", lessons: [{ ...CUT, goal: { text: ["xa", "b"] } }] }));
  await classroom.sit("<Enter>y<S-F12>again<Enter>x");
  writeText(classroom.host, "kim.keys", classroom.read("kim.keys").replace('"y', '"<Esc>#{<C-a><C-q>}<Esc><Esc>'));
  let time = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (time += 10));
  const marks = await classroom.mark().finally(() => clock.mockRestore());
  expect(marks).toMatchObject({ score: [1], remarks: ["cut off, since it ran for too long"] });
});
