/** What the lint rules about imports share. Paths are from the project's root, with "/" and no ".ts". */
import { dirname, join, relative, resolve, sep } from "node:path";

export const ROOT = join(import.meta.dirname, "../../..");

/** @param {string} file */
function projectPath(file) {
  return relative(ROOT, file).split(sep).join("/").replace(/\.ts$/, "");
}

/**
 * What a relative import in the file `from` names.
 * @param {string} from
 * @param {string} source
 */
export function importedPath(from, source) {
  return projectPath(resolve(ROOT, dirname(from), source));
}

/**
 * A rule that looks at every import, those of types and lazy ones included.
 * @param {(from: string, source: string) => string | undefined} faultOf
 * @returns {import("eslint").Rule.RuleModule}
 */
export function importRule(faultOf) {
  return {
    meta: { type: "problem", schema: [] },
    create(context) {
      /** @param {{ source?: { type: string, value?: unknown } | null }} node */
      const check = ({ source }) => {
        if (source?.type !== "Literal") return;
        const message = faultOf(projectPath(context.filename), String(source.value));
        if (message) context.report({ node: source, message });
      };
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}
