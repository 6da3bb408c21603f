import fc from "fast-check";
import { formatMacro, parseMacro } from "../../personalities/ved/keys/key-names";
import { formatDefs, parseDefs } from "../../personalities/ved/settings/defs-format";
import { formatKeys, parseKeys } from "../../src/editor/keys";
import { seeded } from "../support/seed";
import { after, testEdits } from "./support";

describe("macros", () => {
  testEdits([
    ...[..."ABDFGKNTUVW"].map((key) => [`CTRL-${key}`, "", `<M-:>${key}hi<Esc><C-${key}>`, "hi|"]),
    ["hold commands, which do not run meanwhile", "a\nb\n", "<M-:>a-<Left><Down><Esc><C-a><C-a>", "-a\n-b\n|"],
    ["of two keys", "", "<M-->zhi<Esc><C-o>Z<C-o>z", "hihi|"],
    ["call each other", "", "<M-:>Ax<Esc><M-:>V(<C-a>)<Esc><C-v>", "(x)|"],
    ["answer prompts", "a b", "<M-:>A<M-f>b<Enter>x<Esc><C-a>", "a x|b"],
    ["work at a prompt", "a b", "<M-:>Ab<Esc><M-f><C-a><Enter>", "a |b"],
    ["stop at an error", "", "<M-:>Ax<M-c>y<Esc><C-a><Space>", "x|"],
    ["nest nine deep", "", "<M-:>Ax<C-a>y<Esc><C-a><Space>", "xxxxxxxxx|"],
    [
      "loop until nothing is found",
      "a".repeat(30),
      "<M-:>A<M-f>a<Enter><Del>b<C-a><Esc><C-a><Space>",
      `${"b".repeat(30)}|`,
    ],
    ["end at an Esc that runs into the next key", "ab", "<M-:>A<M-Y>x<C-M-a>", "x|"],
    ["loop to the end of the file", "a\n".repeat(30), "<M-:>A-<Down><M-Left><C-a><Esc><C-a>", `${"-a\n".repeat(30)}|`],
    ["loop to a last line with no return", "a\nb\nc", "<M-:>A-<Down><M-Left><C-a><Esc><C-a>", "-a\n-b\n-|c"],
    ["loop to the end of such a line", "a\nb\nc", "<M-:>A<M-Right>;<Down><C-a><Esc><C-a>", "a;\nb;\nc;|"],
    ["change it once, going down first", "a\nb\nc", "<M-:>A<Down><M-Right>;<C-a><Esc><C-a>", "a\nb;\nc;|"],
    ["and once at its start", "a\nb\nc", "<M-:>A<Down><M-Left>-<C-a><Esc><C-a>", "a\n-b\n-|c"],
    ["loop to the start of the file", "a".repeat(30), "<M-Down><M-:>A<BS><C-a><Esc><C-a>x", "x|"],
    ["loop through each other", "a".repeat(30), "<M-:>A<Del><C-b><Esc><M-:>Bb<C-a><Esc><C-a>", `${"b".repeat(30)}|`],
    [
      "loop with a helper",
      "a".repeat(12),
      "<M-:>B-<Esc><M-:>A<C-b><C-b><Right><C-a><Esc><C-a>",
      `${"--a".repeat(12)}|`,
    ],
    ["do not loop where nothing could end it", "", "<M-:>Ax<C-a><Esc><C-a><Space>", "xxxxxxxxx|"],
    ["take a paste as text", "", "<M-:>A<Paste>a<C-b><Enter>b<EndPaste><Esc><M-:>B!<Esc><C-a>", "a\nb|"],
    ["do nothing until they are defined", "", "<C-a><C-o>a", "|"],
    ["refuse other keys", "", "<M-:>C<Space><M-->1<Space>x", "x|"],
    ["the number register", "", "<M-8> <M-8> <M-8>", "0 1 2|"],
    [
      "with a start and an increment",
      "",
      "<M-7>10<Enter>5<Enter><M-8> <M-8> <M-7>1<Enter><Enter><M-8> <M-8>",
      "10 15 1 6|",
    ],
    ["counting down, in 16 bits", "", "<M-7>1<Enter>65535<Enter><M-8> <M-8> <M-8>", "1 0 65535|"],
    ["after an illegal value", "", "<M-7>65536<Enter><Space><M-8>", "0|"],
    ["the file name", "", "<C-o>*", "t.txt|"],
  ]);

  test.each([
    [false, 30],
    [true, 28],
  ])("with --authentic %s hold %d of 30 keys", async (isAuthentic, count) => {
    expect((await after("", `<M-:>A${"x".repeat(30)}<Esc><C-a>`, { isAuthentic })).text).toHaveLength(count);
  });
});

