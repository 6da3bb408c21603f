/** Inserting what a command prints, and piping text through one. */
import { printedLines, runCommand } from "../../../src/commands/shell";
import { Interrupted } from "../../../src/editor/errors";
import type { ShellResult } from "../../../src/editor/host";
import { hasWindowsManner } from "../../../src/editor/paths";
import type { Grid } from "../../../src/screen/grid";
import { UTF8 } from "../../../src/text/encodings";
import { type Decoded, decodeFile } from "../../../src/text/file-format";
import type { Range } from "../../../src/text/text";
import { dropAnchors } from "../editing/anchors";
import { insertBlock } from "../editing/cutting";
import { beginEdit, recordVoidStep, removeRange } from "../editing/edits";
import { addBuffer, reportReading } from "../files/opening";
import { blankDocument } from "../files/operands";
import { drawHelpLines, helpLinesOf, pointAtMessage } from "../screen/footer";
import { layoutOf } from "../screen/layout";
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

function drawWaiting(editor: Nano, grid: Grid): void {
  drawHelpLines(grid, layoutOf(editor), helpLinesOf(editor, "execute"));
  pointAtMessage(editor, grid);
}

/** All that a command prints. One that fails changes nothing. */
async function outputOf(editor: Nano, command: string, input: Uint8Array | undefined): Promise<Decoded> {
  say(editor, "Executing...", Importance.report);
  try {
    const result = await editor.showing(
      (grid) => drawWaiting(editor, grid),
      () => runCommand(editor, command, input, { collects: "together" }),
    );
    if (result.status !== 0) throw new Alert(`Error: ${complaintIn(result)}`);
    return decodeFile(result.output, 0, { encoding: UTF8, ...editor.state.lineEndOptions });
  } catch (error) {
    throw error instanceof Interrupted ? new Alert("Cancelled") : error;
  }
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

/** The text stays. Bindings for this end in {undo}, which must find a step of its own and spare the last edit. */
async function sendToTerminal(editor: Nano, command: string, { from, to }: Range): Promise<void> {
  await outputOf(editor, `(${command}) >${hasWindowsManner() ? "CON" : "/dev/tty"}`, editor.text.view(from, to));
  recordVoidStep(editor, "filtering", editor.view.cursor);
  editor.view.anchor = undefined;
  editor.state.status.clear();
}

/** A command that starts with "|" is given the marked region or the whole buffer, and its output replaces that. */
export async function execute(editor: Nano, command: string, isForNewBuffer: boolean): Promise<void> {
  const isPiped = command.startsWith("|");
  const range = editor.view.selection ?? { from: 0, to: editor.text.length };
  if (command.startsWith("||")) return sendToTerminal(editor, command.slice(2), range);
  const input = isPiped ? editor.text.view(range.from, range.to) : undefined;
  const decoded = await outputOf(editor, command.replace(/^\|/, ""), input);
  const output = decoded.text.view(0, decoded.text.length);
  if (isForNewBuffer) addBuffer(editor, blankDocument(editor));
  if (isPiped && !isForNewBuffer) replaceWithOutput(editor, range, output);
  else insertBlock(editor, "insertion", (pos) => editor.text.insert(pos, output));
  if (isForNewBuffer) editor.view.cursor = 0;
  reportReading(editor, decoded);
}
