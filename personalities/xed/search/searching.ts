/** S, N and F, and their wildcards. */
import type { Direction } from "../../../src/commands/motion";
import { replaceAll } from "../../../src/commands/replacing";
import { Refusal } from "../../../src/editor/errors";
import { isAlphanumeric } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import { compile } from "../../../src/text/pattern/compile";
import { either, noneOf, PatternError, sequence, text as exactly } from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import type { Matcher } from "../../../src/text/pattern/matcher";
import { LONGEST_CHARACTER } from "../../../src/text/pattern/places";
import { firstMatch, lastMatch } from "../../../src/text/search";
import { getOrMake } from "../../../src/text/tables";
import type { Range, Text } from "../../../src/text/text";
import { toBytes } from "../../../src/text/utf8";
import { makeRoom, moveCursor } from "../editing/edits";
import { pageTo } from "../files/paging";
import { Failure } from "../language/failure";
import { SyntaxFault } from "../language/scanner";
import { bufferOf, type Context, type Dialect, type Operation, type Verb, type Xed } from "../state";

export const NON_ALPHANUMERIC_WILDCARD = "<M-w>";

export const wildcards: Dialect["wildcards"] = {
  "\x17": { meaning: "Any character", expression: () => either(noneOf(), exactly("\n")) },
  [NON_ALPHANUMERIC_WILDCARD]: {
    meaning: "Any character but a letter or a digit",
    expression: () => either(noneOf(isAlphanumeric), exactly("\n")),
  },
};

export function refusingLongPatterns(build: () => Matcher): Matcher {
  try {
    return build();
  } catch (error) {
    throw error instanceof PatternError ? new Refusal("search string too long") : error;
  }
}

function buildMatcher(editor: Xed, string: string, ignoreCase: boolean): Matcher {
  const known = editor.state.edition.dialect.wildcards;
  // Every second piece is a wildcard.
  const pieces = string.split(new RegExp(`(${Object.keys(known).join("|")})`));
  const parts = pieces.map((piece, index) => (index % 2 === 1 ? known[piece].expression() : exactly(piece)));
  const matcher = refusingLongPatterns(() => {
    return parts.length === 1 ? literal(string, { ignoreCase }) : compile(sequence(...parts), { ignoreCase });
  });
  return { ...matcher, longest: string.length * LONGEST_CHARACTER };
}

/** A search string. It is compiled when it is first used, since the line itself may change the case sensitivity. */
class Search {
  private readonly matchers = new Map<boolean, Matcher>();
  private readonly editor: Xed;
  private readonly sign: Direction | undefined;
  readonly string: string;

  constructor({ editor, scanner, sign }: Context) {
    this.editor = editor;
    this.sign = sign;
    this.string = scanner.string("search");
    if (this.string === "") throw new SyntaxFault("missing search string");
  }

  get direction(): Direction {
    return this.sign ?? this.editor.state.searchDirection;
  }

  get matcher(): Matcher {
    const { ignoresCase } = this.editor.state.settings;
    return getOrMake(this.matchers, ignoresCase, () => buildMatcher(this.editor, this.string, ignoresCase));
  }
}

function notFound(): Failure {
  return new Failure("not found");
}

/** The nearest match that lies wholly between `start` and `limit`, which may be on either side of it. */
export function* nearestMatch(text: Text, matcher: Matcher, start: number, limit: number): Job<Range> {
  const isAhead = limit >= start;
  let match = yield* isAhead ? firstMatch(text, matcher, start, limit) : lastMatch(text, matcher, limit, start);
  while (!isAhead && match && match.to > start) match = yield* lastMatch(text, matcher, limit, match.from - 1);
  if (!match || match.to > Math.max(start, limit)) throw notFound();
  return match;
}

/** The end of the edit buffer that lies in a direction. */
export function limitOf(editor: Xed, direction: Direction): number {
  return direction > 0 ? bufferOf(editor).to : bufferOf(editor).from;
}

/** Most searches in a loop end at once, and waiting for each would cost more than the search. */
function completeSoon(editor: Xed, job: Job<void>): Promise<void> | undefined {
  return job.next().done ? undefined : editor.complete(job);
}

/** Goes past a match, so that the same search finds the next one. */
function passMatch(editor: Xed, { from, to }: Range, direction: Direction): void {
  moveCursor(editor, direction > 0 ? to : from);
  if (editor.state.settings.highlightsMatches) editor.view.anchor = direction > 0 ? from : to;
}

function* searchBuffer(editor: Xed, { matcher, direction }: Search): Job<void> {
  const match = yield* nearestMatch(editor.text, matcher, editor.view.cursor, limitOf(editor, direction));
  passMatch(editor, match, direction);
}

function* searchFile(editor: Xed, { matcher, direction }: Search): Job<void> {
  const { text, view } = editor;
  const match = yield* nearestMatch(text, matcher, view.cursor, direction > 0 ? text.length : limitOf(editor, -1));
  pageTo(editor, match.to);
  passMatch(editor, match, direction);
}

function* replaceNearest(editor: Xed, { matcher, direction }: Search, replacement: Uint8Array): Job<void> {
  const { from, to } = yield* nearestMatch(editor.text, matcher, editor.view.cursor, limitOf(editor, direction));
  makeRoom(editor, replacement.length - (to - from));
  moveCursor(editor, direction > 0 ? to : from);
  const end = editor.text.replace(from, to, replacement);
  editor.view.cursor = direction > 0 ? end : from;
}

/** Replaces up to the end of the buffer in one pass, where no scoop or limit has to see each replacement. */
async function replaceRest(editor: Xed, search: Search, replacement: Uint8Array): Promise<void> {
  const { text, view, state } = editor;
  const needsEachStep = search.direction < 0 || state.scoop.isOn || editor.invocation.isAuthentic;
  if (needsEachStep) return completeSoon(editor, replaceNearest(editor, search, replacement));
  let end = view.cursor;
  const stopListening = text.onChange(({ from, inserted }) => (end = from + inserted));
  makeRoom(editor, 0);
  try {
    await replaceAll(editor, search.matcher, { from: view.cursor, to: bufferOf(editor).to }, replacement);
  } finally {
    stopListening();
    view.cursor = end;
  }
  throw notFound();
}

function parseSearch(context: Context, where: string, look: typeof searchBuffer): Operation {
  const search = new Search(context);
  return {
    description: `Search ${where} for "${search.string}"`,
    strings: { search: search.string },
    run: (editor) => completeSoon(editor, look(editor, search)),
  };
}

function parseReplacement(context: Context): Operation {
  const search = new Search(context);
  const replacement = context.scanner.string("text");
  const bytes = toBytes(replacement);
  return {
    description: `Find "${search.string}" and replace it with "${replacement}"`,
    strings: { search: search.string, text: replacement },
    run: (editor) => completeSoon(editor, replaceNearest(editor, search, bytes)),
    runUntilFailure: (editor) => replaceRest(editor, search, bytes),
  };
}

export const searchVerbs: Readonly<Record<string, Verb>> = {
  S: {
    forms: [["Stext<Esc>", "Search; +S goes ahead and -S back, whatever the direction"]],
    takesSign: true,
    parse: (context) => parseSearch(context, "the buffer", searchBuffer),
  },
  N: {
    forms: [["Ntext<Esc>", "Search the rest of the file, buffer after buffer"]],
    takesSign: true,
    parse: (context) => parseSearch(context, "the file", searchFile),
  },
  F: { forms: [["Fold<Esc>new<Esc>", "Find and replace"]], takesSign: true, parse: parseReplacement },
};
