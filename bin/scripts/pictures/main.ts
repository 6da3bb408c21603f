/** Writes docs/pictures/ by playing each scene in the real editor. Names on the command line choose among them. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openMenu } from "../../../src/classroom/menu";
import { Player } from "../../../src/classroom/player";
import { builtInCourse, listedEditor } from "../../../src/classroom/tutor/catalogue";
import { runCourse } from "../../../src/classroom/tutor/tutor";
import type { Host } from "../../../src/editor/host";
import { parseKeys } from "../../../src/editor/keys";
import { createEditor, runEditor } from "../../../src/editor/lifecycle";
import { Session } from "../../../src/editor/session";
import { parseSwitches } from "../../../src/editor/switches";
import { batchHost } from "../../../src/hosts/batch/batch-host";
import { MemoryDisplay } from "../../../src/hosts/memory/memory-display";
import { scratchHost } from "../../../src/hosts/memory/scratch-host";
import { localSystem } from "../../../src/hosts/system/system";
import { type Entry, findEntry } from "../../../src/registry";
import { type Scene, SCENES } from "./scenes";
import { svgOf } from "./svg";

const FOLDER = join(__dirname, "../../../docs/pictures");

async function play(host: Host, entry: Entry, { words = [], lesson }: Scene): Promise<unknown> {
  const { default: personality } = await entry.load();
  if (lesson !== undefined) {
    return runCourse(host, await builtInCourse(entry.name), { editors: listedEditor, firstLesson: lesson - 1 });
  }
  const invocation = { ...parseSwitches(words, personality.switches ?? []), calledAs: entry.name, isAuthentic: false };
  return runEditor(
    await createEditor(new Session(host, { keepsJournal: false }), personality, invocation, { menu: openMenu }),
  );
}

async function picture(scene: Scene): Promise<string> {
  const entry = findEntry(scene.editor)!;
  const display = new MemoryDisplay();
  const host = scratchHost(batchHost(localSystem(), display), scene.files ?? {});
  await play(new Player(parseKeys(scene.keys)).attach(host), entry, scene);
  const { title = entry.title, note = `${entry.machine}, ${entry.year}`, phosphor } = scene;
  return svgOf(display.grid, { title, note, phosphor });
}

async function main(wanted: readonly string[]): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  for (const name of wanted.length > 0 ? wanted : Object.keys(SCENES)) {
    if (!Object.hasOwn(SCENES, name)) throw new Error(`No scene is called ${name}`);
    writeFileSync(join(FOLDER, `${name}.svg`), await picture(SCENES[name]));
    console.log(`docs/pictures/${name}.svg`);
  }
}

void main(process.argv.slice(2));
