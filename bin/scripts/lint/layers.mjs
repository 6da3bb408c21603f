/** Holds the order of the layers. */
import { builtinModules } from "node:module";
import { importedPath, importRule } from "./imports.mjs";

const ENGINE = ["text", "screen", "editor", "commands"];

/**
 * What each part of src/ may import from the others.
 * @type {Record<string, string[]>}
 */
const BELOW = {
  ...Object.fromEntries(ENGINE.map((layer, index) => [layer, ENGINE.slice(0, index)])),
  api: ENGINE,
  registry: ENGINE,
  hosts: ["text", "screen", "editor"],
  classroom: [...ENGINE, "registry", "hosts"],
  cli: [...ENGINE, "api", "registry", "hosts", "classroom"],
  web: [...ENGINE, "api", "registry", "hosts", "classroom"],
};

/** These show that the API is enough for a whole editor. */
const ON_THE_API_ALONE = ["x16edit", "ved"];

const OUTSIDE_WORLD = new Set([...builtinModules, "blessed", "yargs", "yargs-parser"]);

/**
 * @param {string} from
 * @param {string} source
 */
function packageFault(from, source) {
  const isOutside = source.startsWith("node:") || OUTSIDE_WORLD.has(source.split("/")[0]);
  return isOutside && !/^src\/(hosts|cli)\//.test(from)
    ? `Only src/hosts and src/cli may import ${source}.`
    : undefined;
}

/**
 * @param {string} part
 * @param {string[]} to
 */
function sourceFault(part, [area, toPart]) {
  if (area === "personalities" || area === "keymaps") {
    return part === "registry" ? undefined : "Only src/registry may name a personality.";
  }
  if (!BELOW[part]) return `src/${part} has no place in the order of layers.`;
  const isAllowed = area !== "src" || toPart === part || BELOW[part].includes(toPart);
  return isAllowed ? undefined : `src/${part} may import only ${[...BELOW[part], part].join(", ")}.`;
}

/**
 * @param {string} name
 * @param {string[]} to
 */
function personalityFault(name, [area, toPart]) {
  const isOnApi = ON_THE_API_ALONE.includes(name);
  if (area === "src") {
    const allowed = isOnApi ? ["api"] : ENGINE;
    return allowed.includes(toPart) ? undefined : `${name} may import only ${allowed.join(", ")} from src.`;
  }
  const isAllowed = area !== "personalities" || toPart === name || (toPart.endsWith("-family") && !isOnApi);
  return isAllowed
    ? undefined
    : "Personalities share code through src or a family folder, not by importing each other.";
}

export const layers = importRule((from, source) => {
  if (!source.startsWith(".")) return packageFault(from, source);
  const [area, part] = from.split("/");
  return (area === "src" ? sourceFault : personalityFault)(part, importedPath(from, source).split("/"));
});
