import { REVERSE } from "../../src/screen/style";
import { after, marked, testEdits } from "./support";

const LABELS = "start\nstarting lda #1\nstart1: lda #2\nthe start,\n";

describe("find", () => {
  testEdits([
    ["starts at the cursor, in any case", "Cat cat", "<M-f>cAT<Enter>", "|Cat cat"],
    ["goes on with ALT-N", "a cat CAT", "<M-f>cat<Enter><M-n>", "a cat |CAT"],
    ["minds case after ALT-;", "CAT cat", "<M-;><M-f>cat<Enter>", "CAT |cat"],
    ["takes wildcards", "mode mole more", "<Right><M-f>mo<M-->e<Enter><M-n>", "mode mole |more"],
    ["takes returns", "a b a\nb", "<M-f>a<M-Enter>b<Enter>", "a b |a\nb"],
    ["is corrected with LEFT ARROW", "ax ab", "<M-f>ax<Left>b<Enter>", "ax |ab"],
    ["is cancelled by CTRL-BREAK", "a b", "<M-f>b<Esc>x", "x|a b"],
  ]);

  test("highlights the match, and loses no key", async () => {
    const editor = await after("a cat", "<M-f>cat<Enter>");
    const styles = () => [1, 2, 4].map((column) => editor.display.grid.styleAt(0, column));
    expect(styles()).toEqual([0, REVERSE, REVERSE]);
    await editor.keys("x");
    expect([styles(), editor.text]).toEqual([[0, 0, 0], "a xcat"]);
  });

  test.each(["<Right><M-f>a<Enter>", "<M-r>x<Enter>y<Enter>a", "<M-j>a<Enter>"])("%s finds nothing", async (keys) => {
    const editor = await after("ab", keys);
    expect(editor.screen).toContain("no match found");
    expect((await editor.keys("z")).text).toBe("ab");
  });

  test.each(["<M-n>", "<M-a>"])("%s with nothing to repeat is an error", async (keys) => {
    expect((await after("", keys)).screen).toContain("Ved Error!");
  });
});

describe("replace", () => {
  testEdits([
    ["the next", "a a a", "<Right><M-r>a<Enter>xy<Enter>n", "a xy| a"],
    ["again, in the same manner", "a a a", "<M-r>a<Enter>aa<Enter>N<M-a>", "aa aa| a"],
    ["all from the cursor, which returns", "a a a", "<Right><M-r>a<Enter><Enter>A<Space>", "a|  "],
    ["prompted", "a a a", "<M-r>a<Enter>b<Enter>pynzy<Space>", "|b a b"],
    ["prompted, until BREAK", "a a a", "<M-r>a<Enter>b<Enter>py<Del>", "b |a a"],
    ["keeping case", "cat Cat CAT", "<M-r>cat<Enter>dog<Enter>a<Space>", "|dog Dog DOG"],
    [
      "of a phrase",
      "A bc,a Bc,A BC,A Bc",
      "<M-r>a bc<Enter>xx yy zz<Enter>a<Space>",
      "|Xx yy zz,xx Yy Zz,XX YY ZZ,Xx Yy Zz",
    ],
    ["of a name with a hyphen", "Ab-Cd", "<M-r>ab-cd<Enter>ef-gh<Enter>a<Space>", "|Ef-Gh"],
    ["of a mixed word", "McCoy", "<M-r>mccoy<Enter>kirk<Enter>a<Space>", "|Kirk"],
    ["with signs beside a wildcard", "a(.*x a(b*x", "<M-r>(.<M--><Enter>-<Enter>a<Space>", "|a-x a(b*x"],
    ["as typed with case-sense on", "cat Cat", "<M-;><M-r>cat<Enter>DoG<Enter>a<Space>", "|DoG Cat"],
    ["with wildcards", "cat cot Cut", "<M-r>c<M-->t<Enter>d<M-->g<Enter>a<Space>", "|dag dog Dug"],
    ["keeping a return", "a b a\nb", "<M-r>a<M-->b<Enter>x<M-->y<Enter>a<Space>", "|x y x\ny"],
    ["with a wildcard beyond the match", "ab", "<M-r>a<Enter><M--><M-->!<Enter>n", "a!|b"],
    ["up to the End Block marker", "a a a", "<S-Right><Right><M-.><M-Up><M-r>a<Enter>bb<Enter>a<Space>", "|bb bb] a"],
    ["past a marker that lies behind", "a a", "<M-.><M-r>a<Enter>b<Enter>a<Space>", "]|b b"],
  ]);

  test("counts its changes", async () => {
    expect((await after("a a a", "<M-r>a<Enter>b<Enter>a")).screen).toContain("3 changes made");
  });
});

