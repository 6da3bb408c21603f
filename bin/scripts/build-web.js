// Builds dist/web/: the static site that --export-web copies and --web serves.
"use strict";
const esbuild = require("esbuild");
const { createHash } = require("node:crypto");
const { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "../..");
const page = join(root, "src/web");
const site = join(root, "dist/web");

/** A classic script and not a module, because browsers load no modules from file:// addresses. */
function bundle() {
  return esbuild.build({
    absWorkingDir: root,
    entryPoints: [join(page, "main.ts"), join(page, "styles/index.css")].map((path) => ({ in: path, out: "retroed" })),
    outdir: site,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    metafile: true,
    loader: { ".woff2": "file" },
    assetNames: "[name]",
    banner: { js: "/*! retroed. LICENSES.txt has the notices of the packages in this file. */" },
  });
}

/** The service worker, which is told the files that are in the site by then. */
function bundleWorker() {
  const files = readdirSync(site).sort();
  const hash = createHash("sha256");
  for (const name of files) hash.update(readFileSync(join(site, name)));
  return esbuild.build({
    entryPoints: [join(page, "worker/sw.ts")],
    outdir: site,
    bundle: true,
    target: "es2022",
    minify: true,
    define: { SITE: JSON.stringify({ files, digest: hash.digest("hex") }) },
  });
}

/** @param {string} name */
function licenceNotice(name) {
  const folder = join(root, "node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return `== ${name} ${version} ==\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/**
 * The notices of the packages that the bundler has read from.
 * @param {string[]} inputs
 */
function licenceNotices(inputs) {
  const names = inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return ["This site includes the following packages.\n", ...[...new Set(names)].sort().map(licenceNotice)].join("\n");
}

async function build() {
  rmSync(site, { recursive: true, force: true });
  const { metafile } = await bundle();
  copyFileSync(join(page, "index.html"), join(site, "index.html"));
  writeFileSync(join(site, "course.js"), "// With --tutor, the course that the site carries is put here.\n");
  writeFileSync(join(site, "guests.js"), "// Personalities from outside the package are put here.\n");
  writeFileSync(join(site, "LICENSES.txt"), licenceNotices(Object.keys(metafile.inputs)));
  await bundleWorker();
}

build().catch((error) => {
  if (!error.errors) console.error(error);
  process.exit(1);
});
