/** Reading a pattern from a command line, and remembering it for `//`. */
import type { View } from "../../../src/editor/view";
import { compile } from "../../../src/text/pattern/compile";
import { PatternError } from "../../../src/text/pattern/expression";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { EdError, LONGEST_PATTERN } from "../prompts/messages";
import type { Pattern, Qed } from "../state";
import { parsePattern } from "./pattern-syntax";
import type { Scanner } from "./scanner";

const NAMES_CURSOR = /@\((?:\.|0+)\)/;

/** Takes a pattern and its closing delimiter. An empty one is the last that was given. */
export function readPattern(editor: Qed, scanner: Scanner, delimiter: string): Matcher {
  const { state, invocation } = editor;
  const hasMeta = state.options.meta;
  const source = scanner.takeUntil(delimiter, hasMeta);
  const pattern = source === "" ? state.pattern : { source, hasMeta };
  if (!pattern || (invocation.isAuthentic && source.length > LONGEST_PATTERN)) throw new EdError("invalidPattern");
  const matcher = matcherFor(editor, pattern);
  state.pattern = pattern;
  return matcher;
}

function indexOfCursor({ text, lineStart, cursor, overhang }: View): number {
  return [...text.string(lineStart, cursor)].length + overhang;
}

/** Whether what a pattern matches may depend on where the cursor is. */
export function namesCursor({ source }: Pattern): boolean {
  return NAMES_CURSOR.test(source);
}

function matcherFor({ state, view, document }: Qed, pattern: Pattern): Matcher {
  const { matchers, look, options } = state;
  const { encoding } = document.format;
  const cursorIndex = namesCursor(pattern) ? indexOfCursor(view) : 0;
  try {
    return matchers.get(pattern.source, [pattern.hasMeta, options.dual, encoding, look, cursorIndex], () =>
      compile(parsePattern(pattern, { encoding, look, cursorIndex }), { ignoreCase: !options.dual, longest: true }),
    );
  } catch (error) {
    throw error instanceof PatternError ? new EdError("invalidPattern") : error;
  }
}