describe("jump", () => {
  testEdits([
    ["to a line, not a screen line", `${"x ".repeat(50)}\nb`, "<M-j>2<Enter>", `${"x ".repeat(50)}\n|b`],
    ...["start", "start:", "START lda #1"].map((line) => {
      return [`to ${line}`, `${LABELS}${line}\nstart`, "<M-Down><M-j>start<Enter>", `${LABELS}|${line}\nstart`];
    }),
    ["to a label that ends the file", "a\nb", "<M-j>b<Enter>", "a\n|b"],
    [
      "never to the first line, or to part of a word",
      LABELS,
      "<Right><M-j>start<Enter><Space>",
      `s|${LABELS.slice(1)}`,
    ],
  ]);
});

describe("format", () => {
  test("breaks the long lines of the whole text", async () => {
    const [words, long] = ["abcdefg ".repeat(4).trim(), "x".repeat(32)];
    const editor = await after(`${words} ${words} end\nshort\n${long}yy\n${long}  \n`, "<M-Down><M-p>32<Enter>");
    expect(editor.text).toBe(`${words}\n${words}\nend\nshort\n${long}\nyy\n${long}  \n`);
  });

  test.each(["31", "251", "x"])("refuses a width of %s", async (width) => {
    expect((await after("", `<M-p>${width}<Enter>`)).screen).toContain("Illegal value");
  });
});

describe("markers and blocks", () => {
  const MARK_B = "<Right><M-,><Right><M-.>";
  testEdits([
    ["a marker takes a step of the cursor", "ab", "<Right><M-,>x<Left><Left>y", "ay|[xb"],
    ["markers side by side keep their order", "", "<M-.><M-6><M-,><Left>x", "]^x|["],
    ["motion stops behind a marker that ends the text", "a", "<Right><M-6><Right><Del><S-Right>", "a^|"],
    ["a marker is deleted as a character", "ab", "<M-,><M-.><BS><M-Up><Del>", "|ab"],
    ["a marker is struck over as a character", "ab", "<M-,><Left><M-o>x", "x|ab"],
    ["a new marker removes the old", "ab", "<M-,><M-.><M-6><Right><M-6><M-.><M-,>", "a^][|b"],
    ["ALT-Z leaves the position marker", "abc", `<M-6>${MARK_B}<M-z>`, "^ab|c"],
    ["ALT-B", "abc", `${MARK_B}<M-b>`, "a|[b]c"],
    ["ALT-E", "abc", `${MARK_B}<M-Up><M-e>`, "a[b|]c"],
    ["ALT-5", "abc", "<Right><M-6><M-Down><M-5>", "a|^bc"],
    ["jumps to no marker are ignored", "ab", "<Right><M-b><M-e><M-5>x", "ax|b"],
    ["copying twice, just behind the block", "abc", `${MARK_B}<M-c><M-c>`, "a[b]bb|c"],
    ["copying just before it", "abc", `${MARK_B}<M-b><M-c>`, "ab|[b]c"],
    ["moving forward", "abc", `${MARK_B}<M-Down><M-m>`, "acb|"],
    ["moving back, with the position marker", "abc", "<Right><M-,><Right><M-6><Right><M-.><M-Up><M-m>", "b^c|a"],
    ["deleting", "abc", `${MARK_B}<M-Down><M-d>y`, "a|c"],
    ["declining to delete", "abc", `${MARK_B}<M-d>n`, "a|[b]c"],
  ]);

  test.each([
    ["<M-,><M-c>", "No block is marked"],
    ["<M-.><M-d>", "No block is marked"],
    ["<M-.><Right><M-,><M-m>", "wrong order"],
    [`${MARK_B}<Left><M-c>`, "The cursor is in the block"],
    [`${MARK_B}<Left><Left><M-m>`, "The cursor is in the block"],
  ])("%s is an error", async (keys, message) => {
    const editor = await after("abc", keys);
    expect([editor.text, editor.screen]).toEqual(["abc", expect.stringContaining(message)]);
  });

  test("markers are no change, and are never saved", async () => {
    const editor = await after("abc", `<M-6>${MARK_B}`);
    expect(editor.editor.document.isModified).toBe(false);
    expect((await editor.keys("<M-q>y")).file("t.txt")).toBe("abc");
  });

  test("ALT-S saves the block, and ALT-G gets it", async () => {
    const editor = await after("abc", `${MARK_B}<M-s>part<Enter><M-Down><M-g>part<Enter>`);
    expect([editor.file("part"), marked(editor)]).toEqual(["b", "a[b]c|b"]);
    expect((await editor.keys("<M-s>t.txt<Enter>n")).file("t.txt")).toBe("abc");
  });

  test("ALT-S and ALT-X to /p print", async () => {
    const editor = await after("abc", MARK_B, { environment: { PATH: `.:${process.env.PATH}` } });
    editor.sandbox.write("lp", "#!/bin/sh\ncat >printed\n", 0o755);
    expect((await editor.keys("<M-s>/p<Enter>")).file("printed")).toBe("b");
    expect((await editor.keys("<M-x>/P<Enter>")).file("printed")).toBe("abc");
  });
});
