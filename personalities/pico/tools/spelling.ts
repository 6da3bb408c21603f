/** The spell checker. */
import { findJob } from "../../../src/commands/search";
import { programOf } from "../../../src/commands/shell";
import { ReadOnly, Refusal } from "../../../src/editor/errors";
import { isAlphanumeric } from "../../../src/text/characters";
import type { Job } from "../../../src/text/jobs";
import { literal } from "../../../src/text/pattern/literal";
import type { Range, Text } from "../../../src/text/text";
import { applyRevision, firstInstalled, listMisspellings, reviseExternally } from "../../pico-family/tools/speller";
import { endLastLine } from "../editing/typing";
import { showHelp } from "../help/viewer";
import { askLine, highlighting } from "../prompts/dialogues";
import { offerReplacement } from "../search/replacing";
import { Complaint, type Pico, type PicoCommands, say } from "../state";

const LISTERS = ["aspell --dont-backup --mode=email list", "hunspell -l", "ispell -l", "spell"];
const COMMAND_NOT_FOUND = 127;

/** The next place from `start` on where a word stands by itself. */
function* findWord(text: Text, word: string, start: number): Job<Range | undefined> {
  const matcher = literal(word);
  for (let from = start; ;) {
    const found = yield* findJob(text, matcher, { from });
    if (!found || !(isAlphanumeric(text.codeBefore(found.from)) || isAlphanumeric(text.codeAt(found.to)))) return found;
    from = found.to;
  }
}

/** Offers a word's first place for editing, and then its other places for the same change. False if cancelled. */
async function correctWord(editor: Pico, word: string): Promise<boolean> {
  const { text, view } = editor;
  const nextPlace = (start: number): Promise<Range | undefined> => editor.complete(findWord(text, word, start));
  const first = await nextPlace(0);
  if (!first) return true;
  view.cursor = first.from;
  const help = (): Promise<void> => showHelp(editor, "spelling");
  const correction = await highlighting(editor, first, () => askLine(editor, "Edit a replacement: ", help, word));
  if (correction === undefined || correction === word) return correction === word;
  view.cursor = text.replace(first.from, first.to, correction);
  for (let place = await nextPlace(view.cursor); place; place = await nextPlace(view.cursor)) {
    const answer = await offerReplacement(editor, place, word, correction);
    if (answer !== "yes") return answer === "no";
  }
  return true;
}

async function unknownWords(editor: Pico): Promise<readonly string[]> {
  const { host, text } = editor;
  const command = host.environment.SPELL || firstInstalled(host, LISTERS);
  if (command === undefined) throw new Complaint("No spell checker is installed: set SPELL, or install aspell");
  say(editor, "Checking spelling...");
  const { status, words } = await listMisspellings(editor, command, { from: 0, to: text.length });
  if (status === COMMAND_NOT_FOUND) throw new Complaint(`Spell-checking file "${programOf(command)}" not found`);
  if (status !== 0 && words.length === 0) throw new Complaint(`Spell checker terminated abnormally (${status})`);
  return words;
}

/** The cursor ends where it began. */
async function checkWordByWord(editor: Pico): Promise<void> {
  const { text, view } = editor;
  const start = text.mark(view.cursor);
  try {
    for (const word of await unknownWords(editor)) {
      if (!(await correctWord(editor, word))) throw new Refusal("Spell Checking Cancelled");
    }
    say(editor, "Done checking spelling");
  } finally {
    view.cursor = start.pos;
    text.release(start);
  }
}

async function runAlternateSpeller(editor: Pico, command: string): Promise<void> {
  const { text, view, document } = editor;
  if (document.isReadOnly) throw new ReadOnly();
  const whole = { from: 0, to: text.length };
  const { status, bytes } = await reviseExternally(editor, command, whole);
  if (status !== 0) throw new Refusal(`Alternate speller terminated abnormally (${status})`);
  applyRevision(text, whole, bytes);
  endLastLine(editor);
  document.markModified();
  view.anchor = undefined;
  view.cursor = 0;
  say(editor, "Alternate speller done");
}

function spell(editor: Pico): Promise<void> {
  const { speller } = editor.state.settings;
  return speller === undefined ? checkWordByWord(editor) : runAlternateSpeller(editor, speller);
}

export const spellingCommands: PicoCommands = {
  spell: { description: "Check the spelling", run: spell },
};
