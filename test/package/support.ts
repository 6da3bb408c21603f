/** The tarball, and the programs from npm that it is tried with. Those stay in node_modules/.cache for the next run. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const SLOW = 600_000;

/** A folder outside the checkout, for all the tests of a file. */
export const outside = realpathSync(mkdtempSync(join(tmpdir(), "retroed-package-")));

export function removeOutside() {
  rmSync(outside, { recursive: true, force: true });
}

/** Without the settings of the `npm run` that started the tests, such as its prefix. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_\w*prefix)|INIT_CWD)/.test(name)),
);

export function run(program: string, args: string[], cwd = outside) {
  return execFileSync(program, args, { cwd, env: userEnvironment, encoding: "utf8", stdio: "pipe" });
}

export function npm(args: string[], cwd = outside) {
  return run("npm", ["--no-audit", "--no-fund", ...args], cwd);
}

/** The folder of a package, which may be one for another system. */
export function fetched(name: string, version: string) {
  const prefix = join(ROOT, "node_modules/.cache/tools", `${name}-${version}`);
  const folder = join(prefix, "node_modules", name);
  mkdirSync(prefix, { recursive: true });
  if (!existsSync(folder)) npm(["install", "--prefix", prefix, "--force", "--ignore-scripts", `${name}@${version}`]);
  return folder;
}

export function pack() {
  npm(["pack", "--pack-destination", outside], ROOT);
  return join(
    outside,
    readdirSync(outside).find((name) => name.endsWith(".tgz"))!,
  );
}
