// Builds dist/: the command, the bundle that it starts, and the exported API.
"use strict";
const esbuild = require("esbuild");
const { mkdirSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "../..");

/** @type {esbuild.BuildOptions[]} */
const PARTS = [
  {
    outfile: "dist/bundle.js",
    entryPoints: ["src/cli/main.ts"],
    target: "node20",
    // Few starts need these, and every start reads all of the bundle.
    external: ["yargs", "iconv-lite", "chardet", "esbuild-wasm", "csv-stringify", "@eslint-community/regexpp"],
    // The same parser, without the modules of Node's that it loads for configuration files.
    alias: { "yargs-parser": "yargs-parser/browser" },
    // Written here, since adding it at each start would copy the source.
    banner: { js: "(function (module, require, __filename, __dirname) {" },
    footer: { js: "})" },
    minify: true,
    sourcemap: "external",
    sourcesContent: false,
    // The packages that are bundled are also installed whole, with their licences.
    legalComments: "none",
  },
  {
    outfile: "dist/retroed.js",
    entryPoints: ["src/cli/start/command.ts"],
    // Old Nodes must be able to parse it, or they could not be told that they are too old.
    target: "es2015",
    supported: { "dynamic-import": true },
    banner: { js: "#!/usr/bin/env node" },
  },
  {
    outfile: "dist/api.js",
    // Inside a running editor, `require("retroed")` gives that editor's own API.
    stdin: {
      contents: 'module.exports = globalThis[Symbol.for("retroed.api")] ?? require("./src/api");',
      resolveDir: root,
    },
  },
];

/**
 * By renaming, since an editor may be starting at this moment.
 * @param {esbuild.OutputFile} file
 */
function install({ path, text }) {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(draft, path);
}

async function build() {
  mkdirSync(join(root, "dist"), { recursive: true, mode: 0o755 });
  const results = await Promise.all(
    PARTS.map((part) => esbuild.build({ ...part, absWorkingDir: root, bundle: true, platform: "node", write: false })),
  );
  results.flatMap(({ outputFiles }) => outputFiles).forEach(install);
}

build().catch((error) => {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error);
  process.exit(1);
});
