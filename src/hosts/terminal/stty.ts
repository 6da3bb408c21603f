/** Runs `stty` on a terminal, for what Node cannot set or see. Gives what it prints, or undefined if it failed. */
export function stty(fd: number, settings: readonly string[]): string | undefined {
  // Windows has none, and would run one that lies in the current folder.
  if (process.platform === "win32") return undefined;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { ...process.env, LC_ALL: "C" };
  const { status, stdout } = spawnSync("stty", settings, { stdio: [fd, "pipe", "ignore"], env, encoding: "latin1" });
  return status === 0 ? stdout : undefined;
}
