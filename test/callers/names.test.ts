/** File names are bytes. Here \udce9 is the byte E9, which is no character by itself. */
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { realWords } from "../../src/hosts/system/inherited";
import { raw } from "../../src/hosts/system/raw-names";
import { fromBytes } from "../../src/text/utf8";
import { launch, Sandbox } from "../support/launch";
import { EDITORS, inShell, keysFor, load } from "./support";

const CAFE = "caf\udce9.txt";
/** The same, for bash. */
const [FILE, FOLDER] = ["$'caf\\xe9.txt'", "$'d\\xff'"];

function withNames() {
  const sandbox = new Sandbox();
  mkdirSync(raw(sandbox.path("d\udcff")));
  writeFileSync(raw(sandbox.path(CAFE)), "old\n");
  writeFileSync(raw(sandbox.path("d\udcff/in")), "old\n");
  symlinkSync(raw(CAFE), sandbox.path("link"));
  return sandbox;
}

const read = (sandbox, name) => readFileSync(raw(sandbox.path(name)), "utf8");
const namesIn = (folder) => readdirSync(raw(folder), { encoding: "buffer" }).map(fromBytes).sort();

test.each(EDITORS)("%s saves the file that it read, by name and through a link", async (name) => {
  const [personality, sandbox] = [await load(name), withNames()];
  for (const file of [CAFE, "link"]) {
    const editor = await launch(personality, { args: [file], sandbox, keepsJournal: true });
    await editor.keys(keysFor(personality, "top", "insert", "finish"));
  }
  expect(read(sandbox, CAFE)).toBe("new new old\n");
  expect(namesIn(sandbox.work).filter((file) => file.includes("\ufffd"))).toEqual([]);
});

test.each([
  ["nano", "<C-r>caf<Tab><Enter>"],
  ["nano", "<C-r><C-t><C-w>.txt<Enter><Enter>"],
  ["pico", "<C-r>./caf<Tab><Enter>"],
  ["pico", "<C-r><C-t><C-w>.txt<Enter><Enter>"],
])("%s finds such a file with %s", async (name, keys) => {
  const sandbox = withNames();
  const args = name === "pico" ? ["-e", "-o", "."] : [];
  expect((await (await launch(await load(name), { args, sandbox })).keys(keys)).text).toBe("old\n");
});

test("without /proc, a word's bytes are found on the disk, or it is refused", () => {
  const sandbox = withNames();
  const real = (name) => realWords([`--record=${sandbox.path(name)}`], sandbox.path("no-proc"))[0];
  expect(real("d\ufffd/new")).toBe(`--record=${sandbox.path("d\udcff/new")}`);
  expect(() => real("new\ufffd")).toThrow("not UTF-8");
  writeFileSync(raw(sandbox.path("caf\udce8.txt")), "");
  expect(() => real("caf\ufffd.txt")).toThrow("not UTF-8");
});

describe("the executable", () => {
  test("keeps the bytes of operands, option values and backups", () => {
    const sandbox = withNames();
    inShell(
      sandbox,
      `retroed -B --backupdir=${FOLDER} --record $'r\\xe9' --play 'x<C-s><M-.>y<C-s>' ${FILE} $'n\\xe8'`,
    );
    expect([read(sandbox, CAFE), read(sandbox, "n\udce8")]).toEqual(["xold\n", "y\n"]);
    expect(namesIn(sandbox.work)).toEqual([CAFE, "d\udcff", "link", "n\udce8", "r\udce9"]);
    expect(namesIn(sandbox.path("d\udcff"))[0]).toMatch(/caf\udce9\.txt~$/);
  });

  test("keeps those of its folder and of HOME, also for commands", () => {
    const sandbox = withNames();
    writeFileSync(raw(sandbox.path("d\udcff/.nanorc")), "set tabstospaces\nset tabsize 2\n");
    inShell(sandbox, `cd ${FOLDER}; HOME=$PWD retroed --play '<Tab><C-t>cat in ~/in ../'${FILE}'<Enter><C-s>' in`);
    expect(read(sandbox, "d\udcff/in")).toBe(`  ${"old\n".repeat(4)}`);
  });

  test("finds nothing in a deleted folder, but the way out of it", () => {
    const sandbox = new Sandbox({ f: "old\n" });
    const { stdout } = inShell(
      sandbox,
      `mkdir gone; cd gone; rmdir ../gone
       retroed --print-screen --play 'x<C-s>' ${sandbox.path("f").slice(1)}
       retroed --play '<C-t>echo y<Enter><C-s>' ../f`,
    );
    expect([stdout, sandbox.read("f")]).toEqual([
      expect.stringContaining("No such file"),
      expect.stringMatching(/y\nold\n$/),
    ]);
  });
});
