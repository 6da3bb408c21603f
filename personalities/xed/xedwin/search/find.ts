/** The Find and Replace dialogues. */
import type { Direction } from "../../../../src/commands/motion";
import { replaceAll } from "../../../../src/commands/replacing";
import { Refusal } from "../../../../src/editor/errors";
import type { Commands } from "../../../../src/editor/personality";
import { isAlphanumeric } from "../../../../src/text/characters";
import { compile } from "../../../../src/text/pattern/compile";
import { anchor, either, type Expression, sequence, text as exactly } from "../../../../src/text/pattern/expression";
import type { Matcher } from "../../../../src/text/pattern/matcher";
import type { Range } from "../../../../src/text/text";
import { type Block, parseLine } from "../../language/parser";
import { limitOf, nearestMatch, refusingLongPatterns } from "../../search/searching";
import type { Operation } from "../../state";
import { highlight, highlightOf } from "../editing/selection";
import { askButton, askRequired, askText, attempt, type Buttons } from "../prompts/dialogues";
import type { WinState, XedWin } from "../state";

export interface Matching {
  heedsCase: boolean;
  wantsWholeWords: boolean;
}

/** A longer highlight is not offered as the search string. */
const LONGEST_OFFER = 256;

/** Only an end that is a letter or a digit can run on into another word. */
function edge(character: string): Expression[] {
  return isAlphanumeric(character.codePointAt(0)!) ? [anchor("wordEdge")] : [];
}

function wholeWord(string: string): Expression {
  const characters = [...string];
  return sequence(...edge(characters[0]), exactly(string), ...edge(characters[characters.length - 1]));
}

/** Matches any of some strings, none of which is empty. */
export function matcherFor(strings: readonly string[], { heedsCase, wantsWholeWords }: Matching): Matcher {
  const expression = either(...strings.map(wantsWholeWords ? wholeWord : exactly));
  return refusingLongPatterns(() => compile(expression, { ignoreCase: !heedsCase, longest: true }));
}

export function matchingButtons({ heedsCase, wantsWholeWords }: Matching): Buttons {
  return { c: `Match case: ${heedsCase ? "yes" : "no"}`, w: `Whole words: ${wantsWholeWords ? "yes" : "no"}` };
}

/** Acts on one of the `matchingButtons`, and says whether it was one. */
export function toggleMatching(matching: Matching, button: string): boolean {
  if (button === "c") matching.heedsCase = !matching.heedsCase;
  if (button === "w") matching.wantsWholeWords = !matching.wantsWholeWords;
  return button === "c" || button === "w";
}

function stringsIn({ body }: Block): Operation["strings"] {
  const all = body.map((instruction) => {
    if (instruction.kind === "block") return stringsIn(instruction.block);
    return instruction.kind === "operation" ? instruction.operation.strings : undefined;
  });
  return Object.assign({}, ...all);
}

/** What the dialogues start with: the highlight, and the strings of the last command line. */
function offeredStrings(editor: XedWin): Operation["strings"] {
  const range = highlightOf(editor);
  const highlighted = range && range.to - range.from <= LONGEST_OFFER && editor.text.string(range.from, range.to);
  const fromHighlight = highlighted ? { search: highlighted } : {};
  try {
    return { ...stringsIn(parseLine(editor, editor.state.lines.current.value).block), ...fromHighlight };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return fromHighlight;
  }
}

class Finder {
  private readonly matching: Matching;
  private direction: Direction;
  /** The match that is highlighted. */
  private match: Range | undefined;

  constructor(
    private readonly editor: XedWin,
    private readonly string: string,
    /** Undefined in the Find dialogue. */
    private readonly replacement: string | undefined,
  ) {
    this.matching = { heedsCase: !editor.state.settings.ignoresCase, wantsWholeWords: false };
    this.direction = editor.state.searchDirection;
  }

  async converse(title: string): Promise<void> {
    const { editor, string, replacement } = this;
    const lines = [replacement === undefined ? `Find "${string}"` : `Replace "${string}" with "${replacement}"`];
    for (let button: string | undefined = "n"; button; button = await askButton(editor, title, lines, this.buttons)) {
      const pressed = button;
      await attempt(editor, () => this.press(pressed));
    }
  }

  private get matcher(): Matcher {
    return matcherFor([this.string], this.matching);
  }

  private get buttons(): Buttons {
    const replacing: Buttons = this.replacement === undefined ? {} : { r: "Replace", a: "Replace all" };
    const direction = `Direction: ${this.direction > 0 ? "down" : "up"}`;
    return { n: "Find next", ...replacing, ...matchingButtons(this.matching), d: direction };
  }

  private async press(button: string): Promise<void> {
    const { editor, match, replacement = "" } = this;
    if (toggleMatching(this.matching, button)) return;
    if (button === "d") return void (this.direction = this.direction > 0 ? -1 : 1);
    this.match = undefined;
    editor.view.anchor = undefined;
    editor.text.history.begin("replace", editor.view.cursor);
    if (button === "a") return this.replaceAll(replacement);
    if (match) {
      const end = button === "r" ? editor.text.replace(match.from, match.to, replacement) : match.to;
      editor.view.cursor = this.direction > 0 ? end : match.from;
    }
    const limit = limitOf(editor, this.direction);
    this.match = await editor.complete(nearestMatch(editor.text, this.matcher, editor.view.cursor, limit));
    highlight(editor, this.match.from, this.match.to);
  }

  private async replaceAll(replacement: string): Promise<void> {
    const { editor } = this;
    const count = await replaceAll(editor, this.matcher, { from: 0, to: editor.text.length }, replacement);
    editor.state.information = `${count} replaced`;
  }
}

async function findOrReplace(editor: XedWin, title: "Find" | "Replace"): Promise<void> {
  const offered = offeredStrings(editor);
  const string = await askRequired(editor, title, "Find what:", offered?.search);
  const replacement = title === "Replace" ? await askText(editor, title, "Replace with:", offered?.text) : undefined;
  // A highlighted match is the first to be replaced.
  if (title === "Replace") editor.view.cursor = highlightOf(editor)?.from ?? editor.view.cursor;
  await new Finder(editor, string, replacement).converse(title);
}

export const findCommands: Commands<WinState> = {
  find: { description: "Find a string, in a dialogue", run: (editor) => findOrReplace(editor, "Find") },
  replace: {
    description: "Replace a string, one match at a time or all at once",
    edits: true,
    run: (editor) => findOrReplace(editor, "Replace"),
  },
};
