/** The commands that show lines: = by number, and p and P as a teletype would, leaving the full screen for a while. */
import { Interrupted } from "../../../src/editor/errors";
import { SPACE, TAB } from "../../../src/text/bytes";
import { codeSize, toBytes } from "../../../src/text/utf8";
import { isUnprintable, stringWidth, widthAt } from "../../../src/text/width";
import { hexEscape } from "../editing/characters";
import { goToLine } from "../editing/lines";
import { hold, waitFor } from "../prompts/dialogues";
import type { Qed } from "../state";
import { type Call, type Handlers, linesOf } from "./call";

/** What is printed for a character that starts at a column. */
type Spelling = (editor: Qed, code: number, column: number) => string;

const FIRST_EXTENDED = 0x7f;

export const printCommands: Handlers = {
  "=": (call) => hold(call.editor, String(linesOf(call, 0).last)),
  p: (call) => print(call, spellInHex),
  P: (call) => print(call, spellAsShown),
};

function spellInHex({ document }: Qed, code: number): string {
  const char = String.fromCodePoint(code);
  if (code >= SPACE && code < FIRST_EXTENDED) return char;
  return Array.from(document.format.encoding.encode(toBytes(char)), hexEscape).join("");
}

function spellAsShown({ state: { look } }: Qed, code: number, column: number): string {
  if (code === TAB) return " ".repeat(widthAt(code, column, look));
  return isUnprintable(code) ? look.symbol(code) : String.fromCodePoint(code);
}

async function print(call: Call, spell: Spelling): Promise<void> {
  const { editor } = call;
  const { first, last } = linesOf(call);
  for (let line = first; line <= last; line++) {
    for (const row of rowsOf(editor, editor.text.startOfLine(line), spell)) await printRow(editor, row);
    goToLine(editor.view, line);
  }
}

/** A line in rows that fit the screen. */
function* rowsOf(editor: Qed, lineStart: number, spell: Spelling): Generator<string> {
  const { text } = editor;
  let [row, width] = ["", 0];
  for (let pos = lineStart, end = text.lineEnd(lineStart); pos < end; pos += codeSize(text.codeAt(pos))) {
    const spelled = spell(editor, text.codeAt(pos), width);
    if (width > 0 && width + stringWidth(spelled) > editor.size.columns) {
      yield row;
      [row, width] = ["", 0];
    }
    row += spelled;
    width += stringWidth(spelled);
  }
  yield row;
}

async function printRow(editor: Qed, row: string): Promise<void> {
  const { state, size } = editor;
  if (state.printout && state.printout.length >= size.rows - 1) await closePrintout(editor);
  (state.printout ??= []).push(row);
}

/** Leaves what has been printed on the screen until a key is pressed. */
export async function closePrintout(editor: Qed): Promise<void> {
  if (!editor.state.printout) return;
  if ((await waitFor(editor, "pause")) === "break") throw new Interrupted();
  editor.state.printout = undefined;
}
