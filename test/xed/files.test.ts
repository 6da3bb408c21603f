import { readFileSync } from "node:fs";
import xed from "../../personalities/xed";
import { launch, Sandbox } from "../support/launch";
import { inXed, line, status } from "./support";

const QUIT = line("Q");

describe("saving", () => {
  test("Q saves with a backup, and keeps the line ends", async () => {
    const editor = await inXed("a\r\n", `x<Enter>${QUIT}`);
    expect([editor.file("t.txt"), editor.file("t.bak"), editor.quit?.status]).toEqual(["x\r\na\r\n", "a\r\n", 0]);
  });

  test("T saves nothing", async () => {
    const editor = await inXed("a", `x${line("t")}`);
    expect([editor.file("t.txt"), editor.file("t.bak"), editor.quit?.status]).toEqual(["a", undefined, 0]);
  });

  test("C saves, and a Q after it leaves the backup alone", async () => {
    const editor = await inXed("a", `x${line("C")}`);
    expect([editor.file("t.txt"), editor.quit]).toEqual(["xa", undefined]);
    expect((await editor.keys(QUIT)).file("t.bak")).toBe("a");
  });

  test("the input file is never overwritten, even by a backup", async () => {
    const editor = await launch(xed, { args: ["t.bak", "t.txt"], files: { "t.bak": "in", "t.txt": "old" } });
    await editor.keys(`x${QUIT}y`);
    expect(["t.bak", "t.txt", "t.txt.bak"].map((name) => editor.file(name))).toEqual(["in", "xin", "old"]);
  });

  test("a failed save ends the line even in a loop, and nothing is lost", async () => {
    const editor = await launch(xed, { args: ["nowhere/t.txt"] });
    await editor.keys(`x${line("{Q}T")}`);
    expect([editor.quit, editor.text, status(editor)]).toEqual([
      undefined,
      "x",
      expect.stringMatching(/^No such file/),
    ]);
  });

  test("a text with no name gets one from O", async () => {
    const editor = await (await launch(xed)).keys(`x${QUIT}`);
    expect(status(editor)).toMatch(/^no file name/);
    expect((await editor.keys(line('O"new.txt"Q'))).file("new.txt")).toBe("x");
  });

  test("a CP437 file shows its boxes, and gets new ones in its own encoding", async () => {
    const editor = await inXed("\udcda\udcc4\udcbf\n", "<C-d><M-d>103€");
    expect([editor.text, status(editor)]).toEqual(["┌─┐\n└─┘", expect.stringContaining("cannot hold")]);
    await editor.keys(QUIT);
    expect(readFileSync(editor.sandbox.path("t.txt"), "hex")).toBe("dac4bf0ac0c4d9");
  });

  test.each([
    ["Latin-1", "caf\udce9 Gr\udcf6\udcdfe na\udcefve", "café Größe naïve"],
    ["code page 437", "caf\udc82 Stra\udce1e 5 m\udcfd", "café Straße 5 m²"],
  ])("prose in %s is told from the other", async (_, bytes, text) => {
    const editor = await inXed(bytes, QUIT);
    expect([editor.text, editor.file("t.txt")]).toEqual([text, bytes]);
  });

  test("L and / print", async () => {
    const sandbox = new Sandbox({ "t.txt": "text" });
    sandbox.write("lp", "#!/bin/sh\ncat >>printed\n", 0o755);
    const editor = await launch(xed, {
      sandbox,
      args: ["t.txt"],
      environment: { PATH: `${sandbox.work}:/bin:/usr/bin` },
    });
    expect((await editor.keys(line("L/"))).file("printed")).toMatch(/^text.*DIRECT COMMANDS/s);
  });
});