describe("key names", () => {
  test.each([
    ["Ann Example", "Ann Example"],
    ["\\UP\\DOWN\\LEFT\\RIGHT\\ENTER\\SPACE\\BREAK", "<Up><Down><Left><Right><Enter> <Del>"],
    ["\\CTRL-UP\\ALT-Fx\\shft-left\\Alt-DownEnd", "<C-Up><M-f>x<S-Left><M-Down>End"],
    ["\\SHFT-BREAK\\CTRL-BREAK\\ALT-BREAK\\ALT-SPACE\\ALT-ENTER", "<BS><Esc><M-Del><M-Space><M-Enter>"],
    ["\\ALT--\\ALT-,\\ALT-F1\\SHFT-F1\\\\", "<M--><M-,><M-f>1<S-F1>\\"],
    ["\\CTRL-O\\LEFT\\CTRL-O*\\CTRL-O-RIGHT\\CTRL-O-*", "<C-o><Left><C-o>*<C-o><Right><C-o>*"],
  ])("%s", (source, keys) => {
    expect(formatKeys(parseMacro(source))).toBe(keys);
  });

  test("are written so that they read back", () => {
    const keys =
      "<M-u> <M-d> <M-e> <M-f> <C-o> <BS> <Esc> <Del> <Tab> <F1> <S-F2> <Home> <PgUp> <M-lt> <M-gt> <M-\\> <M-U>";
    const pieces = [...keys.split(" "), "<Enter>", "<C-M-Up>", "<lt>", ..."p own nter 1 - \\ > é".split(" "), " "];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces)), (chosen) => {
        const macro = parseKeys(chosen.join(""));
        expect(parseMacro(formatMacro(macro))).toEqual(macro);
      }),
      seeded(500),
    );
  });
});

describe("Ved..Defs", () => {
  const withDefs = (defs: string, keys = "") => after("", keys, { files: { "Ved..Defs": defs } });

  test.each(["\r", "\n", "\r\n"])("is read with %j between its lines, in any case", async (lineEnd) => {
    const lines = [
      "* note",
      "",
      "tabs=5, 3",
      "Wrap=off",
      "OVERSTRIKE=ON",
      "indent=On",
      "CASEMATCH=ON",
      "a=x=",
      "oz= Y",
    ];
    const editor = await withDefs(lines.join(lineEnd), "<C-a><C-o>z");
    expect(editor.state.defaults).toMatchObject({
      tabs: [2, 4],
      wraps: false,
      overstrikes: true,
      indents: true,
      matchesCase: true,
    });
    expect(editor.text).toBe("x= Y");
  });

  test.each(["TABS=81", "TABS=4,x", "WRAP=maybe", "C=x", "B=\\NOPE", "B=\\ALT-", "words"])(
    "names the bad line %s",
    async (line) => {
      const editor = await withDefs(`* first\n${line}\nA=fine\n`);
      expect(editor.screen).toMatch("Ved..Defs line 2");
      expect(editor.screen).toMatch(line);
      expect((await editor.keys("<Space><C-a>")).text).toBe("fine");
    },
  );

  test("comes from the current folder, or else from retroed's own", async () => {
    const files = { "~/.config/retroed/Ved..Defs": "A=far" };
    expect((await after("", "<C-a>", { files })).text).toBe("far");
    expect((await after("", "<C-a>", { files: { ...files, "Ved..Defs": "A=near" } })).text).toBe("near");
  });

  test.each([
    ["d", "Ved..Defs"],
    ["E", "~/.config/retroed/Ved..Defs"],
  ])("ALT-/ %s writes %s", async (key, path) => {
    const editor = await after("", `<M-i><M-:>A<M-f>a b<Enter><Esc><M-->Bx <Esc><M-/>${key}`);
    expect(editor.file(path)).toMatch(/^INDENT=ON\n[^]*^TABS=9,17,.*\nA=\\ALT-Fa b\\ENTER\nOB=x\\SPACE\n$/m);
  });

  test("ALT-/ is cancelled by any other key", async () => {
    const editor = await after("", "<M-/>x");
    expect([editor.file("Ved..Defs"), editor.text]).toEqual([undefined, ""]);
  });

  test("CTRL-O-/ reloads it after a yes, and is silent where there is none", async () => {
    expect((await withDefs("A=old", "<M-:>Anew<Esc><C-o>/n<C-a><C-o>/y<C-a>")).text).toBe("newold");
    expect((await after("", "<M-:>Anew<Esc><C-o>/y<C-a>")).text).toBe("new");
  });

  test("any lines parse, and what they set survives writing", () => {
    const pieces =
      "A= OB= TABS= WRAP= ON 3 , \\ ALT- CTRL- SHFT- O- UP BREAK F1 < > <x> <Paste> <no> * x ß İ \t \0".split(" ");
    const line = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((chosen) => chosen.join(""));
    fc.assert(
      fc.property(fc.array(line.map((rest) => `A=${rest}`)), fc.array(line), (macros, others) => {
        const { defaults } = parseDefs([...macros, ...others], Infinity);
        expect(parseDefs(formatDefs(defaults).split("\n"), Infinity)).toEqual({ defaults, faults: [] });
      }),
      seeded(300),
    );
  });
});
