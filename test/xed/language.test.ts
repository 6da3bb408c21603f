import fc from "fast-check";
import { parseLine } from "../../personalities/xed/language/parser";
import { SyntaxFault } from "../../personalities/xed/language/scanner";
import { seeded } from "../support/seed";
import { examples, inXed, inXedwin, line, status } from "./support";

describe("the manual's examples", () => {
  const dates = (year: string, count: number) => `July 14, ${year};`.repeat(count);
  examples(inXed, [
    ["five characters back", "abcdefg|", line("5D"), "ab|"],
    ["the final frog", "frog, frog, dog", line("#sfrog"), "frog, frog|, dog"],
    ["a search, and the next", "animals and animals!", `${line("Sanimals")}<C-g>`, "animals and animals|!"],
    ["a backward search", "frog frog |frog", line("-Sfrog"), "frog |frog frog"],
    ["ignoring case", "a Cowboy!", `<C-]>${line("SCOWBOY")}`, "a Cowboy|!"],
    [
      "any temperature",
      "the high was 61 degrees!",
      line("Sthe high was <C-w><C-w> degrees"),
      "the high was 61 degrees|!",
    ],
    ["a whole word", "If LINE(I) I2", line("S<M-w>I<M-w>"), "If LINE(I)| I2"],
    ["a word after print", "print it", line("sprint<Esc>i line"), "print line| it"],
    ["every their", "their, their.", line("ftheir<Esc>they're<Esc>j"), "they're, they're|."],
    ["assembly comments", "mov @one\nadd\nsub @two\n", line("S@<Esc>DRI<Enter><Esc>J"), "mov \nadd\nsub \n|"],
    [
      "margins",
      `${"word ".repeat(12)}`,
      `${line("M8,64,4")}<F6>`,
      `${" ".repeat(12)}${"word ".repeat(9)}word\n        word word`,
    ],
    ["ten dates", dates("", 11), line("10{SJuly <C-w><C-w>, <Esc>I2015<Esc>}"), dates("2015", 10) + dates("", 1)],
    [
      "nested loops",
      "frog dog ".repeat(11),
      line("20{10{Sfrog<Esc>Sdog<Esc>}Ipig<Esc>}"),
      `${"frog dog ".repeat(9)}frog dogpig frog dog${"pig".repeat(19)} `,
    ],
    [
      "the innermost pair",
      "begin begin end end",
      line("#{Sbegin<Esc>}I *<Esc>Send<Esc>I *"),
      "begin begin * end * end",
    ],
    ["a sum", "", line("(1+2+3)BD"), "6"],
    ["a comparison", "A", line("(@=^A)BD"), "-1A"],
    ["a number from the scoop", "193|", `<C-r><C-x><C-f>${line("BT(%+1)BD")}`, "194"],
    ["deleting every escape", "a\x1bb\x1bc", line("#{<C-a>(@=$1B)[<C-a>D]}"), "abc|"],
    ["deleting one escape", "a\x1bb\x1bc", line("#{<C-a>(@=$1B)[<C-a>D;]}"), "a|b\x1bc"],
    ["no count before a conditional", "", line("(1)234[Ifrog<Esc>]"), ""],
    ["ten copies", "", line("10Inow is the time"), "now is the time".repeat(10)],
    ["right-justifying", "abc\n", line("S<Enter><Esc><C-q>(8-C)<C-w>_I "), "     abc\n"],
    ["right-justifying eight characters", "abcdefgh\n", line("S<Enter><Esc><C-q>(8-C)<C-w>_I "), "abcdefgh\n"],
    ["twenty ahead", `a${"é".repeat(20)}`, line("(@=^a)[(.+20):]"), `a${"é".repeat(19)}|é`],
    ["the first digit", "ab 42", line("#{<C-a>(@>=$30 & @<lt>=$39)[;]}"), "ab |42"],
    ["deleting on a keystroke", "the the", `${line("Sthe<Esc>(K=^+)[DDD]")}-<C-g>+`, "the |"],
    [
      "0 through 99",
      "",
      line("(0)100{bdi<Enter><Esc>(%+1)}"),
      Array.from({ length: 100 }, (_, n) => `${n}\n`).join(""),
    ],
    ["column 81", `\nab\n${"x".repeat(83)}`, line("<C-s>#{<C-a>(C>80)[;]}"), `\nab\n${"x".repeat(81)}|xx`],
  ]);

  test("the character under the cursor, in hex", async () => {
    expect(status(await inXed("z", line("(@)BS")))).toMatch(/^7A /);
  });

  test("counting", async () => {
    expect(status(await inXed("ba|nana bandana", line("(0)#{sa<Esc>(%+1)}bn")))).toMatch(/^5 /);
  });

  test("the whole character set", async () => {
    const { text } = await inXed("", line("(0)256{BHI - <Esc>BAI<Enter><Esc>(%+1)}"));
    expect(text).toMatch(/^0 - \0\n1 - \x01\n.*\n41 - A\n.*\nC5 - ┼\n.*\nFF - \u00a0\n$/s);
  });
});

