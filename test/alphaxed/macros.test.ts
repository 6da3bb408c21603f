import fc from "fast-check";
import alphaxed from "../../personalities/alphaxed";
import { parseProgram } from "../../personalities/alphaxed/language/macro-program";
import { fromCaretForm, toCaretForm } from "../../personalities/vue-family/language/macro-text";
import { Refusal } from "../../src/editor/errors";
import { seeded } from "../support/seed";
import { enter, opener } from "../vue/support";

const open = opener(alphaxed, "XED.INI");
const ESC = "<C-g><Esc>";

test.each([
  ["23 April 2000", "\n", "23 April 2000|\n"],
  ["IF A=1 THEN DO IT", "\n", "IF A=1 THEN DO IT|\n"],
  [`${ESC}BREAK "+-"\``, "a*b-c\n", "a*b|-c\n"],
  [`${ESC}SPAN " a"\``, "a a ab\n", "a a a|b\n"],
  ["DO 3 ab OD", "\n", "ababab|\n"],
  ["DO 2 DO 2 a OD - OD", "\n", "aa-aa-|\n"],
  ["DO 500 <C-g><C-d>OD", "x".repeat(501), "|x"],
  [`${ESC}do 2\`x${ESC}od\`y`, "\n", "xxy|\n"],
  ['DO UNTIL @ = "End" #` OD', "a\nb\nEnd\n", "#\n#\n|End\n"],
  ['DO UNTIL @ != " " <C-g><C-d> OD', "   a\n", "|a\n"],
  ['IF @ = "a" x FI IF @ = "a" y FI', "ab\n", "x|b\n"],
  [`${ESC}IF @ != "\`"\`x${ESC}FI\``, "\n", "|\n"],
])("the macro %s", async (definition, text, result) => {
  expect((await open(text, enter(`MACRO m ${definition}`, "m"))).marked).toBe(result);
});

test("a condition waits for the macro that was called before it", async () => {
  const editor = await open("aaab\n", enter("MACRO one x", `MACRO m DO UNTIL @ = "b" ${ESC}one\` OD`, "m"));
  expect(editor.marked).toBe("xxx|b\n");
});

test.each([
  ["MACRO SAVE x", "?Command or option keyword may not be redefined"],
  ["MACRO wrap x", "?Command or option keyword may not be redefined"],
  ["MACRO 1a x", "Macro name must start with letter"],
  ["MACRO toolong x", "Macro name too long"],
  ["MACRO a-b x", "%Non-alphanumeric character in macro variable name"],
  [`MACRO a${ESC}`, "?Blank must precede macro definition"],
  [`MACRO a ${"x".repeat(511)}`, "Macro text too large"],
  [`MACRO a ${ESC}MACRO b x\``, "?Macro may not contain embedded macro definition"],
  ["MACRO a <C-g><C-_>K", "CAPTURE START, APPEND, and END sequences not allowed in macro"],
  ["MACRO a DO 3 x", "Macro syntax error - macro definition ignored"],
  ['MACRO a IF @ > "x" y FI', "Invalid relational op in macro conditional"],
  ["MACRO a IF @ = x y FI", "?Macro conditional expression syntax error"],
  ["SAVEM none", "Named macro not found"],
  [Array.from({ length: 21 }, (_, index) => `MACRO m${index} x`).join("<Enter>"), "Too many macro definitions"],
  [`MACRO a DO 1 ${ESC}a\` OD<Enter>a`, "Macros are nested more than 100 deep"],
])("%s is refused", async (command, message) => expect((await open("\n", enter(command))).screen).toContain(message));

test("the menu shows the macros and runs one", async () => {
  const editor = await open("\n", enter("MACRO hi hello", "MACRO hi"));
  expect(editor.rows[1]).toBe("hello");
  expect((await editor.keys("MACRO<Enter>")).rows[1]).toBe("HI      hello");
  expect((await editor.keys("<C-c>MACRO<Enter>hi<Enter>")).text).toBe("hello\n");
});

test("SAVEM writes a file that runs under the macro's name", async () => {
  const first = await open("\n", enter(`MACRO m a^B${ESC}BALANCE\``, "SAVEM m"));
  expect(first.file("M.MAC")).toBe("MACRO M a^!B^[BALANCE`\n");
  const files = { "M.MAC": first.file("M.MAC") };
  expect((await open("\n", enter("m"), { files })).text).toBe("a^B\n");
  expect((await open("\n", enter("m"), { files, init: "MACRO m init" })).text).toBe("init\n");
});

test("a macro file may be laid out in lines", async () => {
  const files = { "GRANT.MAC": 'DO @ = "End marker"\r\n    ^L^L^D^D^L^L^Y Granted@\r\nOD\r\n' };
  const editor = await open("ab--cdef\ngh--ijkl\nEnd marker\n", enter("grant"), { files, init: "EOLN = @" });
  expect(editor.marked).toBe("abcd Granted\nghij Granted\n|End marker\n");
});

test.each(['DO UNTIL @ = "never" OD', 'DO UNTIL @ = "never" <C-g><C-l> OD'])("Ctrl-C stops %s", async (definition) => {
  const editor = await open("a\n", enter(`MACRO m ${definition}`));
  const running = editor.keys("m<Enter>");
  setImmediate(() => editor.events().keys([{ name: "<C-c>" }]));
  expect((await running).screen).toContain("Interrupted");
});

test("any definition is a program or is refused", () => {
  const words = ["DO", "OD", "IF", "FI", "UNTIL", " ", " ", "2", "@", "=", "!=", '"a"', "`", "\x1b", "x"];
  const property = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 16 }), (parts) => {
    try {
      parseProgram(parts.join(""), "`");
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
  fc.assert(property, seeded(500));
});

test("the caret form loses nothing", () => {
  const definitions = fc.string({ unit: fc.constantFrom(..."^!L[\x1b\x1e\n a") });
  fc.assert(
    fc.property(definitions, (definition) => fromCaretForm(toCaretForm(definition)) === definition),
    seeded(),
  );
});
