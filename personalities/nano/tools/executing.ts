/** Inserting what a command prints, and piping text through one. */
import { printedLines, runCommand } from "../../../src/commands/shell";
import { Interrupted } from "../../../src/editor/errors";
import type { ShellResult } from "../../../src/editor/host";
import { concatBytes, LF } from "../../../src/text/bytes";
import { UTF8 } from "../../../src/text/encodings";
import { type Decoded, decodeFile } from "../../../src/text/file-format";
import type { Range } from "../../../src/text/text";
import { dropAnchors } from "../editing/anchors";
import { insertBlock } from "../editing/cutting";
import { beginEdit, hasFixedLastLine, removeRange } from "../editing/edits";
import { addBuffer, reportReading } from "../files/opening";
import { blankDocument } from "../files/operands";
import { Alert, Importance, say } from "../screen/status";
import type { Nano } from "../state";

const LONGEST_COMPLAINT = 4096;

/** The last line that a failed command printed, without the name of the program before it. */
function complaintIn(result: ShellResult): string {
  return (
    /: (.*)/s.exec(printedLines({ ...result, output: result.output.subarray(-LONGEST_COMPLAINT) }).at(-1) ?? "")?.[1] ??
    "---"
  );
}

/** All that a command prints. One that fails changes nothing. */
async function outputOf(editor: Nano, command: string, input: Uint8Array | undefined): Promise<Decoded> {
  say(editor, "Executing...", Importance.report);
  try {
    const result = await runCommand(editor, command, input, { collects: "together" });
    if (result.status !== 0) throw new Alert(`Error: ${complaintIn(result)}`);
    const options = { encoding: UTF8, rawLineEnds: editor.state.settings.noconvert };
    return decodeFile(result.output, 0, options);
  } catch (error) {
    throw error instanceof Interrupted ? new Alert("Cancelled") : error;
  }
}

/** A range as a program gets it: with its last line ended, unless --nonewlines. */
function inputFor(editor: Nano, { from, to }: Range): Uint8Array {
  const bytes = editor.text.copy(from, to);
  const lacksNewline = to > from && bytes.at(-1) !== LF && hasFixedLastLine(editor);
  return lacksNewline ? concatBytes([bytes, Uint8Array.of(LF)]) : bytes;
}

/** After the whole buffer has been filtered the cursor is on the line of the same number. */
function replaceWithOutput(editor: Nano, range: Range, output: Uint8Array): void {
  const { view, text } = editor;
  const { line, selection } = view;
  beginEdit(editor, "filtering");
  view.anchor = undefined;
  removeRange(editor, range);
  view.cursor = text.insert(range.from, output);
  if (selection) return;
  dropAnchors(view);
  view.cursor = text.startOfLine(line);
}

/** A command that starts with "|" is given the marked region or the whole buffer, and its output replaces that. */
export async function execute(editor: Nano, command: string, isForNewBuffer: boolean): Promise<void> {
  const isPiped = command.startsWith("|");
  const range = editor.view.selection ?? { from: 0, to: editor.text.length };
  const decoded = await outputOf(editor, command.replace(/^\|/, ""), isPiped ? inputFor(editor, range) : undefined);
  const output = decoded.text.view(0, decoded.text.length);
  if (isForNewBuffer) addBuffer(editor, blankDocument(editor));
  if (isPiped && !isForNewBuffer) replaceWithOutput(editor, range, output);
  else insertBlock(editor, "insertion", (pos) => editor.text.insert(pos, output));
  if (isForNewBuffer) editor.view.cursor = 0;
  reportReading(editor, decoded);
}