describe("commands", () => {
  examples(inXed, [
    ["a count of 0 is 1", "ab|", line("0D"), "a|"],
    ["F with nothing deletes", "a-b-c", line("#F-"), "ab|c"],
    ["F does not find its own replacement", "aa", line("#Fa<Esc>aa"), "aaaa|"],
    ["F backward", "a a a|", line("2-Fa<Esc>bc"), "a |bc bc"],
    ["the direction key, and + against it", "x x|x x", `<C-_>${line("Sx<Esc>I1<Esc>2+Sx")}`, "x 1xx| x"],
    ["a match across the cursor is not behind it", "ab a|b", line("-Sab"), "|ab ab"],
    ["a wildcard matches a line end", "a\nb", line("Fa<C-w>b<Esc>x"), "x"],
    ["the line can change the case sensitivity", "A a A", line("Sa<Esc><C-]>Sa"), "A a A|"],
    ["Z stops at a form feed", "a\fb\nc|d", line("Z"), "a\f|d"],
    ["Z twice", "a\fb\fc|d", line("2Z"), "a\f|d"],
    ["K, X and E", "ab|", `<C-r><C-w><C-f>${line("K2XEX")}`, "abab|"],
    ["H", "", line("2H41Hc4H0D"), "AA─\n|"],
    ["BX", "= $fF|", `<C-r><C-x><C-f>${line("BXBDBH")}`, "255FF"],
    ["BT looks only at 80 characters", `${"x".repeat(80)}7|`, `<C-r><C-x><C-f>${line("(5)BTBD")}`, "0"],
    ["any character survives @ and BA", "øé€", line("3{(@)BA<C-a>}"), "øøéé€€"],
    ["direct keys", "one\ntwo\n", line("<C-s><C-r><C-^><C-x><C-f><C-d><F5><Tab><Enter>"), "two\none\n\t\n|"],
    ["keys that send no character", "ab\ncd\n", line("<M-r><Down><Right><M-f><C-d>X"), "ab\ncd\na\nc\n|"],
    ["Ctrl-J pages, and is not Enter", "a\nb", line("<C-j>"), "a\n|b"],
    ["an Alt key in a string is Esc typed quickly", "a", "<M-F>a<M-r>ow<Esc><Esc>", "row"],
    ["an arrow in a string is dropped", "", line("Ia<Left>b"), "ab"],
  ]);
});

