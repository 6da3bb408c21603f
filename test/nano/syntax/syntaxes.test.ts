import fc from "fast-check";
import { parseColours } from "../../../personalities/nano/screen/syntax/colours";
import { describeMistake, splitArgument, splitLines } from "../../../personalities/nano/screen/syntax/rc-lines";
import { Syntaxes } from "../../../personalities/nano/screen/syntax/syntaxes";
import { localSystem } from "../../../src/hosts/system/system";
import { background, BOLD, foreground, ITALIC } from "../../../src/screen/style";
import { Sandbox } from "../../support/launch";
import { seeded } from "../../support/seed";

function read(rc: string, sandbox = new Sandbox()) {
  const mistakes: string[] = [];
  const system = localSystem(sandbox.work, sandbox.environment);
  const syntaxes = new Syntaxes(system, (line, message) => mistakes.push(describeMistake(line, message)));
  const left = splitLines("rc", rc).filter((line) => !syntaxes.take(line));
  syntaxes.endOfFile();
  return { syntaxes, mistakes, left };
}

const define = (head: string, ...more: string[]) => [`syntax ${head}`, 'color red "x"', ...more, ""].join("\n");

test.each([
  ["red", foreground(1)],
  [",blue", background(4)],
  ["lightred,lightblue", foreground(9) | background(12)],
  ["brightred,brightblue", BOLD | foreground(1) | background(12)],
  ["bold,italic,grey,normal", BOLD | ITALIC | foreground(8)],
  ["#888,#000", foreground(241) | background(16)],
  ["crimson,#f80", foreground(161) | background(208)],
])("the colours %s", (combination, style) => {
  expect(parseColours(combination)).toBe(style);
});

test("an argument in quotes runs to the last quote", () => {
  expect(splitArgument('"a" b" main')).toEqual(['a" b', "main"]);
  expect(splitArgument("a\t b")).toEqual(["a", "b"]);
});

test.each([
  ["LF", (rc: string) => rc],
  ["CRLF and a byte-order mark", (rc: string) => `\ufeff${rc.replaceAll("\n", "\r\n")}`],
])("a whole syntax is read from a file with %s", (_, dress) => {
  const rules = ['  icolor ,red ""[^"]*"" start="<" end=">"', "# note", 'comment "/*|*/"', 'tabgives "  "'];
  const rc = define('"a"', ...rules, "linter cc -c", "formatter tidy", "set zap");
  const { syntaxes, mistakes, left } = read(dress(rc));
  expect(syntaxes.named("a")).toEqual({
    name: "a",
    rules: [
      { style: foreground(1), ignoreCase: false, pattern: "x" },
      { style: background(1), ignoreCase: true, pattern: '"[^"]*"' },
      { style: background(1), ignoreCase: true, start: "<", end: ">" },
    ],
    comment: "/*|*/",
    tabgives: "  ",
    linter: "cc -c",
    formatter: "tidy",
  });
  expect(mistakes).toEqual([]);
  expect(left).toEqual([{ file: "rc", number: 9, command: "set", rest: "zap" }]);
});

test("the path counts before the first line, that before magic, and a later syntax before an earlier one", () => {
  const heads = [define('old "\\.c$"'), define('new "\\.h$" "\\.c$"'), define("sh", 'header "^#!"')];
  const { syntaxes } = read([...heads, define("xml", 'magic "XML"'), define("default")].join(""));
  expect(syntaxes.choose("/a.c", "#!", "XML")?.name).toBe("new");
  expect(syntaxes.choose("/a.C", "#!", "XML")?.name).toBe("sh");
  expect(syntaxes.choose("/a", "", "XML")?.name).toBe("xml");
  expect(syntaxes.choose("", "")).toMatchObject({ name: "default", comment: "#" });
  expect(syntaxes.named("none")).toBeUndefined();
});

test("the built-in syntaxes yield to the user's", () => {
  const { syntaxes } = read(define('mine "\\.c$"'));
  syntaxes.addBuiltIn();
  expect(syntaxes.choose("/a.c", "")?.name).toBe("mine");
  expect(syntaxes.choose("/a.h", "")).toMatchObject({ name: "c", comment: "//" });
  expect(syntaxes.choose("/a", "#!/usr/bin/python3")?.name).toBe("python");
});

