/** Finding a string or a regular expression. */
import type { Direction } from "../../../src/commands/motion";
import { besideCursor, find, type Found } from "../../../src/commands/search";
import { Refusal } from "../../../src/editor/errors";
import { PatternError } from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { posix } from "../../../src/text/pattern/posix";
import { clipEnd } from "../../../src/text/width";
import { bufferOf } from "../editing/buffer";
import { hasFixedLastLine } from "../editing/edits";
import { Importance, say } from "../screen/status";
import type { Nano } from "../state";

/** A matcher for what is sought, under the current search options. */
export function matcherFor({ state }: Nano, sought: string, { withGroups = false } = {}): Matcher {
  const { regexp, casesensitive } = state.settings;
  const ignoreCase = !casesensitive;
  try {
    return regexp ? posix(sought, { ignoreCase, withoutGroups: !withGroups }) : literal(sought, { ignoreCase });
  } catch (error) {
    throw error instanceof PatternError ? new Refusal(`Bad regex "${sought}": ${error.message}`) : error;
  }
}

/** A string cut to a number of columns, with dots if that took anything off. */
export function abridged(string: string, width: number): string {
  const start = clipEnd(string, width);
  return start === string ? string : `${start}...`;
}

export function notFound({ size }: Nano, sought: string): Refusal {
  return new Refusal(`"${abridged(sought, size.columns >> 1)}" not found`);
}

/** What was last sought, in this session or an earlier one. */
export function lastSought({ state }: Nano): string {
  state.lastSearch ||= state.histories.search.at(-1) ?? "";
  if (state.lastSearch === "") throw new Refusal("No current search pattern");
  return state.lastSearch;
}

/** The nearest match, round the end of the text. The empty line that ends a buffer holds none. */
async function nearest(editor: Nano, matcher: Matcher, from: number, direction: Direction): Promise<Found | undefined> {
  const { length } = editor.text;
  const found = await find(editor, matcher, { from, direction, wraps: true });
  if (found?.from !== length || length === 0 || !hasFixedLastLine(editor)) return found;
  const other = await find(editor, matcher, { from: direction > 0 ? 0 : length - 1, direction });
  return other && other.from < length ? { ...other, hasWrapped: direction > 0 || found.hasWrapped } : undefined;
}

/** Goes to the next match in a direction, round the end of the text, and highlights it unless the mark is set. */
export async function findNext(editor: Nano, sought: string, direction: Direction, from?: number): Promise<void> {
  const { view, state } = editor;
  const { cursor } = view;
  const beside = besideCursor(view, direction);
  const found = await nearest(editor, matcherFor(editor, sought), from ?? beside, direction);
  view.goal = undefined;
  if (!found) throw notFound(editor, sought);
  view.cursor = found.from;
  const isUnmarked = view.anchor === undefined || bufferOf(view).isMarkSoft;
  if (isUnmarked && state.edition.highlightsFinds) state.spotlight = found;
  state.status.clear();
  if (found.from === cursor && from === undefined) say(editor, "This is the only occurrence", Importance.remark);
  else if (found.hasWrapped) say(editor, "Search Wrapped", Importance.remark);
}