describe("moving text between files", () => {
  const files = { "cat.fil": "cat\n" };

  test("the manual's way: scoop, K, O and A", async () => {
    const editor = await inXed("frog\n|pond\n", `<C-r><C-w><C-f>${line("K")}${line('o"cat.fil"a')}<F5>${QUIT}`, {
      files,
    });
    expect(["t.txt", "cat.fil", "cat.bak"].map((name) => editor.file(name))).toEqual([
      "frog\npond\n",
      "frog\ncat\n",
      "cat\n",
    ]);
  });

  test("O keeps the buffer, and A reads in at the cursor", async () => {
    const editor = await inXed("a\n|b\n", line('O"cat.fil"'), { files });
    expect(editor.screen).not.toContain("cat\n");
    expect((await editor.keys(line("A"))).marked).toBe("a\n|cat\nb\n");
    expect(status(await editor.keys("<C-g>"))).toMatch(/^end of file/);
  });

  test("what was never read is still saved", async () => {
    const editor = await inXed("a", `${line('O"cat.fil"')}<C-d><Del>b${QUIT}`, { files });
    expect(editor.file("cat.fil")).toBe("abcat\n");
  });

  test("W empties the buffer into the output", async () => {
    const editor = await inXed("first", `${line("W")}<C-e><BS>,second`);
    expect(editor.screen).not.toContain("first");
    expect((await editor.keys(QUIT)).file("t.txt")).toBe("first,second");
  });

  test("O starts over, and drops what was written", async () => {
    expect((await inXed("a\n", `x${line("WOA")}y${QUIT}`)).file("t.txt")).toBe("ya\n");
  });

  test.each(["O", 'O"cat.fil"'])("undo brings back unsaved text that %s has dropped", async (open) => {
    const editor = await inXed("", `work${line("W")}more${line(open)}`, { files });
    expect([editor.text.includes("work"), status(editor)]).toEqual([false, expect.stringMatching(/^output dropped/)]);
    expect((await editor.keys("<S-F12>undo<Enter>")).screen).toContain("workmore");
  });

  test("saving and reading the file again leaves the backup as it was", async () => {
    const editor = await inXed("a", `x${line("WCOA")}${QUIT}`);
    expect([editor.file("t.txt"), editor.file("t.bak")]).toEqual(["xa", "a"]);
  });

  test.each([
    [false, true],
    [true, false],
  ])("after the last G typing goes on at the end (authentic: %s)", async (isAuthentic, staysInSight) => {
    const editor = await inXed("first", "<F4>!", { isAuthentic });
    expect(editor.screen.includes("first")).toBe(staysInSight);
    expect((await editor.keys(QUIT)).file("t.txt")).toBe("first!");
  });
});

describe("a large file", () => {
  const row = (number: number) => `line ${String(number).padStart(4, "0")}\n`;
  const large = Array.from({ length: 9999 }, (_, index) => row(index + 1)).join("");
  const authentic = { isAuthentic: true };

  test("is one buffer", async () => {
    const editor = await inXed(large, "<F4>");
    expect(status(editor)).toMatch(/^end of file/);
    expect(status(await editor.keys("<C-d><F7>"))).toMatch(/^Line: 10000/);
  });

  test("is paged with --authentic, and saved whole", async () => {
    const editor = await inXed(large, "a", authentic);
    expect(status(editor)).toContain("Rem:9999 ");
    expect(status(await editor.keys(line("S9000")))).toMatch(/^not found/);
    expect(status(await editor.keys("<F4><C-e><F7>"))).toMatch(/^Line: 5401 .* At:0 /);
    expect((await editor.keys(`b${QUIT}`)).file("t.txt")).toBe("a" + large.replace(row(5401), `b${row(5401)}`));
  });

  test("is searched to its end by N", async () => {
    expect(status(await inXed(large, `${line("N9000")}<F7>`, authentic))).toMatch(/^Line: 9000 /);
  });

  test("can be worked through by a loop with G", async () => {
    const editor = await inXed(large, line("#{#Fline<Esc>row<Esc>G}Q"), authentic);
    expect(editor.file("t.txt")).toBe(large.replaceAll("line", "row"));
  });

  test("gives A one line at a time once the buffer is nearly full", async () => {
    expect(status(await inXed(large, `<C-d>${line("2A")}`, authentic))).toContain("Rem:9980 ");
  });

  test("slides through the buffer by a line or a page", async () => {
    expect(status(await inXed(large, "<C-PgDn><C-End><F7>", authentic))).toMatch(/^Line: 23 .*Rem:10000 /);
  });

  test("leaves room for the scoop", async () => {
    const editor = await inXed(large + large, `${line("(30000):<C-r><C-e><C-f>G")}`, authentic);
    expect(status(editor)).toContain("Rem:31000 ");
  });

  test("is cut inside a line that no buffer holds", async () => {
    const editor = await inXed(`${"é".repeat(70_000)}end`, `${line("Nend")}!${QUIT}`, authentic);
    expect(editor.file("t.txt")).toBe(`${"é".repeat(70_000)}end!`);
  });
});

describe("switches", () => {
  test("/P protects the text", async () => {
    const editor = await inXed("a", "x", { args: ["/p"] });
    expect([editor.text, status(editor)]).toEqual(["a", expect.stringMatching(/^protected/)]);
    expect((await editor.keys(QUIT)).quit?.status).toBe(0);
  });

  test("/C runs a line, and /L strips carriage returns", async () => {
    const editor = await launch(xed, { args: ["/L", "t.txt", "/C", "Fa`b^`Q``"], files: { "t.txt": "a\r\n" } });
    expect(editor.file("t.txt")).toBe("b\n\n");
  });

  test("/N and /F change the screen", async () => {
    expect((await inXed("a", "", { args: ["/N", "/F"] })).screen.trimEnd()).toBe("a");
  });

  test("a third file is refused", async () => {
    await expect(launch(xed, { args: ["a", "b", "c"] })).rejects.toThrow("no more");
  });
});
