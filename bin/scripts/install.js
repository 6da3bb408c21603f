// Readies a fresh clone, so that `npm start`, `npm test` and an install from a git URL each work on their own.
"use strict";
const { spawnSync } = require("node:child_process");
const { existsSync, mkdirSync, realpathSync, unlinkSync } = require("node:fs");
const { basename, join } = require("node:path");

const root = join(__dirname, "../..");
const isWindows = process.platform === "win32";
const { name, dependencies, devDependencies } = require("../../package.json");

/**
 * To install from a git URL, npm first runs `npm install` in a temporary clone. With --global that inherits the flag,
 * and so leaves a link to the clone where the package is about to be unpacked. The clone is then deleted, and the
 * package with it, unless the link has been made a folder again.
 */
function mendGlobalInstall() {
  const target = join(process.env.npm_config_global_prefix ?? "/", isWindows ? "" : "lib", "node_modules", name);
  if (!basename(root).startsWith("git-clone") || !existsSync(target) || realpathSync(target) !== root) return;
  unlinkSync(target);
  mkdirSync(target);
}

function installDependencies() {
  if (
    Object.keys({ ...dependencies, ...devDependencies }).every((needed) =>
      existsSync(join(root, "node_modules", needed)),
    )
  ) {
    return;
  }
  // The npm that runs this script passes its settings on, and --global or --dry-run must not apply here.
  const flags = ["--include=dev", "--ignore-scripts", "--global=false", "--dry-run=false", "--no-audit", "--no-fund"];
  // Through the shell, since on Windows npm is a batch file.
  const { status } = spawnSync(`npm ci --prefix . ${flags.join(" ")}`, {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exitCode = status ?? 1;
}

// Only when packing: the inner `npm install`, which marks itself with this variable, still needs its link.
if (!process.env._PACOTE_NO_PREPARE_) mendGlobalInstall();
installDependencies();
