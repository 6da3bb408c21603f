import fc from "fast-check";
import vue from "../../personalities/vue";
import { prepareKey } from "../../personalities/vue-family/search/search-key";
import { defaultOptions } from "../../personalities/vue-family/settings/options";
import { VUE } from "../../personalities/vue/language/dialect";
import { finish } from "../../src/text/jobs";
import { firstMatch } from "../../src/text/search";
import { Text } from "../../src/text/text";
import { seeded } from "../support/seed";
import { enter, opener } from "./support";

const open = opener(vue, "INI.VUE");

test.each([
  ["COMPRESS ignores extra blanks", "x The    third\tvolume\n", ["S The third volume"], "x |The    third\tvolume\n"],
  ["and line ends", "x the\nthird\n", ["S the third"], "x |the\nthird\n"],
  ["COMPRESS OFF", "a  b a b\n", ["COMPRESS OFF", "S a b"], "a  b |a b\n"],
  ["leading blanks are part of the key", "a b  b\n", ["S   b"], "a b|  b\n"],
  ["TOKEN", "In it I sit\n", ["TOKEN ON", "S I"], "In it |I sit\n"],
  ["TOKEN with punctuation at an end", "ab.c\n", ["TOKEN ON", "S .c"], "ab|.c\n"],
  ["SEARCHFOLD", "x TEXT Text\n", ["S Text"], "x |TEXT Text\n"],
  ["SEARCHFOLD OFF", "x TEXT Text\n", ["SFOLD OFF", "S Text"], "x TEXT |Text\n"],
  ["one-character wildcards", "(A) (RO)\n", ["WILDCARD %@", "S (%%)"], "(A) |(RO)\n"],
  [
    "the multiple wildcard needs a character",
    "()\n(of great use)\n",
    ["WILDCARD=%,@", "S (@)"],
    "()\n|(of great use)\n",
  ],
  ["no wildcards", "ab a?\n", ["WILDCARD", "S a?"], "ab |a?\n"],
  ["a trailing wildcard needs more on the line", "token\ntokens\n", ["S token*"], "token\n|tokens\n"],
  ["the backquote is a line end", "END x END\n", ["S END`"], "END x |END\n"],
])("%s", async (_, text, commands, result) => expect((await open(text, enter(...commands))).marked).toBe(result));

test.each([
  ["capitals are kept", "print Print PRINT\n", ["GLOBAL print", "display"], "display Display DISPLAY\n"],
  ["and never taken away", "crt\n", ["GLOBAL crt", "VideoTerminal"], "VideoTerminal\n"],
  ["unless SEARCHFOLD is off", "print Print\n", ["SEARCHFOLD OFF", "GLOBAL Print", "show"], "print show\n"],
  ["inside words too", "this is\n", ["GLOBAL is", "was"], "thwas was\n"],
  [
    "several words",
    "Materials Control Department\n",
    ["GLOBAL Materials Control Department", "Purchasing Department"],
    "Purchasing Department\n",
  ],
  ["with a line end", "a,b\n", ["GLOBAL ,", "`"], "a\nb\n"],
  ["with nothing", "a,b\n", ["GLOBAL ,", ""], "ab\n"],
  ["a leading wildcard takes the start of the line", "ab:c\nd:e\n", ["GLOBAL *:", "-"], "-c\n-e\n"],
  ["a trailing one its end", "a;bc\n", ["GLOBAL ;*", "!"], "a!\n"],
])("GLOBAL: %s", async (_, text, commands, result) => expect((await open(text, enter(...commands))).text).toBe(result));

test("GLOBAL counts, and keeps to the block with SBLK", async () => {
  const editor = await open("a\na a\na\n", "<Down><C-p>" + enter("SBLK ON", "GLOBAL a", "b"));
  expect([editor.text, ...editor.rows.slice(4, 8)]).toEqual([
    "a\nb b\na\n",
    ">GLOBAL a",
    "?b",
    "2 strings replaced",
    ">",
  ]);
});

test("with SBLK on and no block, the whole file is searched", async () => {
  expect((await open("a\nb\n", enter("SBLK ON", "S b"))).marked).toBe("a\n|b\n");
});

test("the start of SEARCH is not taken for SEARCHFOLD", async () => {
  expect((await open("a\nb\n", enter("SEA b"))).marked).toBe("a\n|b\n");
});

test("NEXT starts at the cursor, and Ctrl-X ends at the prompt", async () => {
  const editor = await open("ab\nab\nab\nab\n", "<Down>" + enter("NEXT ab"));
  expect(editor.editor.view.line).toBe(2);
  expect((await editor.keys(enter("NEXT") + "<C-x>")).editor.view.line).toBe(4);
  expect((await editor.keys("<C-x>")).rows.slice(4, 6)).toEqual([">", "String not in file"]);
});

test("an occurrence inside another is found in its turn", async () => {
  expect((await open("(a (b)\n", enter("S (*)") + "<C-x>")).marked).toBe("(a |(b)\n");
});

test("REPLACE asks at a question mark, and then about each match", async () => {
  const editor = await open("a a a a\n", enter("REPLACE a") + "b");
  expect(editor.rows.slice(4, 6)).toEqual([">REPLACE a", "?b"]);
  expect((await editor.keys("<Enter>yn<C-s>x")).cursor).toEqual([0, 4]);
  await editor.keys("YQ");
  expect([editor.text, editor.rows[4]]).toEqual(["b a b a\n", ">"]);
  expect((await editor.keys("R a<Enter>c<Esc>")).text).toBe("b a b a\n");
});

test.each([
  [["S a**b"], "Invalid search key"],
  [["S ?*"], "Invalid search key"],
  [["S"], "Invalid search key"],
  [["S zebra"], "String not in file"],
  [["R zebra", "x"], "String not in file"],
  [["GLOBAL zebra", "x"], "String not in file"],
])("%s is refused", async (commands, message) =>
  expect((await open("ab\n", enter(...commands))).rows[5]).toBe(message),
);

test("a key finds what the same regular expression does", () => {
  const word = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 6 });
  const isValid = (key: string) => /[ab`]/.test(key) && !key.includes("**") && !key.startsWith("*");
  const property = fc.property(word("ab?*`").filter(isValid), word("abA\n"), word("abA\n"), (key, start, end) => {
    const source = key.replaceAll("?", ".").replace(/\*$/, ".+").replaceAll("*", ".+?").replaceAll("`", "\n");
    const { matcher } = prepareKey(key, defaultOptions("", VUE.defaults), VUE.quirks);
    const found = finish(firstMatch(new Text(start + end), matcher, 0));
    const wanted = new RegExp(source, "i").exec(start + end);
    expect(found && [found.from, found.to]).toEqual(wanted && [wanted.index, wanted.index + wanted[0].length]);
  });
  fc.assert(property, seeded());
});
