/** Going through the matches and replacing them, each as an undo step of its own. */
import { groupBytes, replaceAll, replacementFor } from "../../../src/commands/replacing";
import { concatBytes } from "../../../src/text/bytes";
import type { Mark } from "../../../src/text/marks";
import type { Match, Matcher } from "../../../src/text/pattern/matcher";
import type { Replacer } from "../../../src/text/replace-all";
import { firstMatch, lastMatch } from "../../../src/text/search";
import type { Range } from "../../../src/text/text";
import { toBytes } from "../../../src/text/utf8";
import { counted } from "../../../src/text/wording";
import { bufferOf } from "../editing/buffer";
import { beginEdit, hasFixedLastLine } from "../editing/edits";
import { type Answer, choose } from "../prompts/question";
import { Importance, say } from "../screen/status";
import { revealCursor } from "../screen/viewport";
import type { Nano } from "../state";
import { notFound } from "./searching";

const REPLACEMENT = "replacement";
/** Past this many replacements, or in a larger text, "All" does the rest in one quick pass and one undo step. */
const MOST_SINGLE_STEPS = 1000;
const LARGEST_FOR_SINGLE_STEPS = 1_000_000;

/** With regular expressions, \1 to \9 stand for the groups that the expression has. */
function replacerFor(template: string, isRegexp: boolean): Replacer {
  const pieces = isRegexp ? template.split(/(\\[1-9])/) : [template];
  const bytes = pieces.map(toBytes);
  if (pieces.length === 1) return () => bytes[0];
  return (match, found) => {
    const expand = (piece: string, index: number): Uint8Array => {
      const group = index % 2 === 1 ? Number(piece[1]) : Infinity;
      return 2 * group <= (match.groups?.length ?? 0) ? groupBytes(match, found, group) : bytes[index];
    };
    return concatBytes(pieces.map(expand));
  };
}

/** A part of the text that is still to be searched. Matches start at or between its two marks. */
interface Stretch {
  readonly first: Mark;
  readonly last: Mark;
  /** A match may not start at `last`, where the stretch before began. */
  readonly stopsShort?: boolean;
}

/** One run of replacing, from the cursor round the text or through the marked region. */
export class Replacing {
  /** How many matches were replaced; undefined if none was even found. */
  count: number | undefined;
  wasCancelled = false;
  private replacesAll = false;
  /** From then on, "All" passes over an empty match that follows straight on another match. */
  private hasMetEmptyMatch = false;
  private readonly region: Range | undefined;

  constructor(
    private readonly editor: Nano,
    private readonly matcher: Matcher,
    private readonly replacer: Replacer,
    private readonly isBackward = false,
  ) {
    this.region = editor.view.selection;
  }

  /** Starts at a position, unless a region is marked. Leaves the cursor, the mark and the screen as they were. */
  async run(start: number): Promise<void> {
    const { view, text, state } = this.editor;
    const { topColumn } = bufferOf(view);
    const [cursor, top] = [text.mark(view.cursor), text.mark(view.top)];
    const anchor = view.anchor === undefined ? undefined : text.mark(view.anchor);
    const stretches = this.stretches(start);
    view.anchor = undefined;
    try {
      for (const stretch of stretches) await this.goThrough(stretch);
    } finally {
      // Closes the last step, so that redoing it leads to its match and not to where the cursor returns.
      text.history.begin(REPLACEMENT, cursor.pos);
      [view.cursor, view.top, view.anchor] = [cursor.pos, top.pos, anchor?.pos];
      bufferOf(view).topColumn = topColumn;
      state.spotlight = undefined;
      const marks = [cursor, top, anchor, ...stretches.flatMap(({ first, last }) => [first, last])];
      marks.forEach((mark) => mark && text.release(mark));
    }
  }

  private stretches(start: number): Stretch[] {
    const { text } = this.editor;
    const stretch = (from: number, to: number, stopsShort = false): Stretch => ({
      first: text.mark(from),
      last: text.mark(to, !stopsShort),
      stopsShort,
    });
    if (this.region) return [stretch(this.region.from, this.region.to)];
    if (!this.isBackward) return [stretch(start, text.length), stretch(0, start, true)];
    return [stretch(0, start), ...(start < text.length ? [stretch(text.next(start), text.length)] : [])];
  }

