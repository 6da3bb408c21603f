// Packs esbuild's chunks into the one file that bin/retroed reads, so that a start loads only the code that it needs.
//
// Node 20 cannot give ES modules a code cache, so each chunk becomes a function that is given `require` and returns its
// exports. The file is the size of an index (4 bytes), the index as JSON ({ name: [offset, cache size, source size] }),
// and then each chunk's V8 code cache and source. The cache comes first because V8 copies one that is not aligned.
"use strict";
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { basename, join } = require("node:path");
const v8 = require("node:v8");
const { Script } = require("node:vm");

function importAsConstant(_, clause, from) {
  const names = clause?.replace(/^\s*\*\s*as /, "").replaceAll(" as ", ":");
  return `${names ? `const ${names}=` : ""}require(${from});`;
}

/**
 * Rewrites the few forms of import and export that esbuild writes. No module of ours exports a variable that changes.
 */
function asFunction(module) {
  const body = module
    .replace(/(?<=^|[;}])import(?:(\{[^{}]*\}|\* ?as \w+| \w+) ?from)?("[\w./:-]+");/g, importAsConstant)
    .replace(/\bimport\(("[\w./-]+")\)/g, (_, name) => `Promise.resolve(require(${name}))`)
    .replace(/export\{([^{}]*)\};\s*$/, (_, names) => `;return{${names.replace(/([\w$]+) as ([\w$]+)/g, "$2:$1")}};`);
  // The launcher reads it as Latin-1, which is quickest. esbuild escapes all but regular expressions.
  const ascii = body.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(function(require){"use strict";${ascii}\n})`;
}

/** A script with every function compiled. */
function compiledWhole(source, filename) {
  v8.setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  v8.setFlagsFromString("--lazy");
  return script;
}

/** Opens a file and types into it in every personality, which compiles the functions that a start needs. */
async function rehearse(scripts) {
  const folder = mkdtempSync(join(tmpdir(), "retroed-build-"));
  const loaded = new Map();
  const load = (name) => {
    if (scripts.has(name) && !loaded.has(name)) loaded.set(name, scripts.get(name).runInThisContext()(load));
    return scripts.has(name) ? loaded.get(name) : require(name);
  };
  const { localSystem, run } = load("./main.js");
  const retroed = (...words) => run(localSystem(folder, { HOME: folder }), { launcher: "", calledAs: "", words });
  try {
    writeFileSync(join(folder, "t.txt"), "one\ntwo\n");
    for (const name of (await retroed("--list")).message.match(/^\S+/gm)) {
      await retroed(`--as=${name}`, "--batch", "--play", "x<BS><Down>", "t.txt");
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Loading a function from a cache costs time whether or not it runs, so a cache holds only those that ran in a
 * rehearsal. That has no terminal, so the chunk that drives one is compiled whole.
 */
module.exports = async function pack({ outputFiles, metafile }) {
  const nameOf = (path) => `./${basename(path)}`;
  const sources = new Map(outputFiles.map(({ path, text }) => [nameOf(path), asFunction(text)]));
  const outputs = Object.entries(metafile.outputs);
  const terminal = nameOf(outputs.find(([, { inputs }]) => "src/hosts/terminal/terminal.ts" in inputs)[0]);
  const compile = (source, filename) =>
    filename === terminal ? compiledWhole(source, filename) : new Script(source, { filename });
  const scripts = new Map([...sources].map(([name, source]) => [name, compile(source, name)]));
  await rehearse(scripts);

  const index = {};
  const parts = [];
  let offset = 0;
  for (const [name, source] of sources) {
    const cache = scripts.get(name).createCachedData();
    index[name] = [offset, cache.length, source.length];
    parts.push(cache, Buffer.from(source));
    offset += source.length + cache.length;
  }
  const head = Buffer.from(`    ${JSON.stringify(index)}`);
  head.writeUInt32LE(head.length - 4);
  return Buffer.concat([head, ...parts]);
};