describe("loops and errors", () => {
  examples(inXed, [
    ["an error ends the line", "", line("Ia<Esc>Sx<Esc>Ib"), "a"],
    ["also that of a counted command", "x", line("2Sx<Esc>Ib"), "x"],
    ["# ends with its failure, and the line goes on", "x x.", line("#Sx<Esc>Ib"), "x xb."],
    ["an error in a conditional ends the loop around it", "", line("3{(1)[Sx<Esc>]Ia<Esc>}Ib"), "b"],
    ["J in a loop goes to its start", "xx", line("Ia<Esc>{Fx<Esc>y<Esc>J}Ib"), "ayyb"],
    ["J with a count", "", line("Ia<Esc>2JIb"), "aaab"],
    ["; leaves only the inner loop", "", line("2{5{Ia<Esc>;}Ib<Esc>}"), "abab"],
    ["; outside a loop ends the line", "", line("Ia<Esc>;Ib"), "a"],
    ["nested conditionals", "", line("(1)[(0)[Ia<Esc>]Ib<Esc>]"), "b"],
    ["a condition as a count", "", line("(1=1)_Ia<Esc>(1=2)_Ib"), "a"],
    ["moving to the Variable ends at the edge", "abcde", line("#{(.+2):}"), "abcde|"],
  ]);

  test.each([
    ["1+2*3", 7],
    ["(1+2)*3", 9],
    ["7/2", 3],
    ["-7/2", -3],
    ["7\\4", 3],
    ["10-2-3", 5],
    ["6&3", 2],
    ["4!1", 5],
    ["1#2", -1],
    ["2>2", 0],
    ["2>=2", -1],
    ["1<lt>2", -1],
    ["3<lt>=2", 0],
    ["$ff", 255],
    ["^ ", 32],
    ["^<Enter>", 13],
    ["@", 13],
    [".", 2],
    ["c", 9],
    ["$7FFFFFFF+1", -2147483648],
    ["z>1000", -1],
  ])("(%s) is %d", async (expression, value) => {
    expect((await inXed("\té|\n", line(`(${expression})`))).state.variable).toBe(value);
  });

  test.each([
    "{",
    "}",
    "[D",
    "(1",
    "(1+)",
    "($)",
    "BQ",
    "B3",
    "(~1)",
    "(_)",
    "?",
    "-D",
    "5",
    "H",
    "P",
    "M9,3",
    'O"x',
    "S",
  ])("%s is a syntax error that changes nothing", async (mistake) => {
    const editor = await inXed("text", line(`Ia<Esc>${mistake}`));
    expect([editor.text, status(editor)]).toEqual(["text", expect.stringMatching(/^syntax error: /)]);
  });

  test("an error shows until the next key", async () => {
    const editor = await inXed("ab", line("(1/0)"));
    expect(status(editor)).toMatch(/^divide by 0/);
    expect(status(await editor.keys("<C-a>"))).toMatch(/^ok/);
    expect(status(await editor.keys(line("{Sx<Esc>}")))).toMatch(/^ok/);
  });

  test.each(["#{}", "#{#{(1)}}", "J", "#(K)"])("Ctrl-C breaks out of %s", async (loop) => {
    const editor = await inXed("");
    setTimeout(() => editor.editor.keys.type([{ name: "<C-c>" }]), 0);
    await editor.keys(line(loop));
    if (!editor.state.error) await editor.idle();
    expect(status(editor)).toMatch(/^break/);
  });

  test("a line that calls itself is stopped", async () => {
    expect(status(await inXed("", `<C-p>1${line("P1")}`))).toMatch(/^command lines nested too deep/);
  });

  test("replacing in one pass does what one replacement after another does", async () => {
    const letters = (minLength: number, ...units: string[]) =>
      fc.string({ unit: fc.constantFrom(...units), minLength, maxLength: 3 });
    const texts = fc.string({ unit: fc.constantFrom("a", "b", "é", "\n"), maxLength: 30 });
    const property = fc.asyncProperty(
      texts,
      letters(1, "a", "b", "<C-w>", "<Enter>"),
      letters(1, "a", "é"),
      async (text, old, fresh) => {
        const quick = await inXed(text, line(`#F${old}<Esc>${fresh}`));
        expect(quick.marked).toBe((await inXed(text, line(`99F${old}<Esc>${fresh}`))).marked);
      },
    );
    await fc.assert(property, seeded(30));
  });

  test("any line is either parsed or refused as a syntax error", async () => {
    const editors = [(await inXed("")).editor, (await inXedwin("")).editor];
    const unit = fc.constantFrom(
      ...'{}[]()#_;:+-*/\\&!~=<>^$%@.,"019ABFHIJKMOPSbß😀 \x1b\x01\x17\0\n',
      "<F5>",
      "<M-w>",
    );
    const property = fc.property(fc.string({ unit, maxLength: 12 }), fc.constantFrom(...editors), (source, editor) => {
      try {
        expect(parseLine(editor, source).block.body.at(-1)).toMatchObject({ kind: "end", to: source.length });
      } catch (error) {
        expect(error).toBeInstanceOf(SyntaxFault);
      }
    });
    fc.assert(property, seeded(3000));
    expect(() => parseLine(editors[0], "{".repeat(50_000))).toThrow("nested too deep");
  });
});