  /** Where the last match of a stretch may start. The empty last line has none. */
  private lastStart({ last, stopsShort }: Stretch): number {
    const { text } = this.editor;
    const isOnFixedLine = last.pos === text.length && hasFixedLastLine(this.editor) && !text.lacksFinalNewline;
    return last.pos - Number(stopsShort || isOnFixedLine);
  }

  private async nextMatch(stretch: Stretch): Promise<Match | null> {
    const { editor, matcher } = this;
    const { first, last } = stretch;
    const look = this.isBackward ? lastMatch : firstMatch;
    const match = await editor.complete(look(editor.text, matcher, first.pos, this.lastStart(stretch)));
    return match && this.region && match.to > last.pos ? null : match;
  }

  private async goThrough(stretch: Stretch): Promise<void> {
    const { first, last } = stretch;
    const { text, session } = this.editor;
    let previousEnd = -1;
    while (!this.wasCancelled) {
      const isMuch = (this.count ?? 0) >= MOST_SINGLE_STEPS || text.length > LARGEST_FOR_SINGLE_STEPS;
      if (this.replacesAll && isMuch) return this.replaceRest(stretch);
      if (session.mustGiveWay) await session.giveWay();
      const match = await this.nextMatch(stretch);
      if (!match) return;
      const isEmpty = match.from === match.to;
      const isLeftOver = isEmpty && match.from === previousEnd && this.replacesAll && this.hasMetEmptyMatch;
      this.hasMetEmptyMatch ||= isEmpty;
      const end = (previousEnd = isLeftOver ? match.to : await this.decide(match));
      if (this.isBackward) last.pos = match.from - 1;
      else if (isEmpty && end === text.length) return;
      else first.pos = isEmpty || (end === match.from && this.isAnchoredAt(end)) ? text.next(end) : end;
    }
  }

  /** Whether a line starts here, so that "^" would match again in what a deletion has moved up. */
  private isAnchoredAt(pos: number): boolean {
    const { text, state } = this.editor;
    return state.settings.regexp && state.lastSearch.startsWith("^") && text.lineStart(pos) === pos;
  }

  /** Asks about a match and replaces it if that is wanted. Returns where it, or its replacement, ends. */
  private async decide(match: Match): Promise<number> {
    const { editor } = this;
    const { text, view } = editor;
    view.cursor = match.from;
    this.count ??= 0;
    const answer = this.replacesAll ? "all" : await this.askAbout(match);
    this.replacesAll = answer === "all";
    this.wasCancelled = answer === "cancel";
    if (answer === "no" || answer === "cancel") return match.to;
    beginEdit(editor, REPLACEMENT);
    this.count++;
    return text.replace(match.from, match.to, replacementFor(text, match, this.replacer) ?? "");
  }

  private askAbout(match: Match): Promise<Answer> {
    const { editor } = this;
    editor.state.spotlight = match;
    revealCursor(editor);
    return choose(editor, "Replace this instance?", { offersAll: true });
  }

  /** The last match may reach past the stretch, except past a marked region. */
  private async replaceRest(stretch: Stretch): Promise<void> {
    const { editor, matcher } = this;
    const { first, last } = stretch;
    const final = await editor.complete(lastMatch(editor.text, matcher, first.pos, this.lastStart(stretch)));
    if (!final) return;
    const to = this.region ? Math.min(final.to, last.pos) : final.to;
    beginEdit(editor, REPLACEMENT);
    this.count! += await replaceAll(editor, matcher, { from: first.pos, to }, this.replacer);
  }
}

export async function replaceMatches(editor: Nano, matcher: Matcher, replacement: string): Promise<void> {
  const { settings, lastSearch } = editor.state;
  const replacing = new Replacing(editor, matcher, replacerFor(replacement, settings.regexp), settings.backwards);
  await replacing.run(editor.view.cursor);
  if (replacing.count === undefined) throw notFound(editor, lastSearch);
  say(editor, `Replaced ${counted(replacing.count, "occurrence")}`, Importance.remark);
}
