import type { Host } from "../../../editor/host";

export const UTF8 = "UTF-8";
export const ASCII = "ASCII";

/** The name of the locale's character set. Windows has no such locales, and Node speaks Unicode to its console. */
export function charsetName(environment: Host["environment"], platform = process.platform): string {
  const locale = environment.LC_ALL || environment.LC_CTYPE || environment.LANG || "C";
  if (platform === "win32" || /(^|\.)utf-?8(@|$)/i.test(locale)) return UTF8;
  if (locale === "C" || locale === "POSIX") return ASCII;
  const named = /\.([^@]+)/.exec(locale)?.[1];
  if (named !== undefined) return named;
  // Only the system knows what a bare de_DE stands for. Where it has no `locale`, or no such one, ASCII is safe.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { PATH: environment.PATH, LOCPATH: environment.LOCPATH, LC_ALL: locale };
  return spawnSync("locale", ["charmap"], { env, encoding: "utf8" }).stdout?.trim() || ASCII;
}
