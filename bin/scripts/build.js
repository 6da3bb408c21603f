// Builds dist/: the bundle that bin/retroed starts, and the exported API.
"use strict";
const esbuild = require("esbuild");
const { mkdirSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const pack = require("./pack");

const root = join(__dirname, "../..");

/** blessed and yargs-parser load large modules of Node's for features that are not used here. */
const withoutUnusedModules = {
  name: "without-unused-modules",
  setup(build) {
    build.onResolve({ filter: /^(assert|child_process|node:module)$/ }, ({ path, importer }) =>
      /blessed|yargs-parser/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({
      contents: "export function equal() {} export let createRequire;",
    }));
  },
};

function chunks() {
  return esbuild.build({
    absWorkingDir: root,
    entryPoints: ["src/cli/main.ts"],
    outdir: "dist",
    bundle: true,
    splitting: true,
    platform: "node",
    target: "node20",
    format: "esm",
    external: ["yargs", "iconv-lite"],
    define: { "import.meta.url": '""' },
    minifyWhitespace: true,
    minifySyntax: true,
    // The packages that are bundled are also installed whole, with their licences.
    legalComments: "none",
    plugins: [withoutUnusedModules],
    metafile: true,
    write: false,
  });
}

/** What `require("retroed")` gives: inside a running editor, that editor's own API. */
async function apiBundle() {
  const contents = 'module.exports = globalThis[Symbol.for("retroed.api")] ?? require("./src/api");';
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: "node",
    write: false,
  });
  return outputFiles[0].text;
}

/** By renaming, since an editor may be starting at this moment. */
function install(name, content) {
  const path = join(root, "dist", name);
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

async function build() {
  mkdirSync(join(root, "dist"), { recursive: true });
  install("retroed.pack", await pack(await chunks()));
  install("api.js", await apiBundle());
}

build().catch((error) => {
  if (!error.errors) console.error(error);
  process.exit(1);
});
