/** Where a user's files belong: by the XDG rules, and on Windows under AppData unless an XDG variable is set. */
import { isAbsolute, join } from "node:path";

const IS_WINDOWS = process.platform === "win32";

const PLACES = {
  config: { xdg: "XDG_CONFIG_HOME", unix: ".config", windows: "APPDATA", appData: "Roaming", below: "" },
  state: { xdg: "XDG_STATE_HOME", unix: ".local/state", windows: "LOCALAPPDATA", appData: "Local", below: "" },
  cache: { xdg: "XDG_CACHE_HOME", unix: ".cache", windows: "LOCALAPPDATA", appData: "Local", below: "cache" },
};

function absoluteOnly(path = ""): string | undefined {
  return isAbsolute(path) ? path : undefined;
}

export function homeFolder(environment: NodeJS.ProcessEnv): string {
  return (IS_WINDOWS ? environment.USERPROFILE : environment.HOME) || process.getBuiltinModule("node:os").homedir();
}

/** One of retroed's own folders, which may not exist yet. */
export function userFolder(kind: keyof typeof PLACES, environment: NodeJS.ProcessEnv): string {
  const { xdg, unix, windows, appData, below } = PLACES[kind];
  const given = absoluteOnly(environment[xdg]);
  if (given !== undefined || !IS_WINDOWS) return join(given ?? join(homeFolder(environment), unix), "retroed");
  return join(
    absoluteOnly(environment[windows]) ?? join(homeFolder(environment), "AppData", appData),
    "retroed",
    below,
  );
}

export function temporaryFolder({ TMPDIR, TEMP, TMP }: NodeJS.ProcessEnv): string {
  return IS_WINDOWS ? TEMP || TMP || process.getBuiltinModule("node:os").tmpdir() : TMPDIR || "/tmp";
}