describe("command lines", () => {
  examples(inXed, [
    ["Esc goes back and forth", "", "<Esc><Esc>a", "a"],
    ["Ctrl-X leaves", "", "<Esc>Ia<C-x>b<C-g>", "b"],
    ["Backspace edits, and leaves an empty line", "", "<Esc>Iab<BS>c<Esc><Esc><Esc><F5>x<BS><BS>d", "acd"],
    ["F1 and F2 get earlier lines", "", `${line("Ia")}${line("Ib")}<F1><C-g><F2><C-g>`, "abab"],
    ["F1 in command mode edits the line before", "", `${line("Ia")}<Esc><F1>b<Esc><Esc>`, "aab"],
    ["Ctrl-P stops the cycling", "", `<C-p>3${line("Ia")}${line("Ib")}<C-p>4<C-g><C-p>3<C-g>`, "abb"],
    ["Ctrl-G in a line starts it again", "a".repeat(200), line("Fa<Esc>b<Esc><C-g>"), "b".repeat(200)],
    ["V and Ctrl-G run a macro in the text", "Ia\x1b\x1b", line("V<C-d><C-g>"), "Ia\x1b\x1ba"],
    ["P runs another line", "", `<C-p>3${line("Ia<Esc>;Ic")}<C-p>4${line("2P3Ib")}`, "aaab"],
    ["a mistake in a called line changes nothing", "", `<C-p>3${line("?")}<C-p>4${line("Ia<Esc>P3")}`, ""],
    ["U takes a line from the text", "Ia\x1b2Ib\x1b\x1b.", `${line("U")}<C-d><C-g>`, "Ia\x1b2Ib\x1b\x1b.abb"],
    ["Ctrl-V puts it there", "", `${line("<F8>Ia")}<C-v>`, "a<F8>Ia\x1b\x1b"],
    ["V reads back what Ctrl-V wrote", "", `${line("<F8>Ia")}<C-x><C-v><C-e>${line("V")}<C-g>`, "a|<F8>Ia\x1b\x1b"],
  ]);

  test("cycling keeps to 10-19, and F1 and F2 reach all twenty", async () => {
    const editor = await inXed("", "<Esc><Esc>".repeat(9));
    expect(status(editor)).toContain("Cmd:19");
    expect(status(await editor.keys("<Esc><Esc>"))).toContain("Cmd:10");
    expect(status(await editor.keys("<C-p>0<F1>"))).toContain("Cmd:19");
    expect(status(await editor.keys("<F2><Esc>"))).toContain("Cmd:1 ");
  });
});

describe("the debugger", () => {
  async function debugging(text: string, typed: string) {
    const editor = await inXed(text);
    editor.editor.run("macro-debugger");
    return editor.keys(line(typed));
  }

  test("runs one command at a time, and says what comes next", async () => {
    const editor = await debugging("xy", "(7)3{Ia<Esc>}");
    await editor.keys("<Space><Space>");
    expect([editor.text, editor.screen]).toEqual(["xy", expect.stringContaining('Next: Insert "a"')]);
    await editor.keys("<Space><Space>");
    expect(editor.screen).toMatch(/Variable: 7 +Nesting depth: 1 +Char index: 5 +Loop count: 2/);
    expect(editor.screen).toMatch(/Before cursor: \$61 "a" +After: \$78 "x"/);
    expect((await editor.keys("rb")).text).toBe("aaabxy");
  });

  test("steps through a replace loop, starts again, and aborts", async () => {
    const editor = await debugging("xxxx", "#Fx<Esc>y");
    expect((await editor.keys("<Space>e<Space><Esc>z")).text).toBe("yyzxx");
  });

  test("shows how the line ended", async () => {
    const editor = await debugging("", "Sx");
    expect((await editor.keys("<Space>")).screen).toContain("Status: Stopped (not found)");
    expect(status(await editor.keys("<Esc>"))).toMatch(/^not found/);
    expect((await editor.keys(`${line("Ia")}<Space>`)).screen).toContain("Status: Completed");
  });
});
