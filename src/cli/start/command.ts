/** dist/retroed.js, the `retroed` command: it starts the bundle, and passes on the name by which it was called. */
import "./node-version";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, join } from "node:path";
import { Script } from "node:vm";
import { codeOf } from "../../hosts/system/system-errors";
import type { Launch } from "../main";
import { CodeCache } from "./code-cache";
import { reportBugs } from "./failures";

const BUNDLE = join(__dirname, "bundle.js");
/** By then an editor has drawn its first screen, and V8 has not yet dropped the code that only a start needs. */
const SETTLING_TIME = 500;

let scratch = Buffer.alloc(0);

/** Always into the same memory, since fresh memory is what a start mostly waits for. */
function read(path: string): Buffer {
  const fd = openSync(path, "r");
  try {
    const { size } = fstatSync(fd);
    if (size > scratch.length) scratch = Buffer.allocUnsafeSlow(size * 2);
    return scratch.subarray(0, readSync(fd, scratch, 0, size, 0));
  } finally {
    closeSync(fd);
  }
}

/**
 * Cached code costs time whether or not it runs, so each editor has a cache of its own. The command line has not been
 * parsed yet, so this is a guess; a wrong one only slows the start.
 */
function cacheName(calledAs: string, words: readonly string[]): string {
  const line = ` ${words.join(" ")} `;
  const link = basename(calledAs).replace(/^(retroed|start)(\.js)?$/, "");
  const editor = / --as[= ](\S+)/.exec(line)?.[1] ?? (link || process.env.RETROED_AS || "default");
  return (/^[\w-]+$/.test(editor) ? editor.toLowerCase() : "other") + (line.includes(" --batch ") ? "-batch" : "");
}

function load(name: string): { script: Script; cache: CodeCache } {
  try {
    reportBugs(`${BUNDLE}.map`);
    const bytes = read(BUNDLE);
    const [source, cache] = [bytes.toString(), new CodeCache(__dirname, name, bytes)];
    return { script: new Script(source, { filename: BUNDLE, cachedData: cache.find(read) }), cache };
  } catch (error) {
    if (!(error instanceof SyntaxError) && codeOf(error) === undefined) throw error;
    console.error(`retroed: ${__dirname} is damaged (${(error as Error).message}). Install or build it again.`);
    process.exit(1);
  }
}

function keepCode(script: Script, cache: CodeCache): void {
  const keep = (): void => {
    process.off("exit", keepIfWell);
    cache.keep(script);
  };
  const keepIfWell = (status: number): void => (status === 0 ? keep() : undefined);
  process.on("exit", keepIfWell);
  setTimeout(keep, SETTLING_TIME).unref();
}

const [, calledAs, ...words] = process.argv;
const { script, cache } = load(cacheName(calledAs, words));
const bundle = {} as { exports: { main(launch: Launch): Promise<never> } };
script.runInThisContext({ displayErrors: false })(bundle, require, BUNDLE, __dirname);
void bundle.exports.main({
  launcher: join(__dirname, "../bin/retroed"),
  calledAs,
  words,
  importModule: (url) => import(url),
  // Undefined if no cache was given, and true if V8 did not take it.
  onEditing: script.cachedDataRejected === false ? undefined : () => keepCode(script, cache),
});
