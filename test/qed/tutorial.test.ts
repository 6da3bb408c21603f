import { commandLine, numbered, place, start, typed } from "./support";

test("the tutorial can be followed from start to end", async () => {
  const editor = await start({ files: { inform: numbered(60) } });
  const lines = () => editor.text.split("\n").slice(0, -1);

  // The first screen, options and errors.
  expect(editor.rows[0]).toBe("Last=0  (0  ,1)  a+ b- c+ d- f- i- j- l- m+ n- s- t- w+");
  expect(editor.cursor).toEqual([1, 0]);
  await editor.keys("ob+<Enter>ob-<Enter>ox<BS>b~<Enter>junk<C-x>abc<Enter>");
  expect(commandLine(editor)).toBe("unknown command");
  await editor.keys("ignored<Enter>");
  expect([commandLine(editor), editor.rows[2]]).toEqual(["", "·".repeat(80)]);

  // Appending and inserting lines.
  await editor.keys("<F1>");
  expect(editor.rows[0]).toMatch(/^Last=1 {2}\(1 {2},1\).* c- .* n\+/);
  expect(editor.rows[1]).toBe("░".repeat(80));
  await editor.keys("Three boats for the harbouur<Enter>Nine for the light bay<Enter>One for the mole<Enter><F1>");
  expect(place(editor)).toEqual([3, 1]);
  await editor.keys("<Up><F2><F2>");
  expect(lines()).toHaveLength(3);
  await editor.keys("<F2>Seven for the sound<F2><Down><Down><F1>One disk to call them<F1>");
  expect(editor.rows[0]).toContain("n-");

  // Deleting, restoring, replacing and inserting characters.
  await editor.keys("<C-Tab><Right><Right>x<BS><BS><BS><S-Tab><Del><Del><Del><C-Ins><C-Ins><C-Ins>");
  await editor.keys("<C-Right>bell<Home><C-Tab><Left><Left><Del>");
  await editor.keys("<Down><Down><C-Tab><C-Left><C-Left><Del><Del><Del><Del><Del><Ins>dark<Ins>");
  const poem = [
    "Three boats for the harbour",
    "Seven for the sound",
    "Nine for the dark bay",
    "One for the mole",
    "One bell to call them",
  ];
  expect(lines()).toEqual(poem);

  // Saving, and a longer file.
  await editor.keys(typed("w poem"));
  expect([editor.file("poem"), place(editor)]).toEqual([poem.join("\n") + "\n", [3, 18]]);
  await editor.keys("x" + typed("e inform"));
  expect(commandLine(editor)).toMatch(/^buffer has been modified/);
  await editor.keys("<Enter>ee inform<Enter><PgDn>");
  expect([editor.rows[2], place(editor)]).toEqual([expect.stringMatching(/^line 23·/), [25, 1]]);
  await editor.keys("<M-b><End>" + typed("vc1") + "<C-Home><Down><Begin>");
  expect(editor.rows[2]).toBe("line 59");

  // Double spacing, deleting lines and bringing them back.
  await editor.keys("<Home><F1><Down><Enter><F1>");
  expect(lines().slice(0, 4)).toEqual(["line 1", "", "line 2", "line 3"]);
  await editor.keys("<Home><Down><F3><F3><C-F2>");
  expect(editor.text).toBe(numbered(60));

  // Joining, splitting, centring and tags.
  await editor.keys("<F6><F5><C-F4>");
  expect(lines().slice(1, 3)).toEqual([" ".repeat(27) + "line 2", "line 3"]);
  await editor.keys("<F7><Down><F7><Down><F8>m");
  expect(
    lines()
      .slice(0, 4)
      .map((line) => line.trim()),
  ).toEqual(["line 1", "line 4", "line 2", "line 3"]);
  await editor.keys(typed("5,$d", "1d") + "<F9><F10><S-Tab>$<Enter>");
  expect(lines()).toHaveLength(1);

  // Filling as you type, and indenting.
  await editor.keys(typed("vr20of+") + "<C-x>The tide came in over the flats<M-j> at dusk and left it all quiet");
  expect(lines()).toEqual(["The tide came in", "over  the  flats  at", "dusk  and  left   it", "all quiet"]);
  await editor.keys("<F1><C-b>in<Enter><C-b>deeper<Enter><C-e>out<Enter><C-e>done<F1>");
  expect(lines().slice(4)).toEqual(["    in", "        deeper", "    out", "done"]);

  // Learning, searching, files and the shell.
  await editor.keys("<C--><C-a><C-Tab>!<Up><C-c><C-a>" + typed("/DEEP/"));
  expect([lines().slice(6), place(editor)]).toEqual([
    ["    out!", "done!"],
    [6, 9],
  ]);
  await editor.keys(typed("f notes", "w", "7,8w part", "1wa part", "!!cp part copy", "0r copy", "q"));
  expect(lines().slice(0, 3)).toEqual(["    out!", "done!", "The tide came in"]);
  expect(editor.quit).toBeUndefined();
  await editor.keys("<Enter>qq<Enter>");
  expect([editor.quit?.status, editor.file("notes")?.split("\n").length]).toEqual([0, 9]);
});
