/** From the module of a personality that lives outside the package to that personality. */
import { UsageError } from "./errors";
import type { Personality } from "./personality";

const MEMBERS = { name: "string", keymaps: "object", commands: "object" };
const METHODS = ["configure", "open", "mode", "settle", "draw", "report"];

/** CommonJS that was compiled from an ES module, and is imported as one, has its default inside another. */
function defaultOf(exported: unknown): unknown {
  const inner = (exported as { default?: unknown } | undefined)?.default;
  return inner === undefined || inner === exported ? exported : defaultOf(inner);
}

/**
 * The module gives a personality, or a function that makes one from the API. Whatever goes wrong in someone else's code
 * is a UsageError that names `source`.
 */
export async function personalityFrom(load: () => unknown, api: object, source: string): Promise<Personality> {
  // A module that asks for "retroed" is given what is here, so that it gets this engine and not a second one.
  Object.assign(globalThis, { [Symbol.for("retroed.api")]: api });
  let made: unknown;
  try {
    const given = defaultOf(await load());
    made = typeof given === "function" ? await given(api) : given;
  } catch (error) {
    throw new UsageError(`${source}: ${error instanceof Error ? error.message : error}`);
  }
  const wanted = [...Object.entries(MEMBERS), ...METHODS.map((method) => [method, "function"])];
  const missing = wanted.filter(
    ([member, type]) => typeof (made as Record<string, unknown> | undefined)?.[member] !== type,
  );
  if (missing.length > 0) {
    throw new UsageError(`${source} is not a personality: it lacks ${missing.map(([member]) => member).join(", ")}`);
  }
  return made as Personality;
}
