/** Forbids files that import each other in a circle. The usual rules for this overlook imports of types. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import typescript from "typescript";
import { importedPath, importRule, ROOT } from "./imports.mjs";

/** @type {Map<string, string[]>} */
const knownImports = new Map();

/**
 * The source file that an import leads to, in a list that is empty for data and packages.
 * @param {string} from
 * @param {string} source
 */
function sourceFiles(from, source) {
  const path = importedPath(from, source);
  return source.startsWith(".") ? [path, `${path}/index`].filter((name) => existsSync(join(ROOT, `${name}.ts`))) : [];
}

/** @param {string} file */
function importsOf(file) {
  const read = () => typescript.preProcessFile(readFileSync(join(ROOT, `${file}.ts`), "utf8")).importedFiles;
  const imports = knownImports.get(file) ?? read().flatMap(({ fileName }) => sourceFiles(file, fileName));
  knownImports.set(file, imports);
  return imports;
}

export const noCircles = importRule((from, source) => {
  const ways = new Map(sourceFiles(from, source).map((file) => [file, `${from} → ${file}`]));
  for (const [file, way] of ways) {
    if (file === from) return `These import each other: ${way}`;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, `${way} → ${next}`);
  }
  return undefined;
});