test.each([
  ['"~/s/*.rc"', ["a", "b"]],
  ["~/*/[!a].r?", ["b", "c"]],
  ["~/*/c.rc", ["c"]],
  ["~/s/.*", [".h"]],
])("include %s reads %j", (pattern, names) => {
  const files = ["s/b", "s/a", "s/.h", "t/c", "top"].map((path) => [`~/${path}.rc`, define(path.replace(/.*\//, ""))]);
  const { syntaxes, mistakes } = read(`include ${pattern}`, new Sandbox(Object.fromEntries(files)));
  expect([syntaxes.names, mistakes]).toEqual([names, []]);
});

test("an included syntax can be extended, and its mistakes show once, when it is first used", () => {
  const rc = 'include inc\nextendsyntax a color blue "y"\nextendsyntax a header "^!"\nextendsyntax a foo';
  const { syntaxes, mistakes } = read(rc, new Sandbox({ inc: define("a", "color pale") }));
  expect(mistakes).toEqual([]);
  expect(syntaxes.choose("/f", "!")?.rules).toMatchObject([{ pattern: "x" }, { pattern: "y" }]);
  syntaxes.named("a");
  expect(mistakes).toEqual([
    'Error in inc on line 3: Color "pale" not understood',
    'Error in rc on line 4: Command "foo" not understood',
  ]);
});

test("an included file holds only syntaxes, so it cannot include itself", () => {
  const sandbox = new Sandbox({ inc: define("a", "foo", "include inc", "comment ;") });
  const { syntaxes, mistakes } = read("include inc", sandbox);
  expect(syntaxes.named("a")?.comment).toBe("#");
  expect(mistakes).toEqual([
    'Error in inc on line 3: Command "foo" not understood',
    'Error in inc on line 4: Command "include" not allowed in included file',
  ]);
});

test.each([
  ["syntax", "Missing syntax name"],
  ['syntax "b', "Unpaired quote in syntax name"],
  ["syntax none", 'The "none" syntax is reserved'],
  ["syntax b", 'Syntax "b" has no color commands'],
  [define('default "x"'), 'The "default" syntax does not accept extensions'],
  ["header", "Missing regex string after 'header' command"],
  ['header "(" "a"', 'Bad regex "(": Unmatched ( or \\('],
  ["comment", "Missing argument after 'comment'"],
  ['tabgives "a', "Argument of 'tabgives' lacks closing \""],
  ["color", "Missing color name"],
  ["icolor red", "Missing regex string after 'icolor' command"],
  ['color red ""', "Empty regex string"],
  ["color red a", 'Regex strings must begin and end with a " character'],
  ['color red start="a" "b"', '"start=" requires a corresponding "end="'],
  ['color red "(a{999}){999}"', 'Bad regex "(a{999}){999}": Regular expression too big'],
  ['color bold "a"', "An attribute requires a subsequent comma"],
  ['color lightpink "a"', "Color 'pink' takes no prefix"],
  ['color red, "a"', 'Color "" not understood'],
  ["extendsyntax b comment ;", 'Could not find syntax "b" to extend'],
  ['include "a', "Argument '\"a' has an unterminated \""],
  ["include no*file", "Error reading no*file: No such file or directory"],
  ["include no/*", "Error expanding no/*: No such file or directory"],
  ["include .", '"." is a directory'],
  ["include /dev/null", '"/dev/null" is a device file'],
])("the line %j is a mistake, and the rest still applies", (line, message) => {
  const { syntaxes, mistakes } = read(define("a", line));
  expect(syntaxes.named("a")?.rules).toHaveLength(1);
  expect(mistakes).toEqual([`Error in rc on line 3: ${message}`]);
});

test("a setting ends the syntax before it", () => {
  const { mistakes } = read(define("a", "set zap", 'color red "y"'));
  expect(mistakes).toEqual(["Error in rc on line 4: A 'color' command requires a preceding 'syntax' command"]);
});

test("any nanorc yields only mistakes that name their line", () => {
  const sandbox = new Sandbox({ a: define("a") });
  const inner = ["color", "color red", "header", "comment"];
  const commands = fc.constantFrom("syntax a", "syntax", "include", "extendsyntax a", ...inner);
  const tokens = fc.constantFrom(...'"" \t,a*([]\\#\0\r\udcff', '"a"', "start=", "end=", "bold", "color ");
  const line = fc.tuple(commands, fc.array(tokens, { maxLength: 6 })).map(([head, rest]) => `${head} ${rest.join("")}`);
  const property = fc.property(fc.array(line), (lines) => {
    const { syntaxes, mistakes } = read(lines.join("\n"), sandbox);
    syntaxes.names.forEach((name) => syntaxes.named(name));
    syntaxes.choose("/a", "a");
    for (const mistake of mistakes) expect(mistake).toMatch(/^Error in rc on line \d+: \S/);
  });
  fc.assert(property, seeded(500));
});
