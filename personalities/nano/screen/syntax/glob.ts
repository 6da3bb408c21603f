/** Expands the shell's wildcards `*`, `?` and `[…]` in a path. */
import { FileError } from "../../../../src/editor/errors";
import type { FileSystem } from "../../../../src/editor/host";
import { joinPath, partsOf, rootOf } from "../../../../src/editor/paths";
import { recogniser } from "../../../../src/screen/highlight/recognise";
import {
  anchor,
  type Expression,
  noneOf,
  PatternError,
  repeat,
  sequence,
  text,
} from "../../../../src/text/pattern/expression";
import { parsePosix } from "../../../../src/text/pattern/posix";

/** Keeps a pattern that covers a whole disk from holding up the start. */
const MOST_PATHS = 2000;
const WILDCARD = /[*?[\\]/;
/** An escaped character, a set in brackets, or any other character. */
const TOKENS = /\\.|\[[!^]?\]?(?:\[:[a-z]+:\]|[^\]])*\]|./gsu;

/** The paths that fit, in order; if none does, the pattern itself. Throws a FileError if a folder cannot be listed. */
export function expandGlob(files: FileSystem, pattern: string): string[] {
  if (!WILDCARD.test(pattern)) return [pattern];
  let paths = [rootOf(pattern) || "."];
  let isWild = false;
  for (const part of partsOf(pattern)) {
    if (isWild) paths = paths.filter((path) => files.info(path)?.kind === "folder");
    if (WILDCARD.test(part)) {
      paths = entriesThatFit(files, paths, part);
      isWild = true;
    } else {
      paths = paths.map((path) => joinPath(path, part)).filter((path) => !isWild || files.info(path));
    }
  }
  return paths.length > 0 ? paths : [pattern];
}

/** Hidden names fit only a pattern that starts with a dot. */
function entriesThatFit(files: FileSystem, folders: string[], pattern: string): string[] {
  const fits = nameTest(pattern);
  const paths: string[] = [];
  for (const folder of folders) {
    const names = files.list(folder).filter((name) => (pattern.startsWith(".") || !name.startsWith(".")) && fits(name));
    if (paths.length + names.length > MOST_PATHS) throw new FileError(folder, "E2BIG", "Too many files");
    paths.push(...names.sort().map((name) => joinPath(folder, name)));
  }
  return paths;
}

/** The usual pattern, such as `*.nanorc`, needs no compiling. */
function nameTest(pattern: string): (name: string) => boolean {
  const ending = pattern.slice(1);
  if (pattern.startsWith("*") && !WILDCARD.test(ending)) return (name) => name.endsWith(ending);
  const parts = pattern.match(TOKENS)!.map(translate);
  return recogniser(sequence(anchor("lineStart"), ...parts, anchor("lineEnd")));
}

function translate(token: string): Expression {
  if (token === "*") return repeat(noneOf());
  if (token === "?") return noneOf();
  if (token.startsWith("[")) return translateSet(token);
  return text(token.replace(/^\\(?=.)/s, ""));
}

/** A malformed set stands for itself. */
function translateSet(token: string): Expression {
  try {
    return parsePosix(token.replace(/^\[!/, "[^")).expression;
  } catch (error) {
    if (error instanceof PatternError) return text(token);
    throw error;
  }
}
