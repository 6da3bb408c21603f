/** Replacing a match that a search has found, or every match in turn. */
import type { Direction } from "../../../src/commands/motion";
import { find, type Found } from "../../../src/commands/search";
import { ReadOnly } from "../../../src/editor/errors";
import { Field } from "../../../src/screen/field";
import type { Matcher } from "../../../src/text/pattern/matcher";
import type { Range } from "../../../src/text/text";
import { showHelp } from "../help/viewer";
import { type Answer, askText, askYesNo, highlighting } from "../prompts/dialogues";
import { type Pico, say } from "../state";

const WRAPPED = "Replacement Wrapped";

/** Asks for the new text, which it remembers, and says how many matches that is for. */
async function askReplacement(editor: Pico): Promise<"one" | "all" | "cancel"> {
  const { state } = editor;
  const field = new Field();
  const usual = state.replacement === "" ? "" : `[${state.replacement}] `;
  for (let isForAll = false; ;) {
    const command = await askText(editor, {
      label: `Replace ${isForAll ? "every " : ""}"${state.pattern}" with ${usual}: `,
      field,
      mode: "replace",
      items: [["toggle-replace-all", isForAll ? "Repl One" : "Repl All"]],
      help: () => showHelp(editor, "search"),
    });
    if (command === "cancel") return command;
    if (command === "toggle-replace-all") isForAll = !isForAll;
    if (command !== "accept") continue;
    state.replacement = field.value || state.replacement;
    return isForAll ? "all" : "one";
  }
}

/** Highlights a match and asks about it. The cursor ends behind it, or behind what took its place. */
export async function offerReplacement(editor: Pico, match: Range, old: string, replacement: string): Promise<Answer> {
  const { view, text } = editor;
  const question = `Replace "${old}" with "${replacement}"`;
  view.cursor = match.from;
  const answer = await highlighting(editor, match, () => askYesNo(editor, question, "yes"));
  view.cursor = answer === "yes" ? text.replace(match.from, match.to, replacement) : match.to;
  return answer;
}

/** The matches once round the text from the first, each looked for from where the cursor has been left. */
async function* eachMatch(editor: Pico, matcher: Matcher, first: Range, direction: Direction): AsyncGenerator<Range> {
  const { text, view } = editor;
  const origin = text.mark(direction > 0 ? first.from : first.to);
  try {
    yield first;
    for (let hasWrapped = false; ;) {
      const next = await find(editor, matcher, { from: view.cursor - (direction > 0 ? 0 : 1), direction, wraps: true });
      if (!next || (hasWrapped && next.hasWrapped)) return;
      hasWrapped ||= next.hasWrapped;
      if (hasWrapped && (direction > 0 ? next.to > origin.pos : next.from < origin.pos)) return;
      yield next;
    }
  } finally {
    text.release(origin);
  }
}

/** Offers every match, and says how that ended. The original counts it as a change even if none is replaced. */
async function replaceEach(editor: Pico, matcher: Matcher, first: Found, direction: Direction): Promise<void> {
  const { view, document, state } = editor;
  let changes = 0;
  for await (const match of eachMatch(editor, matcher, first, direction)) {
    const answer = await offerReplacement(editor, match, state.pattern, state.replacement);
    document.markModified();
    if (direction < 0) view.cursor = match.from;
    if (answer === "yes") changes++;
    if (answer !== "cancel") continue;
    if (first.hasWrapped) return say(editor, "Replacement cancelled but wrapped");
    return say(editor, `Replace All cancelled after ${changes} changes`);
  }
  say(editor, first.hasWrapped ? WRAPPED : `No more matches for "${state.pattern}"`);
}

export async function replace(editor: Pico, matcher: Matcher, found: Found, direction: Direction): Promise<void> {
  const { view, text, state } = editor;
  if (editor.document.isReadOnly) throw new ReadOnly();
  const scope = await highlighting(editor, found, () => askReplacement(editor));
  if (scope === "all") return replaceEach(editor, matcher, found, direction);
  if (scope === "one") {
    const end = text.replace(found.from, found.to, state.replacement);
    view.cursor = direction > 0 ? end : found.from;
  }
  if (found.hasWrapped) say(editor, WRAPPED);
}
