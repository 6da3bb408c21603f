/** Which personality to be, and loading it. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../editor/errors";
import { folderPrefix } from "../editor/paths";
import type { Personality } from "../editor/personality";
import { DEFAULT_PERSONALITY, findEntry, PERSONALITIES } from "../registry";

const REQUIRED = { name: "string", keymaps: "object", commands: "object" };
const METHODS = ["configure", "open", "mode", "settle", "draw", "report"];

/** --as wins, then the name of the link that was called, then the editor of a recording, then RETROED_AS. */
export function chooseName(option: string | undefined, calledAs: string, recorded = "", variable = ""): string {
  return option ?? [calledAs, recorded].find((name) => findEntry(name)) ?? (variable || DEFAULT_PERSONALITY);
}

export async function loadPersonality(name: string): Promise<Personality> {
  if (folderPrefix(name) !== "") return loadFromFile(name);
  const entry = findEntry(name);
  if (entry) return (await entry.load()).default;
  const known = PERSONALITIES.map((other) => other.name).join(", ");
  throw new UsageError(`Unknown editor "${name}". The known ones are: ${known}. A file needs a path: ./${name}`);
}

/** The module gives a personality, or a function that makes one from the API. */
async function loadFromFile(path: string): Promise<Personality> {
  const api = await import("../api");
  // dist/api.js looks here, so that a module that requires "retroed" gets this engine and not a second one.
  Object.assign(globalThis, { [Symbol.for("retroed.api")]: api });
  const load = process.getBuiltinModule("node:module").createRequire(resolve(path));
  if (![path, `${path}.js`].some(existsSync)) throw new UsageError(`${path}: No such file`);
  let made: unknown;
  try {
    const exported = load(resolve(path)) as { default?: unknown };
    const given = exported.default ?? exported;
    made = typeof given === "function" ? await given(api) : given;
  } catch (error) {
    throw new UsageError(`${path}: ${error instanceof Error ? error.message : error}`);
  }
  const wanted = [...Object.entries(REQUIRED), ...METHODS.map((method) => [method, "function"])];
  const missing = wanted.filter(
    ([member, type]) => typeof (made as Record<string, unknown> | undefined)?.[member] !== type,
  );
  if (missing.length > 0) {
    throw new UsageError(`${path} is not a personality: it lacks ${missing.map(([member]) => member).join(", ")}`);
  }
  return made as Personality;
}
