import fc from "fast-check";
import { seeded } from "../support/seed";
import { after, commandLine, numbered, place, typed } from "./support";

const LINES = ["", "a", "b", "ab", "b a a", "\ta", "é a", "a\r"];
const PICKS = ["g/a/", "g^/a/", "g/^/", "g/^$/", "2,$g/b/", "g/a$/"];
const COMMANDS = ["d", "s//-/", "s/a//", "s/^/>/", "s/$/\\1e/", "s2/a/&&/", "s/[^b]*/x/", "s/@(.)./x/", "s/z/x/"];

/** What a user could tell of a command: the text, the cursor, any error, the condition, and the delete buffer. */
async function outcome(text: string, command: string) {
  const editor = await after(text, typed("zch2", command));
  const seen = [editor.text, place(editor), commandLine(editor), editor.state.condition];
  await editor.keys(typed("0ad", "0ad", "$zlr"));
  return [...seen, editor.text, editor.editor.text.oddEnds.within(0, Infinity)];
}

test("g does to many lines at once just what it would do to each in turn", async () => {
  const text = fc.array(fc.constantFrom(...LINES), { minLength: 2, maxLength: 8 }).map((lines) => lines.join("\n"));
  const command = fc.tuple(fc.constantFrom(...PICKS), fc.constantFrom(...COMMANDS));
  const property = fc.asyncProperty(text, command, async (sample, [pick, work]) => {
    // A command that changes nothing makes g go line by line.
    expect(await outcome(sample, pick + work)).toEqual(await outcome(sample, `${pick}ob-${work}`));
  });
  await fc.assert(property, seeded(40));
});

test("g sends lines together just as it would one by one", async () => {
  const text = fc.array(fc.constantFrom(...LINES), { minLength: 2, maxLength: 9 }).map((lines) => lines.join("\n"));
  const parts = [
    PICKS,
    ["", "", "s/b/xx/"],
    ["", "", ".,.+1", ".;+2"],
    ["k", "m"],
    ["0", "1", "3", "5", "$", "$-1", "$-3"],
  ];
  const command = fc.tuple(...parts.map((choices) => fc.constantFrom(...choices)));
  const property = fc.asyncProperty(text, command, async (sample, [pick, ...rest]) => {
    const work = rest.join("");
    expect(await outcome(sample, pick + work)).toEqual(await outcome(sample, `${pick}ob-${work}`));
  });
  await fc.assert(property, seeded(60));
});

test("g reaches every line of a text that it takes in several pieces", async () => {
  const text = numbered(40_000);
  const editor = await after(text, typed("g/line/s//row/", "g^/7$/d"));
  expect(editor.text).toBe(text.replaceAll("line", "row").replace(/^.*[^7\n]\n/gm, ""));
});

test("lines that g deleted come back one by one, with their line ends", async () => {
  const editor = await after("a1\na2\r\na3\na4\nb\n", typed("g/a/d", "$ad", "$ad", "$ad", "w"));
  expect(editor.file("t.txt")).toBe("b\na4\na3\na2\r\n");
});
