/** The markers, and the block between two of them. */
import {
  awaitPipe,
  type Command,
  type Commands,
  moveRange,
  print,
  type Range,
  Refusal,
  writeCopy,
} from "../../../src/api";
import { isPrinter, mayWrite, readInsertion } from "../files/files";
import { askRequired, confirm } from "../prompts/dialogues";
import type { State, Ved } from "../state";
import { BEGIN_BLOCK, END_BLOCK, type Marker, POSITION } from "./sheet/marked-text";
import { type Sheet, sheetOf } from "./sheet/sheet";

function placing(marker: Marker, description: string): Command<State> {
  return {
    description,
    run(editor) {
      const sheet = sheetOf(editor);
      sheet.cursor = sheet.text.place(marker, sheet.cursor);
    },
  };
}

function seeking(marker: Marker, description: string): Command<State> {
  return {
    description,
    run(editor) {
      const sheet = sheetOf(editor);
      sheet.cursor = sheet.text.positionOf(marker) ?? sheet.cursor;
    },
  };
}

/** The block with both its markers. */
function markedBlock({ text }: Sheet): Range {
  const from = text.positionOf(BEGIN_BLOCK);
  const end = text.positionOf(END_BLOCK);
  if (from === undefined || end === undefined) throw new Refusal("No block is marked");
  if (end < from) throw new Refusal("The block markers are in the wrong order");
  return { from, to: text.next(end) };
}

/** The block, for a command that puts it at the cursor. */
function blockElsewhere(sheet: Sheet): Range {
  const block = markedBlock(sheet);
  if (sheet.cursor > block.from && sheet.cursor < block.to) throw new Refusal("The cursor is in the block");
  return block;
}

function removeBlockMarkers({ text }: Sheet): void {
  text.remove(BEGIN_BLOCK);
  text.remove(END_BLOCK);
}

function copyBlock(editor: Ved): void {
  const sheet = sheetOf(editor);
  const { from, to } = sheet.text.toRealRange(blockElsewhere(sheet));
  sheet.write(editor.text.copy(from, to));
}

/** A position marker in the block goes with it. */
function moveBlock(editor: Ved): void {
  const sheet = sheetOf(editor);
  const { text } = sheet;
  const block = blockElsewhere(sheet);
  const real = text.toRealRange(block);
  const marker = text.positionOf(POSITION) ?? -1;
  const markerOffset = marker > block.from && marker < block.to ? text.toReal(marker) - real.from : undefined;
  const moved = moveRange(editor.text, real, editor.view.cursor);
  removeBlockMarkers(sheet);
  if (markerOffset !== undefined) text.place(POSITION, text.fromReal(moved.from + markerOffset));
  sheet.goToReal(moved.to);
}

async function deleteBlock(editor: Ved): Promise<void> {
  const sheet = sheetOf(editor);
  const { from, to } = markedBlock(sheet);
  sheet.cursor = from;
  editor.personality.settle(editor);
  if (await confirm(editor, "Delete the block: are you sure?")) sheet.write("", to);
}

async function saveBlock(editor: Ved): Promise<void> {
  const sheet = sheetOf(editor);
  const range = sheet.text.toRealRange(markedBlock(sheet));
  const path = await askRequired(editor, "Save block to file:");
  if (isPrinter(path)) await print(editor, editor.text.copy(range.from, range.to));
  else if (await mayWrite(editor, path)) writeCopy(editor.host, editor.document, path, { range });
}

/** The cursor stays at the start of what is read. */
async function insertFile(editor: Ved): Promise<void> {
  const sheet = sheetOf(editor);
  const { cursor } = sheet;
  const path = await askRequired(editor, "Get file:");
  await awaitPipe(editor, path);
  sheet.write(readInsertion(editor, path));
  sheet.cursor = cursor;
}

export const blockCommands: Commands<State> = {
  "mark-block-start": placing(BEGIN_BLOCK, "Insert the Begin Block marker"),
  "mark-block-end": placing(END_BLOCK, "Insert the End Block marker"),
  "unmark-block": { description: "Delete the block markers", run: (editor) => removeBlockMarkers(sheetOf(editor)) },
  "go-to-block-start": seeking(BEGIN_BLOCK, "Jump to the Begin Block marker"),
  "go-to-block-end": seeking(END_BLOCK, "Jump to the End Block marker"),
  "copy-block": { description: "Copy the block to the cursor", edits: true, run: copyBlock },
  "move-block": { description: "Move the block to the cursor", edits: true, run: moveBlock },
  "delete-block": { description: "Delete the block", edits: true, run: deleteBlock },
  "save-block": { description: "Save the block to a file, or print it with /p", run: saveBlock },
  "insert-file": { description: "Get a file and insert it at the cursor", edits: true, run: insertFile },
  "mark-position": placing(POSITION, "Insert the position marker"),
  "go-to-position": seeking(POSITION, "Jump to the position marker"),
};
