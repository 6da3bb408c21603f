/** Matching "begin" with "end", over any pairs that lie between them. */
import { find } from "../../../../src/commands/search";
import { Refusal } from "../../../../src/editor/errors";
import type { Commands } from "../../../../src/editor/personality";
import type { Matcher } from "../../../../src/text/pattern/matcher";
import type { Range } from "../../../../src/text/text";
import { highlight } from "../editing/selection";
import { askButton, askRequired, attempt } from "../prompts/dialogues";
import { matcherFor, type Matching, matchingButtons, toggleMatching } from "../search/find";
import type { WinState, XedWin } from "../state";

const TITLE = "Match Begin-End Pairs";

interface PairSymbol extends Range {
  /** What it adds to the depth. */
  readonly change: 1 | -1;
}

async function nextSymbol(editor: XedWin, matcher: Matcher, from: number): Promise<PairSymbol | undefined> {
  if (editor.session.mustGiveWay) await editor.session.giveWay();
  const match = await find(editor, matcher, { from });
  if (!match) return undefined;
  const isBegin = editor.text.string(match.from, match.to).toLowerCase() === editor.state.pair.begin.toLowerCase();
  return { from: match.from, to: match.to, change: isBegin ? 1 : -1 };
}

/** Highlights the end that closes the first begin after the cursor. */
async function findMatching(editor: XedWin, matcher: Matcher): Promise<void> {
  let depth = 0;
  let symbol = await nextSymbol(editor, matcher, editor.view.cursor);
  for (; symbol; symbol = await nextSymbol(editor, matcher, symbol.to)) {
    depth += symbol.change;
    if (depth <= 0) return highlight(editor, symbol.from, symbol.to);
  }
  throw new Refusal("no matching end");
}

/** Highlights the next symbol, and returns what it adds to the depth. */
async function step(editor: XedWin, matcher: Matcher): Promise<number> {
  const symbol = await nextSymbol(editor, matcher, editor.view.cursor);
  if (!symbol) throw new Refusal("not found");
  highlight(editor, symbol.from, symbol.to);
  return symbol.change;
}

async function matchPairs(editor: XedWin): Promise<void> {
  const { state } = editor;
  const begin = await askRequired(editor, TITLE, "Begin:", state.pair.begin);
  const end = await askRequired(editor, TITLE, "End:", state.pair.end);
  if (begin.toLowerCase() === end.toLowerCase()) throw new Refusal("begin and end are the same");
  state.pair = { begin, end };
  const matching: Matching = { heedsCase: !state.settings.ignoresCase, wantsWholeWords: true };
  for (let depth = 0; ;) {
    const buttons = { f: "Find matching", s: "Step", ...matchingButtons(matching) };
    const button = await askButton(editor, TITLE, [`${begin} ... ${end}   Depth: ${depth}`], buttons);
    if (button === undefined) return;
    if (toggleMatching(matching, button)) continue;
    await attempt(editor, async () => {
      const matcher = matcherFor([begin, end], matching);
      if (button === "f") await findMatching(editor, matcher);
      else depth += await step(editor, matcher);
    });
  }
}

export const pairCommands: Commands<WinState> = {
  "match-pairs": { description: "Find the end that belongs to the next begin", run: matchPairs },
};
