/** Journals that release 0.1.0 wrote in /tmp/retroed-fixture, each left by kill -9 after typing at the start. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { journalFolder } from "../../src/editor/journal/places";
import { MemoryFiles } from "../../src/hosts/memory/memory-files";
import { MEMORY_FOLDERS } from "../../src/hosts/memory/scratch-host";
import { findEntry } from "../../src/registry";
import { fromBytes, toBytes } from "../../src/text/utf8";
import { launch } from "../support/launch";

const FIXTURES = join(__dirname, "../fixtures/release-0.1.0/journals");
const FOLDER = "/tmp/retroed-fixture";
const TEXTS = {
  "small.txt": "caf\udce9\r\ntwo\nthree\r\n",
  "large.txt": "a line of a large file\n".repeat(60_000),
  "NOTE.TXT": "one\ntwo\n",
};

/** The files have their old content, but other stamps. */
async function reopen(name: string, args: string[]) {
  const [files, state] = [new MemoryFiles(), journalFolder({ folders: MEMORY_FOLDERS })];
  [FOLDER, state].forEach((folder) => files.makeFolder(folder));
  files.changeFolder(FOLDER);
  for (const [file, text] of Object.entries(TEXTS)) files.write(file, () => [toBytes(text)]);
  for (const file of readdirSync(FIXTURES)) {
    files.write(file.endsWith(".JRL") ? file : `${state}/${file}`, () => [readFileSync(join(FIXTURES, file))]);
  }
  const process = { id: 1, user: "user", machine: "another", startOf: () => "" };
  const host = (real) => ({ ...real, files, process, folders: MEMORY_FOLDERS });
  return { files, editor: await launch((await findEntry(name).load()).default, { args, host, keepsJournal: true }) };
}

test.each([
  ["nano", "small.txt", "has unsaved changes"],
  ["pico", "large.txt", "seems to be the same"],
  ["alphaxed", "NOTE.TXT", "restore the journal file?"],
  ["qed", "NOTE.TXT", "has unsaved changes"],
])("%s recovers %s", async (name, file, offer) => {
  const { editor, files } = await reopen(name, [file]);
  expect(editor.screen).toContain(offer);
  await editor.keys("Y<Enter><S-F12>save and leave<Enter>");
  expect(fromBytes(files.read(file)) === `new ${TEXTS[file]}`).toBe(true);
});

test("a text with no name is recovered", async () => {
  const { editor } = await reopen("nano", []);
  expect((await editor.keys("Y<Enter>")).text).toMatch(/^idea\n?$/);
});
