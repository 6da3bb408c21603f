/** Handing the text to a program that rewrites it: a formatter, or a spell checker of the user's choice. */
import { programOf } from "../../../src/commands/shell";
import { Refusal } from "../../../src/editor/errors";
import { equalBytes } from "../../../src/text/bytes";
import type { Range } from "../../../src/text/text";
import { reviseExternally } from "../../pico-family/tools/speller";
import { dropAnchors } from "../editing/anchors";
import { bufferOf } from "../editing/buffer";
import { beginEdit } from "../editing/edits";
import { refuseIfRestricted } from "../files/access";
import { Alert, Importance, say } from "../screen/status";
import { holdCursorRow } from "../screen/viewport";
import { goToPlace } from "../search/places";
import type { Nano, NanoCommands } from "../state";

/** The shell's statuses for a program that it could not start. */
export const CANNOT_START = [126, 127];

/** The cursor keeps its line and column, and a marked region stays marked. */
function putRevision(editor: Nano, range: Range, bytes: Uint8Array, name: string): void {
  const { view, text } = editor;
  const place = { line: view.line, column: view.column + 1 };
  const isCursorFirst = view.cursor === range.from;
  beginEdit(editor, name);
  const end = text.replace(range.from, range.to, bytes);
  if (view.selection) [view.cursor, view.anchor] = isCursorFirst ? [range.from, end] : [end, range.from];
  else {
    dropAnchors(view);
    goToPlace(view, place);
  }
  holdCursorRow(editor);
}

/** Runs a program on the marked region or the whole buffer. `name` is the undo step's, and `report` the message. */
export async function revise(editor: Nano, command: string, name: string, report: string): Promise<void> {
  const { view, text } = editor;
  const range = view.selection ?? { from: 0, to: text.length };
  if (range.from === range.to) throw new Refusal(view.selection ? "Selection is empty" : "Buffer is empty");
  const { status, bytes } = await reviseExternally(editor, command, range);
  if (CANNOT_START.includes(status)) throw new Alert(`Error invoking '${programOf(command)}'`);
  if (status !== 0) say(editor, `Program '${programOf(command)}' complained`, Importance.alert);
  if (equalBytes(bytes, text.view(range.from, range.to))) return say(editor, "Nothing changed", Importance.remark);
  putRevision(editor, range, bytes, name);
  say(editor, report, Importance.remark);
}

function format(editor: Nano): Promise<void> {
  refuseIfRestricted(editor);
  const formatter = bufferOf(editor.view).syntax?.formatter;
  if (!formatter) throw new Refusal("No formatter is defined for this type of file");
  editor.view.anchor = undefined;
  return revise(editor, formatter, "formatting", "Buffer has been processed");
}

export const formattingCommands: NanoCommands = {
  format: { description: "Run the syntax's formatter on the buffer", label: "Formatter", edits: true, run: format },
};
