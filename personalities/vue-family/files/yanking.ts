/** YANK and UNYANK: text from and to other files, and paging through this one. BLANKS inserts in the same way. */
import { parseNumber } from "../../../src/commands/answers";
import { insertLines } from "../../../src/commands/blocks";
import { print } from "../../../src/commands/shell";
import { Refusal } from "../../../src/editor/errors";
import { readFileText } from "../../../src/editor/loading";
import { awaitPipe } from "../../../src/editor/pipes";
import { saveCopy } from "../../../src/editor/saving";
import { requireBlock } from "../editing/blocks";
import { insertAfterCursor, isPastEnd } from "../editing/lines";
import { askYesOrNo } from "../prompts/dialogues";
import { fileOf, showText, type Verbs, type Vue } from "../state";
import { checkName, otherFile } from "./file-names";
import { wantedLineEnd } from "./leaving";
import { MemoryFull, needingRoom } from "./memory";
import type { Block } from "./open-file";

const MOST_BLANKS = 1_000_000;
const PRINTER = /^TRM\d*:/i;

/** The number of lines that an argument gives, Infinity if it is empty, and undefined if it names a file. */
function lineCount(argument: string): number | undefined {
  if (argument.trim() === "") return Infinity;
  return /^\s*\d+\s*$/.test(argument) ? Number(argument) : undefined;
}

/** Inserts a file's text at the cursor, which stays at the start of it. */
export function insertYanked(editor: Vue, content: Uint8Array | string): Promise<void> {
  const { view, text, state } = editor;
  return needingRoom(state.dialect.messages.noRoomToYank, () => {
    if (isPastEnd(editor)) view.cursor = insertLines(text, view.cursor, content).from;
    else insertAfterCursor(editor, content);
  });
}

async function yank(editor: Vue, argument: string): Promise<void> {
  const { memory, isBinary } = fileOf(editor);
  const count = lineCount(argument);
  memory.unsplit();
  if (count === undefined) {
    const path = otherFile(editor, argument);
    await awaitPipe(editor, path);
    return insertYanked(editor, readFileText(editor, path, { rawLineEnds: isBinary }));
  }
  if (!memory.hasUnread) throw new Refusal("Input file already empty");
  if (!memory.readIn(count)) throw new MemoryFull();
}

async function mayWrite(editor: Vue, path: string): Promise<boolean> {
  const { quirks } = editor.state.dialect;
  if (!editor.host.files.info(path)) return true;
  const isWanted = await askYesOrNo(editor, `${path} already exists. Overwrite? (Y-N)`);
  if (!isWanted && quirks.showsTextWhenNotOverwriting) {
    showText(editor);
    // The manual has the answer entered, and its RETURN must not reach the text.
    const key = await editor.readKey();
    if (key.name !== "<Enter>") editor.keys.putBack(key);
  }
  return isWanted;
}

function blockToWrite(editor: Vue): Block {
  const { view, state } = editor;
  const { quirks, messages } = state.dialect;
  const block = requireBlock(editor);
  const isAboveLastLine = view.cursor >= block.from && view.lineEnd + 1 < block.to;
  if (quirks.unyanksOnlyFromOutside && isAboveLastLine) throw new Refusal(messages.cursorInBlock);
  return block;
}

async function writeBlock(editor: Vue, argument: string): Promise<void> {
  const { document, text } = editor;
  const range = blockToWrite(editor);
  if (PRINTER.test(argument.trim())) return print(editor, text.copy(range.from, range.to));
  const path = otherFile(editor, argument);
  checkName(editor, path, fileOf(editor));
  const lineEnd = wantedLineEnd(editor);
  const format = lineEnd ? { ...document.format, lineEnd, keepsOddEnds: false } : document.format;
  if (await mayWrite(editor, path)) await saveCopy(editor, path, { range, format, mayReplace: true });
}

async function unyank(editor: Vue, argument: string): Promise<void> {
  const { memory } = fileOf(editor);
  const count = lineCount(argument);
  memory.unsplit();
  if (count === undefined) await writeBlock(editor, argument);
  else memory.writeOut(count);
}

function insertBlankLines(editor: Vue, argument: string): void {
  const count = parseNumber(argument.trim() || "0", 0, MOST_BLANKS, editor.state.dialect.messages.badValue);
  insertAfterCursor(editor, "\n".repeat(count));
}

export const yankVerbs: Verbs = {
  BLANKS: { description: "Insert n blank lines", usage: "n", run: insertBlankLines },
  UNYANK: { description: "Write the block to a file, or page n lines out", usage: "[file|n]", run: unyank },
  YANK: { description: "Insert a file, or page n more lines in", usage: "[file|n]", run: yank },
};
